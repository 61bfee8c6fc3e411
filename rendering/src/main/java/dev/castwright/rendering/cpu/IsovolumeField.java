package dev.castwright.rendering.cpu;

import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.voxel.VoxelGrid;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A core at one threshold as a continuous field in voxel coordinates, positive inside the core. One thread uses it. */
final class IsovolumeField {
    /** A sheet's voxels count 1 and others 0. This level closes the pinholes between diagonal neighbours. */
    private static final double SHEET_LEVEL = 0.3;

    /** Normals are estimated over this many voxels each way, which smooths the grid's terraces. */
    private static final int REACH = 2;

    /** In voxels: half the side of the cube over which a gradient is taken. Interpolation widens it to about the reach. */
    private static final double GRADIENT_REACH = 0.6 * REACH;

    /** Neighbouring rays sample the same cells, so the corners of two to this power of them are remembered. */
    private static final int MEMORY_BITS = 11;

    /** The golden ratio in 32 bits, which spreads neighbouring cells over the memory. */
    private static final int SCATTER = 0x9E3779B1;

    private final int[] knownCells = new int[1 << MEMORY_BITS];
    private final float[] corners = new float[8 << MEMORY_BITS];
    private final VoxelGrid grid;
    private final IntToDoubleFunction values;
    private final boolean isBody;
    private final boolean isSheet;
    private final double level;
    private final double threshold;

    IsovolumeField(Isovolume core, double threshold) {
        grid = core.field().grid();
        values = core.field().values();
        isBody = core.form() == Isovolume.Form.BODY;
        isSheet = core.form() == Isovolume.Form.SHEET;
        level = isSheet ? SHEET_LEVEL : 0.5;
        this.threshold = threshold;
        Arrays.fill(knownCells, -1);
    }

    /** Interpolates between the eight voxels round a point. */
    double at(double x, double y, double z) {
        int cellX = clamp((int) x, grid.countX() - 2);
        int cellY = clamp((int) y, grid.countY() - 2);
        int cellZ = clamp((int) z, grid.countZ() - 2);
        int first = cornersOf(grid.index(cellX, cellY, cellZ));
        double low = onFace(first, x - cellX, y - cellY);
        return low + (z - cellZ) * (onFace(first + 4, x - cellX, y - cellY) - low);
    }

    /** The normal of either sign at a point of the core's surface, seen along a direction. */
    Vector3D normal(Vector3D point, Vector3D sight) {
        return isSheet ? flattestDirection(point, sight) : gradient(point.getX(), point.getY(), point.getZ());
    }

    /** The core's value at the voxel round a point that is furthest past the threshold. */
    double valueNear(Vector3D point) {
        int cell = cellAt(point);
        double furthest = threshold;
        for (int corner = 0; corner < 8; corner++) {
            double value = values.applyAsDouble(voxelAt(cell, corner));
            furthest = (isBody ? value > furthest : value < furthest) ? value : furthest;
        }
        return furthest;
    }

    /** The mean of another field over the voxels of the core round a point, or the low end of its scale. */
    double otherNear(Vector3D point, VoxelField other) {
        int cell = cellAt(point);
        double sum = 0;
        int count = 0;
        for (int corner = 0; corner < 8; corner++) {
            int voxel = voxelAt(cell, corner);
            double value = other.values().applyAsDouble(voxel);
            if (atVoxel(voxel) > 0 && !Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return count == 0 ? other.scale().low() : sum / count;
    }

    /** A cell is the space between eight voxels, and goes by the index of the lowest. */
    private int cellAt(Vector3D point) {
        return grid.index(
                clamp((int) point.getX(), grid.countX() - 2),
                clamp((int) point.getY(), grid.countY() - 2),
                clamp((int) point.getZ(), grid.countZ() - 2));
    }

    private int voxelAt(int cell, int corner) {
        return cell + grid.index(corner & 1, (corner >> 1) & 1, corner >> 2);
    }

    /** Where the values at a cell's corners start in the memory. */
    private int cornersOf(int cell) {
        int slot = (cell * SCATTER) >>> (Integer.SIZE - MEMORY_BITS);
        if (knownCells[slot] != cell) {
            remember(cell, slot);
        }
        return 8 * slot;
    }

    private void remember(int cell, int slot) {
        knownCells[slot] = cell;
        for (int corner = 0; corner < 8; corner++) {
            corners[8 * slot + corner] = (float) atVoxel(voxelAt(cell, corner));
        }
    }

    private double onFace(int first, double x, double y) {
        double low = corners[first] + x * (corners[first + 1] - corners[first]);
        double high = corners[first + 2] + x * (corners[first + 3] - corners[first + 2]);
        return low + y * (high - low);
    }

    private double atVoxel(int index) {
        double value = values.applyAsDouble(index);
        return isBody ? value - threshold : value <= threshold ? 1 - level : -level;
    }

    /** Differences between the corners of a cube, each itself a mean of eight voxels. */
    private Vector3D gradient(double x, double y, double z) {
        double[] sum = new double[3];
        for (int corner = 0; corner < 8; corner++) {
            double dx = (corner & 1) == 0 ? -GRADIENT_REACH : GRADIENT_REACH;
            double dy = (corner & 2) == 0 ? -GRADIENT_REACH : GRADIENT_REACH;
            double dz = (corner & 4) == 0 ? -GRADIENT_REACH : GRADIENT_REACH;
            double value = at(x + dx, y + dy, z + dz);
            sum[0] += value * dx;
            sum[1] += value * dy;
            sum[2] += value * dz;
        }
        return Vector3D.of(sum);
    }

    /** A sheet has no gradient at its middle, so its normal is the direction in which its voxels spread least. */
    private Vector3D flattestDirection(Vector3D point, Vector3D sight) {
        int centreX = (int) Math.round(point.getX());
        int centreY = (int) Math.round(point.getY());
        int centreZ = (int) Math.round(point.getZ());
        Covariance spread = new Covariance();
        for (int z = Math.max(0, centreZ - REACH); z <= Math.min(grid.countZ() - 1, centreZ + REACH); z++) {
            for (int y = Math.max(0, centreY - REACH); y <= Math.min(grid.countY() - 1, centreY + REACH); y++) {
                for (int x = Math.max(0, centreX - REACH); x <= Math.min(grid.countX() - 1, centreX + REACH); x++) {
                    if (atVoxel(grid.index(x, y, z)) > 0) {
                        spread.add(x - centreX, y - centreY, z - centreZ);
                    }
                }
            }
        }
        return spread.leastDirection(sight);
    }

    private static int clamp(int value, int highest) {
        return value < 0 ? 0 : value > highest ? highest : value;
    }
}
