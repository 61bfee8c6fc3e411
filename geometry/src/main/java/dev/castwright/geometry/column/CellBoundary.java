package dev.castwright.geometry.column;

import dev.castwright.geometry.collection.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The closed surface round some cells of a complex, in its lattice: their floors and ceilings, and upright walls between columns. */
final class CellBoundary {
    /** In units: heights at one point that are closer than this are one vertex. */
    private static final double SAME_HEIGHT = 0.5;

    /**
     * Where a floor or a ceiling meets a side, as the vertices at its two ends. Vertices over one point are numbered upwards.
     *
     * @param weight by how much more the side's own column is inside than its neighbour, above this rim than below it
     */
    private record Rim(int start, int end, int weight) {}

    private static final Comparator<Rim> UPWARDS = (one, other) -> one.start + one.end == other.start + other.end
            ? Integer.compare(one.start, other.start)
            : Integer.compare(one.start + one.end, other.start + other.end);

    /** x, y and z of each vertex. */
    final double[] places;
    /** For each vertex, the point of the overlay that it is over. */
    final IntList points = new IntList();

    /** Three vertices for each triangle. */
    final IntList corners = new IntList();

    private final PlanOverlay plan;
    private final boolean[] inside;
    /** The levels that are floors or ceilings, and where those of each column start among them. */
    private final IntList levels = new IntList();

    private final int[] firstOfColumn;
    /** The three vertices of each floor and ceiling. */
    private final int[] vertices;

    /** The heights at those corners. */
    private final double[] heights;

    private final List<Rim> rims = new ArrayList<>();

    CellBoundary(ColumnComplex complex, boolean[] inside) {

        this.inside = inside;
        plan = complex.plan;
        firstOfColumn = new int[complex.columnCount() + 1];
        for (int column = 0; column < complex.columnCount(); column++) {
            for (int level = complex.firstLevel[column]; level < complex.firstLevel[column + 1]; level++) {
                if (facing(level) != 0) {
                    levels.add(level);
                }
            }
            firstOfColumn[column + 1] = levels.size();
        }
        vertices = new int[3 * levels.size()];
        heights = new double[vertices.length];
        for (int at = 0; at < levels.size(); at++) {
            System.arraycopy(complex.heights, 3 * levels.get(at), heights, 3 * at, 3);
        }
        places = numberVertices();
        for (int at = 0; at < levels.size(); at++) {
            add(vertices[3 * at], vertices[3 * at + 1], vertices[3 * at + 2], facing(levels.get(at)));
        }
        for (int side = 0; side < plan.twins.length; side++) {
            if (plan.twins[side] > side && !isSeamless(side, plan.twins[side])) {
                addWalls(side, plan.twins[side]);
            }
        }
    }

    /** 1 at a ceiling, -1 at a floor, and otherwise 0. */
    private int facing(int level) {
        return (level > 0 && inside[level - 1] ? 1 : 0) - (inside[level] ? 1 : 0);
    }

    /** Fills in the vertices of the floors and ceilings, and returns their coordinates. */
    private double[] numberVertices() {
        DoubleStream.Builder all = DoubleStream.builder();
        IntList over = new IntList();

        for (int point = 0; point < plan.pointCount(); point++) {
            over.truncate(0);
            for (int place = plan.firstFrom(point); place < plan.firstFrom(point + 1); place++) {
                int side = plan.sideFrom(place);
                for (int at = firstOfColumn[side / 3]; at < firstOfColumn[side / 3 + 1]; at++) {
                    insertByHeight(over, 3 * at + side % 3);
                }
            }
            for (int at = 0; at < over.size(); at++) {
                if (at == 0 || heights[over.get(at)] - heights[over.get(at - 1)] > SAME_HEIGHT) {
                    all.add(plan.points[2 * point])
                            .add(plan.points[2 * point + 1])
                            .add(heights[over.get(at)]);
                    points.add(point);
                }
                vertices[over.get(at)] = points.size() - 1;
            }
        }
        return all.build().toArray();
    }

    private void insertByHeight(IntList sorted, int corner) {
        double height = heights[corner];
        int at = sorted.size();
        sorted.add(corner);
        for (; at > 0 && heights[sorted.get(at - 1)] > height; at--) {
            sorted.set(at, sorted.get(at - 1));
        }
        sorted.set(at, corner);
    }

    /** Whether every floor and ceiling runs on from one column into the next, as most do. */
    private boolean isSeamless(int side, int twin) {
        int first = firstOfColumn[side / 3];
        int count = firstOfColumn[side / 3 + 1] - first;
        int other = firstOfColumn[twin / 3];
        boolean seamless = count == firstOfColumn[twin / 3 + 1] - other;
        for (int at = 0; at < count && seamless; at++) {
            seamless = vertices[3 * (first + at) + side % 3] == vertices[3 * (other + at) + (twin + 1) % 3]
                    && vertices[3 * (first + at) + (side + 1) % 3] == vertices[3 * (other + at) + twin % 3];
        }
        return seamless;
    }

    /** Going up between two columns, each floor or ceiling on either side starts or ends a wall. */
    private void addWalls(int side, int twin) {
        rims.clear();
        for (int at = firstOfColumn[side / 3]; at < firstOfColumn[side / 3 + 1]; at++) {
            rims.add(new Rim(vertices[3 * at + side % 3], vertices[3 * at + (side + 1) % 3], -facing(levels.get(at))));
        }
        for (int at = firstOfColumn[twin / 3]; at < firstOfColumn[twin / 3 + 1]; at++) {
            rims.add(new Rim(vertices[3 * at + (twin + 1) % 3], vertices[3 * at + twin % 3], facing(levels.get(at))));
        }
        rims.sort(UPWARDS);
        int outward = 0;
        for (int at = 1; at < rims.size(); at++) {
            outward += rims.get(at - 1).weight;
            if (outward != 0) {
                addWall(rims.get(at - 1), rims.get(at), outward);
            }
        }
    }

    /** A wall has every vertex that is on its two upright sides, so that it fits whatever else meets them. */
    private void addWall(Rim low, Rim high, int outward) {
        for (int at = low.end; at != high.end; at += Integer.signum(high.end - low.end)) {
            add(low.start, at, at + Integer.signum(high.end - low.end), outward);
        }
        for (int at = low.start; at != high.start; at += Integer.signum(high.start - low.start)) {
            add(at, high.end, at + Integer.signum(high.start - low.start), outward);
        }
    }

    /** Adds a triangle so many times, or its reverse for a negative count. */
    private void add(int first, int second, int third, int times) {
        for (int copy = 0; copy < Math.abs(times); copy++) {
            corners.add(first);
            corners.add(times > 0 ? second : third);
            corners.add(times > 0 ? third : second);
        }
    }
}
