package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.result.DesignStep;
import dev.castwright.geometry.Shapes;
import dev.castwright.study.Open;
import dev.castwright.study.StepStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Takes the example housing from opening to report, in a window of the size that a small laptop leaves. */
class StepsWindowTest extends WindowDriver {

    private Path housing;

    @Override
    boolean unfoldsConsole() {
        return false;
    }

    @Override
    int patience() {
        return 300;
    }

    @BeforeEach
    void shrink() throws IOException {
        housing = Files.copy(Shapes.HOUSING_STEP, folder.resolve("housing.step"));
        memory.opened(Open.of(housing));
        shrinkToLaptop();
    }

    @Test
    void byMouse() {
        robot.clickOn("_File").clickOn("Open recent").clickOn(housing.toString());
        await(() -> workbench.steps().result().isPresent());
        for (DesignStep step : DesignStep.values()) {
            goTo(step);
            if (fx(() -> robot.lookup("#supply").query().getParent().isVisible())) {
                robot.clickOn("#supply");
                awaitAnswer(step);
            }
            assertIsShown(step);
        }
        robot.clickOn("#write-report");
        assertIsReported();
        assertThat(fx(() -> workbench.history().script()))
                .contains(
                        "step 'parting'",
                        "show part.design(quick: true)\nstep 'gates'",
                        "show part.design()\nstep 'fill'",
                        "report '");
    }

    @Test
    void byKeyboard() {
        robot.push(KeyCode.CONTROL, KeyCode.K).write("recent housing\n");
        await(() -> workbench.steps().result().isPresent());
        settle();
        robot.push(KeyCode.CONTROL, KeyCode.D);
        awaitAnswer(DesignStep.FILL);
        int digit = 1;
        for (DesignStep step : DesignStep.values()) {
            robot.push(KeyCode.ALT, KeyCode.valueOf("DIGIT" + digit++));
            await(() -> workbench.steps().isAt(step));
            settle();
            assertIsShown(step);
        }
        for (int press = 0;
                press < 60 && !fx(() -> robot.lookup("#write-report").query().isFocused());
                press++) {
            robot.type(KeyCode.TAB);
        }
        robot.type(KeyCode.SPACE);
        assertIsReported();
    }

    private void awaitAnswer(DesignStep step) {
        await(() -> workbench.steps().all().stream().anyMatch(status -> status.step() == step && !status.isLeft()));
        settle();
    }

    private void assertIsShown(DesignStep step) {
        Bounds view = fx(() -> robot.lookup("#view").query().getLayoutBounds());
        assertThat(view.getWidth() * view.getHeight())
                .as("the view in " + step)
                .isGreaterThanOrEqualTo(1366 * 768 / 2.0);
        assertThat(fx(() -> workbench.steps().result())).as(step.title()).isPresent();
        assertThat(fx(() -> workbench.problem().get())).isEmpty();
    }

    private void assertIsReported() {
        awaitAnswer(DesignStep.REPORT);
        assertThat(fx(() -> workbench.steps().all())).noneMatch(StepStatus::isLeft);
        assertThat(status(DesignStep.SLIDES))
                .isEqualTo(new StepStatus(DesignStep.SLIDES, StepStatus.State.PROPOSED, "Opens: 1 slide"));
        assertThat(folder.resolve("housing.html"))
                .content(StandardCharsets.UTF_8)
                .contains("housing.step: die sheet", "Play the fill", "Open it")
                .hasSizeLessThan(5_000_000);
    }
}
