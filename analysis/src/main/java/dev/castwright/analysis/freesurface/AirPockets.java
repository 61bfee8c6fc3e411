package dev.castwright.analysis.freesurface;

import java.util.BitSet;
import java.util.List;

/**
 * The air in a space that fills. Each connected pocket has one pressure, is compressed without losing heat, and leaks only by a vent
 * that it touches. When the last of a pocket's cells fills, its air goes on with the liquid as bubbles.
 *
 * <p>Air is counted by its volume at the atmosphere's pressure, in cubes. Only differences between pockets move the liquid.
 */
final class AirPockets {
    /** In pascals. */
    static final double ATMOSPHERE = 101_325;

    static final double ADIABATIC = 1.4;
    /** In kg/m³, at the atmosphere's pressure and 20 °C. */
    private static final double DENSITY = 1.2;
    /** The coefficient of discharge of a sharp-edged slot. */
    private static final double DISCHARGE = 0.6;
    /** The ratio of pressures under which a vent is choked. */
    private static final double CHOKED = 0.528;
    /** A cell is in a pocket if less than this share of it is liquid. */
    private static final float OPEN = 0.9f;

    /** For each cell, the air that is free in it. */
    final float[] free;

    /** The air in bubbles, for each unit of liquid. */
    final Carried bubbles;

    double vented;

    private final FreeSurface flow;
    private final CutCells cells;
    private final float[] vents;
    private final double density;
    private final double greatestPush;
    private final int[] order;
    private final boolean[] seen;
    /** For each cell, its pocket's pressure over the largest pocket's, in pascals. */
    private final float[] pressures;

    /**
     * @param density the liquid's, in kg/m³
     * @param speed in metres a second. No pocket pushes harder than liquid of that speed can, since the step could not follow so stiff a spring
     */
    AirPockets(FreeSurface flow, List<Vent> openings, BitSet reached, double density, double speed) {
        this.flow = flow;
        this.density = density;
        cells = flow.liquid.cells;
        greatestPush = density * speed * speed / 2;
        free = new float[cells.count];
        reached.stream().forEach(cell -> free[cell] = cells.volumes[cell]);
        bubbles = new Carried(flow, 0);
        vents = new float[cells.count];
        for (Vent vent : openings) {
            vents[cells.cellOf(vent.point(), "The vent")] += (float) vent.area();
        }
        order = new int[cells.count];
        seen = new boolean[cells.count];
        pressures = new float[cells.count];
    }

    /** Finds the pockets again, a time in milliseconds after they were last found. */
    void gather(double time) {
        for (int cell = 0; cell < cells.count; cell++) {
            seen[cell] = flow.liquid.share(cell) >= OPEN;
            if (seen[cell]) {
                pressures[cell] = 0;
                if (free[cell] > 0) {
                    displace(cell);
                }
            }
        }
        double largest = 0;
        double ambient = 0;
        for (int seed = 0; seed < cells.count; seed++) {
            if (!seen[seed]) {
                int count = flood(seed);
                double volume = ventAndSpread(count, time);
                ambient = volume > largest ? pressures[seed] : ambient;
                largest = Math.max(largest, volume);
            }
        }
        for (int cell = 0; cell < cells.count; cell++) {
            pressures[cell] = (float) Math.max(0, Math.min(greatestPush, pressures[cell] - ambient));
        }
    }

    /** Lets the pockets push on the liquid in a step of this length. */
    void push(double step) {
        float scale = (float) (Math.pow(step / PressureWaves.SUBSTEPS / cells.side, 2) / density);
        for (int cell = 0; cell < cells.count; cell++) {
            flow.pressure.air[cell] = scale * pressures[cell];
        }
    }

    /** A cell that has filled gives its air to its emptiest neighbour, or else keeps it as bubbles. */
    private void displace(int cell) {
        int emptiest = cell;
        for (int link = cells.firstLink[cell]; link < cells.firstLink[cell + 1]; link++) {
            emptiest =
                    flow.liquid.share(cells.beyond[link]) < flow.liquid.share(emptiest) ? cells.beyond[link] : emptiest;
        }
        if (flow.liquid.share(emptiest) < OPEN) {
            free[emptiest] += free[cell];
        } else {
            bubbles.values[cell] += free[cell] / flow.liquid.amounts[cell];
        }
        free[cell] = 0;
    }

    /** Puts a pocket's cells first in the order, and returns their number. */
    private int flood(int seed) {
        int count = 0;
        order[count++] = seed;
        seen[seed] = true;
        for (int done = 0; done < count; done++) {
            for (int link = cells.firstLink[order[done]]; link < cells.firstLink[order[done] + 1]; link++) {
                int other = cells.beyond[link];
                if (!seen[other]) {
                    seen[other] = true;
                    order[count++] = other;
                }
            }
        }
        return count;
    }

    /** Vents a pocket, spreads what is left over its cells, and returns its volume. */
    private double ventAndSpread(int count, double time) {
        double air = 0;
        double volume = 0;
        double area = 0;
        for (int at = 0; at < count; at++) {
            air += free[order[at]];
            volume += room(order[at]);
            area += vents[order[at]];
        }
        double lost = air > volume && area > 0 ? Math.min(air - volume, time * leak(area, air / volume)) : 0;
        vented += lost;
        float pressure = (float) (ATMOSPHERE * Math.pow((air - lost) / volume, ADIABATIC));
        float compression = (float) ((air - lost) / volume);
        for (int at = 0; at < count; at++) {
            free[order[at]] = compression * room(order[at]);
            pressures[order[at]] = pressure;
        }
        return volume;
    }

    private float room(int cell) {
        return cells.volumes[cell] * (1 - flow.liquid.share(cell));
    }

    /** In cubes a millisecond: the flow through a nozzle of an area in mm², from air that is compressed so many times (Saint-Venant and Wantzel). */
    private double leak(double area, double compression) {
        double pressure = Math.pow(compression, ADIABATIC);
        double ratio = Math.max(CHOKED, 1 / pressure);
        double flux = Math.sqrt(2
                * ADIABATIC
                / (ADIABATIC - 1)
                * pressure
                * ATMOSPHERE
                * compression
                * DENSITY
                * (Math.pow(ratio, 2 / ADIABATIC) - Math.pow(ratio, 1 + 1 / ADIABATIC)));
        return DISCHARGE * area * flux / DENSITY / Math.pow(cells.side, 3);
    }
}
