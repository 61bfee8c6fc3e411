package dev.castwright.analysis.freeze;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.cavity.CavityGrid;
import dev.castwright.analysis.cavity.CavitySurface;
import dev.castwright.analysis.cavity.ConnectedCells;
import dev.castwright.analysis.flow.Flow;
import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Internal;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * When each place of a casting freezes in its die, and which liquid is cut off from the gates.
 *
 * <pre>{@code
 * Freezing freezing = Freezing.of(part, FreezeSettings.DEFAULT, Progress.silent());
 * System.out.println(freezing.freezingTime() + " s");
 * }</pre>
 *
 * <p>docs/freezing.md gives the method, and what it leaves out.
 */
@PublicApi
public final class Freezing implements Result {
    public static final FindingKind POOL =
            new FindingKind("pool", "Isolated liquid", "pools", "freezingTimeS", "s", true, 0xE5342B);
    private static final FindingKind LIQUID = new FindingKind("liquid", "Still liquid", "", "", "s", true, 0xF0781E);

    /** The grid of the die is larger than the part's, and has eight numbers for each voxel. */
    private static final int BYTES_PER_VOXEL = 110;

    private static final int BYTES_PER_CELL = 60;

    /** The liquid is first shown when this share of the metal is solid. */
    private static final double FIRST_SHOWN = 0.9;

