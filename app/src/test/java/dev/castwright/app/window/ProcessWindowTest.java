package dev.castwright.app.window;

import dev.castwright.analysis.result.DesignStep;
import org.junit.jupiter.api.Test;

class ProcessWindowTest extends WindowDriver {
    @Test
    void aLayoutIsAdoptedWithOneClickAndThenFrozenAndSized() {
        openPlate();
        enter("show part.gates(pull: 'z', candidates: 16, voxel: 2)");
        await(() -> robot.lookup("#adopt-1").tryQuery().isPresent());
        settle();
        robot.clickOn("#adopt-1");
        await(() -> workbench.decisions().gates().size() == 1);
        settle();
        enter("show part.freeze(voxel: 2)");
        await(() -> robot.lookup("#chart").query().isVisible());
        settle();
        robot.clickOn("#add-probe");
        awaitTranscript("probe: [[");
        settle();
        goTo(DesignStep.MACHINE);
        robot.clickOn("#run-shot");
        await(() -> robot.lookup("#tab-working").tryQuery().isPresent());
        settle();
        robot.clickOn("#tab-working");
        await(() -> robot.lookup("Runner area").tryQuery().isPresent());
    }
}
