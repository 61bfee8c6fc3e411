package dev.castwright.analysis.design;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.curve.Range;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * What the designer has decided of the cooling. What is null or empty is proposed.
 *
 * @param lines the corners of each line's axis, in the frame of the steel. They stand for all the lines
 * @param diameter of all lines, in millimetres
 * @param temperature the coolant's, in degrees Celsius
 */
public record CoolingChoices(
        List<List<Vector3D>> lines,
        @Nullable Double diameter,
        @Nullable Coolant coolant,
        @Nullable Double temperature) {
    public static final CoolingChoices NONE = new CoolingChoices(List.of(), null, null, null);
    public static final int MOST_LINES = 60;

    private static final Range DIAMETERS = Range.of(3, 40);
    private static final Range TEMPERATURES = Range.of(5, 350);

    /** Throws {@link InputException} for a line with no length, too many lines, and a value that no cooling has. */
    public CoolingChoices {
        lines = lines.stream().filter(line -> !line.isEmpty()).map(List::copyOf).toList();
        if (lines.size() > MOST_LINES
                || lines.stream()
                        .anyMatch(line -> line.size() < 2
                                || IntStream.range(1, line.size())
                                        .anyMatch(at -> line.get(at).distance(line.get(at - 1)) == 0))) {
            throw new InputException(
                    "A die has up to " + MOST_LINES + " cooling lines, each through two or more different points");
        }
        if ((diameter != null && !DIAMETERS.holds(diameter))
                || (temperature != null && !TEMPERATURES.holds(temperature))) {
            throw new InputException("A cooling line is from 3 to 40 mm wide, and its coolant from 5 to 350 \u00B0C");
        }
    }
}
