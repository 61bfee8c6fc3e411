package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.gate.Gate;
import dev.castwright.geometry.Shapes;
import dev.castwright.scripting.lesson.CourseRecord;
import dev.castwright.scripting.lesson.Lesson;
import dev.castwright.study.EditGates;
import dev.castwright.study.Open;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** Each kind of question, and an assignment, answered with the pointer and the keys. */
class LessonWindowTest extends WindowDriver {
    @Override
    boolean unfoldsConsole() {
        return false;
    }

    @Test
    void aLessonIsTakenToItsEndAndLeadsBackToWhatWasSkippedAndOnToTheNext() {
        robot.clickOn("Draft and parting");
        turn(1);
        robot.clickOn("The rim fills last");
        await(() -> verdict().contains("which half"));
        assertThat(robot.lookup("#lesson-next").queryLabeled().getText()).isEqualTo("Skip");
        turn(1);
        await(() -> workbench.placing().clickTool().get().isPresent());
        robot.clickOn(onScreen(Vector3D.of(40, -0.5, 10)));
        await(() -> verdict().contains("upright end is the one"));
        assertThat(fx(() -> workbench.view().marks())).hasSize(1);
        turn(1);
        robot.clickOn("The casting shrinks on to the core");
        awaitPraise();
        turn(2);
        robot.clickOn("#lesson-judge");
        await(() -> verdict().contains("and needs"));
        robot.clickOn("#tab-parting")
                .clickOn("#pull")
                .push(KeyCode.CONTROL, KeyCode.A)
                .write("0.07, 0, 1\n");
        awaitPraise();
        robot.clickOn("Finish step 2");
        settle();
        robot.clickOn("The tray is widest there");
        awaitPraise();
        turn(4);
        robot.clickOn("Next lesson");
        await(() -> workbench
                .partFile()
                .filter(file -> file.endsWith("junction-box.step"))
                .isPresent());
        robot.clickOn("_Lessons");
        assertThat(robot.lookup("Draft and parting  \u2713").tryQuery()).isPresent();
        robot.type(KeyCode.ESCAPE);
    }

    @Test
    void aLessonIsTakenUpWhereItWasLeftAndClosesForAnotherPart() {
        Lesson lesson =
                Lesson.read(Shapes.ROOT.resolve("examples/lessons/09-machine.lesson"), Shapes.HOUSING.getParent());
        new CourseRecord(workbench.folders().own()).note(lesson, new CourseRecord.Standing(1, Set.of()));
        robot.clickOn("_Lessons").clickOn("The machine and the shot  (step 2 of 6)");
        await(() -> robot.lookup("#lesson-answer")
                .tryQuery()
                .filter(Node::isFocused)
                .isPresent());
        robot.write("339\n");
        awaitPraise();
        robot.interact(() -> workbench.open(Open.of(plate)));
        await(() ->
                !robot.lookup("#lesson-next").query().getParent().getParent().isVisible());
    }

    @Test
    void anAssignmentShowsItsTasksAndMarksThem() {
        robot.interact(() -> workbench.open(Open.of(Shapes.HOUSING.resolveSibling("plate.assignment"))));
        await(() -> heading().equals("Gate the plate, 10 points"));
        settle();
        robot.interact(() -> workbench.start(EditGates.add(Gate.rectangular(Vector3D.of(75, 0, 1.25), 14, 1.5))));
        settle();
        robot.clickOn("#assignment-mark");
        await(() -> heading().equals("Gate the plate: 5 of 10 points"));
        robot.push(KeyCode.CONTROL, KeyCode.Z);
        await(() -> heading().equals("Gate the plate, 10 points"));
    }

    private void turn(int pages) {
        for (int page = 0; page < pages; page++) {
            settle();
            assertThat(workbench.problem().get()).isEmpty();
            robot.clickOn("#lesson-next");
        }
        settle();
    }

    private void awaitPraise() {
        await(() -> verdict().startsWith("\u2713"));
    }

    private String verdict() {
        return robot.lookup("#lesson-verdict").queryLabeled().getText();
    }

    private String heading() {
        return robot.lookup("#assignment-heading").queryLabeled().getText();
    }
}
