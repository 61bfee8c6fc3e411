package dev.castwright.app.viewport;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.Proposal;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.analysis.preview.GatePreview;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.PartingCurves;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.rendering.cpu.Pick;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Projection;
import dev.castwright.study.EditGates;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.TakeOver;
import dev.castwright.study.ViewCommand;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A gate that is dragged along the parting line, while its fill and its score follow. One of the study's own can also be pulled off
 * the line, on to any face.
 */
final class GateDrag implements Handle {
    /** In pixels: how near the pointer must be for the line to hold one of the study's gates, and for the best place to hold any. */
    private static final double LINE_SNAP = 36;

    private static final double BEST_SNAP = 10;

    /** In millimetres: what a gate's place is rounded to. */
    private static final double GRAIN = 0.01;

    private final Workbench workbench;
    private final Projection projection;
    private final StudiedPart shown;
    private final int index;

    /** Where all the gates stand, and those of them that have sizes of their own. */
    private final List<Vector3D> places;

    private final List<Gate> sized;
    private final @Nullable TakeOver designed;
    private final Lazy<List<Segment>> line;
    private final Lazy<GatePreview> preview;
    private Vector3D place;
    private String score = "";

    private GateDrag(
            Workbench workbench, int index, List<Vector3D> places, @Nullable TakeOver designed, Projection projection) {
        this.workbench = workbench;
        this.projection = projection;
        this.index = index;
        this.places = places;
        this.designed = designed;
        shown = workbench.studiedPart().orElseThrow();
        place = places.get(index);
        DieDesign design = workbench.decisions().design();
        sized = design.gates().size() == places.size() ? design.gates() : List.of();
        List<Segment> drawn = workbench.layers(PartingCurves.class).stream()
                .flatMap(curves -> curves.loops().stream())
                .flatMap(loop -> Segment.around(loop).stream())
                .toList();
        line = new Lazy<>(progress -> !drawn.isEmpty()
                ? drawn
                : shown.die(design, progress).asCast(progress).parting(progress).outerLine().stream()
                        .flatMap(List::stream)
                        .toList());
        preview = new Lazy<>(
                progress -> new GatePreview(shown.die(design, progress).asCast(progress), progress));
        if (!drawn.isEmpty()) {
            line.get(Progress.silent());
        }
    }

    /** One of the study's gates, by its place among them. */
    static GateDrag ofStudy(Workbench workbench, int index, Projection projection) {
        return new GateDrag(
                workbench,
                index,
                workbench.decisions().gates().stream().map(Gate::centre).toList(),
                null,
                projection);
    }

    /** The gate of the shown design that has a title, if one does. */
    static Optional<Handle> ofDesign(Workbench workbench, String title, TakeOver piece, Projection projection) {
        List<Finding> gates = workbench.study().shownResult().findings().stream()
                .filter(finding -> finding.get(ShotOptions.ELEMENT_KEY)
                        .equals(Optional.of(Choices.name(ShotChoices.Element.GATE))))
                .toList();
        return IntStream.range(0, gates.size())
                .filter(at -> gates.get(at).title().equals(title))
                .boxed()
                .findFirst()
                .map(at -> new GateDrag(
                        workbench,
                        at,
                        gates.stream()
                                .map(gate ->
                                        (Vector3D) gate.get(ShotOptions.AT_KEY).orElseThrow())
                                .toList(),
                        piece,
                        projection));
    }

    @Override
    public void moveTo(double x, double y) {
        aimAt(x, y);
        Vector3D aimed = place;
        workbench.previews().ask(progress -> {
            if (line.ifReady().isEmpty()) {
                line.get(progress);
                return () -> moveTo(x, y);
            }
            return rated(aimed, progress);
        });
    }

    @Override
    public void drop(double x, double y) {
        aimAt(x, y);
        workbench.attempt(() -> {
            if (designed == null) {
                workbench.steps().afterEditing(EditGates.replace(index + 1, moved(place)), true);
            } else {
                workbench.start(designed.moved(places.get(index), place));
            }
        });
        abandon();
    }

