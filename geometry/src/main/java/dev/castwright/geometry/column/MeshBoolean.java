package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * What closed meshes make together. Their faces may touch, or lie in each other.
 *
 * <p>The result is always closed, and has no films. Its shape is settled on the lattice of a {@link ColumnComplex}, and its vertices are
 * then put back on the meshes' own vertices and crossings. So it is exact unless those are within a few millionths of the size of each other.
 */
public final class MeshBoolean {
    /** The sine of 12°, within which a triangle is a wall. */
    private static final double WALL_LEAN = 0.21;
    /** Areas within this share are equal. */
    private static final double TIE = 1e-4;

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

    private static ColumnComplex complex(List<TriangleMesh> meshes, Progress progress) {
        return new ColumnComplex(meshes, squareWith(meshes.get(0)), progress.muted());
    }

    /** A part is simplest as seen square on. So the columns stand on its largest triangle, and the lattice runs along its largest wall. */
    private static Frame squareWith(TriangleMesh mesh) {
        int floor = largest(mesh, triangle -> true).orElseThrow();
        Vector3D up = mesh.normal(floor);
        OptionalInt wall = largest(mesh, triangle -> Math.abs(VectorMath.dot(mesh.normal(triangle), up)) < WALL_LEAN);
        return Frame.of(
                Vector3D.ZERO,
                up,
                wall.isPresent()
                        ? mesh.normal(wall.getAsInt())
                        : mesh.side(3 * floor).vector());
    }

    /** Of equals it is the first. */
    private static OptionalInt largest(TriangleMesh mesh, IntPredicate counts) {
        return IntStream.range(0, mesh.triangleCount())
                .filter(counts)
                .reduce((best, next) -> mesh.area(next) > (1 + TIE) * mesh.area(best) ? next : best);
    }
}
