package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.tessellation.LatticeTriangles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * The triangulation of the plane in which every one of some lines in space, seen from above, runs along sides.
 *
 * <p>The lines are snap-rounded to whole coordinates (Hobby 1999), so none moves by as much as one unit and no two cross. Side {@code s}
 * belongs to triangle {@code s / 3}, which lies on its left.
 */
final class PlanOverlay {
    /** A line on a sheet. One that bounds the sheet, and has it on its left as seen from outside, has a weight of 1. Any other has 0. */
    record Trace(Vector3D from, Vector3D to, int sheet, int weight) {
        Trace reversed() {
            return new Trace(to, from, sheet, -weight);
        }
    }

    /** What runs along a side: a sheet whose cover is greater on the left by the weight, and its heights at the side's two ends. */
    record Mark(
            int sheet,
            int weight,
            double start,
            double end,
            @Nullable Mark next) {}

    /** Longer than any row of the lattice, and odd so that places hash well. */
    private static final long ROW = 1_000_000_007L;

    /** The square that encloses the lines is so many times as wide as they reach, and so many units more on each side. */
    private static final double ENCLOSING_SCALE = 1.1;

    private static final int ENCLOSING_MARGIN = 10;

    /** The space-filling curve has two to this power cells along each side. */
    private static final int HILBERT_ORDER = 14;

    /** Points are inserted in rounds that are numbered from zero to this. */
    private static final int LAST_ROUND = 20;

    /** A point's sort key holds its round, then its place along the curve, and in so many low bits its index. */
    private static final int INDEX_BITS = 30;

    /** A line's two ends on the lattice, each as one number from {@link #place}. */
    private record Ends(long from, long to) {}

    /** x and y of each point. */
    final int[] points;
    /** The point at which each side starts. */
    final int[] corners;
    /** For each side, the one that runs the other way, or -1. */
    final int[] twins;

    /** For each side, the first of the linked marks of the lines that run along it. */
    final @Nullable Mark[] marks;
    /** Where each point's sides start in {@link #sidesFrom}, which lists all sides by the point at which they start. */
    private final int[] firstFrom;

    private final int[] sidesFrom;

    PlanOverlay(List<Trace> traces, Progress progress) {
        Map<Ends, List<Trace>> lines = distinct(traces);
        addEnclosingSquare(lines, traces);
        List<SegmentString> pieces = noded(lines);
        progress.stopIfCancelled();
        long[] places = placesInInsertionOrder(pieces);
        points = Arrays.stream(places)
                .mapToObj(place -> IntStream.of(x(place), y(place)))
                .flatMapToInt(both -> both)
                .toArray();
        Map<Long, Integer> numbers = new HashMap<>();
        IntStream.range(0, places.length).forEach(point -> numbers.put(places[point], point));
        List<int[]> paths = pieces.stream()
                .map(piece -> Arrays.stream(piece.getCoordinates())
                        .mapToInt(at -> Objects.requireNonNull(numbers.get(place(at.x, at.y))))
                        .toArray())
                .toList();
        corners = LatticeTriangles.of(
                points,
                paths.stream()
                        .flatMapToInt(path ->
                                IntStream.range(1, path.length).flatMap(at -> IntStream.of(path[at - 1], path[at])))
                        .toArray());
        progress.stopIfCancelled();
        firstFrom = new int[places.length + 1];
        sidesFrom = new int[corners.length];
        indexSides();
        twins = IntStream.range(0, corners.length)
                .map(side -> side(end(side), corners[side]))
                .toArray();
        marks = new Mark[corners.length];
        for (int at = 0; at < pieces.size(); at++) {
            mark(paths.get(at), lines.getOrDefault((Ends) pieces.get(at).getData(), List.of()));
        }
    }

    int pointCount() {
        return points.length / 2;
    }

    int end(int side) {
        return corners[TriangleMesh.nextCorner(side)];
    }

