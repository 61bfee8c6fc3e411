package dev.castwright.analysis.die;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.access.Directions;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.ascast.AsCastShape;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.cavity.CavityGrid;
import dev.castwright.analysis.cure.CurePlan;
import dev.castwright.analysis.cure.PluggedCasting;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.MachinedPlace;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.draft.ToolSurface;
import dev.castwright.analysis.feature.PartFeatures;
import dev.castwright.analysis.fill.Fill;
import dev.castwright.analysis.fill.FillMethod;
import dev.castwright.analysis.fill.FillSettings;
import dev.castwright.analysis.fill.PathMetric;
import dev.castwright.analysis.flow.Flow;
import dev.castwright.analysis.flow.FlowSettings;
import dev.castwright.analysis.flow.TrialShot;
import dev.castwright.analysis.freeze.FreezeSettings;
import dev.castwright.analysis.freeze.Freezing;
import dev.castwright.analysis.parting.Parting;
import dev.castwright.analysis.parting.PartingLoop;
import dev.castwright.analysis.proposer.GateProposal;
import dev.castwright.analysis.proposer.PullCandidate;
import dev.castwright.analysis.proposer.PullSearch;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.slide.UndercutFeatures;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.analysis.thickness.Thickness;
import dev.castwright.analysis.thickness.ThicknessSettings;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A casting and the design of its die.
 *
 * <pre>{@code
 * Die die = Die.of(casting, DieDesign.UNDECIDED);
 * int slides = die.slides(progress).cores().size();
 * Parting same = die.with(die.design().withGates(gates)).parting(progress);
 * }</pre>
 *
 * <p>Each stage is worked out on first use, and kept under the decisions that it read. Dies that are made from one another share
 * what they have kept, so changing a decision redoes only the stages that read it. A decision that the design leaves open is
 * filled in by its proposer. Immutable, and any thread may use it.
 */
public final class Die {

    private final Part casting;
    private final DieDesign design;
    private final boolean ranksAllPulls;
    private final KeptStages kept;

    /** The die whose as-cast shape this one is of, if it is. */
    private final @Nullable Die drawn;

    private Die(Part casting, DieDesign design, boolean ranksAllPulls, KeptStages kept, @Nullable Die drawn) {
        this.drawn = drawn;
        this.casting = casting;
        this.design = StandIns.in(design, casting);
        this.ranksAllPulls = ranksAllPulls;
        this.kept = kept;
    }

    public static Die of(Part casting, DieDesign design) {
        return new Die(casting, design, false, new KeptStages(), null);
    }

    /** The die of the same casting to another design. */
    public Die with(DieDesign other) {
        return new Die(casting, other, ranksAllPulls, kept, drawn);
    }

    /** The same die, whose search for the pull also works out the candidates that cannot win, so that they can be shown. */
    public Die rankingAllPulls() {
        return new Die(casting, design, true, kept, drawn);
    }

    public Part casting() {
        return casting;
    }

    public DieDesign design() {
        return design;
    }

    /** How often a stage has been worked out, for this die and all that share with it. */
    public int runs(Stage stage) {
        return Objects.requireNonNull(kept.all.get(stage)).runs();
    }

    /** What is left of the casting's holes and faces when those that are machined afterwards are taken into account. */
    public AsCastShape asCastShape(Progress progress) {
        return filled(progress).shape();
    }

    /** The die of the as-cast shape. It shares this one's stages if nothing is filled. */
    public Die asCast(Progress progress) {
        KeptStages.Filled filled = filled(progress);
        return new Die(
                filled.shape().part(),
                design.withMachined(List.of()),
                ranksAllPulls,
                filled.shape().filled().isEmpty() ? kept : filled.kept(),
                drawn == null ? this : drawn);
    }

    /** The faces of the part as it was drawn that are marked as machined. */
    public List<TriangleMesh> machinedFaces(Progress progress) {
        Die marked = drawn == null ? this : drawn;
        return ShotStages.facesAt(
                marked.casting,
                marked.design.machined().stream().map(MachinedPlace::point).toList(),
                progress);
    }

    public WallSurvey walls(Progress progress) {
        return kept.walls.get(List.of(), () -> WallSurvey.of(casting, progress.stage("Measuring the walls", 0, 1)));
    }

    public CastingSurface surface(Progress progress) {
        return kept.surface.get(List.of(), () -> CastingSurface.of(casting, progress));
    }

    public Thickness thickness(ThicknessSettings settings, Progress progress) {
        return kept.thickness.get(
                List.of(settings, design.alloy()),
                () -> Thickness.of(
                        casting,
                        walls(progress.between(0, 0.15)),
                        settings,
                        design.alloy(),
                        progress.between(0.15, 1)));
    }

