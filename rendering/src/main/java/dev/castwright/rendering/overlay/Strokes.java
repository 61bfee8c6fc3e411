package dev.castwright.rendering.overlay;

import dev.castwright.analysis.result.Stroke;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.rendering.colour.Rgb;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.SectionPlane;
import dev.castwright.rendering.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Draws lines in space over the 3D view: bold where they can be seen, and faint where the part hides them. */
final class Strokes {
    /** In pixels: the stretches that are tested for being hidden, and how far behind the surface one may be. */
    private static final double STRETCH = 7;

    private static final double DEPTH_BIAS = 6;
    private static final int MOST_STRETCHES = 400;
    private static final double BARB = 13;

    private final Pen pen;
    private final Tags tags;
    private final Projection projection;
    private final DisplayModel displayModel;
    private final View view;
    private final SectionPlane section;

    Strokes(Pen pen, Tags tags, Projection projection, DisplayModel displayModel, View view) {
        this.pen = pen;
        this.tags = tags;
        this.projection = projection;
        this.displayModel = displayModel;
        this.view = view;
        section = SectionPlane.of(view, projection);
    }

    void draw(Stroke stroke) {
        if (stroke.findings().isEmpty()) {
            drawThrough(stroke);
        } else if (view.focus()
                .filter(marked -> !stroke.findings().contains(marked))
                .isEmpty()) {

            stroke.segments().stream()
                    .flatMap(this::stretches)
                    .filter(stretch -> !isHidden(stretch))
                    .forEach(stretch ->
                            line(stretch, stroke.colour(), view.focus().isPresent() ? 3.6 : 2.4));
        }
    }

    private void drawThrough(Stroke stroke) {
        Map<Boolean, List<Segment>> byHiding =
                stroke.segments().stream().flatMap(this::stretches).collect(Collectors.partitioningBy(this::isHidden));
        List<Segment> seen = new ArrayList<>(byHiding.getOrDefault(false, List.of()));
        byHiding.getOrDefault(true, List.of()).stream()
                .map(stretch -> new Segment(stretch.from(), stretch.from().lerp(stretch.to(), 0.4)))
                .forEach(dash -> line(dash, Rgb.mix(stroke.colour(), Theme.METAL, 0.45), 1));
        Segment last = stroke.segments().get(stroke.segments().size() - 1);
        if (stroke.pointed()) {
            seen.addAll(barbs(last));
        }
        seen.forEach(stretch -> line(stretch, 0xFFFFFF, 4.2));
        seen.forEach(stretch -> line(stretch, stroke.colour(), 2.4));
        if (!stroke.label().isEmpty()) {
            Vector3D end = projection.toScreen(stroke.pointed() ? last.to() : last.middle());
            double beyond =
                    !stroke.pointed() ? 0 : projection.turn(last.vector()).getY() > 0 ? 16 : -16;
            tags.draw(stroke.label(), end.getX(), end.getY() + beyond, stroke.colour());
        }
    }

    private List<Segment> barbs(Segment shaft) {
        double length = BARB / projection.pixelsPerMm();
        Vector3D aside = VectorMath.unit(VectorMath.cross(shaft.vector(), projection.forward()));
        Vector3D back = shaft.to().subtract(length, VectorMath.unit(VectorMath.cross(projection.forward(), aside)));
        return List.of(
                new Segment(back.add(0.4 * length, aside), shaft.to()),
                new Segment(back.subtract(0.4 * length, aside), shaft.to()));
    }

    private Stream<Segment> stretches(Segment segment) {
        int count = (int) Math.min(MOST_STRETCHES, Math.ceil(segment.length() * projection.pixelsPerMm() / STRETCH));
        return IntStream.range(0, count)
                .mapToObj(at -> new Segment(
                        segment.from().add(at / (double) count, segment.vector()),
                        segment.from().add((at + 1.0) / count, segment.vector())));
    }

    /** What the section has cut away hides nothing. */
    private boolean isHidden(Segment stretch) {
        Vector3D towardsEye = projection.forward().negate();
        return displayModel
                .cast(stretch.middle().add(DEPTH_BIAS / projection.pixelsPerMm(), towardsEye), towardsEye, view)
                .map(hit -> projection.toScreen(hit.point()))
                .filter(seen -> section.leaves(seen.getX(), seen.getY(), seen.getZ()))
                .isPresent();
    }

    private void line(Segment segment, int colour, double width) {
        Vector3D from = projection.toScreen(segment.from());
        Vector3D to = projection.toScreen(segment.to());
        pen.line(from.getX(), from.getY(), to.getX(), to.getY(), colour, width);
    }
}
