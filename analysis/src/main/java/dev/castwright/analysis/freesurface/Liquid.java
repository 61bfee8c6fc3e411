package dev.castwright.analysis.freesurface;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.text.Wording;
import java.util.List;

/** The state of the liquid in each cell. Volumes are in cubes, and speeds in cubes a millisecond. */
final class Liquid {
    /** The numbers that each cell has in the state. */
    static final int STRIDE = 4;

    /** An inflow is spread over so many depths within one cube, so that a sliver of a cell at the wall gets only a sliver of it. */
    private static final int DEPTHS = 8;

    final CutCells cells;
    /** The volume in each cell. That of a cell under pressure is a little more than it holds. */
    final float[] amounts;
    /** For each cell, the share of it that is full, and then its velocity. */
    float[] state;
    /** What comes in through the wall of each cell in a millisecond: its volume, and then its velocity. */
    final float[] sources;

    Liquid(CutCells cells) {
        this.cells = cells;
        amounts = new float[cells.count];
        state = new float[STRIDE * cells.count];
        sources = new float[STRIDE * cells.count];
    }

    /** Makes the sources, and returns their flow in cubes a millisecond. That of an inflow which is in no cell is shared among the others. */
    double feed(List<Inflow> inflows) {
        double cube = Math.pow(cells.side, 3);
        double asked = inflows.stream().mapToDouble(Inflow::flow).sum() / cube;
        double placed = 0;
        for (Inflow inflow : inflows) {
            double[] velocity = cells.along(inflow.velocity()).toArray();
            double flow = inflow.flow() / cube / DEPTHS;
            int cell = cells.cellNear(inflow.point());
            for (int depth = 0; depth < DEPTHS && cell >= 0; depth++) {
                int deeper = cells.cellNear(inflow.point()
                        .add(
                                cells.side * (depth + 0.5) / DEPTHS,
                                inflow.velocity().normalize()));
                cell = cells.touch(cell, deeper) ? deeper : cell;
                placed += flow;
                sources[STRIDE * cell] += (float) flow;
                for (int axis = 0; axis < 3; axis++) {
                    sources[STRIDE * cell + 1 + axis] += (float) (flow * velocity[axis] / cells.side);
                }
            }
        }
        if (placed == 0) {
            throw new InputException("The wall at the gate is too thin for cells of " + Wording.number(cells.side)
                    + " mm. Use a smaller voxel");
        }
        for (int own = 0; own < sources.length; own += STRIDE) {
            for (int component = 1; component < STRIDE && sources[own] > 0; component++) {
                sources[own + component] /= sources[own];
            }
            sources[own] *= (float) (asked / placed);
        }
        return asked;
    }

    float share(int cell) {
        return state[STRIDE * cell];
    }

    float velocity(int cell, int axis) {
        return state[STRIDE * cell + 1 + axis];
    }

    float speed(int cell) {
        return (float) Math.sqrt(velocity(cell, 0) * velocity(cell, 0)
                + velocity(cell, 1) * velocity(cell, 1)
                + velocity(cell, 2) * velocity(cell, 2));
    }

    /** The volume in all cells. */
    double total() {
        double sum = 0;
        for (float amount : amounts) {
            sum += amount;
        }
        return sum;
    }
}
