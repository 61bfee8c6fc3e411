package dev.castwright.analysis.freesurface;

import dev.castwright.geometry.concurrent.Crew;
import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Steps a liquid with a free surface through time, by finite volumes on {@link CutCells}.
 *
 * <p>Each cell holds a volume of liquid and its velocity. A step carries both across the faces, with limited slopes (van Leer 1979), and
 * {@link PressureWaves} adds what keeps full cells from overfilling. What leaves one cell enters another, so volume is conserved. Each cell
 * is worked out from the state before the step, so the answer is the same on any number of threads. There is no model of turbulence
 * but the scheme's own damping, and the friction of the walls.
 */
final class FreeSurface {
    /** Of Sweby's limiter, halfway between the most smearing and the least. */
    private static final float SWEBY_BETA = 1.5f;

    private static final int STRIDE = Liquid.STRIDE;
    /** A cell with less than this share is dry, and one with more than the next is full. */
    private static final float DRY = 1e-4f;

    private static final float FULL = 0.9f;
    /** A cell with less than this share has no velocity worth taking a slope from. */
    private static final float THIN = 0.05f;
    /** A cell that is not full loses at most this share through one face in a step. */
    private static final float MOST_LOST = 0.7f;

    final Liquid liquid;
    final PressureWaves pressure;
    /** For each link, the volume that has left by it in the last step. */
    final float[] fluxes;
    /** For each cell, from 1 if it flows freely to 0 if it has set. */
    final float[] mobility;

    private final CutCells cells;
    /** For each face, its link from the cell on its low side, and that from the other. */
    private final int[] faces;

    private final float friction;
    private final float[] gravity;
    /** For each cell and axis, half the change in each number of the state across it. */
    private final float[] slopes;

    private float[] after;
    private float step;

    /** @param friction the stress on a wall, over the density and the square of the speed */
    FreeSurface(Liquid liquid, double friction, Vector3D gravity) {
        this.liquid = liquid;
        this.friction = (float) friction;
        this.gravity = new float[] {(float) gravity.getX(), (float) gravity.getY(), (float) gravity.getZ()};
        cells = liquid.cells;
        faces = cells.faces();
        pressure = new PressureWaves(liquid);
        fluxes = new float[cells.beyond.length];
        mobility = new float[cells.count];
        Arrays.fill(mobility, 1);
        slopes = new float[3 * STRIDE * cells.count];
        after = new float[liquid.state.length];
    }

