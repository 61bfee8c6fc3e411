package dev.castwright.analysis.steel;

import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.LineSegment;

/** The level lines along which a stepped parting runs straight out to the insert's sides, and the line that joins their feet round those. */
final class RunOffLines {
    private static final List<Vector3D> WAYS =
            List.of(Vector3D.of(0, -1, 0), Vector3D.of(1, 0, 0), Vector3D.of(0, 1, 0), Vector3D.of(-1, 0, 0));
    /** The cosine of 61°: a line leaves the outline no more askew than this. */
    private static final double SQUARE_ENOUGH = 0.485;

    /** The tangent of the least angle between a line and the outline. */
    private static final double LEAST_SPREAD = 0.25;

    private final List<Vector3D> ring;
    private final List<Vector3D> corners;
    private final double tolerance;
    private final List<LineSegment> taken = new ArrayList<>();
    private final List<Segment> lines = new ArrayList<>();
    /** Where the lines end on the insert's sides, by how far round those they are, in sides. */
    private final NavigableMap<Double, Vector3D> feet = new TreeMap<>();

    private RunOffLines(List<Vector3D> ring, Bounds3D box, double tolerance) {
        this.ring = ring;
        this.tolerance = tolerance;
        corners = Insert.corners(box, 0);
        Segment.around(ring).forEach(side -> taken.add(flat(side.from(), side.to())));
    }

    /** For an anticlockwise ring. */
    static List<Segment> from(List<Vector3D> ring, Bounds3D box, double tolerance) {
        RunOffLines all = new RunOffLines(ring, box, tolerance);
        IntStream.range(0, ring.size())
                .filter(at -> all.rise(at - 1) + all.rise(at) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -Math.max(all.rise(at - 1), all.rise(at))))
                .forEach(all::addLineAt);
        double level = ring.get(0).getZ();
        List<Vector3D> raised = IntStream.range(0, 4)
                .mapToObj(side -> Axis.Z.with(all.corners.get(side), all.feet.isEmpty() ? level : all.heightAt(side)))
                .toList();
        IntStream.range(0, 4).forEach(side -> all.feet.put((double) side, raised.get(side)));
        all.lines.addAll(Segment.around(List.copyOf(all.feet.values())));
        return all.lines;
    }

    private Vector3D point(int at) {
        return ring.get(Math.floorMod(at, ring.size()));
    }

    private double rise(int side) {
        return Math.abs(point(side + 1).getZ() - point(side).getZ());
    }

    /** Leads a line from an end of a ramp. In a corner, where there is no room, it starts a little way along the level beside it. */
    private void addLineAt(int at) {
        int ramp = rise(at) > rise(at - 1) ? at : at - 1;
        int onward = ramp == at ? -1 : 1;
        if (tryLine(point(at), ramp)) {
            return;
        }
        double setback = rise(ramp);
        for (int from = at; rise(Math.min(from, from + onward)) == 0; from += onward) {
            Vector3D along = point(from).vectorTo(point(from + onward));
            if (along.norm() > 2 * setback) {
                tryLine(point(from).add(setback / along.norm(), along), Math.min(from, from + onward));
                return;
            }
        }
    }

    /** Takes the line from a point to the side that a piece of the ring faces most, or to the next, if nothing is in the way. */
    private boolean tryLine(Vector3D start, int piece) {
        Vector3D outward =
                VectorMath.unit(point(piece).vectorTo(point(piece + 1)).cross(Insert.UP));
        for (int side : Stream.of(0, 1, 2, 3)
                .filter(each -> WAYS.get(each).dot(outward) > SQUARE_ENOUGH)
                .sorted(Comparator.comparingDouble(each -> -WAYS.get(each).dot(outward)))
                .toList()) {
            Vector3D way = WAYS.get(side);
            Vector3D foot = start.add(way.dot(corners.get(side).subtract(start)), way);
            LineSegment plan = flat(start.add(tolerance, way), foot);
            if (ring.stream().noneMatch(point -> isBeside(point.subtract(start), way))
                    && taken.stream().allMatch(other -> other.distance(plan) > tolerance / 4)) {
                taken.add(plan);
                lines.add(new Segment(start, foot));
                feet.put(
                        side
                                + Axis.Z.with(foot, 0).distance(corners.get(side))
                                        / corners.get(side).distance(corners.get((side + 1) % 4)),
                        foot);
                return true;
            }
        }
        return false;
    }

    /** Whether a line would run close along the outline, and so leave a blade of steel between them. */
    private boolean isBeside(Vector3D offset, Vector3D way) {
        return Math.abs(offset.cross(way).getZ()) < LEAST_SPREAD * offset.dot(way) - tolerance;
    }

    /** The height of one of the insert's corners, between those of the feet on either side of it. */
    private double heightAt(double corner) {
        Map.Entry<Double, Vector3D> before = Objects.requireNonNullElse(feet.floorEntry(corner), feet.lastEntry());
        Map.Entry<Double, Vector3D> after = Objects.requireNonNullElse(feet.higherEntry(corner), feet.firstEntry());
        double back = (corner - before.getKey() + 4) % 4;
        double ahead = (after.getKey() - corner + 4) % 4;
        return before.getValue().lerp(after.getValue(), back / (back + ahead)).getZ();
    }

    private static LineSegment flat(Vector3D from, Vector3D to) {
        return new LineSegment(from.getX(), from.getY(), to.getX(), to.getY());
    }
}
