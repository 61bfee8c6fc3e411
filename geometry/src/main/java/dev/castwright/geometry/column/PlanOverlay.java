package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.tessellation.LatticeTriangles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * The triangulation of the plane in which every one of some lines in space, seen from above, runs along sides.
 *
 * <p>The lines are rounded to whole coordinates by {@link SnapRounding}, so none moves by as much as one unit and no two cross. Side {@code s}
 * belongs to triangle {@code s / 3}, which lies on its left.
 */
final class PlanOverlay {
    /** A line on a sheet. One that bounds the sheet, and has it on its left as seen from outside, has a weight of 1. Any other has 0. */
    record Trace(Vector3D from, Vector3D to, int sheet, int weight) {
        Trace reversed() {
            return new Trace(to, from, sheet, -weight);
        }

        /** Unrounded: one that truly passes through another's end passes through that end's pixel, which the rounded line may miss. */
        SnapRounding.Line line() {
            return SnapRounding.Line.of(from.getX(), from.getY(), to.getX(), to.getY());
        }
    }

    /** What runs along a side: a sheet whose cover is greater on the left by the weight, and its heights at the side's two ends. */
    record Mark(
            int sheet,
            int weight,
            double start,
            double end,
            @Nullable Mark next) {}

    /** The square that encloses the lines is so many times as wide as they reach, and so many units more on each side. */
    private static final double ENCLOSING_SCALE = 1.1;

    private static final int ENCLOSING_MARGIN = 10;

    /** The space-filling curve has two to this power cells along each side. */
    private static final int HILBERT_ORDER = 14;

    /** Points are inserted in rounds that are numbered from zero to this. */
    private static final int LAST_ROUND = 20;

    /** A point's sort key holds its round, then its place along the curve, and in so many low bits its index. */
    private static final int INDEX_BITS = 30;

    /** A line's two ends on the lattice, each as one number from {@link Pixel#of}. */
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

    /** The pixels of the points in rising order, and the point at each. */
    private final long[] pixels;

    private final int[] pointOf;

