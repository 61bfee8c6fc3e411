package dev.castwright.report.html;

import dev.castwright.analysis.option.DesignOptions;
import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Exhibit;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Table;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.picture.Picture;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import dev.castwright.report.Summary;
import dev.castwright.study.Analyse;
import dev.castwright.study.Decisions;
import dev.castwright.study.EditGates;
import dev.castwright.study.Focus;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.check.Baseline;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Severity;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One part's pages of a report: summary, findings, maps, tables and settings. A revision stands beside it throughout. */
final class PartReport {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 540;

    private static final int MOST_ROWS = 12;
    private static final int MOST_SCENES = 4;

    /** The share of the progress that the findings' pictures take. The maps take the rest. */
    private static final double FINDINGS_SHARE = 0.4;

    private final Html html = new Html();
    private final Study.Snapshot state;
    private final StudiedPart studiedPart;
    private final CheckResult checked;
    private final FindingPages pages;
    private final Lengths lengths;
    private final Progress progress;

    /** The revision, if there is one, and then the part. */
    private final List<StudiedPart> sides;

    PartReport(Study.Snapshot state, CheckResult checked, @Nullable Baseline baseline, Progress progress) {
        this.state = state;
        this.checked = checked;
        this.progress = progress;
        studiedPart = Objects.requireNonNull(state.studiedPart());
        lengths = state.view().lengths();
        pages = new FindingPages(html, checked, baseline, lengths);
        sides = Stream.concat(state.revision().stream(), Stream.of(studiedPart)).toList();
    }

    /** "2 errors, 1 warning and 0 notes". */
    static String tally(CheckResult checked) {
        return Wording.count(checked.count(Severity.ERROR), "error") + ", "
                + Wording.count(checked.count(Severity.WARNING), "warning") + " and "
                + Wording.count(checked.count(Severity.NOTE), "note")
                + (checked.isIncomplete() ? ", but the check is incomplete" : "");
    }

    /** The view stands under the verdict. */
    Html html(Html view) {
        return html.element("article", () -> {
            summary(view);
            pages.findings(this::picture);
            exhibits();
            html.element("h2", "Maps");
            checked.analyses().forEach(this::maps);
            html.element("h2", "Tables");
            checked.analyses().forEach(this::tables);
            settings();
        });
    }

    private void summary(Html view) {
        html.element("h1", studiedPart.part().name())
                .element(
                        "p.muted",
                        "Die-casting check in " + checked.alloy().title() + ", " + LocalDate.now(ZoneId.systemDefault())
                                + state.revision()
                                        .map(other -> ", beside " + other.part().name())
                                        .orElse(""))
                .element(
                        "p.muted",
                        checked.ruleSets().stream()
                                .map(set -> "Rule set: " + set + ".")
                                .collect(Collectors.joining(" ")))
                .element("p.verdict", checked.verdict())
                .element("p", tally(checked) + ".")
                .add(view);
        pages.firstThings();
        sides.forEach(side -> side.warnings()
                .forEach(warning -> html.element(
                        "p.doubt", (sides.size() > 1 ? side.part().name() + ": " : "") + lengths.prose(warning))));
        html.element("h2", "Summary").element(layout(), () -> {
            figure(sides, firstView(studiedPart), "All that is flagged");
            html.table(
                    headings("Rule"),
                    checked.outcomes().stream()
                            .map(outcome -> row(
                                    outcome.rule(),
                                    sides,
                                    side -> CheckResult.of(side)
                                            .flatMap(found -> standing(found, outcome.rule()))
                                            .orElse("")))
                            .toList());
        });
    }

    /** How a rule went, with the worst that it measured. */
    private Optional<String> standing(CheckResult found, String rule) {
        Optional<String> worst = found.findings().stream()
                .filter(finding -> finding.title().equals(rule))
                .findFirst()
                .map(finding -> (finding.kind().title() + " " + finding.amount(lengths)).strip() + ", ");
        return found.outcomes().stream()
                .filter(outcome -> outcome.rule().equals(rule))
                .findFirst()
                .map(outcome -> worst.orElse("") + found.summary(outcome));
    }

