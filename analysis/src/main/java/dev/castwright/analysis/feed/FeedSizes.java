package dev.castwright.analysis.feed;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.machine.BrokenRule;
import dev.castwright.analysis.machine.ShotFormulas;
import dev.castwright.analysis.result.Working;
import dev.castwright.analysis.result.Worksheet;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The sizes that a casting asks of its feed system, before that is laid out. Units are millimetres, milliseconds and metres a second. */
public final class FeedSizes {
    /** The wall for which the profile gives the overflows, and the least and the most that those are, in per cent of the casting. */
    private static final double USUAL_WALL = 2.5;

    private static final Range OVERFLOWS = Range.of(10, 50);

    /** A gate is so many times as wide as it is thick, so that it breaks off cleanly and spreads its metal. */
    private static final double LEAST_ASPECT = 10;

    /** An outgate's thickness, as a share of the gate's, and its limits. */
    private static final double OUTGATE_SHARE = 0.4;

    private static final Range OUTGATE = Range.of(0.6, 1.5);

    /** In air at 20 °C. No vent passes its air faster. */
    private static final double SPEED_OF_SOUND = 343;

    public final Alloy rules;
    public final double volume;
    public final double wall;
    public final double fillTime;
    public final double overflowVolume;
    public final double gateSpeed;
    public final double gateArea;
    public final double gateThickness;
    public final double thickestGate;
    public final double runnerArea;
    public final double outgateArea;
    public final double outgateThickness;
    public final double ventArea;
    public final Worksheet sheet = new Worksheet();

    /** For a casting's volume and its typical wall. */
    public FeedSizes(double volume, double wall, Alloy rules) {
        this.rules = rules;
        this.volume = volume;
        this.wall = wall;
        ShotFormulas formulas = new ShotFormulas(rules, sheet);
        fillTime = formulas.fillTime(wall);
        double share = rules.get(AlloyValue.OVERFLOW_SHARE);
        overflowVolume = 1000
                * sheet.step(
                        "Overflows",
                        "Vo = V \u00D7 share \u00D7 2.5 mm / wall, from 10 to 50% of V",
                        "cm\u00B3",
                        volume / 1000 * OVERFLOWS.clamp(share * USUAL_WALL / wall) / 100,
                        "%s cm\u00B3 \u00D7 %s%% \u00D7 2.5 / %s",
                        volume / 1000,
                        share,
                        wall);
        double flow = sheet.step(
                "Flow",
                "Q = (V + Vo) / t",
                "l/s",
                (volume + overflowVolume) / 1000 / fillTime,
                "(%s + %s) cm\u00B3 / %s ms",
                volume / 1000,
                overflowVolume / 1000,
                fillTime);
        gateSpeed = formulas.gateSpeed();
        gateArea = formulas.gateArea(flow, gateSpeed);
        Range limits = Range.of(rules.get(AlloyValue.MIN_GATE), rules.get(AlloyValue.MAX_GATE));
        thickestGate = limits.clamp(rules.get(AlloyValue.GATE_WALLS) * wall);
        gateThickness = sheet.step(
                "Gate thickness",
                "the less of share \u00D7 wall and (A / 10)^0.5, within its limits",
                "mm",
                limits.clamp(Math.rint(10 * Math.min(thickestGate, Math.sqrt(gateArea / LEAST_ASPECT))) / 10),
                "%s \u00D7 %s mm or (%s mm\u00B2 / 10)^0.5, from %s to %s",
                rules.get(AlloyValue.GATE_WALLS),
                wall,
                gateArea,
                limits.low(),
                limits.high());
        sheet.step(
                "Gate width",
                "A / thickness",
                "mm",
                gateArea / gateThickness,
                "%s mm\u00B2 / %s mm",
                gateArea,
                gateThickness);
        runnerArea = timesGate("Runner area", "Ar", AlloyValue.RUNNER_RATIO);
        sheet.step(
                "Runner depth",
                "(Ar / aspect)^0.5",
                "mm",
                RunnerSection.of(runnerArea, rules).depth(),
                "(%s mm\u00B2 / %s)^0.5",
                runnerArea,
                rules.get(AlloyValue.RUNNER_ASPECT));
        outgateArea = timesGate("Outgate area", "Ao", AlloyValue.OUTGATE_RATIO);
        outgateThickness = sheet.step(
                "Outgate thickness",
                "0.4 \u00D7 gate's, from 0.6 to 1.5 mm",
                "mm",
                OUTGATE.clamp(Math.rint(10 * OUTGATE_SHARE * gateThickness) / 10),
                "0.4 \u00D7 %s mm",
                gateThickness);
        ventArea = sheet.step(
                "Vent area",
                "Av = Q / air speed",
                "mm\u00B2",
                1000 * flow / rules.get(AlloyValue.VENT_SPEED),
                "%s l/s / %s m/s",
                flow,
                rules.get(AlloyValue.VENT_SPEED));
        sheet.step(
                "Vent width",
                "Av / depth",
                "mm",
                ventArea / rules.get(AlloyValue.VENT_DEPTH),
                "%s mm\u00B2 / %s mm",
                ventArea,
                rules.get(AlloyValue.VENT_DEPTH));
    }

