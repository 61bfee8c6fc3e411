package dev.castwright.analysis.feed;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A trapezoid, with its wide side on the parting. Lengths are millimetres.
 *
 * @param width its mean one
 * @param lean the tangent of its sides' draft
 */
public record RunnerSection(double depth, double width, double lean) {
    /** Of an area in mm². */
    public static RunnerSection of(double area, Alloy rules) {
        double depth = Math.sqrt(area / rules.get(AlloyValue.RUNNER_ASPECT));
        return new RunnerSection(depth, area / depth, Math.tan(Math.toRadians(rules.get(AlloyValue.RUNNER_DRAFT))));
    }

    public double area() {
        return depth * width;
    }

    /** Its width on the parting. */
    public double base() {
        return width + depth * lean;
    }

    /** Its width at its deepest. */
    public double top() {
        return width - depth * lean;
    }

    /** The same shape, with so many times the area. */
    RunnerSection times(double share) {
        return new RunnerSection(depth * Math.sqrt(share), width * Math.sqrt(share), lean);
    }

    /** Its corners round the middle of its base, across a unit direction. Its depth is along the last, which is longer than one on a slope. */
    List<Vector3D> ring(Vector3D middle, Vector3D across, Vector3D up) {
        Vector3D roof = middle.add(depth, up);
        return List.of(
                middle.subtract(base() / 2, across),
                middle.add(base() / 2, across),
                roof.add(top() / 2, across),
                roof.subtract(top() / 2, across));
    }
}
