package dev.castwright.analysis.undercut;

import dev.castwright.analysis.casting.Casting;
import dev.castwright.analysis.casting.Skin;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.undercut.access.Directions;
import dev.castwright.analysis.undercut.feature.Features;
import dev.castwright.analysis.undercut.parting.Parting;
import dev.castwright.analysis.undercut.parting.PartingLoop;
import dev.castwright.geometry.Choices;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lazy;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Quick;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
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
public final class Undercuts implements Result {
    private static final String AREA = "mm\u00B2";

    public static final FindingKind FEATURE =
            new FindingKind("undercut", "Undercut", "features", "areaMm2", AREA, true, Formed.Role.SIDE_CORE.colour);
    public static final FindingKind SIDE_CORE =
            new FindingKind("slide", "Side core", "sideCores", "travelMm", "mm", true, 0xB35C00);
    public static final FindingKind UNRELEASABLE = new FindingKind(
            "unreleasable", "Unreleasable", "unreleasable", "areaMm2", AREA, true, Formed.Role.UNRELEASABLE.colour);
    public static final FindingKind TRAPPED = new FindingKind(
            "trapped",
            Formed.Role.TRAPPED.title,
            "partingUndercuts",
            "areaMm2",
            AREA,
            true,
            Formed.Role.TRAPPED.colour);
    public static final FindingKind LOCK =
            new FindingKind("lock", "Locked half", "locks", "areaMm2", AREA, true, 0xE0457B);
    public static final FindingKind LOOSE =
            new FindingKind("loose", "Loose steel", "looseSteel", "volumeMm3", "mm\u00B3", true, 0x6E7681);
    public static final FindingKind TRACE = new FindingKind(
            "trace", Formed.Role.TRACE.title, "traces", "areaMm2", AREA, true, Formed.Role.TRACE.colour);
    public static final FindingKind DRAFT =
            new FindingKind("draft", "Too little draft", "draft", "draftDegrees", "\u00B0", false, 0xD55E00, "draft");

    private final double volume;
    private final Trial trial;
    private final List<List<Figure>> candidates;
    private final Parting parting;
    private final List<Formed> formed;
    private final @Nullable CheckedDie die;
    private final List<Finding> findings;
    private final List<Figure> figures;
    private final List<String> warnings = new ArrayList<>();
    private final Lazy<List<Layer>> layers = new Lazy<>(progress -> draw());

    private Undercuts(Part part, UndercutSettings settings, Progress progress) {
        Casting casting = Casting.of(part, progress.between(0, 0.15));
        volume = casting.part().volume();
        List<Vector3D> releases = Directions.distinct(settings.releases().stream());
        Vector3D pull = settings.pull();
        List<Trial> ranked = pull == null
                ? PullSearch.of(
                        casting, releases, settings.bestOnly(), progress.stage("Searching for the pull", 0.15, 0.7))
                : List.of(
                        Trial.of(casting, Quick.tidy(pull), releases, progress.stage("Finding undercuts", 0.15, 0.7)));
        trial = ranked.get(0);
        candidates = pull == null ? ranked.stream().map(Trial::row).toList() : List.of();
        parting = Parting.of(trial.access(), settings.loops(), progress.stage("Parting the die", 0.7, 0.75));
        formed = Formed.of(trial, parting, settings.alloy());
        die = die(settings, progress.stage("Building the die", 0.75, 1));
        findings = UndercutFindings.of(trial, formed, die);
        figures = sumUp();
        if (trial.features().unexamined() > 0) {
            warnings.add("Only the " + Features.MOST_EXAMINED + " largest undercuts were examined. The other "
                    + trial.features().unexamined() + " are listed as unreleasable.");
        }
    }

    /** Throws {@link InputException} if a parting loop or a half does not fit the part. */
    public static Undercuts of(Part part, UndercutSettings settings, Progress progress) {
        return new Undercuts(part, settings, progress);
    }

    /** The unit direction in which the core half opens. */
    public Vector3D pull() {
        return trial.access().pull();
    }

    /** In mm³: the casting's volume, in which solids that overlap count once. */
    public double volume() {
        return volume;
    }

    /** In mm²: the casting's shadow along the pull. */
    public double projectedArea() {
        return trial.access().projectedArea();
    }

    /** The loops from which the parting surface leaves. They run anticlockwise about the pull. */
    public List<List<Segment>> partingLine() {
        return parting.loops().stream()
                .filter(PartingLoop::outer)
                .map(PartingLoop::segments)
                .toList();
    }

    /** All the lines at which the halves meet, and through which air can leave. */
    public List<Segment> ventingLine() {
        return parting.loops().stream()
                .flatMap(loop -> loop.segments().stream())
                .toList();
    }

    /** What the side cores form. */
    public List<TriangleMesh> sideCoreSurfaces() {
        return trial.features().cores().stream()
                .flatMap(core -> core.skins().stream())
                .map(Skin::mesh)
                .toList();
    }

    /** The area in mm² that neither half can reach, wherever they part. */
    public double undercutArea() {
        return trial.access().undercutArea();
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
                + "which walls lean enough to slide out. Die shows the steel itself, and how it comes apart.";
    }

    @Override
    public List<Figure> figures() {
        return figures;
    }

    @Override
    public List<FindingKind> kinds() {
        return Stream.of(FEATURE, SIDE_CORE, UNRELEASABLE, TRAPPED, LOCK, LOOSE, TRACE, DRAFT)
                .filter(kind -> die != null || !(kind.equals(LOCK) || kind.equals(LOOSE)))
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
    public List<Layer> layers(Progress progress) {
        return layers.get(progress);
    }

    private @Nullable CheckedDie die(UndercutSettings settings, Progress progress) {
        if (settings.given() == null && settings.halves() == UndercutSettings.Halves.SKIP) {
            return null;
        }
        if (settings.given() == null
                && (!trial.access().casting().part().isWatertight()
                        || parting.loops().isEmpty())) {
            warnings.add("The die was not built, because the part's surface is not closed.");
            return null;
        }
        CheckedDie checked = settings.given() == null
                ? CheckedDie.built(trial, parting, progress)
                : CheckedDie.given(settings.given(), trial.access(), progress);
        warnings.addAll(checked.warnings());
        return checked;
    }

    private List<Figure> sumUp() {
        List<Figure> all = new ArrayList<>(List.of(
                new Figure("undercutAreaMm2", "Undercut area", undercutArea(), AREA),
                new Figure(
                        "sideCoreCount", "Side cores", trial.features().cores().size(), ""),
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
        if (die != null) {
            all.add(new Figure(
                    "lockedAreaMm2",
                    "Locked in the halves",
                    die.locks().stream()
                            .mapToDouble(lock -> lock.patch().area())
                            .sum(),
                    AREA));
        }
        all.addAll(FaceTally.figures(trial.access()));
        all.add(new Figure(PullOptions.CANDIDATES, "Candidate", new Figure.Rows(candidates), ""));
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
        UndercutScenes scenes = new UndercutScenes(trial, parting, formed);
        return Stream.<Layer>concat(
                        Stream.of(scenes.parting(), scenes.draft(), parting.network()),
                        Stream.ofNullable(die).map(scenes::die))
                .toList();
    }
}
