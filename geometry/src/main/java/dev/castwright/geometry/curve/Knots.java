package dev.castwright.geometry.curve;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The B-spline basis functions of one degree on a rising list of knots, clamped or not. */
public final class Knots {
    private final int degree;
    private final double[] knots;

    /** Throws {@link IllegalArgumentException} if the knots do not rise or do not suit the number of control points. */
    public Knots(int degree, double[] knots, int controlPoints) {
        if (knots.length != controlPoints + degree + 1 || controlPoints <= degree) {
            throw new IllegalArgumentException(
                    knots.length + " knots do not suit " + controlPoints + " control points of degree " + degree);
        }
        if (IntStream.range(1, knots.length).anyMatch(at -> knots[at] < knots[at - 1])
                || knots[degree] == knots[controlPoints]) {
            throw new IllegalArgumentException("its knots do not rise");
        }
        this.degree = degree;
        this.knots = knots.clone();
    }

    public int degree() {
        return degree;
    }

    public Range range() {
        return Range.of(knots[degree], knots[knots.length - 1 - degree]);
    }

    /** The distinct knots from one end of the range to the other. */
    public double[] breaks() {
        return Arrays.stream(knots, degree, knots.length - degree).distinct().toArray();
    }

    /**
     * Sets the functions that are not zero at a parameter, and their slopes, by the Cox-de Boor recurrence. Returns the
     * first control point that they weigh. Beyond the range, the end pieces go on.
     */
    public int evaluate(double parameter, double[] values, double[] slopes) {
        int span = span(parameter);
        values[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            double carriedSlope = 0;
            for (int at = 0; at < order; at++) {
                double left = knots[span + at + 1 - order];
                double right = knots[span + at + 1];
                double share = values[at] / (right - left);
                values[at] = carried + (right - parameter) * share;
                carried = (parameter - left) * share;
                slopes[at] = carriedSlope - order * share;
                carriedSlope = order * share;
            }
            values[order] = carried;
            slopes[order] = carriedSlope;
        }
        return span - degree;
    }

    /** The last knot that starts a piece at or before the parameter. */
    private int span(double parameter) {
        int low = degree;
        int high = knots.length - 1 - degree;
        double last = knots[high];
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if ((knots[middle] <= parameter || knots[middle] == knots[degree]) && knots[middle] < last) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
