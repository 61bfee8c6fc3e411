package dev.castwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The subcommands gates, freeze and shot. */
@Tag("slow")
class ProcessCommandTest {
    private Path folder;
    private Path strip;

    @BeforeEach
    void saveStrip(@TempDir Path temporary) {
        folder = temporary;
        strip = Saved.write(
                folder,
                "strip.stl",
                Saved.binaryStl(Shapes.joined(Shapes.box(160, 30, 3), Shapes.box(130, 7, 2, 146, 23, 16))));
    }

    @Test
    void gatesListsLayoutsWithTheirGates() throws IOException {
        JsonNode best = Run.of("gates", strip, "--pull=z", "--count=2", "--candidates=20", "--voxel=2", "--json")
                .json()
                .get(0)
                .at("/layouts/0");
        assertThat(best.get("gates"))
                .hasSize(2)
                .allMatch(
                        gate -> gate.get("at").size() == 3 && gate.get("width").asDouble() > 0);
        assertThat(best.get("flowLengthMm").asDouble()).isBetween(40.0, 80.0);
    }

    @Test
    void freezeFindsTheBossCutOffAndWritesItsCurve() throws IOException {
        Path chart = folder.resolve("curves.png");
        JsonNode result = Run.of(
                        "freeze",
                        strip,
                        "--gate=0,15,1.5,10,2",
                        "--probe=138,15,8",
                        "--voxel=1.5",
                        "--chart",
                        chart,
                        "--json")
                .json()
                .get(0);
        assertThat(result.at("/pools/0/centreMm/0").asDouble()).isCloseTo(138, within(2.0));
        assertThat(result.at("/probes/0/frozenPercent").asDouble()).isGreaterThan(99);
        assertThat(result.at("/coolingCurves/0/0/1").asDouble()).isEqualTo(650);
        assertThat(chart).isNotEmptyFile();
    }

    @Test
    void shotShowsEachFormulaWithItsInputs() throws IOException {
        assertThat(Run.of("shot", strip, "--pull=z").out())
                .contains("0.0346 s/mm x 3 mm x (650 - 570 + 20 x 3.8) / (570 - 220) = 46.3 ms");
        assertThat(Run.of("shot", strip, "--pull=z", "--lengths=inch").out())
                .contains("= 45 m/s = 1772 in/s")
                .containsPattern("Wall +0.118 in");
        JsonNode result = Run.of("shot", strip, "--pull=z", "--machine-clamp=300", "--json")
                .json()
                .get(0);
        assertThat(result.at("/weakClamps/0/forceKn").asDouble()).isCloseTo(48 * 7 * 1.1, within(0.1));
        assertThat(result.get("working"))
                .anyMatch(step -> step.get("formula").asText().equals("A = Q / v"));
    }
}
