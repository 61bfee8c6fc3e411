package dev.castwright.analysis.fill;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The fast metal: every gate's streamlines, advanced together until they have spent their momentum. Each cell that they
 * reach first becomes a source, from which the rest of the cavity fills slowly. Time is in voxels at gate speed.
 */
final class Jets {
    /** Metal spreads sideways from a stream this many times more slowly than it leaves the gate. */
    private static final double CREEP_SLOWNESS = 16;

    /** The time of one step, which is under a voxel so that a streamline skips no cell. */
    private static final double TICK = 0.8;

    /** A stream is spent at this share of the gate's speed. */
    private static final double SPENT_SPEED = 0.2;

    /** Drag slows a stream by e over this many times the part's size. */
    private static final double DRAG_SIZES = 8;

    /** A streamline ends after this share of the part's size in metal that was already there. */
    private static final double BURIED_SIZES = 0.25;

    /** Streams whose headings have a cosine above this are one stream. */
    private static final double SAME_STREAM = 0.8;

    /** A cell's first metal: which streamline, when, and how it was moving. */
    private record Arrival(int cell, Streamline line, double time, Vector3D heading, double spread, boolean free) {}

    private final Cavity cavity;
    private final List<SeatedGate> gates;
    private final double size;
    private final List<Arrival> arrivals = new ArrayList<>();

    /** The tick of each cell's first metal, or 0, and the sum of the headings that came with it. */
    private final int[] firstTick;

    private final float[] momenta;

    Jets(Cavity cavity, List<SeatedGate> gates, Progress progress) {
        this.cavity = cavity;
        this.gates = gates;
        size = cavity.skin.mesh().sheetSide();
        firstTick = new int[cavity.size()];
        momenta = new float[3 * cavity.size()];
        List<Streamline> lines = new ArrayList<>();
        for (int gate = 0; gate < gates.size(); gate++) {
            for (SeatedGate.Inlet inlet : gates.get(gate).inlets()) {
                lines.add(new Streamline(gate, inlet, cavity.skin));
            }
        }
        for (int tick = 1; !lines.isEmpty(); tick++) {
            progress.stopIfCancelled();
            for (Streamline line : lines) {
                advance(line, tick);
            }
            lines.removeIf(line -> line.speed < SPENT_SPEED
                    || line.buried
                            > BURIED_SIZES * size + gates.get(line.gate).gate().size());
        }
    }

    /** Starts each gate's front from the cells that its streams reached first. */
    void feed(List<FlowFront> fronts, double typicalWall) {
        for (Arrival arrival : arrivals) {
            SeatedGate gate = gates.get(arrival.line.gate);
            // The streamlines of a fan draw apart as they go, and the metal between them is still the jet's.
            double divergence = arrival.time
                    * Math.toRadians(gate.gate().fan())
                    / gate.gate().size();
            double gap = gate.spacing() * (1 / cavity.grid.voxel() + divergence);
            double struck = Double.isFinite(arrival.line.struckAt) ? arrival.line.struckAt : arrival.time;
            // A free jet has no pressure in it. It swells only when that of its strike has come back along it.
            double delay = arrival.free ? 2 * (struck - arrival.time) : 0;
            // A stream along a wall has no more section than the half of the jet that it came from.
            double half = gate.area() / 2;
            double thickness = Math.min(arrival.spread, Math.max(Math.sqrt(half), half / typicalWall));
            double core = Math.max(gap, arrival.free ? 0 : thickness / cavity.grid.voxel());
            fronts.get(arrival.line.gate)
                    .add(
                            new FrontSource(
                                    cavity.centre(arrival.cell),
                                    arrival.time,
                                    core,
                                    delay,
                                    CREEP_SLOWNESS,
                                    arrival.heading),
                            arrival.cell,
                            false);
        }
    }

    /** Metal that arrives in one tick is all first, so the order of the streamlines decides nothing. */
    private void advance(Streamline line, int tick) {
        double step = TICK * cavity.grid.voxel() * line.speed;
        int cell = cavity.cellNear(line.point);
        if (cell >= 0 && (firstTick[cell] == 0 || firstTick[cell] == tick) && canEnter(line, cell)) {
            arrive(line, cell, tick);
        } else if (cell >= 0 && firstTick[cell] > 0) {
            line.buried += step;
            Vector3D there =
                    VectorMath.unit(Vector3D.of(momenta[3 * cell], momenta[3 * cell + 1], momenta[3 * cell + 2]));
            boolean isCalm =
                    Double.isInfinite(line.struckAt) || line.sinceTurn > 2 * (line.spread() + cavity.grid.voxel());
            if (isCalm && firstTick[cell] < tick && VectorMath.dot(there, line.heading) < SAME_STREAM) {
                line.merge(there, TICK * tick);
            }
        }
        line.fly(step, TICK * tick);
        line.speed *= 1 - TICK * cavity.grid.voxel() / (DRAG_SIZES * size);
    }

    /** The cell nearest to a streamline on a wall may be beyond a narrow slot. */
    private boolean canEnter(Streamline line, int cell) {
        return firstTick[cell] > 0 || cavity.isOpen(line.point, cavity.centre(cell));
    }

    private void arrive(Streamline line, int cell, int tick) {
        line.buried = 0;
        firstTick[cell] = tick;
        momenta[3 * cell] += (float) line.heading.getX();
        momenta[3 * cell + 1] += (float) line.heading.getY();
        momenta[3 * cell + 2] += (float) line.heading.getZ();
        arrivals.add(new Arrival(
                cell, line, TICK * (tick - 1), line.heading, line.spread(), Double.isInfinite(line.struckAt)));
    }
}
