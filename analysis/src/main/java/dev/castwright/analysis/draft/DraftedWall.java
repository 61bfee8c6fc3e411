package dev.castwright.analysis.draft;

import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.text.Wording;

/**
 * The steep part of one face that one tool forms.
 *
 * @param facets those of the tool's skin
 * @param lacking those of them that have too little draft
 * @param depth in millimetres, along the way in which the tool leaves
 * @param draft in degrees: the mean over its depth, on the side where that is least
 * @param needed in degrees
 */
@SuppressWarnings("ArrayRecordComponent") // Flat arrays suit lists of facets, and these are never compared.
public record DraftedWall(Kind kind, int[] facets, int[] lacking, double depth, double draft, double needed) {
    /** In degrees. A designer who meant draft would give less. */
    private static final double MOST_DRAFT = 7;

    /** A casting shrinks on to the steel of an inside wall or a hole, and away from that of an outside wall. */
    public enum Kind {
        INSIDE,
        OUTSIDE,
        HOLE
    }

    /** What it needs, in words: "An inside wall 25.4 mm deep needs 1.91°". */
    public String need() {
        return (kind == Kind.HOLE ? "A hole " : "An " + Choices.name(kind) + " wall ") + Wording.number(depth)
                + " mm deep needs " + Wording.number(needed) + "\u00B0";
    }

    /** Whether it is upright or drafted, and is no slope or round. */
    public boolean isAlongPull() {
        return fails() || draft < MOST_DRAFT;
    }

    public boolean fails() {
        return lacking.length > 0;
    }
}
