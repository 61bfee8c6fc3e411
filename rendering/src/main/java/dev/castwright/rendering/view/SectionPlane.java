package dev.castwright.rendering.view;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The depth in screen space at which a view's section plane lies under each pixel.
 *
 * @param removesFar whether what lies beyond it is cut away, and not what is nearer
 */
public record SectionPlane(double depthAtOrigin, double perX, double perY, Vector3D normal, boolean removesFar) {
    private static final SectionPlane NONE =
            new SectionPlane(Double.NEGATIVE_INFINITY, 0, 0, Vector3D.Unit.PLUS_Z, false);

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
        return new SectionPlane(
                point.getZ() - perX * point.getX() - perY * point.getY(),
                perX,
                perY,
                normal,
                view.removedSide() == (tilt > 0 ? RemovedSide.HIGH : RemovedSide.LOW));
    }

    /** The side that it leaves, which a flip would take away. */
    public RemovedSide keptSide() {
        return (normal.getZ() > -LEAST_TILT) != removesFar ? RemovedSide.HIGH : RemovedSide.LOW;
    }

    /** Whether its cut face is towards the eye. */
    public boolean showsCut() {
        return depthAtOrigin > Double.NEGATIVE_INFINITY && !removesFar;
    }

    /** The least depth that it leaves under a pixel. */
    public double nearest(double x, double y) {
        return removesFar ? Double.NEGATIVE_INFINITY : depthAt(x, y);
    }

    public double farthest(double x, double y) {
        return removesFar ? depthAt(x, y) : Double.POSITIVE_INFINITY;
    }

    public boolean leaves(double x, double y, double depth) {
        return removesFar ? depth <= depthAt(x, y) : depth >= depthAt(x, y);
    }

    public double depthAt(double x, double y) {
        return depthAtOrigin + perX * x + perY * y;
    }
}
