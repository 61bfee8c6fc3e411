package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.app.workbench.Folders;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.scripting.groovy.ScriptSession;
import dev.castwright.scripting.study.Step;
import dev.castwright.scripting.study.Study;
import java.io.PrintWriter;
import java.io.Writer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class WorkdayWindowTest extends WindowDriver {
    @Test
    void aKeptRuleRunsInTheCheckAndTheHistoryReplaysToTheSameFindings() {
        openPlate();
        robot.push(KeyCode.CONTROL, KeyCode.N);
        await(() -> robot.lookup("#script").tryQuery().filter(Node::isFocused).isPresent());
        robot.write("oops\nrule('Mine') { flag part }", 2)
                .push(KeyCode.SHIFT, KeyCode.HOME)
                .push(KeyCode.CONTROL, KeyCode.ENTER);
        awaitTranscript("check()");
        robot.clickOn("#keep-rules");
        assertThat(folder.resolve("own/rules/untitled.groovy")).hasContent("oops\nrule('Mine') { flag part }");
        robot.clickOn("Alloy").doubleClickOn("#alloy-maxWall").write("20\n");
        awaitTranscript("alloy 'A380', maxWall: 20\ncheck rules:");
        settle();
        assertThat(robot.lookup(".warning-banner .label").queryLabeled().getText())
                .contains("untitled.groovy, line 1: 'oops' is not defined");

        Study replayed = Study.unwatched();
        ScriptSession.of(replayed, new PrintWriter(Writer.nullWriter()), warning -> {})
                .run(fx(() -> workbench.history().script()), folder, Progress.silent());
        assertThat(replayed.shownResult().findings())
                .isEqualTo(workbench.study().shownResult().findings())
                .map(finding -> finding.kind().name() + " " + finding.title())
                .contains("error Mine", "warning Heavy sections");
    }

    @Test
    void theKeysAloneTurnTheViewAndPlaceAGateAndClosingThenAsks() {
        openPlate();
        robot.push(KeyCode.CONTROL, KeyCode.DIGIT5);
        settle();
        robot.interact(() -> robot.lookup(".tab-pane").query().requestFocus());
        robot.type(KeyCode.RIGHT, KeyCode.TAB, KeyCode.SPACE, KeyCode.F7, KeyCode.DOWN, KeyCode.UP);
        for (int press = 0; press < 5; press++) {
            robot.push(KeyCode.SHIFT, KeyCode.RIGHT);
        }
        settle();
        Vector3D under = fx(() -> workbench.view().camera().target());
        robot.type(KeyCode.ENTER);
        awaitTranscript("show part.fill()");
        Vector3D gate = workbench.study().decisions().gates().get(0).centre();
        assertThat(gate.distance(Axis.Z.with(under, gate.getZ()))).isLessThan(0.2);
        assertThat(Math.round(10 * gate.getZ())).as("on the plate or its web").isIn(40L, 15L);
        assertThat(under.getX()).isGreaterThan(55);

        Platform.runLater(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        await(() -> robot.lookup("Go back").tryQuery().isPresent());
        robot.interact(robot.lookup("Go back").queryButton()::fire);
        robot.interact(() -> workbench.start(Step.UNDO));
        await(() -> workbench.decisions().gates().isEmpty());
        assertThat(stage.isShowing()).isTrue();
        robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(stage.isShowing()).isFalse();
    }

    @Test
    void unsavedTextComesBackInTheNextWindow() {
        robot.push(KeyCode.CONTROL, KeyCode.N);
        await(() -> robot.lookup("#script").tryQuery().filter(Node::isFocused).isPresent());
        robot.write("re", 2).type(KeyCode.TAB);
        await(() ->
                robot.lookup("report 'part.html': writes the report").tryQuery().isPresent());
        robot.type(KeyCode.ESCAPE);
        await(() -> !Folders.files(folder.resolve("own/drafts"), "draft").isEmpty());
        robot.interact(() -> {
            stage.close();
            stage = new Stage();
            MainWindow.show(stage, new Workbench(workbench.folders(), memory.view()), memory);
        });
        assertThat(text("#script")).isEqualTo("re");
    }
}
