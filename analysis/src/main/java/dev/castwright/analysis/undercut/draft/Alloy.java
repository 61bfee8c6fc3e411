package dev.castwright.analysis.undercut.draft;

/** A family of alloys, with the typical constants of its draft. */
public enum Alloy {
    ALUMINIUM(30, 60, 20),
    ZINC(50, 100, 34),
    MAGNESIUM(35, 70, 24);

    private static final double INCH = 25.4;

    private final double inside;
    private final double outside;
    private final double hole;

    Alloy(double inside, double outside, double hole) {
        this.inside = inside;
        this.outside = outside;
        this.hole = hole;
    }

    /** The draft in degrees for a depth in mm. The draft's distance is √depth / C, both in inches. */
    public double draft(DraftedWall.Kind kind, double depth) {
        double constant = switch (kind) {
            case INSIDE -> inside;
            case OUTSIDE -> outside;
            case HOLE -> hole;
        };
        return Math.toDegrees(Math.atan(1 / (constant * Math.sqrt(depth / INCH))));
    }
}
