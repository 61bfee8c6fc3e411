package dev.castwright.analysis.result;

import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A calculation that is written down as it is made. */
public final class Worksheet {
    private final List<Working> steps = new ArrayList<>();

    /** Notes a step, with its inputs in the places of the pattern's marks, and returns its value. */
    public double step(String label, String formula, String unit, double value, String pattern, double... inputs) {
        steps.add(new Working(
                label,
                formula,
                String.format(
                        Locale.ROOT,
                        pattern,
                        Arrays.stream(inputs)
                                .mapToObj(input -> Wording.number(input, 4))
                                .toArray()),
                value,
                unit));
        return value;
    }

    public List<Working> steps() {
        return List.copyOf(steps);
    }
}
