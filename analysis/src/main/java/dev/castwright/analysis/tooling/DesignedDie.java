package dev.castwright.analysis.tooling;

import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.die.CooledDie;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.WholeShot;
import dev.castwright.analysis.feed.FeedSizes;
import dev.castwright.analysis.flow.TrialShot;
import dev.castwright.analysis.machine.MachineFit;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.ResultSoFar;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Topic;
import dev.castwright.analysis.result.Working;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole first die, as figures, findings and scenes. docs/design.md gives the method and its limits. */
final class DesignedDie implements Result {
    /** As a share of the air that a die with no vents keeps. */
    private static final double MUCH_AIR = 0.5;

    private final WholeShot shot;
    private final Tooling tooling;
    private final @Nullable TrialShot flow;
    private final List<FindingKind> kinds;
    private final List<String> warnings;
    private final List<Finding> findings;
    private final List<Figure> figures;
    private final Lazy<List<Layer>> layers;
    private final List<Topic> topics;

    /** Whoever watches is shown the steel, the shot and the die's temperature as each arrives. A thorough one also has the whole flow and the pores. */
    DesignedDie(Die die, boolean thorough, Progress whole) {
        Progress progress = whole.between(0, thorough ? 0.65 : 1);
        CastingSurface drawn = die.surface(progress.muted());
        DieSteel plain = die.steel(progress.between(0, 0.2));
        show(die, () -> new DieScenes(plain, drawn, progress).casting(), progress);
        shot = die.shot(progress.between(0.2, 0.7));
        show(die, () -> new ShotScenes(shot, null, progress).pieces(), progress);
        CooledDie cooled = die.cooled(progress.between(0.7, 1));
        DieSteel grown = shot.steel().grown(shot.growth());
        tooling = new Tooling(die, grown, progress.muted());
        List<String> doubts = new ArrayList<>(tooling.warnings());
        if (!cooled.settled()) {
            doubts.add("The die's temperature had not settled after "
                    + cooled.heat().cycles() + " cycles, so it is only rough.");
        }
        if (thorough) {
            show(die, () -> new CoolingScenes(cooled, progress).face(), progress);
        }
        flow = thorough ? flowOf(die, shot, doubts, whole.between(0.65, 0.9)) : null;
        List<Finding> pores = thorough ? poresOf(die, cooled, doubts, whole.between(0.9, 1)) : List.of();
        kinds = ShotFindings.KINDS.stream()
                .filter(kind -> thorough || !kind.equals(ShrinkagePores.PORE))
                .toList();
        warnings = List.copyOf(doubts);
        CoolingFindings cooling = new CoolingFindings(cooled);
        findings = Stream.of(new ShotFindings(shot).all(cooled.broken()), cooling.all(), pores, tooling.findings())
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(finding -> kinds.indexOf(finding.kind())))
                .toList();
        figures = Stream.concat(sumUp(die.casting().volume()).stream(), cooling.figures().stream())
                .toList();
        DesignTopics shares = new DesignTopics(this, cooled);
        topics = Stream.of(
                        tooling.topics(),
                        List.of(shares.gates(), shares.ejection(), shares.cooling(), shares.machine()),
                        thorough ? List.of(fill(shares)) : List.<Topic>of())
                .flatMap(List::stream)
                .toList();
        layers = new Lazy<>(quiet -> Stream.<List<? extends Layer>>of(
                        new ShotScenes(shot, flow, quiet).all(new DieScenes(grown, drawn, quiet)),
                        new CoolingScenes(cooled, quiet).all(),
                        List.of(
                                shot.machine().lines.chart(),
                                new EjectorHalfPlan(shot).drawing(),
                                DieScenes.curves(grown)))
                .<Layer>flatMap(List::stream)
                .toList());
    }

    @Override
    public String title() {
        return "Design";
    }

    @Override
    public String explanation() {
        return "Shot shows all that is cast, with the vents and the ejector pins. Drag a gate, a runner, the biscuit, an overflow or a pin to move it, and the rest follows. "
                + "Die opens the steel. Fill shows the order in which the metal arrives. Before and After show the air that stays, without the overflows and vents and with them. "
                + "Cooling shows the lines, which can be dragged too. Face and Peak show the steel's temperature before the fill and at its highest.";
    }

    @Override
    public List<Figure> figures() {
        return figures;
    }

    @Override
    public List<Working> working() {
        return Stream.of(
                        shot.sizes().working(shot.feed()),
                        shot.ejection().working(shot.sizes().rules),
                        shot.machine().sheet.steps())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<FindingKind> kinds() {
        return kinds;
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
        return warnings;
    }

    @Override
    public List<Layer> layers(Progress progress) {
        return layers.get(progress);
    }

    @Override
    public List<Topic> topics() {
        return topics;
    }

    private Topic fill(DesignTopics shares) {
        if (flow == null || flow.isShort()) {
            return shares.fill(flow == null ? "The flow is unstable" : "Sets before it is full", true);
        }
        double left = airLeft(shot, flow);
        return shares.fill("Vents " + Math.round(100 * Math.max(0, 1 - left)) + "% of the air", left > MUCH_AIR);
    }

    /** As a share of what a die with no vents keeps. */
    private static double airLeft(WholeShot shot, TrialShot flow) {
        return flow.airIn(shot.plan().casting) / shot.bareFlow().airIn(shot.plan().casting);
    }

    private static void show(Die die, Supplier<Scene> scene, Progress progress) {
        progress.show(() -> new ResultSoFar(die.casting(), "Design", scene.get()));
    }

    private static List<Finding> poresOf(Die die, CooledDie cooled, List<String> doubts, Progress progress) {
        try {
            return ShrinkagePores.of(die, cooled, progress);
        } catch (InputException unfit) {
            doubts.add("The shrinkage pores are not known. " + Wording.sentence(String.valueOf(unfit.getMessage())));
            return List.of();
        }
    }

    /** The die stands without its flow, so a flow that fails is only a warning. */
    private static @Nullable TrialShot flowOf(Die die, WholeShot shot, List<String> doubts, Progress progress) {
        try {
            TrialShot flow = die.shotFlow(progress);
            if (flow.isShort()) {
                doubts.add(
                        "In the flow through the whole shot, the metal sets before all is full, so the air that is left is only rough.");
            }
            double left = airLeft(shot, flow);
            if (left > MUCH_AIR) {
                doubts.add("The metal covers the outgates early, and " + Math.round(100 * left)
                        + "% of the air stays in the part. Try a gate elsewhere, or draw the air out with a vacuum.");
            }
            return flow;
        } catch (InputException unstable) {
            doubts.add("The flow through the whole shot became unstable, so the air that is left is not known.");
            return null;
        }
    }

    /** For a part with a volume in mm³. */
    private List<Figure> sumUp(double part) {
        FeedSizes sizes = shot.sizes();
        MachineFit fit = shot.machine();
        List<Figure> all = new ArrayList<>(tooling.figures());
        all.addAll(
                1,
                List.of(
                        new Figure("machineName", "Machine", fit.machine.name(), ""),
                        new Figure("clampForceKn", "Clamp force", fit.clampForce, "kN"),
                        new Figure("plungerMm", "Plunger", fit.plunger, "mm"),
                        new Figure("sleeveFillPercent", "Sleeve fill", 100 * fit.sleeveFill, "%"),
                        new Figure("slowShotMps", "Slow shot", fit.slowShot, "m/s"),
                        new Figure("fastShotMps", "Fast shot", fit.fastShot, "m/s"),
                        new Figure("flowLps", "Flow", fit.lines.flow(), "l/s"),
                        new Figure("fillPressureBar", "Pressure to fill", fit.lines.pressure(), "bar"),
                        new Figure("fillTimeMs", "Fill time", sizes.fillTime, "ms"),
                        new Figure("gateSpeedMps", "Gate speed", sizes.speedIn(shot.feed()), "m/s"),
                        new Figure("filledVolumeMm3", "Through the gates", sizes.filled(shot.feed()), "mm\u00B3"),
                        new Figure("shotMassG", "Shot", shot.volume() * sizes.rules.get(AlloyValue.DENSITY) / 1e6, "g"),
                        new Figure("yieldPercent", "Yield", 100 * part / shot.volume(), "%"),
                        new Figure(
                                "airBeforeMm3",
                                "Air in the part, before",
                                shot.bareFlow().airIn(shot.plan().casting),
                                "mm\u00B3"),
                        new Figure(
                                "airAfterMm3",
                                // "None" beside the air would read as a shot that is free of it.
                                flow == null ? "Flow through the whole shot" : "Air in the part, after",
                                flow == null ? Double.NaN : flow.airIn(shot.plan().casting),
                                "mm\u00B3"),
                        new Figure("voxelMm", "The flow's cell", (flow == null ? shot.bareFlow() : flow).side(), "mm"),
                        new Figure(
                                "ejectionForceKn",
                                "Ejection force",
                                shot.ejection().grip().force() / 1000,
                                "kN"),
                        new Figure("shrinkagePercent", "Shrinkage", sizes.rules.get(AlloyValue.SHRINKAGE), "%"),
                        new Figure(
                                "insertMm",
                                "Insert",
                                shot.growth().applyVector(shot.insert().box().getDiagonal()),
                                "mm"),
                        new Figure("machine", "", fit.machine.byKey(), "")));
        return List.copyOf(all);
    }
}
