package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.die.ShowsPull;
import dev.castwright.geometry.Lengths;
import dev.castwright.study.StudiedPart;
import javafx.scene.control.Button;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("drawing")
class PartingWindowTest extends WindowDriver {
    private static final Vector3D ON_TOP = Vector3D.of(25, 25, 30);

    @Test
    void thePullIsSearchedForTypedAndPickedFromAFace() {
        openUndercuts();
        assertThat(figure("pull")).isEqualTo("[1, 0, 0]");
        pullAlong("z");
        assertThat(figure("sideCoreCount")).isEqualTo("1");
        assertThat(colourAt(onScreen(Vector3D.of(66, 32, 9))).getHue())
                .as("the pocket's floor is orange")
                .isBetween(25.0, 50.0);
        assertThat(colourAt(onScreen(Vector3D.of(15, 15, 30))).getHue())
                .as("the top is blue")
                .isBetween(190.0, 215.0);

        robot.clickOn("#pull-from-face").clickOn(onScreen(Vector3D.of(30, 0, 15)));
        await(() -> figureNow("pull").equals("[0, -1, 0]"));
        awaitTranscript("show part.undercuts(pull: [0, 0, 1])\nshow part.undercuts(face: [");
    }

    @Test
    void aClickOnACandidatesPictureAdoptsItsPull() {
        openUndercuts();
        Vector3D second = ((ShowsPull) workbench.study().shownResult())
                .pullCandidates()
                .get(1)
                .pull();
        robot.clickOn("#tab-parting");
        await(() -> ((ImageView) robot.lookup("#pull-2").queryLabeled().getGraphic())
                        .getImage()
                        .getWidth()
                > 100);

        robot.clickOn("#pull-2");

        await(() -> workbench.decisions().design().pull() instanceof Pull.Along along
                && along.direction().distance(second) < 1e-9);
    }

    @Test
    void aLoopIsCorrectedEdgeByEdgeAmongTheBranchesOffered() {
        openUndercuts();
        pullAlong("z");
        robot.clickOn("#correct-loop").clickOn(onScreen(Vector3D.of(55, 0, 1.5)));
        assertThat(fx(() -> robot.lookup(".button").queryAllAs(Button.class).stream()
                        .filter(button -> String.valueOf(button.getId()).startsWith("branch-"))
                        .map(button -> button.getText().substring(3))
                        .toList()))
                .containsExactlyInAnyOrder("50 mm", "30 mm");
        robot.clickOn(onScreen(Vector3D.of(70, 0.5, 15))).clickOn("Back");
        robot.clickOn(onScreen(Vector3D.of(70, 25, 1.5))).clickOn("Finish");
        await(() -> figureNow("partingLineMm").equals("300 mm"));
        awaitTranscript("loop: [[[");

        settle();
        robot.clickOn("Back to the generated loops");
        await(() -> figureNow("partingLineMm").equals("240 mm"));
    }

    @Test
    void theSliderWithdrawsTheSideCoreAndThenTheHalves() {
        openUndercuts();
        pullAlong("z");
        robot.clickOn("#scene-die");
        settle();
        assertThat(colourAt(onScreen(ON_TOP)).getSaturation())
                .as("the bare casting")
                .isLessThan(0.2);
        robot.clickOn(in("#opening", 0.2, 0.5));
        settle();
        assertThat(fx(() -> workbench.view().opening())).isBetween(0.1, 0.3);
        assertThat(colourAt(onScreen(ON_TOP)).getSaturation())
                .as("the shut halves")
                .isGreaterThan(0.25);
        robot.clickOn("#shown-core").clickOn("#shown-cavity");
        settle();
        assertThat(colourAt(onScreen(ON_TOP)).getSaturation()).isLessThan(0.2);
        assertThat(text("#transcript")).contains("scene 'die'", "opening 0.", "hide 'core'");
    }

    private void openUndercuts() {
        openPocketedBlock();
        robot.clickOn("#step-parting");
        await(() -> workbench.studiedPart().flatMap(StudiedPart::result).isPresent());
        settle();
        robot.clickOn("#tab-parting");
    }

    private void pullAlong(String direction) {
        robot.clickOn("#pull").push(KeyCode.SHORTCUT, KeyCode.A).write(direction + "\n");
        await(() -> figureNow("pull").equals("[0, 0, 1]"));
        settle();
    }

    private String figure(String key) {
        return fx(() -> figureNow(key));
    }

    private String figureNow(String key) {
        return workbench.studiedPart().flatMap(StudiedPart::result).orElseThrow().figures().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .text(Lengths.MM);
    }
}
