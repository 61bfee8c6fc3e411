package dev.castwright.geometry;

import dev.castwright.geometry.text.Wording;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The unit in which lengths are shown to people. Inside the program, and in scripts and JSON, they are millimetres. */
@PublicApi
public enum Lengths {
    MM,
    INCH;

    private static final double MM_PER_INCH = 25.4;

    /** A unit that is made of inches, and how many of the metric one it is. */
    private record Imperial(String unit, double size) {}

    private static final Map<String, Imperial> IMPERIAL = Map.of(
            "mm", new Imperial("in", MM_PER_INCH),
            "mm\u00B2", new Imperial("in\u00B2", Math.pow(MM_PER_INCH, 2)),
            "mm\u00B3", new Imperial("in\u00B3", Math.pow(MM_PER_INCH, 3)),
            "cm\u00B2", new Imperial("in\u00B2", Math.pow(MM_PER_INCH / 10, 2)),
            "cm\u00B3", new Imperial("in\u00B3", Math.pow(MM_PER_INCH / 10, 3)),
            "m/s", new Imperial("in/s", MM_PER_INCH / 1000),
            "l/s", new Imperial("in\u00B3/s", Math.pow(MM_PER_INCH / 100, 3)));
    private static final String NUMBER = "-?\\d+(?:\\.\\d+)?";
    private static final Pattern MEASURE = Pattern.compile(
            "(?<![\\w.])(" + NUMBER + "(?: (?:x|\u00D7|to|and) " + NUMBER + ")*) (mm[\u00B2\u00B3]?)(?![\\w.]\\w)");
    private static final Pattern PLACE =
            Pattern.compile("(?<=\\b[Aa]t )\\[(" + NUMBER + "), (" + NUMBER + "), (" + NUMBER + ")]");

    /** The unit that is shown in place of one. Lengths, areas, volumes, speeds and flows change, and any other stays. */
    public String unit(String unit) {
        return shown(unit).unit;
    }

    /** A value in a unit, as it is in the one that is shown. */
    public double value(double value, String unit) {
        return value / shown(unit).size;
    }

    public String measure(double value, String unit) {
        return Wording.measure(Wording.number(value(value, unit)), unit(unit));
    }

    /** To a hundredth of a millimetre, or a thousandth of an inch. */
    public String coordinate(double millimetres) {
        double steps = this == MM ? 100 : 1000;
        return Wording.number(Math.rint(value(millimetres, "mm") * steps) / steps, 12);
    }

    public String point(Vector3D point) {
        return Arrays.stream(point.toArray()).mapToObj(this::coordinate).collect(Collectors.joining(", ", "[", "]"));
    }

    /** A box's sides, with no unit. */
    public String size(Vector3D sides) {
        return Wording.size(sides.multiply(value(1, "mm")));
    }

    /** A sentence with its measures and places converted. They were rounded once already, so the last digit may be off. */
    public String prose(String text) {
        if (this == MM) {
            return text;
        }
        String placed = PLACE.matcher(text)
                .replaceAll(found -> point(Vector3D.of(
                        Double.parseDouble(found.group(1)),
                        Double.parseDouble(found.group(2)),
                        Double.parseDouble(found.group(3)))));
        return MEASURE.matcher(placed)
                .replaceAll(found -> Pattern.compile(NUMBER)
                                .matcher(found.group(1))
                                .replaceAll(number ->
                                        Wording.number(value(Double.parseDouble(number.group()), found.group(2))))
                        + " " + unit(found.group(2)));
    }

    private Imperial shown(String unit) {
        Imperial same = new Imperial(unit, 1);
        return this == INCH ? IMPERIAL.getOrDefault(unit, same) : same;
    }
}