    private BufferedImage picture(int index) {
        progress.report(FINDINGS_SHARE * index / checked.flagGroups().size());
        View view = checked.flagGroups().get(index).worst().place().whole()
                ? firstView(studiedPart)
                : Focus.on(checked.findings().get(index), studiedPart, firstView(studiedPart));
        return Picture.draw(List.of(studiedPart.displayModel(progress.muted())), view, WIDTH, HEIGHT, progress.muted());
    }

    private void exhibits() {
        for (Exhibit exhibit : checked.exhibits()) {
            html.element("h2", exhibit.title());
            if (exhibit.layer() instanceof Scene scene) {
                html.element(
                        "div.pair",
                        () -> figure(
                                List.of(studiedPart), firstView(studiedPart).withScene(scene.name()), exhibit.title()));
            } else if (exhibit.layer() instanceof Chart chart) {
                html.element("div.pair", () -> chart(chart, exhibit.title()));
            } else if (exhibit.layer() instanceof Table table) {
                List<List<String>> cells = Summary.cells(table);
                html.table(cells.get(0), cells.subList(1, cells.size()));
            }
        }
    }

    private void maps(StudiedPart analysis) {
        double done = checked.analyses().indexOf(analysis)
                / (double) checked.analyses().size();
        progress.report(FINDINGS_SHARE + (1 - FINDINGS_SHARE) * done);
        Result result = analysis.result().orElseThrow();
        html.element(
                "section.map",
                () -> html.element("h3", result.title())
                        .element("p.muted", result.explanation())
                        .element(layout(), () -> mapFigures(analysis)));
    }

    private void mapFigures(StudiedPart analysis) {
        List<StudiedPart> pair = counterparts(analysis);
        View first = firstView(analysis);
        DisplayModel model = analysis.displayModel(progress.muted());
        if (model.scenes().isEmpty()) {
            figure(pair, first.withMode(Mode.MAP), "Colour map");
            figure(pair, first, "Volume");
        }
        model.layers(Chart.class).forEach(chart -> chart(chart, chart.up().name()));
        model.scenes().stream()
                .limit(MOST_SCENES)
                .forEach(scene -> figure(pair, first.withScene(scene.name()), Wording.capitalised(scene.name())));
    }

    private void chart(Chart chart, String description) {
        html.element("figure", () -> html.image(Picture.chart(chart.in(lengths)), description));
    }

    private void tables(StudiedPart analysis) {
        Result result = analysis.result().orElseThrow();
        List<StudiedPart> pair = counterparts(analysis);
        html.element("h3", result.title())
                .table(pair.size() > 1 ? headings("") : List.of(), figureRows(result, pair))
                .table(
                        List.of("Step", "Working"),
                        result.working().stream()
                                .map(step -> List.of(step.label(), step.line(lengths)))
                                .toList())
                .element(
                        "div.rows",
                        () -> html.table(
                                List.of("Finding", "Value", "Limit", "At", "Size, " + lengths.unit("mm"), ""),
                                findingRows(result)));
    }

    /** A row for each of a result's figures that is a single value, with a cell for each revision. */
    private List<List<String>> figureRows(Result result, List<StudiedPart> pair) {
        return result.figures().stream()
                .filter(figure -> !(figure.value() instanceof Figure.Rows
                        || figure.value() instanceof Figure.Items
                        || figure.label().isEmpty()))
                .map(figure -> row(figure.label(), pair, side -> figureText(side, figure.key())))
                .toList();
    }

    private String figureText(StudiedPart side, String key) {
        return side.result().orElseThrow().figures().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .map(figure -> figure.text(lengths))
                .orElse("");
    }

    private List<List<String>> findingRows(Result result) {
        return result.kinds().stream()
                .map(kind -> result.findings(kind).stream()
                        .map(finding -> Summary.row(finding, lengths))
                        .toList())
                .flatMap(rows -> Summary.shortened(rows, MOST_ROWS).stream())
                .toList();
    }

