package dev.castwright.analysis.parting;

import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.cut.Border;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.numeric.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** A closed line between the halves, with the core's side on its left. */
public record PartingLoop(List<Vector3D> points, Kind kind) {
    /** A loop that shows less than this share of its area along the pull goes round a window in a wall. */
    public static final double LEAST_SHOWN = 0.05;

    /** What closes the die along a loop. */
    public enum Kind {
        /** The parting surface, which leaves from it. */
        OUTER,
        /** A shut-off, across an opening through the part. */
        SHUT_OFF,
        /** The side core of the undercut that it goes round, if that has one. */
        UNDERCUT
    }

    /** The loops of a border, some of whose sides are beside undercuts. They are in the order of their kinds and sizes. */
    static List<PartingLoop> of(List<Segment> border, Set<Segment> byUndercuts, Vector3D pull) {
        Frame frame = Frame.of(Vector3D.ZERO, pull);
        ToDoubleFunction<List<Vector3D>> area =
                loop -> PolygonTriangles.areaVector(loop).dot(pull);
        List<Coordinate[]> outlines = new ArrayList<>();
        List<PartingLoop> loops = new ArrayList<>();
        for (List<Vector3D> points : Border.along(border).loops().stream()
                .sorted(Comparator.comparingDouble(loop -> -Rounding.toDigits(Math.abs(area.applyAsDouble(loop)), 5)))
                .toList()) {
            Coordinate[] outline = frame.ring(points);
            boolean outer = area.applyAsDouble(points)
                            > LEAST_SHOWN * PolygonTriangles.areaVector(points).norm()
                    && outlines.stream().noneMatch(known -> reachesInto(outline, known));
            if (outer) {
                outlines.add(outline);
            }
            loops.add(new PartingLoop(
                    points,
                    outer
                            ? Kind.OUTER
                            : byUndercuts.containsAll(Segment.around(points)) ? Kind.UNDERCUT : Kind.SHUT_OFF));
        }
        loops.sort(Comparator.comparing(PartingLoop::kind));
        return List.copyOf(loops);
    }

    public boolean outer() {
        return kind == Kind.OUTER;
    }

    public List<Segment> segments() {
        return Segment.around(points);
    }

    public double length() {
        return segments().stream().mapToDouble(Segment::length).sum();
    }

    /** How far it rises and falls along the pull, which is zero if it is flat. */
    public double step(Vector3D pull) {
        DoubleSummaryStatistics heights = points.stream().mapToDouble(pull::dot).summaryStatistics();
        return heights.getMax() - heights.getMin();
    }

    /** Whether more than a quarter of an outline's points lie within another. */
    private static boolean reachesInto(Coordinate[] outline, Coordinate[] other) {
        long within = Arrays.stream(outline)
                .filter(point -> PointLocation.isInRing(point, other))
                .count();
        return 4 * within > outline.length;
    }
}
