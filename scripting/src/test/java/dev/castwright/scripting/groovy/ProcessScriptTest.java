package dev.castwright.scripting.groovy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.Stage;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.undercut.Undercuts;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.scripting.Scripted;
import dev.castwright.study.check.CheckResult;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The gate search, the freezing order and the shot, from Groovy, in the rules and in the report. */
@Tag("slow")
class ProcessScriptTest extends Scripted {
    private static final TriangleMesh STRIP = Shapes.box(160, 30, 4);
    private static final String SEARCH = "part.gates(pull: 'z', candidates: 38, voxel: 2";

    private List<String> found() {
        return CheckResult.of(study.studiedPart()).orElseThrow().findings().stream()
                .map(Finding::title)
                .toList();
    }

    @Test
    void aLayoutIsAdoptedInPlaceOfTheGatesAndUndone() {
        open(STRIP);
        run("gate at: [0, 15, 2], diameter: 3; show " + SEARCH + ", count: 2); adopt 1");
        assertThat(study.decisions().gates())
                .map(gate -> Math.round(gate.centre().getX() / 40))
                .containsExactlyInAnyOrder(1L, 3L);
        run("undo()");
        assertThat(study.decisions().gates()).containsExactly(Gate.round(Vector3D.of(0, 15, 2), 3));
        assertThatThrownBy(() -> run("show " + SEARCH + "); adopt 9")).hasMessageContaining("9");
    }

    @Test
    void aClosureReplacesTheScoreAndIsNotSavedWithTheStudy() {
        open(STRIP);
        run("show " + SEARCH + ", objective: { it.gates[0].at[0] - it.flowLength / 1000 }); save "
                + file("own.castwright"));
        assertThat(study.shownResult().findings().get(0).centre().getX()).isCloseTo(160, within(1e-3));
        run("open " + file("own.castwright"));
        assertThat(study.shownResult().findings().get(0).centre().getX()).isCloseTo(80, within(7.0));
        assertThatThrownBy(() -> run(SEARCH + ", objective: { 'good' })")).hasMessageContaining("number");
    }

    @Test
    void theRulesFindAPoorGateAnUnfedBossAndAWeakMachineAndTheReportShowsTheWorking() throws IOException {
        open(Shapes.joined(STRIP, Shapes.box(130, 5, 2, 150, 25, 18)));
        run("""
                gate at: [0, 15, 2], width: 10, thickness: 2
                show part.shot(pull: 'z', machineClamp: 100)
                chart %s
                check pull: 'z'
                report %s""".formatted(file("pq.png"), file("strip.html")));
        assertThat(found()).contains("Feeding", "Gate position", "Shot");
        assertThat(ImageIO.read(folder.resolve("pq.png").toFile()).getWidth()).isEqualTo(900);
        assertThat(Files.readString(folder.resolve("strip.html")).replaceAll("(?s)<(script|style)\\b.*?</\\1>", ""))
                .contains("A = Q / v", "cannot hold the die shut", "Isolated liquid", "Layout 1", "built-in.groovy")
                .doesNotContainPattern("(?i)\\s(slider|tab|click|button|press)s?[\\s.,]");
    }

    @Test
    void theGateSearchAndTheShotAssumeTheSideCoresThatWereShown() {
        // A notch in the edge of a block can be freed through either of its two open sides.
        open(Shapes.cut(Shapes.box(60, 40, 20), Shapes.box(50, -1, 7, 61, 10, 13)));
        Set<String> directions = new HashSet<>();
        for (String release : List.of("[1, 0, 0]", "[0, -1, 0]")) {
            run("show part.undercuts(pull: 'z', halves: 'skip', release: [" + release + "])");
            Undercuts assumed = Undercuts.outline(
                    study.studiedPart().die(study.decisions().design(), Progress.silent()), Progress.silent());

            assertThat(assumed.findings(Undercuts.SIDE_CORE))
                    .hasSize(1)
                    .isEqualTo(study.shownResult().findings(Undercuts.SIDE_CORE));
            directions.add(run("result.sideCores[0].direction"));
        }
        assertThat(directions).hasSize(2);
        assertThatThrownBy(() -> run("part.shot(release: [[0, 0, 0]])"))
                .hasMessageContaining("A direction cannot be 0, 0, 0");
        assertThatThrownBy(() -> run("part.gates(release: [[0, 0, 0]])"))
                .hasMessageContaining("A direction cannot be 0, 0, 0");
    }

    @Test
    void aCheckWithGatesWorksNoStageOutTwiceAndAMovedGateRedoesOnlyWhatReadsGates() {
        open(Shapes.joined(STRIP, Shapes.box(130, 5, 2, 150, 25, 18)));

        run("gate at: [0, 15, 2], width: 10, thickness: 2; check()");

        Die die = study.studiedPart().die(study.decisions().design(), Progress.silent());
        int pulls = die.pullCandidates(Progress.silent()).size();
        Map<Stage, Integer> first = runs(die);
        assertThat(first)
                .allSatisfy((stage, runs) -> assertThat(runs)
                        .as("%s", stage)
                        .isEqualTo(
                                switch (stage) {
                                    case ACCESS, SLIDES -> pulls;
                                    case STEEL,
                                            FLOW,
                                            PLAN,
                                            INGATES,
                                            BARE_FLOW,
                                            FEED,
                                            SHOT,
                                            DIE_BLOCK,
                                            COOLING,
                                            SHOT_FLOW,
                                            PRESENTATION -> 0;
                                    default -> 1;
                                }));

        run("gate 1, at: [80, 0, 2], width: 10, thickness: 2; check()");

        assertThat(runs(die).entrySet())
                .filteredOn(stage -> !stage.getValue().equals(first.get(stage.getKey())))
                .containsExactlyInAnyOrder(Map.entry(Stage.FILL, 2), Map.entry(Stage.FREEZING, 2));
    }

    private static Map<Stage, Integer> runs(Die die) {
        return Arrays.stream(Stage.values()).collect(Collectors.toMap(stage -> stage, die::runs));
    }

    @Test
    void aWellGatedStripBreaksNoneOfThoseRules() {
        open(STRIP);
        run("show " + SEARCH + "); adopt 1; check pull: 'z'");
        assertThat(found()).doesNotContain("Feeding", "Gate position", "Shot");
        assertThatThrownBy(() -> run("chart 'none.png'")).hasMessageContaining("has no chart");
    }
}
