package dev.castwright.analysis.proposer;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.cavity.CavityGrid;
import dev.castwright.analysis.fill.FillOrder;
import dev.castwright.analysis.fill.FillPreview;
import dev.castwright.analysis.fill.QuickFill;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.gate.GateSystem;
import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Objective;
import dev.castwright.analysis.parting.Parting;
import dev.castwright.analysis.slide.SideCore;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The layouts of one to four gates along a parting line, ranked. Each place on the line is tried with a quick fill on a coarse
 * grid, and the layouts are scored from those fills. docs/gates.md gives the method, and what it leaves out.
 */
public final class GateProposal {
    /**
     * What is asked for.
     *
     * @param count of the gates in a layout
     * @param places how many are tried along the parting line
     * @param area in mm², of all the gates together
     * @param heavyWalls a section is heavy over so many typical walls
     * @param avoided the numbers in the file of the faces that no gate may be on
     * @param objective scores a layout by its measures, higher being better, or null for the usual score
     * @param voxel in millimetres, or null for a coarse one that is chosen from the part
     */
    public record Brief(
            int count,
            int places,
            double area,
            double heavyWalls,
            Set<Integer> avoided,
            @Nullable Objective objective,
            @Nullable Double voxel) {}

    /** Some gates, and how well they would fill the cavity together. The sites are their places in {@link #sites}. */
    public record ScoredGates(List<Gate> gates, List<Integer> sites, double score, LayoutMeasures measures) {}

    /** The cavity has about so many cells, unless its typical wall would then fall through the grid. */
    private static final double CELLS = 14_000;

    private static final double COARSEST_WALLS = 0.8;

    /** With more cells than this, each candidate would take over a second. */
    private static final double MOST_CELLS = 150_000;

    private final Brief brief;
    private final Part casting;
    private final double wall;
    private final Cavity cavity;
    private final Vector3D pull;
    private final FillPreview preview;
    private final double longestFlow;
    private final double voxel;
    private final List<GateSite> sites;
    private final List<GateCandidate> candidates;
    private final CavityRegions regions;
    private final List<ScoredGates> layouts;

    /** Throws {@link InputException} if there is no room for the gates. */
    public GateProposal(
            Part casting,
            WallSurvey walls,
            Vector3D pull,
            Parting parting,
            List<SideCore> cores,
            Brief brief,
            Progress progress) {
        this.brief = brief;
        if (parting.outerLine().isEmpty()) {
            throw new InputException(
                    casting.name() + " has no closed parting line along this pull, so there is nowhere to gate it");
        }
        this.casting = casting;
        wall = walls.typicalWall();
        voxel = Objects.requireNonNullElse(
                brief.voxel,
                Rounding.toDigits(
                        Math.max(
                                Math.cbrt(casting.volume() / MOST_CELLS),
                                Math.min(COARSEST_WALLS * wall, Math.cbrt(casting.volume() / CELLS))),
                        2));
        cavity = new Cavity(casting, new CavityGrid(voxel, null).covering(casting, wall, 10, 250), progress.muted());
        regions = new CavityRegions(cavity, wall, brief.heavyWalls * wall, parting.allLines(), progress.muted());
        sites = GateSite.along(casting, pull, parting.outerLine(), cores, wall, brief, progress.muted());
        this.pull = pull;
        preview = new FillPreview(casting, brief.area, wall, FillPreview.SCREENING_WORK, progress.muted());
        candidates =
                Parallel.map(
                                sites.size(),
                                progress.stage("Trying the gates", 0, 0.85),
                                at -> tried(at, progress.muted()))
                        .stream()
                        .flatMap(Optional::stream)
                        .toList();
        longestFlow = candidates.stream()
                .mapToDouble(GateCandidate::longestFlow)
                .max()
                .orElse(1);
        layouts = ranked(Layouts.MOST_EXHAUSTED, progress.stage("Comparing the layouts", 0.85, 1));
        if (layouts.isEmpty()) {
            throw new InputException("There is no room for " + Wording.count(brief.count, "gate") + ": "
                    + candidates.size() + " of the " + sites.size()
                    + " places are clear of side cores and forbidden faces, on walls that the voxels resolve");
        }
    }

