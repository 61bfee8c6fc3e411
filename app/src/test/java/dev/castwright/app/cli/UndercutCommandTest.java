package dev.castwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class UndercutCommandTest {
    @TempDir
    Path folder;

    private Path pocketed() {
        return Saved.write(folder, "pocket block.stl", Saved.binaryStl(Shapes.pocketedBlock()));
    }

    @Test
    void theJsonHasTheContractsKeysAndTheFilesAreWritten() throws IOException {
        Run run = Run.of(
                "undercuts",
                pocketed(),
                "--pull=0,0,2",
                "--json",
                "--stl",
                folder.resolve("die.stl"),
                "--png",
                folder.resolve("die.png"),
                "--scene",
                "die");
        assertThat(run.err()).isEmpty();
        JsonNode json = run.json().get(0);
        assertThat(json.get("pull").toString()).isEqualTo("[0.0,0.0,1.0]");
        assertThat(json.get("undercutAreaMm2").asDouble()).isCloseTo(1520, within(1e-3));
        assertThat(json.at("/features/0/type").asText()).isEqualTo("BLIND");
        assertThat(json.at("/sideCores/0/direction").toString()).isEqualTo("[1.0,0.0,0.0]");
        assertThat(json.at("/sideCores/0/travelMm").asDouble()).isCloseTo(20, within(1e-4));
        assertThat(json.get("unreleasable")).isEmpty();
        assertThat(json.at("/loops/0/pointsMm").size()).isGreaterThanOrEqualTo(4);
        assertThat(folder.resolve("die.png")).isNotEmptyFile();

        List<JsonNode> pieces = Run.of(
                        "info",
                        "--json",
                        folder.resolve("die-core.stl"),
                        folder.resolve("die-cavity.stl"),
                        folder.resolve("die-side-core-1.stl"),
                        pocketed())
                .json();
        assertThat(pieces).allMatch(piece -> piece.get("watertight").asBoolean());
        assertThat(pieces.stream()
                        .mapToDouble(piece -> piece.get("volumeMm3").asDouble())
                        .sum())
                .isCloseTo((70 + 80) * (50 + 80) * (30 + 80), withinPercentage(0.001));
    }

    @Test
    void exportedHalvesOfTheExamplePassTheCheckAsFiles() throws IOException {
        JsonNode built = Run.of(
                        "undercuts", Shapes.HOUSING_STEP, "--pull", "z", "--json", "--stl", folder.resolve("die.stl"))
                .json()
                .get(0);
        JsonNode read = Run.of(
                        "undercuts",
                        Shapes.HOUSING_STEP,
                        "--pull",
                        "z",
                        "--json",
                        "--core",
                        folder.resolve("die-core.stl"),
                        "--cavity",
                        folder.resolve("die-cavity.stl"))
                .json()
                .get(0);
        assertThat(built.get("lockedAreaMm2").asDouble()).isZero();
        assertThat(built.get("looseSteel")).isEmpty();
        assertThat(read.get("lockedAreaMm2").asDouble()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "y", "z"})
    void theExampleGivesTheSameAnswerFromStepAndFromItsMesh(String pull) throws IOException {
        List<JsonNode> both = Run.of(
                        "undercuts", Shapes.HOUSING_STEP, Shapes.HOUSING, "--pull", pull, "--halves", "skip", "--json")
                .json();
        double area = both.get(0).get("undercutAreaMm2").asDouble();
        assertThat(both.get(1).get("undercutAreaMm2").asDouble()).isCloseTo(area, within(0.01 * area + 0.5));
        assertThat(both.get(1).get("sideCores")).hasSameSizeAs(both.get(0).get("sideCores"));
        assertThat(both.get(1).get("unreleasable")).hasSameSizeAs(both.get(0).get("unreleasable"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--pull=0,0,0 | not all zero",
                "--pull=up | an axis such as z",
                "--core=PART | both 'core' and 'cavity'",
                "--core=a.stl | a.stl: no such file",
                "--loop=1,2 | three numbers for each point",
                "--stl=die.step | ends in .stl",
                "--release=0,0,0 | cannot be 0, 0, 0"
            })
    void badFlagsAreRefusedInWords(String flag, String words) {
        Path part = pocketed();
        Run run = Run.of("undercuts", part, flag.replace("PART", part.toString()));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words).doesNotContain("\tat ");
    }

    @Test
    void aScriptCorrectsALoopOpensTheDieAndExportsIt() throws IOException {
        Path script = Files.writeString(folder.resolve("die.groovy"), """
                def die = part.undercuts(pull: 'z', loop: [[0, 25, 0]])
                assert Math.abs(die.partingLineMm - 300) < 1e-3
                assert die.features*.type == ['BLIND'] && die.features[0].mouldable
                show die
                scene 'draft'
                opening 0.5
                hide 'core'
                animation FOLDER + '/open.gif', width: 160, height: 120
                export FOLDER + '/die.STL'
                """.replace(
                        "FOLDER", "'" + folder.toString().replace('\\', '/') + "'"));
        Run run = Run.of("run", script, pocketed());
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        assertThat(List.of("open.gif", "die-core.stl", "die-side-core-1.stl"))
                .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
    }

    @Test
    void facesAreNumberedAsInTheWholeFile() throws IOException {
        Path pair = Saved.write(
                folder,
                "pair.stl",
                Saved.binaryStl(Shapes.together(Shapes.box(10, 10, 10), Shapes.box(20, 0, 0, 50, 30, 30))));
        JsonNode up =
                Run.of("undercuts", pair, "--pull", "z", "--json").json().get(0).get("upFaces");
        JsonNode face = Run.of("faces", pair, "--json")
                .json()
                .get(0)
                .get("faces")
                .get(up.get(0).asInt() - 1);
        assertThat(face.get("centreMm").toString()).isEqualTo("[35.0,15.0,30.0]");
    }

    @Test
    void theExampleHasOneSideHole() throws IOException {
        List<JsonNode> both = Run.of("undercuts", Shapes.HOUSING_STEP, Shapes.HOUSING, "--halves", "skip", "--json")
                .json();
        assertThat(both).hasSize(2);
        for (JsonNode json : both) {
            assertThat(json.get("pull").toString()).isEqualTo("[0.0,0.0,1.0]");
            assertThat(json.get("features").findValuesAsText("type")).containsExactly("THROUGH_INTO_MOULDABLE");
            assertThat(json.get("sideCores").findValues("direction"))
                    .extracting(JsonNode::toString)
                    .containsExactly("[0.0,-1.0,0.0]");
            assertThat(json.get("shutOffs").asInt()).isEqualTo(6);
        }
    }
}
