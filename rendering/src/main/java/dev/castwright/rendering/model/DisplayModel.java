package dev.castwright.rendering.model;

import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.SurfaceField;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Hit;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.view.Mark;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * What a picture is of: a part, and the layers of a result if there is one. Immutable.
 *
 * <p>The shaded view shows all of the part. The other modes show only the casting, which is what was analysed.
 */
public final class DisplayModel {
    /** As a share of the part's span: more than a die's shrinkage moves its surface. */
    private static final double READING_REACH = 0.01;

    private final Part part;
    private final SolidsModel whole;
    private final SolidsModel casting;
    private final ColouredMesh bareCasting;
    private final @Nullable Result result;
    private final List<Layer> layers;
    private final List<SurfaceMap> maps;
    private final List<IsovolumeBlocks> cores;
    private final List<SceneModel> sceneModels;

    private DisplayModel(
            Part part,
            SolidsModel whole,
            SolidsModel casting,
            @Nullable Result result,
            @Nullable DisplayModel earlier,
            Progress progress) {
        this.part = part;
        this.whole = whole;
        this.casting = casting;
        this.result = result;
        bareCasting = new ColouredMesh(casting.shaded(), triangle -> Theme.METAL);
        layers = result == null ? List.of() : result.layers(progress.between(0, 0.85));
        Progress preparing = progress.stage("Preparing the view", 0.85, 1);
        maps = SurfaceMap.of(
                layersOf(layers, SurfaceField.class).toList(),
                casting.shaded(),
                earlier == null ? List.of() : earlier.maps,
                preparing);
        sceneModels = SceneModel.of(
                layersOf(layers, Scene.class).toList(),
                earlier == null ? List.of() : earlier.sceneModels,
                preparing.muted());
        cores = layersOf(layers, Isovolume.class)
                .map(core -> new IsovolumeBlocks(core, preparing.muted()))
                .toList();
    }

    public static DisplayModel of(Part part, Progress progress) {
        SolidsModel whole = new SolidsModel(part, progress.muted());
        return new DisplayModel(part, whole, whole, null, null, progress);
    }

    /** The same part with a result of some of its solids. */
    public DisplayModel with(Part analysed, Result newResult, Progress progress) {
        boolean isAll = analysed.equals(part) && part.sheets().isEmpty();
        SolidsModel bodies = isAll
                ? whole
                : new SolidsModel(
                        new Part(part.name(), analysed.solids(), List.of(), List.of(), null), progress.muted());
        return new DisplayModel(part, whole, bodies, newResult, null, progress);
    }

    /** The same casting with another result. Surfaces that the two share are not prepared again. */
    public DisplayModel repainted(Result newResult, Progress progress) {
        return new DisplayModel(part, whole, casting, newResult, this, progress);
    }

    /** What the view's scene or map says of the surface at a point, or empty. */
    public String readingAt(Vector3D point, View view) {
        double reach = READING_REACH * part.mesh().span();
        return sceneModel(view)
                .map(sceneModel -> sceneModel.readingAt(point, reach, view))
                .or(() -> map(view)
                        .filter(map -> map.tree().nearest(point, reach) != null)
                        .map(map -> map.field().scale().describe(map.valueAt(point))))
                .orElse("");
    }

    public Part part() {
        return part;
    }

    /** Where a ray first meets a surface that this view shows. */
    public Optional<Hit> cast(Vector3D start, Vector3D direction, View view) {
        return sceneModel(view)
                .map(sceneModel -> sceneModel.cast(start, direction, view).map(SceneModel.SceneHit::hit))
                .orElseGet(() -> bodies(view).cast(start, direction, mode(view) == Mode.SHADED ? view : new View()));
    }

    /** The scene of the view's name, or else the first; or nothing if the view shows the shaded part. */
    public Optional<SceneModel> sceneModel(View view) {
        return sceneModels.stream()
                .filter(sceneModel -> sceneModel.scene().name().equals(view.scene()))
                .findFirst()
                .or(() -> sceneModels.stream().findFirst())
                .filter(sceneModel -> view.mode() != Mode.SHADED);
    }

