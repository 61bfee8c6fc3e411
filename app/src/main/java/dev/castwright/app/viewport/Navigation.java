package dev.castwright.app.viewport;

import dev.castwright.app.workbench.MouseHabit;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.rendering.cpu.Pick;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import dev.castwright.study.HighlightAt;
import dev.castwright.study.ViewCommand;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Turns the mouse and the keys into camera moves and clicks, as the Help menu lists them. */
final class Navigation {
    private static final double DEGREES_PER_PIXEL = 0.4;
    private static final double ZOOM_PER_PIXEL = 0.004;

    /** One press of a key turns by an angle, pans by a share of the view, or zooms by a factor. */
    private static final double KEY_DEGREES = 10;

    private static final double KEY_SHIFT = 0.02;
    private static final double KEY_ZOOM = 1.25;

    /** One press moves the section by this share of the view. */
    private static final double KEY_SECTION = 0.01;

    /** The view's span stays between these multiples of the part's size. */
    private static final double CLOSEST = 0.002;

    private static final double FARTHEST = 20;

    private final Viewport viewport;
    private final Workbench workbench;
    private Point2D pressed = Point2D.ZERO;
    private Camera cameraAtPress;
    private Vector3D pivot = Vector3D.ZERO;
    private Optional<Handle> held = Optional.empty();
    private final Supplier<MouseHabit> habit;
    private @Nullable ContextMenu menu;

    /** Whether Esc has ended the drag that is still going on. */
    private boolean abandoned;

    Navigation(Viewport viewport, Workbench workbench, Supplier<MouseHabit> habit) {
        this.habit = habit;
        this.viewport = viewport;
        this.workbench = workbench;
        cameraAtPress = viewport.camera();
    }

    void install() {
        viewport.setOnMousePressed(this::press);
        viewport.setOnMouseDragged(
                event -> held.ifPresentOrElse(handle -> handle.moveTo(event.getX(), event.getY()), () -> drag(event)));
        viewport.setOnMouseReleased(event -> letGo(event.getX(), event.getY(), !event.isStillSincePress()));
        viewport.setOnScroll(event -> zoom(
                Math.exp(-ZOOM_PER_PIXEL * habit.get().wheelSense() * event.getDeltaY()), event.getX(), event.getY()));
        viewport.setOnZoom(event -> zoom(1 / event.getZoomFactor(), event.getX(), event.getY()));
        viewport.setOnMouseClicked(this::clicked);
        viewport.setOnKeyPressed(this::key);
        viewport.setOnMouseMoved(event -> read(event.getX(), event.getY()));
        viewport.setOnMouseExited(event -> workbench.readout().set(""));
    }

    /** The part turns about the point that was grabbed, or about its middle. A knob, or a piece of a designed die, is picked up instead. */
    private void press(MouseEvent event) {
        viewport.requestFocus();
        viewport.showKeyboardRing(false);
        pressed = new Point2D(event.getX(), event.getY());
        cameraAtPress = viewport.camera();
        Optional<Pick> pick = viewport.pick(event.getX(), event.getY());
        abandoned = false;
        closeMenu();
        if (workbench.placing().clickTool().get().isEmpty()) {
            workbench.placing().sketches().set(List.of());
        }
        boolean mayGrab = event.isPrimaryButtonDown()
                && !event.isMiddleButtonDown()
                && !event.isShiftDown()
                && workbench.placing().clickTool().get().isEmpty()
                && !viewport.showsKept();
        held.ifPresent(Handle::abandon);
        held = mayGrab
                ? viewport.knobs()
                        .grab(event.getX(), event.getY())
                        .or(() -> pick.flatMap(grabbed -> PieceDrag.of(workbench, grabbed, viewport.projection())))
                : Optional.empty();
        pivot = pick.map(Pick::point)
                .or(() -> workbench
                        .displayModel()
                        .map(displayModel -> displayModel.part().bounds().getCentroid()))
                .orElse(Vector3D.ZERO);
    }

