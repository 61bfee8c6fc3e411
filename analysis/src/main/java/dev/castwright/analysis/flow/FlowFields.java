package dev.castwright.analysis.flow;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.cavity.CavityGrid;
import dev.castwright.analysis.cavity.CavitySurface;
import dev.castwright.analysis.fill.FieldOnVoxels;
import dev.castwright.analysis.freesurface.FillHistory;
import dev.castwright.analysis.freesurface.Injection;
import dev.castwright.analysis.gate.GateSystem;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Frames;
import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.ResultSoFar;
import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.Glimpse;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The fields of a flow on the voxels of its cavity, and the layers that draw them. */
final class FlowFields {
    static final FindingKind METAL = new FindingKind("filled", "Metal at", "", "", "ms", false, 0x2F72D6);

    private static final int BYTES_PER_VOXEL = 10;
    private static final int BYTES_PER_CELL = 80;
    /** The share of the fill time that is shown first. */
    private static final double FIRST_SHOWN = 0.4;

    final Cavity cavity;
    final FillHistory history;
    private final Part part;
    private final Injection injection;
    private final GateSystem gates;
    private final FieldOnVoxels voxels;
    private final int[] holders;

    FlowFields(Part part, Injection injection, GateSystem gates, double wall, Progress progress) {
        this.part = part;
        this.injection = injection;
        this.gates = gates;
        history = injection.history;
        cavity = new Cavity(
                part,
                new CavityGrid(history.cells.side / 2, null).covering(part, wall, BYTES_PER_VOXEL, BYTES_PER_CELL),
                progress);
        voxels = new FieldOnVoxels(history.cells, cavity);
        holders = voxels.holders(progress);
    }

    /** A field of the solver's cells, interpolated at each of the cavity's. */
    float[] smooth(float[] field, Progress progress) {
        return voxels.smooth(field, progress);
    }

    /** The value of the solver's cell that holds one of the cavity's. */
    float held(int cell, IntToDoubleFunction field) {
        return holders[cell] < 0 ? Float.NaN : (float) field.applyAsDouble(holders[cell]);
    }

    /** The metal as it lies now, coloured by when it came. */
    Glimpse glimpse() {
        float[] now = new float[cavity.size()];
        for (int cell = 0; cell < now.length; cell++) {
            now[cell] = held(cell, own -> history.share(own) > 0.5 ? history.arrival[own] : Double.NaN);
        }
        return new ResultSoFar(
                part,
                "Flow",
                new Isovolume(METAL, Isovolume.Form.FRONT, cavity.voxels(arrivalScale(), now), injection.fillTime));
    }

    List<Layer> layers(Progress progress) {
        Map<Scale, float[]> fields = new LinkedHashMap<>();
        fields.put(arrivalScale(), completedArrival());
        fields.put(new Scale("Time empty", "%", 0, 100), percent(history.emptyShare));
        fields.put(spanning("Speed", "m/s", history.speed), history.speed);
        injection.air().map(FlowFields::percent).ifPresent(air -> {
            fields.put(
                    spanning("Temperature at arrival", "\u00B0C", history.arrivalTemperature),
                    history.arrivalTemperature);
            fields.put(spanning("Air", "%", air), air);
        });
        fields.put(spanning("Strike on the die", "m/s", history.strike), history.strike);
        fields.replaceAll((scale, field) -> smooth(field, progress));
        CavitySurface surface = new CavitySurface(cavity, cell -> 0, progress);
        List<VoxelField> sliced = fields.entrySet().stream()
                .map(field -> cavity.voxels(field.getKey(), field.getValue()))
                .toList();
        List<Layer> layers = new ArrayList<>();
        fields.forEach((scale, field) -> layers.add(surface.field(scale, field)));
        layers.add(new Isovolume(
                METAL,
                Isovolume.Form.FRONT,
                sliced.get(0),
                Rounding.toDigits(FIRST_SHOWN * injection.fillTime, 3),
                sliced));
        layers.addAll(sliced);
        layers.add(frames());
        IntStream.range(0, gates.gates().size())
                .forEach(gate -> layers.add(gates.gates().get(gate).sketch(gate + 1)));
        return List.copyOf(layers);
    }

    /** The run stops just short of full. Unless the metal has set, the cells that it had yet to reach fill at the fill time. */
    private float[] completedArrival() {
        float[] arrival = history.arrival.clone();
        for (int cell = 0; cell < arrival.length && !injection.isBlocked(); cell++) {
            if (Float.isNaN(arrival[cell]) && !Float.isNaN(history.emptyShare[cell])) {
                arrival[cell] = (float) injection.fillTime;
            }
        }
        return arrival;
    }

    private Frames frames() {
        return new Frames(
                IntStream.rangeClosed(1, FillHistory.FRAMES)
                        .mapToObj(frame -> frame * injection.fillTime / FillHistory.FRAMES)
                        .toList(),
                frame -> new VoxelField(
                        new Scale("Metal", "%", 0, 100),
                        cavity.field,
                        voxel -> cavity.cellOf(voxel) < 0
                                ? Double.NaN
                                : held(
                                        cavity.cellOf(voxel),
                                        own -> history.frames.get(frame)[own])));
    }

    private Scale arrivalScale() {
        return new Scale("Arrival", "ms", 0, injection.fillTime);
    }

    private static float[] percent(float[] shares) {
        float[] percent = shares.clone();
        for (int cell = 0; cell < percent.length; cell++) {
            percent[cell] *= 100;
        }
        return percent;
    }

    /** From the least value to that which a few cells in a thousand pass, so that a splash does not set the scale. */
    private static Scale spanning(String name, String unit, float[] field) {
        double[] sorted = IntStream.range(0, field.length)
                .mapToDouble(cell -> field[cell])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double low = sorted.length == 0 ? 0 : Math.floor(sorted[0]);
        return new Scale(
                name,
                unit,
                low,
                sorted.length == 0 ? 1 : Math.max(low + 1, Math.ceil(sorted[(int) (0.997 * (sorted.length - 1))])));
    }
}
