package dev.castwright.analysis.machine;

/** The speed at which a plunger raises a wave that just touches the roof of its sleeve, and so folds in no air (Garber 1982). */
final class SlowShot {
    private static final double GRAVITY = 9.81;

    /** In radians. */
    private static final double ANGLE_PRECISION = 1e-9;

    private SlowShot() {}

    /** In metres a second, for a bore in millimetres and the share of it that the metal fills at rest. */
    static double critical(double bore, double fill) {
        double radius = bore / 2000;
        double area = Math.PI * radius * radius;
        // Bisects for half the angle at the axis that the surface of the metal at rest spans.
        double low = 0;
        double high = Math.PI;
        while (high - low > ANGLE_PRECISION) {
            double half = (low + high) / 2;
            boolean under = half - Math.sin(2 * half) / 2 < Math.PI * fill;
            low = under ? half : low;
            high = under ? high : half;
        }
        double moment = 2 * Math.pow(radius * Math.sin(low), 3) / 3 - radius * Math.cos(low) * fill * area;
        return Math.sqrt(Math.max(0, GRAVITY * (1 - fill) * (area * radius - moment) / (fill * area)));
    }
}
