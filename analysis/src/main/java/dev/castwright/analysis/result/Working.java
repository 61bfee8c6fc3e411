package dev.castwright.analysis.result;

import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.text.Wording;

/**
 * One step of a calculation, as a student would write it out.
 *
 * @param formula in symbols
 * @param inputs the formula with its numbers in it
 */
@PublicApi
public record Working(String label, String formula, String inputs, double value, String unit) {
    /** The formula, its numbers and its result in one line. */
    public String line() {
        return formula + " = " + inputs + " = " + Wording.measure(Wording.number(value), unit);
    }

    /** The same, and then the result in the unit that is shown, if that is another. The formulas themselves hold in metric units. */
    public String line(Lengths lengths) {
        return lengths.unit(unit).equals(unit) ? line() : line() + " = " + lengths.measure(value, unit);
    }
}
