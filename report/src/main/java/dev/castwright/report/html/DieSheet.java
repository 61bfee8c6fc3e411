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

    /** The design of a study's part, if that has been designed. */
    static Optional<StudiedPart> designOf(Study study, Progress progress) {

        return Optional.of(study.studiedPart())
                .filter(any -> study.decisions().design().shot().designed())
                .map(part -> part.asked(
                        GoToStep.design(
                                study.decisions(),
                                Options.NONE,
                                study.steps()
                                                .isAnswered(
                                                        DesignStep.FILL,
                                                        study.decisions().design())
                                        || !study.decisions()
                                                .options(DesignAnalysis.NAME)
                                                .isOn(DesignAnalysis.QUICK)),
                        study.decisions(),
                        progress));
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
                    .forEach(
                            plan -> html.element(
                                    "figure",
                                    () -> html.plan((PlanDrawing) plan, lengths)
                                            .element(
                                                    "figcaption",
                                                    "The ejector half, seen from the cavity, in " + lengths.unit("mm")
                                                            + " and with shrinkage. X and Y in the tables are from its lower left corner.")));
            settings();
            table(
                    "Gates",
                    "gate",
                    Stream.of(
                            column("form", "Form"),
                            column("widthMm", "Width"),
                            column("thicknessMm", "Thickness"),
                            column("landMm", "Land"),
                            column("areaMm2", "Area")));
            table(
                    "Runners",
                    "runner",
                    Stream.of(
                            column("widthMm", "Width"),
                            column("depthMm", "Depth"),
                            column("lengthMm", "Length"),
                            column("areaMm2", "Area at the biscuit"),
                            column("endAreaMm2", "At the gate")));
            table(
                    "Overflows",
                    "overflow",
                    Stream.of(
                            column("lengthMm", "Length"),
                            column("widthMm", "Width"),
                            column("depthMm", "Depth"),
                            column("outgateAreaMm2", "Outgate")));
            table("Vents", "vent", Stream.of(column("widthMm", "Width"), column("depthMm", "Depth")));
            table(
                    "Ejector pins",
                    "ejector",
                    Stream.of(column("diameterMm", "Diameter"), column("standsOn", "Stands on")));
            table(
                    "Slides",
                    "slide",
                    Stream.of(
                            column("direction", "Along"),
                            column("travelMm", "Travel"),
                            column("drive", "Drive"),
                            column("pinAngleDegrees", "Pin, \u00B0"),
                            column("pinLengthMm", "Pin length"),
                            column("lockingForceKn", "Lock, kN")));
            table(
                    "Lifters",
                    "lifter",
                    Stream.of(
                            column("direction", "Along"),
                            column("angleDegrees", "Angle, \u00B0"),
                            column("travelMm", "Travel")));
            table(
                    "Cooling lines",
                    "line",
                    Stream.of(
                            column("piece", "In"),
                            column("form", "Form"),
                            column("diameterMm", "Diameter"),
                            column("pointsMm", "Through"),
                            column("heatKw", "Heat, kW"),
                            column("flowLpm", "Flow, l/min"),
                            column("riseK", "Rise, K")));
            table(
                    "Hot spots",
                    "hot",
                    Stream.of(
                            column("centreMm", "At"),
                            column("temperatureC", "Before the fill, \u00B0C"),
                            column("peakC", "Peak, \u00B0C"),
                            column("areaMm2", "Area")));
            table(
                    "Cold spots",
                    "chill",
                    Stream.of(
                            column("centreMm", "At"),
                            column("temperatureC", "Before the fill, \u00B0C"),
                            column("areaMm2", "Area")));
            table(
                    "Shrinkage pores",
                    "pore",
                    Stream.of(
                            column("centreMm", "At"),
                            column("volumeMm3", "Volume"),
                            column("opened", "Opened by machining")));
            html.element("h2", "Working")
                    .table(
                            List.of("Step", "Working"),
                            result.working().stream()
                                    .map(step -> List.of(step.label(), step.line(lengths)))
                                    .toList());
        });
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

    private void table(String title, String kind, Stream<Table.Column> sizes) {
        List<Finding> pieces = ofKind(kind);
        if (!pieces.isEmpty()) {
            List<Table.Column> columns = Stream.concat(
                            PLACE.stream()
                                    .filter(place ->
                                            pieces.get(0).get(place.key()).isPresent()),
                            sizes)
                    .toList();
            html.element("h2", title)
                    .table(
                            Stream.concat(
                                            Stream.of("No."),
                                            columns.stream()
                                                    .map(column -> column.heading()
                                                            + (unit(column).isEmpty()
                                                                    ? ""
                                                                    : ", " + lengths.unit(unit(column)))))
                                    .toList(),
                            IntStream.range(0, pieces.size())
                                    .mapToObj(at -> Stream.concat(
                                                    Stream.of(Integer.toString(at + 1)),
                                                    columns.stream().map(column -> cell(pieces.get(at), column)))
                                            .toList())
                                    .toList());
        }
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
        return column.key().endsWith("Mm")
                ? "mm"
                : column.key().endsWith("Mm2") ? "mm\u00B2" : column.key().endsWith("Mm3") ? "mm\u00B3" : "";
    }

    private static Table.Column column(String key, String heading) {
        return new Table.Column(key, heading, true);
    }
}
