package dev.castwright.rendering.overlay;

import dev.castwright.analysis.result.CropBox;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.SectionPlane;
import dev.castwright.rendering.view.View;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Everything that is drawn flat over the 3D view: axis triad, scale bar, crop box, lines, gates, cursor, pinned marks and marked finding. */
public final class Overlay {
    private static final double TRIAD_ARM = 30;
    private static final double LONGEST_SCALE_BAR = 140;
    private static final double CURSOR_ARM = 9;
    private static final double ARROW = 48;
    private static final double SPECK_RING = 5;

    private final Pen pen;
    private final Tags tags;
    private final Projection projection;
    private final Theme theme;
    private final Lengths lengths;

    private Overlay(Pen pen, Projection projection, View view) {
        this.pen = pen;
        tags = new Tags(pen, projection.width());
        this.projection = projection;
        theme = view.theme();
        lengths = view.lengths();
    }

    public static void draw(Pen pen, DisplayModel displayModel, View view, int width, int height) {
        Overlay overlay = new Overlay(pen, new Projection(view.camera(), width, height), view);
        displayModel.layers(CropBox.class).forEach(crop -> overlay.outline(crop.box()));
        Strokes strokes = new Strokes(pen, overlay.tags, overlay.projection, displayModel, view);
        displayModel
                .sceneModel(view)
                .ifPresent(sceneModel -> sceneModel.scene().strokes().forEach(strokes::draw));
        view.strokes().forEach(strokes::draw);
        if (showsCursor(displayModel, view)) {
            overlay.cursor(view.cursor());
        }
        if (displayModel.mode(view) == Mode.VOLUME) {
            displayModel.cores(view).forEach(blocks -> overlay.ringSpecks(displayModel, blocks.core(), view));
        }

        view.sketches().forEach(overlay::sketch);
        displayModel.layers(Sketch.class).stream()
                .filter(sketch -> view.sketches().isEmpty() || sketch.outline().isEmpty())
                .forEach(overlay::sketch);
        view.focus()
                .ifPresent(finding -> overlay.marker(
                        finding, displayModel.shiftOf(finding, view).orElse(Vector3D.ZERO)));
        view.marks().forEach(new PinnedMarks(pen, overlay.tags, overlay.projection, displayModel, view)::draw);
        overlay.triad();
        overlay.scaleBar();
        if (!view.caption().isEmpty()) {
            overlay.tags.draw(view.caption(), width / 2.0, height - 22, Theme.EDGE);
        }
    }

    /** Just the lines of the scene, for a picture that is too small for words. */
    public static void drawLines(Pen pen, DisplayModel displayModel, View view, int width, int height) {
        Strokes strokes = new Strokes(
                pen, new Tags(pen, width), new Projection(view.camera(), width, height), displayModel, view);
        displayModel.sceneModel(view).stream()
                .flatMap(sceneModel -> sceneModel.scene().strokes().stream())
                .forEach(stroke -> strokes.draw(new Stroke(stroke.segments(), stroke.colour(), "", stroke.pointed())));
    }

    /** It is shown wherever it places a section or slices. Beside a scene, only the cooling step has slices. */
    private static boolean showsCursor(DisplayModel displayModel, View view) {
        boolean hasSlices = displayModel.sliceField(view).isPresent()
                && (displayModel.sceneModel(view).isEmpty() || view.step().equals(Optional.of(DesignStep.COOLING)));
        return hasSlices || view.section().isPresent();
    }

    private void outline(Bounds3D box) {
        List<Vector3D> corners =
                Boxes.corners(box).stream().map(projection::toScreen).toList();
        for (int corner = 0; corner < 8; corner++) {
            for (int bit = 1; bit < 8; bit *= 2) {
                if ((corner & bit) == 0) {
                    line(corners.get(corner), corners.get(corner | bit), Theme.ACCENT, 1.2);
                }
            }
        }
    }

    /** The core of a section that is only just over the threshold is a speck, or falls between the voxels. */
    private void ringSpecks(DisplayModel displayModel, Isovolume core, View view) {
        for (Finding finding : displayModel
                .result()
                .map(result -> result.findings(core.kind()))
                .orElse(List.of())) {
            double pixels = (finding.value() - view.threshold(core)) * projection.pixelsPerMm();
            Vector3D centre = projection.toScreen(finding.centre());
            if (core.form() == Isovolume.Form.BODY
                    && pixels > 0
                    && pixels < 2 * SPECK_RING
                    && centre.getZ()
                            >= SectionPlane.of(view, projection).nearest(centre.getX(), centre.getY()) - SPECK_RING) {
                pen.ring(centre.getX(), centre.getY(), SPECK_RING, core.kind().colour(), 1.5);
            }
        }
    }

