package dev.castwright.analysis.fill;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.freesurface.CutCells;
import dev.castwright.analysis.freesurface.FillHistory;
import dev.castwright.analysis.freesurface.Inflow;
import dev.castwright.analysis.freesurface.Injection;
import dev.castwright.analysis.gate.GateSystem;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;

/** The flow of ideal metal on cells so coarse that it takes a fraction of a second. The order hardly depends on the speed, so it has a usual one. */
public final class FillPreview {
    /** The {@link SolverWork} of a fill that follows a dragged gate. */
    static final double WORK = 3e6;

    /** That of each of the many gates that a search tries. */
    public static final double SCREENING_WORK = 3e5;

    /** That of each of a search's best few layouts. */
    public static final double CONFIRMING_WORK = 5e7;

    /** In metres a second. */
    private static final double SPEED = 30;
    /** Cells under this share of the typical wall would be no better for a preview. */
    private static final double FINEST_WALLS = 0.5;
    /** A gate so small that its jet would be longer than so many spans of the part is widened, with the same flow, up to one cell. */
    private static final double LONGEST_JET = 8;

    private static final double MOST_VOXELS = 2e6;

    final CutCells cells;
    private final double gateArea;

    /** For gates of this area in mm², and so much work. */
    public FillPreview(Part part, double gateArea, double wall, double work, Progress progress) {
        double wanted =
                Math.max(gateArea, part.volume() / (LONGEST_JET * part.mesh().span()));
        double side = Math.max(FINEST_WALLS * wall, side(part, wanted, wall, work));
        this.gateArea = Math.max(gateArea, Math.min(wanted, side * side));
        cells = new CutCells(part, Math.max(side, side(part, this.gateArea, wall, work)), MOST_VOXELS, progress);
    }

    /** In millimetres, of its cells. */
    double side() {
        return cells.side;
    }

    /** Where the work cannot give each wall a cell, the order is rough in any case, and gets half of the work. */
    private static double side(Part part, double gateArea, double wall, double work) {
        SolverWork needed = SolverWork.of(part, gateArea);
        return needed.at(wall) <= work ? needed.sideFor(work) : needed.sideFor(work / 2);
    }

    FillHistory run(GateSystem gates, Progress progress) {
        double widening = Math.max(1, gateArea / gates.area());
        Injection injection = new Injection(
                cells,
                gates.inflows(SPEED).stream()
                        .map(inflow -> new Inflow(inflow.point(), inflow.velocity(), widening * inflow.flow()))
                        .toList(),
                null);
        injection.run(progress::report);
        return injection.history;
    }

    /** The order in which some gates fill a cavity of the same part. */
    public FillOrder order(GateSystem gates, Cavity cavity, Progress progress) {
        return FillOrder.of(new FieldOnVoxels(cells, cavity).smooth(run(gates, progress).emptyShare, progress));
    }
}