    /** The bodies that this view's mode draws. */
    public SolidsModel bodies(View view) {
        return mode(view) == Mode.SHADED ? whole : casting;
    }

    /** The surface that the view shows, unless it hides everything. */
    public Optional<ColouredMesh> painted(View view) {
        return sceneModel(view)
                .map(sceneModel -> sceneModel.painted(view))
                .orElseGet(() -> mode(view) == Mode.SHADED ? whole.painted(view) : Optional.of(bareCasting));
    }

    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** The surface field of the same name as the view's voxel field, or else the first. */
    public Optional<SurfaceMap> map(View view) {
        return maps.stream()
                .filter(map -> map.field().scale().name().equals(view.sliceField()))
                .findFirst()
                .or(() -> maps.stream().findFirst())
                .map(map -> map.on(view.scale(map.field().scale())));
    }

    /**
     * The view of one of several display models that stand side by side, the one in hand last. The others take its scales and
     * thresholds, and not its marks. If they are of different parts, each is named.
     */
    public View among(List<DisplayModel> all, View view) {
        DisplayModel inHand = all.get(all.size() - 1);
        View own = all.stream().allMatch(other -> other.part.equals(part)) ? view : view.withCaption(part.name());
        if (equals(inHand)) {
            return own;
        }
        for (Isovolume core : inHand.layers(Isovolume.class)) {
            own = own.withThreshold(core.kind().name(), view.threshold(core));
        }
        if (!part.bounds().intersects(inHand.part.bounds())) {
            Vector3D shift =
                    part.bounds().getCentroid().subtract(inHand.part.bounds().getCentroid());
            own = own.withCamera(view.camera()
                            .aimedAt(
                                    view.camera().target().add(shift),
                                    view.camera().span()))
                    .withCursor(view.cursor().add(shift));
        }
        return own.withSketches(List.of())
                .withStrokes(List.of())
                .withFocus(null)
                .withHighlighted(Set.of())
                .withMarks(view.marks().stream()
                        .filter(Mark.Probe.class::isInstance)
                        .toList())
                .withScales(inHand.layers(SurfaceField.class).stream()
                        .map(SurfaceField::scale)
                        .toList());
    }

    /** How far the view's scene has moved what a finding lights up in it, or nothing if it lights nothing. */
    public Optional<Vector3D> shiftOf(Finding finding, View view) {
        return sceneModel(view).flatMap(sceneModel -> sceneModel.shiftOf(finding, view));
    }

    public List<Scene> scenes() {
        return layers(Scene.class);
    }

    /** The first scene whose bodies move apart. */
    public Optional<Scene> movingScene() {
        return scenes().stream().filter(Scene::moves).findFirst();
    }

    public <L extends Layer> List<L> layers(Class<L> type) {
        return layersOf(layers, type).toList();
    }

    /** The view's mode, or the shaded part if there is nothing to draw in that mode. A scene is a map. */
    public Mode mode(View view) {
        if (sceneModel(view).isPresent()) {
            return Mode.MAP;
        }
        boolean empty = (view.mode() == Mode.MAP && maps.isEmpty()) || (view.mode() == Mode.VOLUME && cores.isEmpty());
        return empty ? Mode.SHADED : view.mode();
    }

    /** The cores that the view has not hidden. */
    public List<IsovolumeBlocks> cores(View view) {
        return cores.stream()
                .filter(blocks -> view.shows(blocks.core().kind().name()))
                .toList();
    }

    /** The voxel field that the view has on its slices. */
    public Optional<VoxelField> sliceField(View view) {
        List<VoxelField> fields = layers(VoxelField.class);
        return fields.stream()
                .filter(field -> field.scale().name().equals(view.sliceField()))
                .findFirst()
                .or(() -> fields.stream().findFirst());
    }

    private static <L extends Layer> Stream<L> layersOf(List<Layer> layers, Class<L> type) {
        return layers.stream().filter(type::isInstance).map(type::cast);
    }
}