    /** A knob swallows a click unless a tool awaits one. A double click on that of the section flips it. */
    private void clicked(MouseEvent event) {
        double x = event.getX();
        double y = event.getY();
        if (event.isStillSincePress() && event.getButton() == MouseButton.SECONDARY) {
            offerMenu(x, y);
        } else if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
            if (viewport.knobs().advice(x, y).isEmpty()
                    || workbench.placing().clickTool().get().isPresent()) {
                click(x, y);
            } else if (event.getClickCount() == 2 && viewport.knobs().grab(x, y).orElseThrow() instanceof SectionDrag) {
                workbench.adjust(ViewCommand.flipped(workbench.view()));
            }
        }
    }

    private void letGo(double x, double y, boolean moved) {
        held.ifPresent(moved ? handle -> handle.drop(x, y) : Handle::abandon);
        abandoned = held.isPresent();
        held = Optional.empty();
    }

    private void offerMenu(double x, double y) {
        closeMenu();
        if (workbench.studiedPart().isPresent()) {
            Point2D onScreen = viewport.localToScreen(x, y);
            menu = new PartMenu(workbench, viewport, x, y);
            menu.show(viewport, onScreen.getX(), onScreen.getY());
        }
    }

    private void closeMenu() {
        if (menu != null) {
            menu.hide();
            menu = null;
        }
    }

    private void stepSection(int steps) {
        View view = workbench.view();
        double step = KEY_SECTION * view.camera().span();
        view.section()
                .ifPresent(axis -> workbench.adjust(
                        ViewCommand.slice(view.cursor().add(steps * step, axis.direction()), step / 10)));
    }

    private void drag(MouseEvent event) {
        if (abandoned) {
            return;
        }
        double right = event.getX() - pressed.getX();
        double down = event.getY() - pressed.getY();
        Camera from = cameraAtPress;
        if (habit.get().orbits(event)) {
            Camera turned = from.turnedTo(
                    from.azimuth() - DEGREES_PER_PIXEL * right, from.elevation() + DEGREES_PER_PIXEL * down);
            Vector3D offset = pivot.vectorTo(from.target());
            viewport.jumpTo(turned.aimedAt(
                    pivot.add(offset.dot(from.right()), turned.right()).add(offset.dot(from.up()), turned.up()),
                    from.span()));
        } else {
            double scale = 1 / viewport.projection().pixelsPerMm();
            viewport.jumpTo(from.aimedAt(
                    from.target().subtract(right * scale, from.right()).add(down * scale, from.up()), from.span()));
        }
    }

    /** The point under the pointer stays where it is. */
    private void zoom(double factor, double x, double y) {
        workbench.displayModel().ifPresent(displayModel -> {
            Camera from = viewport.camera();
            double size = displayModel.part().mesh().span();
            double span = Math.max(CLOSEST * size, Math.min(FARTHEST * size, from.span() * factor));
            viewport.jumpTo(
                    from.aimedAt(viewport.projection().toPart(x, y, 0).lerp(from.target(), span / from.span()), span));
        });
    }

    /** A click takes the slices to the point, and in the shaded view picks the face there. */
    private void click(double x, double y) {
        Optional<Pick> pick = viewport.pick(x, y);
        double grain = Viewport.grain(viewport.projection());
        Optional<Consumer<Vector3D>> tool = workbench.placing().clickTool().get();
        if (tool.isPresent()) {
            viewport.surfaceAt(x, y).ifPresent(point -> tool.get().accept(ViewCommand.round(point, grain)));
            return;
        }
        if (workbench
                .displayModel()
                .filter(displayModel -> displayModel.mode(workbench.view()) == Mode.SHADED)
                .isPresent()) {
            highlight(pick, grain);
        }
        pick.ifPresent(picked -> workbench.adjust(ViewCommand.slice(picked.point(), grain)));
    }

    private void read(double x, double y) {
        workbench
                .readout()
                .set(viewport.knobs()
                        .advice(x, y)
                        .or(() -> viewport.pick(x, y).map(Pick::describe))
                        .orElse(""));
    }

    /** The middle of the view stands for the pointer. */
    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        double x = viewport.getWidth() / 2;
        double y = viewport.getHeight() / 2;
        switch (event.getCode()) {
            case LEFT -> step(-1, 0, event.isShiftDown());
            case RIGHT -> step(1, 0, event.isShiftDown());
            case UP -> step(0, 1, event.isShiftDown());
            case DOWN -> step(0, -1, event.isShiftDown());
            case PLUS, ADD, EQUALS, PAGE_UP -> zoom(1 / KEY_ZOOM, x, y);
            case MINUS, SUBTRACT, PAGE_DOWN -> zoom(KEY_ZOOM, x, y);
            case ENTER, SPACE -> click(x, y);
            case OPEN_BRACKET, COMMA -> stepSection(-1);
            case CLOSE_BRACKET, PERIOD -> stepSection(1);
            case CONTEXT_MENU, M -> offerMenu(x, y);
            case ESCAPE -> {
                letGo(x, y, false);
                return;
            }
            default -> {
                return;
            }
        }
        viewport.showKeyboardRing(true);
        read(x, y);
        event.consume();
    }

    private void step(int right, int up, boolean pans) {
        Camera from = viewport.camera();
        double shift = KEY_SHIFT * from.span();
        viewport.jumpTo(
                pans
                        ? from.aimedAt(
                                from.target().add(right * shift, from.right()).add(up * shift, from.up()), from.span())
                        : from.turnedTo(from.azimuth() + right * KEY_DEGREES, from.elevation() + up * KEY_DEGREES));
    }

    /** A mesh's faces are recovered in the background the first time that one is asked for. */
    private void highlight(Optional<Pick> pick, double grain) {
        if (pick.isPresent() && pick.get().face() > 0) {
            workbench.adjust(ViewCommand.highlight(List.of(pick.get().face())));
        } else if (pick.isPresent()
                && workbench.study().studiedPart().part().facesIfKnown().isEmpty()) {
            workbench.start(HighlightAt.of(pick.get().point(), grain));
        } else if (!workbench.view().highlighted().isEmpty()) {
            workbench.adjust(ViewCommand.highlight(List.of()));
        }
    }
}
