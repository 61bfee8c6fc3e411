package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A surface that has one height over each place, and so cannot fold: the constrained Delaunay triangulation of some lines as seen along z. */
public final class HeightField {
    private HeightField() {}

    /** It faces up, and fills the lines' convex outline. Where lines cross, it takes their mean height. */
    public static TriangleMesh through(List<Segment> lines, Progress progress) {
        Bounds3D box = Bounds3D.from(lines.stream()
                .flatMap(line -> Stream.of(line.from(), line.to()))
                .toList());
        Vector3D middle = Axis.Z.with(box.getCentroid(), 0);
        double unit = ColumnComplex.UNIT_SHARE * Boxes.longestSide(box);
        UnaryOperator<Vector3D> scaled = point -> point.subtract(middle).multiply(1 / unit);
        PlanOverlay plan = new PlanOverlay(
                lines.stream()
                        .map(line -> new PlanOverlay.Trace(scaled.apply(line.from()), scaled.apply(line.to()), 0, 0))
                        .toList(),
                progress);
        double[] heights = IntStream.range(0, plan.pointCount())
                .mapToDouble(point -> IntStream.range(plan.firstFrom(point), plan.firstFrom(point + 1))
                        .map(plan::sideFrom)
                        .mapToObj(side -> plan.marks[side])
                        .flatMap(Stream::ofNullable)
                        .mapToDouble(PlanOverlay.Mark::start)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        IntFunction<Vector3D> corner =
                side -> middle.add(unit, plan.point(plan.corners[side], heights[plan.corners[side]]));
        return TriangleMesh.of(IntStream.range(0, plan.corners.length / 3)
                .mapToObj(at -> new Triangle(corner.apply(3 * at), corner.apply(3 * at + 1), corner.apply(3 * at + 2)))
                .filter(triangle -> triangle.centroid().isFinite())
                .toList());
    }
}
