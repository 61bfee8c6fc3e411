package dev.castwright.analysis.steel;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A place where the die's own joints leave a piece too thin to last. Thin steel between two faces of the casting is the part's doing, and is not one.
 *
 * @param points on both of its faces, in the part's axes
 * @param area in mm², of one side
 */
public record KnifeEdge(String piece, List<Vector3D> points, double area) {
    /** In millimetres. */
    public static final double THICKNESS = 0.5;

    /** Its point that is nearest to its middle. */
    public Vector3D centre() {
        return Collections.min(points, Comparator.comparingDouble(Vector3D.centroid(points)::distance));
    }

    public Bounds3D extent() {
        return Bounds3D.from(points);
    }
}
