package dev.castwright.analysis.tooling;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.ShowsPull;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.analysis.steel.CastSolid;
import dev.castwright.analysis.steel.DiePiece;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.analysis.steel.Opening;
import dev.castwright.analysis.steel.PartingLine;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A complete die, as figures, findings and scenes. docs/die.md gives the method and its limits. */
final class Tooling implements Result {
    /** In per cent of the part. */
    private static final double MUCH_SOLID = 10;

    /** In millimetres: a parting with less of a step is called flat. */
    private static final double LEAST_STEP = 0.01;

    private final DieSteel steel;
    private final double solidPercent;
    private final Vector3D pull;
    private final List<Finding> findings;
    private final List<Figure> figures;
    private final Lazy<List<Layer>> layers;

    Tooling(Die die, DieSteel steel, Progress progress) {
        this.steel = steel;
        pull = die.asCast(progress.muted()).pull(progress.muted());
        CastingSurface drawn = die.surface(progress.muted());
        findings = ToolingFindings.of(steel, drawn.tree(), pull, die.design().alloy());
        solidPercent = 100
                * steel.castSolid().stream().mapToDouble(CastSolid::volume).sum()
                / drawn.part().volume();
        figures = sumUp();
        layers = new Lazy<>(quiet -> new DieScenes(steel, drawn, quiet).all());
    }

    @Override
    public String title() {
        return "Die";
    }

    @Override
    public String explanation() {
        return "Die shows the steel. Drag the slider or press Play to open it: the slides withdraw, the halves part, and the casting is ejected. "
                + "Casting shows the part as it leaves the die, in the colour of the piece that forms each face, with the parting line. What is cast solid is machined afterwards.";
    }

    @Override
    public List<Figure> figures() {
        return figures;
    }

    @Override
    public List<FindingKind> kinds() {
        return ToolingFindings.KINDS;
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
        return Stream.concat(
                        steel.faults().stream().map(fault -> "This die does not open. " + fault.words()),
                        Stream.concat(
                                steel.warnings().stream(),
                                Stream.of(solidPercent)
                                        .filter(share -> share > MUCH_SOLID)
                                        .map(
                                                share -> "Casting its undercuts solid adds " + Wording.number(share, 2)
                                                        + "% to the part. As drawn, it is a poor die casting along this pull.")))
                .toList();
    }

    @Override
    public List<Layer> layers(Progress progress) {
        return layers.get(progress);
    }

    @Override
    public List<Topic> topics() {
        double step = steel.parting().get(0).step();
        return List.of(
                Topic.whole(
                        this,
                        DesignStep.PARTING,
                        ShowsPull.words(pull)
                                + (step < LEAST_STEP ? ", flat parting" : ", step " + Wording.number(step, 2) + " mm"),
                        false),
                Topic.whole(
                        this,
                        DesignStep.SLIDES,
                        verdict(),
                        !steel.faults().isEmpty() || !steel.knifeEdges().isEmpty() || solidPercent > MUCH_SOLID));
    }

    private String verdict() {
        if (!steel.faults().isEmpty()) {
            return "Does not open. " + steel.faults().get(0).words();
        }
        String extras = Stream.of(
                        steel.slides().isEmpty()
                                ? ""
                                : Wording.count(steel.slides().size(), "slide"),
                        steel.lifters().isEmpty()
                                ? ""
                                : Wording.count(steel.lifters().size(), "lifter"),
                        steel.castSolid().isEmpty()
                                ? ""
                                : Wording.count(steel.castSolid().size(), "place") + " cast solid")
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
        return (extras.isEmpty() ? "Opens with two halves alone" : "Opens: " + extras)
                + (steel.knifeEdges().isEmpty()
                        ? ""
                        : ", but has " + Wording.count(steel.knifeEdges().size(), "knife edge"));
    }

    private List<Figure> sumUp() {
        PartingLine outer = steel.parting().get(0);

        return List.of(
                new Figure("verdict", "Die", verdict(), ""),
                new Figure(PullOptions.PULL.name(), "Pull", pull, ""),
                new Figure("partingStepMm", "Step in the parting", outer.step(), "mm"),
                new Figure("partingLineMm", "Parting line", outer.length(), "mm"),
                new Figure("castSolidPercent", "Cast solid", solidPercent, "%"),
                new Figure("openingStrokeMm", "Opening stroke", steel.opening().stroke(), "mm"),
                new Figure(
                        "ejectionStrokeMm", "Ejection stroke", steel.opening().ejection(), "mm"),
                new Figure(
                        "pieces",
                        "Pieces",
                        new Figure.Items(
                                steel.pieces().stream().map(Tooling::describe).toList()),
                        ""),
                new Figure(
                        "opening",
                        "Steps to open",
                        new Figure.Items(steel.opening().steps().stream()
                                .map(Tooling::describe)
                                .toList()),
                        ""));
    }

    private static Map<String, Object> describe(DiePiece piece) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("name", piece.name());
        facts.put("kind", Choices.name(piece.kind()));
        facts.put("volumeMm3", piece.mesh().volume());
        return facts;
    }

    private static Map<String, Object> describe(Opening.Step step) {
        Map<String, Object> moves = new LinkedHashMap<>();
        step.moves()
                .forEach((name, move) ->
                        moves.put(name, List.of(move.getX() + 0.0, move.getY() + 0.0, move.getZ() + 0.0)));
        return new TreeMap<>(Map.of("title", step.title(), "moves", moves));
    }
}
