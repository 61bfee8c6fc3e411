package dev.castwright.analysis.freesurface;

import dev.castwright.analysis.conduction.EnthalpyCurve;
import dev.castwright.geometry.concurrent.Crew;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The heat of a melt, which the walls take from it until it sets. The walls keep their temperature. */
final class WallCooling {
    /** Liquid that has set lets this share through its faces, and only if it fills so much of its cell. Flakes are swept along. */
    private static final float SET = 1e-3f;

    private static final float BLOCKING = 0.5f;

    final Carried heat;
    private final Melt melt;
    private final FreeSurface flow;
    private final float stops;

    private final EnthalpyCurve curve;
    private final double[] walls;

    /** The function gives the walls' temperature near a point, or NaN where it is the melt's usual one. */
    WallCooling(FreeSurface flow, Melt melt, ToDoubleFunction<Vector3D> wallAt) {
        curve = melt.curve();
        walls = IntStream.range(0, flow.liquid.cells.count)
                .mapToDouble(cell -> wallAt.applyAsDouble(flow.liquid.cells.centre(cell)))
                .map(wall -> Double.isNaN(wall) ? melt.wall() : wall)
                .toArray();
        this.flow = flow;
        this.melt = melt;
        heat = new Carried(flow, curve.heatAt(melt.poured()));
        stops = (float) curve.heatAt(melt.stops());
    }

    void follow(double step, Crew crew) {
        heat.follow(step, crew);
        CutCells cells = flow.liquid.cells;
        double rate = step * melt.chill() / cells.side;
        float[] values = heat.values;
        crew.forEach(cells.count, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                if (flow.liquid.share(cell) > 0) {
                    double lost = rate * cells.wallAreas[cell] / cells.volumes[cell];
                    values[cell] -= (float) (lost / (1 + lost) * (curve.temperature(values[cell]) - walls[cell]));
                }
                flow.mobility[cell] = values[cell] < stops && flow.liquid.share(cell) > BLOCKING ? SET : 1;
            }
        });
    }

    float temperature(int cell) {
        return (float) curve.temperature(heat.values[cell]);
    }
}
