package dev.castwright.analysis.freeze;

import dev.castwright.analysis.conduction.Conduction;
import dev.castwright.analysis.result.Chart;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.voxel.VoxelGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * One run of the conduction on one grid, from the end of the fill until all the metal is solid or its time is up.
 */
final class SolidificationRun {
    /** A step is this share of the time that has passed. */
    static final double STEP_SHARE = 0.05;

    /** The die is modelled to so many times the depth that heat soaks into it, and to at least two voxels. */
    private static final double SOAKS = 1.6;

    /** Each voxel of metal round a point counts for this at least, so that the weights never add up to zero. */
    private static final double LEAST_WEIGHT = 1e-9;

    final VoxelGrid grid;

    /** In seconds: when it ended. */
    final double end;

    /** Whether all its metal is solid. */
    final boolean isDone;

    /** The share by which the heat that the die gained differs from what the metal lost. */
    final double imbalance;

    /** For each probe, its temperature over time. Empty for one that is not in this grid's metal. */
    final List<List<Chart.Point>> curves;

    /** In seconds: zero in the die, and infinite where the metal is still liquid. */
    private final float[] times;

    SolidificationRun(
            Part part,
            double voxel,
            double horizon,
            ThermalProperties thermal,
            Predicate<Vector3D> isGate,
            List<Vector3D> probes,
            Progress progress) {
        grid = grid(part, voxel, horizon, thermal);
        Conductances conductances =
                new Conductances(part, grid, layer(voxel, horizon, thermal), thermal, isGate, progress.muted());
        Conduction conduction = conductances.start();
        int[] metal = grid.innerVoxels(index -> conductances.network.metal[index], progress.muted());
        times = conduction.frozenAt;
        Arrays.stream(metal).forEach(index -> times[index] = Float.POSITIVE_INFINITY);
        int[] probed = probes.stream()
                .mapToInt(point -> metalNear(point)
                        .max(Comparator.comparingDouble(index -> weight(index, point)))
                        .orElse(-1))
                .toArray();
        curves =
                probes.stream().<List<Chart.Point>>map(any -> new ArrayList<>()).toList();
        int[] liquid = metal;
        while (true) {
            for (int probe = 0; probe < probed.length; probe++) {
                if (probed[probe] >= 0) {
                    curves.get(probe).add(new Chart.Point(conduction.time(), conduction.temperature(probed[probe])));
                }
            }
            if (liquid.length == 0 || conduction.time() >= horizon) {
                break;
            }
            conduction.advance(
                    Math.max(0.999 * conduction.stableStep(), STEP_SHARE * conduction.time()), progress.muted());
            liquid = Arrays.stream(liquid).filter(conduction::isLiquid).toArray();
            progress.report(Math.min(
                    1,
                    Math.max(
                            Math.sqrt(conduction.time() / horizon),
                            Math.pow(1 - liquid.length / (double) metal.length, 4))));
        }
        Arrays.stream(liquid).forEach(index -> times[index] = Float.POSITIVE_INFINITY);
        end = conduction.time();
        isDone = liquid.length == 0;
        double[] joules = conductances.exchanged(conduction);
        imbalance = joules[0] == 0 ? 0 : Math.abs(joules[1] / joules[0] - 1);
    }

    /** In millimetres: the depth of die that a run needs. */
    static double layer(double voxel, double horizon, ThermalProperties thermal) {
        return voxel * Math.max(2, Rounding.up(SOAKS * thermal.soak(horizon) / voxel));
    }

    /** Its voxels are those of the grid that covers just the part. */
    private static VoxelGrid grid(Part part, double voxel, double horizon, ThermalProperties thermal) {
        return VoxelGrid.covering(part.ownBox().grown(layer(voxel, horizon, thermal)), voxel);
    }

    /** When a point froze, between the voxels of metal round it. It is infinite if one is still liquid, and NaN if there are none. */
    double timeAt(Vector3D point) {
        double[] sums = new double[2];
        metalNear(point).forEach(index -> {
            sums[0] += weight(index, point) * times[index];
            sums[1] += weight(index, point);
        });
        return sums[0] / sums[1];
    }

    /** The same for the centre of one of its own voxels. */
    double timeOfVoxel(Vector3D centre) {
        return times[grid.indexAt(centre)];
    }

    private Stream<Integer> metalNear(Vector3D point) {
        Vector3D place = grid.toGrid(point);
        int corner = grid.index((int) place.getX(), (int) place.getY(), (int) place.getZ());
        return IntStream.range(0, 8)
                .mapToObj(bits -> corner + grid.index(bits & 1, (bits >> 1) & 1, bits >> 2))
                .filter(index -> times[index] > 0);
    }

    private double weight(int index, Vector3D point) {
        Vector3D offset = grid.frame().components(grid.centre(index).subtract(point));
        return LEAST_WEIGHT + nearness(offset.getX()) * nearness(offset.getY()) * nearness(offset.getZ());
    }

    private double nearness(double offset) {
        return Math.max(0, 1 - Math.abs(offset) / grid.voxel());
    }
}