    PlanOverlay(List<Trace> traces, Progress progress) {
        List<List<Trace>> bundles = distinct(traces);
        int reach = reach(traces);
        SnapRounding snapped = new SnapRounding(
                Stream.concat(bundles.stream().map(bundle -> bundle.get(0).line()), enclosingSquare(reach))
                        .toList(),
                reach,
                progress.muted());
        pixels = snapped.pixels;
        pointOf = insertionOrder(pixels, reach + 1);
        points = new int[2 * pixels.length];
        for (int at = 0; at < pixels.length; at++) {
            points[2 * pointOf[at]] = Pixel.x(pixels[at]);
            points[2 * pointOf[at] + 1] = Pixel.y(pixels[at]);
        }
        IntList walls = new IntList();
        for (int[] path : snapped.paths) {
            Arrays.setAll(path, at -> pointOf[path[at]]);
            for (int at = 1; at < path.length; at++) {
                walls.add(path[at - 1]);
                walls.add(path[at]);
            }
        }
        corners = fromLeftToRight(LatticeTriangles.of(points, walls.toArray()));
        progress.stopIfCancelled();
        firstFrom = new int[pixels.length + 1];
        sidesFrom = new int[corners.length];
        indexSides();
        twins = new int[corners.length];
        Parallel.forEachInBatches(twins.length, progress.muted(), side -> twins[side] = side(end(side), corners[side]));
        marks = new Mark[corners.length];
        for (int at = 0; at < bundles.size(); at++) {
            mark(snapped.paths[at], bundles.get(at));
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

    /** Where a point's sides start in the list of all sides by their starts. They end where the next point's start. */
    int firstFrom(int point) {
        return firstFrom[point];
    }

    /** A side by its place in that list. */
    int sideFrom(int place) {
        return sidesFrom[place];
    }

    /** Visits the points in the pixel under a place, and in the eight round that. */
    void forEachPointBeside(Vector3D place, IntConsumer visit) {
        for (int step = -1; step <= 1; step++) {
            long middle = Pixel.of(place.getX() + step, place.getY());
            int found = Arrays.binarySearch(pixels, middle - 1);
            for (int at = found < 0 ? -found - 1 : found; at < pixels.length && pixels[at] <= middle + 1; at++) {
                visit.accept(pointOf[at]);
            }
        }
    }

    /** In square units. */
    double area(int triangle) {
        int first = 2 * corners[3 * triangle];
        int second = 2 * corners[3 * triangle + 1];
        int third = 2 * corners[3 * triangle + 2];
        return ((double) (points[second] - points[first]) * (points[third + 1] - points[first + 1])
                        - (double) (points[second + 1] - points[first + 1]) * (points[third] - points[first]))
                / 2;
    }

    /** Lines with the same ends are one, and a sheet's inner edges cancel. */
    private static List<List<Trace>> distinct(List<Trace> traces) {
        Map<Ends, List<Trace>> lines = new LinkedHashMap<>();
        for (Trace trace : traces) {
            long from = Pixel.of(trace.from.getX(), trace.from.getY());
            long to = Pixel.of(trace.to.getX(), trace.to.getY());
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
        return lines.values().stream().filter(along -> !along.isEmpty()).toList();
    }

    /** Half of the side of a square about the origin that holds the lines with room to spare. */
    private static int reach(List<Trace> traces) {
        double furthest = traces.stream()
                .flatMap(trace -> Stream.of(trace.from, trace.to))
                .mapToDouble(end -> Math.max(Math.abs(end.getX()), Math.abs(end.getY())))
                .max()
                .orElse(0);
        return (int) Math.round(ENCLOSING_SCALE * furthest + ENCLOSING_MARGIN);
    }

    /** Four lines on no sheet, so that every true line has a triangle on both sides. */
    private static Stream<SnapRounding.Line> enclosingSquare(int reach) {
        return Stream.of(
                SnapRounding.Line.of(-reach, -reach, reach, -reach),
                SnapRounding.Line.of(reach, -reach, reach, reach),
                SnapRounding.Line.of(reach, reach, -reach, reach),
                SnapRounding.Line.of(-reach, reach, -reach, -reach));
    }

    /**
     * The turn of each pixel, all of which are nearer to the axes than the reach. They come in rounds of doubling size, each along
     * a space-filling curve, in which order points are quickest to triangulate (Amenta et al. 2003).
     */
    private static int[] insertionOrder(long[] pixels, int reach) {
        int steps = 1 << HILBERT_ORDER;
        SplittableRandom random = new SplittableRandom(pixels.length);
        long[] keys = new long[pixels.length];
        for (int at = 0; at < keys.length; at++) {
            long round = (long) LAST_ROUND - Integer.numberOfTrailingZeros(random.nextInt() | 1 << LAST_ROUND);
            int column = (int) ((Pixel.x(pixels[at]) + (long) reach) * steps / (2L * reach));
            int row = (int) ((Pixel.y(pixels[at]) + (long) reach) * steps / (2L * reach));
            long along = HilbertCode.encode(HILBERT_ORDER, column, row);
            keys[at] = round << (2 * HILBERT_ORDER + INDEX_BITS) | along << INDEX_BITS | at;
        }
        Arrays.sort(keys);
        int[] turns = new int[keys.length];
        for (int turn = 0; turn < keys.length; turn++) {
            turns[index(keys[turn])] = turn;
        }
        return turns;
    }

    /** The same triangles in the order of their pixels, so that neighbours lie near each other in memory. */
    private int[] fromLeftToRight(int[] triangles) {
        int[] pixelOf = new int[pointOf.length];
        for (int pixel = 0; pixel < pointOf.length; pixel++) {
            pixelOf[pointOf[pixel]] = pixel;
        }
        long[] keys = new long[triangles.length / 3];
        Arrays.setAll(keys, triangle -> (long) pixelOf[triangles[3 * triangle]] << INDEX_BITS | triangle);
        Arrays.sort(keys);
        int[] sorted = new int[triangles.length];
        Arrays.setAll(sorted, side -> triangles[3 * index(keys[side / 3]) + side % 3]);
        return sorted;
    }

    private static int index(long key) {
        return (int) (key & ((1 << INDEX_BITS) - 1));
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
        for (int at = 1; at < path.length; at++) {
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
        if (direct >= 0) {
            return direct;
        }
        Vector3D goal = point(to, 0);
        return Arrays.stream(sidesFrom, firstFrom[from], firstFrom[from + 1])
                .boxed()
                .filter(side ->
                        VectorMath.distance(point(end(side), 0), goal) < VectorMath.distance(point(from, 0), goal))
                .min(Comparator.comparingDouble(side -> VectorMath.distance(point(from, 0), point(end(side), 0))
                        + VectorMath.distance(point(end(side), 0), goal)))
                .orElseThrow();
    }

    /** The height of the true line where it is nearest to a point, or of its end if that is rounded to the point. */
    private double height(Trace trace, int point) {
        int x = points[2 * point];
        int y = points[2 * point + 1];
        Vector3D from = trace.from;
        Vector3D to = trace.to;
        if (Pixel.holds(x, y, from)) {
            return from.getZ();
        }
        if (Pixel.holds(x, y, to)) {
            return to.getZ();
        }
        double alongX = to.getX() - from.getX();
        double alongY = to.getY() - from.getY();
        double share = ((x - from.getX()) * alongX + (y - from.getY()) * alongY) / (alongX * alongX + alongY * alongY);
        return from.getZ() + Math.max(0, Math.min(1, share)) * (to.getZ() - from.getZ());
    }
}
