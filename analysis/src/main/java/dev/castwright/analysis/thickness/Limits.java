package dev.castwright.analysis.thickness;

import dev.castwright.analysis.wall.WallSurvey;
import java.util.Objects;

/** The thicknesses in millimetres at which a section becomes heavy, a wall thin, and die steel thin. */
record Limits(double heavy, double thin, double die) {
    private static final double THIN_WALLS = 2 / 3.0;

    /** Steel thinner than the metal on either side of it cannot carry that metal's heat away. */
    private static final double DIE_WALLS = 1;

    /** A value this close to its limit, as a share, is at the limit and passes. It covers the facets of a round face. */
    static final double AT_LIMIT = 0.01;

    static Limits of(ThicknessSettings settings, double typicalWall) {
        return new Limits(
                Objects.requireNonNullElse(settings.heavy(), WallSurvey.HEAVY_WALLS * typicalWall),
                Objects.requireNonNullElse(settings.thin(), THIN_WALLS * typicalWall),
                Objects.requireNonNullElse(settings.die(), DIE_WALLS * typicalWall));
    }
}
