package dev.castwright.analysis.flow;

import dev.castwright.analysis.cavity.CavityGrid;
import dev.castwright.analysis.fill.SolverWork;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;

/** The side of the cells on which a flow is solved. */
final class CellSize {
    /** As {@link SolverWork} counts it: about half a minute on two cores, and about an hour. */
    private static final double USUAL_WORK = 1e8;

    private static final double MOST_WORK = 1.2e10;
    /** As shares of the typical wall: the finest side that is chosen, the coarsest that is, and the coarsest that is accepted. */
    private static final double FINEST = 0.4;

    static final double COARSEST = 1;
    private static final double REFUSED = 2;
    private static final double MOST_CUBES = 3e7;

    private CellSize() {}

    /** In millimetres. Throws {@link InputException} if the run would be too coarse to mean anything, or too long. */
    static double of(Part part, double wall, double gateArea, CavityGrid asked) {
        SolverWork work = SolverWork.of(part, gateArea);
        double side = asked.voxel() != null
                ? asked.voxel()
                : asked.resolution() != null
                        ? part.ownBox().longestSide() / asked.resolution()
                        : Rounding.toDigits(
                                Math.max(FINEST * wall, Math.min(COARSEST * wall, work.sideFor(USUAL_WORK))), 2);
        if (side > REFUSED * wall) {
            throw new InputException("Cells of " + Wording.number(side) + " mm are too coarse for walls of "
                    + Wording.number(wall) + " mm. Use a voxel of " + Wording.number(wall) + " mm or less");
        }
        double finest =
                Math.max(work.sideFor(MOST_WORK), Math.cbrt(part.ownBox().volume() / MOST_CUBES));
        if (side < finest) {
            throw new InputException("On cells of " + Wording.number(side) + " mm, this flow would be "
                    + Wording.number(work.at(side) / USUAL_WORK, 2)
                    + " times the usual work, which is past the limit. Use a voxel of at least "
                    + Wording.number(1.05 * finest, 2) + " mm, or larger gates");
        }
        return side;
    }
}
