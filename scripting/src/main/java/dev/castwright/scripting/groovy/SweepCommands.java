package dev.castwright.scripting.groovy;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.exhibit.Sweep;
import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The commands that try an analysis with several sets of options, and step through the trials. */
public final class SweepCommands {
    /** A trial has so many of its result's figures as cells, unless the script chooses. */
    private static final int FIGURES = 4;

    private final ViewScript script;

    SweepCommands(ViewScript script) {
        this.script = script;
    }

    public ScriptResult sweep(Map<?, ?> named, String analysis) {
        return run(named, analysis, SweepCommands::figures);
    }

    public ScriptResult sweep(Map<?, ?> named, String analysis, Closure<?> cells) {
        return run(
                named, analysis, trial -> ExhibitCommands.cells(cells.call(new ScriptResult(trial, script.session()))));
    }

    public void trial(int number) {
        script.issue(Sweep.of(script.study().studiedPart())
                .orElseThrow(() ->
                        new InputException("No sweep is shown. Start with: sweep 'undercuts', pull: ['x', 'y', 'z']"))
                .showing(number));
    }

    private ScriptResult run(Map<?, ?> named, String name, Function<StudiedPart, Map<String, Object>> cells) {
        Analysis analysis = Analyses.named(name)
                .orElseThrow(() -> new InputException("There is no analysis '" + name + "' to sweep. They are "
                        + Analyses.ALL.stream().map(Analysis::name).collect(Collectors.joining(", "))));
        Sweep sweep = new Sweep(analysis, trials(analysis, named), cells);
        CheckRun check = ScriptThread.checkRun().orElse(null);
        if (check != null) {
            return new ScriptResult(
                    check.casting.asked(sweep, check.decisions, ScriptThread.progress()), script.session());
        }
        script.issue(sweep);
        script.study().shownResult().warnings().forEach(script.session()::warn);
        return new ScriptResult(script.study().studiedPart(), script.session());
    }

    /** Every combination of the listed values. An option that is given no list is the same in all. */
    private List<Sweep.Trial> trials(Analysis analysis, Map<?, ?> named) {
        List<Sweep.Trial> trials = List.of(new Sweep.Trial(Options.NONE, Map.of()));
        for (Map.Entry<?, ?> option : named.entrySet()) {
            List<?> values = option.getValue() instanceof Collection<?> several
                    ? new ArrayList<>(several)
                    : Collections.singletonList(option.getValue());
            if (values.isEmpty() || (long) trials.size() * values.size() > Sweep.MOST_TRIALS) {
                throw new InputException("A sweep has from 1 to " + Sweep.MOST_TRIALS + " trials, and '"
                        + option.getKey() + "' makes it " + (long) trials.size() * values.size());
            }
            trials = trials.stream()
                    .flatMap(trial -> values.stream().map(value -> {
                        Options one = Options.parse(
                                        analysis.options(), Collections.singletonMap(option.getKey(), value))
                                .mapFiles(script.session()::locate);
                        Map<String, Object> cells = new LinkedHashMap<>(trial.cells());
                        if (values.size() > 1) {
                            cells.put(option.getKey().toString(), cell(one, value));
                        }
                        return new Sweep.Trial(trial.options().and(one), cells);
                    }))
                    .toList();
        }
        return trials;
    }

    private static Object cell(Options one, @Nullable Object given) {
        if (one.has(GateOptions.GATES)) {
            return one.gates(GateOptions.GATES).stream()
                    .map(gate -> Wording.point(Vector3D.centroid(gate.outline())))
                    .collect(Collectors.joining(" and "));
        }
        return given instanceof Number number
                ? (Object) number.doubleValue()
                : Point.isPoint(given) ? Point.vector(given) : String.valueOf(given);
    }

    private static Map<String, Object> figures(StudiedPart trial) {
        Map<String, Object> cells = new LinkedHashMap<>();
        trial.result().orElseThrow().figures().stream()
                .filter(figure -> figure.value() instanceof Number)
                .limit(FIGURES)
                .forEach(figure -> cells.put(figure.key(), figure.value()));
        return cells;
    }
}
