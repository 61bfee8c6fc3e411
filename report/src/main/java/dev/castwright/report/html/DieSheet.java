package dev.castwright.report.html;

import dev.castwright.analysis.option.CoolingOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.PlanDrawing;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Table;
import dev.castwright.analysis.tooling.DesignAnalysis;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.Decisions;
import dev.castwright.study.GoToStep;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The pages of a report on a designed die: the plan of its ejector half, its settings, a table for each kind of piece, and the working. */
final class DieSheet {
    private static final List<Table.Column> PLACE = List.of(column("planXMm", "X"), column("planYMm", "Y"));

    /** The table of the findings of one kind. */
    private record PieceTable(String title, String kind, List<Table.Column> columns) {}

    private static final List<PieceTable> TABLES = List.of(
            new PieceTable(
                    "Gates",
                    "gate",
                    List.of(
                            column("form", "Form"),
                            column("widthMm", "Width"),
                            column("thicknessMm", "Thickness"),
                            column("landMm", "Land"),
                            column("areaMm2", "Area"))),
            new PieceTable(
                    "Runners",
                    "runner",
                    List.of(
                            column("widthMm", "Width"),
                            column("depthMm", "Depth"),
                            column("lengthMm", "Length"),
                            column("areaMm2", "Area at the biscuit"),
                            column("endAreaMm2", "At the gate"))),
            new PieceTable(
                    "Overflows",
                    "overflow",
                    List.of(
                            column("lengthMm", "Length"),
                            column("widthMm", "Width"),
                            column("depthMm", "Depth"),
                            column("outgateAreaMm2", "Outgate"))),
            new PieceTable("Vents", "vent", List.of(column("widthMm", "Width"), column("depthMm", "Depth"))),
            new PieceTable(
                    "Ejector pins",
                    "ejector",
                    List.of(column("diameterMm", "Diameter"), column("standsOn", "Stands on"))),
            new PieceTable(
                    "Slides",
                    "slide",
                    List.of(
                            column("direction", "Along"),
                            column("travelMm", "Travel"),
                            column("drive", "Drive"),
                            column("pinAngleDegrees", "Pin, \u00B0"),
                            column("pinLengthMm", "Pin length"),
                            column("lockingForceKn", "Lock, kN"))),
            new PieceTable(
                    "Lifters",
                    "lifter",
                    List.of(
                            column("direction", "Along"),
                            column("angleDegrees", "Angle, \u00B0"),
                            column("travelMm", "Travel"))),
            new PieceTable(
                    "Cooling lines",
                    "line",
                    List.of(
                            column("piece", "In"),
                            column("form", "Form"),
                            column("diameterMm", "Diameter"),
                            column("pointsMm", "Through"),
                            column("heatKw", "Heat, kW"),
                            column("flowLpm", "Flow, l/min"),
                            column("riseK", "Rise, K"))),
            new PieceTable(
                    "Hot spots",
                    "hot",
                    List.of(
                            column("centreMm", "At"),
                            column("temperatureC", "Before the fill, \u00B0C"),
                            column("peakC", "Peak, \u00B0C"),
                            column("areaMm2", "Area"))),
            new PieceTable(
                    "Cold spots",
                    "chill",
                    List.of(
                            column("centreMm", "At"),
                            column("temperatureC", "Before the fill, \u00B0C"),
                            column("areaMm2", "Area"))),
            new PieceTable(
                    "Shrinkage pores",
                    "pore",
                    List.of(
                            column("centreMm", "At"),
                            column("volumeMm3", "Volume"),
                            column("opened", "Opened by machining"))));

    private final Html html = new Html();
    private final StudiedPart designed;
    private final Result result;
    private final Lengths lengths;

    /** Of a part whose result is its design. */
    DieSheet(StudiedPart designed, Lengths lengths) {
        this.designed = designed;
        this.lengths = lengths;
        result = designed.result().orElseThrow();
    }

    static boolean isShownBy(StudiedPart studiedPart) {
        return studiedPart
                .resultCommand()
                .filter(command -> command.name().equals(DesignAnalysis.NAME))
                .isPresent();
    }

