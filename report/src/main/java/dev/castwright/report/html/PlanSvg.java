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

    private static final double TEXT = 0.02;

    private final PlanDrawing plan;
    private final Lengths lengths;
    private final double text;
    private final StringBuilder svg = new StringBuilder();

    private PlanSvg(PlanDrawing plan, Lengths lengths) {
        this.plan = plan;
        this.lengths = lengths;
        text = TEXT * Math.max(plan.width(), plan.height());
    }

    static String of(PlanDrawing plan, Lengths lengths) {
        return new PlanSvg(plan, lengths).draw();
    }

    private String draw() {
        double margin = text * MARGIN / TEXT;
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' class='plan' role='img' aria-label='Plan of the ejector half' viewBox='%.2f %.2f %.2f %.2f' font-family='sans-serif' font-size='%.2f' text-anchor='middle' stroke-width='%.3f'>",
                -margin,
                -plan.height() - 3 * text,
                Math.max(plan.width(), text * (6 * keys().size() - 5)) + margin + text,
                plan.height() + margin + 3 * text,
                text,
                text / 14);
        add(
                "<rect x='0' y='%.2f' width='%.2f' height='%.2f' fill='#f3f5f7' stroke='#1f2630'/>",
                -plan.height(), plan.width(), plan.height());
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
        plan.shapes().stream()
                .filter(shape -> !shape.label().isEmpty())
                .forEach(shape -> add(
                        "<text x='%.2f' y='%.2f' font-size='%.2f'>%s</text>",
                        shape.anchor().getX(),
                        0.3 * text - shape.anchor().getY(),
                        0.8 * text,
                        Html.escaped(shape.label())));
        List<Vector3D> places = Stream.concat(
                        plan.shapes().stream()
                                .filter(PlanDrawing.Shape::dimensioned)
                                .map(PlanDrawing.Shape::anchor),
                        Stream.of(Vector3D.of(plan.width(), plan.height(), 0)))
                .toList();
        places.subList(0, places.size() - 1)
                .forEach(place -> add(
                        "<path d='M0 %2$.2fH%1$.2fV0' fill='none' stroke='#57606a' stroke-dasharray='%3$.2f'/>",
                        place.getX(), -place.getY(), text / 2));
        dimensions(places, Axis.X);
        dimensions(places, Axis.Y);
        legend();
        return svg.append("</svg>").toString();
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
            double level = (axis == Axis.X ? 1 : -1) * text * (1.7 * at + (axis == Axis.X ? 2 : 1));
            add(
                    "<path d='M0 0V%2$.2fH%1$.2fV0M%3$.2f %4$.2fl%5$.2f %6$.2fM%7$.2f %4$.2fl%5$.2f %6$.2f' fill='none' stroke='#1f2630'/>",
                    values[at], level, -text / 4, level + text / 4, text / 2, -text / 2, values[at] - text / 4);
            add(
                    "<text x='%.2f' y='%.2f'>%s</text>",
                    values[at] / 2, level - text / 4, Wording.number(lengths.value(values[at], "mm"), 4));
        }
        add("</g>");
    }

    private List<Scene.Key> keys() {
        return plan.shapes().stream().map(PlanDrawing.Shape::key).distinct().toList();
    }

    private void legend() {
        List<Scene.Key> keys = keys();
        for (int at = 0; at < keys.size(); at++) {
            double left = text * (6 * at - 4);
            add(
                    "<rect x='%.2f' y='%.2f' width='%3$.2f' height='%3$.2f' fill='#%4$06x' fill-opacity='0.75'/>",
                    left, -plan.height() - 2 * text, text, keys.get(at).colour());
            add(
                    "<text x='%.2f' y='%.2f' font-size='%.2f' text-anchor='start'>%s</text>",
                    left + 1.3 * text,
                    -plan.height() - 1.2 * text,
                    0.8 * text,
                    Html.escaped(keys.get(at).label()));
        }
    }

    private void add(String pattern, Object... values) {
        new Formatter(svg, Locale.ROOT).format(pattern, values);
        svg.append('\n');
    }
}
