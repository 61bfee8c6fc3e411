package dev.castwright.analysis.tooling;

import dev.castwright.analysis.die.CooledDie;
import dev.castwright.analysis.die.WholeShot;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.machine.BrokenRule;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.analysis.result.Working;
import dev.castwright.geometry.text.Wording;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A designed die, shared out among the steps of the work. */
final class DesignTopics {
    private final Result design;
    private final WholeShot shot;
    private final CooledDie cooled;
    private final Map<DesignStep, List<BrokenRule>> broken;

    DesignTopics(Result design, CooledDie cooled) {
        this.design = design;
        this.cooled = cooled;
        shot = cooled.shot();
        broken = new EnumMap<>(shot.brokenByStep());
        broken.put(DesignStep.COOLING, cooled.broken());
    }

    Topic gates() {
        FeedSystem feed = shot.feed();
        return topic(
                DesignStep.GATES,
                Wording.count(feed.gates().size(), "gate") + ", "
                        + Wording.count(feed.overflows().size(), "overflow"),
                List.of(
                        "gateSpeedMps",
                        "yieldPercent",
                        "verdict",
                        "fillTimeMs",
                        "filledVolumeMm3",
                        "shotMassG",
                        "shrinkagePercent",
                        "insertMm"),
                List.of(ToolingFindings.FAULT, ToolingFindings.KNIFE_EDGE),
                List.of(
                        ShotFindings.GATE,
                        ShotFindings.RUNNER,
                        ShotFindings.BISCUIT,
                        ShotFindings.OVERFLOW,
                        ShotFindings.VENT),
                shot.sizes().working(feed),
                "shot",
                "die");
    }

    /** The summary and the trouble are those of the flow through the whole shot. */
    Topic fill(String summary, boolean troubled) {
        return new Topic(
                DesignStep.FILL,
                summary,
                troubled,
                figures(List.of("airBeforeMm3", "airAfterMm3", "fillTimeMs", "voxelMm")),
                findings(List.of(ShrinkagePores.PORE, ShotFindings.OVERFLOW, ShotFindings.VENT)),
                List.of(),
                List.of("fill", "before", "after", "shot"),
                false,
                null);
    }

    Topic ejection() {
        return topic(
                        DesignStep.EJECTION,
                        Wording.count(shot.ejection().pins().size(), "pin") + ", "
                                + Wording.number(shot.ejection().grip().force() / 1000, 2) + " kN",
                        List.of("ejectionForceKn", "ejectionStrokeMm", "openingStrokeMm"),
                        List.of(),
                        List.of(ShotFindings.PIN),
                        shot.ejection().working(shot.sizes().rules),
                        "shot",
                        "die")
                .seenFrom(shot.placement().applyDirection(Vector3D.Unit.PLUS_Z));
    }

    Topic cooling() {
        return topic(
                DesignStep.COOLING,
                Wording.count(cooled.heat().lines().size(), "line") + ", cycle "
                        + Wording.number(cooled.heat().cycle().period, 2) + " s",
                new CoolingFindings(cooled).figures().stream().map(Figure::key).toList(),
                List.of(CoolingFindings.HOT, CoolingFindings.COLD),
                List.of(CoolingFindings.LINE),
                List.of(),
                CoolingScenes.LINES,
                CoolingScenes.FACE,
                "peak");
    }

    Topic machine() {
        return topic(
                DesignStep.MACHINE,
                shot.machine().machine.name(),
                List.of(
                        "clampForceKn",
                        "plungerMm",
                        "machineName",
                        "sleeveFillPercent",
                        "slowShotMps",
                        "fastShotMps",
                        "flowLps",
                        "fillPressureBar",
                        "shotMassG"),
                List.of(),
                List.of(),
                shot.machine().sheet.steps(),
                "shot",
                "die");
    }

    /** Its faults and its broken rules come before its pieces, and the first of them is its summary. */
    private Topic topic(
            DesignStep step,
            String summary,
            List<String> keys,
            List<FindingKind> faults,
            List<FindingKind> pieces,
            List<Working> working,
            String... scenes) {
        List<String> words = broken.getOrDefault(step, List.of()).stream()
                .map(BrokenRule::words)
                .toList();
        List<Finding> troubles = Stream.concat(
                        design.findings(ShotFindings.BROKEN).stream().filter(rule -> words.contains(rule.remark())),
                        findings(faults).stream())
                .toList();
        return new Topic(
                step,
                troubles.isEmpty() ? summary : troubles.get(0).title() + ". " + summary,
                !troubles.isEmpty(),
                figures(keys),
                Stream.concat(troubles.stream(), findings(pieces).stream()).toList(),
                working,
                List.of(scenes),
                step == DesignStep.MACHINE,
                null);
    }

    private List<Figure> figures(List<String> keys) {
        return keys.stream()
                .flatMap(key ->
                        design.figures().stream().filter(figure -> figure.key().equals(key)))
                .toList();
    }

    private List<Finding> findings(List<FindingKind> kinds) {
        return kinds.stream().flatMap(kind -> design.findings(kind).stream()).toList();
    }
}