    void advance(double time, Crew crew) {
        step = (float) time;
        crew.forEach(cells.count, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                takeSlopes(cell);
            }
        });
        crew.forEach(faces.length / 2, (from, to) -> {
            for (int face = from; face < to; face++) {
                carry(faces[2 * face], faces[2 * face + 1]);
            }
        });
        crew.forEach(cells.count, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                balance(cell);
            }
        });
        pressure.solve(crew);
        crew.forEach(cells.count, (from, to) -> {
            float[] pushes = new float[3];
            for (int cell = from; cell < to; cell++) {
                update(cell, pushes);
            }
        });
        float[] before = liquid.state;
        liquid.state = after;
        after = before;
    }

    private void takeSlopes(int cell) {
        float[] state = liquid.state;
        int own = STRIDE * cell;
        if (state[own] < DRY) {
            return;
        }
        for (int axis = 0; axis < 3; axis++) {
            int low = STRIDE * cells.beside[6 * cell + 2 * axis];
            int high = STRIDE * cells.beside[6 * cell + 2 * axis + 1];
            int at = STRIDE * (3 * cell + axis);
            float ahead = 0.5f - 0.5f * step * Math.abs(state[own + 1 + axis]);
            ahead = ahead > 0 ? ahead : 0;
            slopes[at] = ahead * swebySlope(state[own] - state[low], state[high] - state[own]);
            boolean wet = state[low] > THIN && state[high] > THIN && low != own && high != own;
            for (int component = 1; component < STRIDE; component++) {
                slopes[at + component] = wet
                        ? ahead
                                * vanLeerSlope(
                                        state[own + component] - state[low + component],
                                        state[high + component] - state[own + component])
                        : 0;
            }
        }
    }

    /** The harmonic mean of two changes, or zero if they differ in sign. It has no branch, which the processor would often guess wrong. */
    private static float vanLeerSlope(float behind, float ahead) {
        return (behind * Math.abs(ahead) + Math.abs(behind) * ahead)
                / (Math.abs(behind) + Math.abs(ahead) + Float.MIN_NORMAL);
    }

    /** Steeper than van Leer's, so that it keeps a surface sharp. */
    private static float swebySlope(float behind, float ahead) {
        if (behind * ahead <= 0) {
            return 0;
        }
        boolean gentler = Math.abs(behind) < Math.abs(ahead);
        float least = SWEBY_BETA * (gentler ? behind : ahead);
        float most = gentler ? ahead : behind;
        return Math.abs(least) < Math.abs(most) ? least : most;
    }

    /** Sets what a face carries by the liquid's own momentum, and how readily pressure drives more through it. */
    private void carry(int up, int down) {
        float[] state = liquid.state;
        int low = cells.beyond[down];
        int high = cells.beyond[up];
        float both = state[STRIDE * low] + state[STRIDE * high];
        float area = cells.areas[up] * (mobility[low] < mobility[high] ? mobility[low] : mobility[high]);
        float flux = both > DRY ? flux(low, high, cells.ways[up] >> 1, area) : 0;
        fluxes[up] = flux;
        fluxes[down] = -flux;
        float conductance = both > 1 ? 2 * area / both : 2 * area;
        pressure.conductances[up] = conductance;
        pressure.conductances[down] = conductance;
    }

    private float flux(int low, int high, int axis, float area) {
        float[] state = liquid.state;
        float below = state[STRIDE * low] * cells.volumes[low];
        float above = state[STRIDE * high] * cells.volumes[high];
        float speed =
                (below * state[STRIDE * low + 1 + axis] + above * state[STRIDE * high + 1 + axis]) / (below + above)
                        + step * gravity[axis];
        int giver = speed > 0 ? low : high;
        float given = state[STRIDE * giver];
        if (given < DRY) {
            return 0;
        }
        float sign = Math.copySign(1, speed);
        float carried = step * area * Math.abs(speed) * (given + sign * slopes[STRIDE * (3 * giver + axis)]);
        float most = MOST_LOST * liquid.amounts[giver];
        return sign * (given < FULL && carried > most ? most : carried);
    }

    /** Tells the pressure what a cell gains through all its faces. */
    private void balance(int cell) {
        float[] state = liquid.state;
        float share = state[STRIDE * cell];
        float gain = step * liquid.sources[STRIDE * cell];
        float conductance = 0;
        boolean wetBeside = share > 0.5f;
        for (int link = cells.firstLink[cell]; link < cells.firstLink[cell + 1]; link++) {
            wetBeside = wetBeside || share + state[STRIDE * cells.beyond[link]] > 0.5f;
            gain -= fluxes[link];
            conductance += pressure.conductances[link];
        }
        pressure.prepare(cell, gain, conductance, wetBeside);
    }

    /** Adds what pressure drives, mixes what has come in with what has stayed, and applies the forces. */
    private void update(int cell, float[] pushes) {
        float[] state = liquid.state;
        int own = STRIDE * cell;
        float entering = step * liquid.sources[own];
        float x = entering * liquid.sources[own + 1];
        float y = entering * liquid.sources[own + 2];
        float z = entering * liquid.sources[own + 3];
        float leaving = 0;
        pushes[0] = 0;
        pushes[1] = 0;
        pushes[2] = 0;
        float impulse = pressure.ends[cell];
        for (int link = cells.firstLink[cell]; link < cells.firstLink[cell + 1]; link++) {
            int other = cells.beyond[link];
            int axis = cells.ways[link] >> 1;
            float outward = 2 * (cells.ways[link] & 1) - 1;
            float flux = fluxes[link];
            float drop = pressure.driving[cell] - pressure.driving[other];
            if (drop != 0) {
                flux += pressure.conductances[link] * drop;
                pushes[axis] += outward * pressure.conductances[link] * (impulse - pressure.ends[other]);
                fluxes[link] = flux;
            }
            if (flux > 0) {
                int at = STRIDE * (3 * cell + axis);
                leaving += flux;
                x -= flux * outward * slopes[at + 1];
                y -= flux * outward * slopes[at + 2];
                z -= flux * outward * slopes[at + 3];
            } else if (flux < 0) {
                int at = STRIDE * (3 * other + axis);
                entering -= flux;
                x -= flux * (state[STRIDE * other + 1] - outward * slopes[at + 1]);
                y -= flux * (state[STRIDE * other + 2] - outward * slopes[at + 2]);
                z -= flux * (state[STRIDE * other + 3] - outward * slopes[at + 3]);
            }
        }
        float staying = liquid.amounts[cell] > leaving ? liquid.amounts[cell] - leaving : 0;
        liquid.amounts[cell] += entering - leaving;
        float share = liquid.amounts[cell] / cells.volumes[cell];
        after[own] = share > 1 ? 1 : share > 0 ? share : 0;
        if (share < DRY || staying + entering <= 0) {
            after[own + 1] = 0;
            after[own + 2] = 0;
            after[own + 3] = 0;
            return;
        }
        float mixed = 1 / (staying + entering);
        float pushed = PressureWaves.SUBSTEPS / step;
        applyFriction(
                cell,
                (x + staying * state[own + 1]) * mixed
                        + pushed * pushes[0] * cells.reaches[3 * cell]
                        + step * gravity[0],
                (y + staying * state[own + 2]) * mixed
                        + pushed * pushes[1] * cells.reaches[3 * cell + 1]
                        + step * gravity[1],
                (z + staying * state[own + 3]) * mixed
                        + pushed * pushes[2] * cells.reaches[3 * cell + 2]
                        + step * gravity[2]);
    }

    /** The wall rubs on the liquid. A splash is held to one cube in a step. */
    private void applyFriction(int cell, float x, float y, float z) {
        float speed = (float) Math.sqrt(x * x + y * y + z * z);
        float kept = mobility[cell] / (1 + friction * step * speed * cells.wallAreas[cell] / cells.volumes[cell]);
        kept = speed * step > 1 ? kept / (speed * step) : kept;
        after[STRIDE * cell + 1] = kept * x;
        after[STRIDE * cell + 2] = kept * y;
        after[STRIDE * cell + 3] = kept * z;
    }
}
