package dev.castwright.geometry.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriangleTreeTest {
    private static final Vector3D HALF = Vector3D.of(15, 10, 4);
    private static final TriangleMesh BOX = Shapes.remeshed(Shapes.box(-15, -10, -4, 15, 10, 4), 3);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void distanceAndWindingMatchABoxsFormula(int seed) {
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        TriangleTree tree = TriangleTree.of(BOX.transform(placement), Progress.silent());
        SplittableRandom random = new SplittableRandom(seed);
        for (int trial = 0; trial < 1000; trial++) {
            Vector3D point = Shapes.point(random, 18);
            double[] beyond = Arrays.stream(Axis.values())
                    .mapToDouble(axis -> Math.abs(axis.of(point)) - axis.of(HALF))
                    .toArray();
            double worst = Arrays.stream(beyond).max().orElseThrow();
            double expected = worst < 0
                    ? -worst
                    : Vector3D.of(Arrays.stream(beyond)
                                    .map(gap -> Math.max(0, gap))
                                    .toArray())
                            .norm();
            assertThat(tree.nearest(placement.apply(point)).distance()).isCloseTo(expected, within(1e-9));
            assertThat(tree.winding(placement.apply(point))).isEqualTo(worst < 0 ? 1 : 0);
        }
    }

    @Test
    void aRayAimedAtAVertexHitsIt() {
        TriangleTree tree = TriangleTree.of(BOX, Progress.silent());
        for (int vertex = 0; vertex < BOX.vertexCount(); vertex++) {
            Vector3D target = BOX.position(vertex);
            assertThat(tree.cast(Vector3D.ZERO, target.normalize(), 100).distance())
                    .isCloseTo(target.norm(), within(1e-9));
            assertThat(tree.cast(Vector3D.ZERO, target.normalize(), 3.9)).isNull();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aSphereClimbsAlongATaperToTheIncircle(int seed) {
        // The incircle of the right triangle with sides 11, 60 and 61 has radius 5.
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        TriangleTree wedge =
                TriangleTree.of(Shapes.prism(0, 40, 0, 0, 60, 0, 0, 11).transform(placement), Progress.silent());
        Sphere sphere =
                InscribedSphere.grow(wedge, placement.apply(Vector3D.of(50, 0.3, 1)), 0.002, 1e-4, point -> true);
        assertThat(sphere.radius()).isBetween(4.995, 5.0 + 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-9, 0, 1e-9})
    void aRayThatStartsOnTheSurfaceLeavesThereWhicheverWayItIsRounded(double noise) {
        TriangleTree box = TriangleTree.of(Shapes.box(10, 10, 2), Progress.silent());
        Vector3D onTop = Vector3D.of(3, 4, 2 + noise);

        assertThat(box.exit(onTop, Vector3D.Unit.PLUS_Z, 1).distance()).isCloseTo(0, within(1e-6));
        assertThat(box.exit(onTop, Vector3D.Unit.MINUS_Z, 2).distance()).isCloseTo(2, within(1e-6));
        assertThat(box.crossings(Vector3D.of(3, 4, 5), Vector3D.Unit.MINUS_Z).stream()
                        .mapToDouble(Hit::distance)
                        .toArray())
                .containsExactly(new double[] {3, 5}, within(1e-9));
    }
}
