package dev.castwright.analysis.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.cavity.CavityGrid;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class FreezingTest {
    private static final TriangleMesh BLOCK = Shapes.box(24, 18, 6);

    /** A cube of 12 mm and one of 8 mm, joined by a neck of 3 mm. */
    private static final TriangleMesh DUMBBELL = Shapes.joined(
            Shapes.box(10, -1.5, -1.5, 34, 1.5, 1.5),
            Shapes.box(0, -6, -6, 12, 6, 6),
            Shapes.box(32, -4, -4, 40, 4, 4));

    private static final Vector3D LARGE = Vector3D.of(6, 0, 0);
    private static final Vector3D SMALL = Vector3D.of(36, 0, 0);

    private static Freezing of(TriangleMesh mesh, double voxel, Gate... gates) {
        return Freezing.of(Part.of("part", mesh), settings(voxel, gates), Progress.silent());
    }

    private static FreezeSettings settings(double voxel, Gate... gates) {
        return new FreezeSettings(Alloy.DEFAULT, List.of(gates), List.of(), new CavityGrid(voxel, null));
    }

    @Test
    void theTimeSettlesAsTheGridIsRefined() {
        double[] times = DoubleStream.of(1.5, 0.75, 0.375)
                .map(voxel -> of(BLOCK, voxel).freezingTime())
                .toArray();
        assertThat(times[0]).isCloseTo(times[2], withinPercentage(2));
        assertThat(times[1]).isCloseTo(times[2], withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void turningOrRemeshingAPartLeavesItsTime(long seed) {
        double turned = of(Shapes.remeshed(BLOCK, 3).transform(Shapes.placement(seed)), 0.7)
                .freezingTime();
        assertThat(turned).isCloseTo(of(BLOCK, 0.75).freezingTime(), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aTurnedSheetThatIsThinnerThanTwoVoxelsKeepsItsTime(long seed) {
        TriangleMesh sheet = Shapes.box(30, 20, 1);
        assertThat(of(sheet.transform(Shapes.placement(seed)), 0.8).freezingTime())
                .isCloseTo(of(sheet, 0.8).freezingTime(), withinPercentage(0.01));
    }

    @Test
    void withPerfectContactAPartOfTwiceTheSizeTakesFourTimesAsLong() {
        Alloy touching = Alloy.DEFAULT.with(Map.of("heatTransfer", 1e9));
        double[] times = DoubleStream.of(1, 2)
                .map(scale -> Freezing.of(
                                Part.of("part", Shapes.box(24 * scale, 18 * scale, 6 * scale)),
                                new FreezeSettings(touching, List.of(), List.of(), new CavityGrid(0.75, null)),
                                Progress.silent())
                        .freezingTime())
                .toArray();
        assertThat(times[1]).isCloseTo(4 * times[0], withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aThinNeckCutsTheFarEndOffFromTheGate(long seed) {
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        Freezing freezing =
                of(DUMBBELL.transform(placement), 0.7, Gate.round(placement.apply(Vector3D.of(0, 0, 0)), 11));
        assertThat(freezing.findings()).singleElement().satisfies(pool -> {
            assertThat(pool.centre().distance(placement.apply(SMALL))).isLessThan(1.5);
            assertThat((Double) pool.details().get(0).value())
                    .isCloseTo(freezing.freezingTimeAt(placement.apply(Vector3D.of(23, 0, 0))), withinPercentage(10))
                    .isLessThan(pool.value() / 2);
        });
    }

    @Test
    void withNoGateBothEndsArePoolsAndTheLargerIsLast() {
        assertThat(of(DUMBBELL, 0.75).findings())
                .satisfiesExactly(
                        pool -> assertThat(pool.centre().distance(LARGE)).isLessThan(1.5),
                        pool -> assertThat(pool.centre().distance(SMALL)).isLessThan(1.5));
    }

    @Test
    void aThickSectionThatIsFinishedOnCoarserVoxelsKeepsItsTime() {
        Part cube = Part.of("cube", Shapes.box(30, 30, 30));
        Freezing whole = Freezing.of(cube, settings(1), Progress.silent());
        Freezing hurried = new Freezing(
                cube,
                WallSurvey.of(cube, Progress.silent()),
                settings(1),
                null,
                point -> Double.NaN,
                1,
                Progress.silent());
        assertThat(hurried.figures()).contains(new Figure("coarsestVoxelMm", "Voxel at the end", 2.0, "mm"));
        assertThat(hurried.freezingTime()).isCloseTo(whole.freezingTime(), withinPercentage(3));
    }

    @Test
    void aCoolingCurveFallsFromThePouringTemperatureThroughTheSolidusWhenItsPointFreezes() {
        Freezing freezing = of(BLOCK, 0.75);
        List<Chart.Point> curve = freezing.layers(Progress.silent()).stream()
                .filter(Chart.class::isInstance)
                .map(Chart.class::cast)
                .findFirst()
                .orElseThrow()
                .curves()
                .get(0)
                .points();
        double solid = freezing.freezingTimeAt(Vector3D.of(12, 9, 3));
        assertThat(curve.get(0)).isEqualTo(new Chart.Point(0, 650));
        assertThat(curve)
                .isSortedAccordingTo(Comparator.comparingDouble(point -> -Math.rint(point.up())))
                .allMatch(point ->
                        Math.abs(point.across() / solid - 1) < 0.02 || (point.up() > 540) == (point.across() < solid));
    }

    @Test
    void temperaturesOutOfOrderAndAProbeInTheAirAreRefused() {
        assertThatThrownBy(() -> ThermalProperties.of(Alloy.DEFAULT.with(Map.of("dieTemperature", 560))))
                .hasMessageContaining("must rise in that order");
        assertThatThrownBy(() -> Freezing.of(
                        Part.of("part", BLOCK),
                        new FreezeSettings(
                                Alloy.DEFAULT, List.of(), List.of(Vector3D.of(0, 0, 50)), new CavityGrid(1.0, null)),
                        Progress.silent()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("[0, 0, 50]");
    }

    @Test
    void aRingIsOnePoolAllTheWayRound() {
        TriangleMesh ring = Shapes.cut(Shapes.cylinder(0, 0, 16, 0, 5, 40), Shapes.cylinder(0, 0, 11, -1, 6, 40));
        assertThat(of(ring, 0.7).findings()).singleElement().satisfies(pool -> {
            assertThat(pool.remark()).isEqualTo("It is the last to freeze.");
            assertThat(pool.extent().getDiagonal().getX()).isGreaterThan(26);
        });
    }

    @Test
    void aSpeckTakesCoarserVoxelsThanItsWallsAskFor() {
        Part speck = Part.of("speck", Shapes.box(1, 0.6, 0.05));
        Cavity fine = new Cavity(speck, CavityGrid.AUTOMATIC.covering(speck, 0.05, 1, 1), Progress.silent());
        assertThat(FreezingTimes.affordableVoxel(speck, fine, ThermalProperties.of(Alloy.DEFAULT)))
                .isBetween(1.1 * fine.grid.voxel(), 0.03);
    }
}
