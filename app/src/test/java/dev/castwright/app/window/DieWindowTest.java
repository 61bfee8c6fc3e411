package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.design.ChosenCure;
import dev.castwright.analysis.design.Cure;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.study.Open;
import java.nio.file.Path;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class DieWindowTest extends WindowDriver {
    @Test
    void aSlideCanBeHiddenAndGivenUpForCastingSolid() {
        openPocketedBlock();
        enter("show part.die(pull: 'z')");
        await(() -> robot.lookup("#shown-slide-1").tryQuery().isPresent());
        settle();
        robot.clickOn("#shown-slide-1");
        awaitTranscript("hide 'slide-1'");
        robot.clickOn("Slide 1, travel");
        await(() -> robot.lookup("#cure-solid").tryQuery().isPresent());
        settle();
        robot.clickOn("#cure-solid");
        await(() -> robot.lookup("Opens: 1 place cast solid").tryQuery().isPresent());
        assertThat(workbench.decisions().design().cures())
                .singleElement()
                .extracting(ChosenCure::cure)
                .isEqualTo(Cure.SOLID);
    }

    @Test
    void aDraggedOverflowStaysWhereItIsDroppedUntilItIsProposedAgain() {
        Path plate = Saved.write(folder, "plate.stl", Saved.binaryStl(Shapes.box(70, 50, 5)));
        enter(
                Open.of(plate).line()
                        + "; show part.design(pull: 'z', quick: true, gateAt: [35, 0, 5], overflowAt: [20, 50, 5]); look 'top'");
        await(() -> robot.lookup("#scene-shot").tryQuery().isPresent());
        settle();

        robot.drag(onScreen(Vector3D.of(13, 57, 8))).dropTo(onScreen(Vector3D.of(43, 57, 8)));

        await(() -> workbench.decisions().design().shot().of(ShotChoices.Element.OVERFLOW).stream()
                .anyMatch(place -> Math.abs(place.getX() - 50) < 2));
        settle();
        robot.clickOn("Overflow 1");
        await(() -> robot.lookup("#release-piece").tryQuery().isPresent());
        settle();
        robot.clickOn("#release-piece");
        await(() -> workbench
                .decisions()
                .design()
                .shot()
                .of(ShotChoices.Element.OVERFLOW)
                .isEmpty());
        assertThat(workbench.decisions().design().shot().of(ShotChoices.Element.GATE))
                .containsExactly(Vector3D.of(35, 0, 5));
    }
}
