package dev.castwright.analysis.thickness;

import static dev.castwright.analysis.result.Figures.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Histogram;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.SurfaceField;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.voxel.MedialMethod;
import dev.castwright.geometry.voxel.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ThicknessTest {
    private static final ThicknessSettings QUICK = ThicknessSettings.DEFAULT.withResolution(90);
    private static final TriangleMesh PLATE = Shapes.faultyPlate();

    @ParameterizedTest(name = "seed {0}, scale {1}, resolution {2}")
    @CsvSource({"1, 1, 150", "2, 1, 60", "3, 25.4, 90", "4, 0.01, 90", "5, 1, 25"})
    void theFindingsDoNotDependOnPlaceScaleMeshOrGrid(int seed, double scale, int resolution) {
        AffineTransformMatrix3D placement = Shapes.placement(seed).scale(scale);
        TriangleMesh mesh = (seed % 2 == 0 ? Shapes.remeshed(PLATE, 7) : PLATE).transform(placement);
        assertPlateFindings(analyse(mesh, QUICK.withResolution(resolution)), placement, scale);
    }

    @ParameterizedTest
    @CsvSource({"EUCLIDEAN, RIDGE", "CHAMFER, THINNING", "CITY_BLOCK, THINNING"})
    void theFindingsDoNotDependOnTheTeachingMethods(Metric metric, MedialMethod medial) {
        Thickness result = analyse(PLATE.transform(Shapes.placement(9)), QUICK.withMethods(metric, medial));
        assertPlateFindings(result, Shapes.placement(9), 1);
        assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("approximate")))
                .isEqualTo(metric != Metric.EUCLIDEAN);
    }

    /** The ribs stand further and further apart, so some gap is just at the reach within which thin places join. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void thinRibsThatNearlyJoinAreCountedAlikeHoweverThePartIsTurned(long seed) {
        TriangleMesh[] ribs = IntStream.range(0, 12)
                .mapToDouble(rib -> 3 + 1.6 * rib + 0.12 * rib * rib)
                .mapToObj(x -> Shapes.box(x, 5, 2, x + 0.5, 25, 7))
                .toArray(TriangleMesh[]::new);
        TriangleMesh comb = Shapes.joined(Shapes.box(90, 60, 3), ribs);
        double[] upright = values(analyse(comb, QUICK), Thickness.THIN);
        assertThat(upright).hasSizeBetween(2, 11);
        assertThat(values(analyse(comb.transform(Shapes.placement(seed)), QUICK), Thickness.THIN))
                .containsExactly(upright, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aGrooveOfExactlyThirtyDegreesIsNoThinSteelHoweverItIsTurned(long seed) {
        TriangleMesh grooved =
                Shapes.prism(0, 40, 0, 0, 40, 0, 40, 20, 20 + 10 * Math.tan(Math.PI / 6), 20, 20, 10, 20, 20, 0, 20);
        assertThat(values(analyse(grooved.transform(Shapes.placement(seed)), QUICK), Thickness.THIN_DIE))
                .isEmpty();
    }

    static Stream<Arguments> soundShapes() {
        return Stream.of(
                Arguments.of("plate", Shapes.box(60, 40, 3), 3),
                Arguments.of("cube", Shapes.box(20, 20, 20), 20),
                Arguments.of("ball", Shapes.ball(Vector3D.ZERO, 10), 20),
                Arguments.of("round bar", Shapes.cylinder(0, 0, 4, 0, 50, 48), 8),
                Arguments.of(
                        "60 degree edges", Shapes.prism(0, 60, 0, 0, 30, 0, 15, 15 * Math.sqrt(3)), 10 * Math.sqrt(3)),
                Arguments.of(
                        "L", Shapes.prism(0, 40, 0, 0, 30, 0, 30, 4, 4, 4, 4, 30, 0, 30), 4 * (4 - 2 * Math.sqrt(2))),
                Arguments.of(
                        "T", Shapes.prism(0, 40, 0, 0, 44, 0, 44, 4, 24, 4, 24, 30, 20, 30, 20, 4, 0, 4), 4 * 1.25),
                Arguments.of(
                        "cross",
                        Shapes.together(Shapes.box(-20, -2, 0, 20, 2, 40), Shapes.box(-2, -20, 0, 2, 20, 40)),
                        4 * Math.sqrt(2)),
                Arguments.of(
                        "low bead",
                        Shapes.prism(0, 40, 0, 0, 40, 0, 40, 6, 20.5, 6, 20.5, 6.7, 19.5, 6.7, 19.5, 6, 0, 6),
                        6 + 0.25 / 6));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("soundShapes")
    void ordinaryEdgesAndJunctionsAreNeitherThinNorHeavy(String name, TriangleMesh shape, double thickest) {
        for (TriangleMesh mesh : List.of(shape, shape.transform(Shapes.placement(name.length())))) {
            Thickness result = analyse(mesh, QUICK);
            assertThat(result.thickest().diameter()).isCloseTo(thickest, withinPercentage(0.5));
            assertThat(result.findings()).isEmpty();
        }
    }

    @Test
    void regionsAreRankedWorstFirst() {
        TriangleMesh mesh = Shapes.together(
                Shapes.box(120, 40, 5),
                Shapes.ball(Vector3D.of(15, 20, 2), 6),
                Shapes.ball(Vector3D.of(40, 20, 2), 9),
                Shapes.box(70, 5, 4, 72.5, 35, 20),
                Shapes.box(90, 5, 4, 91, 35, 20),
                Shapes.cylinder(110, 20, 0.9, 4, 20, 48));
        Thickness result = analyse(mesh.transform(Shapes.placement(3)), QUICK);
        assertThat(values(result, Thickness.HEAVY)).containsExactly(new double[] {18, 12}, within(0.06));
        assertThat(values(result, Thickness.THIN)).containsExactly(new double[] {1, 1.8, 2.5}, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"1, 16, 22, 3.5", "2, 25, 30, 2.5", "3, 30, 20, 4"})
    void aHubWithMostOfTheSurfaceIsAHeavySectionAndItsArmIsTheWall(
            long seed, double radius, double height, double arm) {
        TriangleMesh lever = Shapes.joined(
                Shapes.cylinder(0, 0, radius, 0, height, 48), Shapes.box(0, -9, 1, radius + 50, 9, 1 + arm));

        Thickness result = analyse(lever.transform(Shapes.placement(seed)), QUICK);

        assertThat(result.typicalWall()).isCloseTo(arm, withinPercentage(1));
        assertThat(values(result, Thickness.HEAVY)).containsExactly(new double[] {height}, within(0.1));
        assertThat(result.findings(Thickness.THIN)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"A380, 20, 13, 4, 4", "A380, 3, 4.5, 2, 3", "A380, 0.6, 0.9, 0.89, 1.3", "zinc, 0.6, 0.9, 0.63, 1.3"})
    void defaultLimitsKeepWithinTheAlloys(String alloy, double wall, double heavy, double thin, double die) {
        Thickness result = Thickness.of(
                Part.of("plate", Shapes.box(10 * wall, 8 * wall, wall)), QUICK, Alloy.of(alloy), Progress.silent());

        assertThat(Stream.of("heavyLimitMm", "thinLimitMm", "thinDieLimitMm")
                        .mapToDouble(key -> number(result, key))
                        .toArray())
                .containsExactly(new double[] {heavy, thin, die}, within(1e-3));
    }

    @Test
    void aNeckIsMeasuredAtItsNarrowest() {
        double[] arc = IntStream.rangeClosed(0, 40)
                .mapToDouble(step -> Math.PI * step / 40)
                .flatMap(angle -> DoubleStream.of(30 + 5 * Math.cos(angle), 6 - 5 * Math.sin(angle)))
                .toArray();
        double[] outline = Stream.of(new double[] {0, 0, 60, 0, 60, 6}, arc, new double[] {0, 6})
                .flatMapToDouble(Arrays::stream)
                .toArray();
        assertThat(values(analyse(Shapes.prism(0, 40, outline).transform(Shapes.placement(4)), QUICK), Thickness.THIN))
                .containsExactly(new double[] {1}, within(0.01));
    }

    @Test
    void aFeatherEdgeHasNoThickness() {
        assertThat(values(analyse(Shapes.prism(0, 40, 0, 0, 80, 0, 60, 5, 0, 5), QUICK), Thickness.THIN))
                .containsExactly(0);
    }

    @Test
    void aSpeckOfFoldedMeshDoesNotPassForAWallsThickness() {
        Thickness result = analyse(Shapes.together(PLATE, Shapes.box(77, 20, 1.55, 77.1, 20.1, 1.551)), QUICK);
        assertThat(values(result, Thickness.THIN)).containsExactly(new double[] {1.5}, within(0.01));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("hair-thin fold"));
    }

    @Test
    void aSmallPinOnAMassiveBlockIsThinAndNoFold() {
        Thickness result =
                analyse(Shapes.together(Shapes.box(150, 150, 150), Shapes.cylinder(75, 75, 1.5, 140, 175, 48)), QUICK);
        assertThat(values(result, Thickness.THIN)).containsExactly(new double[] {3}, within(0.02));
    }

    @Test
    void aValueAtItsLimitPasses() {
        assertThat(analyse(PLATE, QUICK.withLimits(15, 1.5, 2)).findings()).isEmpty();
        assertThat(analyse(PLATE, QUICK.withLimits(14.7, 1.53, 2.04)).findings())
                .hasSize(3);
    }

    @Test
    void theGridFollowsTheThinWallAndACoarseOneIsWarnedOf() {
        Thickness chosen = analyse(PLATE, ThicknessSettings.DEFAULT);
        assertThat(number(chosen, "voxelMm")).isLessThanOrEqualTo(1.5 / 3);
        assertThat(chosen.warnings()).isEmpty();
        assertThat(analyse(PLATE, QUICK.withVoxel(1)).warnings())
                .singleElement()
                .asString()
                .contains("1.5 mm is under two voxels");
    }

    @Test
    void aCropBoxIsFinerAndItsCutFacesAreNoSurface() {
        Thickness result =
                analyse(PLATE, QUICK.withCrop(Bounds3D.from(Vector3D.of(10, 15, -1), Vector3D.of(30, 25, 6))));
        assertThat(number(result, "voxelMm")).isCloseTo(20.0 / 90, within(1e-9));
        assertThat(number(result, "voxelMaxThicknessMm")).isCloseTo(15, within(0.5));
        assertThat(result.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.value()).isCloseTo(15, withinPercentage(0.5)));
    }

    @Test
    void aCropBoxWithNoMetalIsRefused() {
        assertThatThrownBy(() -> analyse(
                        PLATE, QUICK.withCrop(Shapes.box(200, 0, 0, 210, 5, 5).bounds())))
                .hasMessageContaining("misses the part");
        assertThatThrownBy(() -> analyse(
                        PLATE, QUICK.withCrop(Shapes.box(80, 0, 12, 90, 5, 18).bounds())))
                .hasMessageContaining("no metal in the crop box");
    }

    @Test
    void aLeakingSolidIsMeasuredButASheetIsRefused() {
        TriangleMesh fine = Shapes.remeshed(PLATE, 3);
        assertThat(analyse(
                                Shapes.without(
                                        fine,
                                        triangle -> fine.normal(triangle).getY() < -0.999
                                                && fine.centroid(triangle).getY() < 1),
                                QUICK)
                        .thickest()
                        .diameter())
                .isCloseTo(15, withinPercentage(0.5));
        TriangleMesh ball = Shapes.ball(Vector3D.ZERO, 20);
        assertThatThrownBy(() -> analyse(
                        Shapes.without(ball, triangle -> ball.centroid(triangle).getZ() < 5), QUICK))
                .hasMessageContaining("open surface");
    }

    @Test
    void anyNumberOfThreadsGivesTheSameAnswer() throws Exception {
        List<List<?>> answers = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            Thickness result = pool.submit(() -> analyse(PLATE.transform(Shapes.placement(6)), QUICK))
                    .get();
            pool.shutdown();
            answers.add(List.of(result.findings(), result.figures()));
        }
        assertThat(answers.get(0)).isEqualTo(answers.get(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.6, 0.9})
    void itCanBeCancelledAtAnyStage(double when) {
        AtomicReference<Progress> progress = new AtomicReference<>();
        progress.set(Progress.of((stage, fraction) -> {
            if (fraction >= when) {
                progress.get().cancel();
            }
        }));
        assertThatThrownBy(() -> Thickness.of(Part.of("plate", PLATE), QUICK, progress.get()))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theSurfaceMapGivesEdgesTheirWallsThickness() {
        List<Layer> layers = analyse(Shapes.box(60, 40, 3).transform(Shapes.placement(2)), QUICK)
                .layers(Progress.silent());
        SurfaceField map = (SurfaceField) layers.get(0);
        DoubleSummaryStatistics values = IntStream.range(0, map.surface().mesh().vertexCount())
                .mapToDouble(map.values())
                .summaryStatistics();
        assertThat(values.getMin()).isGreaterThan(2.4);
        assertThat(values.getMax()).isLessThan(3.01);
        Histogram histogram = (Histogram) layers.get(1);
        assertThat(histogram.shares().stream().mapToDouble(share -> share).sum())
                .isCloseTo(1, within(1e-9));
        assertThat(histogram.binStart(histogram.shares().indexOf(Collections.max(histogram.shares()))))
                .isCloseTo(3, within(0.2));
    }

    @Test
    void theExampleHousingHasTheThreeFaultsThatItsScriptModels() {
        Thickness result = Thickness.of(PartFile.read(Shapes.HOUSING), QUICK, Progress.silent());
        assertThat(result.findings().stream().mapToDouble(Finding::value).toArray())
                .containsExactly(new double[] {14, 0.8, 0.9}, within(0.02));
        assertThat(result.findings())
                .extracting(Finding::kind)
                .containsExactly(Thickness.HEAVY, Thickness.THIN, Thickness.THIN_DIE);
    }

    private static void assertPlateFindings(Thickness result, AffineTransformMatrix3D placement, double scale) {
        assertThat(result.typicalWall()).isCloseTo(4 * scale, withinPercentage(1));
        assertThat(result.findings())
                .extracting(Finding::kind)
                .containsExactly(Thickness.HEAVY, Thickness.THIN, Thickness.THIN_DIE);
        double[] expected = {15, 1.5, 2};
        List<Vector3D> places = result.findings().stream()
                .map(finding -> placement.inverse().apply(finding.centre()))
                .toList();
        for (int at = 0; at < 3; at++) {
            assertThat(result.findings().get(at).value()).isCloseTo(expected[at] * scale, withinPercentage(0.5));
        }
        assertThat(places.get(0).distance(Vector3D.of(15, 20, 2))).isLessThan(0.1);
        assertThat(places.get(1).distance(Vector3D.of(77.5, 20, 0.75))).isLessThan(6);
        assertThat(places.get(2).distance(Vector3D.of(45, 20, 12))).isLessThan(6);
    }

    private static Thickness analyse(TriangleMesh mesh, ThicknessSettings settings) {
        return Thickness.of(Part.of("shape", mesh), settings, Progress.silent());
    }

    private static double[] values(Thickness result, FindingKind kind) {
        return result.findings(kind).stream().mapToDouble(Finding::value).toArray();
    }
}
