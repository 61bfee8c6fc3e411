package dev.castwright.analysis.undercut;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.ShowsPull;
import dev.castwright.analysis.draft.DraftedWall;
import dev.castwright.analysis.draft.ToolSurface;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.parting.Parting;
import dev.castwright.analysis.parting.PartingLoop;
import dev.castwright.analysis.proposer.PullCandidate;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.analysis.slide.UndercutFeatures;
import dev.castwright.analysis.steel.GivenSteel;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Internal;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * What a die needs to let a part go: undercuts and their side cores, draft, the parting, and the halves.
 *
 * <pre>{@code
 * Undercuts undercuts = Undercuts.of(part, UndercutSettings.DEFAULT, Progress.silent());
 * undercuts.findings(Undercuts.SIDE_CORE).forEach(core -> System.out.println(core.remark()));
 * }</pre>
 *
 * <p>docs/undercuts.md gives the method and its limits.
 */
@PublicApi
public final class Undercuts implements Result, ShowsPull {
    private static final String AREA = "mm\u00B2";

    public static final FindingKind FEATURE = new FindingKind(
            "undercut", "Undercut", "features", "areaMm2", AREA, true, ToolSurface.Tool.SIDE_CORE.colour);
    public static final FindingKind SIDE_CORE =
            new FindingKind("slide", "Side core", "sideCores", "travelMm", "mm", true, 0xB35C00);
    public static final FindingKind UNRELEASABLE = new FindingKind(
            "unreleasable",
            "Unreleasable",
            "unreleasable",
            "areaMm2",
            AREA,
            true,
            ToolSurface.Tool.UNRELEASABLE.colour);
    public static final FindingKind TRAPPED = new FindingKind(
            "trapped",
            ToolSurface.Tool.TRAPPED.title,
            "partingUndercuts",
            "areaMm2",
            AREA,
            true,
            ToolSurface.Tool.TRAPPED.colour);
    public static final FindingKind LOCK =
            new FindingKind("lock", "Locked half", "locks", "areaMm2", AREA, true, 0xE0457B);
    public static final FindingKind LOOSE =
            new FindingKind("loose", "Loose steel", "looseSteel", "volumeMm3", "mm\u00B3", true, 0x6E7681);
    public static final FindingKind TRACE = new FindingKind(
            "trace", ToolSurface.Tool.TRACE.title, "traces", "areaMm2", AREA, true, ToolSurface.Tool.TRACE.colour);
    public static final FindingKind DRAFT =
            new FindingKind("draft", "Too little draft", "draft", "draftDegrees", "\u00B0", false, 0xD55E00, "draft");

    private final Die die;
    private final Access access;
    private final UndercutFeatures features;
    private final List<PullCandidate> candidates;
    private final Parting parting;
    private final List<ToolSurface> formed;
    private final @Nullable CheckedSteel steel;
    private final List<Finding> findings;
    private final List<Figure> figures;
    private final List<String> warnings = new ArrayList<>();
    private final Lazy<List<Layer>> layers = new Lazy<>(progress -> draw());

    Undercuts(
            Die die, UndercutSettings.Halves halves, UndercutSettings.@Nullable GivenHalves given, Progress progress) {
        this.die = die;
        CastingSurface casting = die.surface(progress.between(0, 0.15));
        candidates = die.pullCandidates(progress.between(0.15, 0.7));
        Progress finding = candidates.isEmpty() ? progress.stage("Finding undercuts", 0.15, 0.7) : progress.muted();
        access = die.access(finding.between(0, 0.5));
        features = die.slides(finding.between(0.5, 1));
        parting = die.parting(progress.between(0.7, 0.75));
        formed = die.draft(progress.muted());
        steel = steel(halves, given, progress.between(0.75, 1));
        findings = UndercutFindings.of(casting, features, formed, steel == null ? List.of() : steel.faults());
        figures = sumUp();
        if (features.unexamined() > 0) {
            warnings.add("Only the " + UndercutFeatures.MOST_EXAMINED + " largest undercuts were examined. The other "
                    + features.unexamined() + " are listed as unreleasable.");
        }
    }

    /** Throws {@link InputException} if a parting loop or a half does not fit the part. */
    public static Undercuts of(Part part, UndercutSettings settings, Progress progress) {
        Die die = Die.of(part, settings.design());
        return new Undercuts(
                settings.bestOnly() ? die : die.rankingAllPulls(), settings.halves(), settings.given(), progress);
    }

    /** The parting and the side cores of a die, without its solids. */
    @Internal
    public static Undercuts outline(Die die, Progress progress) {
        return new Undercuts(die, UndercutSettings.Halves.SKIP, null, progress);
    }

    /** The die that it shows. */
    @Internal
    public Die die() {
        return die;
    }

    /** The unit direction in which the core half opens. */
    @Override
    public Vector3D pull() {
        return access.pull();
    }

    @Override
    @Internal
    public List<PullCandidate> pullCandidates() {
        return candidates;
    }

    /** In mm³: the casting's volume, in which solids that overlap count once. */
    public double volume() {
        return access.casting().part().volume();
    }

    /** In mm²: the casting's shadow along the pull. */
    public double projectedArea() {
        return access.projectedArea();
    }

    /** The loops from which the parting surface leaves. They run anticlockwise about the pull. */
    public List<List<Segment>> partingLine() {
        return parting.outerLine();
    }

    /** All the lines at which the halves meet, and through which air can leave. */
    public List<Segment> ventingLine() {
        return parting.allLines();
    }

