package dev.castwright.geometry.curve;

import dev.castwright.geometry.numeric.Rounding;
import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The stretch of a curve from one parameter to another, which may be the lesser. Its own parameter runs from 0 to 1. */
public record Arc(Curve basis, double from, double to) implements Curve {
    /** Ends that are closer than this share of a period are one point, and the arc is a full turn. */
    private static final double FULL_TURN_SHARE = 1e-8;

    /** A corner within this share of the arc from one of its ends is that end. */
    private static final double END_SHARE = 1e-6;

    /** The arc between two parameters. On a closed curve it runs the way asked, and is never empty. */
    public static Arc of(Curve basis, double from, double to, boolean forwards) {
        Range range = basis.range();
        if (!range.periodic()) {
            return new Arc(basis, from, to);
        }
        double sign = forwards ? 1 : -1;
        double sweep = sign * range.step(from, to);
        return new Arc(
                basis, from, from + sign * (sweep > FULL_TURN_SHARE * range.length() ? sweep : sweep + range.length()));
    }

    @Override
    public Vector3D point(double parameter) {
        return basis.point(from + parameter * (to - from));
    }

    @Override
    public Range range() {
        return new Range(
                0,
                1,
                basis.range().periodic()
                        && Math.abs(to - from)
                                > (1 - FULL_TURN_SHARE) * basis.range().length());
    }

    @Override
    public int pieces() {
        double share = Double.isFinite(basis.range().length())
                ? Math.abs(to - from) / basis.range().length()
                : 1;
        return Math.max(1, Math.min(basis.pieces(), Rounding.up(share * basis.pieces())));
    }

    @Override
    public double[] corners() {
        return Arrays.stream(basis.corners())
                .map(corner -> 0.5 + basis.range().step((from + to) / 2, corner) / (to - from))
                .filter(corner -> corner > END_SHARE && corner < 1 - END_SHARE)
                .sorted()
                .toArray();
    }
}
