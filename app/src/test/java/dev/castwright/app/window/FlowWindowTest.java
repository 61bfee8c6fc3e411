package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.study.Open;
import dev.castwright.study.StudiedPart;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FlowWindowTest extends WindowDriver {
    @Test
    void theMetalIsSeenWhileItRunsAndCancellingLeavesNoResult() {
        Path plate = Saved.write(folder, "plate.stl", Saved.binaryStl(Shapes.box(150, 100, 3)));
        enter(Open.of(plate).line() + "; gate at: [0, 50, 1.5], width: 12, thickness: 3; show part.flow(voxel: 0.7)");
        await(() -> workbench.glimpse().getValue().isPresent());
        await(() -> workbench.jobs().stage().getValue().endsWith(" s left"));
        robot.interact(workbench.jobs()::cancel);
        await(() -> !workbench.jobs().busy().get());
        assertThat(fx(() -> workbench.glimpse().getValue())).isEmpty();
        assertThat(workbench.studiedPart().flatMap(StudiedPart::result)).isEmpty();
    }
}
