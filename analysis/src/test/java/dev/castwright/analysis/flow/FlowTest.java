package dev.castwright.analysis.flow;

import static dev.castwright.analysis.result.Figures.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.cavity.CavityGrid;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.result.Figure;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class FlowTest {
    private static final TriangleMesh PLATE = Shapes.box(72, 48, 3);
    private static final Gate GATE = Gate.rectangular(Vector3D.of(0, 24, 1.5), 18, 3);
    private static final List<Vector3D> POINTS = IntStream.range(0, 96)
            .mapToObj(at -> Vector3D.of(3 + 6 * (at % 12), 3 + 6 * Math.floorDiv(at, 12), 1.5))
            .toList();

    private static Flow flow(AffineTransformMatrix3D placement, double voxel, boolean ideal, Progress progress) {
        return Die.of(
                        Part.of("plate", PLATE.transform(placement)),
                        DieDesign.UNDECIDED.withGates(List.of(GATE.movedTo(placement.apply(GATE.centre())))))
                .flow(
                        new FlowSettings(
                                30.0,
                                ideal,
                                new CavityGrid(voxel, null),
                                List.of(),
                                POINTS.stream().map(placement).toList()),
                        progress);
    }

    private static Flow flow(double voxel, boolean ideal) {
        return flow(AffineTransformMatrix3D.identity(), voxel, ideal, Progress.silent());
    }

    private static double[] fractions(Flow flow) {
        return ((Figure.Rows) figure(flow, "probes"))
                .rows().stream().mapToDouble(row -> (Double) row.get(1).value()).toArray();
    }

    private static double meanGap(double[] one, IntToDoubleFunction other) {
        return IntStream.range(0, one.length)
                .mapToDouble(at -> Math.abs(one[at] - other.applyAsDouble(at)))
                .average()
                .orElseThrow();
    }

    @Test
    void itKeepsItsVolumeAndFillsInTheTimeThatTheGateTakes() {
        Flow flow = flow(1.5, true);
        assertThat((Double) figure(flow, "fillTimeMs")).isCloseTo(72 * 48 / 18.0 / 30, withinPercentage(1));
        assertThat((Double) figure(flow, "volumeErrorPercent")).isCloseTo(0, within(0.01));
        assertThat(Arrays.stream(fractions(flow)).average().orElseThrow()).isCloseTo(0.5, within(0.03));
    }

    @Test
    void aSymmetricPlateFillsSymmetricallyHoweverItIsTurnedAndOnFinerCells() {
        double[] usual = fractions(flow(1.5, true));
        double[] turned = fractions(flow(Shapes.placement(4), 1.5, true, Progress.silent()));
        double[] finer = fractions(flow(0.75, true));
        double[] gaps = {
            meanGap(usual, at -> usual[at % 12 + 12 * (7 - at / 12)]),
            meanGap(usual, at -> turned[at]),
            meanGap(usual, at -> finer[at])
        };
        assertThat(gaps[0]).isLessThan(0.01);
        assertThat(gaps[1]).isLessThan(1e-6);
        assertThat(gaps[2]).isLessThan(0.05);
    }

    @Test
    void theAnswerIsTheSameOnAnyNumberOfThreads() {
        List<double[]> answers = IntStream.of(1, 3)
                .mapToObj(threads -> new ForkJoinPool(threads)
                        .submit(() -> fractions(flow(1.5, false)))
                        .join())
                .toList();
        assertThat(answers.get(1)).containsExactly(answers.get(0));
    }

    @Test
    void aJetLeavesAirOnBothSidesAndTheHottestMetalAtTheGate() {
        Flow flow = flow(1.5, false);
        assertThat(flow.findings())
                .filteredOn(finding -> finding.kind().name().equals("air"))
                .extracting(finding -> finding.centre().getY() > 24)
                .contains(true, false);
        assertThat(flow.heatAt(Vector3D.of(2, 24, 1.5))).isGreaterThan(flow.heatAt(Vector3D.of(40, 46, 1.5)));
    }

    @Test
    void freezingAfterTheFlowStartsFromCoolerMetal() {
        Die die = Die.of(Part.of("plate", PLATE), DieDesign.UNDECIDED.withGates(List.of(GATE)));
        double[] times = Stream.of(false, true)
                .mapToDouble(
                        after -> (Double) die.freezing(List.of(), new CavityGrid(1.0, null), after, Progress.silent())
                                .figures()
                                .get(0)
                                .value())
                .toArray();
        assertThat(times[1]).isBetween(0.8 * times[0], 0.999 * times[0]);
    }

    @Test
    void aRunThatIsTooCoarseOrTooLongIsRefusedBeforeItStarts() {
        assertThatThrownBy(() -> flow(7, true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too coarse for walls of 3 mm");
        assertThatThrownBy(() -> flow(0.05, true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("past the limit");
    }

    @Test
    void metalThatCannotGetThroughEndsInAMessage() {
        TriangleMesh necked = Shapes.joined(
                Shapes.box(20, 40, 10), Shapes.box(19, 19.5, 4.5, 41, 20.5, 5.5), Shapes.box(40, 0, 0, 80, 40, 10));
        Die die = Die.of(
                Part.of("necked", necked),
                DieDesign.UNDECIDED.withGates(List.of(Gate.rectangular(Vector3D.of(0, 20, 5), 40, 10))));
        assertThatThrownBy(() -> die.flow(
                        new FlowSettings(30.0, true, new CavityGrid(2.0, null), List.of(), List.of()),
                        Progress.silent()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no result");
    }

    @Test
    void freezingAfterAFlowThatSetsEarlySaysSo() {
        Alloy chilled = Alloy.DEFAULT.with(Map.of("heatTransfer", 1e7, "dieTemperature", 20.0));
        Die die = Die.of(
                Part.of("sheet", Shapes.box(40, 12, 1)),
                DieDesign.UNDECIDED.withAlloy(chilled).withGates(List.of(Gate.round(Vector3D.of(0, 6, 0.5), 0.8))));
        assertThat(die.freezing(List.of(), new CavityGrid(0.5, null), true, Progress.silent())
                        .warnings())
                .anyMatch(warning -> warning.contains("sets before the die is full"));
    }
}
