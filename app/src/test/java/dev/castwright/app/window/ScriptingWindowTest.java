package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.option.Option;
import dev.castwright.scripting.reference.ApiReference;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Outcome;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ScriptingWindowTest extends WindowDriver {
    @Test
    void aNewRuleRunsAloneAndSaysWhatItExamined() {
        openPlate();
        enter("rule('Mine') { part.faces().take(2).each { flag it, value: 1, atLeast: 2 } }");
        awaitTranscript("faces, with the value 1. Flagged 2 places.");
        assertThat(workbench
                        .studiedPart()
                        .flatMap(CheckResult::of)
                        .orElseThrow()
                        .outcomes())
                .extracting(Outcome::rule)
                .containsExactly("Mine");
    }

    @Test
    void aRowOfASweepIsShownAndAdopted() {
        openPlate();
        enter("sweep 'thickness', resolution: [30, 47]");
        await(() -> robot.lookup("#adopt-trial").tryQuery().isPresent());
        settle();
        robot.clickOn(robot.from(robot.lookup("#exhibit-table").queryTableView())
                .lookup("47")
                .<Node>query());
        await(() -> workbench.study().shownResult().title().endsWith("trial 2"));
        settle();
        robot.clickOn("#adopt-trial");
        await(() -> workbench
                .decisions()
                .options("thickness")
                .number(Option.RESOLUTION)
                .equals(Optional.of(47.0)));
    }

    @Test
    void theCompletionsLeaveTheLineInSight() {
        openPlate();
        robot.clickOn("#prompt").write("part.ribs().each { it.").type(KeyCode.TAB);
        await(() -> robot.lookup("#completions").tryQuery().isPresent());
        Node list = robot.lookup("#completions").query();
        assertThat(fx(() -> list.localToScreen(list.getLayoutBounds()).getMaxY()))
                .isLessThan(in("#prompt", 0, 0.3).getY());
        robot.type(KeyCode.ESCAPE);
    }

    @Test
    void aPickedFaceIsInsertedByAPointOnIt() {
        openPlate();
        enter("highlight 3");
        await(() -> !workbench.view().highlighted().isEmpty());
        settle();
        robot.clickOn("#prompt")
                .write("'It is ' + ")
                .push(KeyCode.SHORTCUT, KeyCode.I)
                .write(".number")
                .type(KeyCode.ENTER);
        awaitTranscript("It is 3");
    }

    @Test
    void theReferenceIsSearched() {
        openPlate();
        robot.clickOn("#prompt").type(KeyCode.F1);
        await(() -> robot.lookup("#search-reference").tryQuery().isPresent());
        await(() ->
                robot.lookup("#search-reference").query().getScene().getWindow().isFocused());
        robot.clickOn("#search-reference")
                .targetWindow(robot.lookup("#search-reference").<Node>query())
                .write("sideways");
        assertThat(robot.lookup("#reference")
                        .<ApiReference.Member>queryListView()
                        .getItems())
                .extracting(ApiReference.Member::qualified)
                .containsExactly("hole.clearance");
        robot.type(KeyCode.ESCAPE);
    }
}