    /** In mm³: all that passes the gates of a feed system. */
    public double filled(FeedSystem feed) {
        return volume + feed.overflowVolume();
    }

    /** That in the gates of a feed system, which fills the die in time. */
    public double speedIn(FeedSystem feed) {
        return filled(feed) / fillTime / feed.gateArea();
    }

    /** The steps from these sizes to a feed system as it is laid out. */
    public List<Working> working(FeedSystem feed) {
        Worksheet laid = new Worksheet();
        laid.step(
                "Speed in the gates as laid",
                "v = (V + Vo) / (t \u00D7 A)",
                "m/s",
                speedIn(feed),
                "(%s + %s) cm\u00B3 / (%s ms \u00D7 %s mm\u00B2)",
                volume / 1000,
                feed.overflowVolume() / 1000,
                fillTime,
                feed.gateArea());
        for (Ingate gate : feed.gates()) {
            String name = "Gate " + (feed.gates().indexOf(gate) + 1);
            if (gate.isFan()) {
                laid.step(
                        name + ", fan length",
                        "(gate - runner) / (2 tan half angle), at least the runner's width",
                        "mm",
                        gate.fanLength(),
                        "(%s - %s) mm / (2 tan %s\u00B0)",
                        gate.seat().width(),
                        gate.inlet().width(),
                        rules.get(AlloyValue.FAN_ANGLE) / 2);
            } else {
                laid.step(
                        name + ", lean of the jet",
                        "atan(gate / inlet)",
                        "\u00B0",
                        gate.spread(),
                        "atan(%s / %s)",
                        gate.seat().area(),
                        gate.inlet().area());
            }
        }
        return Stream.concat(sheet.steps().stream(), laid.steps().stream()).toList();
    }

    /** The rules on the speeds in its gates and its vents that a feed system breaks. */
    public List<BrokenRule> broken(FeedSystem feed) {
        return Stream.concat(ventRule(feed).stream(), gateRule(feed).stream()).toList();
    }

    private Optional<BrokenRule> ventRule(FeedSystem feed) {
        if (feed.vents().isEmpty()) {
            return Optional.of(new BrokenRule(
                    "No vent", "No vent finds a way out of the die, so its air stays in the shot.", null));
        }
        double laid = AirVent.totalArea(feed.vents());
        return rules.get(AlloyValue.VENT_SPEED) * ventArea / laid > SPEED_OF_SOUND
                ? Optional.of(new BrokenRule(
                        "Vents too small",
                        "They have " + Wording.number(laid) + " mm\u00B2 of the " + Wording.number(ventArea)
                                + " that the air needs, so they choke. Add a vacuum, or free more of the edge.",
                        feed.vents().get(0).start()))
                : Optional.empty();
    }

    private Optional<BrokenRule> gateRule(FeedSystem feed) {
        double speed = speedIn(feed);
        boolean fast = speed > rules.get(AlloyValue.MAX_GATE_SPEED);
        return fast || speed < rules.get(AlloyValue.MIN_GATE_SPEED)
                ? Optional.of(new BrokenRule(
                        fast ? "Gates too small" : "Gates too large",
                        "The metal passes them at " + Wording.number(speed) + " m/s, which "
                                + (fast ? "wears the die" : "is too slow to spray") + ". They should have "
                                + Wording.number(gateArea) + " mm\u00B2.",
                        feed.gates().get(0).seat().middle()))
                : Optional.empty();
    }

    private double timesGate(String label, String symbol, AlloyValue ratio) {
        return sheet.step(
                label,
                symbol + " = ratio \u00D7 A",
                "mm\u00B2",
                rules.get(ratio) * gateArea,
                "%s \u00D7 %s mm\u00B2",
                rules.get(ratio),
                gateArea);
    }
}