    Vector3D point(int number, double height) {
        return Vector3D.of(points[2 * number], points[2 * number + 1], height);
    }

    /** The sides that start at a point. */
    IntStream sidesFrom(int point) {
        return Arrays.stream(sidesFrom, firstFrom[point], firstFrom[point + 1]);
    }

    /** In square units. */
    double area(int triangle) {
        Vector3D first = point(corners[3 * triangle], 0);
        return VectorMath.cross(
                                point(corners[3 * triangle + 1], 0).subtract(first),
                                point(corners[3 * triangle + 2], 0).subtract(first))
                        .getZ()
                / 2;
    }

    /** Lines with the same ends are one, and a sheet's inner edges cancel. */
    private static Map<Ends, List<Trace>> distinct(List<Trace> traces) {
        Map<Ends, List<Trace>> lines = new LinkedHashMap<>();
        for (Trace trace : traces) {
            long from = place(trace.from.getX(), trace.from.getY());
            long to = place(trace.to.getX(), trace.to.getY());
            if (from != to) {
                Trace rising = from < to ? trace : trace.reversed();
                List<Trace> along = lines.computeIfAbsent(
                        new Ends(Math.min(from, to), Math.max(from, to)), any -> new ArrayList<>(2));
                if (rising.weight == 0
                        || !along.remove(new Trace(rising.from, rising.to, rising.sheet, -rising.weight))) {
                    along.add(rising);
                }
            }
        }
        lines.values().removeIf(List::isEmpty);
        return lines;
    }

    /** Four lines on no sheet, so that every true line has a triangle on both sides. */
    private static void addEnclosingSquare(Map<Ends, List<Trace>> lines, List<Trace> traces) {
        double reach = ENCLOSING_SCALE
                        * traces.stream()
                                .flatMap(trace -> Stream.of(trace.from, trace.to))
                                .mapToDouble(end -> Math.max(Math.abs(end.getX()), Math.abs(end.getY())))
                                .max()
                                .orElse(0)
                + ENCLOSING_MARGIN;
        long[] square = {place(-reach, -reach), place(reach, -reach), place(reach, reach), place(-reach, reach)};
        IntStream.range(0, 4).forEach(side -> lines.put(new Ends(square[side], square[(side + 1) % 4]), List.of()));
    }

