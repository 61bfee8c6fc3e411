package dev.castwright.analysis.cooling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A box of cells that are fine within a smaller box, and grow outside it. A layer of unused cells lies all round. An index runs fastest along x. */
final class GradedGrid {
    private static final double GROWTH = 1.25;

    /** In millimetres: a cooling line is still seen by cells of this side. */
    private static final double COARSEST = 8;

    /** For each axis, the planes between the cells, with those of the unused ones. */
    final double[][] planes = new double[3][];

    /** The steps of the index along each axis, and then the number of cells. */
    final int[] strides = new int[4];

    GradedGrid(Bounds3D box, Bounds3D fine, double side) {
        strides[0] = 1;
        for (int axis = 0; axis < 3; axis++) {
            double low = Math.max(fine.getMin().toArray()[axis], box.getMin().toArray()[axis]);
            double high = Math.min(fine.getMax().toArray()[axis], box.getMax().toArray()[axis]);
            int count = (int) Math.max(1, Math.rint((high - low) / side));
            planes[axis] = Stream.of(
                            outwards(low, box.getMin().toArray()[axis], -1, side),
                            IntStream.rangeClosed(0, count).mapToDouble(at -> low + (high - low) * at / count),
                            outwards(high, box.getMax().toArray()[axis], 1, side))
                    .flatMapToDouble(Function.identity())
                    .sorted()
                    .toArray();
            strides[axis + 1] = strides[axis] * count(axis);
        }
    }

    int size() {
        return strides[3];
    }

    int count(int axis) {
        return planes[axis].length - 1;
    }

    int place(int cell, int axis) {
        return cell / strides[axis] % count(axis);
    }

    boolean isUsed(int cell) {
        return IntStream.range(0, 3).allMatch(axis -> place(cell, axis) > 0 && place(cell, axis) < count(axis) - 1);
    }

    double side(int cell, int axis) {
        return planes[axis][place(cell, axis) + 1] - planes[axis][place(cell, axis)];
    }

    double volume(int cell) {
        return side(cell, 0) * side(cell, 1) * side(cell, 2);
    }

    Vector3D centre(int cell) {
        return Vector3D.of(middle(cell, 0), middle(cell, 1), middle(cell, 2));
    }

    /** An unused one for a point outside. */
    int cellAt(Vector3D point) {
        return layerAt(0, point.getX()) + strides[1] * layerAt(1, point.getY()) + strides[2] * layerAt(2, point.getZ());
    }

    int layerAt(int axis, double value) {
        int found = Arrays.binarySearch(planes[axis], value);
        return Math.max(0, Math.min(count(axis) - 1, found < 0 ? -found - 2 : found));
    }

    /** Those within so many of one along every axis. */
    IntStream around(int cell, int reach) {
        int width = 2 * reach + 1;
        int[] places = {place(cell, 0), place(cell, 1), place(cell, 2)};
        int[] cells = new int[width * width * width];
        int at = 0;
        for (int z = -reach; z <= reach; z++) {
            for (int y = -reach; y <= reach; y++) {
                for (int x = -reach; x <= reach; x++) {
                    cells[at++] = offset(0, places[0] + x) + offset(1, places[1] + y) + offset(2, places[2] + z);
                }
            }
        }
        return Arrays.stream(cells);
    }

    /** What a layer along an axis adds to the index. One beyond the grid counts as its last. */
    private int offset(int axis, int layer) {
        return strides[axis] * Math.max(0, Math.min(count(axis) - 1, layer));
    }

    private double middle(int cell, int axis) {
        return planes[axis][place(cell, axis)] + side(cell, axis) / 2;
    }

    /** The planes from one to another, without the first, and one more. */
    private static DoubleStream outwards(double from, double to, int way, double side) {
        List<Double> reaches = new ArrayList<>();
        double reach = 0;
        for (double step = side;
                reach < Math.abs(to - from) - 1e-9;
                step = Math.min(Math.max(COARSEST, side), GROWTH * step)) {
            reach += step;
            reaches.add(reach);
        }
        double shrunk = (to - from) / reach;
        return DoubleStream.concat(
                reaches.stream().mapToDouble(each -> from + each * shrunk), DoubleStream.of(to + way * side));
    }
}
