package dev.castwright.analysis.freesurface;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.concurrent.Crew;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.text.Wording;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The filling of a closed space with liquid that enters at a steady rate. It runs once.
 *
 * <p>It ends when the space is all but full, or when liquid that has set leaves no way for more.
 */
public final class Injection {
    /** The fastest liquid that enters crosses this share of a cube in a step. The step is constant, since a change in it would pump energy into the waves. */
    public static final double COURANT = 0.4;

    /** In mm² a millisecond. Molten aluminium, zinc and magnesium are all within a quarter of this, and friction goes as its fifth root. */
    private static final double VISCOSITY = 5e-4;
    /** Of the logarithmic law of the wall. */
    private static final double KARMAN = 0.41;

    private static final double SMOOTH_WALL = 5.2;
    /** A full space has no solution, so the run stops at this share. */
    private static final double FULL = 0.995;
    /** Liquid that has set has blocked the rest once this share of the space is squeezed into full cells. */
    private static final double BLOCKED = 0.06;
    /** Otherwise the run has failed once this share is. */
    private static final double UNSTABLE = 0.2;
    /** The history is taken, the pockets are found, and the run is checked, after so many steps. */
    private static final int STEPS_TO_RECORD = 3;

    private static final int STEPS_TO_CHECK = 12;
    /** What is added to the flow of an ideal liquid into an empty space. */
    public record Surroundings(Melt melt, List<Vent> vents, ToDoubleFunction<Vector3D> wallAt) {
        /** With walls that have the melt's usual temperature all over. */
        public Surroundings(Melt melt, List<Vent> vents) {
            this(melt, vents, point -> Double.NaN);
        }
    }

    public final FillHistory history;
    /** In milliseconds: the volume that can be reached, over the flow. */
    public final double fillTime;

    private final CutCells cells;
    private final Liquid liquid;
    private final FreeSurface flow;
    private final @Nullable WallCooling cooling;
    private final @Nullable AirPockets air;
    /** In cubes. */
    private final double volume;

    private final double longestStep;
    private double time;
    private double compression;
    private boolean blocked;

    /** Throws {@link InputException} if no inflow is in a cell. */
    public Injection(CutCells cells, List<Inflow> inflows, @Nullable Surroundings surroundings) {
        this(cells, inflows, 0, surroundings);
    }

    /** The same for liquid that a narrow passage speeds up to so many metres a second after it has entered. */
    public Injection(CutCells cells, List<Inflow> inflows, double throatSpeed, @Nullable Surroundings surroundings) {
        this.cells = cells;
        liquid = new Liquid(cells);
        double rate = liquid.feed(inflows);
        double speed =
                inflows.stream().mapToDouble(inflow -> inflow.velocity().norm()).reduce(throatSpeed, Math::max);
        BitSet reached = cells.joinedTo(IntStream.range(0, cells.count)
                .filter(cell -> liquid.sources[Liquid.STRIDE * cell] > 0)
                .toArray());
        volume = reached.stream().mapToDouble(cell -> cells.volumes[cell]).sum();
        fillTime = volume / rate;
        longestStep = COURANT * cells.side / speed;
        flow = new FreeSurface(liquid, friction(speed / 2 * cells.side / 2 / VISCOSITY), Vector3D.ZERO);
        cooling = surroundings == null ? null : new WallCooling(flow, surroundings.melt, surroundings.wallAt);
        air = surroundings == null
                ? null
                : new AirPockets(flow, surroundings.vents, reached, surroundings.melt.density(), speed);
        history = new FillHistory(liquid, cooling, reached, speed / cells.side);
    }

    /** The watcher is told the share of the fill time that has passed. Throws {@link InputException} if the run is unstable. */
    public void run(DoubleConsumer watcher) {
        try (Crew crew = new Crew(cells.count)) {
            int steps = Rounding.up(FULL * fillTime / longestStep);
            for (int count = 1; count <= steps && !blocked; count++) {
                advance(FULL * fillTime / steps, count, crew);
                if (count % STEPS_TO_CHECK == 0) {
                    check();
                    watcher.accept(time / fillTime);
                }
            }
            check();
            history.record(time, fillTime, crew);
        }
        history.finish(fillTime, !blocked);
    }

    /** Whether liquid that had set stopped the fill. */
    public boolean isBlocked() {
        return blocked;
    }

    /** The liquid in the space less what has entered, as a share of the space. */
    public double volumeError() {
        return liquid.total() / volume - time / fillTime;
    }

    /** The greatest share of the space that has been squeezed into full cells, which is the error of taking the liquid for incompressible. */
    public double compression() {
        return compression;
    }

    /** The heat of each cell's liquid, in the melt's degrees. There is none for an ideal liquid. */
    public Optional<float[]> heat() {
        return Optional.ofNullable(cooling).map(own -> own.heat.values);
    }

    /** For each cell, the air in it as a share of its volume, at the atmosphere's pressure. There is none for an ideal liquid. */
    public Optional<float[]> air() {
        return Optional.ofNullable(air).map(own -> {
            float[] shares = new float[cells.count];
            for (int cell = 0; cell < shares.length; cell++) {
                shares[cell] = (own.free[cell] + own.bubbles.values[cell] * Math.max(0, liquid.amounts[cell]))
                        / cells.volumes[cell];
            }
            return shares;
        });
    }

    /** The share of the air that has left by the vents. */
    public double vented() {
        return air == null ? 0 : air.vented / volume;
    }

    /** In mm³: what is left of so many mm³ of the atmosphere's air at a pressure in bar, if it loses no heat. */
    public static double squeezed(double air, double bar) {
        return air * Math.pow(AirPockets.ATMOSPHERE / 1e5 / bar, 1 / AirPockets.ADIABATIC);
    }

    private void advance(double step, int count, Crew crew) {
        flow.advance(step, crew);
        time += step;
        if (cooling != null && air != null) {
            cooling.follow(step, crew);
            air.bubbles.follow(step, crew);
            if (count % STEPS_TO_RECORD == 0) {
                air.gather(STEPS_TO_RECORD * step);
                air.push(step);
            }
        }
        if (count % STEPS_TO_RECORD == 0) {
            history.record(time, fillTime, crew);
        }
    }

    private void check() {
        double squeezed = 0;

        boolean set = false;
        for (int cell = 0; cell < cells.count; cell++) {
            squeezed += Math.max(0, liquid.amounts[cell] - cells.volumes[cell]);

            set |= flow.mobility[cell] < 1;
        }
        compression = Math.max(compression, squeezed / volume);
        blocked = compression > BLOCKED && set;
        if (!(compression < UNSTABLE) && !blocked) {
            throw new InputException("The flow became unstable at " + Wording.number(100 * time / fillTime, 2)
                    + "% full, so it has no result. A passage is far narrower than the gates, or the cells of "
                    + Wording.number(cells.side) + " mm do not resolve it. Use a smaller voxel or smaller gates");
        }
    }

    /** The stress on a smooth wall over the density and the square of the speed, at a Reynolds number for the distance from it. */
    private static double friction(double reynolds) {
        // The law of the wall is solved for u+, the speed over the friction velocity, by fixed-point iteration.
        double speedPlus = 20;
        for (int round = 0; round < 10; round++) {
            speedPlus = Math.max(1, Math.log(reynolds / speedPlus) / KARMAN + SMOOTH_WALL);
        }
        return 1 / (speedPlus * speedPlus);
    }
}
