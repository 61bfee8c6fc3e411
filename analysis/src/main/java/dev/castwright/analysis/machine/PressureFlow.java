package dev.castwright.analysis.machine;

import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Scale;
import java.util.ArrayList;
import java.util.List;

/**
 * The PQ² diagram of a die and a machine. Flows are litres a second, and pressures bar.
 *
 * @param flow that which fills the die in time
 * @param pressure that which drives this flow through the gates
 * @param mostPressure the machine's with no flow, or NaN if there is no machine
 * @param mostFlow the machine's with no metal
 */
public record PressureFlow(double flow, double pressure, double mostPressure, double mostFlow) {
    /** Where the machine's line, P = Pmax (1 - (Q / Qmax)²), meets the die's; or NaN. */
    public double greatestFlow() {
        return 1 / Math.sqrt(dieLine(1) / mostPressure + 1 / (mostFlow * mostFlow));
    }

    public Chart chart() {
        double widest = 1.1 * Math.max(1.2 * flow, hasMachine() ? mostFlow : 0);
        double highest = 1.1 * Math.max(1.5 * pressure, hasMachine() ? mostPressure : 0);
        double last = Math.min(widest, Math.sqrt(highest / dieLine(1)));
        List<Chart.Series> curves = new ArrayList<>(List.of(
                new Chart.Series("Die", 0x0072B2, List.of(new Chart.Point(0, 0), new Chart.Point(last, dieLine(last)))),
                new Chart.Series("Needed", 0xD55E00, List.of(new Chart.Point(flow, pressure)))));
        if (hasMachine()) {
            curves.add(new Chart.Series(
                    "Machine", 0x009E73, List.of(new Chart.Point(0, mostPressure), new Chart.Point(mostFlow, 0))));
            curves.add(new Chart.Series(
                    "Most", 0x8A929E, List.of(new Chart.Point(greatestFlow(), dieLine(greatestFlow())))));
        }
        return new Chart(new Scale("Flow", "l/s", 0, widest), new Scale("Pressure", "bar", 0, highest), true, curves);
    }

    boolean hasMachine() {
        return !Double.isNaN(mostPressure);
    }

    private double dieLine(double litres) {
        return pressure * Math.pow(litres / flow, 2);
    }
}
