package dev.castwright.analysis.design;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.geometry.io.Resources;
import dev.castwright.geometry.text.Decimals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a table of machines, as a spreadsheet saves it: a row of headings, and then a row for each. */
public final class MachineList {
    /** Typical sizes, of no maker. */
    public static final List<DieCastingMachine> GENERIC = parse(Resources.text(MachineList.class, "generic.csv"));

    private MachineList() {}

    /** Throws {@link InputException} if the file cannot be read, or has no machine or a faulty one. */
    public static List<DieCastingMachine> read(Path file) {
        String text = TextFile.read(file);
        try {
            return parse(text);
        } catch (InputException mistake) {
            throw InputException.in(file, String.valueOf(mistake.getMessage()));
        }
    }

    private static List<DieCastingMachine> parse(String text) {
        List<String> lines = text.replace('\u00A0', ' ').lines().toList();
        List<Integer> used = IntStream.range(0, lines.size())
                .filter(at -> !lines.get(at).matches("[\\s,;]*|\\s*#.*|(?i)sep=."))
                .boxed()
                .toList();
        // A title may stand above the headings.
        List<Integer> table = used.stream()
                .dropWhile(at -> headings(lines.get(at)).stream().noneMatch("chamber"::equalsIgnoreCase))
                .toList();
        if (table.size() < 2) {
            throw new InputException("it needs the headings " + String.join(", ", DieCastingMachine.KEYS)
                    + ", and a row for each machine");
        }
        char separator = separator(lines.get(table.get(0)));
        List<String> headings = headings(lines.get(table.get(0)));
        List<DieCastingMachine> machines = new ArrayList<>();
        for (int at : table.subList(1, table.size())) {
            List<String> cells = cells(lines.get(at), separator);
            try {
                if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isBlank())) {
                    throw new InputException("it has more cells than there are headings");
                }
                machines.add(DieCastingMachine.of(IntStream.range(0, Math.min(headings.size(), cells.size()))
                        .boxed()
                        .collect(Collectors.toMap(
                                headings::get,
                                column -> value(headings.get(column), cells.get(column)),
                                (one, other) -> one))));
            } catch (InputException mistake) {
                throw new InputException("line " + (at + 1) + ": " + mistake.getMessage());
            }
        }
        return List.copyOf(machines);
    }

    private static char separator(String headings) {
        return headings.contains(";") ? ';' : headings.contains(",") ? ',' : '\t';
    }

    /** Only their letters count, so "Clamp (kN)" stands for its key. */
    private static List<String> headings(String line) {
        return cells(line, separator(line)).stream()
                .map(heading -> heading.replaceAll("\\P{L}", ""))
                .toList();
    }

    /** A length or a force may have its thousands set off by spaces. With a point or a comma there, it could be read in two ways. */
    private static String value(String heading, String cell) {
        if (!heading.matches("(?i).*(mm|kn)")) {
            return cell;
        }
        if (Decimals.mayBeThousands(cell)) {
            throw new InputException("'" + cell + "' under '" + heading + "' could be " + cell.replaceAll("\\D", "")
                    + ", or a thousandth of that. Write it with no mark between the thousands, or with fewer decimals");
        }
        return cell.replaceAll("(?<=\\d)\\h(?=\\d{3}\\b)", "");
    }

    /** A separator between quotes is text, and so are two quotes there. */
    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || (line.charAt(at) == separator && !quoted)) {
                cells.add(line.substring(start, at)
                        .strip()
                        .replaceFirst("^\"(.*)\"$", "$1")
                        .replace("\"\"", "\""));
                start = at + 1;
            } else {
                quoted ^= line.charAt(at) == '"';
            }
        }
        return cells;
    }
}
