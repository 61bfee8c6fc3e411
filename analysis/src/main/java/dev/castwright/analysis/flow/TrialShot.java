package dev.castwright.analysis.flow;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.fill.SolverWork;
import dev.castwright.analysis.freesurface.CutCells;
import dev.castwright.analysis.freesurface.FillHistory;
import dev.castwright.analysis.freesurface.Inflow;
import dev.castwright.analysis.freesurface.Injection;
import dev.castwright.analysis.freesurface.Vent;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.part.OrientedBox;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A flow on coarse cells, for where its air and its cold metal end up. Lengths are millimetres. */
public final class TrialShot {
    /** As {@link SolverWork} counts it: about three seconds on two cores, and about ten. */
    public static final double ROUGH = 1e7;

    public static final double CLOSER = 3e7;

    /** The least side of a cell and the most, in thicknesses of the narrowest passage. */
    private static final Range SIDE = Range.of(0.5, 2);

    /**
     * What is left in one cell.
     *
     * @param air in mm³, at the atmosphere's pressure
     * @param lateness the share of the fill time for which it was empty
     * @param chill from 0 for metal that arrived as hot as it was poured, to 1 at its solidus
     */
    public record Parcel(Vector3D centre, double volume, double air, double lateness, double chill) {}

    public final Part metal;
    public final List<Parcel> parcels;

    private final Injection injection;
    private final float[] air;

    /**
     * Throws {@link InputException} if the run is unstable.
     *
     * @param gateSpeed in metres a second
     * @param passage the thickness of the narrowest
     * @param work that which is aimed at, if the passage allows cells so coarse
     */
    public TrialShot(
            Part metal,
            List<Inflow> inflows,
            double gateSpeed,
            double passage,
            double work,
            List<Vent> vents,
            Alloy alloy,
            ToDoubleFunction<Vector3D> dieAt,
            Progress progress) {
        this.metal = metal;
        double gateArea = inflows.stream().mapToDouble(Inflow::flow).sum() / gateSpeed;
        CutCells cells = new CutCells(
                metal,
                OrientedBox.of(metal.bounds()),
                passage * SIDE.clamp(SolverWork.of(metal, gateArea).sideFor(work) / passage),
                Flow.MOST_VOXELS,
                progress.muted());
        injection = new Injection(
                cells,
                inflows,
                gateSpeed,
                new Injection.Surroundings(
                        Flow.melt(alloy),
                        vents.stream()
                                .filter(vent -> cells.cellNear(vent.point()) >= 0)
                                .toList(),
                        dieAt));
        injection.run(progress::report);
        air = injection.air().orElseThrow();
        FillHistory history = injection.history;
        Range freezing = Range.of(alloy.get(AlloyValue.SOLIDUS), alloy.get(AlloyValue.METAL_TEMPERATURE));
        parcels = IntStream.range(0, cells.count)
                .filter(cell -> !Float.isNaN(history.emptyShare[cell]))
                .mapToObj(cell -> new Parcel(
                        cells.centre(cell),
                        cells.volume(cell),
                        air[cell] * cells.volume(cell),
                        history.emptyShare[cell],
                        Float.isNaN(history.arrivalTemperature[cell])
                                ? 1
                                : (freezing.high() - freezing.clamp(history.arrivalTemperature[cell]))
                                        / freezing.length()))
                .toList();
    }

    /** The side of a cell. */
    public double side() {
        return injection.history.cells.side;
    }

    /** Whether the metal set before all was full. */
    public boolean isShort() {
        return injection.isBlocked();
    }

    /** In mm³, at the atmosphere's pressure: the air in the cells that hold any of a solid. */
    public double airIn(TriangleTree solid) {
        return parcels.stream()
                .filter(parcel -> solid.nearest(parcel.centre, side() / 2) != null || solid.winding(parcel.centre) > 0)
                .mapToDouble(Parcel::air)
                .sum();
    }

    /** The air at a point, as a share of the volume; or NaN. */
    public double airAt(Vector3D point) {
        return injection.history.cells.valueAt(point, air);
    }

    /** The share of the fill time for which a point is empty; or NaN. */
    public double latenessAt(Vector3D point) {
        return injection.history.cells.valueAt(point, injection.history.emptyShare);
    }
}
