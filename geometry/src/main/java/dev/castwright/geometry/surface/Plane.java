package dev.castwright.geometry.surface;

import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A frame's xy plane. */
public record Plane(Frame frame) implements Analytic {
    @Override
    public SurfaceType type() {
        return SurfaceType.PLANE;
    }

    @Override
    public Vector3D point(double u, double v) {
        return frame.point(u, v, 0);
    }

    @Override
    public Vector3D normal(double u, double v) {
        return frame.z();
    }

    @Override
    public Range uRange() {
        return Range.ALL;
    }

    @Override
    public Range vRange() {
        return Range.ALL;
    }

    @Override
    public Uv locate(Vector3D point, @Nullable Uv hint) {
        Vector3D local = frame.local(point);
        return new Uv(local.getX(), local.getY());
    }

    @Override
    public double distance(Vector3D point) {
        return frame.local(point).getZ();
    }

    @Override
    public double[] sizes() {
        return new double[0];
    }

    @Override
    public Plane with(Frame newFrame, double[] sizes) {
        return new Plane(newFrame);
    }
}
