package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.concurrent.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.snapround.HotPixel;

/**
 * Lines in the plane as paths between points with whole coordinates, which meet only at those points (Hobby 1999).
 *
 * <p>The unit square round each end and each crossing is a hot pixel, and a line is led through the middle of every hot pixel that
 * it passes. That is a local matter, so the plane is quartered into tiles with few lines each, which are worked side by side. The
 * exact tests are those of JTS. Its own noder looks lines up by their boxes, which is slow for the long slanting edges of a mesh.
 */
final class SnapRounding {
    /** In units: an end that is this near to another line is on it. */
    private static final double TOUCH = 0.01;

    /** A tile with no more lines than this is not quartered. */
    private static final int FEW_LINES = 40;

    /** Nor is one whose quarters would have so many times its pairs of lines, as they do along a bundle. */
    private static final double MOST_GROWTH = 1.5;

    /** The hot pixels, each as one number from {@link Pixel#of}, in rising order. */
    final long[] pixels;

    /** For each line, the indices of its pixels from its start to its end. */
    final int[][] paths;

    private final List<Line> lines;

    /** A line that has a length, with its unit direction. */
    record Line(Coordinate from, Coordinate to, double alongX, double alongY) {
        static Line of(double fromX, double fromY, double toX, double toY) {
            double length = Math.hypot(toX - fromX, toY - fromY);
            return new Line(
                    new Coordinate(fromX, fromY),
                    new Coordinate(toX, toY),
                    (toX - fromX) / length,
                    (toY - fromY) / length);
        }

        private double along(double x, double y) {
            return (x - from.x) * alongX + (y - from.y) * alongY;
        }

        private double across(double x, double y) {
            return (y - from.y) * alongX - (x - from.x) * alongY;
        }

        /** Whether it passes through, or touches, the square with a middle and half a side. */
        private boolean isNear(double x, double y, double half) {
            double reach = half + 2 * TOUCH;
            return Math.abs(across(x, y)) <= reach * (Math.abs(alongX) + Math.abs(alongY))
                    && Math.abs(from.x + to.x - 2 * x) <= Math.abs(from.x - to.x) + 2 * reach
                    && Math.abs(from.y + to.y - 2 * y) <= Math.abs(from.y - to.y) + 2 * reach;
        }

        private boolean isToOneSideOf(Line other) {
            double start = other.across(from.x, from.y);
            double end = other.across(to.x, to.y);
            return (start > TOUCH && end > TOUCH) || (start < -TOUCH && end < -TOUCH);
        }

        /** If it does, the intersector is left with the point. */
        private boolean crosses(Line other, LineIntersector crossing) {
            if (from.equals2D(other.from)
                    || from.equals2D(other.to)
                    || to.equals2D(other.from)
                    || to.equals2D(other.to)) {
                return false;
            }
            crossing.computeIntersection(from, to, other.from, other.to);
            return crossing.isProper();
        }

        private boolean isTouchedAt(Coordinate point) {
            double along = along(point.x, point.y);
            return Math.abs(across(point.x, point.y)) < TOUCH && along > TOUCH && along < along(to.x, to.y) - TOUCH;
        }
    }

    /** A square of pixels from its lowest, and the numbers of the lines that are near it. */
    private final class Tile {
        private final int left;
        private final int bottom;
        private final int side;
        private final IntList members = new IntList();

        /** Its hot pixels, and the lines that are led through them: in pairs of a line's number and a pixel's index. */
        private long[] hot = new long[0];

        private final IntList passes = new IntList();

        Tile(int left, int bottom, int side, IntList candidates) {
            this.left = left;
            this.bottom = bottom;
            this.side = side;
            double middle = (side - 1) / 2.0;
            for (int at = 0; at < candidates.size(); at++) {
                if (lines.get(candidates.get(at)).isNear(left + middle, bottom + middle, side / 2.0)) {
                    members.add(candidates.get(at));
                }
            }
        }

        void divideInto(List<Tile> tiles) {
            if (members.size() > FEW_LINES && side > 1) {
                int half = side / 2;
                List<Tile> quarters = IntStream.range(0, 4)
                        .mapToObj(at -> new Tile(left + at % 2 * half, bottom + at / 2 * half, half, members))
                        .toList();
                if (quarters.stream().mapToDouble(Tile::pairs).sum() < MOST_GROWTH * pairs()) {
                    quarters.forEach(quarter -> quarter.divideInto(tiles));
                    return;
                }
            }
            tiles.add(this);
        }