    private static final int[] CURVE_COLOURS = {0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

    private final ThermalProperties thermal;
    private final Cavity cavity;
    private final List<SeatedGate> gates;
    private final List<Vector3D> probes;
    private final FreezingTimes times;
    private final int[] firstToLast;
    private final List<Finding> findings;
    private final List<Map.Entry<Finding, int[]>> pools;
    private final List<String> warnings = new ArrayList<>();
    private final String alloy;
    private final Lazy<List<Layer>> layers = new Lazy<>(this::draw);

    Freezing(
            Part part,
            WallSurvey survey,
            FreezeSettings settings,
            @Nullable Flow flow,
            ToDoubleFunction<Vector3D> dieAt,
            double work,
            Progress progress) {
        thermal = ThermalProperties.of(settings.alloy(), flow == null ? point -> Double.NaN : flow::heatAt, dieAt);
        alloy = settings.alloy().title();

        Progress filling = progress.stage("Filling the voxels", 0, 0.06);
        Function<CavityGrid, Cavity> cavityOn = grid ->
                new Cavity(part, grid.covering(part, survey.typicalWall(), BYTES_PER_VOXEL, BYTES_PER_CELL), filling);
        Cavity asked = cavityOn.apply(settings.grid());
        double voxel = FreezingTimes.affordableVoxel(part, asked, thermal);
        cavity = settings.grid().equals(CavityGrid.AUTOMATIC) && voxel > asked.grid.voxel()
                ? cavityOn.apply(new CavityGrid(voxel, null))
                : asked;
        gates = settings.gates().stream()
                .map(gate -> SeatedGate.of(gate, cavity.skin))
                .toList();
        BitSet gateCells = new BitSet();
        gates.forEach(gate -> gate.cells(cavity).forEach(gateCells::set));
        probes = settings.probes().isEmpty() ? List.of(deepest()) : settings.probes();
        List<Vector3D> centres = probes.stream()
                .map(point -> cavity.centre(cavity.cellAt(point)))
                .toList();
        times = new FreezingTimes(
                part,
                cavity,
                thermal,
                point -> gates.stream().anyMatch(gate -> gate.covers(point)),
                centres,
                work,
                progress.stage("Following the heat", 0.06, 0.9));
        firstToLast = order(times.seconds);
        pools = IsolatedLiquid.of(
                cavity, times.seconds, firstToLast, gateCells, progress.stage("Finding the pools", 0.9, 1));
        findings = pools.stream().map(Map.Entry::getKey).toList();
        if (survey.thicknessAt(0.02) < 2 * cavity.grid.voxel()) {
            warnings.add("Walls of " + Wording.number(survey.thicknessAt(0.02)) + " mm are under two voxels of "
                    + Wording.number(cavity.grid.voxel())
                    + " mm, so their times are rough, and ways through them may be missed. Use a smaller voxel.");
        }
        if (flow != null && flow.isShort()) {
            warnings.add(
                    "In the flow, the metal sets before the die is full. These times are those of a full casting.");
        }
        if (gates.isEmpty()) {
            warnings.add("There is no gate, so every place that freezes after all round it is listed.");
        }
    }

    /** Throws {@link InputException} for a gate or a probe that is off the part, or a grid past its limits. */
    public static Freezing of(Part part, FreezeSettings settings, Progress progress) {
        return of(
                part,
                WallSurvey.of(part, progress.stage("Measuring the walls", 0, 0.03)),
                settings,
                null,
                point -> Double.NaN,
                progress.between(0.03, 1));
    }

    /** The same, for a part whose walls have been surveyed. The function gives the die's temperature at a point, or NaN for the alloy's. */
    @Internal
    public static Freezing of(
            Part part,
            WallSurvey survey,
            FreezeSettings settings,
            @Nullable Flow flow,
            ToDoubleFunction<Vector3D> dieAt,
            Progress progress) {
        return new Freezing(part, survey, settings, flow, dieAt, FreezingTimes.USUAL_WORK, progress);
    }

    /** In seconds from the end of the fill, until all is solid. */
    public double freezingTime() {
        return times.seconds[firstToLast[firstToLast.length - 1]];
    }

    /** In seconds, at the voxel of a point in the metal. */
    public double freezingTimeAt(Vector3D point) {
        return times.seconds[cavity.cellAt(point)];
    }

    @Override
    public String title() {
        return "Freeze";
    }

    @Override
    public String explanation() {
        return "The orange body is the metal that is still liquid at one moment. Metal shrinks as it freezes, so "
                + "liquid that is cut off from the gates leaves pores. The colour map shows when the metal under each place is "
                + "solid, and the chart how the probes cool. The die starts full. It is evenly warm, unless it has been designed with its cooling.";
    }

    @Override
    public List<Figure> figures() {
        List<List<Figure>> probeRows = probes.stream()
                .map(point -> List.of(
                        new Figure("centreMm", "at", point, ""),
                        new Figure("freezingTimeS", "solid after", freezingTimeAt(point), "s"),
                        new Figure("frozenPercent", "with", frozenBy(freezingTimeAt(point)), "% solid")))
                .toList();
        return List.of(
                new Figure("freezingTimeS", "All solid after", freezingTime(), "s"),
                new Figure("poolCount", "Isolated pools", findings.size(), ""),
                new Figure(
                        "halfSolidTimeS",
                        "Half solid after",
                        (double) times.seconds[firstToLast[firstToLast.length / 2]],
                        "s"),
                new Figure("lastToFreezeMm", "Last to freeze", cavity.centre(firstToLast[firstToLast.length - 1]), ""),
                new Figure("alloy", "Alloy", alloy, ""),
                new Figure("voxelMm", "Voxel", cavity.grid.voxel(), "mm"),
                new Figure("coarsestVoxelMm", "Voxel at the end", times.coarsest, "mm"),
                new Figure("energyErrorPercent", "Energy error", 100 * times.imbalance, "%"),
                new Figure("probes", "Probe", new Figure.Rows(probeRows), ""),
                new Figure(
                        "coolingCurves",
                        "Cooling curves",
                        new Figure.Items(times.curves.stream()
                                .map(curve -> curve.stream()
                                        .map(point -> List.of(point.across(), point.up()))
                                        .toList())
                                .toList()),
                        ""));
    }

    @Override
    public List<FindingKind> kinds() {
        return List.of(POOL);
    }

    @Override
    public List<FindingKind> coreKinds() {
        return List.of(LIQUID);
    }

    @Override
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public Optional<Predicate<Vector3D>> region(Finding finding) {
        return pools.stream()
                .filter(pool -> pool.getKey().equals(finding))
                .findFirst()
                .map(pool -> cavity.regionOf(pool.getValue()));
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    @Internal
    public List<Layer> layers(Progress progress) {
        return layers.get(progress);
    }

    private double frozenBy(double time) {
        return 100.0
                * Arrays.stream(firstToLast)
                        .filter(cell -> times.seconds[cell] <= time)
                        .count()
                / firstToLast.length;
    }

    /** Of the cells that are deepest in the metal, that which is nearest to their middle. */
    private Vector3D deepest() {
        double most = IntStream.range(0, cavity.size())
                .mapToDouble(cavity::thickness)
                .max()
                .orElseThrow();
        return cavity.centre(ConnectedCells.middle(
                cavity,
                IntStream.range(0, cavity.size())
                        .filter(cell -> cavity.thickness(cell) == most)
                        .toArray()));
    }

    /** The bits of a positive float rise with its value. */
    private static int[] order(float[] seconds) {
        return IntStream.range(0, seconds.length)
                .mapToLong(cell -> ((long) Float.floatToIntBits(seconds[cell]) << 32) | cell)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private List<Layer> draw(Progress progress) {
        float[] seconds = times.seconds;
        Scale scale = new Scale("Freezing time", "s", 0, freezingTime());
        VoxelField liquid = new VoxelField(
                scale, cavity.field, voxel -> cavity.cellOf(voxel) < 0 ? 0 : seconds[cavity.cellOf(voxel)]);
        List<Chart.Series> curves = IntStream.range(0, probes.size())
                .mapToObj(probe -> new Chart.Series(
                        "Probe " + (probe + 1), CURVE_COLOURS[probe % CURVE_COLOURS.length], times.curves.get(probe)))
                .collect(Collectors.toCollection(ArrayList::new));
        curves.add(new Chart.Series(
                "Solidus",
                0x8A929E,
                List.of(new Chart.Point(0, thermal.solidus()), new Chart.Point(freezingTime(), thermal.solidus()))));
        double coldest = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Chart.Point::up)
                .min()
                .orElseThrow();
        List<Layer> drawn = new ArrayList<>(List.of(
                new CavitySurface(cavity, cell -> seconds[cell], progress).field(scale, seconds),
                new Isovolume(
                        LIQUID,
                        Isovolume.Form.BODY,
                        liquid,
                        Rounding.toDigits(seconds[firstToLast[(int) (FIRST_SHOWN * (firstToLast.length - 1))]], 3)),
                cavity.voxels(scale, seconds),
                new Chart(
                        new Scale("Time", "s", 0, 1.05 * freezingTime()),
                        new Scale(
                                "Temperature",
                                "\u00B0C",
                                coldest - 0.1 * (thermal.poured() - coldest) - 1,
                                thermal.poured()),
                        false,
                        curves)));
        IntStream.range(0, gates.size())
                .forEach(gate -> drawn.add(gates.get(gate).sketch(gate + 1)));
        IntStream.range(0, probes.size())
                .forEach(probe ->
                        drawn.add(new Sketch("Probe " + (probe + 1), List.of(), probes.get(probe), Vector3D.ZERO)));
        return List.copyOf(drawn);
    }
}
