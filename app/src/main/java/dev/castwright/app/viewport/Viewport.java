package dev.castwright.app.viewport;

import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.app.workbench.MouseHabit;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Hit;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.cpu.Pick;
import dev.castwright.rendering.fx.CanvasPen;
import dev.castwright.rendering.fx.GpuScene;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.overlay.Legend;
import dev.castwright.rendering.overlay.Overlay;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.View;
import dev.castwright.report.Failures;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.Transition;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Background;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The 3D view. JavaFX draws it where it can; the CPU renderer draws the rest, and all of it where there is no 3D. */
public final class Viewport extends Pane {
    private static final Duration FLIGHT = Duration.millis(450);

    /** In pixels: a place that is pointed at is rounded to this, which keeps its line in the history short. */
    private static final double POINTER_GRAIN = 0.25;

    /** As a share of the part's span: a place that is further from the part is on the die or the feed system. */
    private static final double ON_PART = 0.01;

    private final Workbench workbench;
    private final boolean showsKept;
    private final @Nullable GpuScene gpu = GpuScene.isSupported() ? new GpuScene() : null;
    private final ImageView picture = new ImageView();
    private final Canvas overlay = new Canvas();
    private final LegendBand legend = new LegendBand();
    private final ViewCube cube;
    private final MeasuringTool snapping;
    private final MeasuringTool pointToPoint;
    private final RenderLoop loop;
    private final Flight flight;

    /** The camera on screen, which trails the study's while it flies there. */
    private Camera camera;

    private @Nullable Part part;

    /** Whether the keys are in use, so that the ring at which Enter clicks is drawn. */
    private boolean byKeys;

    private RenderLoop.@Nullable RenderRequest awaited;

    private final class Flight extends Transition {
        Camera from = workbench.view().camera();
        Camera to = from;

        Flight() {
            setCycleDuration(FLIGHT);
        }

        @Override
        protected void interpolate(double share) {
            camera = share == 1 ? to : from.towards(to, share);
            redraw();
        }
    }

    /** A view of the result in hand, or of the one that is kept for comparison. Both have the same camera. */
    public Viewport(Workbench workbench, boolean showsKept, Supplier<MouseHabit> habit) {
        this.workbench = workbench;
        this.showsKept = showsKept;
        camera = workbench.view().camera();
        flight = new Flight();
        cube = new ViewCube(workbench);
        snapping = new MeasuringTool(workbench, this, true);
        pointToPoint = new MeasuringTool(workbench, this, false);
        loop = new RenderLoop(this::show, failure -> {
            workbench.report(Failures.explain(failure));
            workbench.firstPicture().arrive();
        });
        setId(showsKept ? "kept-viewport" : "viewport");
        workbench.placing().sketches().addListener((property, old, now) -> redraw());
        workbench.glimpse().addListener((property, old, now) -> redraw());
        workbench.placing().strokes().addListener((property, old, now) -> redraw());
        cursorProperty()
                .bind(workbench
                        .placing()
                        .clickTool()
                        .map(tool -> tool.isPresent() ? Cursor.CROSSHAIR : Cursor.DEFAULT));
        setMinSize(120, 120);
        setPrefSize(120, 120);
        if (gpu != null) {
            getChildren().add(gpu.node());
        }
        getChildren().addAll(picture, overlay);
        if (!showsKept) {
            getChildren().add(cube);
        }
        cube.layoutXProperty().bind(widthProperty().subtract(ViewCube.SIZE));
        getChildren().forEach(layer -> layer.setManaged(false));
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        layoutBoundsProperty().addListener((property, old, now) -> redraw());
        setFocusTraversable(!showsKept);
        setAccessibleText("3D view");
        focusedProperty().addListener((property, old, now) -> showKeyboardRing(now && isFocusVisible()));
        new Navigation(this, workbench, habit).install();
        workbench.watch(this::follow);
    }

    /** This view under its legend. */
    public VBox withLegend() {
        VBox both = new VBox(legend, this);
        VBox.setVgrow(this, Priority.ALWAYS);
        return both;
    }

    /** The tool that measures between corners, edges and faces, or the one that does between any two points. */
    public Consumer<Vector3D> measuring(boolean snaps) {
        return snaps ? snapping : pointToPoint;
    }

    /** In millimetres: what a place that is pointed at is rounded to. */
    static double grain(Projection projection) {
        return POINTER_GRAIN / projection.pixelsPerMm();
    }

    /** The part's surface at a place that was pointed at, or nothing if the place is on something else. */
    static Optional<Hit> onPart(Part part, Vector3D place, Progress progress) {
        return Optional.ofNullable(
                part.tree(progress).nearest(place, ON_PART * part.mesh().span()));
    }

    boolean showsKept() {
        return showsKept;
    }

    Knobs knobs() {
        return new Knobs(workbench, projection());
    }

    /** Whether the view has come to rest and is drawn at its best. */
    public boolean isSettled() {
        return awaited == null && camera.equals(workbench.view().camera());
    }

    /** Whether JavaFX is drawing the part just now. */
    public boolean isOnGpu() {
        return gpu != null && gpu.node().isVisible();
    }

    public Projection projection() {
        return new Projection(camera, (int) getWidth(), (int) getHeight());
    }

    Camera camera() {
        return camera;
    }

    Optional<Pick> pick(double x, double y) {
        return displayModel()
                .flatMap(displayModel -> Pick.at(displayModel, workbench.view(), projection(), (int) x, (int) y));
    }