        void snap() {
            Line[] own = Arrays.stream(members.toArray()).mapToObj(lines::get).toArray(Line[]::new);
            LongStream.Builder nodes = LongStream.builder();
            findNodes(own, nodes);
            long[] found = nodes.build().toArray();
            hot = Pixel.distinct(found);
            for (int at = 0; at < found.length; at++) {
                passes.set(2 * at + 1, Arrays.binarySearch(hot, found[at]));
            }
            for (int pixel = 0; pixel < hot.length; pixel++) {
                int x = Pixel.x(hot[pixel]);
                int y = Pixel.y(hot[pixel]);
                HotPixel square = new HotPixel(new Coordinate(x, y), 1);
                for (int at = 0; at < own.length; at++) {
                    if (own[at].isNear(x, y, 0.5) && square.intersects(own[at].from, own[at].to)) {
                        passes.add(members.get(at));
                        passes.add(pixel);
                    }
                }
            }
        }

        /** The ends and the crossings. A line is led through its own even where rounding has put one just off it. */
        private void findNodes(Line[] own, LongStream.Builder nodes) {
            LineIntersector crossing = new RobustLineIntersector();
            for (int one = 0; one < own.length; one++) {
                Line first = own[one];
                addNode(one, first.from, nodes);
                addNode(one, first.to, nodes);
                for (int other = 0; other < one; other++) {
                    Line second = own[other];
                    if (first.isToOneSideOf(second) || second.isToOneSideOf(first)) {
                        continue;
                    }
                    if (first.crosses(second, crossing)) {
                        addNode(one, crossing.getIntersection(0), nodes);
                        addNode(other, crossing.getIntersection(0), nodes);
                    } else {
                        addTouches(one, first, second, nodes);
                        addTouches(other, second, first, nodes);
                    }
                }
            }
        }

        private void addTouches(int member, Line touched, Line touching, LongStream.Builder nodes) {
            if (touched.isTouchedAt(touching.from)) {
                addNode(member, touching.from, nodes);
            }
            if (touched.isTouchedAt(touching.to)) {
                addNode(member, touching.to, nodes);
            }
        }

        /** Its pass waits for the pixel's index until all nodes are known. */
        private void addNode(int member, Coordinate node, LongStream.Builder nodes) {
            long column = Math.round(node.x) - left;
            long row = Math.round(node.y) - bottom;
            if (column >= 0 && column < side && row >= 0 && row < side) {
                nodes.add(Pixel.of(node.x, node.y));
                passes.add(members.get(member));
                passes.add(-1);
            }
        }

        private double pairs() {
            return (double) members.size() * members.size();
        }
    }

    /** Each line's two ends are in different pixels, and no coordinate is further from zero than the reach. */
    SnapRounding(List<Line> lines, int reach, Progress progress) {
        this.lines = lines;
        IntList all = new IntList();
        IntStream.range(0, lines.size()).forEach(all::add);
        List<Tile> tiles = new ArrayList<>();
        new Tile(-reach, -reach, 4 * Integer.highestOneBit(reach), all).divideInto(tiles);
        Parallel.forEachInBatches(tiles.size(), progress, at -> tiles.get(at).snap());
        pixels = Pixel.distinct(
                tiles.stream().flatMapToLong(tile -> Arrays.stream(tile.hot)).toArray());

        IntList[] passed = new IntList[lines.size()];
        Arrays.setAll(passed, any -> new IntList());
        for (Tile tile : tiles) {
            int[] indices = Arrays.stream(tile.hot).mapToInt(this::indexOf).toArray();
            for (int at = 0; at < tile.passes.size(); at += 2) {
                passed[tile.passes.get(at)].add(indices[tile.passes.get(at + 1)]);
            }
        }
        paths = new int[lines.size()][];
        Parallel.forEachInBatches(paths.length, progress, at -> paths[at] = path(lines.get(at), passed[at]));
    }

    private int indexOf(long pixel) {
        return Arrays.binarySearch(pixels, pixel);
    }

    /** Some pixels, each once, in their order along a line. Those of its ends come first and last. */
    private int[] path(Line line, IntList passed) {
        int[] path = new int[passed.size()];
        double[] distances = new double[path.length];
        long start = Pixel.of(line.from.x, line.from.y);
        long end = Pixel.of(line.to.x, line.to.y);
        int[] rising = passed.toArray();
        Arrays.sort(rising);
        int count = 0;
        for (int at = 0; at < rising.length; at++) {
            if (at == 0 || rising[at] != rising[at - 1]) {
                long pixel = pixels[rising[at]];
                double distance = pixel == start
                        ? Double.NEGATIVE_INFINITY
                        : pixel == end ? Double.POSITIVE_INFINITY : line.along(Pixel.x(pixel), Pixel.y(pixel));
                int place = count++;
                for (; place > 0 && distances[place - 1] > distance; place--) {
                    distances[place] = distances[place - 1];
                    path[place] = path[place - 1];
                }
                distances[place] = distance;
                path[place] = rising[at];
            }
        }
        return Arrays.copyOf(path, count);
    }
}
