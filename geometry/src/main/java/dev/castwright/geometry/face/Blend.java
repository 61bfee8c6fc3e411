package dev.castwright.geometry.face;

import java.util.List;

/**
 * What a face does that only eases the corner between others.
 *
 * @param size a fillet's radius, or a chamfer's width across its face
 * @param joins the numbers of the faces between which it lies
 */
public record Blend(Kind kind, double size, List<Integer> joins) {
    /** Round, or flat. */
    public enum Kind {
        FILLET,
        CHAMFER
    }
}