    private void sketch(Sketch sketch) {
        List<Vector3D> outline =
                sketch.outline().stream().map(projection::toScreen).toList();
        for (int at = 0; at < outline.size(); at++) {
            line(outline.get(at), outline.get((at + 1) % outline.size()), sketch.colour(), 2);
        }
        Vector3D tip = projection.toScreen(sketch.point());
        if (outline.isEmpty()) {
            pen.ring(tip.getX(), tip.getY(), 3, sketch.colour(), 2.5);
        }
        Vector3D way = Axis.Z.with(projection.turn(sketch.direction()), 0);
        Vector3D tail = tip.subtract(ARROW, way);
        Vector3D barb = Vector3D.of(-way.getY(), way.getX(), 0).multiply(ARROW / 9);
        Stream.of(
                        tail,
                        tip.subtract(ARROW / 4, way).add(barb),
                        tip.subtract(ARROW / 4, way).subtract(barb))
                .forEach(from -> line(from, tip, sketch.colour(), 2.5));
        tags.draw(sketch.label(), tail.getX(), tail.getY() + (way.getY() < 0 ? 16 : -16), sketch.colour());
    }

    private void cursor(Vector3D point) {
        Vector3D centre = projection.toScreen(point);
        for (Axis axis : Axis.values()) {
            Vector3D arm = projection.turn(axis.direction()).multiply(CURSOR_ARM);
            line(centre.subtract(arm), centre.add(arm), theme.panel(), 3.5);
            line(centre.subtract(arm), centre.add(arm), Theme.of(axis), 1.5);
        }
    }

    private void marker(Finding finding, Vector3D shift) {
        Vector3D centre = projection.toScreen(finding.centre().add(shift));
        double radius = 16;
        pen.ring(centre.getX(), centre.getY(), radius, theme.panel(), 4);
        pen.ring(centre.getX(), centre.getY(), radius, theme.text(), 1.5);
        double width = pen.widthOf(finding.caption(lengths)) + 32;
        Vector3D elbow = centre.add(Vector3D.of(44, -44, 0));
        double left =
                centre.getX() > projection.width() ? elbow.getX() : Math.min(elbow.getX(), projection.width() - width);
        line(centre.lerp(elbow, radius / centre.distance(elbow)), elbow, theme.text(), 1.5);
        pen.box(left, elbow.getY() - 24, width, 24, 5, theme.text(), 0.92);
        pen.box(left + 8, elbow.getY() - 17, 10, 10, 3, finding.kind().colour(), 1);
        pen.text(finding.caption(lengths), left + 24, elbow.getY() - 12, theme.panel());
    }

    private void triad() {
        Vector3D origin = Vector3D.of(56, projection.height() - 56, 0);
        List<Axis> farthestFirst = Arrays.stream(Axis.values())
                .sorted(Comparator.comparingDouble(axis -> -axis.of(projection.forward())))
                .toList();
        for (Axis axis : farthestFirst) {
            Vector3D tip = origin.add(TRIAD_ARM, projection.turn(axis.direction()));
            line(origin, tip, Theme.of(axis), 2.5);
            pen.box(tip.getX() - 9, tip.getY() - 9, 18, 18, 9, Theme.of(axis), 1);
            pen.text(axis.name(), tip.getX() - pen.widthOf(axis.name()) / 2, tip.getY(), 0xFFFFFF);
        }
    }

    private void scaleBar() {
        double length = Ticks.roundDown(lengths.value(LONGEST_SCALE_BAR / projection.pixelsPerMm(), "mm"))
                / lengths.value(1, "mm");
        double right = projection.width() - 24;
        double left = right - length * projection.pixelsPerMm();
        double y = projection.height() - 24;
        pen.line(left, y, right, y, theme.text(), 1.2);
        pen.line(left, y - 4, left, y + 4, theme.text(), 1.2);
        pen.line(right, y - 4, right, y + 4, theme.text(), 1.2);
        String label = lengths.measure(length, "mm");
        pen.text(label, (left + right - pen.widthOf(label)) / 2, y - 12, theme.text());
    }

    private void line(Vector3D from, Vector3D to, int colour, double width) {
        pen.line(from.getX(), from.getY(), to.getX(), to.getY(), colour, width);
    }
}