    private static List<SegmentString> noded(Map<Ends, List<Trace>> lines) {
        SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(1));
        noder.computeNodes(lines.entrySet().stream()
                .map(line -> new NodedSegmentString(unrounded(line.getKey(), line.getValue()), line.getKey()))
                .toList());
        Collection<?> pieces = noder.getNodedSubstrings();
        return pieces.stream().map(SegmentString.class::cast).toList();
    }

    /** A line that truly passes through another's end passes through that end's pixel, whereas the rounded line may miss it and leave a sliver. */
    private static Coordinate[] unrounded(Ends ends, List<Trace> traces) {
        Stream<Vector3D> points = traces.isEmpty()
                ? Stream.of(ends.from, ends.to).map(end -> Vector3D.of(x(end), y(end), 0))
                : Stream.of(traces.get(0).from, traces.get(0).to);
        return points.map(point -> new Coordinate(point.getX(), point.getY())).toArray(Coordinate[]::new);
    }

    /** In rounds of doubling size, each along a space-filling curve, in which order points are quickest to triangulate (Amenta et al. 2003). */
    private static long[] placesInInsertionOrder(List<SegmentString> pieces) {
        long[] sorted = pieces.stream()
                .flatMap(piece -> Arrays.stream(piece.getCoordinates()))
                .mapToLong(at -> place(at.x, at.y))
                .sorted()
                .distinct()
                .toArray();
        int reach = Arrays.stream(sorted)
                        .mapToInt(place -> Math.max(Math.abs(x(place)), Math.abs(y(place))))
                        .max()
                        .orElse(0)
                + 1;
        int steps = 1 << HILBERT_ORDER;
        SplittableRandom random = new SplittableRandom(sorted.length);
        long[] keys = new long[sorted.length];
        for (int at = 0; at < keys.length; at++) {
            long round = (long) LAST_ROUND - Integer.numberOfTrailingZeros(random.nextInt() | 1 << LAST_ROUND);
            int column = (int) ((x(sorted[at]) + (long) reach) * steps / (2L * reach));
            int row = (int) ((y(sorted[at]) + (long) reach) * steps / (2L * reach));
            long along = HilbertCode.encode(HILBERT_ORDER, column, row);
            keys[at] = round << (2 * HILBERT_ORDER + INDEX_BITS) | along << INDEX_BITS | at;
        }
        return Arrays.stream(keys)
                .sorted()
                .map(key -> sorted[(int) (key & ((1 << INDEX_BITS) - 1))])
                .toArray();
    }

    private void indexSides() {
        Arrays.stream(corners).forEach(point -> firstFrom[point + 1]++);
        Arrays.parallelPrefix(firstFrom, Integer::sum);
        int[] filled = firstFrom.clone();
        for (int side = 0; side < corners.length; side++) {
            sidesFrom[filled[corners[side]]++] = side;
        }
    }

    private int side(int from, int to) {
        for (int at = firstFrom[from]; at < firstFrom[from + 1]; at++) {
            if (end(sidesFrom[at]) == to) {
                return sidesFrom[at];
            }
        }
        return -1;
    }

    private void mark(int[] path, List<Trace> traces) {
        for (int at = 1; at < path.length && !traces.isEmpty(); at++) {
            for (int from = path[at - 1]; from != path[at]; ) {
                int side = towards(from, path[at]);
                for (Trace trace : traces) {
                    double start = height(trace, from);
                    double end = height(trace, end(side));
                    marks[side] = new Mark(trace.sheet, trace.weight, start, end, marks[side]);
                    marks[twins[side]] = new Mark(trace.sheet, -trace.weight, end, start, marks[twins[side]]);
                }
                from = end(side);
            }
        }
    }

    /** The side from one point to another, or else the one that gets nearest to it, where the triangulation has put a point between. */
    private int towards(int from, int to) {
        int direct = side(from, to);
        Vector3D goal = point(to, 0);
        return direct >= 0
                ? direct
                : sidesFrom(from)
                        .boxed()
                        .filter(side -> VectorMath.distance(point(end(side), 0), goal)
                                < VectorMath.distance(point(from, 0), goal))
                        .min(Comparator.comparingDouble(side -> VectorMath.distance(point(from, 0), point(end(side), 0))
                                + VectorMath.distance(point(end(side), 0), goal)))
                        .orElseThrow();
    }

    /** The height of the true line where it is nearest to a point, or of its end if that is rounded to the point. */
    private double height(Trace trace, int point) {
        double x = points[2 * point];
        double y = points[2 * point + 1];
        Vector3D from = trace.from;
        Vector3D to = trace.to;
        if (place(x, y) == place(from.getX(), from.getY()) || place(x, y) == place(to.getX(), to.getY())) {
            return (place(x, y) == place(from.getX(), from.getY()) ? from : to).getZ();
        }
        double alongX = to.getX() - from.getX();
        double alongY = to.getY() - from.getY();
        double share = ((x - from.getX()) * alongX + (y - from.getY()) * alongY) / (alongX * alongX + alongY * alongY);
        return from.getZ() + Math.max(0, Math.min(1, share)) * (to.getZ() - from.getZ());
    }

    /** The two coordinates in one number. */
    private static long place(double x, double y) {
        return Math.round(x) * ROW + Math.round(y);
    }

    private static int x(long place) {
        return (int) Math.floorDiv(place + ROW / 2, ROW);
    }

    private static int y(long place) {
        return (int) (place - x(place) * ROW);
    }
}
