package dev.castwright.analysis.fill;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.cavity.CavitySurface;
import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.analysis.result.Histogram;
import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a fill draws: the metal so far, the order and the distance on the surface and in voxels, and the gates. */
final class FillLayers {

    private static final int HISTOGRAM_BINS = 32;

    /** The short shot that is shown first, in per cent. */
    private static final double FIRST_SHOT = 60;

    private FillLayers() {}

    static List<Layer> of(
            Cavity cavity,
            List<SeatedGate> gates,
            FlowDistances distances,
            FillOrder pattern,
            List<Sketch> outlets,
            Progress progress) {
        Scale order = new Scale("Fill order", "%", 0, 100);
        Scale distance = new Scale(
                "Flow distance",
                "mm",
                0,
                distances.millimetres[distances.nearestFirst[distances.nearestFirst.length - 1]] + 1e-9);
        CavitySurface surface = new CavitySurface(cavity, cell -> 0, progress);
        VoxelField filled = cavity.voxels(order, pattern.percent);
        List<Layer> layers = new ArrayList<>(List.of(
                surface.field(order, pattern.percent),
                surface.field(distance, distances.millimetres),
                Histogram.of(
                        distance,
                        "metal",
                        Arrays.stream(distances.nearestFirst)
                                .mapToDouble(cell -> distances.millimetres[cell])
                                .toArray(),
                        HISTOGRAM_BINS),
                new Isovolume(Fill.METAL, Isovolume.Form.FRONT, filled, FIRST_SHOT),
                filled,
                cavity.voxels(distance, distances.millimetres)));
        IntStream.range(0, gates.size())
                .forEach(gate -> layers.add(gates.get(gate).sketch(gate + 1)));
        layers.addAll(outlets);
        return List.copyOf(layers);
    }
}
