package dev.castwright.geometry.search;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Follows a ray through a mesh, testing triangles by Möller and Trumbore's method. It ranks by distance along the ray. */
abstract class RayQuery extends Query {
    private final double x;
    private final double y;
    private final double z;
    private final double dx;
    private final double dy;
    private final double dz;
    private final double inverseX;
    private final double inverseY;
    private final double inverseZ;
    private final double overlap;

    /** The overlap widens each triangle by that share of its size, so that no ray slips between two. */
    RayQuery(Vector3D origin, Vector3D direction, double reach, double overlap) {
        x = origin.getX();
        y = origin.getY();
        z = origin.getZ();
        dx = direction.getX();
        dy = direction.getY();
        dz = direction.getZ();
        inverseX = finiteInverse(dx);
        inverseY = finiteInverse(dy);
        inverseZ = finiteInverse(dz);
        bound = reach;
        this.overlap = overlap;
    }

    /** Hears that the ray passes through a triangle, towards its outer side if it is leaving. */
    abstract void crossed(int triangle, double distance, boolean leaving);

    private static double finiteInverse(double value) {
        return Math.abs(value) < 1e-100 ? 1e100 : 1 / value;
    }

    @Override
    final double rank(float[] boxes, int at) {
        double x0 = (boxes[at] - x) * inverseX;
        double x1 = (boxes[at + 3] - x) * inverseX;
        double y0 = (boxes[at + 1] - y) * inverseY;
        double y1 = (boxes[at + 4] - y) * inverseY;
        double z0 = (boxes[at + 2] - z) * inverseZ;
        double z1 = (boxes[at + 5] - z) * inverseZ;
        double enter = Math.max(Math.max(inverseX > 0 ? x0 : x1, inverseY > 0 ? y0 : y1), inverseZ > 0 ? z0 : z1);
        double leave = Math.min(Math.min(inverseX > 0 ? x1 : x0, inverseY > 0 ? y1 : y0), inverseZ > 0 ? z1 : z0);
        return enter <= leave && leave >= 0 ? enter : Double.POSITIVE_INFINITY;
    }

    @Override
    final void visit(double[] triangles, int at, int triangle) {
        double ux = triangles[at + 3];
        double uy = triangles[at + 4];
        double uz = triangles[at + 5];
        double vx = triangles[at + 6];
        double vy = triangles[at + 7];
        double vz = triangles[at + 8];
        double px = dy * vz - dz * vy;
        double py = dz * vx - dx * vz;
        double pz = dx * vy - dy * vx;
        double inverse = 1 / (ux * px + uy * py + uz * pz);
        double sx = x - triangles[at];
        double sy = y - triangles[at + 1];
        double sz = z - triangles[at + 2];
        double second = (sx * px + sy * py + sz * pz) * inverse;
        if (!(second >= -overlap && second <= 1 + overlap)) {
            return;
        }
        double qx = sy * uz - sz * uy;
        double qy = sz * ux - sx * uz;
        double qz = sx * uy - sy * ux;
        double third = (dx * qx + dy * qy + dz * qz) * inverse;
        double distance = (vx * qx + vy * qy + vz * qz) * inverse;
        if (third >= -overlap && second + third <= 1 + overlap && distance > 0 && distance < bound) {
            crossed(triangle, distance, inverse < 0);
        }
    }
}
