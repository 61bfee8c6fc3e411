package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.geometry.Progress;
import dev.castwright.study.Open;
import dev.castwright.study.Study;
import dev.castwright.study.file.SaveStudy;
import javafx.scene.input.KeyCode;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Test;

/** Walks each lesson to its exercise, fails that, and then does it as a student would. */
class LessonWindowTest extends WindowDriver {
    @Test
    void heavySections() {
        walk("Heavy sections and coring out");
        answer("14");
    }

    @Test
    void thinWalls() {
        walk("Thin walls and thin steel");
        robot.clickOn("Settings")
                .doubleClickOn("#option-thin")
                .push(KeyCode.CONTROL, KeyCode.A)
                .write("0.63\n");
        awaitPraise();
    }

    @Test
    void draft() {
        walk("Draft and parting");
        answer("1,9");
    }

    @Test
    void undercuts() {
        walk("Undercuts and side cores");
        robot.clickOn("#tab-parting")
                .clickOn("#pull")
                .push(KeyCode.CONTROL, KeyCode.A)
                .write("x\n");
        awaitPraise();
    }

    @Test
    void gates() {
        walk("Gates and vents");
        robot.clickOn("#tab-gates").clickOn("#gate-tool-round").clickOn(onScreen(Vector3D.of(140, 35, 2.5)));
        awaitPraise();
    }

    @Test
    void writingARule() {
        walk("Writing a rule");
        robot.clickOn("_Script").clickOn("New rule");
        StyleClassedTextArea script = robot.lookup("#script").query();
        robot.interact(() -> script.replaceText(
                script.getText().replace("Short blind holes", "Deep holes").replace("2 * it.diameter", "8")));
        robot.clickOn("#run-script");
        awaitPraise();
    }

    @Test
    void aLessonClosesWhenAnotherStudyIsOpened() {
        Study other = Study.unwatched();
        Open.of(plate).run(other, Progress.silent());
        new SaveStudy(folder.resolve("other.castwright")).run(other, Progress.silent());
        walk("Draft and parting");

        robot.interact(() -> workbench.open(Open.of(folder.resolve("other.castwright"))));

        await(() -> !robot.lookup(".lesson").query().isVisible());
    }

    private void walk(String title) {
        robot.clickOn(title);
        settle();
        while (fx(() -> robot.lookup("#lesson-next").query().isVisible())) {
            assertThat(workbench.problem().get()).isEmpty();
            robot.clickOn("#lesson-next");
            settle();
        }
        assertThat(workbench.problem().get()).isEmpty();
        robot.clickOn("#lesson-judge");
        assertThat(verdict()).isNotEmpty().doesNotStartWith("\u2713");
    }

    private void answer(String number) {
        robot.clickOn("#lesson-answer").write(number + "\n");
        awaitPraise();
    }

    private void awaitPraise() {
        await(() -> verdict().startsWith("\u2713"));
    }

    private String verdict() {
        return robot.lookup("#lesson-verdict").queryLabeled().getText();
    }
}
