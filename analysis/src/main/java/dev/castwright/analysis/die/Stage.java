package dev.castwright.analysis.die;

/** What a {@link Die} works out and keeps, in the order of the work. */
public enum Stage {
    AS_CAST(2),
    WALLS(1),
    SURFACE(1),
    THICKNESS(1),
    FEATURES(1),
    PULL_SEARCH(2),
    /** The search tries three pulls, and the user a fourth. */
    ACCESS(4),
    SLIDES(4),
    PARTING(4),
    DRAFT(1),
    STEEL(1),

    GATE_SEARCH(1),
    FILL(1),
    FLOW(1),
    FREEZING(1),
    PLAN(1),
    INGATES(1),
    /** That of the casting alone, which places the overflows. */
    BARE_FLOW(1),
    FEED(1),
    SHOT(1),
    DIE_BLOCK(1),
    COOLING(1),
    SHOT_FLOW(1),
    /** A result that is slow to make of the stages. */
    PRESENTATION(1);

    /** Its values are kept for so many different inputs, which are the latest. */
    final int mostKept;

    Stage(int mostKept) {
        this.mostKept = mostKept;
    }
}
