package dev.castwright.geometry.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RepairedMeshTest {
    private static final TriangleMesh BOX = Shapes.remeshed(Shapes.box(30, 20, 10), 4);
    private static final TriangleMesh HOLLOW = Shapes.together(BOX, Shapes.insideOut(Shapes.box(5, 5, 2, 15, 15, 7)));

    static Stream<Arguments> flaws() {
        SplittableRandom random = new SplittableRandom(1);
        MeshBuilder cracked = new MeshBuilder();
        for (int triangle = 0; triangle < BOX.triangleCount(); triangle++) {
            cracked.triangle(jitter(triangle, 0, random), jitter(triangle, 1, random), jitter(triangle, 2, random));
        }
        return Stream.of(
                Arguments.of("Welded", cracked.build(), 6000),
                Arguments.of("flipped triangles", BOX.flip(triangle -> triangle % 5 == 0), 6000),
                Arguments.of("1 inside-out shell", Shapes.insideOut(BOX), 6000),
                Arguments.of("2 inside-out shells", Shapes.insideOut(HOLLOW), 5500),
                Arguments.of(
                        "1 inside-out shell",
                        Shapes.together(BOX, Shapes.insideOut(Shapes.box(40, 0, 0, 50, 10, 10))),
                        7000),
                Arguments.of(
                        "Closed 1 hole",
                        Shapes.without(BOX, triangle -> BOX.centroid(triangle).distance(Vector3D.of(15, 10, 10)) < 4),
                        6000),
                Arguments.of("Closed", Shapes.without(BOX, triangle -> triangle % 40 == 7), 6000),
                Arguments.of("duplicate triangles", Shapes.together(BOX, BOX), 6000),
                Arguments.of(
                        "1 loose sheet",
                        Shapes.together(BOX, Shapes.box(40, 0, 0, 45, 5, 5).select(new int[] {0})),
                        6000));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("flaws")
    void aFlawIsMendedAndReportedAtAnyOrientation(String note, TriangleMesh flawed, double volume) {
        for (int seed = 0; seed < 3; seed++) {
            RepairedMesh repaired = RepairedMesh.of(flawed.transform(Shapes.placement(seed)), Progress.silent());
            assertThat(volume(repaired)).isCloseTo(volume, withinPercentage(0.01));
            assertThat(repaired.pieces())
                    .allMatch(piece -> EdgeTable.of(piece.mesh()).openEdgeCount() == 0);
            assertThat(String.join(" ", repaired.notes())).contains(note);
        }
    }

    @Test
    void aVoidBelongsToItsSolidAndNeedsNoRepair() {
        RepairedMesh repaired = RepairedMesh.of(HOLLOW, Progress.silent());
        assertThat(repaired.pieces()).hasSize(1);
        assertThat(volume(repaired)).isCloseTo(5500, within(1e-6));
        assertThat(repaired.notes()).isEmpty();
    }

    @ParameterizedTest(name = "offset {0}, {1}")
    @CsvSource({"10, 0, 1000", "10, 10, 1200", "5, 0, 800", "5, 5, 950", "10, 4, 1080", "11, 0, 1200"})
    void twoCubesKeepTheirVolumesAndHaveTheSkinOfTheirUnion(double x, double y, double area) {
        for (int seed = 0; seed < 3; seed++) {
            TriangleMesh cubes = Shapes.together(Shapes.box(10, 10, 10), Shapes.box(x, y, 0, x + 10, y + 10, 10))
                    .transform(Shapes.placement(seed));
            assertThat(volume(RepairedMesh.of(cubes, Progress.silent()))).isCloseTo(2000, within(1e-6));
            // Where two outer faces coincide, both stay.
            double doubled = Math.max(0, 10 - x) * (2 * Math.max(0, 10 - y) + (y == 0 ? 20 : 0));
            assertThat(OuterSkin.of(cubes, Progress.silent()).mesh().area())
                    .isCloseTo(area + doubled, withinPercentage(0.01));
        }
    }

    @Test
    void platesThatShareAFaceAreSeparateClosedSolids() {
        TriangleMesh stack = Shapes.together(
                        Shapes.box(30, 20, 5), Shapes.box(0, 0, 5, 30, 20, 12), Shapes.box(30, 0, 0, 40, 20, 5))
                .transform(Shapes.placement(1));
        RepairedMesh repaired = RepairedMesh.of(stack, Progress.silent());
        assertThat(repaired.pieces().stream()
                        .mapToDouble(piece -> piece.mesh().volume())
                        .toArray())
                .containsExactly(new double[] {3000, 4200, 1000}, within(1e-6));
        assertThat(repaired.notes()).isEmpty();
    }

    @Test
    void aBuriedTriangleWithNoAreaIsNoSkin() {
        MeshBuilder cubes = new MeshBuilder();
        cubes.add(Shapes.together(Shapes.box(10, 10, 10), Shapes.box(5, 2, 2, 15, 8, 8)));
        cubes.triangle(Vector3D.of(5, 4, 5), Vector3D.of(5, 5, 5), Vector3D.of(5, 6, 5));
        assertThat(OuterSkin.of(cubes.build(), Progress.silent())
                        .nearest(Vector3D.of(5, 5, 5))
                        .distance())
                .isCloseTo(5, within(1e-9));
    }

    @Test
    void aHoleTooLargeToGuessAtStaysOpenAndIsWarnedOf() {
        TriangleMesh open = Shapes.without(BOX, triangle -> BOX.normal(triangle).getZ() > 0.5);
        Part part = Part.of(
                "tub", RepairedMesh.of(open, Progress.silent()).pieces().get(0).mesh());
        assertThat(part.isWatertight()).isFalse();
        assertThat(part.warnings()).singleElement().asString().contains("approximate");
    }

    @Test
    void cornersThatDifferOnlyByRoundingAreWeldedWithNoNote() {
        SplittableRandom random = new SplittableRandom(1);
        MeshBuilder rounded = new MeshBuilder();
        for (int triangle = 0; triangle < BOX.triangleCount(); triangle++) {
            rounded.triangle(
                    BOX.corner(triangle, 0).add(Shapes.point(random, 1e-7)),
                    BOX.corner(triangle, 1),
                    BOX.corner(triangle, 2));
        }

        RepairedMesh repaired = RepairedMesh.of(rounded.build(), Progress.silent());

        assertThat(EdgeTable.of(repaired.pieces().get(0).mesh()).openEdgeCount())
                .isZero();
        assertThat(repaired.notes()).isEmpty();
    }

    private static Vector3D jitter(int triangle, int corner, SplittableRandom random) {
        return BOX.corner(triangle, corner).add(Shapes.point(random, 2e-5));
    }

    private static double volume(RepairedMesh repaired) {
        return repaired.pieces().stream()
                .mapToDouble(piece -> piece.mesh().volume())
                .sum();
    }
}
