package dev.castwright.analysis.design;

/** A decision that the program proposes where the designer leaves it open, unless a teacher has switched that off. */
public enum Proposal {
    PULL,
    GATES,
    OVERFLOWS,
    EJECTORS,
    COOLING,
    MACHINE;

    /** Whether a design leaves it open. */
    public boolean isOpenIn(DieDesign design) {
        ShotChoices shot = design.shot();
        return switch (this) {
            case PULL -> design.pull() instanceof Pull.Proposed;
            case GATES ->
                design.gates().isEmpty() && shot.of(ShotChoices.Element.GATE).isEmpty();
            case OVERFLOWS -> shot.of(ShotChoices.Element.OVERFLOW).isEmpty();
            case EJECTORS -> shot.of(ShotChoices.Element.EJECTOR).isEmpty();
            case COOLING -> shot.cooling().lines().isEmpty();
            case MACHINE -> shot.machine().isEmpty();
        };
    }
}
