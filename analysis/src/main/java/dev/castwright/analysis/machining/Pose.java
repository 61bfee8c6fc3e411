package dev.castwright.analysis.machining;

import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;

/**
 * A way to place one part in another, and how well it sits there.
 *
 * @param shared the share of the inner part's surface that lies on the outer's
 * @param outside the share that lies clear of the outer
 */
record Pose(AffineTransformMatrix3D transform, double shared, double outside) {
    double merit() {
        return shared - outside;
    }
}
