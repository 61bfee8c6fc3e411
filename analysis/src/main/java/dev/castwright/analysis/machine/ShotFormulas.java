package dev.castwright.analysis.machine;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.result.Worksheet;
import dev.castwright.geometry.InputException;

/** The formulas that the first estimate of a shot and its full design share. Each notes its step on the sheet. */
public record ShotFormulas(Alloy alloy, Worksheet sheet) {
    /** In milliseconds, for a wall in millimetres. */
    public double fillTime(double wall) {
        double metal = alloy.get(AlloyValue.METAL_TEMPERATURE);
        double flowing = alloy.get(AlloyValue.FLOW_TEMPERATURE);
        double die = alloy.get(AlloyValue.DIE_TEMPERATURE);
        if (!(die < flowing && flowing <= metal)) {
            throw new InputException("In " + alloy.name()
                    + ", dieTemperature, flowTemperature and metalTemperature must rise in that order");
        }
        double constant = alloy.get(AlloyValue.FILL_CONSTANT);
        double solids = alloy.get(AlloyValue.SOLIDS_PERCENT);
        double factor = alloy.get(AlloyValue.SOLIDS_FACTOR);
        return sheet.step(
                "Fill time",
                "t = K \u00D7 wall \u00D7 (Ti - Tf + S \u00D7 Z) / (Tf - Td)",
                "ms",
                1000 * constant * wall * (metal - flowing + solids * factor) / (flowing - die),
                "%s s/mm \u00D7 %s mm \u00D7 (%s - %s + %s \u00D7 %s) / (%s - %s)",
                constant,
                wall,
                metal,
                flowing,
                solids,
                factor,
                flowing,
                die);
    }

    /** In metres a second. */
    public double gateSpeed() {
        return middle("Gate speed", "v", AlloyValue.MIN_GATE_SPEED, AlloyValue.MAX_GATE_SPEED);
    }

    /** In bar, on the metal at the end of the shot. */
    public double pressure() {
        return middle("Pressure on the metal", "p", AlloyValue.MIN_PRESSURE, AlloyValue.MAX_PRESSURE);
    }

    /** In mm², for a flow in litres a second. */
    public double gateArea(double flow, double speed) {
        return sheet.step("Gate area", "A = Q / v", "mm\u00B2", 1000 * flow / speed, "%s l/s / %s m/s", flow, speed);
    }

    /** The die's line, for a flow in litres a second through gates of an area in mm², against a machine's most pressure and flow, which may be NaN. */
    public PressureFlow lines(double flow, double area, double mostPressure, double mostFlow) {
        double density = alloy.get(AlloyValue.LIQUID_DENSITY);
        double discharge = alloy.get(AlloyValue.DISCHARGE);
        PressureFlow lines = new PressureFlow(
                flow,
                sheet.step(
                        "Pressure to fill in time",
                        "P = liquid density / 2 \u00D7 (Q / (Cd \u00D7 A))\u00B2",
                        "bar",
                        density / 2 * Math.pow(1000 * flow / (discharge * area), 2) / 1e5,
                        "%s kg/m\u00B3 / 2 \u00D7 (%s l/s / (%s \u00D7 %s mm\u00B2))\u00B2",
                        density,
                        flow,
                        discharge,
                        area),
                mostPressure,
                mostFlow);
        if (lines.hasMachine()) {
            sheet.step(
                    "Most flow from the machine",
                    "Qm = (P / (Q\u00B2 \u00D7 Pmax) + 1 / Qmax\u00B2)^-0.5",
                    "l/s",
                    lines.greatestFlow(),
                    "(%s bar / ((%s l/s)\u00B2 \u00D7 %s bar) + 1 / (%s l/s)\u00B2)^-0.5",
                    lines.pressure(),
                    flow,
                    mostPressure,
                    mostFlow);
        }
        return lines;
    }

    private double middle(String label, String symbol, AlloyValue least, AlloyValue most) {
        return sheet.step(
                label,
                symbol + " = (least + most) / 2",
                least.unit(),
                (alloy.get(least) + alloy.get(most)) / 2,
                "(%s + %s) / 2",
                alloy.get(least),
                alloy.get(most));
    }
}
