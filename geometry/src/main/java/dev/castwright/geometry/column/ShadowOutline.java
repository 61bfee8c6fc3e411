package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.Cycles;
import dev.castwright.geometry.mesh.FineLattice;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The outline of the shadow that a closed mesh casts along z. */
public final class ShadowOutline {
    private ShadowOutline() {}

    /** Loops at a height of zero, with the shadow on their left, the largest first. They are right to two millionths of the mesh's size. */
    public static List<List<Vector3D>> of(TriangleMesh mesh, Progress progress) {
        Vector3D middle = Axis.Z.with(mesh.bounds().getCentroid(), 0);
        double unit = ColumnComplex.UNIT_SHARE * Boxes.longestSide(mesh.bounds());
        TriangleMesh flat = FineLattice.forSize(1 / ColumnComplex.UNIT_SHARE)
                .round(mesh.moved(vertex -> Axis.Z.with(middle.negate(), -mesh.coordinate(vertex, 2)))
                        .transform(AffineTransformMatrix3D.createScale(1 / unit)));
        PlanOverlay plan = new PlanOverlay(
                IntStream.range(0, 3 * flat.triangleCount())
                        .filter(side -> flat.normal(side / 3).getZ() > 0)
                        .mapToObj(flat::side)
                        .map(side -> new PlanOverlay.Trace(side.from(), side.to(), 0, 1))
                        .toList(),
                progress);
        ColumnStacks stacks = new ColumnStacks(
                plan, List.of(new Sheets.Sheet(0, Vector3D.ZERO, Axis.Z.direction(), 0, 0)), progress.muted());
        IntPredicate inShadow = column -> stacks.firstLevel[column + 1] > stacks.firstLevel[column]
                && stacks.covers[stacks.firstLevel[column]] > 0;
        int[] ends = IntStream.range(0, plan.twins.length)
                .filter(side -> inShadow.test(side / 3) && !inShadow.test(plan.twins[side] / 3))
                .flatMap(side -> IntStream.of(plan.corners[side], plan.end(side)))
                .toArray();
        return Cycles.of(ends).stream()
                .map(loop -> loop.stream()
                        .map(step -> middle.add(unit, plan.point(ends[2 * step], 0)))
                        .toList())
                .sorted(Comparator.comparingDouble(
                        loop -> -Math.abs(PolygonTriangles.areaVector(loop).getZ())))
                .toList();
    }
}
