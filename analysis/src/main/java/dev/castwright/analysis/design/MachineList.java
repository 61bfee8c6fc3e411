package dev.castwright.analysis.design;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.geometry.io.Resources;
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
        if (used.size() < 2) {
            throw new InputException("it needs the headings " + String.join(", ", DieCastingMachine.KEYS)
                    + ", and a row for each machine");
        }
        String first = lines.get(used.get(0));
        char separator = first.contains(";") ? ';' : first.contains(",") ? ',' : '\t';
        List<String> headings = cells(first, separator);
        List<DieCastingMachine> machines = new ArrayList<>();
        for (int at : used.subList(1, used.size())) {
            List<String> cells = cells(lines.get(at), separator);
            try {
                if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isBlank())) {
                    throw new InputException("it has more cells than there are headings");
                }
                machines.add(DieCastingMachine.of(IntStream.range(0, Math.min(headings.size(), cells.size()))
                        .boxed()
                        .collect(Collectors.toMap(headings::get, cells::get, (one, other) -> one))));
            } catch (InputException mistake) {
                throw new InputException("line " + (at + 1) + ": " + mistake.getMessage());
            }
        }
        return List.copyOf(machines);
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
