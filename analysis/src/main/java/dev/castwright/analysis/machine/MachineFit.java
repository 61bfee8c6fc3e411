package dev.castwright.analysis.machine;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.design.DieCastingMachine;
import dev.castwright.analysis.result.Worksheet;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** A die on one machine with one plunger: its settings, and the rules that it breaks there. */
public final class MachineFit {
    public static final double CLAMP_MARGIN = 1.1;

    /** In degrees Celsius: a hotter melt eats a gooseneck. */
    private static final double HOTTEST_IN_GOOSENECK = 500;

    /** In millimetres: the steps in which plungers come, and the holder's wall round an insert. */
    private static final double PLUNGER_STEP = 5;

    private static final double HOLDER = 60;

    /** The sleeve's fill may stray by this share of the sleeve. */
    private static final double FILL_TOLERANCE = 0.1;

    public final DieCastingMachine machine;

    /** In millimetres, kilonewtons and metres a second. The share of the sleeve and the slow shot are NaN on a hot chamber. */
    public final double plunger;

    public final double clampForce;
    public final double sleeveFill;
    public final double slowShot;
    public final double fastShot;
    public final PressureFlow lines;
    public final Worksheet sheet = new Worksheet();

    private final List<BrokenRule> broken = new ArrayList<>();

    /** How many of those keep it from running at all. */
    private final int fatalFaults;

    private MachineFit(DieCastingMachine machine, double plunger, ShotLoad load, Alloy alloy) {
        this.machine = machine;
        this.plunger = plunger;
        ShotFormulas formulas = new ShotFormulas(alloy, sheet);
        double pressure = formulas.pressure();
        double plungerArea = Math.PI * plunger * plunger / 4;
        clampForce = sheet.step(
                "Clamp force",
                "F = (shot's area + slides' area \u00D7 tan lock) \u00D7 p \u00D7 margin",
                "kN",
                (load.projectedArea() + load.slideArea()) * pressure / 1e4 * CLAMP_MARGIN,
                "(%s + %s) cm\u00B2 \u00D7 %s bar \u00D7 %s",
                load.projectedArea() / 100,
                load.slideArea() / 100,
                pressure,
                CLAMP_MARGIN);
        double width = sheet.step(
                "Width of the die",
                "insert + 2 \u00D7 holder",
                "mm",
                load.width() + 2 * HOLDER,
                "%s + 2 \u00D7 %s mm",
                load.width(),
                HOLDER);
        double force = sheet.step(
                "Shot force",
                "Fs = p \u00D7 plunger's area",
                "kN",
                pressure * plungerArea / 1e4,
                "%s bar \u00D7 %s cm\u00B2",
                pressure,
                plungerArea / 100);
        double shot = load.volume() + (machine.hot() ? 0 : plungerArea * alloy.get(AlloyValue.BISCUIT));
        double used = sheet.step(
                        machine.hot() ? "Stroke used" : "Sleeve fill",
                        "f = shot / (plunger's area \u00D7 stroke)",
                        "%",
                        100 * shot / (plungerArea * machine.stroke()),
                        "%s cm\u00B3 / (%s cm\u00B2 \u00D7 %s mm)",
                        shot / 1000,
                        plungerArea / 100,
                        machine.stroke())
                / 100;
        sleeveFill = machine.hot() ? Double.NaN : used;
        slowShot = machine.hot()
                ? Double.NaN
                : sheet.step(
                        "Slow shot",
                        "vs = Garber's wave(bore, f)",
                        "m/s",
                        SlowShot.critical(plunger, used),
                        "wave(%s mm, %s)",
                        plunger,
                        used);
        fastShot = sheet.step(
                "Fast shot",
                "vf = Q / plunger's area",
                "m/s",
                1000 * load.flow() / plungerArea,
                "%s l/s / %s cm\u00B2",
                load.flow(),
                plungerArea / 100);
        lines = formulas.lines(
                load.flow(),
                load.gateArea(),
                1e4 * machine.shotForce() / plungerArea,
                machine.dryShot() * plungerArea / 1000);
        double wanted = alloy.get(AlloyValue.SLEEVE_FILL) / 100;
        requireAtMost("Clamp too weak", "a clamp force of", clampForce, machine.clamp(), "kN");
        requireAtMost("Die too wide", "between its tie bars a room of", width, machine.tieBars(), "mm");
        requireAtMost("Shot too weak", "a shot force of", force, machine.shotForce(), "kN");
        requireAtMost("Fill too slow", "a flow of", load.flow(), lines.greatestFlow(), "l/s");
        requireAtMost(
                "Shot too large",
                "a shot of",
                shot / 1000,
                (machine.hot() ? 1 : wanted + FILL_TOLERANCE) * plungerArea * machine.stroke() / 1000,
                "cm\u00B3");
        if (machine.hot() && !isForHotChamber(alloy)) {
            broken.add(new BrokenRule("Wrong chamber", alloy.name() + " is too hot for a hot-chamber machine.", null));
        }
        fatalFaults = broken.size();
        if (Math.rint(100 * sleeveFill) < Math.rint(100 * (wanted - FILL_TOLERANCE))) {
            broken.add(new BrokenRule(
                    "Sleeve too empty",
                    "The shot fills " + Math.round(100 * sleeveFill)
                            + "% of the sleeve, so its air may be folded in. Use a sleeve "
                            + Math.round(shot / plungerArea / wanted) + " mm long, or cast "
                            + (long) Math.ceil(wanted / sleeveFill)
                            + " at once.",
                    null));
        }
    }

    /** The smallest of some machines that can run a die, or else the one that comes nearest, with the plunger that fills its sleeve best. */
    public static MachineFit best(List<DieCastingMachine> machines, ShotLoad load, Alloy alloy) {
        double wanted = alloy.get(AlloyValue.SLEEVE_FILL) / 100;
        return machines.stream()
                .flatMap(machine -> DoubleStream.iterate(
                                machine.leastPlunger(),
                                plunger -> plunger <= machine.mostPlunger(),
                                plunger -> plunger + PLUNGER_STEP)
                        .mapToObj(plunger -> new MachineFit(machine, plunger, load, alloy)))
                .min(Comparator.<MachineFit, Boolean>comparing(fit -> fit.machine.hot() && !isForHotChamber(alloy))
                        .thenComparingInt(fit -> fit.fatalFaults)
                        .thenComparing(fit -> fit.machine.hot() != isForHotChamber(alloy))
                        .thenComparingDouble(fit -> (fit.fatalFaults > 0 ? -1 : 1) * fit.machine.clamp())
                        .thenComparingDouble(
                                fit -> fit.machine.hot() ? fit.plunger : Math.abs(fit.sleeveFill - wanted)))
                .orElseThrow();
    }

    /** The same machine and plunger under another load. */
    public MachineFit under(ShotLoad load, Alloy alloy) {
        return new MachineFit(machine, plunger, load, alloy);
    }

    public List<BrokenRule> broken() {
        return List.copyOf(broken);
    }

    private static boolean isForHotChamber(Alloy alloy) {
        return alloy.get(AlloyValue.METAL_TEMPERATURE) < HOTTEST_IN_GOOSENECK;
    }

    private void requireAtMost(String title, String what, double needed, double offered, String unit) {
        if (needed > offered) {
            broken.add(new BrokenRule(
                    title,
                    "The die needs " + what + " " + Wording.number(needed) + " " + unit + ", and " + machine.name()
                            + " gives " + Wording.number(offered) + ".",
                    null));
        }
    }
}
