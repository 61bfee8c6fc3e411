package dev.castwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DieCommandTest {
    @TempDir
    Path folder;

    private Path pocketed() {
        return Saved.write(folder, "pocket block.stl", Saved.binaryStl(Shapes.pocketedBlock()));
    }

    @Test
    void eachPieceNamesItsFileAndThe3mfHoldsThemAll() throws IOException {
        JsonNode die = Run.of(
                        "die",
                        pocketed(),
                        "--pull=z",
                        "--json",
                        "--stl",
                        folder.resolve("a.stl"),
                        "--3mf",
                        folder.resolve("a.3mf"),
                        "--parting",
                        folder.resolve("a.step"))
                .json()
                .get(0);
        assertThat(die.get("pieces").findValuesAsText("kind")).containsExactly("casting", "core", "cavity", "slide");
        assertThat(die.get("opening").findValuesAsText("title"))
                .containsExactly("The slides withdraw", "The halves part", "The casting is ejected");
        double volume = die.get("pieces").findValuesAsText("file").stream()
                .mapToDouble(file -> PartFile.read(folder.resolve(file)).volume())
                .sum();
        assertThat(volume).isCloseTo(150 * 130 * 110, withinPercentage(0.001));
        Part whole = PartFile.read(folder.resolve("a.3mf"));
        assertThat(whole.solids())
                .extracting(Solid::name)
                .containsExactlyInAnyOrder("casting", "core", "cavity", "slide-1");
        assertThat(whole.volume()).isCloseTo(volume, withinPercentage(0.001));
        assertThat(folder.resolve("a.step")).content().containsOnlyOnce("B_SPLINE_CURVE_WITH_KNOTS('parting line'");
    }

    @Test
    void theFirstLineSaysWhetherItOpens() {
        assertThat(Run.of("die", pocketed(), "--pull=z")
                        .out()
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .contains("Opens: 1 slide");
    }

    @Test
    void aChosenCureIsSavedWithTheStudy() {
        Path script = Saved.write(folder, "choose.groovy", """
show part.die(pull: 'z', solidAt: [50, 25, 15])
save '%1$s'
open '%1$s'
println result.verdict
""".formatted(
                        folder.resolve("chosen.castwright").toString().replace('\\', '/')));
        assertThat(Run.of("run", script, pocketed()).out()).contains("Opens: 1 place cast solid");
    }
}
