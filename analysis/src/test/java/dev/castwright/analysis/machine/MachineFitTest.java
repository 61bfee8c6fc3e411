package dev.castwright.analysis.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.design.MachineList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineFitTest {
    private static final Alloy AT_800_BAR = Alloy.DEFAULT.with(Map.of("minPressure", 800, "maxPressure", 800));

    /** 400 cm², and 1,000 cm³ with a biscuit of 80 by 25 mm. */
    private static final ShotLoad WORKED = new ShotLoad(40_000, 0, 1e6 - 125_664, 300, 10, 250);

    @Test
    void theWorkedLoadGetsTheWorkedMachine() {
        MachineFit fit = MachineFit.best(MachineList.GENERIC, WORKED, AT_800_BAR);

        assertThat(fit.machine.clamp()).isEqualTo(4000);
        assertThat(fit.plunger).isEqualTo(80);
        assertThat(fit.clampForce).isCloseTo(3520, within(0.5));
        assertThat(fit.sleeveFill).isCloseTo(0.497, within(0.0005));
        assertThat(fit.sheet.steps())
                .filteredOn(step -> step.label().equals("Shot force"))
                .singleElement()
                .satisfies(step -> assertThat(step.value()).isCloseTo(402, within(0.5)));
        assertThat(fit.broken()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.915", "0.5, 0.556", "0.7, 0.317"})
    void theSlowShotIsGarbers(double fill, double speed) {
        assertThat(SlowShot.critical(80, fill)).isCloseTo(speed, within(0.0006));
    }

    @Test
    void aMachineThatIsTooSmallIsUsedAndFlagged() {
        MachineFit fit = MachineFit.best(List.of(MachineList.GENERIC.get(3)), WORKED, AT_800_BAR);

        assertThat(fit.broken()).extracting(BrokenRule::title).contains("Clamp too weak", "Shot too large");
    }

    @Test
    void aWideDieNeedsRoomBetweenTheTieBarsAndZincAHotChamber() {
        assertThat(MachineFit.best(MachineList.GENERIC, new ShotLoad(40_000, 0, 9e5, 600, 10, 250), AT_800_BAR)
                        .machine
                        .clamp())
                .isEqualTo(8000);
        assertThat(MachineFit.best(MachineList.GENERIC, new ShotLoad(8000, 0, 5e4, 150, 1, 30), Alloy.of("zinc"))
                        .machine
                        .name())
                .isEqualTo("Hot 800");
    }
}
