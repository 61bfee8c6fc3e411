package dev.castwright.analysis.freesurface;

import dev.castwright.geometry.concurrent.Crew;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has happened in each cell of a space as it filled. A value is NaN where it has not come about, or was not worked out. */
public final class FillHistory {
    /** The moments at which the share of each cell is kept. */
    public static final int FRAMES = 25;

    /** A cell has been reached once it is this full. */
    private static final float REACHED = 0.5f;
    /** Two streams meet if each runs at the other with this share of the speed of entry. */
    private static final float MEETING = 0.05f;

    /** In faces of a cube. A cell whose wall's normals add up to less has no wall to strike, or walls that face each other. */
    private static final float LEAST_WALL = 0.5f;

    public final CutCells cells;
    /** The share of the fill time for which it has held no liquid. */
    public final float[] emptyShare;
    /** In milliseconds. */
    public final float[] arrival;
    /** In metres a second: the greatest since it was reached. */
    public final float[] speed;
    /** In metres a second: the root mean square, over the fill time, of the speed at which liquid runs at its wall. */
    public final float[] strike;
    /** In degrees Celsius. */
    public final float[] arrivalTemperature;
    /** Where two streams have met head on in it: the temperature of the colder, or zero if heat is not followed. */
    public final float[] meeting;
    /** For each frame so far, each cell's share that is full, in hundredths. The frames divide the fill time evenly, and the first is after the start. */
    public final List<byte[]> frames = new ArrayList<>();

    private final Liquid liquid;
    private final @Nullable WallCooling cooling;
    private final float closing;
    private double recorded;

    /** The speed of entry is in cubes a millisecond. */
    FillHistory(Liquid liquid, @Nullable WallCooling cooling, BitSet reached, double entry) {
        this.liquid = liquid;
        this.cooling = cooling;
        cells = liquid.cells;
        closing = (float) (MEETING * entry);
        arrival = unknown();
        emptyShare = unknown();
        reached.stream().forEach(cell -> emptyShare[cell] = 0);
        speed = unknown();
        strike = new float[cells.count];
        arrivalTemperature = unknown();
        meeting = unknown();
    }

    /** The share of a cell that is full now. */
    public float share(int cell) {
        return liquid.share(cell);
    }

    /** Takes in the time since the last record. Times are in milliseconds. */
    void record(double time, double fillTime, Crew crew) {
        float span = (float) ((time - recorded) / fillTime);
        recorded = time;
        crew.forEach(cells.count, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                emptyShare[cell] += span * (1 - liquid.share(cell));
                if (liquid.share(cell) > REACHED) {
                    note(cell, (float) time, span);
                }
            }
        });
        while (frames.size() < FRAMES * time / fillTime - 1) {
            keepFrame();
        }
    }

    /** What is empty now stays so for the rest of the fill time, or for half of it if the space is still filling. */
    void finish(double fillTime, boolean filling) {
        float rest = (float) (1 - recorded / fillTime) / (filling ? 2 : 1);
        for (int cell = 0; cell < cells.count; cell++) {
            emptyShare[cell] += rest * (1 - liquid.share(cell));
            strike[cell] = (float) (cells.side * Math.sqrt(strike[cell]));
        }
        while (frames.size() < FRAMES) {
            keepFrame();
        }
    }

    private void keepFrame() {
        byte[] frame = new byte[cells.count];
        for (int cell = 0; cell < frame.length; cell++) {
            frame[cell] = (byte) (100 * liquid.share(cell) + 0.5f);
        }
        frames.add(frame);
    }

    private void note(int cell, float time, float span) {
        float now = (float) cells.side * liquid.speed(cell);
        speed[cell] = speed[cell] > now ? speed[cell] : now;
        if (Float.isNaN(arrival[cell])) {
            arrival[cell] = time;
            arrivalTemperature[cell] = cooling == null ? Float.NaN : cooling.temperature(cell);
            meeting[cell] = meeting(cell);
        }
        float[] normals = cells.wallNormals;
        float squaredLength = normals[3 * cell] * normals[3 * cell]
                + normals[3 * cell + 1] * normals[3 * cell + 1]
                + normals[3 * cell + 2] * normals[3 * cell + 2];
        if (squaredLength > LEAST_WALL * LEAST_WALL) {
            float towards = 0;
            for (int axis = 0; axis < 3; axis++) {
                towards += normals[3 * cell + axis]
                        * liquid.velocity(
                                cells.beside[6 * cell + 2 * axis + (normals[3 * cell + axis] > 0 ? 0 : 1)], axis);
            }
            strike[cell] += towards > 0 ? span * towards * towards / squaredLength : 0;
        }
    }

    private float meeting(int cell) {
        for (int axis = 0; axis < 3; axis++) {
            int low = cells.beside[6 * cell + 2 * axis];
            int high = cells.beside[6 * cell + 2 * axis + 1];
            if (low != cell && high != cell && runs(low, axis, 1) && runs(high, axis, -1)) {
                return cooling == null ? 0 : Math.min(cooling.temperature(low), cooling.temperature(high));
            }
        }
        return Float.NaN;
    }

    /** Whether the liquid of a cell runs mainly one way along an axis. */
    private boolean runs(int cell, int axis, int sign) {
        return liquid.share(cell) > REACHED / 2
                && sign * liquid.velocity(cell, axis) > Math.max(closing, liquid.speed(cell) / 2);
    }

    private float[] unknown() {
        float[] values = new float[cells.count];
        Arrays.fill(values, Float.NaN);
        return values;
    }
}
