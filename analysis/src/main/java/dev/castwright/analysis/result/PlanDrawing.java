package dev.castwright.analysis.result;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The ejector half as it is seen from the cavity, in millimetres from its lower left corner, with x to the right and y up.
 *
 * @param shapes the lowest first
 */
public record PlanDrawing(double width, double height, List<Shape> shapes) implements Layer {
    /**
     * A filled outline.
     *
     * @param rings the outline, and any holes in it
     * @param label a few letters that are written at the anchor, or empty
     * @param dimensioned whether the anchor's place is measured along the drawing's sides
     */
    public record Shape(
            Scene.Key key, List<List<Vector3D>> rings, String label, Vector3D anchor, boolean dimensioned) {}
}
