package dev.castwright.analysis.fill;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A front that spreads through a cavity from sources along shortest paths at any angle, a cell at a time.
 *
 * <p>This is Dijkstra's method with the lazy short cuts of Theta* (Nash, Koenig and Tovey 2010). A cell takes its
 * distance in a straight line from its neighbour's anchor, an earlier cell or a source. The line is checked against the
 * mesh only when the cell's turn comes; if it is blocked, the cell falls back on a neighbour that it can see.
 */
final class FlowFront {
    /** In voxels. Longer lines are straighter, and cost more to check. */
    private static final double LONGEST_LINE = 10;

    private static final int NONE = Integer.MIN_VALUE;

    private final Cavity cavity;

    /** The cells that this front or a rival has reached. */
    private final BitSet taken;

    private final BitSet own = new BitSet();
    private final List<FrontSource> sources = new ArrayList<>();
    private final List<Vector3D> sourcePlaces = new ArrayList<>();
    private final CellQueue queue = new CellQueue();
    private final float[] times;
    private final float[] travelled;
    private final int[] sourceOf;

    /** A cell, or the complement of a source's number. */
    private final int[] anchors;

    FlowFront(Cavity cavity, BitSet taken) {
        this.cavity = cavity;
        this.taken = taken;
        times = new float[cavity.size()];
        travelled = new float[cavity.size()];
        sourceOf = new int[cavity.size()];
        anchors = new int[cavity.size()];
        Arrays.fill(times, Float.POSITIVE_INFINITY);
    }

    /** Starts a source in a cell. With neighbours, those are offered straight lines from it as well. */
    void add(FrontSource source, int cell, boolean withNeighbours) {
        sources.add(source);
        sourcePlaces.add(cavity.grid.toGrid(source.point()));
        int number = sources.size() - 1;
        offer(cell, ~number, number, lineLength(cell, ~number));
        for (int at = 0; at < cavity.steps.length && withNeighbours; at++) {
            int other = cavity.beside(cell, cavity.steps[at]);
            if (other >= 0) {
                offer(other, ~number, number, lineLength(other, ~number));
            }
        }
    }

    /** Takes the next cell and returns it, or -1 if the front can go no further. */
    int advance() {
        while (!queue.isEmpty()) {
            float key = queue.leastKey();
            int cell = queue.remove();
            if (key == times[cell] && !taken.get(cell) && (isInSight(cell, anchors[cell]) || fallBack(cell))) {
                taken.set(cell);
                own.set(cell);
                spread(cell);
                return cell;
            }
        }
        return -1;
    }

    /** In voxels from its source. */
    double travelled(int cell) {
        return travelled[cell];
    }

    FrontSource source(int cell) {
        return sources.get(sourceOf[cell]);
    }

    /** The way that the front was moving as it reached a cell. */
    Vector3D heading(int cell) {
        return travelled[cell] <= source(cell).core()
                ? source(cell).heading()
                : VectorMath.unit(cavity.centre(cell).subtract(pointOf(anchors[cell])));
    }

    private void spread(int cell) {
        int anchor = lineLength(cell, anchors[cell]) < LONGEST_LINE ? anchors[cell] : cell;
        double before = anchor < 0 ? 0 : travelled[anchor];
        for (int step : cavity.steps) {
            int other = cavity.beside(cell, step);
            if (other >= 0 && times[other] > times[cell] && !own.get(other)) {
                offer(other, anchor, sourceOf[cell], before + lineLength(other, anchor));
            }
        }
    }

    private void offer(int cell, int anchor, int source, double distance) {
        float time = (float) sources.get(source).timeAfter(distance);
        if (time < times[cell]) {
            set(cell, anchor, source, distance, time);
            queue.add(time, cell);
        }
    }

    private void set(int cell, int anchor, int source, double distance, float time) {
        times[cell] = time;
        travelled[cell] = (float) distance;
        sourceOf[cell] = source;
        anchors[cell] = anchor;
    }

    /** Hangs the cell on the best neighbour in sight. Returns whether that keeps its turn; if not, it waits again. */
    private boolean fallBack(int cell) {
        float promised = times[cell];
        set(cell, NONE, 0, 0, Float.POSITIVE_INFINITY);
        for (int step : cavity.steps) {
            int other = cavity.beside(cell, step);
            if (other >= 0 && own.get(other)) {
                double distance = travelled[other] + lineLength(cell, other);
                float time = (float) source(other).timeAfter(distance);
                if (time < times[cell] && isInSight(cell, other)) {
                    set(cell, other, sourceOf[other], distance, time);
                }
            }
        }
        if (anchors[cell] != NONE && times[cell] > promised) {
            queue.add(times[cell], cell);
        }
        return times[cell] <= promised;
    }

    private boolean isInSight(int cell, int anchor) {
        return cavity.isOpen(pointOf(anchor), cavity.centre(cell));
    }

    private Vector3D pointOf(int anchor) {
        return anchor < 0 ? sources.get(~anchor).point() : cavity.centre(anchor);
    }

    private double lineLength(int cell, int anchor) {
        if (anchor < 0) {
            return VectorMath.distance(
                    sourcePlaces.get(~anchor),
                    Vector3D.of(cavity.place(cell, 0), cavity.place(cell, 1), cavity.place(cell, 2)));
        }
        int x = cavity.place(cell, 0) - cavity.place(anchor, 0);
        int y = cavity.place(cell, 1) - cavity.place(anchor, 1);
        int z = cavity.place(cell, 2) - cavity.place(anchor, 2);
        return Math.sqrt(x * x + y * y + z * z);
    }
}
