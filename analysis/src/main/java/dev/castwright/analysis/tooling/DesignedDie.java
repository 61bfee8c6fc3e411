package dev.castwright.analysis.tooling;

import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.casting.CastingSurface;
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
import dev.castwright.analysis.result.Working;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole first die, as figures, findings and scenes. docs/design.md gives the method and its limits. */
final class DesignedDie implements Result {
    /** As a share of the air that a die with no vents keeps. */
    private static final double MUCH_AIR = 0.5;

    private final WholeShot shot;
    private final Tooling tooling;
    private final @Nullable TrialShot flow;
    private final List<String> warnings;
    private final List<Finding> findings;
    private final List<Figure> figures;
    private final Lazy<List<Layer>> layers;

    DesignedDie(Die die, boolean flowing, Progress progress) {
        shot = die.shot(progress.between(0, flowing ? 0.6 : 1));
        DieSteel grown = shot.steel().grown(shot.growth());
        tooling = new Tooling(die, grown, progress.muted());
        List<String> doubts = new ArrayList<>(tooling.warnings());
        flow = flowing ? flowOf(die, shot, doubts, progress.between(0.6, 1)) : null;
        warnings = List.copyOf(doubts);
        findings = Stream.concat(new ShotFindings(shot).all().stream(), tooling.findings().stream())
                .sorted(Comparator.comparingInt(finding -> ShotFindings.KINDS.indexOf(finding.kind())))
                .toList();
        figures = sumUp(die.casting().volume());
        CastingSurface drawn = die.surface(progress.muted());
        layers = new Lazy<>(quiet -> Stream.<Layer>concat(
                        new ShotScenes(shot, flow, quiet).all(new DieScenes(grown, drawn, quiet)).stream(),
                        Stream.of(
                                shot.machine().lines.chart(),
                                new EjectorHalfPlan(shot).drawing(),
                                DieScenes.curves(grown)))
                .toList());
    }

    @Override
    public String title() {
        return "Design";
    }

    @Override
    public String explanation() {
        return "Shot shows all that is cast, with the vents and the ejector pins. Drag a gate, a runner, the biscuit, an overflow or a pin to move it, and the rest follows. "
                + "Die opens the steel. Fill shows the order in which the metal arrives. Before and After show the air that stays, without the overflows and vents and with them.";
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
        return ShotFindings.KINDS;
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

    /** The die stands without its flow, so a flow that fails is only a warning. */
    private static @Nullable TrialShot flowOf(Die die, WholeShot shot, List<String> doubts, Progress progress) {
        try {
            TrialShot flow = die.shotFlow(progress);
            if (flow.isShort()) {
                doubts.add(
                        "In the flow through the whole shot, the metal sets before all is full, so the air that is left is only rough.");
            }
            double left = flow.airIn(shot.plan().casting) / shot.bareFlow().airIn(shot.plan().casting);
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
                                "Air in the part, after",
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
