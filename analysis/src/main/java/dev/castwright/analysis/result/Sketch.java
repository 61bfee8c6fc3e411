package dev.castwright.analysis.result;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A labelled outline on the part, with an arrow that arrives at a point along a unit direction. With no outline, it is just a point. Its colour is 0xRRGGBB. */
public record Sketch(String label, List<Vector3D> outline, Vector3D point, Vector3D direction, int colour)
        implements Layer {
    public static final int GATE_COLOUR = 0xC026A3;

    /** In the colour of gates. */
    public Sketch(String label, List<Vector3D> outline, Vector3D point, Vector3D direction) {
        this(label, outline, point, direction, GATE_COLOUR);
    }

    public static Sketch point(String label, Vector3D point, int colour) {
        return new Sketch(label, List.of(), point, Vector3D.ZERO, colour);
    }
}
