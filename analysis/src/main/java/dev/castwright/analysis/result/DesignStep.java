package dev.castwright.analysis.result;

/** The steps from a part to its die, in the order of the work. */
public enum DesignStep {
    PART("Part"),
    PARTING("Pull and parting"),
    SLIDES("Slides"),
    GATES("Gates and runners"),
    FILL("Fill"),
    EJECTION("Ejection"),
    COOLING("Cooling"),
    MACHINE("Machine"),
    REPORT("Report");

    private final String title;

    DesignStep(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
