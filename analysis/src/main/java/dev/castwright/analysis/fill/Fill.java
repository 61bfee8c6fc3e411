package dev.castwright.analysis.fill;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.gate.GateSystem;
import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Internal;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * How a cavity fills from its gates: the distance that the metal must flow, and the order in which it arrives.
 *
 * <pre>{@code
 * Fill fill = Fill.of(part, FillSettings.of(Gate.round(Vector3D.of(0, 50, 1.5), 10)), Progress.silent());
 * fill.findings(Fill.LAST).forEach(region -> System.out.println(region.centre()));
 * }</pre>
 *
 * <p>The pattern is qualitative. It is a coarse preview of the flow, and knows no times or temperatures.
 */
@PublicApi
public final class Fill implements Result {
    public static final FindingKind LAST =
            new FindingKind("last", "Last to fill", "lastToFill", "fillPercent", "%", true, 0xE5342B);
    public static final FindingKind POCKET =
            new FindingKind("air", "Air pocket", "airPockets", "volumePercent", "% of cavity", true, 0xA66BE0);
    public static final FindingKind MEETING =
            new FindingKind("meeting", "Fronts meet", "frontsMeet", "fillPercent", "%", true, 0xF58B2B);
    public static final FindingKind VENT =
            new FindingKind("vent", "Suggested vent", "vents", "fillPercent", "%", true, 0x2FB2D9);
    public static final FindingKind OVERFLOW =
            new FindingKind("overflow", "Suggested overflow", "overflows", "fillPercent", "%", true, 0x2FB344);
    public static final FindingKind FAR =
            new FindingKind("far", "Farthest region", "farthestRegions", "flowDistanceMm", "mm", true, 0xF5C518);
    public static final FindingKind UNREACHED = new FindingKind(
            "unreached", "No gate reaches", "unreachedRegions", "volumeMm3", "mm\u00B3", true, 0x6E7681);
    public static final FindingKind STARVED =
            new FindingKind("starved", "Fed through thinner", "starvedSections", "thicknessMm", "mm", true, 0xC2255C);

    /** The metal that has come in, which is drawn but is no finding. */
    static final FindingKind METAL = new FindingKind("filled", "Filled", "", "", "%", false, 0x2F72D6);

    private static final int BYTES_PER_VOXEL = 10;

    /** The fields of distance and pattern take about this much for each voxel of metal, and each gate this much more. */
    private static final int BYTES_PER_CELL = 120;

    private static final int BYTES_PER_CELL_AND_GATE = 16;

    private final Cavity cavity;
    private final FlowDistances distances;
    private final OrderedCavity pattern;
    private final FillFindings reader;
    private final List<Figure> figures;
    private final List<Finding> findings;
    private final List<String> warnings = new ArrayList<>();
    private final Lazy<List<Layer>> layers;

    private record FieldWithFindings<T>(T field, List<Finding> findings) {}

    private Fill(
            Part part,
            WallSurvey survey,
            FillSettings settings,
            FillMethod method,
            @Nullable Vector3D pull,
            Progress progress) {
        TriangleTree skin = part.skin(progress.muted());
        List<SeatedGate> gates =
                settings.gates().stream().map(gate -> SeatedGate.of(gate, skin)).toList();
        GateSystem system = GateSystem.of(gates);
        double wall = survey.typicalWall();
        cavity = new Cavity(
                part,
                settings.grid()
                        .covering(part, wall, BYTES_PER_VOXEL, BYTES_PER_CELL + BYTES_PER_CELL_AND_GATE * gates.size()),
                progress.stage("Filling the voxels", 0, 0.25));
        gates.forEach(gate -> gate.cells(cavity));

        reader = new FillFindings(cavity, wall);
        Progress filling = progress.stage("Following the metal", 0.25, 0.95);
        Parallel.Pair<FieldWithFindings<OrderedCavity>, FieldWithFindings<FlowDistances>> both = Parallel.both(
                () -> {
                    OrderedCavity found = order(part, system, wall, method, filling);
                    return new FieldWithFindings<>(
                            found,
                            reader.ofOrder(
                                    found.order(),
                                    found.meetings(),
                                    new Outlets(part, pull, wall, progress.muted()),
                                    progress.muted()));
                },
                () -> {
                    FlowDistances found = new FlowDistances(cavity, gates, settings.metric(), progress.muted());
                    return new FieldWithFindings<>(
                            found,
                            Stream.concat(
                                            reader.ofDistances(found, progress).stream(),
                                            StarvedSections.of(cavity, found, wall, progress.muted()).stream())
                                    .toList());
                });
        pattern = both.first().field;
        distances = both.second().field;
        findings = Stream.concat(both.first().findings.stream(), both.second().findings.stream())
                .toList();
        warn(settings, survey);
        figures = figures(settings, system, wall);
        layers = new Lazy<>(
                later -> FillLayers.of(cavity, gates, distances, pattern.order(), Outlets.sketches(findings), later));
    }

    /** Throws {@link InputException} for a gate or a probe that is off the part, or a grid past its limits. */
    public static Fill of(Part part, FillSettings settings, Progress progress) {
        return of(
                part,
                WallSurvey.of(part, progress.stage("Measuring the walls", 0, 0.1)),
                settings,
                FillMethod.FLOW,
                null,
                progress.between(0.1, 1));
    }