    /** The design of a study's part, if that has been designed. It has the slow flow unless the user has only asked for the quick design. */
    static Optional<StudiedPart> designOf(Study study, Progress progress) {
        Decisions decisions = study.decisions();
        if (!decisions.design().shot().designed()) {
            return Optional.empty();
        }
        boolean thorough = study.steps().isAnswered(DesignStep.FILL, decisions.design())
                || !decisions.options(DesignAnalysis.NAME).isOn(DesignAnalysis.QUICK);
        return Optional.of(
                study.studiedPart().asked(GoToStep.design(decisions, Options.NONE, thorough), decisions, progress));
    }

    String verdict() {
        return result.figures().get(0).text(lengths);
    }

    /** The view, which may be empty, stands under the verdict. */
    Html html(Html view, Progress progress) {
        return html.element("article", () -> {
            html.element("h1", designed.part().name() + ": die sheet")
                    .element("p.verdict", verdict() + ".")
                    .add(view);
            result.warnings().forEach(warning -> html.element("p.doubt", lengths.prose(warning)));
            ofKind("rule").forEach(rule -> html.element("p.doubt", rule.title() + ". " + lengths.prose(rule.remark())));
            result.layers(progress).stream()
                    .filter(PlanDrawing.class::isInstance)
                    .map(PlanDrawing.class::cast)
                    .forEach(this::plan);
            settings();
            TABLES.forEach(this::table);
            html.element("h2", "Working")
                    .table(
                            List.of("Step", "Working"),
                            result.working().stream()
                                    .map(step -> List.of(step.label(), step.line(lengths)))
                                    .toList());
        });
    }

    private void plan(PlanDrawing plan) {
        String caption = "The ejector half, seen from the cavity, in " + lengths.unit("mm")
                + " and with shrinkage. X and Y in the tables are from its lower left corner.";
        html.element("figure", () -> html.plan(plan, lengths).element("figcaption", caption));
    }

    private void settings() {
        List<List<String>> rows = result.figures().stream()
                .skip(1)
                .filter(figure -> !(figure.value() instanceof Figure.Items))
                .flatMap(figure -> figure.lines(lengths).stream())
                .toList();
        html.element("h2", "Machine and shot")
                .element(
                        "div.pair",
                        () -> html.table(List.of(), rows.subList(0, rows.size() / 2))
                                .table(List.of(), rows.subList(rows.size() / 2, rows.size())));
    }

    private void table(PieceTable table) {
        List<Finding> pieces = ofKind(table.kind);
        if (pieces.isEmpty()) {
            return;
        }
        List<Table.Column> columns = Stream.concat(
                        PLACE.stream()
                                .filter(place -> pieces.get(0).get(place.key()).isPresent()),
                        table.columns.stream())
                .toList();
        List<String> headings = Stream.concat(Stream.of("No."), columns.stream().map(this::heading))
                .toList();
        List<List<String>> rows = IntStream.range(0, pieces.size())
                .mapToObj(at -> Stream.concat(
                                Stream.of(Integer.toString(at + 1)),
                                columns.stream().map(column -> cell(pieces.get(at), column)))
                        .toList())
                .toList();
        html.element("h2", table.title).table(headings, rows);
    }

    private String heading(Table.Column column) {
        return column.heading() + (unit(column).isEmpty() ? "" : ", " + lengths.unit(unit(column)));
    }

    private String cell(Finding piece, Table.Column column) {
        return piece.get(column.key()).map(value -> text(value, column)).orElse("");
    }

    private String text(Object value, Table.Column column) {
        if (value instanceof Double number) {
            return Wording.number(lengths.value(number, unit(column)), PLACE.contains(column) ? 4 : 3);
        }
        if (value instanceof Vector3D point) {
            return unit(column).isEmpty() ? Wording.direction(point) : lengths.point(point);
        }
        if (value instanceof List<?> path) {
            return CoolingOptions.path(path).stream().map(lengths::point).collect(Collectors.joining(" "));
        }
        return value instanceof Boolean flag ? (flag ? "yes" : "no") : value.toString();
    }

    private List<Finding> ofKind(String kind) {
        return result.findings().stream()
                .filter(finding -> finding.kind().name().equals(kind))
                .toList();
    }

    private static String unit(Table.Column column) {
        if (column.key().endsWith("Mm2")) {
            return "mm\u00B2";
        }
        if (column.key().endsWith("Mm3")) {
            return "mm\u00B3";
        }
        return column.key().endsWith("Mm") ? "mm" : "";
    }

    private static Table.Column column(String key, String heading) {
        return new Table.Column(key, heading, true);
    }
}
