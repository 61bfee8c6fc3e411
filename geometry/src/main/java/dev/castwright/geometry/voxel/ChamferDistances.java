package dev.castwright.geometry.voxel;

import dev.castwright.geometry.Progress;
import java.util.ArrayList;
import java.util.List;

/**
 * A distance transform of both sides of a voxel solid by local steps (Borgefors 1984): one scan forwards and one
 * backwards, in which each voxel takes the cheapest way through a neighbour that the scan has passed.
 */
final class ChamferDistances {
    /** Of the 27 voxels round one, in the order of a scan, so many come before the centre. */
    private static final int EARLIER_NEIGHBOURS = 13;

    private record MaskOffset(int x, int y, int z, int cost) {}

    private ChamferDistances() {}

    /** The costs are those of a step through a face, an edge and a corner, as far as such steps are allowed. */
    static float[] of(VoxelSolid solid, int[] costs, Progress progress) {
        float[] field = new float[solid.grid.size()];
        for (int index = 0; index < field.length; index++) {
            field[index] = solid.contains(index) ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
        }
        scan(field, solid.grid, stepsBehind(costs, 1), 1, progress.between(0, 0.5));
        scan(field, solid.grid, stepsBehind(costs, -1), -1, progress.between(0.5, 1));
        for (int index = 0; index < field.length; index++) {
            field[index] /= costs[0];
        }
        return field;
    }

    /** The steps to neighbours that come earlier in a scan. The one along the row is last, since it feeds on the rest. */
    private static List<MaskOffset> stepsBehind(int[] costs, int direction) {
        List<MaskOffset> steps = new ArrayList<>();
        for (int cell = 0; cell < EARLIER_NEIGHBOURS; cell++) {
            int x = cell % 3 - 1;
            int y = cell / 3 % 3 - 1;
            int z = cell / 9 - 1;
            int axes = x * x + y * y + z * z;
            if (axes <= costs.length) {
                steps.add(new MaskOffset(direction * x, direction * y, direction * z, costs[axes - 1]));
            }
        }
        return steps;
    }

    private static void scan(float[] field, VoxelGrid grid, List<MaskOffset> steps, int direction, Progress progress) {
        int rows = grid.countY() * grid.countZ();
        for (int done = 0; done < rows; done++) {
            int row = direction > 0 ? done : rows - 1 - done;
            for (MaskOffset step : steps) {
                int y = row % grid.countY() + step.y;
                int z = row / grid.countY() + step.z;
                if (y >= 0 && y < grid.countY() && z >= 0 && z < grid.countZ()) {
                    relaxRow(field, row * grid.countX(), grid, step, direction);
                }
            }
            if (done % grid.countY() == 0) {
                progress.report(done / (double) rows);
            }
        }
    }

    private static void relaxRow(float[] field, int row, VoxelGrid grid, MaskOffset step, int direction) {
        int first = row + Math.max(0, -step.x);
        int last = row + grid.countX() - 1 - Math.max(0, step.x);
        int offset = grid.index(step.x, step.y, step.z);
        for (int index = direction > 0 ? first : last; index >= first && index <= last; index += direction) {
            float sign = field[index] > 0 ? 1 : -1;
            float neighbour = sign * field[index + offset];
            float through = (neighbour > 0 ? neighbour : 0) + step.cost;
            if (through < sign * field[index]) {
                field[index] = sign * through;
            }
        }
    }
}
