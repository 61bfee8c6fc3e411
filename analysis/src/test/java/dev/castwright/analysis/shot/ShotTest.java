package dev.castwright.analysis.shot;

import static dev.castwright.analysis.result.Figures.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked values of the handbook sheets, and others that were worked by hand. */
class ShotTest {
    private static final TriangleMesh PLATE = Shapes.box(200, 100, 3);

    private static Result shot(TriangleMesh mesh, Map<String, Object> options) {
        ShotAnalysis analysis = new ShotAnalysis();
        Map<String, Object> all = new HashMap<>(Map.of("pull", "z"));
        all.putAll(options);
        return analysis.run(Part.of("part", mesh), Options.parse(analysis.options(), all), Progress.silent());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void anAluminiumPlateOfThreeMillimetresFillsInFortySixMillisecondsHoweverItIsTurned(long seed) {
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        Result shot = shot(PLATE.transform(placement), Map.of("pull", placement.applyVector(Vector3D.Unit.PLUS_Z)));
        assertThat(number(shot, "fillTimeMs")).isCloseTo(46, within(0.5));
        assertThat(number(shot, "massG")).isCloseTo(60 * 2.71, within(0.01));
        assertThat(number(shot, "projectedAreaMm2")).isCloseTo(20_000, withinPercentage(0.1));
        assertThat(number(shot, "clampForceKn")).isCloseTo(200 * 700 / 100.0 * 1.1, withinPercentage(0.1));
    }

    @Test
    void shellsThatOverlapAreWeighedOnce() {
        Part crossed = Part.together(
                List.of(Part.of("a", Shapes.box(0, 20, 0, 60, 40, 3)), Part.of("b", Shapes.box(20, 0, -1, 40, 60, 4))));
        ShotAnalysis analysis = new ShotAnalysis();
        Result shot = analysis.run(crossed, Options.parse(analysis.options(), Map.of("pull", "z")), Progress.silent());
        assertThat(number(shot, "massG")).isCloseTo((40 * 20 * 3 + 20 * 60 * 5) * 2.71e-3, withinPercentage(0.1));
    }

    @Test
    void aMachineThatIsNotDescribedIsNotSaidToPass() {
        assertThat(shot(PLATE, Map.of()).kinds()).containsExactly(Shot.SPEED);
    }

    @Test
    void theHandbooksShotNeedsAGateOf341SquareMillimetres() {
        ShotSheet sheet = new ShotSheet(
                1920 / 2.71 * 1000, 3, new ShotSettings(Alloy.DEFAULT, Machine.UNKNOWN, 1, 0, null, 50.0, 45.0, null));
        assertThat(sheet.gateArea).isCloseTo(341, within(0.5));
        assertThat(sheet.runnerArea).isCloseTo(478, within(0.5));
        assertThat(sheet.steps.steps())
                .filteredOn(step -> step.label().equals("Gate area"))
                .singleElement()
                .satisfies(step -> assertThat(step.inputs()).isEqualTo("15.36 l/s / 45 m/s"));
    }

    @Test
    void aWindowTakesNoClampAndASideCoreTakesMore() {
        Map<String, Object> pressure = Map.of("pressure", 500, "cavities", 2);
        assertThat(number(shot(Shapes.cut(PLATE, Shapes.box(50, 25, -1, 150, 75, 4)), pressure), "clampForceKn"))
                .isCloseTo(2 * 150 * 5 * 1.1, withinPercentage(0.1));
        assertThat(number(
                        shot(Shapes.cut(Shapes.box(200, 100, 12), Shapes.box(90, -1, 4, 110, 20, 8)), pressure),
                        "clampForceKn"))
                .isCloseTo(2 * 200 * 5 * 1.25, withinPercentage(0.1));
    }

    /** Through 40 mm2 the die line is 31.25 bar for each (l/s)2, and meets 250 (1 - Q2 / 8) at 2 l/s. */
    @Test
    void theMachineGivesTheFlowAtWhichItsLineMeetsTheDies() {
        Map<String, Object> options = new HashMap<>(Map.of(
                "gate", "0,50,1.5,20,2", "machinePressure", 250, "machineFlow", Math.sqrt(8), "machineClamp", 1540));
        Result enough = shot(PLATE, options);
        assertThat(number(enough, "machineFlowLps")).isCloseTo(2, within(0.01));
        assertThat(enough.findings()).isEmpty();
        options.putAll(Map.of("fillTime", 25, "machineClamp", 1500));
        assertThat(shot(PLATE, options).findings())
                .map(Finding::title)
                .containsExactlyInAnyOrder("Clamp too weak", "Fill too slow", "The gates are too small");
    }

    @Test
    void halfAMachineAndAValueOfZeroAreRefused() {
        assertThatThrownBy(() -> shot(PLATE, Map.of("machineFlow", 3)))
                .hasMessageContaining("both the machine's pressure and its flow");
        assertThatThrownBy(() -> shot(PLATE, Map.of("fillTime", 0))).hasMessageContaining("above zero");
    }

    @Test
    void aGateThatIsAimedSixtyDegreesAsideHasHalfItsArea() {
        Gate aimed = new Gate(
                List.of(Vector3D.of(100, 0, 1.5)),
                40,
                2.0,
                Vector3D.Unit.PLUS_X,
                Vector3D.of(Math.sqrt(3), 1, 0),
                0,
                null);
        assertThat(number(shot(PLATE, Map.of("gate", aimed)), "placedGateAreaMm2"))
                .isCloseTo(40, within(0.01));
    }
}
