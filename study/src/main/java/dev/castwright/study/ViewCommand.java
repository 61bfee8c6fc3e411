package dev.castwright.study;

import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.model.SceneModel;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.RemovedSide;
import dev.castwright.rendering.view.SectionPlane;
import dev.castwright.rendering.view.View;
import dev.castwright.rendering.view.Viewpoint;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A change to the view, which is no edit. It takes no time, so the window may run it on its own thread. */
public final class ViewCommand implements Command {
    /** A camera's place is rounded to its span over this number, which is more than a view has pixels. */
    private static final int STEPS_ACROSS_VIEW = 2000;

    /** In degrees: its angles are rounded to this. */
    private static final double ANGLE_GRAIN = 0.1;

    private final ScriptLine line;
    private final BiFunction<Study, View, View> change;

    private ViewCommand(ScriptLine line, BiFunction<Study, View, View> change) {
        this.line = line;
        this.change = change;
    }

    public static ViewCommand mode(Mode mode) {
        return new ViewCommand(ScriptLine.of("mode", mode), (study, view) -> view.withMode(mode));
    }

    public static ViewCommand theme(Theme theme) {
        return new ViewCommand(ScriptLine.of("theme", theme), (study, view) -> view.withTheme(theme));
    }

    public static ViewCommand lengths(Lengths lengths) {
        return new ViewCommand(ScriptLine.of("lengths", lengths), (study, view) -> view.withLengths(lengths));
    }

    public static ViewCommand look(Viewpoint viewpoint) {
        return new ViewCommand(
                ScriptLine.of("look", viewpoint),
                (study, view) ->
                        view.withCamera(viewpoint.of(study.studiedPart().visibleMesh(view))));
    }

    /** Moves the camera, rounded to less than a pixel so that its line is short and replays exactly. */
    public static ViewCommand look(Camera exact) {
        double grain = exact.span() / STEPS_ACROSS_VIEW;
        Camera camera = new Camera(
                round(exact.target(), grain),
                round(exact.azimuth(), ANGLE_GRAIN),
                round(exact.elevation(), ANGLE_GRAIN),
                round(exact.span(), grain));
        ScriptLine line = ScriptLine.of("look")
                .with("azimuth", camera.azimuth())
                .with("elevation", camera.elevation())
                .with("at", camera.target())
                .with("span", camera.span());
        return new ViewCommand(line, (study, view) -> view.withCamera(camera));
    }

    public static ViewCommand fit() {
        return new ViewCommand(
                ScriptLine.of("fit"),
                (study, view) -> view.withCamera(
                        view.camera().fitting(study.studiedPart().visibleMesh(view))));
    }

    /** Sets the thresholds of the cores with these kinds' names. */
    public static ViewCommand peel(Map<String, Double> thresholds) {
        return new ViewCommand(new ScriptLine("peel", List.of(), new LinkedHashMap<>(thresholds)), (study, view) -> {
            View peeled = view;
            for (Map.Entry<String, Double> threshold : thresholds.entrySet()) {
                peeled = peeled.withThreshold(kind(study, threshold.getKey()).name(), threshold.getValue());
            }
            return peeled;
        });
    }

    /** Moves the slices and the section plane to a point, which is rounded to within the grain. */
    public static ViewCommand slice(Vector3D exact, double grain) {
        Vector3D point = round(exact, grain);
        return new ViewCommand(ScriptLine.of("slice").with("at", point), (study, view) -> view.withCursor(point));
    }

    /** Chooses the voxel field on the slices. */
    public static ViewCommand sliceField(String name) {
        return new ViewCommand(ScriptLine.of("slice").with("field", name), (study, view) -> view.withSliceField(name));
    }

    /** Shows one of the result's scenes. The camera makes room for one that moves apart, and comes back after it. */
    public static ViewCommand scene(String name) {
        return new ViewCommand(ScriptLine.of("scene", name), (study, view) -> {
            List<String> names = shown(study).scenes().stream().map(Scene::name).toList();
            if (!names.contains(name)) {
                throw new InputException("There is no scene '" + name + "'. The result has "
                        + (names.isEmpty() ? "none" : String.join(", ", names)));
            }
            return staged(study, view, name);
        });
    }

    /** Shows the scene that moves, opened by a share from 0 to 1. */
    public static ViewCommand opening(double share) {
        return new ViewCommand(ScriptLine.of("opening", share), (study, view) -> {
            if (!(share >= 0 && share <= 1)) {
                throw new InputException("The opening must be from 0 to 1, not " + Wording.number(share));
            }
            Scene moving = shown(study)
                    .sceneModel(view)
                    .map(SceneModel::scene)
                    .filter(Scene::moves)
                    .or(shown(study)::movingScene)
                    .orElseThrow(() -> new InputException("The result has nothing that comes apart"));
            return staged(study, view, moving.name()).withOpening(share);
        });
    }

    /** Cuts the part open across an axis, or closes it again for null. */
    public static ViewCommand section(@Nullable Axis axis, RemovedSide side) {
        return new ViewCommand(
                ScriptLine.of("section", axis == null ? "off" : side.sign() + Choices.name(axis)),
                (study, view) -> view.withSection(axis, side));
    }

