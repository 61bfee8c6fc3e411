package dev.castwright.app.viewport;

import dev.castwright.analysis.die.ShowsPull;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.overlay.Pen;
import dev.castwright.rendering.view.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The knobs by which the section plane, the pull and the study's gates are taken hold of. */
final class Knobs {
    /** In pixels. */
    private static final double RADIUS = 7;

    private static final double REACH = 12;

    private record Knob(Vector3D pixel, int colour, String advice, Supplier<Handle> handle) {}

    private final Workbench workbench;
    private final Projection projection;
    private final List<Knob> all = new ArrayList<>();
    private final Optional<SectionDrag> section;

    Knobs(Workbench workbench, Projection projection) {
        this.workbench = workbench;
        this.projection = projection;
        section = SectionDrag.of(workbench, projection);
        section.ifPresent(plane -> all.add(new Knob(
                plane.knob(), Theme.SECTION, "Drag to move the section, or double-click to flip it", () -> plane)));
        if (workbench.glimpse().get().isEmpty()) {
            addPull();
            addGates();
        }
    }

    void draw(Pen pen) {
        section.ifPresent(plane -> plane.draw(pen));
        for (Knob knob : all) {
            pen.box(
                    knob.pixel.getX() - RADIUS,
                    knob.pixel.getY() - RADIUS,
                    2 * RADIUS,
                    2 * RADIUS,
                    RADIUS,
                    0xFFFFFF,
                    1);
            pen.ring(knob.pixel.getX(), knob.pixel.getY(), RADIUS, knob.colour, 3);
        }
    }

    Optional<Handle> grab(double x, double y) {
        return at(x, y).map(knob -> knob.handle.get());
    }

    /** What the knob under a pixel is for. */
    Optional<String> advice(double x, double y) {
        return at(x, y).map(Knob::advice);
    }

    private Optional<Knob> at(double x, double y) {
        return all.stream()
                .filter(knob -> Math.hypot(knob.pixel.getX() - x, knob.pixel.getY() - y) < REACH)
                .findFirst();
    }

    private void addPull() {
        workbench
                .displayModel()
                .filter(any -> workbench.steps().isAt(DesignStep.PARTING))
                .flatMap(model -> model.sceneModel(workbench.view()))
                .stream()
                .flatMap(sceneModel -> sceneModel.scene().strokes().stream())
                .filter(stroke -> stroke.label().equals(ShowsPull.ARROW))
                .forEach(arrow -> all.add(new Knob(
                        projection.toScreen(arrow.segments().get(0).to()),
                        arrow.colour(),
                        "Drag to turn the pull",
                        () -> new PullDrag(workbench, arrow, projection))));
    }

    private void addGates() {
        List<Sketch> gates =
                workbench.steps().isAt(DesignStep.GATES) || workbench.steps().isAt(DesignStep.FILL)
                        ? workbench.view().sketches()
                        : List.of();
        IntStream.range(0, Math.min(gates.size(), workbench.decisions().gates().size()))
                .forEach(at -> all.add(new Knob(
                        projection.toScreen(gates.get(at).point()),
                        gates.get(at).colour(),
                        "Drag to move the gate",
                        () -> GateDrag.ofStudy(workbench, at, projection))));
    }
}