    public PartFeatures features(Progress progress) {
        return kept.features.get(List.of(), () -> PartFeatures.of(casting, progress));
    }

    /** The pulls that were tried, the best first. There are none if the pull was decided. */
    public List<PullCandidate> pullCandidates(Progress progress) {
        return design.pull() instanceof Pull.Proposed open
                ? kept.pulls.get(
                        List.of(releases(), open, ranksAllPulls),
                        () -> PullSearch.of(
                                surface(progress.between(0, 0.2)),
                                open.weights(),
                                (pull, estimate, own) -> PullCandidate.of(
                                        access(pull, own.between(0, 0.4)),
                                        slides(pull, own.between(0.4, 0.9)),
                                        parting(pull, own.between(0.9, 1).muted()),
                                        estimate,
                                        open.weights()),
                                !ranksAllPulls,
                                progress.stage("Searching for the pull", 0.2, 1)))
                : List.of();
    }

    /** The unit direction in which the core half opens: the decided one, or else the proposed one. */
    public Vector3D pull(Progress progress) {
        if (design.pull() instanceof Pull.Along along) {
            return VectorMath.tidy(along.direction());
        }
        if (design.pull() instanceof Pull.OfFace face) {
            return VectorMath.tidy(directionAt(face.point(), progress.muted()));
        }
        return pullCandidates(progress).get(0).pull();
    }

    public Access access(Progress progress) {
        return access(pull(progress.muted()), progress);
    }

    /** The undercuts, and the side cores that release them. */
    public UndercutFeatures slides(Progress progress) {
        return slides(pull(progress.muted()), progress);
    }

    /** Throws {@link InputException} if a loop of the design does not fit the casting. */
    public Parting parting(Progress progress) {
        return parting(pull(progress.muted()), progress);
    }

    /** The surface that each half and side core forms, with the draft of its walls. */
    public List<ToolSurface> draft(Progress progress) {
        return kept.draft.get(
                List.of(layout(progress), design.alloy()),
                () -> ToolSurface.of(access(progress), slides(progress), parting(progress), design.alloy()));
    }

    /** The complete die of the as-cast shape, proved to open. Throws {@link InputException} unless the casting's surface is closed. */
    public DieSteel steel(Progress progress) {
        Die cast = asCast(progress.muted());
        CastingSurface surface = cast.surface(progress.between(0, 0.1));
        if (!surface.part().isWatertight()) {
            throw new InputException("A die needs a closed part, and the surface of " + casting.name()
                    + " has gaps. Mend them in the program that made it");
        }
        Vector3D pull = cast.pull(progress.between(0.1, 0.5));
        Progress quiet = progress.muted();
        return kept.steel.get(
                List.of(
                        cast.layout(quiet),
                        design.machined(),
                        design.cures(),
                        design.alloy().get(AlloyValue.MIN_CORED_HOLE)),
                () -> {
                    PluggedCasting plugged = PluggedCasting.of(asCastShape(quiet), surface, design, quiet);
                    CurePlan plan = CurePlan.of(
                            cast.access(quiet),
                            cast.slides(quiet),
                            plugged,
                            design.cures(),
                            () -> cast.features(quiet));
                    return DieSteel.of(
                            plugged,
                            surface.frame(pull),
                            plan,
                            cast.drawnParting(quiet),
                            progress.stage("Building the die", 0.5, 1));
                });
    }

    /** The whole first die: its feed system, overflows, vents, ejectors and machine, with what the design leaves open proposed. */
    public WholeShot shot(Progress progress) {
        Die cast = asCast(progress.muted());
        return cast.kept.shot.shot(cast, progress);
    }

    /** That die with its cooling, in steady cycling. */
    public CooledDie cooled(Progress progress) {
        return asCast(progress.muted())
                .kept
                .cooling
                .cool(shot(progress.muted()), design.shot().cooling(), progress);
    }

    /** The flow through all of that. Throws {@link InputException} if it is unstable. */
    public TrialShot shotFlow(Progress progress) {
        return asCast(progress.muted()).kept.shot.flow(cooled(progress.muted()), progress);
    }

    /** Keeps a result that is made of this die and some settings alone, so that a check and a report need not make it again. */
    public Result presented(List<?> settings, Supplier<Result> making) {
        return kept.presentation.get(List.of(casting, design, drawn == null ? design : drawn.design, settings), making);
    }

    /** The best places for gates. The design's own gates play no part in it. */
    public GateProposal gateProposal(GateProposal.Brief brief, Progress progress) {
        Progress quiet = progress.muted();
        return kept.gates.get(
                List.of(layout(quiet), brief),
                () -> new GateProposal(
                        casting,
                        walls(quiet),
                        pull(quiet),
                        parting(quiet),
                        slides(quiet).cores(),
                        brief,
                        progress));
    }