    /** What the side cores form. */
    public List<TriangleMesh> sideCoreSurfaces() {
        return features.cores().stream()
                .flatMap(core -> core.skins().stream())
                .map(FacetMesh::mesh)
                .toList();
    }

    /** The area in mm² that neither half can reach, wherever they part. */
    public double undercutArea() {
        return access.undercutArea();
    }

    /** The area in mm² that is out of reach of the half that this parting gives it to. */
    public double actualUndercutArea() {
        return undercutArea()
                + parting.skin()
                        .area(parting.skin()
                                .indices()
                                .filter(parting::isTrapped)
                                .toArray());
    }

    @Override
    public String title() {
        return "Undercuts";
    }

    @Override
    public String explanation() {
        return "The die opens along the pull arrow. Parting shows which half forms each face; a face that neither "
                + "can leave is an undercut, and needs a side core that withdraws along its own arrow. Draft shows "
                + "which walls lean enough to slide out, and Angle by how much. Die shows the steel itself, and how it comes apart.";
    }

    @Override
    public List<Figure> figures() {
        return figures;
    }

    @Override
    public List<FindingKind> kinds() {
        return Stream.of(FEATURE, SIDE_CORE, UNRELEASABLE, TRAPPED, LOCK, LOOSE, TRACE, DRAFT)
                .filter(kind -> steel != null || !(kind.equals(LOCK) || kind.equals(LOOSE)))
                .toList();
    }

    @Override
    public List<FindingKind> coreKinds() {
        return List.of();
    }

    @Override
    public List<Finding> findings() {
        return findings;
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

    @Override
    @Internal
    public List<Topic> topics() {
        return List.of(Topic.whole(
                this,
                DesignStep.PARTING,
                ShowsPull.words(pull()) + ", " + Wording.count(features.cores().size(), "side core"),
                !findings(LOCK).isEmpty() || !findings(LOOSE).isEmpty()));
    }

    private @Nullable CheckedSteel steel(
            UndercutSettings.Halves halves, UndercutSettings.@Nullable GivenHalves given, Progress progress) {
        CastingSurface casting = access.casting();
        if (given == null && halves == UndercutSettings.Halves.SKIP) {
            return null;
        }
        if (given == null && !casting.part().isWatertight()) {
            warnings.add("The die was not built, because the part's surface is not closed.");
            return null;
        }
        CheckedSteel checked = given == null
                ? CheckedSteel.built(
                        die.with(die.design()
                                        .withParting(
                                                new Pull.Along(pull()),
                                                die.design().loops()))
                                .steel(progress),
                        casting)
                : CheckedSteel.given(
                        GivenSteel.checked(
                                given.core(), given.cavity(), access, progress.stage("Checking the halves", 0, 1)),
                        casting,
                        pull());
        warnings.addAll(checked.warnings());
        return checked;
    }

    private List<Figure> sumUp() {
        List<Figure> all = new ArrayList<>(List.of(
                new Figure("undercutAreaMm2", "Undercut area", undercutArea(), AREA),
                new Figure("sideCoreCount", "Side cores", features.cores().size(), ""),
                new Figure(PullOptions.PULL.name(), "Pull", pull(), ""),
                new Figure("actualUndercutAreaMm2", "Actual undercut", actualUndercutArea(), AREA),
                new Figure("projectedAreaMm2", "Projected area", projectedArea(), AREA),
                new Figure(
                        "partingLineMm",
                        "Parting line",
                        parting.loops().stream()
                                .filter(PartingLoop::outer)
                                .mapToDouble(PartingLoop::length)
                                .sum(),
                        "mm"),
                new Figure(
                        "shutOffs",
                        "Shut-offs",
                        (int) parting.loops().stream()
                                .filter(loop -> loop.kind() == PartingLoop.Kind.SHUT_OFF)
                                .count(),
                        ""),
                new Figure(
                        "loops",
                        "Loops",
                        new Figure.Items(
                                parting.loops().stream().map(this::describe).toList()),
                        "")));
        if (steel != null) {
            all.add(new Figure("lockedAreaMm2", "Locked in the halves", steel.lockedArea(), AREA));
        }
        all.add(new Figure(
                "wallAreaMm2",
                "Walls along the pull",
                formed.stream()
                        .flatMapToDouble(tool -> tool.walls().stream()
                                .filter(DraftedWall::isAlongPull)
                                .mapToDouble(wall -> tool.skin().area(wall.facets())))
                        .sum(),
                AREA));
        all.addAll(FaceStatistics.figures(access));
        all.add(new Figure(
                "candidates",
                "Candidate",
                new Figure.Rows(candidates.stream().map(PullCandidate::row).toList()),
                ""));
        return List.copyOf(all);
    }

    private Map<String, Object> describe(PartingLoop loop) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("kind", Choices.name(loop.kind()));
        facts.put("lengthMm", loop.length());
        facts.put("stepMm", loop.step(pull()));
        facts.put(
                "pointsMm",
                loop.points().stream()
                        .map(point -> List.of(point.getX(), point.getY(), point.getZ()))
                        .toList());
        return facts;
    }

    private List<Layer> draw() {
        UndercutScenes scenes = new UndercutScenes(access, features, parting, formed);
        return Stream.<Layer>concat(
                        Stream.of(scenes.parting(), scenes.draft(), scenes.angle(), parting.network()),
                        Stream.ofNullable(steel).map(checked -> checked.scene().get()))
                .toList();
    }
}
