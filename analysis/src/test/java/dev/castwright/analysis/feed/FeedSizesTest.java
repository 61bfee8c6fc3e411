package dev.castwright.analysis.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.freesurface.Inflow;
import dev.castwright.analysis.result.Working;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.column.MeshBoolean;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** The worked example of the trade's rules: 400 cm³ of aluminium with a wall of 2.5 mm, filled in 50 ms at 40 m/s. */
class FeedSizesTest {
    private static final Alloy RULES = Alloy.DEFAULT.with(
            Map.of("fillConstant", 0.05 * 350 / 156 / 2.5, "minGateSpeed", 40, "maxGateSpeed", 40, "ventDepth", 0.15));
    private static final FeedSizes SIZES = new FeedSizes(400_000, 2.5, RULES);

    private static Seat straight(double width, double thickness) {
        return new Seat(
                IntStream.rangeClosed(-10, 10)
                        .mapToObj(at -> Vector3D.of(0, width * at / 20, 0))
                        .toList(),
                Vector3D.of(1, 0, 0),
                Seat.UP,
                0,
                thickness,
                0.2,
                true,
                false);
    }

    /** Of the metal in the plane at an x, from a thin slice of it. */
    private static double section(List<TriangleMesh> solids, double x) {
        return MeshBoolean.intersection(
                                TriangleMesh.join(solids),
                                Shapes.box(x - 0.05, -200, -50, x + 0.05, 200, 50),
                                Progress.silent())
                        .orElseThrow()
                        .volume()
                / 0.1;
    }

    @Test
    void theSizesAreTheWorkedOnes() {
        assertThat(List.of(
                        SIZES.fillTime,
                        SIZES.overflowVolume / 1000,
                        SIZES.gateArea,
                        SIZES.gateThickness,
                        SIZES.runnerArea,
                        SIZES.outgateArea,
                        SIZES.ventArea))
                .usingElementComparator(Comparator.comparingLong(value -> Math.round(100 * value)))
                .containsExactly(50.0, 100.0, 250.0, 2.0, 350.0, 125.0, 50.0);
        assertThat(SIZES.sheet.steps())
                .extracting(Working::line)
                .contains(
                        "A / thickness = 250 mm\u00B2 / 2 mm = 125 mm", "Av / depth = 50 mm\u00B2 / 0.15 mm = 333 mm");
    }

    @Test
    void theRunnerTheFanAndTheTangentialJetAreTheWorkedOnes() {
        RunnerSection runner = RunnerSection.of(350, RULES);
        assertThat(runner.depth()).isCloseTo(13.2, within(0.05));
        assertThat(runner.width()).isCloseTo(26.5, within(0.05));
        assertThat(Ingate.fanLength(125, runner.width(), RULES)).isCloseTo(85, within(0.5));
        assertThat(Math.toDegrees(Ingate.lean(250, 350))).isCloseTo(35.5, within(0.05));
        assertThat(40 / Math.cos(Ingate.lean(250, 350))).isCloseTo(49.2, within(0.05));
    }

    @Test
    void aFansSectionFallsEvenlyFromItsRunnerToItsGate() {
        Ingate fan = Ingate.on(straight(50, 2), RULES);
        List<TriangleMesh> solids = fan.solids(place -> place);

        assertThat(fan.isFan()).isTrue();
        assertThat(section(solids, 1)).isCloseTo(100, withinPercentage(1));
        assertThat(section(solids, 2 + 0.4 * fan.fanLength())).isCloseTo(100 + 0.4 * 19, withinPercentage(2));
        assertThat(section(solids, 1.9 + fan.fanLength())).isCloseTo(100 * 1.4 * 0.85, withinPercentage(2));
    }

    @Test
    void aWideGateIsTangentialAndItsLandHasItsArea() {
        Ingate wide = Ingate.on(straight(125, 2), RULES);

        assertThat(wide.isFan()).isFalse();
        assertThat(wide.spread()).isBetween(25.0, 45.0);
        assertThat(section(wide.solids(place -> place), 1)).isCloseTo(250, withinPercentage(1));
        assertThat(wide.inflows(40).stream().mapToDouble(Inflow::flow).sum()).isCloseTo(10_000, within(1e-6));
    }

    @Test
    void anOverflowsPocketHoldsItsVolume() {
        assertThat(Overflow.on(straight(20, 1), 12_000, RULES).solids().get(1).volume())
                .isCloseTo(12_000, withinPercentage(0.5));
    }

    @Test
    void runnersThatGoTogetherHaveTheAreaOfBoth() {
        Ingate gate = Ingate.on(straight(50, 2), RULES);
        List<Runner> runners = Runner.along(
                Stream.of(60.0, -60.0)
                        .map(y -> List.of(Vector3D.of(200, 0, 0), Vector3D.of(100, 0, 0), Vector3D.of(100, y, 0)))
                        .toList(),
                List.of(gate, gate),
                RULES);
        List<Double> areas =
                runners.get(0).sections().stream().map(RunnerSection::area).toList();

        assertThat(areas).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(areas.get(0)).isCloseTo(1.4 * 200, within(1e-6));
        assertThat(areas.get(areas.size() - 1)).isCloseTo(119, within(1e-6));
    }

    @Test
    void aRouteGoesRoundAnObstacleOrIsNotFound() {
        Geometry block = Footprints.disc(Vector3D.ZERO, 40);
        Vector3D end = Vector3D.of(50, 0, 0);

        assertThat(Footprints.line(new RunnerRoutes(block, 5)
                                .between(end.negate(), end)
                                .orElseThrow())
                        .distance(block))
                .isBetween(4.5, 9.0);
        assertThat(new RunnerRoutes(Footprints.disc(Vector3D.ZERO, 60).difference(block), 5)
                        .between(Vector3D.ZERO, end))
                .isEmpty();
    }
}
