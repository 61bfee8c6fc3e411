package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.scripting.groovy.ScriptSession;
import dev.castwright.study.Study;
import dev.castwright.study.UndoRedo;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Outcome;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.fxmisc.richtext.StyleClassedTextArea;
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
        awaitTranscript("check builtIn: false, only: ['Mine']");
        robot.clickOn("#keep-rules");
        assertThat(folder.resolve("own/rules/untitled.groovy")).hasContent("oops\nrule('Mine') { flag part }");
        robot.clickOn("#tab-settings").doubleClickOn("#alloy-maxWall").write("20\n");
        awaitTranscript("alloy 'A380', maxWall: 20\ncheck rules:");
        settle();
        assertThat(robot.lookup("#caveats").queryLabeled().getText())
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
        robot.push(KeyCode.CONTROL, KeyCode.K).write("place a gate\n");
        robot.type(KeyCode.F7, KeyCode.DOWN, KeyCode.UP);
        for (int press = 0; press < 5; press++) {
            robot.push(KeyCode.SHIFT, KeyCode.RIGHT);
        }
        settle();
        Vector3D under = fx(() -> workbench.view().camera().target());
        robot.type(KeyCode.ENTER);
        awaitTranscript("show part.fill()");
        Vector3D gate = workbench.study().decisions().gates().get(0).centre();
        assertThat(gate.distance(Axis.Z.with(under, gate.getZ()))).isLessThan(0.2);
        assertThat(gate.getZ())
                .as("the top of the plate, which is a thin web from x = 70 to 85")
                .isCloseTo(under.getX() > 70 && under.getX() < 85 ? 1.5 : 4, within(0.05));
        assertThat(under.getX()).isGreaterThan(55);

        for (Runnable leaving : List.<Runnable>of(
                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)),
                () -> requests.accept(new Request.ToQuit()))) {
            Platform.runLater(leaving);
            await(() -> robot.lookup("Go back").tryQuery().isPresent());
            robot.interact(robot.lookup("Go back").queryButton()::fire);
        }
        robot.interact(() -> workbench.start(UndoRedo.UNDO));
        await(() -> workbench.decisions().gates().isEmpty());
        assertThat(stage.isShowing()).isTrue();
        robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(stage.isShowing()).isFalse();
    }

    @Test
    void aRuleStopsRunningOnceItIsRenamedOrItsScriptIsClosed() {
        openPlate();
        robot.clickOn("_Script").clickOn("New rule").clickOn("#run-script");
        await(() -> ownRules().equals(List.of("Short blind holes")));
        StyleClassedTextArea script = robot.lookup("#script").query();
        String example = text("#script");

        robot.interact(() -> script.replaceText(example.replace("Short blind", "Deep")));
        robot.clickOn("#run-script");
        await(() -> ownRules().equals(List.of("Deep holes")));
        robot.interact(() -> script.replaceText(example));
        robot.clickOn("#close-script");

        await(() -> ownRules().isEmpty());
        assertThat(fx(() -> workbench.history().script())).endsWith("forgetRules 'Deep holes'\ncheck()\n");
    }

    private List<String> ownRules() {
        return workbench.studiedPart().flatMap(CheckResult::of).stream()
                .flatMap(checked -> checked.outcomes().stream())
                .filter(Outcome::own)
                .map(Outcome::rule)
                .toList();
    }

    @Test
    void aFileThatChangesOnDiskIsOfferedAndReloadedWithItsGate() {
        openPlate();
        enter("gate at: [0, 20, 2], diameter: 3");
        await(() -> workbench.decisions().gates().size() == 1);

        Saved.write(folder, "faulty plate.stl", Saved.binaryStl(Shapes.box(50, 40, 4)));
        await(() -> robot.lookup("#reload").tryQuery().isPresent());
        settle();
        robot.clickOn("#reload");

        await(() -> workbench.studiedPart().orElseThrow().part().volume() == 8000);
        assertThat(fx(() -> workbench.view().sketches())).hasSize(1);
        assertThat(robot.lookup("#reload").tryQuery()).isEmpty();
    }

    @Test
    void unsavedTextComesBackInTheNextWindow() {
        robot.push(KeyCode.CONTROL, KeyCode.N);
        await(() -> robot.lookup("#script").tryQuery().filter(Node::isFocused).isPresent());
        robot.write("re", 2).type(KeyCode.TAB);
        await(() -> robot.lookup("report 'a.html': Writes the report, after a check unless one is shown")
                .tryQuery()
                .isPresent());
        robot.type(KeyCode.ESCAPE);
        await(() -> !FileNames.inFolder(folder.resolve("own/drafts"), "draft").isEmpty());
        robot.interact(() -> {
            stage.close();
            stage = new Stage();
            MainWindow.show(stage, new Workbench(workbench.folders(), memory.view()), memory);
        });
        assertThat(text("#script")).isEqualTo("re");
    }
}