    /** The section of a view, taking away the half that it now leaves. */
    public static ViewCommand flipped(View view) {
        return section(
                view.section().orElse(null),
                SectionPlane.of(view, new Projection(view.camera(), 1, 1)).keptSide());
    }

    /** Hides or shows the skin, the edges, the loose sheets, bodies of a scene, or the core of a kind of finding. */
    public static ViewCommand visible(String name, boolean shown) {
        return new ViewCommand(ScriptLine.of(shown ? "unhide" : "hide", name), (study, view) -> {
            boolean isCore = !Set.of(View.SKIN, View.EDGES, View.SHEETS).contains(name)
                    && (!study.shownResult().coreKinds().isEmpty()
                            || shown(study).scenes().stream()
                                    .noneMatch(scene -> scene.groups().contains(name)));
            return view.withShown(isCore ? kind(study, name).name() : name, shown);
        });
    }

    /** Hides or shows solids by their numbers, in the shaded view. */
    public static ViewCommand visible(List<Integer> solids, boolean shown) {
        return hiding(
                ScriptLine.of(shown ? "unhide" : "hide", solids.toArray()),
                solids,
                (view, number) ->
                        solids.contains(number) ? !shown : view.hiddenSolids().contains(number));
    }

    /** Hides all solids but these, or shows all if there are none. */
    public static ViewCommand isolate(List<Integer> solids) {
        return hiding(
                ScriptLine.of("isolate", solids.toArray()),
                solids,
                (view, number) -> !solids.isEmpty() && !solids.contains(number));
    }

    /** Lights up faces by their numbers, in the shaded view. The part's faces must be known already. */
    public static ViewCommand highlight(List<Integer> faces) {
        return new ViewCommand(ScriptLine.of("highlight", faces.toArray()), (study, view) -> {
            faces.forEach(number ->
                    study.studiedPart().part().faces(Progress.silent()).face(number));
            return view.withMode(faces.isEmpty() ? view.mode() : Mode.SHADED).withHighlighted(Set.copyOf(faces));
        });
    }

    /** Marks a finding, by its kind's name and its rank from 1, and takes the view to it. Further ranks lead to a place and a spot. */
    public static ViewCommand focus(String kindName, int rank, int... within) {
        Object[] arguments = Stream.concat(
                        Stream.of(kindName, rank), Arrays.stream(within).boxed())
                .toArray();
        return new ViewCommand(ScriptLine.of("focus", arguments), (study, view) -> {
            Result result = study.shownResult();
            Finding marked = Choices.ranked(
                    result.findings(kind(study, kindName)), rank, "'" + kindName + "' finding", "result");
            for (int step : within) {
                marked = Choices.ranked(result.unfolded(marked), step, "place", "finding");
            }
            return Focus.on(marked, study.studiedPart(), view);
        });
    }

    @Override
    public ScriptLine line() {
        return line;
    }

    @Override
    public void run(Study study, Progress progress) {
        progress.stopIfCancelled();
        study.look(view -> change.apply(study, view));
    }

    /** The view that it would give, which leaves the study as it is. */
    View preview(Study study) {
        return change.apply(study, study.view());
    }

    private static ViewCommand hiding(ScriptLine line, List<Integer> named, BiPredicate<View, Integer> isHidden) {
        return new ViewCommand(line, (study, view) -> {
            Part part = study.studiedPart().part();
            named.forEach(number -> part.solid(number.toString()));
            return view.withMode(Mode.SHADED)
                    .withHiddenSolids(part.solids().stream()
                            .map(Solid::number)
                            .filter(number -> isHidden.test(view, number))
                            .collect(Collectors.toSet()));
        });
    }

    private static DisplayModel shown(Study study) {
        study.shownResult();
        return study.studiedPart().displayModel(Progress.silent());
    }

    private static View staged(Study study, View view, String name) {
        View staged = view.withMode(Mode.MAP).withScene(name);
        DisplayModel displayModel = shown(study);
        Predicate<View> moves = any -> displayModel
                .sceneModel(any)
                .filter(sceneModel -> sceneModel.scene().moves())
                .isPresent();
        return moves.test(view) == moves.test(staged)
                ? staged
                : staged.withFocus(null)
                        .withCamera(view.camera().fitting(study.studiedPart().visibleMesh(staged)));
    }

    private static FindingKind kind(Study study, String name) {
        List<FindingKind> kinds = study.shownResult().allKinds();
        return kinds.stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no kind of finding '" + name + "'. The kinds are "
                        + kinds.stream().map(FindingKind::name).collect(Collectors.joining(", "))));
    }

    /** A point rounded to within a grain, so that its line is short. */
    public static Vector3D round(Vector3D point, double grain) {
        return Vector3D.of(
                Arrays.stream(point.toArray()).map(value -> round(value, grain)).toArray());
    }

    private static double round(double value, double grain) {
        return BigDecimal.valueOf(value)
                .setScale((int) Math.ceil(-Math.log10(grain)), RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
