package dev.castwright.analysis.freesurface;

import dev.castwright.geometry.concurrent.Crew;

/**
 * The pressure that keeps the liquid from overfilling any cell, by artificial compressibility (Chorin 1967).
 *
 * <p>A cell that holds too much pushes on its neighbours, and one with room in it has the pressure of its air. So the free surface needs no
 * tracking, and the liquid bears no tension. The waves are followed in substeps, at about ten times the liquid's speed. Within a step a cell may take back
 * its push, but never pull, so that collisions do not rebound. Each cell is as
 * stiff as its own faces allow, so that a small cut cell does not shorten the step.
 */
final class PressureWaves {
    static final int SUBSTEPS = 10;
    /** This share of a compression stops pushing after about so many steps, as in a standard linear solid. That damps the long waves, which would ring. */
    private static final float RELAXED = 0.5f;

    private static final float MEMORY = 8;
    /** The share of a cell's compression in the last substep that is resisted once more, which damps the shortest waves. */
    private static final float DAMPING = 0.5f;
    /** Nine tenths of the limit of stability. */
    private static final float STIFFNESS = 0.9f * 2 / (1 + 2 * DAMPING);

    private final Liquid liquid;
    private final CutCells cells;
    /** For each link, the volume that a unit of impulse drives through it. */
    final float[] conductances;
    /** For each cell, the volume that it gains in the step before pressure acts. */
    private final float[] gains;
    /** For each cell, the impulse of its air in one substep. */
    final float[] air;
    /** Each cell's impulse at the end of the step, and its sum over the substeps. An impulse is in volume for each substep. */
    final float[] ends;

    final float[] driving;
    private float[] impulses;
    private float[] next;
    private final float[] excess;
    private final float[] stiffness;
    /** For each cell, its excess as it has been over the last steps. */
    private final float[] recentExcess;

    /** For each cell, whether it may overfill in this step. The waves are followed only in those; the others have their air's pressure. */
    private final boolean[] nearlyFull;

    private final int[] nearlyFullCells;
    private int nearlyFullCount;

    PressureWaves(Liquid liquid) {
        this.liquid = liquid;
        cells = liquid.cells;
        conductances = new float[cells.beyond.length];
        gains = new float[cells.count];
        air = new float[cells.count];
        impulses = new float[cells.count];
        ends = new float[cells.count];
        driving = new float[cells.count];
        next = new float[cells.count];
        excess = new float[cells.count];
        stiffness = new float[cells.count];
        recentExcess = new float[cells.count];
        nearlyFull = new boolean[cells.count];
        nearlyFullCells = new int[cells.count];
    }

    /** Makes a cell ready, once its gain and its links' conductances are set. */
    void prepare(int cell, float gain, float conductance, boolean wetBeside) {
        gains[cell] = gain;
        float over = liquid.amounts[cell] - cells.volumes[cell];
        recentExcess[cell] =
                over > 0 ? Math.min(over / RELAXED, recentExcess[cell] + (over - recentExcess[cell]) / MEMORY) : 0;
        excess[cell] = over - RELAXED * recentExcess[cell];
        stiffness[cell] = conductance > 0 ? STIFFNESS / conductance : 0;
        nearlyFull[cell] = excess[cell] + Math.max(0, gain) > -0.5f * conductance / 6 - 0.1f * cells.volumes[cell]
                && (liquid.amounts[cell] + gain > 0.02f * cells.volumes[cell] || wetBeside);
        if (nearlyFull[cell]) {
            impulses[cell] = Math.max(air[cell], stiffness[cell] * excess[cell]);
            driving[cell] = 0;
        } else {
            next[cell] = impulses[cell] = air[cell] * (SUBSTEPS + 1) / 2;
            driving[cell] = SUBSTEPS * impulses[cell];
            ends[cell] = SUBSTEPS * air[cell];
        }
    }

    void solve(Crew crew) {
        nearlyFullCount = 0;
        for (int cell = 0; cell < cells.count; cell++) {
            if (nearlyFull[cell]) {
                nearlyFullCells[nearlyFullCount++] = cell;
            }
        }
        for (int substep = 1; substep < SUBSTEPS; substep++) {
            int number = substep;
            crew.forEach(nearlyFullCount, (from, to) -> advance(from, to, number));
            float[] done = next;
            next = impulses;
            impulses = done;
        }
        crew.forEach(nearlyFullCount, this::finish);
    }

    private void advance(int from, int to, int substep) {
        int[] firstLink = cells.firstLink;
        int[] beyond = cells.beyond;
        float[] now = impulses;
        for (int at = from; at < to; at++) {
            int cell = nearlyFullCells[at];
            float own = now[cell];
            float gain = gains[cell] * (1f / SUBSTEPS);
            int link = firstLink[cell];
            int end = firstLink[cell + 1];
            // Nearly every cell has five links or six, and so short a loop costs more to set up than to run.
            if (end - link >= 5) {
                gain += conductances[link] * (now[beyond[link]] - own);
                gain += conductances[link + 1] * (now[beyond[link + 1]] - own);
                gain += conductances[link + 2] * (now[beyond[link + 2]] - own);
                gain += conductances[link + 3] * (now[beyond[link + 3]] - own);
                gain += conductances[link + 4] * (now[beyond[link + 4]] - own);
                link += 5;
            }
            for (; link < end; link++) {
                gain += conductances[link] * (now[beyond[link]] - own);
            }
            float over = excess[cell] + gain;
            excess[cell] = over;
            driving[cell] += own;
            float pushed = own + stiffness[cell] * (over + DAMPING * gain);
            float least = air[cell] * (substep + 1);
            next[cell] = pushed > least ? pushed : least;
        }
    }

    /** What the last substep would push is left to the next step. */
    private void finish(int from, int to) {
        for (int at = from; at < to; at++) {
            int cell = nearlyFullCells[at];
            ends[cell] = impulses[cell];
            driving[cell] += impulses[cell];
        }
    }
}