    /** The preview of the fill from the design's gates. Throws {@link InputException} if it has none. */
    public Fill fill(List<Vector3D> probes, CavityGrid grid, PathMetric metric, FillMethod method, Progress progress) {
        FillSettings settings = new FillSettings(design.gates(), probes, grid, metric);
        Optional<Vector3D> pull = decidedPull(progress);
        return kept.fill.get(
                List.of(settings, method, pull),
                () -> Fill.of(
                        casting,
                        walls(progress.between(0, 0.1)),
                        settings,
                        method,
                        pull.orElse(null),
                        progress.between(0.1, 1)));
    }

    /** The simulated fill from the design's gates. Throws {@link InputException} if it has none. */
    public Flow flow(FlowSettings settings, Progress progress) {
        Optional<Vector3D> pull = decidedPull(progress);
        Optional<CooledDie> cycled = cycled(progress).filter(any -> !settings.ideal());
        return kept.flow.get(
                List.of(settings, design.gates(), design.alloy(), pull, cycled),
                () -> new Flow(
                        casting,
                        walls(progress.between(0, 0.02)),
                        design,
                        settings,
                        pull.orElse(null),
                        temperatures(cycled),
                        progress.between(0.02, 1)));
    }

    /** How the casting freezes. With {@code afterFlow} it starts from the temperatures that the flow leaves. */
    public Freezing freezing(List<Vector3D> probes, CavityGrid grid, boolean afterFlow, Progress progress) {
        FreezeSettings settings = new FreezeSettings(design.alloy(), design.gates(), probes, grid);
        double start = afterFlow ? 0.7 : 0.03;
        Optional<CooledDie> cycled = cycled(progress);
        return kept.freezing.get(
                List.of(settings, afterFlow, cycled),
                () -> Freezing.of(
                        casting,
                        walls(progress.between(0, 0.03)),
                        settings,
                        afterFlow ? flow(FlowSettings.DEFAULT, progress.between(0.03, start)) : null,
                        temperatures(cycled),
                        progress.between(start, 1)));
    }

    /** Its cooling, once the whole die has been designed. Until then it is taken to be evenly warm. */
    private Optional<CooledDie> cycled(Progress progress) {
        return design.shot().designed() ? Optional.of(cooled(progress.muted())) : Optional.empty();
    }

    private static ToDoubleFunction<Vector3D> temperatures(Optional<CooledDie> cycled) {
        return point -> cycled.map(die -> die.temperatureAt(point)).orElse(Double.NaN);
    }

    /** The pull, unless it is left to the search, for which a fill does not wait. */
    private Optional<Vector3D> decidedPull(Progress progress) {
        return design.pull() instanceof Pull.Proposed ? Optional.empty() : Optional.of(pull(progress.muted()));
    }

    /** The lines that the steel's parting should follow. There are none unless the designer has drawn a loop. */
    private List<Segment> drawnParting(Progress progress) {
        return design.loops().isEmpty()
                ? List.of()
                : parting(progress).loops().stream()
                        .filter(loop -> loop.kind() != PartingLoop.Kind.UNDERCUT)
                        .flatMap(loop -> loop.segments().stream())
                        .toList();
    }

    private KeptStages.Filled filled(Progress progress) {
        return kept.asCast.get(
                design.machined(),
                () -> new KeptStages.Filled(AsCastShape.of(casting, design.machined(), progress), new KeptStages()));
    }

    private Access access(Vector3D pull, Progress progress) {
        return kept.access.get(List.of(pull), () -> Access.of(surface(progress.muted()), pull, progress));
    }

    private UndercutFeatures slides(Vector3D pull, Progress progress) {
        return kept.slides.get(
                List.of(pull, releases()),
                () -> UndercutFeatures.of(access(pull, progress.muted()), releases(), progress));
    }

    private Parting parting(Vector3D pull, Progress progress) {
        return kept.parting.get(
                List.of(pull, design.loops()),
                () -> Parting.of(
                        access(pull, progress.muted()), design.loops(), progress.stage("Parting the die", 0, 1)));
    }

    private List<Vector3D> releases() {
        return Directions.distinct(design.releases().stream());
    }

    /** The decisions that settle which tool forms each place. */
    private List<?> layout(Progress progress) {
        return List.of(pull(progress), releases(), design.loops());
    }

    /** The outward normal of the face at a point, or its axis if it has one. */
    private Vector3D directionAt(Vector3D point, Progress progress) {
        TriangleTree skin = casting.skin(progress);
        return casting.faceAt(point, progress)
                .direction()
                .orElseGet(() -> skin.mesh().normal(skin.nearest(point).triangle()));
    }
}