    @Override
    public void abandon() {
        workbench.placing().sketches().set(List.of());
        workbench.previews().end();
    }

    /** The gate snaps to the best place if that is near, or else to the parting line, or else lies on the face under the pointer. */
    private void aimAt(double x, double y) {
        ToDoubleFunction<Vector3D> pixelsOff =
                point -> Axis.Z.with(projection.toScreen(point), 0).distance(Vector3D.of(x, y, 0));
        Optional<Vector3D> onLine = line.ifReady().stream()
                .flatMap(List::stream)
                .map(step -> nearest(step, x, y))
                .min(Comparator.comparingDouble(pixelsOff));
        Optional<Vector3D> onFace = workbench
                .displayModel()
                .filter(any -> designed == null)
                .flatMap(model -> Pick.at(model, workbench.view().withMode(Mode.SHADED), projection, (int) x, (int) y))
                .map(Pick::point);
        place = preview.ifReady()
                .filter(any -> !workbench.decisions().design().switchedOff().contains(Proposal.GATES))
                .map(GatePreview::bestPlace)
                .filter(best -> pixelsOff.applyAsDouble(best) < BEST_SNAP)
                .or(() -> onLine.filter(point -> onFace.isEmpty() || pixelsOff.applyAsDouble(point) < LINE_SNAP))
                .or(() -> onFace)
                .orElse(place);
        label();
    }

    private Vector3D nearest(Segment step, double x, double y) {
        Vector3D from = Axis.Z.with(projection.toScreen(step.from()), 0);
        Vector3D way = from.vectorTo(Axis.Z.with(projection.toScreen(step.to()), 0));
        double share =
                way.normSq() == 0 ? 0 : from.vectorTo(Vector3D.of(x, y, 0)).dot(way) / way.normSq();
        return step.from().lerp(step.to(), Range.of(0, 1).clamp(share));
    }

    private void label() {
        workbench
                .placing()
                .sketches()
                .set(List.of(Sketch.point("Gate " + (index + 1) + score, place, Sketch.GATE_COLOUR)));
    }

    /** On the line, one of the study's gates is seated beside it, and lies along it. */
    private Gate moved(Vector3D to) {
        Gate own = sized.get(index);
        boolean isOnLine = line.ifReady().stream()
                .flatMap(List::stream)
                .anyMatch(step -> step.length() > 0
                        && VectorMath.nearestOnSegment(step.from(), step.to(), to)
                                        .distance(to)
                                < own.size() / 4);
        return preview.ifReady()
                .filter(any -> isOnLine && !own.isOutlined())
                .flatMap(search -> search.gateAt(to))
                .map(seated -> new Gate(
                        List.of(ViewCommand.round(seated.centre(), GRAIN)),
                        own.width(),
                        own.thickness(),
                        own.thickness() == null ? null : seated.along(),
                        null,
                        own.fan(),
                        own.share()))
                .orElseGet(() -> own.movedTo(ViewCommand.round(to, GRAIN)));
    }

    /** On the previews' thread. */
    private Runnable rated(Vector3D at, Progress progress) {
        GatePreview search = preview.get(progress);
        List<Gate> gates = IntStream.range(0, places.size())
                .boxed()
                .flatMap(each -> sized.isEmpty()
                        ? search.gateAt(each == index ? at : places.get(each)).stream()
                        : Stream.of(each == index ? moved(at) : sized.get(each)))
                .toList();
        if (sized.isEmpty() && search.gateAt(at).isEmpty()) {
            return () -> tell(": no room here", "A slide or a step of the parting is in the way of a gate");
        }
        GatePreview.Rating rating = search.rate(gates, progress);
        Runnable showing = workbench.previews().showing(shown, rating.picture(), progress);
        return () -> {
            showing.run();
            tell(
                    ": score " + Math.round(rating.score()),
                    rating.reasons() + " The best single gate scores " + Math.round(rating.best()) + ".");
        };
    }

    private void tell(String newScore, String reasons) {
        score = newScore;
        label();
        workbench.readout().set(reasons);
    }
}
