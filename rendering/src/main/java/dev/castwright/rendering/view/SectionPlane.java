package dev.castwright.rendering.view;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The depth in screen space at which a view's section plane lies under each pixel. What is nearer is cut away. */
public record SectionPlane(double depthAtOrigin, double perX, double perY, Vector3D normal) {
    private static final SectionPlane NONE = new SectionPlane(Double.NEGATIVE_INFINITY, 0, 0, Vector3D.Unit.PLUS_Z);

    /** A plane seen edge-on is tilted by this much, so that it still has a depth on either side. */
    private static final double LEAST_TILT = 1e-7;

    public static SectionPlane of(View view, Projection projection) {
        if (view.section().isEmpty()) {
            return NONE;
        }
        Vector3D normal = projection.turn(view.section().get().direction());
        Vector3D point = projection.toScreen(view.cursor());
        double tilt = Math.abs(normal.getZ()) < LEAST_TILT ? LEAST_TILT : normal.getZ();
        double perX = -normal.getX() / tilt;
        double perY = -normal.getY() / tilt;
        return new SectionPlane(point.getZ() - perX * point.getX() - perY * point.getY(), perX, perY, normal);
    }

    public boolean cuts() {
        return depthAtOrigin > Double.NEGATIVE_INFINITY;
    }

    public double depthAt(double x, double y) {
        return depthAtOrigin + perX * x + perY * y;
    }
}
