package dev.castwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.castwright.analysis.machining.Machining;
import dev.castwright.analysis.machining.MachiningSettings;
import dev.castwright.analysis.thickness.Thickness;
import dev.castwright.analysis.thickness.ThicknessSettings;
import dev.castwright.geometry.FaceCensus;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.tessellation.Tolerance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Real files against outside answers, where a corpus lies beside the project. */
@EnabledIf("hasCorpus")
@Tag("slow")
class CorpusTest {
    private static final Path CORPUS = Shapes.ROOT.resolve("../shared/corpus");

    private static final Path CASES = CORPUS.resolveSibling("cases");

    static boolean hasCorpus() {
        return Files.isDirectory(CORPUS);
    }

    static List<Map<String, String>> meshes() throws IOException {
        return table("mesh.tsv");
    }

    static List<Map<String, String>> castings() throws IOException {
        return table("analysis.tsv");
    }

    static List<Map<String, String>> stepFiles() throws IOException {
        return table("step.tsv");
    }

    static List<String> twins() {
        return Arrays.stream(CASES.toFile().list())
                .filter(name -> name.endsWith(".step"))
                .map(name -> name.replace(".step", ""))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("stepFiles")
    void aStepFileClosesAndAgreesWithOpenCascade(Map<String, String> row) {
        Part part = PartFile.read(CORPUS.resolve(row.get("file")));
        assertThat(part.isWatertight()).isTrue();
        assertThat(part.solids()).hasSize((int) number(row, "solids"));
        assertThat(part.volume()).isCloseTo(number(row, "volume_mm3"), withinPercentage(0.5));
        double sheets =
                part.sheets().stream().mapToDouble(sheet -> sheet.mesh().area()).sum();
        assertThat(part.area() + sheets).isCloseTo(number(row, "area_mm2"), withinPercentage(0.5));
        assertThat(part.warnings()).noneMatch(warning -> warning.contains("patched"));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void anStlTwinGivesTheFacesOfItsStepFileAtAnyOrientation(String name, @TempDir Path folder) {
        List<String> exact = FaceCensus.of(PartFile.read(CASES.resolve(name + ".step")));
        Part twin = PartFile.read(CASES.resolve(name + ".stl"));
        assertThat(FaceCensus.of(twin)).isEqualTo(exact);
        for (int seed = 1; seed <= 3; seed++) {
            assertThat(FaceCensus.of(FaceCensus.asStl(twin, seed, folder))).isEqualTo(exact);
        }
    }

    @ParameterizedTest
    @MethodSource("meshes")
    void aMeshHasItsVolumeOrAWarning(Map<String, String> row) throws IOException {
        JsonNode answer =
                Run.of("info", CORPUS.resolve(row.get("file")), "--json").json().get(0);
        if (row.get("watertight_welded").equals("true")) {
            assertThat(answer.get("volumeMm3").asDouble())
                    .isCloseTo(Math.abs(number(row, "signed_volume")), withinPercentage(0.2));
        } else {
            assertThat(answer.get("warnings")).isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("castings")
    void aCastingsThickestSectionAgreesWithSciPyAndWithATurnedCopy(Map<String, String> row) {
        Part part = PartFile.read(CORPUS.resolve(row.get("file")));
        double thickest = thickest(part, 120);
        assertThat(thickest).isCloseTo(number(row, "max_thickness_mm"), within(2 * number(row, "voxel_mm")));
        assertThat(thickest(Part.of("turned", part.mesh().transform(Shapes.placement(1))), 170))
                .isCloseTo(thickest, withinPercentage(1));
    }

    private static double thickest(Part part, int resolution) {
        return Thickness.of(part, ThicknessSettings.DEFAULT.withResolution(resolution), Progress.silent())
                .thickest()
                .diameter();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static List<Map<String, String>> table(String name) throws IOException {
        List<List<String>> lines = Files.readAllLines(CORPUS.resolve(name)).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.size())
                        .boxed()
                        .collect(Collectors.toMap(lines.get(0)::get, cells::get)))
                .toList();
    }

    static Stream<Arguments> undercutCases() throws IOException {
        Path cases = Shapes.ROOT.resolve("../shared/cases");
        return new ObjectMapper()
                .readTree(cases.resolve("expected.json").toFile()).properties().stream()
                        .filter(known -> known.getKey().startsWith("undercut"))
                        .flatMap(known -> Stream.of(".step", ".stl")
                                .map(ending -> Arguments.of(cases.resolve(known.getKey() + ending), known.getValue())));
    }

    @ParameterizedTest
    @MethodSource("undercutCases")
    void aKnownUndercutHasItsAreaAndItsCores(Path file, JsonNode expected) throws IOException {
        JsonNode found = Run.of("undercuts", file, "--pull", expected.get("pull"), "--json")
                .json()
                .get(0);
        assertThat(found.get("undercutAreaMm2").asDouble())
                .isCloseTo(expected.get("undercutAreaMm2").asDouble(), withinPercentage(0.5));
        assertThat(found.get("sideCores")).hasSameSizeAs(expected.get("sideCores"));
        assertThat(found.get("unreleasable"))
                .hasSize(expected.get("unreleasable").asInt());
        assertThat(found.get("locks")).isEmpty();
    }

    static Stream<Path> singleSolids() throws IOException {
        return table("step.tsv").stream()
                .filter(row -> number(row, "solids") == 1)
                .map(row -> CORPUS.resolve(row.get("file")));
    }

    @ParameterizedTest
    @MethodSource("singleSolids")
    void aPartHasNothingMachinedFromItselfMeshedAnotherWay(Path file) {
        Part other = PartFile.read(file, null, new Tolerance(0.11, 23), Progress.silent());
        assertThat(Machining.of(PartFile.read(file), other, MachiningSettings.DEFAULT, Progress.silent())
                        .findings())
                .isEmpty();
    }

    @Test
    void theCoversWindowsAreAllThatIsRemovedFromIt() throws IOException {
        JsonNode found = Run.of(
                        "machining",
                        CORPUS.resolve("step/cover-capot-without-holes.step"),
                        CORPUS.resolve("step/cover-capot-with-holes.step"),
                        "--json")
                .json()
                .get(0);
        assertThat(found.get("removedVolumeMm3").asDouble())
                .isCloseTo(lostToWindows("volume_mm3"), withinPercentage(0.1));
        assertThat(found.get("removedAreaMm2").asDouble()
                        - found.get("machinedAreaMm2").asDouble())
                .isCloseTo(lostToWindows("area_mm2"), withinPercentage(0.5));
    }

    private static double lostToWindows(String column) throws IOException {
        return table("step.tsv").stream()
                .filter(row -> row.get("file").contains("cover-capot"))
                .mapToDouble(row -> (row.get("file").contains("without") ? 1 : -1) * number(row, column))
                .sum();
    }
}
