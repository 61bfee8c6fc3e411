package dev.castwright.rendering.view;

import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.part.Part;
import dev.castwright.rendering.colour.Theme;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Everything about a picture except what it is of. Immutable. */
public final class View {
    /** What can be hidden besides the cores, which go by the names of their kinds. */
    public static final String SKIN = "skin";

    public static final String EDGES = "edges";
    public static final String SHEETS = "sheets";

    private Mode mode = Mode.SHADED;
    private Theme theme = Theme.LIGHT;
    private Camera camera = new Camera(Vector3D.ZERO, 0, 0, 1);
    private Vector3D cursor = Vector3D.ZERO;
    private @Nullable Axis section;
    private RemovedSide removedSide = RemovedSide.NEAR;
    private @Nullable DesignStep step;
    private List<Mark> marks = List.of();
    private @Nullable Finding focus;
    private String sliceField = "";
    private Map<String, Double> thresholds = Map.of();
    private Set<String> hidden = Set.of();
    private Set<Integer> hiddenSolids = Set.of();
    private Set<Integer> highlighted = Set.of();
    private List<Sketch> sketches = List.of();
    private List<Stroke> strokes = List.of();
    private String scene = "";
    private double opening = 1;
    private Lengths lengths = Lengths.MM;
    private Map<String, Scale> scales = Map.of();
    private String caption = "";

    /** The view of nothing yet. */
    public View() {}

    /** The view in which a part is first shown. Only this one's theme and unit carry over. */
    public View afresh(Part part) {
        return new View()
                .withTheme(theme)
                .withLengths(lengths)
                .withCamera(Viewpoint.ISO.of(part.mesh()))
                .withCursor(part.bounds().getCentroid());
    }

    public Mode mode() {
        return mode;
    }

    public Theme theme() {
        return theme;
    }

    public Camera camera() {
        return camera;
    }

    /** The point through which the slices and the section plane pass. */
    public Vector3D cursor() {
        return cursor;
    }

    /** The axis across which the part is cut open. */
    public Optional<Axis> section() {
        return Optional.ofNullable(section);
    }

    public RemovedSide removedSide() {
        return removedSide;
    }

    /** The step of the work that is shown, unless the result belongs to none. */
    public Optional<DesignStep> step() {
        return Optional.ofNullable(step);
    }

    public List<Mark> marks() {
        return marks;
    }

    /** The finding that is marked. */
    public Optional<Finding> focus() {
        return Optional.ofNullable(focus);
    }

    /** The name of the voxel field on the slices, or empty for the result's first. */
    public String sliceField() {
        return sliceField;
    }

    public double threshold(Isovolume core) {
        return thresholds.getOrDefault(core.kind().name(), core.limit());
    }

    public boolean shows(String name) {
        return !hidden.contains(name);
    }

    /** The numbers of the solids that the shaded view leaves out. */
    public Set<Integer> hiddenSolids() {
        return hiddenSolids;
    }

    /** The numbers of the faces that the shaded view lights up. */
    public Set<Integer> highlighted() {
        return highlighted;
    }

    /** What the user has placed on the part. With none, the result's own outlines are drawn. */
    public List<Sketch> sketches() {
        return sketches;
    }

    /** The lines that the user is drawing on the part. */
    public List<Stroke> strokes() {
        return strokes;
    }

    /** The name of the result's scene that is shown, or empty for its first. */
    public String scene() {
        return scene;
    }

    /** How far a scene's bodies have moved apart, from 0 to 1. */
    public double opening() {
        return opening;
    }

    /** The unit in which lengths are shown. */
    public Lengths lengths() {
        return lengths;
    }

    /** The thresholds that have been moved from their limits, by the names of their kinds. */
    public Map<String, Double> thresholds() {
        return thresholds;
    }

    public Set<String> hidden() {
        return hidden;
    }

    /** The scale on which a field is coloured: its own, unless it is compared with another of its name. */
    public Scale scale(Scale own) {
        return scales.getOrDefault(own.name(), own);
    }

    /** What is written over the picture, or empty. */
    public String caption() {
        return caption;
    }

    public View withLengths(Lengths value) {
        return edit(view -> view.lengths = value);
    }

    public View withCaption(String text) {
        return edit(view -> view.caption = text);
    }

    public View withScales(List<Scale> shared) {
        return edit(view ->
                view.scales = shared.stream().collect(Collectors.toUnmodifiableMap(Scale::name, scale -> scale)));
    }

    public View withStrokes(List<Stroke> drawn) {
        return edit(view -> view.strokes = List.copyOf(drawn));
    }

    public View withScene(String name) {
        return edit(view -> view.scene = name);
    }

    public View withOpening(double share) {
        return edit(view -> view.opening = share);
    }

    public View withSketches(List<Sketch> placed) {
        return edit(view -> view.sketches = List.copyOf(placed));
    }

    public View withHiddenSolids(Set<Integer> numbers) {
        return edit(view -> view.hiddenSolids = Set.copyOf(numbers));
    }

    public View withHighlighted(Set<Integer> numbers) {
        return edit(view -> view.highlighted = Set.copyOf(numbers));
    }

    public View withMode(Mode value) {
        return edit(view -> view.mode = value);
    }

    public View withTheme(Theme value) {
        return edit(view -> view.theme = value);
    }

    public View withCamera(Camera value) {
        return edit(view -> view.camera = value);
    }

    public View withCursor(Vector3D value) {
        return edit(view -> view.cursor = value);
    }

    /** It takes away the half towards the eye. */
    public View withSection(@Nullable Axis value) {
        return withSection(value, RemovedSide.NEAR);
    }

    public View withSection(@Nullable Axis value, RemovedSide side) {
        return edit(view -> {
            view.section = value;
            view.removedSide = side;
        });
    }

    public View withStep(@Nullable DesignStep value) {
        return edit(view -> view.step = value);
    }

    public View withMarks(List<Mark> pinned) {
        return edit(view -> view.marks = List.copyOf(pinned));
    }

    public View withFocus(@Nullable Finding value) {
        return edit(view -> view.focus = value);
    }

    public View withSliceField(String value) {
        return edit(view -> view.sliceField = value);
    }

    public View withThreshold(String kind, double value) {
        Map<String, Double> changed = new HashMap<>(thresholds);
        changed.put(kind, value);
        return edit(view -> view.thresholds = Map.copyOf(changed));
    }

    /** The view with every core back at its limit. */
    public View unpeeled() {
        return edit(view -> view.thresholds = Map.of());
    }

    public View withShown(String name, boolean shown) {
        Set<String> changed = new HashSet<>(hidden);
        if (shown) {
            changed.remove(name);
        } else {
            changed.add(name);
        }
        return edit(view -> view.hidden = Set.copyOf(changed));
    }

    private View edit(Consumer<View> change) {
        View copy = new View();
        copy.mode = mode;
        copy.theme = theme;
        copy.camera = camera;
        copy.cursor = cursor;
        copy.section = section;
        copy.removedSide = removedSide;
        copy.step = step;
        copy.marks = marks;
        copy.focus = focus;
        copy.sliceField = sliceField;
        copy.thresholds = thresholds;
        copy.hidden = hidden;
        copy.sketches = sketches;
        copy.strokes = strokes;
        copy.scene = scene;
        copy.opening = opening;
        copy.lengths = lengths;
        copy.scales = scales;
        copy.caption = caption;
        copy.hiddenSolids = hiddenSolids;
        copy.highlighted = highlighted;
        change.accept(copy);
        return copy;
    }
}
