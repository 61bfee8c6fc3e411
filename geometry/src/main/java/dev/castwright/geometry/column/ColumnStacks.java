package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sheets that pass over each triangle of an overlay, from the bottom up, with their heights at its corners. */
final class ColumnStacks {
    /** Where each column's levels start. */
    final int[] firstLevel;
    /** For each level, its sheet. */
    final int[] sheets;
    /** For each level, 1 if it looks up and -1 if it looks down. */
    final int[] covers;
    /** For each level, its three heights. No level is under the one before it anywhere. */
    final double[] heights;

    private final PlanOverlay plan;
    private final List<Sheets.Sheet> all;

    ColumnStacks(PlanOverlay plan, List<Sheets.Sheet> all, Progress progress) {
        this.plan = plan;
        this.all = all;
        int[][] covering = covering();
        firstLevel = new int[covering.length + 1];
        Arrays.setAll(firstLevel, column -> column == 0 ? 0 : firstLevel[column - 1] + covering[column - 1].length / 2);
        sheets = new int[firstLevel[covering.length]];
        covers = new int[sheets.length];
        heights = new double[3 * sheets.length];
        double[][] lineHeights = new double[plan.pointCount()][];
        Parallel.forEachInBatches(lineHeights.length, progress, point -> lineHeights[point] = heightsAt(point));
        Parallel.forEachInBatches(covering.length, progress, column -> stack(column, covering[column], lineHeights));
    }

    /** For each triangle, pairs of a sheet and its cover. They are found inwards from the overlay's border, which no sheet covers. */
    private int[][] covering() {
        int[][] covering = new int[plan.corners.length / 3][];
        IntList waiting = new IntList();
        waiting.add(IntStream.range(0, plan.twins.length)
                        .filter(side -> plan.twins[side] < 0)
                        .findFirst()
                        .orElseThrow()
                / 3);
        covering[waiting.get(0)] = new int[0];
        for (int done = 0; done < waiting.size(); done++) {
            int triangle = waiting.get(done);
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int twin = plan.twins[side];
                if (twin >= 0 && covering[twin / 3] == null) {
                    int[] pairs = covering[triangle];
                    for (PlanOverlay.Mark mark = plan.marks[twin]; mark != null; mark = mark.next()) {
                        pairs = mark.weight() == 0 ? pairs : withCoverAdded(pairs, mark.sheet(), mark.weight());
                    }
                    covering[twin / 3] = pairs;
                    waiting.add(twin / 3);
                }
            }
        }
        return covering;
    }

    /** A copy of the pairs with a weight added to one sheet's cover. A sheet whose cover comes to zero is left out. */
    private static int[] withCoverAdded(int[] pairs, int sheet, int weight) {
        int at = 0;
        while (at < pairs.length && pairs[at] != sheet) {
            at += 2;
        }
        int[] more = Arrays.copyOf(pairs, Math.max(pairs.length, at + 2));
        more[at] = sheet;
        more[at + 1] += weight;
        if (more[at + 1] != 0) {
            return more;
        }
        System.arraycopy(more, more.length - 2, more, at, 2);
        return Arrays.copyOf(more, more.length - 2);
    }

    /** Pairs of a sheet and its height, for each line that passes a point. Sheets that meet in a line get the very same height from it. */
    private double[] heightsAt(int point) {
        DoubleStream.Builder pairs = DoubleStream.builder();
        for (int place = plan.firstFrom(point); place < plan.firstFrom(point + 1); place++) {
            for (PlanOverlay.Mark mark = plan.marks[plan.sideFrom(place)]; mark != null; mark = mark.next()) {
                pairs.add(mark.sheet()).add(mark.start());
            }
        }
        return pairs.build().toArray();
    }

    private void stack(int column, int[] pairs, double[][] lineHeights) {
        int count = pairs.length / 2;
        double[] own = new double[3 * count];
        double[] sums = new double[count];
        for (int corner = 0; corner < 3; corner++) {
            int side = 3 * column + corner;
            for (int at = 0; at < count; at++) {
                own[3 * at + corner] = height(side, pairs[2 * at], lineHeights[plan.corners[side]]);
                sums[at] += own[3 * at + corner];
            }
        }
        int[] order = rising(sums);
        int first = firstLevel[column];
        boolean tangled = false;
        for (int at = 0; at < count; at++) {
            sheets[first + at] = pairs[2 * order[at]];
            covers[first + at] = pairs[2 * order[at] + 1];
            for (int corner = 0; corner < 3; corner++) {
                heights[3 * (first + at) + corner] = own[3 * order[at] + corner];
                tangled |= at > 0 && own[3 * order[at] + corner] < own[3 * order[at - 1] + corner];
            }
        }
        if (tangled) {
            untangle(first, count);
        }
    }

    /** Rounding can make levels cross within a column. The steeper gives way, since that moves it least. */
    private void untangle(int first, int count) {
        double[] steepness = new double[count];
        Arrays.setAll(steepness, at -> -all.get(sheets[first + at]).flatness());
        int[] levels = rising(steepness);
        for (int at = 1; at < count; at++) {
            for (int settled = 0; settled < at; settled++) {
                for (int corner = 0; corner < 3; corner++) {
                    double bound = heights[3 * (first + levels[settled]) + corner];
                    int own = 3 * (first + levels[at]) + corner;
                    heights[own] = levels[at] > levels[settled]
                            ? Math.max(heights[own], bound)
                            : Math.min(heights[own], bound);
                }
            }
        }
    }

    /** The indices of a few keys, from that of the least. Equal keys keep their order. */
    private static int[] rising(double[] keys) {
        int[] order = new int[keys.length];
        for (int index = 0; index < keys.length; index++) {
            int at = index;
            for (; at > 0 && keys[order[at - 1]] > keys[index]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = index;
        }
        return order;
    }

    /** A sheet's height at a side's start: from a side of the column that it runs along, or any line of it there, or else its plane. */
    private double height(int side, int sheet, double[] lineHeights) {
        for (PlanOverlay.Mark mark = plan.marks[side]; mark != null; mark = mark.next()) {
            if (mark.sheet() == sheet && mark.weight() != 0) {
                return mark.start();
            }
        }
        for (PlanOverlay.Mark mark = plan.marks[TriangleMesh.nextCorner(TriangleMesh.nextCorner(side))];
                mark != null;
                mark = mark.next()) {
            if (mark.sheet() == sheet && mark.weight() != 0) {
                return mark.end();
            }
        }
        int point = plan.corners[side];
        double onPlane = all.get(sheet).height(plan.points[2 * point], plan.points[2 * point + 1]);
        double best = Double.POSITIVE_INFINITY;
        for (int at = 0; at < lineHeights.length; at += 2) {
            if (lineHeights[at] == sheet && Math.abs(lineHeights[at + 1] - onPlane) < Math.abs(best - onPlane)) {
                best = lineHeights[at + 1];
            }
        }
        return Double.isFinite(best) ? best : onPlane;
    }
}
