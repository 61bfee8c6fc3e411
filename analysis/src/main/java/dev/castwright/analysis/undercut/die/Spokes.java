package dev.castwright.analysis.undercut.die;

import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** The level lines from a parting line straight out to the block's sides, along which the parting surface folds. */
final class Spokes {
    /** A spoke that something grazes leans away by this share of the edge beside it. */
    private static final double LEAN = 0.02;

    /** From a point of the line to a foot on a side, straight out from the aim. Those two are in the block's frame. */
    record Spoke(Vector3D point, Vector3D aim, Vector3D foot, int side) {}

    private final Block block;
    private final UnaryOperator<Vector3D> chart;
    private final double tolerance;
    private final STRtree index = new STRtree();
    private final List<Spoke> all = new ArrayList<>();

    /** The chart gives places in the block's frame. Heights within the tolerance, in mm, are level. */
    Spokes(Block block, List<Segment> outline, UnaryOperator<Vector3D> chart, double tolerance) {
        this.block = block;
        this.chart = chart;
        this.tolerance = tolerance;
        if (outline.stream()
                .allMatch(side -> isLevel(
                        chart.apply(side.from()), chart.apply(outline.get(0).from())))) {
            return;
        }
        outline.stream()
                .map(side -> flat(chart.apply(side.from()), chart.apply(side.to())))
                .forEach(side -> index.insert(new Envelope(side.p0, side.p1), side));
        Set<Vector3D> served = new HashSet<>();
        for (double lean : new double[] {0, LEAN}) {
            outline.stream()
                    .flatMap(side -> Stream.of(side, side.reversed()))
                    .forEachOrdered(side -> Optional.of(side)
                            .filter(any -> !served.contains(side.from()))
                            .map(any -> spoke(side, lean))
                            .filter(this::isClear)
                            .ifPresent(spoke -> {
                                served.add(spoke.point);
                                all.add(spoke);
                            }));
        }
    }

    /** Those to one side, in their order along it, wherever the height changes. */
    List<Spoke> to(int side) {
        List<Spoke> row = all.stream()
                .filter(spoke -> spoke.side == side)
                .sorted(Comparator.comparingDouble(
                        spoke -> Axis.Z.with(spoke.foot, 0).distance(block.corner(side, 0))))
                .toList();
        return IntStream.range(0, row.size())
                .filter(at -> at == 0
                        || at == row.size() - 1
                        || !isLevel(row.get(at).foot, row.get(at - 1).foot)
                        || !isLevel(row.get(at).foot, row.get(at + 1).foot))
                .mapToObj(row::get)
                .toList();
    }

    private Spoke spoke(Segment edge, double lean) {
        Vector3D start = chart.apply(edge.from());
        Vector3D aim = Axis.Z.with(start.lerp(chart.apply(edge.to()), lean), start.getZ());
        int nearest = Collections.min(
                List.of(0, 1, 2, 3),
                Comparator.comparingDouble(side -> foot(aim, side).distance(aim)));
        return new Spoke(edge.from(), aim, foot(aim, nearest), nearest);
    }

    private Vector3D foot(Vector3D local, int side) {
        Axis across = side % 2 == 0 ? Axis.Y : Axis.X;
        return across.with(local, across.of(block.corner(side, 0)));
    }

    private boolean isLevel(Vector3D one, Vector3D other) {
        return Math.abs(one.getZ() - other.getZ()) <= tolerance;
    }

    /** Whether a spoke, as seen along the pull, touches the outline only where it starts. */
    private boolean isClear(Spoke spoke) {
        LineSegment line = flat(spoke.aim, spoke.foot);
        Vector3D start = chart.apply(spoke.point);
        Coordinate own = new Coordinate(start.getX(), start.getY());
        List<?> near = index.query(new Envelope(line.p0, line.p1));
        return near.stream()
                .map(LineSegment.class::cast)
                .noneMatch(side -> !side.p0.equals2D(own) && !side.p1.equals2D(own) && line.intersection(side) != null);
    }

    private static LineSegment flat(Vector3D from, Vector3D to) {
        return new LineSegment(from.getX(), from.getY(), to.getX(), to.getY());
    }
}
