package dev.castwright.geometry.curve;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A straight line, which advances by the step for each unit of its parameter. */
public record Line(Vector3D origin, Vector3D step) implements Curve {
    @Override
    public Vector3D point(double parameter) {
        return origin.add(parameter, step);
    }

    @Override
    public Range range() {
        return Range.ALL;
    }

    @Override
    public double locate(Vector3D target) {
        return origin.vectorTo(target).dot(step) / step.normSq();
    }
}
