package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * What closed meshes make together. Their faces may touch, or lie in each other.
 *
 * <p>The result is always closed, and has no films. Its shape is settled on the lattice of a {@link ColumnComplex}, and its vertices are
 * then put back on the meshes' own vertices and crossings. So it is exact unless those are within a few millionths of the size of each other.
 */
public final class MeshBoolean {
    private MeshBoolean() {}

    /** Of one mesh or more. */
    public static TriangleMesh union(List<TriangleMesh> meshes, Progress progress) {
        if (meshes.size() > ColumnComplex.MOST_OPERANDS) {
            return union(
                    List.of(
                            union(meshes.subList(0, meshes.size() / 2), progress),
                            union(meshes.subList(meshes.size() / 2, meshes.size()), progress)),
                    progress);
        }
        ColumnComplex complex = complex(meshes, progress);
        return complex.boundary(complex::isInAny, progress.muted()).orElse(meshes.get(0));
    }

    /** Nothing if they share no volume. */
    public static Optional<TriangleMesh> intersection(TriangleMesh one, TriangleMesh other, Progress progress) {
        ColumnComplex complex = complex(List.of(one, other), progress);
        return complex.boundary(cell -> complex.isIn(cell, 0) && complex.isIn(cell, 1), progress.muted());
    }

    /** The first without the second, or nothing if none of it is left. */
    public static Optional<TriangleMesh> difference(TriangleMesh one, TriangleMesh other, Progress progress) {
        ColumnComplex complex = complex(List.of(one, other), progress);
        return complex.boundary(cell -> complex.isIn(cell, 0) && !complex.isIn(cell, 1), progress.muted());
    }

    /** The columns stand on the first mesh's largest triangle, since a part is simplest as seen square on. They turn with its shortest side. */
    private static ColumnComplex complex(List<TriangleMesh> meshes, Progress progress) {
        TriangleMesh first = meshes.get(0);
        int largest = IntStream.range(0, first.triangleCount())
                .boxed()
                .max(Comparator.comparingDouble(triangle -> Rounding.toDigits(first.area(triangle), 6)))
                .orElseThrow();
        Segment shortest = IntStream.range(3 * largest, 3 * largest + 3)
                .mapToObj(first::side)
                .min(Comparator.comparingDouble(side -> Rounding.toDigits(side.length(), 6)))
                .orElseThrow();
        return new ColumnComplex(
                meshes, Frame.of(Vector3D.ZERO, first.normal(largest), shortest.vector()), progress.muted());
    }
}