    /** The same, for a part whose walls have been surveyed, by either method, and with the pull if that is known. */
    @Internal
    public static Fill of(
            Part part,
            WallSurvey survey,
            FillSettings settings,
            FillMethod method,
            @Nullable Vector3D pull,
            Progress progress) {
        return new Fill(part, survey, settings, method, pull, progress);
    }

    /** In millimetres from the nearest gate, at the voxel of a point in the metal; NaN if no gate reaches it. */
    public double flowDistanceAt(Vector3D point) {
        return distances.millimetres[cavity.cellAt(point)];
    }

    /** The share of the cavity, from 0 to 1, that is full when metal reaches a point; NaN if none does. */
    public double fillFractionAt(Vector3D point) {
        return pattern.order().percent[cavity.cellAt(point)] / 100.0;
    }

    @Override
    public String title() {
        return "Fill";
    }

    @Override
    public String explanation() {
        return "The colours show the order in which metal arrives from the gates, from blue for first to red for "
                + "last. The volume view stops the shot part way, like a short shot. Air is driven to the places that "
                + "fill last, so they need vents or overflows. It is a quick preview, and gives no times or temperatures. Flow does.";
    }

    @Override
    public List<Figure> figures() {
        return figures;
    }

    @Override
    public List<FindingKind> kinds() {
        return List.of(LAST, POCKET, MEETING, VENT, OVERFLOW, FAR, UNREACHED, STARVED);
    }

    @Override
    public List<FindingKind> coreKinds() {
        return List.of(METAL);
    }

    @Override
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public Optional<Predicate<Vector3D>> region(Finding finding) {
        return Optional.of(reader.region(finding));
    }

    @Override
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    @Override
    @Internal
    public List<Layer> layers(Progress progress) {
        return layers.get(progress);
    }

    @Override
    @Internal
    public List<Topic> topics() {
        return List.of(Topic.whole(
                this,
                DesignStep.FILL,
                "Preview: flows " + Wording.number(findings(FAR).get(0).value()) + " mm",
                !findings(UNREACHED).isEmpty()));
    }

    private OrderedCavity order(Part part, GateSystem gates, double wall, FillMethod method, Progress progress) {
        if (method == FillMethod.GEOMETRIC) {
            warnings.add(
                    "The fill pattern is qualitative: an order from geometry and inertia, not times or temperatures.");
            return OrderedCavity.byRules(cavity, gates, wall, reader.meetingCells(), progress);
        }
        FillPreview preview = new FillPreview(part, gates.area(), wall, FillPreview.WORK, progress.muted());
        warnings.add("The fill pattern is qualitative: a preview on cells of " + Wording.number(preview.side())
                + " mm, with no air or heat. Confirm it with flow.");
        return OrderedCavity.byFlow(preview.run(gates, progress), cavity, gates, reader.meetingCells(), progress);
    }

    private void warn(FillSettings settings, WallSurvey survey) {
        double thin = survey.thicknessAt(0.02);
        if (thin < 2 * cavity.grid.voxel()) {
            warnings.add("Walls of " + Wording.number(thin) + " mm are under two voxels of "
                    + Wording.number(cavity.grid.voxel())
                    + " mm, so ways through them may be missed or read long. Use a smaller voxel.");
        }
        if (settings.metric() == PathMetric.CITY_BLOCK) {
            warnings.add("City-block distances are up to 73% long.");
        }
        if (!findings(UNREACHED).isEmpty()) {
            warnings.add(
                    "No gate reaches " + Wording.number(100 - 100.0 * distances.nearestFirst.length / cavity.size(), 2)
                            + "% of the part. The order counts only what is reached.");
        }
    }

    private List<Figure> figures(FillSettings settings, GateSystem system, double wall) {
        List<SeatedGate> gates = system.gates();
        double farthest = findings(FAR).get(0).value();
        List<List<Figure>> gateRows = IntStream.range(0, gates.size())
                .mapToObj(gate -> List.of(
                        new Figure("centreMm", "at", gates.get(gate).frame().origin(), ""),
                        new Figure("direction", "towards", gates.get(gate).direction(), ""),
                        new Figure("areaMm2", "area", gates.get(gate).area(), "mm\u00B2"),
                        new Figure("share", "share", system.shares().get(gate), ""),
                        new Figure(
                                "filledFraction",
                                "fills",
                                pattern.filledByGate().get(gate),
                                "")))
                .toList();
        List<List<Figure>> probeRows = settings.probes().stream()
                .map(point -> List.of(
                        new Figure("centreMm", "at", point, ""),
                        new Figure("flowDistanceMm", "distance", flowDistanceAt(point), "mm"),
                        new Figure("fillFraction", "fills at", fillFractionAt(point), "")))
                .toList();
        return List.of(
                new Figure("maxFlowDistanceMm", "Longest flow", farthest, "mm"),
                new Figure("flowLengthRatio", "Length / wall", farthest / wall, ""),
                new Figure("typicalWallMm", "Typical wall", wall, "mm"),
                new Figure("voxelMm", "Voxel", cavity.grid.voxel(), "mm"),
                new Figure("gates", "Gate", new Figure.Rows(gateRows), ""),
                new Figure("probes", "Probe", new Figure.Rows(probeRows), ""));
    }
}
