package dev.castwright.analysis.freeze;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.result.Chart;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * When each cell of a cavity freezes.
 *
 * <p>The work grows with the square of a section's thickness in voxels. So a run stops when its work is spent, and what is
 * still liquid then, which is many voxels deep, is timed by a run on voxels of twice the size; and so on.
 */
final class FreezingTimes {
    /** Updates of a voxel in the first run: some seconds on two cores. Each later run has half as many. */
    static final double USUAL_WORK = 1.8e9;

    /** Thin steel saturates, so a run may take this many times as long as a plate would. */
    private static final double PATIENCE = 2;

    /** A run lasts for at least so many explicit steps, by when it has frozen a skin of a few voxels. */
    private static final double LEAST_STEPS = 300;

    /** Voxels are doubled only while the thickest section stays so many across. With fewer its time is off by over 3%. */
    private static final double LEAST_ACROSS = 12;

    private static final int MOST_RUNS = 12;

    /** The last run, which cannot stop early, may take so many times the work of the first. */
    private static final double LAST_RUN_FACTOR = 5;

    /** In seconds. */
    final float[] seconds;

    /** For each probe, its temperature over time. */
    final List<List<Chart.Point>> curves;

    /** The side of the coarsest voxels that were needed. */
    final double coarsest;

    /** The worst of the runs' imbalances of energy. */
    final double imbalance;

    FreezingTimes(
            Part part,
            Cavity cavity,
            ThermalProperties thermal,
            Predicate<Vector3D> isGate,
            List<Vector3D> probes,
            double work,
            Progress progress) {
        seconds = new float[cavity.size()];
        Arrays.fill(seconds, Float.POSITIVE_INFINITY);
        curves =
                probes.stream().<List<Chart.Point>>map(any -> new ArrayList<>()).toList();
        double wanted = PATIENCE * thermal.roughTime(cavity.field.greatestDepth() + cavity.grid.voxel());
        double voxel = cavity.grid.voxel();
        double reached = 0;
        double worst = 0;
        for (int run = 0; ; run++) {
            boolean mayCoarsen = cavity.field.greatestDepth() / voxel >= LEAST_ACROSS;
            double needed = Math.max(wanted, 3 * reached);
            double horizon = mayCoarsen
                    ? Math.max(2 * reached, affordableHorizon(part, voxel, needed, thermal, run == 0 ? work : work / 2))
                    : needed;
            SolidificationRun solidification = new SolidificationRun(
                    part,
                    voxel,
                    horizon,
                    thermal,
                    isGate,
                    probes,
                    progress.between(1 - Math.pow(0.3, run), 1 - Math.pow(0.3, run + 1)));
            take(solidification, cavity, run == 0, reached, progress.muted());
            worst = Math.max(worst, solidification.imbalance);
            reached = solidification.end;
            if (solidification.isDone) {
                break;
            }
            if (run == MOST_RUNS) {
                throw new InputException(part.name() + " is not solid after " + Wording.number(reached)
                        + " s. Check the alloy's values");
            }
            voxel *= horizon < needed ? 2 : 1;
        }
        coarsest = voxel;
        imbalance = worst;
    }

    /**
     * The side, from the cavity's own upwards, of voxels on which the last run is affordable. The heat of a tiny part soaks so
     * many of its voxels into the die that those which suit its walls would take minutes.
     */
    static double affordableVoxel(Part part, Cavity cavity, ThermalProperties thermal) {
        double depth = cavity.field.greatestDepth();
        double wanted = PATIENCE * thermal.roughTime(depth + cavity.grid.voxel());
        double last = cavity.grid.voxel();
        while (depth / last >= LEAST_ACROSS) {
            last *= 2;
        }
        double voxel = last;
        while (voxel < depth && workOf(part, voxel, wanted, thermal) > LAST_RUN_FACTOR * USUAL_WORK) {
            voxel *= 1.1;
        }
        return voxel > last ? Rounding.toDigits(voxel, 2) : cavity.grid.voxel();
    }

    /** The longest time, up to that which is wanted, that a run on these voxels can follow for the work. */
    private static double affordableHorizon(
            Part part, double voxel, double wanted, ThermalProperties thermal, double work) {
        double horizon = wanted;
        while (horizon > LEAST_STEPS * thermal.stableStep(voxel) && workOf(part, voxel, horizon, thermal) >= work) {
            horizon *= 0.9;
        }
        return horizon;
    }

    /** The updates of a voxel that it takes to follow the heat for so many seconds. */
    private static double workOf(Part part, double voxel, double horizon, ThermalProperties thermal) {
        double layer = SolidificationRun.layer(voxel, horizon, thermal);
        // Round a tiny part the layer is nearly a ball.
        double volume = Math.min(
                part.ownBox().grown(layer).volume(), part.volume() + part.area() * layer + 4 * Math.pow(layer, 3));
        double sweeps = 2 * Math.sqrt(3 * horizon / thermal.stableStep(voxel) / SolidificationRun.STEP_SHARE);
        return sweeps * volume / Math.pow(voxel, 3);
    }

    /** No cell that an earlier run left liquid can have frozen before that ended. */
    private void take(
            SolidificationRun solidification, Cavity cavity, boolean sameGrid, double reached, Progress progress) {
        Parallel.forEachInBatches(seconds.length, progress, cell -> {
            if (Float.isInfinite(seconds[cell])) {
                double time = sameGrid
                        ? solidification.timeOfVoxel(cavity.centre(cell))
                        : solidification.timeAt(cavity.centre(cell));
                seconds[cell] = (float) Math.max(Math.max(reached, Float.MIN_NORMAL), Double.isNaN(time) ? 0 : time);
            }
        });
        for (int probe = 0; probe < curves.size(); probe++) {
            solidification.curves.get(probe).stream()
                    .filter(point -> sameGrid || point.across() > reached)
                    .forEach(curves.get(probe)::add);
        }
    }
}
