package dev.castwright.analysis.shot;

import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.machine.MachineFit;
import dev.castwright.analysis.machine.ShotFormulas;
import dev.castwright.analysis.result.Worksheet;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.text.Wording;
import java.util.Objects;

/** The formulas of a shot, each kept with its inputs. The gates' area is that of all cavities together. */
@PublicApi
public final class ShotSheet {

    private static final double CLAMP_MARGIN_WITH_SLIDES = 1.25;

    final ShotSettings settings;
    final Worksheet steps = new Worksheet();
    final ShotFormulas formulas;

    /** In grams, millimetres, cm³, milliseconds, metres a second, litres a second and mm². */
    final double mass;

    final double wall;
    final double volume;
    final double fillTime;
    final double gateSpeed;
    final double flow;
    final double gateArea;
    final double runnerArea;

    /** Of a casting with a volume in mm³ and a typical wall in millimetres. */
    public ShotSheet(double castingVolume, double typicalWall, ShotSettings settings) {
        this.settings = settings;
        formulas = new ShotFormulas(settings.alloy(), steps);
        wall = Objects.requireNonNullElse(settings.wall(), typicalWall);
        mass = steps.step(
                "Mass of a casting",
                "m = V \u00D7 density",
                "g",
                castingVolume / 1000 * get(AlloyValue.DENSITY) / 1000,
                "%s cm\u00B3 \u00D7 %s g/cm\u00B3",
                castingVolume / 1000,
                get(AlloyValue.DENSITY) / 1000);
        volume = steps.step(
                "Liquid through the gates",
                "Vl = cavities \u00D7 m \u00D7 (1 + overflow) / liquid density",
                "cm\u00B3",
                settings.cavities() * mass * (1 + settings.overflow() / 100) / (get(AlloyValue.LIQUID_DENSITY) / 1000),
                "%s \u00D7 %s g \u00D7 (1 + %s) / %s g/cm\u00B3",
                settings.cavities(),
                mass,
                settings.overflow() / 100,
                get(AlloyValue.LIQUID_DENSITY) / 1000);
        fillTime = settings.fillTime() == null ? formulas.fillTime(wall) : settings.fillTime();
        gateSpeed = Objects.requireNonNullElseGet(settings.gateSpeed(), formulas::gateSpeed);
        flow = steps.step("Flow", "Q = Vl / t", "l/s", volume / fillTime, "%s cm\u00B3 / %s ms", volume, fillTime);
        gateArea = formulas.gateArea(flow, gateSpeed);
        double ratio = get(AlloyValue.RUNNER_RATIO);
        runnerArea = steps.step(
                "Runner area",
                "Ar = " + Wording.number(ratio) + " \u00D7 A",
                "mm\u00B2",
                ratio * gateArea,
                "%s \u00D7 %s mm\u00B2",
                ratio,
                gateArea);
    }

    /** In mm². */
    public double gateArea() {
        return gateArea;
    }

    /** In kN, for one casting's projected area in mm². */
    double clamp(double projected, boolean slides) {
        double pressure = Objects.requireNonNullElseGet(settings.pressure(), formulas::pressure);
        double margin = slides ? CLAMP_MARGIN_WITH_SLIDES : MachineFit.CLAMP_MARGIN;
        return steps.step(
                slides ? "Clamp force, with side cores" : "Clamp force",
                "F = cavities \u00D7 projected area \u00D7 p \u00D7 margin",
                "kN",
                settings.cavities() * projected / 100 * pressure / 100 * margin,
                "%s \u00D7 %s cm\u00B2 \u00D7 %s bar \u00D7 %s",
                settings.cavities(),
                projected / 100,
                pressure,
                margin);
    }

    double get(AlloyValue value) {
        return settings.alloy().get(value);
    }
}
