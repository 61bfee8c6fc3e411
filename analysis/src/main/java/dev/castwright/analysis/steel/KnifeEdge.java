package dev.castwright.analysis.steel;

import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A place where the die's own joints leave a piece too thin to last. Thin steel between two faces of the casting is the part's doing, and is not one.
 *
 * @param area in mm², of one side
 */
public record KnifeEdge(String piece, Vector3D centre, Bounds3D extent, double area) {
    /** In millimetres. */
    public static final double THICKNESS = 0.5;
}