    private void settings() {
        List<List<String>> alloyRows = checked.alloy().values().entrySet().stream()
                .map(value -> List.of(
                        value.getKey().label(),
                        lengths.measure(value.getValue(), value.getKey().unit())))
                .toList();
        html.element("h2", "Settings")
                .element(
                        "div.pair",
                        () -> html.element("div", () -> html.table(List.of("Study", "Commands are in mm"), studyRows()))
                                .table(List.of("Alloy", checked.alloy().title()), alloyRows))
                .element(
                        "p.muted",
                        "Made by Castwright, from the shape alone. The built-in limits are typical values, and conform to no standard.");
    }

    /** What was checked, and the commands that give the same again. */
    private List<List<String>> studyRows() {
        Part casting = studiedPart.casting(progress.muted());
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Size", lengths.size(casting.bounds().getDiagonal()) + " " + lengths.unit("mm")),
                List.of("Volume", lengths.measure(casting.volume(), "mm\u00B3")),
                List.of("Solids", casting.solids().stream().map(Solid::name).collect(Collectors.joining(", "))),
                List.of("Opened with", withoutFolders(studiedPart.source().line())),
                List.of(
                        "Rule files",
                        checked.ruleFiles().stream()
                                .map(file -> String.valueOf(file.getFileName()))
                                .collect(Collectors.joining(", ")))));
        checked.analyses()
                .forEach(analysis -> rows.add(
                        List.of(analysis.result().orElseThrow().title(), withoutFolders(withDecisions(analysis)))));
        studiedPart
                .request()
                .decisions()
                .gates()
                .forEach(gate -> rows.add(
                        List.of("Gate", withoutFolders(EditGates.add(gate).line()))));
        return rows;
    }

    /** The line that gives an analysis of the check again, with the decisions that it took from the study. */
    private static ScriptLine withDecisions(StudiedPart analysis) {
        ResultCommand command = analysis.resultCommand().orElseThrow();
        return command instanceof Analyse run
                ? new Analyse(
                                run.analysis(),
                                DesignOptions.stating(
                                                analysis.request().decisions().design(), run.analysis())
                                        .and(run.options()))
                        .line()
                : command.line();
    }

    /** A report is passed on, so it names files without their folders. */
    private static String withoutFolders(ScriptLine line) {
        return line.mapLiterals(value -> value instanceof Path file
                        ? String.valueOf(file.getFileName())
                        : value instanceof Double number ? (Object) Rounding.toDigits(number, 5) : value)
                .toString();
    }

    /** The same analysis of the revision, if there is one and it ran, and then this. */
    private List<StudiedPart> counterparts(StudiedPart analysis) {
        return Stream.concat(
                        state.revision().flatMap(CheckResult::of).stream()
                                .flatMap(other -> other.analyses().stream())
                                .filter(other -> other.resultCommand()
                                        .map(ResultCommand::name)
                                        .equals(analysis.resultCommand().map(ResultCommand::name))),
                        Stream.of(analysis))
                .toList();
    }

    private View firstView(StudiedPart shown) {
        return Study.of(shown, Decisions.NONE, lengths).view();
    }

    private void figure(List<StudiedPart> shown, View view, String caption) {
        List<DisplayModel> displayModels =
                shown.stream().map(each -> each.displayModel(progress.muted())).toList();
        html.element(
                "figure",
                () -> html.image(
                                Picture.draw(displayModels, view, WIDTH * shown.size(), HEIGHT, progress.muted()),
                                caption)
                        .element("figcaption", caption));
    }

    private String layout() {
        return sides.size() > 1 ? "div.pair.wide" : "div.pair";
    }

    private List<String> headings(String first) {
        return row(first, sides, side -> sides.size() > 1 ? side.part().name() : "Result");
    }

    private static List<String> row(String first, List<StudiedPart> columns, Function<StudiedPart, String> cell) {
        return Stream.concat(Stream.of(first), columns.stream().map(cell)).toList();
    }
}
