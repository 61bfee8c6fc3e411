package dev.castwright.geometry.voxel;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.FineLattice;
import dev.castwright.geometry.part.OrientedBox;
import dev.castwright.geometry.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A box of cubic voxels, with its own count along each axis. A voxel's index runs fastest along x.
 *
 * @param frame its axes, at the centre of the first voxel
 * @param voxel a voxel's side in millimetres
 */
public record VoxelGrid(Frame frame, double voxel, int countX, int countY, int countZ) {
    public static final long MAX_VOXELS = 600_000_000;

    /** Up to this many voxels a side, a float holds a squared distance along it exactly. */
    public static final int MAX_SIDE = 4096;

    /** The fill, the distance field, and room for what is derived from them. */
    private static final int BYTES_PER_VOXEL = 10;

    /** Empty voxels all round, so that a solid's outermost voxels have neighbours that do too. */
    private static final int PADDING = 2;

    /** In voxels: a side that is longer than a whole number of them by less than this gets no further layer. */
    private static final double ROUNDING_SLACK = 1e-4;

    /** In voxels. */
    private static final FineLattice PLACES = FineLattice.forSize(1);

    /** The grid centred on a box that covers it. Throws {@link InputException} past the limits. */
    public static VoxelGrid covering(OrientedBox box, double voxel) {
        double[] counts = Arrays.stream(box.sides().toArray())
                .map(length -> Math.max(1, Math.ceil(length / voxel - ROUNDING_SLACK)) + 2 * PADDING)
                .toArray();
        double total = counts[0] * counts[1] * counts[2];
        String problem = "A voxel of " + Wording.number(voxel) + " mm needs a grid of "
                + Wording.size(Vector3D.of(counts)) + ", ";
        String advice = ". Use a larger voxel";
        if (!(total <= MAX_VOXELS) || Arrays.stream(counts).anyMatch(count -> count > MAX_SIDE)) {
            throw new InputException(problem + "past the limit of " + Wording.count(MAX_VOXELS, "voxel") + " and "
                    + MAX_SIDE + " a side" + advice);
        }
        long fitting = Runtime.getRuntime().maxMemory() / BYTES_PER_VOXEL;
        if (total > fitting) {
            throw new InputException(
                    problem + "but only " + Wording.count(fitting, "voxel") + " fit in this program's memory" + advice);
        }
        return centred(box.frame(), voxel, counts);
    }

    /** The grid along the file's axes that covers this one. If this one is square with those, they have the same voxels. */
    public VoxelGrid upright() {
        Vector3D middle = centre((countX - 1) / 2.0, (countY - 1) / 2.0, (countZ - 1) / 2.0);
        double[] counts = Arrays.stream(Axis.values())
                .map(axis -> frame.components(axis.direction()))
                .mapToDouble(way -> Math.rint(
                        Math.abs(way.getX()) * countX + Math.abs(way.getY()) * countY + Math.abs(way.getZ()) * countZ))
                .toArray();
        return centred(Frame.of(middle, Axis.Z.direction()), voxel, counts);
    }

    /** Of a grid along the file's axes, the voxels in a box and one more all round. */
    public VoxelGrid within(Bounds3D box) {
        Bounds3D bordered = Boxes.grown(box, voxel);
        int[] low = layersAt(bordered.getMin());
        int[] high = layersAt(bordered.getMax());
        return new VoxelGrid(
                frame.movedTo(centre(low[0], low[1], low[2])),
                voxel,
                high[0] - low[0] + 1,
                high[1] - low[1] + 1,
                high[2] - low[2] + 1);
    }

    private int[] layersAt(Vector3D point) {
        return Arrays.stream(Axis.values())
                .mapToInt(axis -> nearestLayer(point, axis))
                .toArray();
    }

    private static VoxelGrid centred(Frame middle, double voxel, double[] counts) {
        Vector3D first =
                middle.point(voxel * (1 - counts[0]) / 2, voxel * (1 - counts[1]) / 2, voxel * (1 - counts[2]) / 2);
        return new VoxelGrid(middle.movedTo(first), voxel, (int) counts[0], (int) counts[1], (int) counts[2]);
    }

    public int size() {
        return countX * countY * countZ;
    }

    public int count(Axis axis) {
        return switch (axis) {
            case X -> countX;
            case Y -> countY;
            case Z -> countZ;
        };
    }

    /** How much the index grows with one step along the axis. */
    public int stride(Axis axis) {
        return switch (axis) {
            case X -> 1;
            case Y -> countX;
            case Z -> countX * countY;
        };
    }

    public int index(int x, int y, int z) {
        return x + countX * (y + countY * z);
    }

    /** The voxel's number along one axis. */
    public int place(int index, Axis axis) {
        return index / stride(axis) % count(axis);
    }

    public Vector3D centre(int index) {
        return centre(place(index, Axis.X), place(index, Axis.Y), place(index, Axis.Z));
    }

    /** The point so many voxels from the first voxel's centre. */
    public Vector3D centre(double x, double y, double z) {
        return frame.point(voxel * x, voxel * y, voxel * z);
    }

    /** A point in voxels from the first voxel's centre. One that is between two voxels but for noise is exactly so. */
    public Vector3D toGrid(Vector3D point) {
        return PLACES.round(frame.local(point).multiply(1 / voxel));
    }

    /** The index of the voxel that holds the point, or -1 outside the grid. */
    public int indexAt(Vector3D point) {
        Vector3D place = toGrid(point);
        long x = Math.round(place.getX());
        long y = Math.round(place.getY());
        long z = Math.round(place.getZ());
        boolean inside = x >= 0 && x < countX && y >= 0 && y < countY && z >= 0 && z < countZ;
        return inside ? index((int) x, (int) y, (int) z) : -1;
    }

    /** The number along one axis of the layer of voxels nearest to the point. */
    public int nearestLayer(Vector3D point, Axis axis) {
        return (int) Math.max(0, Math.min(count(axis) - 1L, Math.round(axis.of(toGrid(point)))));
    }

    /** The index steps to the 26 neighbours of a voxel that is not on the grid's border. */
    public int[] neighbourSteps() {
        return IntStream.range(0, 27)
                .filter(cell -> cell != 13)
                .map(cell -> index(cell % 3 - 1, cell / 3 % 3 - 1, cell / 9 - 1))
                .toArray();
    }

    /** The voxels off the grid's border that pass a test, in the order of their indices. The test runs in parallel. */
    public int[] innerVoxels(IntPredicate test, Progress progress) {
        List<IntList> layers = Parallel.map(Math.max(0, countZ - 2), progress, layer -> {
            IntList passed = new IntList();
            for (int y = 1; y < countY - 1; y++) {
                int row = index(0, y, layer + 1);
                for (int index = row + 1; index < row + countX - 1; index++) {
                    if (test.test(index)) {
                        passed.add(index);
                    }
                }
            }
            return passed;
        });
        int[] all = new int[layers.stream().mapToInt(IntList::size).sum()];
        int filled = 0;
        for (IntList layer : layers) {
            System.arraycopy(layer.toArray(), 0, all, filled, layer.size());
            filled += layer.size();
        }
        return all;
    }
}
