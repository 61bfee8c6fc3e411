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

    /** For each axis, the offset from a box's low side of the side by which the ray enters. */
    private final int nearX;

    private final int nearY;
    private final int nearZ;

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
        nearX = inverseX > 0 ? 0 : 3;
        nearY = inverseY > 0 ? 0 : 3;
        nearZ = inverseZ > 0 ? 0 : 3;
        bound = reach;
        this.overlap = overlap;
    }

    /** Hears that the ray passes through a triangle, towards its outer side if it is leaving. */
    abstract void crossed(int triangle, double distance, boolean leaving);

    private static double finiteInverse(double value) {
        return Math.abs(value) < 1e-100 ? 1e100 : 1 / value;
    }

    /** Unlike {@link Math#max}, it need not order the two zeros or pass on a NaN, which is slow. */
    private static double later(double one, double other) {
        return one > other ? one : other;
    }

    private static double sooner(double one, double other) {
        return one < other ? one : other;
    }

    @Override
    final double rank(float[] boxes, int at) {
        double enter = later(
                later((boxes[at + nearX] - x) * inverseX, (boxes[at + 1 + nearY] - y) * inverseY),
                (boxes[at + 2 + nearZ] - z) * inverseZ);
        double leave = sooner(
                sooner((boxes[at + 3 - nearX] - x) * inverseX, (boxes[at + 4 - nearY] - y) * inverseY),
                (boxes[at + 5 - nearZ] - z) * inverseZ);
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
