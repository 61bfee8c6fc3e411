package dev.castwright.scripting.groovy;

import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Exhibit;
import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.part.Part;
import dev.castwright.study.ViewCommand;
import dev.castwright.study.exhibit.ExhibitRow;
import dev.castwright.study.exhibit.Painting;
import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The commands that paint the part and make tables and charts. In a rule they add to the check, and elsewhere they show at once. */
public final class ExhibitCommands {
    /** They are told apart by colour-blind eyes too. */
    private static final List<Integer> COLOURS = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9);

    private final ViewScript script;

    ExhibitCommands(ViewScript script) {
        this.script = script;
    }

    public void paint(String title, Closure<?> atPoint) {
        paint(Map.of(), title, atPoint);
    }

    public void paint(Map<?, ?> named, String title, Closure<?> atPoint) {
        add(Painting.ofPoints(
                casting(),
                style(named, title),
                point -> number(atPoint.call((Object) new Point(point))),
                PartQueries.quiet()));
    }

    public void paint(String title, Iterable<?> things, Closure<?> ofThing) {
        paint(Map.of(), title, things, ofThing);
    }

    public void paint(Map<?, ?> named, String title, Iterable<?> things, Closure<?> ofThing) {
        Map<Integer, Double> values = new HashMap<>();
        for (Object thing : things) {
            if (!(thing instanceof Fields fields) || !fields.liesOnFaces()) {
                throw new InputException("Only faces and features can be painted, and not '" + thing + "'");
            }
            double value = number(ofThing.call(thing));
            fields.queries().surfaceOf(fields).forEach(face -> values.put(face, value));
        }
        add(Painting.ofFaces(casting(), style(named, title), values, PartQueries.quiet()));
    }

    public void table(String title, Iterable<?> rows) {
        add(new Exhibit(
                title,
                ExhibitRow.table(StreamSupport.stream(rows.spliterator(), false)
                        .map(ExhibitCommands::cells)
                        .toList())));
    }

    public void plot(String title, Object curves) {
        plot(Map.of(), title, curves);
    }

    public void plot(Map<?, ?> named, String title, Object curves) {
        Options options = script.options("plot", named);
        List<Chart.Series> series = new ArrayList<>();
        (curves instanceof Map<?, ?> labelled ? labelled : Map.of("", curves))
                .forEach((label, pairs) -> series.add(new Chart.Series(
                        String.valueOf(label), COLOURS.get(series.size() % COLOURS.size()), pairs(pairs))));
        List<Chart.Point> all =
                series.stream().flatMap(curve -> curve.points().stream()).toList();
        if (all.isEmpty()) {
            throw new InputException("The chart '" + title + "' has no points");
        }
        add(new Exhibit(
                title,
                new Chart(
                        scale(
                                options.text(Vocabulary.ACROSS).orElse("X"),
                                all.stream().mapToDouble(Chart.Point::across)),
                        scale(
                                options.text(Vocabulary.UP).orElse(title),
                                DoubleStream.concat(
                                        DoubleStream.of(0), all.stream().mapToDouble(Chart.Point::up))),
                        false,
                        series)));
    }

    /** A map's values as a table holds them. Those that are null are left empty. */
    static Map<String, Object> cells(@Nullable Object row) {
        if (!(row instanceof Map<?, ?> map)) {
            throw new InputException(
                    "A row must be a map, such as [name: it.name, height: it.height], and not '" + row + "'");
        }
        Map<String, Object> cells = new LinkedHashMap<>();
        map.forEach((key, value) -> Optional.ofNullable(value)
                .ifPresent(given ->
                        cells.put(key.toString(), cell(given, key.toString().equals(ExhibitRow.PLACE)))));
        return cells;
    }

    private static Object cell(Object value, boolean isPlace) {
        if (value instanceof Fields thing && thing.has("centreMm")) {
            return isPlace ? Point.vector(thing.getProperty("centreMm")) : nameOf(thing);
        }
        if (value instanceof Point || (isPlace && Point.isPoint(value))) {
            return Point.vector(value);
        }
        return value instanceof Integer || value instanceof Boolean
                ? value
                : value instanceof Number number ? (Object) number.doubleValue() : value.toString();
    }

    private static Object nameOf(Fields thing) {
        return thing.isFace()
                ? "Face " + thing.getProperty("number")
                : thing.listed(thing.has("name") ? "name" : "title").findFirst().orElse("Edge");
    }

    private static List<Chart.Point> pairs(@Nullable Object pairs) {
        return (pairs instanceof Collection<?> several ? several.stream() : Stream.of(pairs))
                .map(ExhibitCommands::pair)
                .toList();
    }

    private static Chart.Point pair(@Nullable Object pair) {
        if (pair instanceof List<?> both
                && both.size() == 2
                && both.stream().allMatch(each -> Double.isFinite(number(each)))) {
            return new Chart.Point(number(both.get(0)), number(both.get(1)));
        }
        throw new InputException("A curve is a list of pairs of numbers [across, up], and not of '" + pair + "'");
    }

    private static Scale scale(String name, DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return new Scale(
                name, "", range.getMin(), range.getMax() > range.getMin() ? range.getMax() : range.getMin() + 1);
    }

    private static double number(@Nullable Object value) {
        if (value != null && !(value instanceof Number)) {
            throw new InputException("'" + value + "' is not a number");
        }
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    private Painting.Style style(Map<?, ?> named, String title) {
        Options options = script.options("paint", named);
        return new Painting.Style(
                title,
                options.text(Vocabulary.SCALE_UNIT).orElse(""),
                options.number(Vocabulary.LOW),
                options.number(Vocabulary.HIGH));
    }

    private Part casting() {
        return ScriptThread.checkRun()
                .map(check -> check.casting)
                .orElseGet(script.study()::studiedPart)
                .casting(PartQueries.quiet());
    }

    private void add(Exhibit exhibit) {
        ScriptThread.checkRun().ifPresentOrElse(check -> check.exhibit(exhibit), () -> {
            script.issue(script.session().exhibit(exhibit));
            if (exhibit.layer() instanceof Scene scene) {
                script.issue(ViewCommand.scene(scene.name()));
            }
        });
    }
}
