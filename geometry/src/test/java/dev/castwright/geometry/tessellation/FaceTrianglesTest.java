package dev.castwright.geometry.tessellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.surface.Plane;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaceTrianglesTest {
    private static final Plane LEVEL = new Plane(Frame.of(Vector3D.ZERO, Axis.Z.direction()));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aStarWithHolesHasItsPolygonsArea(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Vector3D>> loops = new ArrayList<>(List.of(ring(0, 200, () -> random.nextDouble(50, 100), 1)));
        IntStream.rangeClosed(-2, 2)
                .forEach(hole -> loops.add(ring(15 * hole, 30, () -> random.nextDouble(0.01, 7), -1)));
        TriangleMesh mesh = mesh(loops);
        assertThat(mesh.area())
                .isCloseTo(
                        loops.stream()
                                .mapToDouble(loop ->
                                        PolygonTriangles.areaVector(loop).getZ())
                                .sum(),
                        withinPercentage(1e-6));
        assertBoundedBy(loops, mesh);
    }

    @Test
    void aBoundaryThatTouchesAndCrossesItselfStillBoundsItsTriangles() {
        List<List<Vector3D>> touching = List.of(points(0, 0, 10, 0, 10, 10, 0, 10), points(5, 0, 3, 4, 7, 4));
        assertThat(mesh(touching).area()).isCloseTo(92, within(1e-6));
        assertBoundedBy(touching, mesh(touching));
        List<List<Vector3D>> crossing = List.of(points(0, 0, 10, 0, 10, 10, 0, 10), points(5, -0.01, 3, 4, 7, 4));
        assertBoundedBy(crossing, mesh(crossing));
        List<List<Vector3D>> twisted =
                List.of(points(0, 0, 5, 0, 10, 0, 10, 5, 10, 10.1, 10.1, 10, 5, 10, 0, 10, 0, 7, 0, 5, 0, 3));
        assertBoundedBy(twisted, mesh(twisted));
    }

    /** With a patch across each loop the other way round, nothing may be left open. */
    private static void assertBoundedBy(List<List<Vector3D>> loops, TriangleMesh mesh) {
        TriangleMesh lid =
                ShellMesh.of(List.of(FaceMesh.spanning(loops)), 0).orElseThrow().mesh();
        assertThat(EdgeTable.of(Shapes.together(mesh, Shapes.insideOut(lid))).openEdgeCount())
                .isZero();
    }

    private static TriangleMesh mesh(List<List<Vector3D>> loops) {
        return ShellMesh.of(List.of(FaceTriangles.of(LEVEL, true, loops, Tolerance.DEFAULT, Progress.silent())), 0)
                .orElseThrow()
                .mesh();
    }

    private static List<Vector3D> ring(double x, int count, Supplier<Double> radius, int way) {
        return IntStream.range(0, count)
                .mapToObj(at -> LEVEL.frame()
                        .around(way * 2 * Math.PI * at / count, radius.get(), 0)
                        .add(Vector3D.of(x, 0, 0)))
                .toList();
    }

    private static List<Vector3D> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(at -> Vector3D.of(xy[2 * at], xy[2 * at + 1], 0))
                .toList();
    }
}
