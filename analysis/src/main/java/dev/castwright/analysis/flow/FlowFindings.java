package dev.castwright.analysis.flow;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.cavity.ConnectedCells;
import dev.castwright.analysis.fill.Fill;
import dev.castwright.analysis.fill.FillOrder;
import dev.castwright.analysis.fill.FindingRegions;
import dev.castwright.analysis.fill.Outlets;
import dev.castwright.analysis.freesurface.Injection;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.text.Wording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The places that a flow shows to be at risk, and where vents and overflows would help. */
final class FlowFindings {
    private static final FindingKind MISRUN =
            new FindingKind("misrun", "Misrun", "misruns", "volumeMm3", "mm\u00B3", true, 0x6E7681);
    private static final FindingKind AIR =
            new FindingKind("air", "Trapped air", "trappedAir", "airMm3", "mm\u00B3", true, Fill.POCKET.colour());
    private static final FindingKind COLD_SHUT =
            new FindingKind("cold", "Cold shut", "coldShuts", "temperatureC", "\u00B0C", false, Fill.MEETING.colour());
    private static final FindingKind EROSION =
            new FindingKind("erosion", "Erosion", "erosion", "speedMps", "m/s", true, 0xC2255C);
    static final List<FindingKind> IDEAL_KINDS = List.of(Fill.LAST, EROSION, Fill.VENT, Fill.OVERFLOW);
    static final List<FindingKind> KINDS =
            List.of(MISRUN, COLD_SHUT, AIR, Fill.LAST, EROSION, Fill.VENT, Fill.OVERFLOW);

    private static final int MOST_OF_A_KIND = 4;
    /** The last regions are among this share of the cavity, and one holds at least the next. */
    private static final double LAST_SHARE = 0.05;

    private static final double LEAST_SHARE = 0.002;
    /** Air has gathered where there is so many times the mean. */
    private static final double GATHERED = 3;
    /** The die is struck hard where metal runs at it, all through the fill, with this share of the alloy's least gate speed. */
    private static final double HARD_STRIKE = 0.75;
    /** The voxels of three of the solver's cells. */
    private static final int LEAST_VOXELS = 24;

    /** As a share of a cell's volume. Less air has not gathered, however low the mean is. */
    private static final double LEAST_AIR = 0.002;

    final List<Finding> all;
    private final FlowFields fields;
    private final Cavity cavity;
    private final FindingRegions regions;

    FlowFindings(FlowFields fields, Injection injection, Outlets outlets, Alloy alloy, Progress progress) {
        this.fields = fields;
        cavity = fields.cavity;
        regions = new FindingRegions(cavity);
        float[] order = FillOrder.of(fields.smooth(fields.history.emptyShare, progress)).percent;
        List<Finding> last =
                worst(Fill.LAST, cell -> order[cell], 100 - 100 * LAST_SHARE, LEAST_SHARE * cavity.size(), "");
        List<Finding> misruns = injection.isBlocked() ? misruns() : List.of();
        List<Finding> air = injection.air().map(shares -> air(shares, alloy)).orElse(List.of());
        List<Finding> cold = injection.heat().isEmpty()
                ? List.of()
                : worst(
                        COLD_SHUT,
                        cell -> fields.held(cell, own -> fields.history.meeting[own]),
                        alloy.get(AlloyValue.LIQUIDUS),
                        LEAST_VOXELS,
                        "Fronts meet here after they have begun to freeze. Fill faster, or let the cold metal into an overflow.");
        List<Finding> erosion = worst(
                EROSION,
                cell -> fields.held(cell, own -> fields.history.strike[own]),
                HARD_STRIKE * alloy.get(AlloyValue.MIN_GATE_SPEED),
                LEAST_VOXELS,
                "Fast metal runs at the steel here. Aim the gate along the wall, or lower its speed.");
        ToDoubleFunction<Finding> when = place -> order[cavity.cellNear(place.centre())];
        all = Stream.of(
                        misruns,
                        cold,
                        air,
                        last,
                        erosion,
                        outlets.serving(
                                Fill.VENT,
                                Stream.concat(air.stream(), last.stream()).toList(),
                                true,
                                when,
                                regions::length),
                        outlets.serving(
                                Fill.OVERFLOW,
                                Stream.concat(last.stream(), cold.stream()).toList(),
                                false,
                                when,
                                regions::length))
                .flatMap(List::stream)
                .toList();
    }

    Optional<Predicate<Vector3D>> region(Finding finding) {
        return regions.of(finding);
    }

    /** The largest regions in which a value is past a limit, each at its worst cell, and the worst first. */
    private List<Finding> worst(
            FindingKind kind, IntToDoubleFunction value, double limit, double leastCells, String remark) {
        double sign = kind.excess() ? 1 : -1;
        return regionsWhere(cell -> sign * value.applyAsDouble(cell) > sign * limit, leastCells)
                .map(cells -> {
                    int cell = greatest(cells, each -> sign * value.applyAsDouble(each));
                    return finding(
                            kind,
                            cell,
                            cells,
                            value.applyAsDouble(cell),
                            remark.isEmpty() ? Double.NaN : limit,
                            remark,
                            List.of());
                })
                .sorted(Comparator.comparingDouble(finding -> -sign * finding.value()))
                .toList();
    }

    private List<Finding> misruns() {
        return regionsWhere(
                        cell -> fields.held(
                                        cell,
                                        own -> Float.isNaN(fields.history.emptyShare[own])
                                                ? 1
                                                : fields.history.share(own))
                                < 0.5,
                        LEAST_VOXELS)
                .map(cells -> finding(
                        MISRUN,
                        ConnectedCells.middle(cavity, cells),
                        cells,
                        cavity.volumeOf(cells),
                        Double.NaN,
                        "The metal sets before it gets here.",
                        List.of()))
                .toList();
    }

    private List<Finding> air(float[] shares, Alloy alloy) {
        IntToDoubleFunction held = cell -> fields.held(cell, own -> shares[own]);
        double mean = IntStream.range(0, cavity.size())
                .mapToDouble(held)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double pressure = alloy.get(AlloyValue.MIN_PRESSURE);
        return regionsWhere(cell -> held.applyAsDouble(cell) > Math.max(GATHERED * mean, LEAST_AIR), LEAST_VOXELS)
                .map(cells -> {
                    double air = Arrays.stream(cells).mapToDouble(held).sum() * Math.pow(cavity.grid.voxel(), 3);
                    double pores = Injection.squeezed(air, pressure);
                    return finding(
                            AIR,
                            greatest(cells, held),
                            cells,
                            air,
                            Double.NaN,
                            "At " + Wording.number(pressure) + " bar it leaves " + Wording.number(pores, 2)
                                    + " mm\u00B3 of pores.",
                            List.of(Figure.detail("poresMm3", pores)));
                })
                .sorted(Comparator.comparingDouble(finding -> -finding.value()))
                .toList();
    }

    private static int greatest(int[] cells, IntToDoubleFunction value) {
        return Arrays.stream(cells)
                .boxed()
                .max(Comparator.comparingDouble(value::applyAsDouble))
                .orElseThrow();
    }

    private Stream<int[]> regionsWhere(IntPredicate test, double leastCells) {
        return ConnectedCells.of(cavity, test).stream()
                .filter(cells -> cells.length >= leastCells)
                .limit(MOST_OF_A_KIND);
    }

    private Finding finding(
            FindingKind kind, int cell, int[] region, double value, double limit, String remark, List<Figure> details) {
        Finding finding = new Finding(
                kind, cavity.centre(cell), cavity.boundsOf(region), value, limit, kind.title(), remark, details);
        return regions.keep(finding, region);
    }
}
