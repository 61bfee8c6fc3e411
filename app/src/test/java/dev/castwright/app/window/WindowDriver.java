package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.die.ShowsPull;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.app.viewport.Viewport;
import dev.castwright.app.workbench.Folders;
import dev.castwright.app.workbench.RememberedSettings;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.io.Choices;
import dev.castwright.rendering.fx.GpuScene;
import dev.castwright.study.Open;
import dev.castwright.study.StepStatus;
import dev.castwright.study.StudiedPart;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.prefs.Preferences;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window for each test, and drives it with the pointer and the keys. */
@Tag("window")
abstract class WindowDriver {
    static final boolean EXPECT_3D = Boolean.getBoolean("castwright.expect3d");

    final FxRobot robot = new FxRobot();
    Workbench workbench;
    RememberedSettings memory;
    Path folder;
    Path plate;
    Stage stage;
    Consumer<Request> requests;

    @BeforeEach
    void showWindow(@TempDir Path temporary) throws Exception {
        folder = temporary;
        plate = Saved.write(folder, "faulty plate.stl", Saved.binaryStl(Shapes.faultyPlate()));
        Preferences store = Preferences.userRoot().node("dev/castwright/test");
        store.clear();
        memory = new RememberedSettings(store);
        memory.opened(Open.of(plate));
        FxToolkit.registerPrimaryStage();
        robot.interact(() -> {
            Platform.setImplicitExit(false);
            workbench = new Workbench(new Folders(Folders.usual().examples(), folder.resolve("own")), memory.view());
            stage = new Stage();
            requests = MainWindow.show(stage, workbench, memory);
            stage.requestFocus();
            if (unfoldsConsole()) {
                ((ToggleButton) stage.getScene().lookup("#fold-console")).fire();
            }
        });
        assertThat(fx(GpuScene::isSupported)).as("3D support").isEqualTo(EXPECT_3D);
    }

    /** Most tests read the transcript. */
    boolean unfoldsConsole() {
        return true;
    }

    /** In seconds: how long it waits for anything. */
    int patience() {
        return 60;
    }

    @AfterEach
    void closeWindow() {
        robot.release(new MouseButton[0]);
        robot.interact(() -> {
            workbench.jobs().cancel();
            stage.close();
        });
    }

    /** Makes the window as large as a screen of 1366 by 768 leaves it, under the title bar and over the task bar of Windows. */
    void shrinkToLaptop() {
        robot.interact(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(1366);
            stage.setHeight(697);
        });
        await(() -> stage.getScene().getWidth() <= 1366 && stage.getScene().getHeight() <= 697);
    }

    /** The tip of the pull's arrow. */
    Vector3D pullKnob() {
        return fx(() -> workbench.displayModel().orElseThrow().scenes().get(0).strokes().stream()
                .filter(stroke -> stroke.label().equals(ShowsPull.ARROW))
                .findFirst()
                .orElseThrow()
                .segments()
                .get(0)
                .to());
    }

    /** Opens the plate from the welcome page's recent files. */
    void openPlate() {
        robot.clickOn("faulty plate.stl");
        await(() -> workbench.studiedPart().flatMap(StudiedPart::result).isPresent());
        settle();
    }

    /** Opens a block of 70 by 50 by 30 with a pocket that opens towards x, and analyses nothing. */
    void openPocketedBlock() {
        Path block = Saved.write(folder, "block.stl", Saved.binaryStl(Shapes.pocketedBlock()));
        robot.interact(() -> workbench.start(Open.of(block)));
        await(() -> workbench.studiedPart().isPresent());
        settle();
    }

    void goTo(DesignStep step) {
        robot.clickOn("#step-" + Choices.name(step));
        await(() -> workbench.steps().isAt(step));
        settle();
    }

    StepStatus status(DesignStep step) {
        return fx(() -> workbench.steps().all().stream()
                .filter(each -> each.step() == step)
                .findFirst()
                .orElseThrow());
    }

    void settle() {
        await(() -> !workbench.jobs().busy().get() && viewport().isSettled());
        WaitForAsyncUtils.waitForFxEvents();
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(patience(), TimeUnit.SECONDS, () -> fx(condition));
        } catch (TimeoutException never) {
            throw new AssertionError(
                    "The window did not get there. " + workbench.problem().get() + " "
                            + workbench.readout().get() + "\n"
                            + fx(() -> workbench.history().script()),
                    never);
        }
    }

    void awaitTranscript(String wanted) {
        await(() -> robot.lookup("#transcript")
                .queryAs(StyleClassedTextArea.class)
                .getText()
                .contains(wanted));
    }

    String text(String area) {
        return fx(() -> robot.lookup(area).queryAs(StyleClassedTextArea.class).getText());
    }

    void enter(String code) {
        robot.clickOn("#prompt").write(code, 2).type(KeyCode.ENTER);
    }

    Viewport viewport() {
        return (Viewport) stage.getScene().lookup("#viewport");
    }

    /** Where a point of the part is on the screen. */
    Point2D onScreen(Vector3D point) {
        return fx(() -> {
            Vector3D pixel = viewport().projection().toScreen(point);
            return viewport().localToScreen(pixel.getX(), pixel.getY());
        });
    }

    /** A place in a node, by shares of its width and height. */
    Point2D in(String node, double across, double down) {
        Bounds bounds = robot.bounds(robot.lookup(node).<Node>query()).query();
        return new Point2D(bounds.getMinX() + across * bounds.getWidth(), bounds.getMinY() + down * bounds.getHeight());
    }

    /** The colour that is drawn at a place on the screen. */
    Color colourAt(Point2D place) {
        return fx(() -> {
            Point2D pixel = stage.getScene().getRoot().screenToLocal(place);
            return stage.getScene().snapshot(null).getPixelReader().getColor((int) pixel.getX(), (int) pixel.getY());
        });
    }

    static boolean isRed(Color colour) {
        return colour.getSaturation() > 0.4 && (colour.getHue() < 20 || colour.getHue() > 340);
    }

    static <T> T fx(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }
}
