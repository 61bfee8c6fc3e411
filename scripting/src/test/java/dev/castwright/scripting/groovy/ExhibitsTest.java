package dev.castwright.scripting.groovy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.geometry.Shapes;
import dev.castwright.scripting.Scripted;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class ExhibitsTest extends Scripted {
    @Test
    void aPaintingRunsFromBlueToRed() {
        open(Shapes.box(80, 40, 3));
        run("paint('Along', unit: 'mm') { it.x }; look 'top'");
        assertThat(shareOfPicture(Scripted::isRed)).isGreaterThan(0.02);
        assertThat(shareOfPicture(colour -> hasHue(colour, 200, 245))).isGreaterThan(0.05);
    }

    @Test
    void exhibitsOfRulesAndOfTheScriptReachTheReportAsText() throws IOException {
        open(Shapes.box(80, 40, 3));
        run(
                "rule('R') { table 'In a rule', [[name: '<b>', sizeMm: 2]] }; check(builtIn: false); plot 'Outside', [[0, 1], [2, 3]]; report"
                        + file("a.html"));
        assertThat(Files.readString(folder.resolve("a.html")))
                .contains("<h2>In a rule", "<h2>Outside", "&lt;b&gt;", "Size, mm")
                .doesNotContain("<b>", "Wall range");
    }

    @Test
    void aSweepDecidesNothingUntilATrialIsAdopted() {
        open(Shapes.box(80, 20, 3));
        run(
                "trials = sweep('fill', gate: [[0, 10, 1.5], [40, 0, 1.5], [40, 10, 90]].collect { [at: it, diameter: 3] }) { [flowMm: it.maxFlowDistance] }");
        assertThat(Double.parseDouble(run("trials[0].flow"))).isCloseTo(Math.hypot(80, 10), within(3.0));
        assertThat(Double.parseDouble(run("trials[1].flow"))).isCloseTo(Math.hypot(40, 20), within(3.0));
        assertThat(run("trials[2].problem")).isNotEmpty();
        run("trial 2");
        assertThat(study.decisions().gates()).isEmpty();
        run("adopt 2");
        assertThat(study.decisions().gates())
                .singleElement()
                .satisfies(gate -> assertThat(gate.outline()).containsExactly(Vector3D.of(40, 0, 1.5)));
        run("undo()");
        assertThat(study.decisions().gates()).isEmpty();
        assertThat(study.shownResult().title()).endsWith("trial 2");
    }

    @Test
    void aStudyThatShowsASweepOpensWithoutItAndSaysSo() {
        open(Shapes.box(80, 20, 3));
        run("sweep 'thickness', resolution: [20, 30]; save" + file("a.castwright") + "; open" + file("a.castwright"));
        assertThat(study.studiedPart().result()).isEmpty();
        assertThat(warnings).anySatisfy(warning -> assertThat(warning).contains("a sweep"));
    }

    @Test
    void tooManyTrialsAreRefusedBeforeAnyRuns() {
        open(Shapes.box(80, 20, 3));
        assertThatThrownBy(() -> run("sweep 'thickness', heavy: 1..100, thin: 1..100"))
                .hasMessageContaining("from 1 to 500 trials");
    }

    @Test
    void aRowWithNoPointKeepsItsOtherValuesInTheirColumns() throws IOException {
        open(Shapes.box(80, 40, 3));
        run("table 't', [[n: 1], [at: [1, 2, 3], n: 2], [n: 3]]; export" + file("t.csv"));
        assertThat(Files.readString(folder.resolve("t.csv"))
                        .replace(';', ',')
                        .lines()
                        .skip(1))
                .containsExactly("1,,,", "2,1,2,3", "3,,,");
    }
}
