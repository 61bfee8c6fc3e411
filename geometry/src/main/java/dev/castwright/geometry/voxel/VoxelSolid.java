package dev.castwright.geometry.voxel;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.part.Part;
import java.util.function.IntPredicate;

/**
 * The voxels whose centres lie inside a mesh.
 *
 * <p>A centre is inside where its winding number is positive, so overlapping shells give their union. Rays along x
 * find that for a closed mesh. For one that leaks, rays along all three axes vote, and a ray that passed through a gap
 * abstains.
 */
public final class VoxelSolid {
    final VoxelGrid grid;

    /** Positive inside. */
    final byte[] cells;

    private VoxelSolid(VoxelGrid grid, byte[] cells) {
        this.grid = grid;
        this.cells = cells;
    }

    public static VoxelSolid of(Part part, VoxelGrid grid, Progress progress) {
        if (part.isWatertight()) {
            return new VoxelSolid(grid, WindingRays.vote(part.mesh(), grid, Axis.X, progress));
        }
        byte[] votes = new byte[grid.size()];
        double done = 0;
        for (Axis axis : Axis.values()) {
            byte[] vote = WindingRays.vote(part.mesh(), grid, axis, progress.between(done / 3, (done + 1) / 3));
            for (int index = 0; index < votes.length; index++) {
                votes[index] += vote[index];
            }
            done++;
        }
        return new VoxelSolid(grid, votes);
    }

    /** The voxels whose indices pass a test. */
    public static VoxelSolid where(VoxelGrid grid, IntPredicate inside) {
        byte[] cells = new byte[grid.size()];
        for (int index = 0; index < cells.length; index++) {
            cells[index] = (byte) (inside.test(index) ? 1 : -1);
        }
        return new VoxelSolid(grid, cells);
    }

    public boolean contains(int index) {
        return cells[index] > 0;
    }
}
