package dev.castwright.app.viewport;

import dev.castwright.analysis.result.Sketch;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.NearestPoints;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.study.EditMarks;
import dev.castwright.study.Measurand;
import dev.castwright.study.ViewCommand;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Takes two clicks on the part, and pins the distance between what they met: a corner or an edge if one is near, and otherwise the face. */
final class MeasuringTool implements Consumer<Vector3D> {
    /** In pixels. */
    private static final double CORNER_SNAP = 9;

    private static final double EDGE_SNAP = 6;

    /** In millimetres: what a corner is rounded to. */
    private static final double CORNER_GRAIN = 1e-6;

    private record Target(String noun, Vector3D place, Measurand measurand) {}

    private final Workbench workbench;
    private final Viewport viewport;
    private final boolean snaps;
    private @Nullable Target first;

    /** One that does not snap measures between the very points that are clicked. */
    MeasuringTool(Workbench workbench, Viewport viewport, boolean snaps) {
        this.workbench = workbench;
        this.viewport = viewport;
        this.snaps = snaps;
        workbench.placing().clickTool().addListener((property, old, now) -> {
            if (old.equals(Optional.of(this))) {
                forget();
            }
        });
    }

    /** A mesh's faces may have to be recovered first. */
    @Override
    public void accept(Vector3D point) {
        Part part = workbench.studiedPart().orElseThrow().part();
        double pixel = 1 / viewport.projection().pixelsPerMm();
        workbench
                .jobs()
                .start(
                        "Measuring",
                        progress -> {
                            Target target = targetAt(part, point, pixel, progress);
                            Platform.runLater(() -> take(target));
                        },
                        workbench::fail);
    }

    private Target targetAt(Part part, Vector3D point, double pixel, Progress progress) {
        if (!snaps || Viewport.onPart(part, point, progress).isEmpty()) {
            return new Target("point", point, Measurand.point(point));
        }
        List<Edge> edges = part.faceAt(point, progress).edges();
        Optional<Vector3D> corner = edges.stream()
                .map(Edge::points)
                .filter(points -> !points.get(0).equals(points.get(points.size() - 1)))
                .flatMap(points -> Stream.of(points.get(0), points.get(points.size() - 1)))
                .min(Comparator.comparingDouble(point::distance))
                .filter(end -> end.distance(point) < CORNER_SNAP * pixel)
                .map(end -> ViewCommand.round(end, CORNER_GRAIN));
        if (corner.isPresent()) {
            return new Target("corner", corner.get(), Measurand.point(corner.get()));
        }
        return Optional.of(point)
                .filter(any -> !edges.isEmpty())
                .map(any -> Measurand.edge(part, point, progress))
                .filter(edge -> NearestPoints.between(
                                        edge.locus(), Measurand.point(point).locus())
                                .length()
                        < EDGE_SNAP * pixel)
                .map(edge -> new Target("edge", point, edge))
                .orElseGet(() -> new Target("face", point, Measurand.face(part, point, progress)));
    }

    private void take(Target target) {
        Target from = first;
        if (from != null) {
            forget();
            workbench.start(EditMarks.measure(from.measurand, target.measurand));
        } else if (workbench.placing().clickTool().get().equals(Optional.of(this))) {
            first = target;
            workbench
                    .placing()
                    .sketches()
                    .set(List.of(Sketch.point("From this " + target.noun, target.place, Theme.ACCENT)));
        }
    }

    private void forget() {
        first = null;
        workbench.placing().sketches().set(List.of());
    }
}
