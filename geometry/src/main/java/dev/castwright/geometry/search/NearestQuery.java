package dev.castwright.geometry.search;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Finds the point of a mesh that is nearest to a given one. It ranks by squared distance. */
final class NearestQuery extends Query {
    private final double x;
    private final double y;
    private final double z;

    int triangle = -1;
    private double offsetX;
    private double offsetY;
    private double offsetZ;

    NearestQuery(Vector3D point, double reach) {
        x = point.getX();
        y = point.getY();
        z = point.getZ();
        bound = reach * reach;
    }

    /** The way from the given point to the nearest one. */
    Vector3D offset() {
        return Vector3D.of(offsetX, offsetY, offsetZ);
    }

    @Override
    double rank(float[] boxes, int at) {
        double dx = gap(boxes[at] - x, x - boxes[at + 3]);
        double dy = gap(boxes[at + 1] - y, y - boxes[at + 4]);
        double dz = gap(boxes[at + 2] - z, z - boxes[at + 5]);
        return dx * dx + dy * dy + dz * dz;
    }

    /** The sum of the positive parts, of which there is at most one, without a branch. */
    private static double gap(double below, double above) {
        return (below + Math.abs(below) + above + Math.abs(above)) * 0.5;
    }

    @Override
    void visit(double[] triangles, int at, int candidate) {
        double ax = triangles[at] - x;
        double ay = triangles[at + 1] - y;
        double az = triangles[at + 2] - z;
        double ux = triangles[at + 3];
        double uy = triangles[at + 4];
        double uz = triangles[at + 5];
        double vx = triangles[at + 6];
        double vy = triangles[at + 7];
        double vz = triangles[at + 8];
        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        double normalSquared = nx * nx + ny * ny + nz * nz;
        double height = ax * nx + ay * ny + az * nz;
        if (height * height > bound * normalSquared) {
            return;
        }
        // The weights of the second and third corners at the point's shadow on the plane, times normalSquared.
        double cx = ay * nz - az * ny;
        double cy = az * nx - ax * nz;
        double cz = ax * ny - ay * nx;
        double second = vx * cx + vy * cy + vz * cz;
        double third = -(ux * cx + uy * cy + uz * cz);
        if (second > 0 && third > 0 && second + third < normalSquared) {
            double scale = height / normalSquared;
            offer(nx * scale, ny * scale, nz * scale, candidate);
            return;
        }
        if (third <= 0) {
            offerSide(ax, ay, az, ux, uy, uz, candidate);
        }
        if (second <= 0) {
            offerSide(ax, ay, az, vx, vy, vz, candidate);
        }
        if (second + third >= normalSquared) {
            offerSide(ax + ux, ay + uy, az + uz, vx - ux, vy - uy, vz - uz, candidate);
        }
    }

    private void offerSide(double ax, double ay, double az, double ux, double uy, double uz, int candidate) {
        double along = -(ax * ux + ay * uy + az * uz);
        double squared = ux * ux + uy * uy + uz * uz;
        double share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
        offer(ax + share * ux, ay + share * uy, az + share * uz, candidate);
    }

    private void offer(double dx, double dy, double dz, int candidate) {
        double squared = dx * dx + dy * dy + dz * dz;
        if (squared < bound) {
            bound = squared;
            triangle = candidate;
            offsetX = dx;
            offsetY = dy;
            offsetZ = dz;
        }
    }
}
