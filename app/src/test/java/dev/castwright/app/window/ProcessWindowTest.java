package dev.castwright.app.window;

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
        robot.clickOn("Shot");
        await(() -> robot.lookup("Runner area").tryQuery().isPresent());
    }
}
