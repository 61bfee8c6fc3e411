package dev.castwright.geometry.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Numbers as messages and labels write them, the same in every locale. */
public final class Wording {
    private Wording() {}

    /** A number to three significant digits, or to the unit if it is larger: 0.0125, 2.5, 42.4, 1506. */
    public static String number(double value) {
        return number(value, Math.abs(value) < 1000 ? 3 : (int) Math.log10(Math.abs(value)) + 1);
    }

    /** A number to so many significant digits, with no exponent and no trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A word with a capital, and the rest in lower case. */
    public static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1).toLowerCase(Locale.ROOT);
    }

    /** Some words with a capital at their start and a full stop at their end. */
    public static String sentence(String words) {
        return words.isEmpty() || words.endsWith(".") ? headed(words) : headed(words) + ".";
    }

    /** Some words with a capital at their start. */
    public static String headed(String words) {
        return words.isEmpty() ? "" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A value with its unit, which for degrees follows with no space. */
    public static String measure(String value, String unit) {
        return (value + (unit.equals("\u00B0") ? "" : " ") + unit).strip();
    }

    /** A count with its noun: "1 hole", "1,200 triangles". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A place to a hundredth of a millimetre: "[12.5, 0, -3]". */
    public static String point(Vector3D point) {
        return bracketed(point, 100);
    }

    /** A direction, finely enough to show a tenth of a degree of draft. */
    public static String direction(Vector3D direction) {
        return bracketed(direction, 1e4);
    }

    private static String bracketed(Vector3D vector, double stepsPerUnit) {
        return Arrays.stream(vector.toArray())
                .mapToObj(part -> number(Math.rint(stepsPerUnit * part) / stepsPerUnit, 12))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** The first few names, and how many more there are. */
    public static String some(List<String> names, int most) {
        return String.join(", ", names.subList(0, Math.min(most, names.size())))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    /** A box's sides: "150 x 100 x 3". One that is only rounding beside the others is 0. */
    public static String size(Vector3D sides) {
        return Arrays.stream(sides.toArray())
                .mapToObj(side -> number(side < 1e-6 * sides.norm() ? 0 : side))
                .collect(Collectors.joining(" x "));
    }
}