    /** The part's surface under a pixel, whatever is drawn inside it. */
    Optional<Vector3D> surfaceAt(double x, double y) {
        View skinOnly =
                workbench.view().mode() == Mode.VOLUME ? workbench.view().withMode(Mode.MAP) : workbench.view();
        return displayModel()
                .flatMap(displayModel -> Pick.at(displayModel, skinOnly, projection(), (int) x, (int) y))
                .map(Pick::point);
    }

    private Optional<DisplayModel> displayModel() {
        return showsKept ? workbench.kept() : workbench.displayModel();
    }

    void showKeyboardRing(boolean keys) {
        if (byKeys != keys) {
            byKeys = keys;
            redraw();
        }
    }

    /** Moves the camera at once, with no flight. */
    void jumpTo(Camera moved) {
        if (part != null) {
            workbench.drag(moved);
        }
    }

    private void follow() {
        View view = workbench.view();
        Part now = workbench.displayModel().map(DisplayModel::part).orElse(null);
        if (workbench.isDragging() || !Objects.equals(now, part)) {
            flight.stop();
            camera = view.camera();
        } else if (!view.camera().equals(flight.to)) {
            flight.from = camera;
            flight.to = view.camera();
            flight.playFromStart();
        }
        flight.to = view.camera();
        part = now;
        paintBackdrop();
        redraw();
    }

    /** A CPU picture has its own. With no GPU, a second one under it would slow every frame. */
    private void paintBackdrop() {
        Theme theme = workbench.view().theme();
        setBackground(
                picture.getImage() != null
                        ? null
                        : Background.fill(new LinearGradient(
                                0,
                                0,
                                0,
                                1,
                                true,
                                CycleMethod.NO_CYCLE,
                                new Stop(0, CanvasPen.colour(theme.background(0))),
                                new Stop(1, CanvasPen.colour(theme.background(1))))));
    }

    private void redraw() {
        Optional<DisplayModel> glimpse = workbench.glimpse().getValue().filter(any -> !showsKept);
        DisplayModel displayModel = glimpse.or(this::displayModel).orElse(null);
        if (displayModel == null) {
            awaited = null;
            picture.setImage(null);
            if (gpu != null) {
                gpu.clear();
            }
        }
        if (displayModel == null || getScene() == null || getWidth() < 1 || getHeight() < 1) {
            return;
        }
        View own = glimpse.map(this::viewOfGlimpse).orElseGet(workbench::view).withCamera(camera);
        List<DisplayModel> all = Stream.concat(workbench.kept().stream(), glimpse.or(workbench::displayModel).stream())
                .toList();
        View view = displayModel.among(all, withPendingMarks(own));
        if (gpu != null && GpuScene.canDraw(displayModel, view)) {
            awaited = null;
            gpu.show(displayModel, view, (int) getWidth(), (int) getHeight());
            present(displayModel, view, null);
        } else {
            double density =
                    getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX();
            awaited = new RenderLoop.RenderRequest(
                    displayModel, view, (int) (density * getWidth()), (int) (density * getHeight()));
            loop.request(awaited);
        }
    }

    private View viewOfGlimpse(DisplayModel glimpse) {
        return workbench
                .view()
                .unpeeled()
                .withFocus(null)
                .withMode(glimpse.layers(Isovolume.class).isEmpty() ? Mode.MAP : Mode.VOLUME);
    }

    /** Adds the protected faces and what is being placed. A gate that is dragged is drawn only where it is held. */
    private View withPendingMarks(View view) {
        List<Sketch> pending = workbench.placing().sketches().get();
        Stream<Sketch> unmoved = view.sketches().stream()
                .filter(gate ->
                        pending.stream().noneMatch(held -> (held.label() + ":").startsWith(gate.label() + ":")));
        return view.withStrokes(workbench.placing().strokes().get())
                .withSketches(Stream.of(unmoved, protectedFaces(), pending.stream())
                        .flatMap(Function.identity())
                        .toList());
    }

    private Stream<Sketch> protectedFaces() {
        return workbench.decisions().design().keptClear().stream()
                .filter(any -> workbench.steps().isAt(DesignStep.GATES)
                        || workbench.steps().isAt(DesignStep.EJECTION))
                .map(point -> Sketch.point("Protected", point, Theme.EDGE));
    }

    private void show(RenderLoop.RenderedFrame frame) {
        if (awaited != null) {
            present(frame.request().displayModel(), frame.request().view(), CanvasPen.image(frame.raster()));
            if (frame.sharp() && frame.request().equals(awaited)) {
                awaited = null;
            }
        }
    }

    /** The overlay is drawn for the very view that is in the picture, so that its marks do not run ahead. */
    private void present(DisplayModel displayModel, View view, @Nullable WritableImage image) {
        if (gpu != null) {
            gpu.node().setVisible(image == null);
        }
        picture.setImage(image);
        paintBackdrop();
        picture.setFitWidth(getWidth());
        picture.setFitHeight(getHeight());
        workbench.firstPicture().arrive();
        overlay.setWidth(getWidth());
        overlay.setHeight(getHeight());
        CanvasPen pen = new CanvasPen(overlay);
        Overlay.draw(pen, displayModel, view, (int) getWidth(), (int) getHeight());
        legend.show(Legend.of(displayModel, view), getWidth());
        if (!showsKept) {
            Projection drawn = new Projection(view.camera(), (int) getWidth(), (int) getHeight());
            cube.turnAs(drawn);
            new Knobs(workbench, drawn).draw(pen);
        }
        if (byKeys) {
            pen.ring(getWidth() / 2, getHeight() / 2, 7, view.theme().panel(), 4);
            pen.ring(getWidth() / 2, getHeight() / 2, 7, Theme.ACCENT, 2);
        }
    }
}
