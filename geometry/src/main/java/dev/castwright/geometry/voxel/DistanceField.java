package dev.castwright.geometry.voxel;

import dev.castwright.geometry.Progress;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/**
 * Every voxel's distance to the surface of a voxel solid: positive inside, negative outside.
 *
 * <p>It is the distance to the nearest centre on the other side, less half a voxel. Nothing beyond the grid counts, so
 * a grid that is all on one side holds infinities.
 */
public final class DistanceField {
    private final VoxelGrid grid;

    /** Signed distances between centres, in voxels. */
    private final float[] steps;

    private DistanceField(VoxelGrid grid, float[] steps) {
        this.grid = grid;
        this.steps = steps;
    }

    public static DistanceField of(VoxelSolid solid, Metric metric, Progress progress) {
        return new DistanceField(
                solid.grid,
                switch (metric) {
                    case EUCLIDEAN -> EuclideanDistances.of(solid, progress);
                    case CHAMFER -> ChamferDistances.of(solid, new int[] {3, 4, 5}, progress);
                    case CITY_BLOCK -> ChamferDistances.of(solid, new int[] {1}, progress);
                });
    }

    public VoxelGrid grid() {
        return grid;
    }

    public boolean isInside(int index) {
        return steps[index] > 0;
    }

    /** The signed distance in voxels to the nearest centre on the other side. */
    public float steps(int index) {
        return steps[index];
    }

    /** The distance in millimetres from the surface into one side, which is negative on the other. */
    public double depth(int index, Side side) {
        float signed = steps[index] * side.sign();
        return (signed - Math.copySign(0.5f, signed)) * grid.voxel();
    }

    /** Whether no neighbour, of those at these index steps, is deeper into the side by more than the slack in voxels. */
    public boolean isPeak(int index, Side side, int[] neighbours, float slack) {
        float height = steps[index] * side.sign() + slack;
        for (int step : neighbours) {
            if (steps[index + step] * side.sign() > height) {
                return false;
            }
        }
        return true;
    }

    /** The greatest depth inside the solid, or zero if it has no voxels. */
    public double greatestDepth() {
        float greatest = 0.5f;
        for (float value : steps) {
            if (value > greatest) {
                greatest = value;
            }
        }
        return (greatest - 0.5) * grid.voxel();
    }

    /** The voxels in a box and one more all round, with their distances in the whole grid, which is along the file's axes. */
    public DistanceField crop(Bounds3D box) {
        VoxelGrid inner = grid.within(box);
        int first = grid.indexAt(inner.centre(0));
        float[] kept = new float[inner.size()];
        for (int z = 0; z < inner.countZ(); z++) {
            for (int y = 0; y < inner.countY(); y++) {
                System.arraycopy(steps, first + grid.index(0, y, z), kept, inner.index(0, y, z), inner.countX());
            }
        }
        return new DistanceField(inner, kept);
    }
}
