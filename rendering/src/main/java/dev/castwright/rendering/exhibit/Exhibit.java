package dev.castwright.rendering.exhibit;

import dev.castwright.analysis.result.Core;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.SurfaceField;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a picture is of: a part, and the layers of a result if there is one. Immutable. */
public final class Exhibit {
    private final Part part;
    private final TriangleTree tree;
    private final ShadedMesh skin;
    private final @Nullable Result result;
    private final List<Layer> layers;
    private final @Nullable SurfaceMap map;
    private final List<CoreBlocks> cores;

    private Exhibit(Part part, ShadedMesh skin, @Nullable Result result, Progress progress) {
        this.part = part;
        this.skin = skin;
        this.result = result;
        tree = part.skin(progress.muted());
        layers = result == null ? List.of() : result.layers(progress.between(0, 0.85));
        Progress preparing = progress.stage("Preparing the view", 0.85, 1);
        map = layersOf(layers, SurfaceField.class)
                .findFirst()
                .map(field -> SurfaceMap.of(field, skin, preparing))
                .orElse(null);
        cores = layersOf(layers, Core.class)
                .map(core -> new CoreBlocks(core, preparing.muted()))
                .toList();
    }

    public static Exhibit of(Part part, Progress progress) {
        return new Exhibit(part, ShadedMesh.of(part.mesh()), null, progress);
    }

    /** The same part with a result of it. */
    public Exhibit with(Result newResult, Progress progress) {
        return new Exhibit(part, skin, newResult, progress);
    }

    public Part part() {
        return part;
    }

    public TriangleTree tree() {
        return tree;
    }

    public ShadedMesh skin() {
        return skin;
    }

    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    public Optional<SurfaceMap> map() {
        return Optional.ofNullable(map);
    }

    public <L extends Layer> List<L> layers(Class<L> type) {
        return layersOf(layers, type).toList();
    }

    /** The view's mode, or the shaded part if there is nothing to draw in that mode. */
    public Mode mode(View view) {
        boolean empty = (view.mode() == Mode.MAP && map == null) || (view.mode() == Mode.VOLUME && cores.isEmpty());
        return empty ? Mode.SHADED : view.mode();
    }

    /** The cores that the view has not hidden. */
    public List<CoreBlocks> cores(View view) {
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
