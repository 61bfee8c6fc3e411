package dev.castwright.report;

import dev.castwright.analysis.result.Exhibit;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Table;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.model.FaceWords;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.exhibit.ExhibitRow;
import dev.castwright.study.exhibit.SweepResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parts and results as short tables for people. */
public final class Summary {
    private static final int ROWS_PER_KIND = 8;

    private Summary() {}

    public static String ofPart(Part part) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Size", Wording.size(part.bounds().getDiagonal()) + " mm"),
                List.of("Volume", Wording.number(part.volume()) + " mm3"),
                List.of("Area", Wording.number(part.area()) + " mm2"),
                List.of("Triangles", Integer.toString(part.triangleCount())),
                List.of("Watertight", part.isWatertight() ? "yes" : "no"),
                List.of("Solids", Integer.toString(part.solids().size()))));
        if (part.hasExactFaces()) {
            rows.add(3, List.of("Faces", Integer.toString(part.fileFaceCount())));
        }
        if (part.solids().size() > 1) {
            List<List<String>> solids = part.solids().stream()
                    .map(solid -> List.of(
                            "  " + solid.number(),
                            printable(solid.name()) + ", " + Wording.number(solid.volume()) + " mm3"))
                    .toList();
            rows.addAll(shortened(solids, 3 * ROWS_PER_KIND));
        }
        return printable(part.name()) + "\n" + table(rows);
    }

    public static String ofResult(Part part, Result result, Lengths lengths) {
        if (result instanceof CheckResult checked) {
            return CheckSummary.of(part, checked, null, lengths);
        }
        if (result instanceof SweepResult
                || (result.figures().isEmpty() && !result.exhibits().isEmpty())) {
            return ofTables(result.exhibits());
        }
        String figures = table(result.figures().stream()
                .flatMap(figure -> figure.lines(lengths).stream())
                .toList());
        String working = table(result.working().stream()
                .map(step -> List.of(step.label(), step.line(lengths)))
                .toList());
        return printable(part.name()) + ": " + result.title() + "\n" + figures + "\n\n"
                + (working.isEmpty() ? "" : working + "\n\n") + ofFindings(result.findings(), lengths);
    }

    /** Those of some exhibits that are tables, each under its title. */
    public static String ofTables(List<Exhibit> exhibits) {
        return exhibits.stream()
                .flatMap(exhibit -> exhibit.layer() instanceof Table own
                        ? Stream.of(printable(exhibit.title()) + "\n" + table(cells(own)))
                        : Stream.empty())
                .collect(Collectors.joining("\n\n"));
    }

    /** The headings of a script's table, and then its rows. */
    public static List<List<String>> cells(Table table) {
        return Stream.concat(
                        Stream.of(table.columns().stream()
                                .map(Table.Column::heading)
                                .toList()),
                        table.rows().stream()
                                .map(row -> table.columns().stream()
                                        .map(column -> ExhibitRow.text(row, column))
                                        .toList()))
                .toList();
    }

    public static String ofFindings(List<Finding> findings, Lengths lengths) {
        if (findings.isEmpty()) {
            return "  No findings.";
        }
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Finding", "Value", "Limit", "At", "Size, " + lengths.unit("mm"))));
        findings.stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.kind().name(),
                        LinkedHashMap::new,
                        Collectors.mapping(finding -> row(finding, lengths), Collectors.toList())))
                .values()
                .forEach(kind -> rows.addAll(
                        shortened(kind, findings.size() > 3 * ROWS_PER_KIND ? ROWS_PER_KIND : kind.size())));
        return table(rows);
    }

    /** How many faces there are of each kind, the commonest first. */
    public static String ofFaces(Part part, FaceGraph graph, List<Face> faces) {
        Map<String, List<Face>> kinds = faces.stream()
                .collect(Collectors.groupingBy(
                        face -> FaceWords.kind(face)
                                + graph.blend(face)
                                        .map(blend -> ", " + Choices.name(blend.kind()))
                                        .orElse(""),
                        TreeMap::new,
                        Collectors.toList()));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Faces", "Count", "Area, mm2")));
        kinds.entrySet().stream()
                .sorted(Comparator.comparingInt(kind -> -kind.getValue().size()))
                .forEach(kind -> rows.add(List.of(
                        kind.getKey(),
                        Integer.toString(kind.getValue().size()),
                        Wording.number(
                                kind.getValue().stream().mapToDouble(Face::area).sum()))));
        return printable(part.name()) + (part.hasExactFaces() ? "" : ": recovered from triangles") + "\n" + table(rows);
    }

    /** Text from a file, without the control characters with which it could steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }

    /** A finding's title, value, limit, place, size and remark. */
    public static List<String> row(Finding finding, Lengths lengths) {
        return List.of(
                printable(finding.title()),
                finding.amount(lengths),
                finding.kind().describeLimit(finding.limit(), lengths),
                lengths.point(finding.centre()),
                lengths.size(finding.extent().getDiagonal()),
                printable(lengths.prose(finding.remark())));
    }

    /** The first rows, and then one that counts the rest. */
    public static List<List<String>> shortened(List<List<String>> rows, int most) {
        if (rows.size() <= most) {
            return rows;
        }
        return Stream.concat(rows.stream().limit(most), Stream.of(List.of("  and " + (rows.size() - most) + " more")))
                .toList();
    }

    /** A table in ASCII, apart from users' text, so that no console's code page can spoil its units. */
    static String table(List<List<String>> cells) {
        List<List<String>> rows = cells.stream()
                .map(row -> row.stream().map(Summary::withAsciiUnits).toList())
                .toList();
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> "  " + row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(Collectors.joining())
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    private static String withAsciiUnits(String cell) {
        return printable(cell)
                .replace("\u00D8", "dia ")
                .replaceAll("(m|in)\u00B2", "$12")
                .replaceAll("(m|in)\u00B3", "$13")
                .replace("\u00B2", "^2")
                .replace('\u00D7', 'x')
                .replaceAll("(\\d) ?\u00B0", "$1 deg");
    }
}
