package dev.castwright.geometry.voxel;

import dev.castwright.geometry.Parallel;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Axis;
import java.util.Arrays;

/**
 * The exact Euclidean distance transform of both sides of a voxel solid at once, in linear time.
 *
 * <p>Squared distance separates by axis (Saito and Toriwaki 1994). The first pass measures along x; the passes along y
 * and z each take the lower envelope of the parabolas on a line. A run of voxels on one side depends only on itself and
 * the two voxels that end it, so one signed array serves both sides.
 */
final class EuclideanDistances {
    /** Neighbouring lines are copied out together, to use the whole of each cache line. */
    private static final int TILE = 16;

    private final float[][] lines;
    private final int[] sites;
    private final double[] heights;

    private EuclideanDistances(int length) {
        lines = new float[TILE][length];
        sites = new int[length + 2];
        heights = new double[length + 2];
    }

    static float[] of(VoxelSolid solid, Progress progress) {
        VoxelGrid grid = solid.grid;
        float[] field = new float[grid.size()];
        Parallel.forEach(grid.countZ(), progress.between(0, 0.55), z -> {
            for (int y = 0; y < grid.countY(); y++) {
                measureRow(solid.cells, field, grid.index(0, y, z), grid.countX());
            }
            new EuclideanDistances(grid.countY()).sweep(field, grid.index(0, 0, z), grid.countX(), grid.stride(Axis.Y));
        });
        Parallel.forEach(grid.countY(), progress.between(0.55, 1), y -> {
            new EuclideanDistances(grid.countZ()).sweep(field, grid.index(0, y, 0), grid.countX(), grid.stride(Axis.Z));
            for (int z = 0; z < grid.countZ(); z++) {
                takeRoots(field, grid.index(0, y, z), grid.countX());
            }
        });
        return field;
    }

    private static void measureRow(byte[] cells, float[] field, int start, int length) {
        int end = start + length;
        int to;
        for (int from = start; from < end; from = to) {
            boolean inside = cells[from] > 0;
            to = from + 1;
            while (to < end && (cells[to] > 0) == inside) {
                to++;
            }
            float sign = inside ? 1 : -1;
            if (from == start && to == end) {
                Arrays.fill(field, from, to, sign * Float.POSITIVE_INFINITY);
            } else {
                int middle = from == start ? from : to == end ? to : (from + to) >>> 1;
                for (int index = from; index < middle; index++) {
                    field[index] = sign * (index - from + 1) * (index - from + 1);
                }
                for (int index = middle; index < to; index++) {
                    field[index] = sign * (to - index) * (to - index);
                }
            }
        }
    }

    private static void takeRoots(float[] field, int start, int length) {
        for (int index = start; index < start + length; index++) {
            float root = (float) Math.sqrt(Math.abs(field[index]));
            field[index] = field[index] > 0 ? root : -root;
        }
    }

    /** Transforms the lines that start at consecutive indices and advance by the stride. */
    private void sweep(float[] field, int start, int count, int stride) {
        int length = lines[0].length;
        for (int first = start; first < start + count; first += TILE) {
            int width = Math.min(TILE, start + count - first);
            for (int line = 0; line < width; line++) {
                float[] values = lines[line];
                for (int step = 0; step < length; step++) {
                    values[step] = field[first + line + step * stride];
                }
                transformLine(values);
            }
            for (int step = 0; step < length; step++) {
                for (int line = 0; line < width; line++) {
                    field[first + line + step * stride] = lines[line][step];
                }
            }
        }
    }

    private void transformLine(float[] line) {
        int to;
        for (int from = 0; from < line.length; from = to) {
            float sign = line[from] > 0 ? 1 : -1;
            int count = from > 0 ? addSite(0, from - 1, 0) : 0;
            for (to = from; to < line.length && line[to] * sign > 0; to++) {
                if (line[to] * sign < Float.POSITIVE_INFINITY) {
                    count = addSite(count, to, line[to] * sign);
                }
            }
            if (to < line.length) {
                count = addSite(count, to, 0);
            }
            if (count > 0) {
                readEnvelope(line, from, to, count, sign);
            }
        }
    }

    /** The parabolas' envelope is the lower convex hull of the points (site, value + site²), which needs no division. */
    private int addSite(int count, int site, float value) {
        double height = value + (double) site * site;
        int top = count;
        while (top >= 2
                && (height - heights[top - 1]) * (sites[top - 1] - sites[top - 2])
                        <= (heights[top - 1] - heights[top - 2]) * (site - sites[top - 1])) {
            top--;
        }
        sites[top] = site;
        heights[top] = height;
        return top + 1;
    }

    private void readEnvelope(float[] line, int from, int to, int count, float sign) {
        int nearest = 0;
        for (int at = from; at < to; at++) {
            double twice = 2.0 * at;
            double best = heights[nearest] - twice * sites[nearest];
            while (nearest + 1 < count && heights[nearest + 1] - twice * sites[nearest + 1] <= best) {
                nearest++;
                best = heights[nearest] - twice * sites[nearest];
            }
            line[at] = sign * (float) (best + (double) at * at);
        }
    }
}
