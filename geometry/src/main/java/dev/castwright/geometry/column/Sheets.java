package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.TriangleTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of some meshes, the lines that bound them, and the lines along which sheets of different meshes cross. A sheet is a
 * patch of joined triangles that lie in one plane.
 */
final class Sheets {
    /** In units: a triangle is in a sheet if its corners are this near to its plane. */
    private static final double FLAT = 0.3;
    /** A triangle whose normal rises less than this is a sheet on its own, since a plane that steep gives poor heights. */
    private static final double STEEP = 0.005;

    /** One sheet: the mesh that it is of, its plane, and the heights between which it lies. */
    record Sheet(int operand, Vector3D point, Vector3D normal, double low, double high) {
        double height(double x, double y) {
            double level = normal.getZ() == 0
                    ? point.getZ()
                    : point.getZ()
                            - (normal.getX() * (x - point.getX()) + normal.getY() * (y - point.getY())) / normal.getZ();
            return Math.max(low, Math.min(high, level));
        }

        /** 1 for a level sheet, and 0 for an upright one. */
        double flatness() {
            return Math.abs(normal.getZ());
        }
    }

    final List<Sheet> all = new ArrayList<>();
    final List<PlanOverlay.Trace> traces = new ArrayList<>();

    Sheets(List<TriangleMesh> operands, Progress progress) {
        List<int[]> sheetOf = new ArrayList<>();
        for (TriangleMesh mesh : operands) {
            int[] own = gather(mesh, sheetOf.size());
            sheetOf.add(own);
            IntStream.range(0, 3 * mesh.triangleCount())
                    .forEach(side -> traces.add(new PlanOverlay.Trace(
                            mesh.side(side).from(), mesh.side(side).to(), own[side / 3], 1)));
        }
        List<TriangleTree> trees =
                Parallel.map(operands.size(), progress, at -> TriangleTree.of(operands.get(at), progress.muted()));
        for (int one = 0; one < operands.size(); one++) {
            for (int other = 0; other < one; other++) {
                boolean finer =
                        operands.get(one).triangleCount() > operands.get(other).triangleCount();
                int fine = finer ? one : other;
                int coarse = finer ? other : one;
                addCrossings(operands.get(fine), sheetOf.get(fine), trees.get(coarse), sheetOf.get(coarse), progress);
            }
        }
    }

    /** Each triangle's sheet. A sheet grows from its largest triangle. */
    private int[] gather(TriangleMesh mesh, int operand) {
        int[] opposite = EdgeTable.of(mesh).oppositeSides();
        int[] sheetOf = new int[mesh.triangleCount()];
        Arrays.fill(sheetOf, -1);
        double[] areas =
                IntStream.range(0, sheetOf.length).mapToDouble(mesh::area).toArray();
        for (int seed : IntStream.range(0, sheetOf.length)
                .boxed()
                .sorted(Comparator.comparingDouble(triangle -> -areas[triangle]))
                .toList()) {
            if (sheetOf[seed] < 0) {
                all.add(grow(mesh, operand, seed, opposite, sheetOf));
            }
        }
        return sheetOf;
    }

    private Sheet grow(TriangleMesh mesh, int operand, int seed, int[] opposite, int[] sheetOf) {
        Vector3D normal = mesh.normal(seed);
        Vector3D point = mesh.corner(seed, 0);
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        IntList waiting = new IntList();
        waiting.add(seed);
        sheetOf[seed] = all.size();
        while (waiting.size() > 0) {
            int triangle = waiting.removeLast();
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                heights.accept(mesh.coordinate(mesh.vertexAt(side), 2));
                int next = opposite[side] / 3;
                if (opposite[side] >= 0
                        && sheetOf[next] < 0
                        && Math.abs(normal.getZ()) > STEEP
                        && IntStream.range(0, 3)
                                .allMatch(corner -> Math.abs(VectorMath.dot(
                                                mesh.corner(next, corner).subtract(point), normal))
                                        < FLAT)) {
                    sheetOf[next] = all.size();
                    waiting.add(next);
                }
            }
        }
        return new Sheet(operand, point, normal, heights.getMin(), heights.getMax());
    }

    private void addCrossings(
            TriangleMesh mesh, int[] sheets, TriangleTree other, int[] otherSheets, Progress progress) {
        Parallel.map(mesh.triangleCount(), progress.muted(), index -> {
                    Triangle triangle = mesh.triangle(index);
                    List<PlanOverlay.Trace> found = new ArrayList<>(0);
                    other.forEachNear(
                            Bounds3D.from(triangle.a(), triangle.b(), triangle.c()),
                            near -> crossing(triangle, other.mesh().triangle(near))
                                    .ifPresent(line -> {
                                        found.add(new PlanOverlay.Trace(line.from(), line.to(), sheets[index], 0));
                                        found.add(new PlanOverlay.Trace(line.from(), line.to(), otherSheets[near], 0));
                                    }));
                    return found;
                })
                .forEach(traces::addAll);
    }

    /** Each triangle meets the other's plane in a stretch of one line. They cross where those overlap. */
    private static Optional<Segment> crossing(Triangle one, Triangle other) {
        Vector3D along = VectorMath.cross(one.normal(), other.normal());
        Segment first = stretchInPlane(one, other, along);
        Segment second = first == null ? null : stretchInPlane(other, one, along);
        if (first == null || second == null) {
            return Optional.empty();
        }
        Vector3D from = VectorMath.dot(first.from().subtract(second.from()), along) > 0 ? first.from() : second.from();
        Vector3D to = VectorMath.dot(first.to().subtract(second.to()), along) < 0 ? first.to() : second.to();
        return Optional.of(new Segment(from, to)).filter(line -> VectorMath.dot(line.vector(), along) > 0);
    }

    /** Where a triangle passes through another's plane, unless it lies in that. */
    private static @Nullable Segment stretchInPlane(Triangle triangle, Triangle plane, Vector3D along) {
        Vector3D normal = plane.normal();
        double[] heights = new double[3];
        Arrays.setAll(heights, corner -> VectorMath.dot(triangle.corner(corner).subtract(plane.a()), normal));
        List<Vector3D> ends = new ArrayList<>(2);
        for (int corner = 0; corner < 3; corner++) {
            int next = (corner + 1) % 3;
            if ((heights[corner] > 0) != (heights[next] > 0)) {
                ends.add(triangle.corner(corner)
                        .lerp(triangle.corner(next), heights[corner] / (heights[corner] - heights[next])));
            }
        }
        if (ends.isEmpty() || Arrays.stream(heights).allMatch(height -> Math.abs(height) < FLAT)) {
            return null;
        }
        Segment stretch = new Segment(ends.get(0), ends.get(1));
        return VectorMath.dot(stretch.vector(), along) < 0 ? stretch.reversed() : stretch;
    }
}
