package dev.castwright.geometry.curve;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * An ellipse, a hyperbola or a parabola in a frame's xy plane. Only points on or very near it are located exactly.
 *
 * @param first the semi-axis along x, or a parabola's focal length
 * @param second the semi-axis along y, which a parabola does not use
 */
public record Conic(Kind kind, Frame frame, double first, double second) implements Curve {
    /** A circle is an ellipse. */
    public enum Kind {
        ELLIPSE,
        HYPERBOLA,
        PARABOLA
    }

    @Override
    public Vector3D point(double parameter) {
        return switch (kind) {
            case ELLIPSE -> frame.point(first * Math.cos(parameter), second * Math.sin(parameter), 0);
            case HYPERBOLA -> frame.point(first * Math.cosh(parameter), second * Math.sinh(parameter), 0);
            case PARABOLA -> frame.point(first * parameter * parameter, 2 * first * parameter, 0);
        };
    }

    @Override
    public Range range() {
        return kind == Kind.ELLIPSE ? Range.TURN : Range.ALL;
    }

    @Override
    public double locate(Vector3D target) {
        Vector3D local = frame.local(target);
        return switch (kind) {
            case ELLIPSE -> Math.atan2(local.getY() / second, local.getX() / first);
            case HYPERBOLA -> FastMath.asinh(local.getY() / second);
            case PARABOLA -> local.getY() / (2 * first);
        };
    }
}
