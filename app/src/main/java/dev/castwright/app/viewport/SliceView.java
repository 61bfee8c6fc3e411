package dev.castwright.app.viewport;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.cpu.Pick;
import dev.castwright.rendering.fx.CanvasPen;
import dev.castwright.rendering.slice.Slice;
import dev.castwright.rendering.view.View;
import dev.castwright.study.ViewCommand;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** One slice through the cursor. Click or drag to move the cursor in it, and scroll or slide to move through it. */
final class SliceView extends VBox {
    private static final double INSET = 6;

    private final Workbench workbench;
    private final Axis axis;
    private final Canvas canvas = new Canvas();
    private final Label position = new Label();
    private final Slider slider = new Slider();
    private @Nullable Slice slice;
    private Theme theme = Theme.LIGHT;
    private @Nullable WritableImage image;
    private Vector3D cursor = Vector3D.ZERO;
    private boolean following;

    SliceView(Workbench workbench, Axis axis) {
        this.workbench = workbench;
        this.axis = axis;
        Label name = new Label(axis.name());
        name.getStyleClass().add("axis-badge");
        name.setBackground(
                new Background(new BackgroundFill(CanvasPen.colour(Theme.of(axis)), new CornerRadii(9), null)));
        position.getStyleClass().add("slice-position");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setId("slice-slider-" + Choices.name(axis));
        slider.setBlockIncrement(1);
        slider.setMinWidth(20);
        slider.setAccessibleText(axis + " slice");
        slider.valueProperty().addListener((property, old, now) -> slideTo((int) Math.round(now.doubleValue())));
        HBox header = new HBox(8, name, slider, position);
        header.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(slider, Priority.ALWAYS);

        Pane frame = new Pane(canvas);
        frame.setId("slice-" + Choices.name(axis));
        frame.getStyleClass().add("slice-frame");
        frame.setMinHeight(40);
        canvas.setManaged(false);
        canvas.widthProperty().bind(frame.widthProperty());
        canvas.heightProperty().bind(frame.heightProperty());
        frame.layoutBoundsProperty().addListener((property, old, now) -> Platform.runLater(this::draw));
        frame.setOnMousePressed(this::moveCursor);
        frame.setOnMouseDragged(this::moveCursor);
        frame.setOnMouseMoved(event -> pointAt(event).ifPresent(this::read));
        frame.setOnMouseExited(event -> workbench.readout().set(""));
        frame.setOnScroll(event -> slider.setValue(slider.getValue() + Math.signum(event.getDeltaY())));
        setSpacing(4);
        getChildren().addAll(header, frame);
        setVgrow(frame, Priority.ALWAYS);
        workbench.watch(this::follow);
    }

    private void follow() {
        View view = workbench.view();
        Slice now = workbench
                .displayModel()
                .flatMap(displayModel -> displayModel
                        .sliceField(view)
                        .map(field -> Slice.through(field, displayModel.part().bounds(), axis, view.cursor())))
                .orElse(null);
        boolean isNew = !Objects.equals(now, slice) || theme != view.theme();
        if (isNew) {
            slice = now;
            theme = view.theme();
            image = now == null ? null : CanvasPen.image(now.draw(theme));
        }
        setDisable(now == null);
        position.setText(
                now == null
                        ? ""
                        : view.lengths().coordinate(axis.of(now.pointAt(0, 0))) + " "
                                + view.lengths().unit("mm"));
        if (now != null) {
            following = true;
            slider.setMax(now.grid().count(axis) - 1);
            slider.setValue(now.layer());
            following = false;
        }
        if (isNew || !cursor.equals(view.cursor())) {
            cursor = view.cursor();
            draw();
        }
    }

    private void draw() {
        CanvasPen pen = new CanvasPen(canvas);
        if (slice == null) {
            return;
        }
        double scale = scale(slice);
        Point2D corner = corner(slice);
        double width = scale * slice.width();
        double height = scale * slice.height();
        canvas.getGraphicsContext2D().setImageSmoothing(scale < 1.5);
        canvas.getGraphicsContext2D().drawImage(image, corner.getX(), corner.getY(), width, height);
        double x = corner.getX() + scale * slice.xOf(workbench.view().cursor());
        double y = corner.getY() + scale * slice.yOf(workbench.view().cursor());
        double gap = 5;
        pen.line(x, 1, x, y - gap, Theme.of(slice.across()), 0.8);
        pen.line(x, y + gap, x, canvas.getHeight() - 1, Theme.of(slice.across()), 0.8);
        pen.line(1, y, x - gap, y, Theme.of(slice.up()), 0.8);
        pen.line(x + gap, y, canvas.getWidth() - 1, y, Theme.of(slice.up()), 0.8);
    }

    private void slideTo(int layer) {
        if (!following && slice != null && layer != slice.layer()) {
            Vector3D inLayer = new Slice(slice.field(), slice.grid(), axis, layer).pointAt(0, 0);
            moveCursorTo(axis.with(workbench.view().cursor(), axis.of(inLayer)), slice);
        }
    }

    private void moveCursor(MouseEvent event) {
        Slice shown = slice;
        if (shown != null) {
            pointAt(event).ifPresent(point -> {
                moveCursorTo(point, shown);
                read(point);
            });
        }
    }

    private void moveCursorTo(Vector3D point, Slice shown) {
        workbench.adjust(ViewCommand.slice(point, shown.grid().voxel() / 10));
    }

    private void read(Vector3D point) {
        String values = workbench.layers(VoxelField.class).stream()
                .map(field -> field.describe(point))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        workbench.readout().set(new Pick(point, values).describe());
    }

    private Optional<Vector3D> pointAt(MouseEvent event) {
        return Optional.ofNullable(slice).map(shown -> {
            Point2D pixel = new Point2D(event.getX(), event.getY())
                    .subtract(corner(shown))
                    .multiply(1 / scale(shown));
            return shown.pointAt((int) pixel.getX(), (int) pixel.getY());
        });
    }

    private double scale(Slice shown) {
        return Math.min(
                (canvas.getWidth() - 2 * INSET) / shown.width(), (canvas.getHeight() - 2 * INSET) / shown.height());
    }

    private Point2D corner(Slice shown) {
        return new Point2D(
                        canvas.getWidth() - scale(shown) * shown.width(),
                        canvas.getHeight() - scale(shown) * shown.height())
                .multiply(0.5);
    }
}