    /** All that were scored, the best first. */
    public List<ScoredGates> layouts() {
        return layouts;
    }

    public List<GateSite> sites() {
        return sites;
    }

    /** The number of the sites at which a gate could be tried. */
    public int candidateCount() {
        return candidates.size();
    }

    /** In millimetres. */
    public double voxel() {
        return voxel;
    }

    /** Every layout is scored if there are no more than so many. Otherwise the best are sought step by step. */
    public List<ScoredGates> ranked(int mostExhausted, Progress progress) {
        return Layouts.search(candidates, brief.count, regions, this::score, mostExhausted, progress).stream()
                .map(layout -> new ScoredGates(
                        layout.members().stream()
                                .map(member -> candidates.get(member).gate)
                                .toList(),
                        layout.members().stream()
                                .map(member -> candidates.get(member).site)
                                .toList(),
                        layout.score(),
                        layout.measures()))
                .toList();
    }

    /** A layout scored again, with the order in which a finer flow from all its gates at once fills the cavity. */
    public ScoredGates confirmed(ScoredGates layout, Progress progress) {
        List<GateCandidate> members = candidates.stream()
                .filter(candidate -> layout.sites.contains(candidate.site))
                .toList();
        GateSystem gates = GateSystem.of(layout.gates.stream()
                .map(gate -> SeatedGate.of(gate, cavity.skin))
                .toList());
        FillOrder order = new FillPreview(casting, gates.area(), wall, FillPreview.CONFIRMING_WORK, progress.muted())
                .order(gates, cavity, progress);
        LayoutMeasures measures = LayoutMeasures.of(members, regions, regions.means(order.percent));
        return new ScoredGates(layout.gates, layout.sites, score(members, measures), measures);
    }

    public Cavity cavity() {
        return cavity;
    }

    /** The gate that it would try at the point of the parting line nearest to one, unless none may stand there. */
    public Optional<Gate> gateAt(Vector3D point) {
        return GateSite.gateAt(sites, casting.skin(Progress.silent()), pull, point);
    }

    /** Throws {@link InputException} if the gate cannot be laid, or its wall falls through the grid. */
    public QuickFill fill(Gate gate, Progress progress) {
        return new QuickFill(cavity, gate, preview, progress);
    }

    /** Gates anywhere, each with its own fill, on the scale of its layouts. */
    public ScoredGates scored(Map<Gate, QuickFill> fills) {
        List<GateCandidate> members = fills.entrySet().stream()
                .map(each -> new GateCandidate(-1, each.getKey(), each.getValue(), regions))
                .toList();
        LayoutMeasures measures = LayoutMeasures.of(members, regions);
        return new ScoredGates(List.copyOf(fills.keySet()), List.of(), score(members, measures), measures);
    }

    private double score(List<GateCandidate> gates, LayoutMeasures measures) {
        return brief.objective == null ? measures.score(longestFlow) : brief.objective.score(facts(gates, measures));
    }

    /** A gate that cannot be laid, or whose wall falls through the grid, is no candidate. */
    private Optional<GateCandidate> tried(int site, Progress progress) {
        try {
            return Optional.ofNullable(sites.get(site).gate())
                    .map(gate -> new GateCandidate(site, gate, fill(gate, progress), regions));
        } catch (InputException unfit) {
            return Optional.empty();
        }
    }

    private static Map<String, Object> facts(List<GateCandidate> gates, LayoutMeasures measures) {
        Map<String, Object> facts = new LinkedHashMap<>();
        measures.figures().forEach(figure -> facts.put(figure.key(), figure.value()));
        facts.put(
                "gates",
                gates.stream().map(candidate -> GateOptions.of(candidate.gate)).toList());
        return facts;
    }
}
