package dev.castwright.analysis.fill;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.cavity.ConnectedCells;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The places where two fronts of metal meet head on, and may leave a cold shut. */
final class ConvergingFronts {
    /** Fronts oppose each other when the cosine between their headings is below this. */
    private static final double OPPOSED = -0.5;

    /** Many headings lie exactly along the grid, or at 120° to each other. A cosine within this of those is only rounding. */
    private static final double ROUNDING = 1e-6;

    /** In per cent of the fill. A front that comes later than this runs into standing metal, and meets no other front. */
    private static final double SIMULTANEOUS_PERCENT = 3;

    private ConvergingFronts() {}

    /** The cells of each meeting that has at least so many, the largest first. */
    static List<int[]> of(Cavity cavity, FillPattern pattern, double typicalWall, int leastCells, Progress progress) {
        double apart = 2 * typicalWall / cavity.grid.voxel();
        Vector3D[] ways =
                Arrays.stream(Axis.values()).map(cavity.grid.frame()::along).toArray(Vector3D[]::new);
        int[] strides =
                Arrays.stream(Axis.values()).mapToInt(cavity.grid::stride).toArray();
        boolean[] meets = new boolean[cavity.size()];
        Parallel.forEachInBatches(pattern.order.firstToLast.length, progress, rank -> {
            int cell = pattern.order.firstToLast[rank];
            for (int axis = 0; axis < 3; axis++) {
                int other = cavity.beside(cell, strides[axis]);
                if (other >= 0
                        && pattern.order.percent[other] > 0
                        && !pattern.front(cell)
                                .source(cell)
                                .equals(pattern.front(other).source(other))
                        && collide(cavity, pattern, cell, other, ways[axis], apart)) {
                    meets[cell] = true;
                    meets[other] = true;
                }
            }
        });
        return ConnectedCells.of(cavity, cell -> meets[cell]).stream()
                .filter(cluster -> cluster.length >= leastCells)
                .toList();
    }

    /** Streams along the two faces of one wall close over its middle, and that is no meeting. */
    private static boolean collide(
            Cavity cavity, FillPattern pattern, int cell, int other, Vector3D way, double apart) {
        FlowFront one = pattern.front(cell);
        FlowFront two = pattern.front(other);
        Vector3D heading = one.heading(cell);
        if (VectorMath.dot(heading, way) < ROUNDING
                || VectorMath.dot(heading, two.heading(other)) > OPPOSED + ROUNDING
                || VectorMath.dot(two.heading(other), way) > -ROUNDING) {
            return false;
        }
        boolean areStreams = one.travelled(cell) <= one.source(cell).core()
                && two.travelled(other) <= two.source(other).core();
        boolean together = Math.abs(pattern.order.percent[cell] - pattern.order.percent[other]) < SIMULTANEOUS_PERCENT;
        return together
                && (areStreams || one.travelled(cell) + two.travelled(other) > apart)
                && cavity.isOpen(cavity.centre(cell), cavity.centre(other));
    }
}
