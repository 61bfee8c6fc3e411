package dev.castwright.geometry.surface;

import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.OptionalDouble;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * A torus, with u round its axis and v round its tube.
 *
 * <p>A tube that crosses the axis makes two surfaces, which end there in poles. A positive major radius means the outer
 * one, like an apple, and a negative one the inner, like a lemon.
 */
public record Torus(Frame frame, double major, double minor) implements Analytic {
    /** A tube that clears the axis by no more than this share of its radius touches it. */
    private static final double TOUCH_SHARE = 1e-6;

    @Override
    public SurfaceType type() {
        return SurfaceType.TORUS;
    }

    @Override
    public Vector3D point(double u, double v) {
        return frame.around(u, major + minor * Math.cos(v), minor * Math.sin(v));
    }

    @Override
    public Vector3D normal(double u, double v) {
        double level = Math.cos(v);
        return frame.direction(level * Math.cos(u), level * Math.sin(u), Math.sin(v));
    }

    @Override
    public Range uRange() {
        return Range.TURN;
    }

    @Override
    public Range vRange() {
        if (major > minor * (1 + TOUCH_SHARE)) {
            return Range.TURN;
        }
        double pole = Math.acos(Math.max(-1, Math.min(1, -major / minor)));
        return Range.of(-pole, pole);
    }

    @Override
    public Uv locate(Vector3D point, @Nullable Uv hint) {
        Vector3D local = frame.local(point);
        return new Uv(
                FastMath.atan2(local.getY(), local.getX()),
                FastMath.atan2(local.getZ(), VectorMath.radius(local) - major));
    }

    @Override
    public double distance(Vector3D point) {
        Vector3D local = frame.local(point);
        double out = VectorMath.radius(local) - major;
        return Math.sqrt(out * out + local.getZ() * local.getZ()) - minor;
    }

    @Override
    public OptionalDouble constantRadius() {
        return OptionalDouble.of(minor);
    }

    @Override
    public double[] sizes() {
        return new double[] {major, minor};
    }

    @Override
    public Torus with(Frame newFrame, double[] sizes) {
        return new Torus(newFrame, sizes[0], sizes[1]);
    }
}
