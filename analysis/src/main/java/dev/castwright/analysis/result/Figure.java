package dev.castwright.analysis.result;

import dev.castwright.geometry.Wording;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * One named value of a result.
 *
 * @param key its name in JSON and in scripts
 * @param value a number, a point, a list of numbers or text
 * @param unit empty if it has none
 */
public record Figure(String key, String label, Object value, String unit) {
    /** The value with its unit, for people. */
    public String text() {
        String text = value.toString();
        if (value instanceof Double number) {
            text = Wording.number(number);
        } else if (value instanceof Integer count) {
            text = String.format(Locale.ROOT, "%,d", count);
        } else if (value instanceof Vector3D point) {
            text = Wording.point(point);
        } else if (value instanceof List<?> list) {
            text = list.stream().map(String::valueOf).collect(Collectors.joining(" x "));
        }
        return (text + " " + unit).strip();
    }
}
