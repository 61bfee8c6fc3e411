package dev.castwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class DesignCommandTest {
    @TempDir
    Path folder;

    private Path plate() {
        return Saved.write(folder, "R&D plate.stl", Saved.binaryStl(Shapes.box(70, 50, 5)));
    }

    @Test
    void theJsonAddsUpAndTheSheetHasThePlanAndTheTables() throws IOException {
        Path machines = Saved.write(
                folder,
                "ours.csv",
                "name,chamber,clampKn,leastPlungerMm,mostPlungerMm,tieBarsMm,shotForceKn,strokeMm,dryShotMps\n<i>Tiny</i>,cold,100,30,30,400,100,120,7");

        JsonNode die = Run.of(
                        "design",
                        plate(),
                        "--pull=z",
                        "--quick",
                        "--json",
                        "--machines",
                        machines,
                        "--overflow-at=0,25,5",
                        "--vtk",
                        folder.resolve("a.vtk"),
                        "--stl",
                        folder.resolve("a.stl"),
                        "--report",
                        folder.resolve("a.html"))
                .json()
                .get(0);

        assertThat(die.get("gates").findValues("areaMm2").stream()
                                .mapToDouble(JsonNode::asDouble)
                                .sum()
                        * die.get("gateSpeedMps").asDouble()
                        * die.get("fillTimeMs").asDouble())
                .isCloseTo(70 * 50 * 5 + die.at("/overflows/0/volumeMm3").asDouble(), withinPercentage(0.01));
        assertThat(die.get("overflows"))
                .singleElement()
                .satisfies(overflow ->
                        assertThat(overflow.get("atMm").get(0).asDouble()).isCloseTo(0, within(0.01)));
        assertThat(die.get("heatOutKj").asDouble())
                .isCloseTo(die.get("heatInKj").asDouble(), withinPercentage(2));
        assertThat(folder.resolve("a.vtk")).content(StandardCharsets.ISO_8859_1).containsIgnoringCase("temperature");
        assertThat(die.at("/machine/clampKn").asDouble()).isEqualTo(100);
        assertThat(die.get("brokenRules").findValuesAsText("title")).contains("Clamp too weak");
        assertThat(PartFile.read(folder.resolve("a-casting.stl")).volume())
                .isCloseTo(
                        Math.pow(1.006, 3)
                                * 70
                                * 50
                                * 5
                                * 100
                                / die.get("yieldPercent").asDouble(),
                        withinPercentage(0.01));
        assertThat(folder.resolve("a.html"))
                .content()
                .contains(
                        "<svg",
                        "<h2>Gates</h2>",
                        "<h2>Ejector pins</h2>",
                        "<h2>Cooling lines</h2>",
                        "R&amp;D",
                        "&lt;i&gt;Tiny")
                .doesNotContain("<i>");
    }

    @Test
    void aQuickDesignDoesNotClaimThatNoAirIsLeft() {
        assertThat(Run.of("design", plate(), "--pull=z", "--quick").out())
                .containsPattern("Flow through the whole shot +none")
                .doesNotContain("Air in the part, after");
    }

    @Test
    void whatWasSetStaysIsSavedAndUndoneAndReachesTheReport() {
        Path script = Saved.write(
                folder, "take over.groovy", """
show part.design(pull: 'z', quick: true, gateAt: [70, 25, 5], machine: 'Cold 4000')
show part.design(pull: 'z', quick: true, overflowAt: [0, 25, 5], line: [[-40, 25, -20], [110, 25, -20]], coolant: 'water', coolantTemperature: 30)
save '%1$s/a.castwright'
undo()
println "undone: ${result.overflows.size() > 1}"
open '%1$s/a.castwright'
println "kept: ${Math.round(result.gates[0].at.x)} ${result.overflows.size()} $result.machineName ${result.coolingLines.size()} $result.coreCoolant"
report '%1$s/a.html'
""".formatted(folder.toString().replace('\\', '/')));

        assertThat(Run.of("run", script, plate()).out()).contains("undone: true", "kept: 70 1 Cold 4000 1 water");
        assertThat(folder.resolve("a.html"))
                .content()
                .contains("<h2>Summary</h2>", "die sheet", "Cold 4000", "The metal may misrun here.")
                .doesNotContain("the die has not been designed");
    }

    @Test
    void aMouldSetGivesTheLinesAndALumpFarFromItsGateHasPores() {
        Path lumpy = Saved.write(
                folder,
                "lumpy.stl",
                Saved.binaryStl(Shapes.joined(Shapes.box(70, 40, 4), Shapes.box(48, 12, -12, 64, 28, 1))));
        TriangleMesh drilled = Shapes.cut(
                Shapes.box(-40, -40, -60, 110, 80, -20),
                Shapes.turned(Vector3D.of(-41, 20, -35), Vector3D.of(1, 0, 0), 0, 0, 4, 125, 4),
                Shapes.turned(Vector3D.of(70, -41, -35), Vector3D.of(0, 1, 0), 0, 0, 4, 75, 4));
        Path script = Saved.write(
                folder, "pores.groovy", """
def die = part.design(pull: 'z', gateAt: [0, 20, 4], mouldSet: '%s')
println "lines: ${die.coolingLines.collect { Math.round(it.diameter) }}"
println "pores: ${die.pores.collect { [it.centre.x > 48, it.opened] }}"
""".formatted(Saved.write(folder, "set.stl", Saved.binaryStl(drilled))
                        .toString()
                        .replace('\\', '/')));

        Run run = Run.of("run", script, lumpy);

        assertThat(run.out() + run.err()).contains("lines: [8, 8]", "pores: [[true, false]]");
    }

    @Test
    void aHoleThatIsBoredThroughALumpOpensItsPores() {
        Path bored = Saved.write(
                folder,
                "bored.stl",
                Saved.binaryStl(Shapes.cut(
                        Shapes.joined(Shapes.box(70, 40, 4), Shapes.box(48, 12, -12, 64, 28, 1)),
                        Shapes.cylinder(56, 20, 2, -13, 5, 24))));
        Path script = Saved.write(folder, "bored.groovy", """
machined part.holes()
show part.design(pull: 'z', gateAt: [0, 20, 4])
println "flagged: ${check(only: 'Shrinkage pores').findings.collect { [it.title, it.kind] }}"
""");

        Run run = Run.of("run", script, bored);

        assertThat(run.out() + run.err()).contains("flagged: [[Shrinkage pores, error]]");
    }
}
