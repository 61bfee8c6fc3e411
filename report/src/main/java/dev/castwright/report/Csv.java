package dev.castwright.report;

import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Table;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.Command;
import dev.castwright.study.ExportTable;
import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A table as CSV that Excel opens as it is meant: UTF-8 with its mark, and semicolons where numbers are written with a
 * comma. Text that a spreadsheet would run as a formula gets an apostrophe before it.
 */
public final class Csv {
    private static final int DIGITS = 7;

    /** Numbers are first rounded to one part in this, so that the noise of arithmetic round zero is written as 0. */
    private static final double STEPS_PER_UNIT = 1e6;

    private static final List<String> AXES = List.of("X", "Y", "Z");

    private final char decimalMark;
    private final String separator;

    private Csv(Locale locale) {
        decimalMark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
        separator = decimalMark == ',' ? ";" : ",";
    }

    /** The command that writes the shown table for the spreadsheet of this machine's user. */
    public static Command export(Path file) {
        return new ExportTable(file, table -> of(table, Locale.getDefault(Locale.Category.FORMAT)));
    }

    /** The text for a spreadsheet that is set to this locale. A point takes three columns. */
    public static String of(Table table, Locale locale) {
        Set<Table.Column> ofPoints = table.columns().stream()
                .filter(column -> table.rows().stream().anyMatch(row -> valueOf(row, column) instanceof Vector3D))
                .collect(Collectors.toSet());
        Stream<List<Object>> header = Stream.of(table.columns().stream()
                .<Object>flatMap(column -> ofPoints.contains(column)
                        ? AXES.stream().map(axis -> column.key() + axis)
                        : Stream.of(column.key()))
                .toList());
        Stream<List<Object>> rows = table.rows().stream()
                .map(row -> table.columns().stream()
                        .flatMap(column -> ofPoints.contains(column)
                                ? threeCells(valueOf(row, column))
                                : Stream.of(valueOf(row, column)))
                        .toList());
        return of(Stream.concat(header, rows).toList(), locale);
    }

    private static Object valueOf(Finding row, Table.Column column) {
        return row.get(column.key()).orElse("");
    }

    /** What is no point stands in the first. */
    private static Stream<Object> threeCells(Object value) {
        return value instanceof Vector3D place
                ? Stream.of(place.getX(), place.getY(), place.getZ())
                : Stream.of(value, "", "");
    }

    /** The same for rows of numbers and texts. */
    public static String of(List<List<Object>> rows, Locale locale) {
        Csv csv = new Csv(locale);
        return rows.stream()
                .map(row -> row.stream().map(csv::cell).collect(Collectors.joining(csv.separator, "", "\r\n")))
                .collect(Collectors.joining("", "\uFEFF", ""));
    }

    private String cell(Object value) {
        if (value instanceof Number number) {
            return Double.isNaN(number.doubleValue())
                    ? ""
                    : Wording.number(Math.rint(number.doubleValue() * STEPS_PER_UNIT) / STEPS_PER_UNIT, DIGITS)
                            .replace('.', decimalMark);
        }
        String text = value instanceof List<?> list
                ? list.stream().map(String::valueOf).collect(Collectors.joining(" + "))
                : value.toString();
        String safe = text.matches("(?s)\\s*[-=+@].*|[\\t\\r].*") ? "'" + text : text;
        return safe.matches("[\\w#. -]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
