package dev.castwright.geometry.voxel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.OrientedBox;
import dev.castwright.geometry.part.Part;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VoxelSolidTest {
    /** Voxel centres fall on whole coordinates, and so on the shapes' own faces, edges and vertices. */
    private static final VoxelGrid WHOLE =
            new VoxelGrid(Frame.of(Vector3D.of(-9, -8, -7), Vector3D.Unit.PLUS_Z), 1, 30, 25, 20);

    @Test
    void aBoxWithItsFacesOnVoxelCentresHasExactlyItsVolume() {
        assertThat(inside(Shapes.box(8, 6, 4), WHOLE)).hasSize(8 * 6 * 4);
    }

    @Test
    void raysThroughTheEdgesAndVerticesOfAnOctahedronLeaveNoStreak() {
        MeshBuilder builder = new MeshBuilder();
        for (int octant = 0; octant < 8; octant++) {
            MeshBuilder face = new MeshBuilder();
            face.triangle(Vector3D.of(5.5, 0, 0), Vector3D.of(0, 5.5, 0), Vector3D.of(0, 0, 5.5));
            builder.add(face.build()
                    .transform(AffineTransformMatrix3D.createScale(
                            1 - 2 * (octant & 1), 1 - (octant & 2), 1 - (octant & 4) / 2.0)));
        }
        assertThat(inside(builder.build(), WHOLE))
                .isEqualTo(where(
                        WHOLE,
                        point -> Arrays.stream(point.toArray()).map(Math::abs).sum() < 5.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void overlappingShellsGiveTheirUnionEvenWithTrianglesMissing(int seed) {
        TriangleMesh first = Shapes.box(20, 12, 8);
        TriangleMesh second = Shapes.box(10, 4, 2, 30, 8, 16);
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        TriangleMesh both = Shapes.remeshed(Shapes.together(first, second), 3).transform(placement);
        VoxelGrid grid = VoxelGrid.covering(OrientedBox.of(both.bounds()), 0.7);
        List<Integer> union = where(
                grid,
                point -> Stream.of(first, second)
                        .anyMatch(
                                box -> box.bounds().contains(placement.inverse().apply(point))));
        assertThat(inside(both, grid)).isEqualTo(union);
        // A voxel is lost only where its rays along all three axes meet gaps.
        List<Integer> leaky = inside(Shapes.without(both, triangle -> triangle % 150 == 3), grid);
        assertThat(leaky.size()).isCloseTo(union.size(), withinPercentage(0.2));
        assertThat(new HashSet<>(union).containsAll(leaky)).isTrue();
    }

    @Test
    void aGridInsideTheSolidIsFull() {
        assertThat(inside(Shapes.box(-100, -100, -100, 100, 100, 100), WHOLE)).hasSize(WHOLE.size());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1e-300})
    void aGridPastTheLimitIsRefused(double voxel) {
        assertThatThrownBy(() -> VoxelGrid.covering(
                        OrientedBox.of(Shapes.box(100, 100, 100).bounds()), voxel))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("600,000,000 voxels");
    }

    private static List<Integer> inside(TriangleMesh mesh, VoxelGrid grid) {
        VoxelSolid solid = VoxelSolid.of(Part.of("shape", mesh), grid, Progress.silent());
        return IntStream.range(0, grid.size()).filter(solid::contains).boxed().toList();
    }

    private static List<Integer> where(VoxelGrid grid, Predicate<Vector3D> test) {
        return IntStream.range(0, grid.size())
                .filter(index -> test.test(grid.centre(index)))
                .boxed()
                .toList();
    }
}
