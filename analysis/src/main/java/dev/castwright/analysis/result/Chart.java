package dev.castwright.analysis.result;

import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.PublicApi;
import java.util.List;

/**
 * Curves over two scales.
 *
 * @param squared whether the first scale is spaced by the squares of its values
 */
@PublicApi
public record Chart(Scale across, Scale up, boolean squared, List<Series> curves) implements Layer {
    /** A place on the two scales. */
    public record Point(double across, double up) {}

    /** A line through some points, or a dot if there is just one. Its colour is 0xRRGGBB. */
    public record Series(String label, int colour, List<Point> points) {}

    /** The same chart in the units that are shown. */
    public Chart in(Lengths lengths) {
        return new Chart(
                across.in(lengths),
                up.in(lengths),
                squared,
                curves.stream()
                        .map(curve -> new Series(
                                lengths.prose(curve.label),
                                curve.colour,
                                curve.points.stream()
                                        .map(point -> new Point(
                                                lengths.value(point.across, across.unit()),
                                                lengths.value(point.up, up.unit())))
                                        .toList()))
                        .toList());
    }
}
