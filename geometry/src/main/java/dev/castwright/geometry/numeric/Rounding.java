package dev.castwright.geometry.numeric;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds values before they are ranked or chosen, so that the noise of turning a part decides nothing. */
public final class Rounding {
    /** Noise starts so many digits after the last that is kept. */
    private static final int NOISE_DIGITS = 2;

    /** A count that is past a whole number by less than this is that number. */
    private static final double COUNT_NOISE = 1e-4;

    private Rounding() {}

    /** The least whole number that is not under a count of steps, but for noise. A count above zero gives at least one. */
    public static int up(double count) {
        return (int) Math.max(Math.signum(count), Math.ceil(count - COUNT_NOISE));
    }

    /** To so many significant digits. A half goes away from zero, and so does a value that only noise keeps short of it. */
    public static double toDigits(double value, int digits) {
        double nudged = value * (1 + Math.pow(10, -digits - NOISE_DIGITS));
        return Double.isFinite(nudged)
                ? BigDecimal.valueOf(nudged).round(new MathContext(digits)).doubleValue()
                : value;
    }
}
