package dev.castwright.analysis.result;

import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.text.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * One named value of a result.
 *
 * @param key its name in JSON and in scripts
 * @param value a number, a point, a list of numbers, text, {@link Rows}, {@link Items} or {@link Files}
 * @param unit empty if it has none
 */
@PublicApi
public record Figure(String key, String label, Object value, String unit) {
    /** A value that is a table, with a row of figures for each of several things. People are not shown a figure without a label. */
    public record Rows(List<List<Figure>> rows) {}

    /** A value that is a list too long to read, of which people are told only the length. */
    public record Items(List<?> items) {}

    /** A value that is some files, of which people are told only the names. */
    public record Files(List<Path> files) {}

    /** A value that has only a key, for programs. */
    public static Figure detail(String key, Object value) {
        return new Figure(key, key, value, "");
    }

    /** Labels and texts for people: one pair, or one for each row of a table. */
    public List<List<String>> lines(Lengths lengths) {
        if (label.isEmpty()) {
            return List.of();
        }
        if (value instanceof Rows table) {
            return IntStream.range(0, table.rows.size())
                    .mapToObj(row -> List.of(
                            label + " " + (row + 1),
                            table.rows.get(row).stream()
                                    .filter(cell -> !cell.label.isEmpty())
                                    .map(cell -> cell.label + " " + lengths.prose(cell.text(lengths)))
                                    .collect(Collectors.joining(", "))))
                    .toList();
        }
        return List.of(List.of(label, text(lengths)));
    }

    /** The value with its unit, for people. */
    public String text(Lengths lengths) {
        if (value instanceof Double number && number.isNaN()) {
            return "none";
        }
        String text = value.toString();
        if (value instanceof Double number) {
            text = Wording.number(lengths.value(number, unit));
        } else if (value instanceof Integer count) {
            text = String.format(Locale.ROOT, "%,d", count);
        } else if (value instanceof Boolean flag) {
            text = flag ? "yes" : "no";
        } else if (value instanceof Vector3D point) {
            text = (key.endsWith("Mm") ? lengths : Lengths.MM).point(point);
        } else if (value instanceof Items list) {
            text = String.format(Locale.ROOT, "%,d", list.items.size());
        } else if (value instanceof Files some) {
            text = some.files.stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .collect(Collectors.joining(", "));
        } else if (value instanceof List<?> list) {
            text = list.stream().map(String::valueOf).collect(Collectors.joining(" x "));
        }
        return Wording.measure(text, lengths.unit(unit));
    }
}
