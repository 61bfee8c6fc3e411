package dev.castwright.analysis.undercut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class UndercutFeatureTest {
    private static final Vector3D Z = Specimen.Z;

    /** One pin could form both holes, but it would have to cross the whole cup. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void eachOfTwoHolesInLineIsDrawnOutByItsOwnSideHoweverThePartIsTurned(long seed) {
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        TriangleMesh cup = Shapes.cut(
                Shapes.box(60, 40, 30),
                Shapes.box(4, 4, 4, 56, 36, 31),
                Shapes.turned(Vector3D.of(-1, 20, 15), Vector3D.Unit.PLUS_X, 0, 0, 5, 62, 5));
        Undercuts result = Results.of(cup.transform(placement), placement.applyVector(Z));
        assertThat(result.findings(Undercuts.SIDE_CORE).stream()
                        .mapToDouble(Finding::value)
                        .toArray())
                .containsExactly(new double[] {4, 4}, within(0.01));
    }

    @ParameterizedTest
    @MethodSource("dev.castwright.analysis.undercut.Specimen#all")
    void aSpecimenHasTheUndercutsThatItsDimensionsGive(Specimen specimen) {
        check(specimen, specimen.mesh(), AffineTransformMatrix3D.identity(), 1);
    }

    @ParameterizedTest
    @MethodSource("dev.castwright.analysis.undercut.Specimen#all")
    void movingTurningScalingAndRemeshingChangeNothing(Specimen specimen) {
        long seed = specimen.name().hashCode();
        check(specimen, specimen.mesh(), Shapes.placement(seed).scale(7), 7);
        check(specimen, Shapes.remeshed(specimen.mesh(), 11), Shapes.placement(seed + 1), 1);
    }

    private static void check(Specimen specimen, TriangleMesh mesh, AffineTransformMatrix3D placement, double scale) {
        Undercuts result =
                Results.of(mesh.transform(placement), Map.of("pull", placement.applyDirection(Z), "halves", "skip"));
        assertThat(result.undercutArea() / (scale * scale))
                .isCloseTo(specimen.area(), within(0.005 * specimen.area() + 1e-6));
        assertThat(Results.details(result, Undercuts.FEATURE, "type")).isEqualTo(specimen.types());
        assertThat(result.findings(Undercuts.UNRELEASABLE)).hasSize(specimen.unreleasable());
        assertThat(Results.details(result, Undercuts.FEATURE, "mouldable").contains(false))
                .isEqualTo(specimen.unreleasable() > 0);
        List<Vector3D> cores = Results.details(result, Undercuts.SIDE_CORE, "direction").stream()
                .map(direction -> (Vector3D) placement.inverse().applyDirection((Vector3D) direction))
                .toList();
        assertThat(cores).hasSameSizeAs(specimen.cores()).allMatch(core -> Math.abs(core.getZ()) < 1e-3);
        if (!specimen.hasChoice()) {
            specimen.cores().forEach(wanted -> assertThat(cores).anyMatch(core -> core.distance(wanted) < 1e-3));
        }
    }

    @Test
    void aShadowIsCutAtItsEdgeHoweverLargeTheTrianglesUnderIt() {
        TriangleMesh awning = Shapes.joined(
                Shapes.box(100, 100, 5),
                Shapes.box(10, 10, 4, 20, 90, 31),
                Shapes.prism(25, 30, 19, 30, 50, 45, 19, 60));
        double shadow = 30 * (30 * 30 / 31.0) / 2;
        double wall = 20 * (30 * 30 / 31.0);
        Undercuts result = Results.of(awning, Z);
        assertThat(result.undercutArea()).isCloseTo(2 * shadow + wall, withinPercentage(0.1));
        assertThat(Results.items(result, "partlyAccessibleFaces")).hasSize(2);
        assertThat(Results.items(result, "inaccessibleFaces")).hasSize(1);
        assertThat((Double)
                        Results.details(result, Undercuts.SIDE_CORE, "areaMm2").get(0))
                .as("the plate has concave edges, so the halves keep the rest of it")
                .isLessThan(2 * shadow + 80 * 26);
    }

    @Test
    void anAccessiblePatchWithOnlyConvexEdgesGoesToTheSideCore() {
        Undercuts result = Results.of(Specimen.LEDGE, Z);
        assertThat((Double)
                        Results.details(result, Undercuts.SIDE_CORE, "areaMm2").get(0))
                .isCloseTo(40 * (12 + 18 + 54), withinPercentage(0.01));
        assertThat(result.findings(Undercuts.SIDE_CORE).get(0).value()).isCloseTo(54, within(1e-3));
    }

    @Test
    void anAccessiblePatchThatTheShadowSurroundsGoesToTheSideCore() {
        TriangleMesh skylight = Shapes.cut(Specimen.BLOCK, Specimen.POCKET, Shapes.box(57, 22, 20, 63, 28, 31));
        Undercuts result = Results.of(skylight, Z);
        assertThat(result.undercutArea()).isCloseTo(Specimen.POCKET_AREA - 2 * 36, withinPercentage(0.01));
        assertThat((Double)
                        Results.details(result, Undercuts.SIDE_CORE, "areaMm2").get(0))
                .isCloseTo(Specimen.POCKET_AREA - 36, withinPercentage(0.01));
    }

    @Test
    void anElbowIsDividedAlongItsShorterConcaveEdge() {
        Specimen elbow = Specimen.all().stream()
                .filter(each -> each.name().equals("elbow"))
                .findFirst()
                .orElseThrow();
        Undercuts result = Results.of(elbow.mesh(), Z);
        List<List<Figure>> simple = ((Figure.Rows) Results.details(result, Undercuts.FEATURE, "simpleFeatures")
                        .get(0))
                .rows();
        assertThat(simple.stream().map(row -> Math.rint((Double) Results.value(row, "areaMm2"))))
                .containsExactlyInAnyOrder(800 + 12.0 * (20 + 12 + 20), 240 + 12.0 * (15 + 15));
        assertThat(result.findings(Undercuts.SIDE_CORE).stream().map(core -> Math.rint(core.value())))
                .containsExactly(20.0, 15.0);
    }

    @Test
    void aUsersDirectionIsTakenOnlyWhereItFreesTheFeature() {
        Undercuts result = Results.of(Specimen.LEDGE, Map.of("pull", "z", "release", List.of("-1,0,0", "0,-2,0")));
        assertThat(Results.details(result, Undercuts.SIDE_CORE, "direction")).containsExactly(Vector3D.of(0, -1, 0));
    }

    @Test
    void aHoleThatFacesAnotherPieceOfThePartIsUnreleasableAndSaysWhere() {
        Undercuts result = Results.of(Shapes.cut(Specimen.CUP, Specimen.rod(60, 25, 18, Specimen.X, 7, 4, 4)), Z);
        assertThat(Results.details(result, Undercuts.FEATURE, "type")).containsExactly("BLIND");
        assertThat(result.findings(Undercuts.UNRELEASABLE).get(0).remark())
                .startsWith("A core along [-1, 0, 0] would hit the part at [6, ");
    }

    @Test
    void aPinInLineWithAWindowStopsItsCoreThoughTheWallsWouldPass() {
        TriangleMesh gantry = Specimen.profile(
                30, 0, 0, 50, 0, 50, 30, 45, 30, 45, 5, 28, 5, 28, 30, 22, 30, 22, 5, 5, 5, 5, 30, 0, 30);
        TriangleMesh windows = Shapes.cut(gantry, Specimen.rod(-1, 15, 18, Specimen.X, 52, 6, 6));
        assertThat(Results.of(windows, Z).findings(Undercuts.UNRELEASABLE)).isEmpty();
        TriangleMesh barred =
                Shapes.joined(windows, Shapes.box(10, 13, 4, 12, 17, 19), Shapes.box(38, 13, 4, 40, 17, 19));
        assertThat(Results.of(barred, Z).findings(Undercuts.UNRELEASABLE))
                .singleElement()
                .satisfies(middle -> assertThat(middle.centre().getX()).isBetween(22.0, 28.0));
    }

    @Test
    void aReverseDraftOfAHairIsATraceAndGetsNoSideCore() {
        Undercuts result = Results.of(Specimen.profile(40, 0, 0, 60, 0, 60, 5, 20, 5, 20.012, 10, 0, 10), Z);
        assertThat(result.findings(Undercuts.SIDE_CORE)).isEmpty();
        assertThat(result.findings(Undercuts.TRACE))
                .singleElement()
                .satisfies(trace -> assertThat(trace.value()).isCloseTo(200, within(1.0)));
    }

    @Test
    void facesAreUpDownNeutralOrStraddling() {
        Undercuts result = Results.of(Shapes.cut(Specimen.CUP, Specimen.rod(60, 25, 18, Specimen.X, 11, 4, 4)), Z);
        assertThat(Stream.of("upFaces", "downFaces", "neutralFaces", "straddlingFaces", "concaveFaces")
                        .map(key -> Results.items(result, key).size()))
                .containsExactly(2, 1, 8, 1, 5);
        assertThat(Results.value(result.figures(), "concaveEdges")).isEqualTo(8);
        assertThat(Results.value(result.figures(), "concaveRegions")).isEqualTo(1);
    }

    @Test
    void solidsThatOverlapHaveNoUndercutWhereTheyAreBuried() {
        Part part = new Part(
                "pair",
                List.of(
                        Solid.of(1, "block", Specimen.BLOCK),
                        Solid.of(2, "boss", Shapes.box(10, 10, 20, 30, 30, 40)),
                        Solid.of(3, "pad", Shapes.box(40, 10, 30, 60, 30, 35))),
                List.of(),
                List.of(),
                null);
        Undercuts result = Undercuts.of(part, UndercutSettings.along(Z), Progress.silent());
        assertThat(result.undercutArea()).isZero();
        assertThat(Results.steel(result)).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theSearchFindsThePullOfATurnedCupWithTheCoreInside(long seed) {
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        TriangleMesh cup = Shapes.cut(Specimen.CUP, Specimen.rod(60, 25, 18, Specimen.X, 11, 4, 4));
        Undercuts result = Results.of(cup.transform(placement), Map.of("halves", "skip"));
        assertThat(result.pull().distance(placement.applyDirection(Z))).isLessThan(1e-4);
        assertThat(((Figure.Rows) Results.value(result.figures(), "candidates"))
                        .rows().stream()
                                .map(row -> (Double) Results.value(row, "undercutAreaMm2"))
                                .toList())
                .hasSize(3)
                .isSorted();
    }

    @Test
    void ofDirectionsWithNoUndercutTheSearchTakesTheLargestShadow() {
        TriangleMesh plate = Shapes.box(40, 5, 60);
        double awayFromFirstVertex = Math.signum(2.5 - plate.position(0).getY());
        assertThat(Results.of(plate, Map.of()).pull()).isEqualTo(Vector3D.of(0, awayFromFirstVertex, 0));
    }

    @Test
    void thePullIsPickedFromAFlatFaceOrAHolesAxis() {
        TriangleMesh drilled = Shapes.cut(Specimen.BLOCK, Specimen.rod(30, -1, 15, Specimen.Y, 52, 4, 4));
        assertThat(Results.of(drilled, Map.of("face", "0,25,15")).pull()).isEqualTo(Vector3D.of(-1, 0, 0));
        assertThat(Math.abs(
                        Results.of(drilled, Map.of("face", "34,25,15")).pull().getY()))
                .isEqualTo(1);
        assertThatThrownBy(() -> Results.of(drilled, Map.of("face", "0,25,90"))).hasMessageContaining("is on no face");
    }
}
