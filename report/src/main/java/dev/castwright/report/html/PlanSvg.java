package dev.castwright.report.html;

import dev.castwright.analysis.result.PlanDrawing;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.text.Wording;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A plan as a vector drawing, with the insert's sides and the places of the biscuit and the casting dimensioned from its lower left corner. */
final class PlanSvg {
    /** As shares of the plan's longer side. */
    private static final double MARGIN = 0.14;

    private static final double FONT_SIZE = 0.02;

    private final PlanDrawing plan;
    private final Lengths lengths;
    private final double fontSize;
    private final StringBuilder svg = new StringBuilder();

    private PlanSvg(PlanDrawing plan, Lengths lengths) {
        this.plan = plan;
        this.lengths = lengths;
        fontSize = FONT_SIZE * Math.max(plan.width(), plan.height());
    }

    static String of(PlanDrawing plan, Lengths lengths) {
        return new PlanSvg(plan, lengths).draw();
    }

    private String draw() {
        sheet();
        shapes();
        labels();
        dimensions();
        legend();
        return svg.append("</svg>").toString();
    }

    /** Opens the drawing, with room for the dimensions and the legend, and draws the insert. In SVG, y runs down. */
    private void sheet() {
        double margin = fontSize * MARGIN / FONT_SIZE;
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' class='plan' role='img' aria-label='Plan of the ejector half' viewBox='%.2f %.2f %.2f %.2f' font-family='sans-serif' font-size='%.2f' text-anchor='middle' stroke-width='%.3f'>",
                -margin,
                -plan.height() - 3 * fontSize,
                Math.max(plan.width(), fontSize * (6 * keys().size() - 5)) + margin + fontSize,
                plan.height() + margin + 3 * fontSize,
                fontSize,
                fontSize / 14);
        add(
                "<rect x='0' y='%.2f' width='%.2f' height='%.2f' fill='#f3f5f7' stroke='#1f2630'/>",
                -plan.height(), plan.width(), plan.height());
    }

    private void shapes() {
        for (PlanDrawing.Shape shape : plan.shapes()) {
            add(
                    "<path d='%s' fill='#%06x' fill-opacity='0.75' fill-rule='evenodd' stroke='#1f2630'/>",
                    shape.rings().stream()
                            .map(ring -> ring.stream()
                                    .map(corner ->
                                            String.format(Locale.ROOT, "%.2f %.2f", corner.getX(), -corner.getY()))
                                    .collect(Collectors.joining("L", "M", "Z")))
                            .collect(Collectors.joining()),
                    shape.key().colour());
        }
    }

    private void labels() {
        plan.shapes().stream()
                .filter(shape -> !shape.label().isEmpty())
                .forEach(shape -> add(
                        "<text x='%.2f' y='%.2f' font-size='%.2f'>%s</text>",
                        shape.anchor().getX(),
                        0.3 * fontSize - shape.anchor().getY(),
                        0.8 * fontSize,
                        Html.escaped(shape.label())));
    }

    /** Those of the shapes that are dimensioned, with a dashed line from each to the insert's sides, and those of the insert. */
    private void dimensions() {
        List<Vector3D> anchors = plan.shapes().stream()
                .filter(PlanDrawing.Shape::dimensioned)
                .map(PlanDrawing.Shape::anchor)
                .toList();
        anchors.forEach(place -> add(
                "<path d='M0 %2$.2fH%1$.2fV0' fill='none' stroke='#57606a' stroke-dasharray='%3$.2f'/>",
                place.getX(), -place.getY(), fontSize / 2));
        List<Vector3D> places = Stream.concat(anchors.stream(), Stream.of(Vector3D.of(plan.width(), plan.height(), 0)))
                .toList();
        dimensions(places, Axis.X);
        dimensions(places, Axis.Y);
    }

    /** Each stands further out than the shorter ones. Those along y are drawn as those along x are, and turned. */
    private void dimensions(List<Vector3D> places, Axis axis) {
        double[] values = places.stream()
                .mapToDouble(place -> Math.rint(10 * axis.of(place)) / 10)
                .distinct()
                .sorted()
                .toArray();
        add(axis == Axis.X ? "<g>" : "<g transform='rotate(-90)'>");
        for (int at = 0; at < values.length; at++) {
            double level = (axis == Axis.X ? 1 : -1) * fontSize * (1.7 * at + (axis == Axis.X ? 2 : 1));
            add(
                    "<path d='M0 0V%2$.2fH%1$.2fV0M%3$.2f %4$.2fl%5$.2f %6$.2fM%7$.2f %4$.2fl%5$.2f %6$.2f' fill='none' stroke='#1f2630'/>",
                    values[at],
                    level,
                    -fontSize / 4,
                    level + fontSize / 4,
                    fontSize / 2,
                    -fontSize / 2,
                    values[at] - fontSize / 4);
            add(
                    "<text x='%.2f' y='%.2f'>%s</text>",
                    values[at] / 2, level - fontSize / 4, Wording.number(lengths.value(values[at], "mm"), 4));
        }
        add("</g>");
    }

    private List<Scene.Key> keys() {
        return plan.shapes().stream().map(PlanDrawing.Shape::key).distinct().toList();
    }

    private void legend() {
        List<Scene.Key> keys = keys();
        for (int at = 0; at < keys.size(); at++) {
            double left = fontSize * (6 * at - 4);
            add(
                    "<rect x='%.2f' y='%.2f' width='%3$.2f' height='%3$.2f' fill='#%4$06x' fill-opacity='0.75'/>",
                    left, -plan.height() - 2 * fontSize, fontSize, keys.get(at).colour());
            add(
                    "<text x='%.2f' y='%.2f' font-size='%.2f' text-anchor='start'>%s</text>",
                    left + 1.3 * fontSize,
                    -plan.height() - 1.2 * fontSize,
                    0.8 * fontSize,
                    Html.escaped(keys.get(at).label()));
        }
    }

    private void add(String pattern, Object... values) {
        new Formatter(svg, Locale.ROOT).format(pattern, values);
        svg.append('\n');
    }
}
