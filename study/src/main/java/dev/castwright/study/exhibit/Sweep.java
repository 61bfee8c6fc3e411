package dev.castwright.study.exhibit;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Table;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.part.Part;
import dev.castwright.study.Analyse;
import dev.castwright.study.Command;
import dev.castwright.study.Decisions;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.StudiedPart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tries an analysis with each of several sets of options, and shows one trial beside the table of all. It decides nothing. */
public final class Sweep implements ResultCommand {
    public static final int MOST_TRIALS = 500;
    /** Each trial that runs holds its own grids, so memory limits them before the processors do. */
    private static final int MOST_AT_ONCE = 4;

    /** The key of the cell that says why a trial was refused. */
    private static final String PROBLEM = "problem";

    /** One set of options, and the cells that say what is special about it. */
    public record Trial(Options options, Map<String, Object> cells) {}

    /** The table of all trials, with the part and the design for which it holds. */
    private record KeptTable(Part part, DieDesign design, Table table) {}

    private record Attempt(@Nullable StudiedPart studiedPart, String problem) {}

    private final Analysis analysis;
    private final List<Trial> trials;
    private final Function<StudiedPart, Map<String, Object>> measures;

    /** The number of the trial that is shown, or 0 for the first that runs. */
    private final int shown;
    /** Shared by the sweeps that differ only in the trial that they show. */
    private final AtomicReference<@Nullable KeptTable> latest;

    /** The function gives a trial's further cells. It is called for one trial at a time, on the thread that asks. */
    public Sweep(Analysis analysis, List<Trial> trials, Function<StudiedPart, Map<String, Object>> measures) {
        this(analysis, trials, measures, 0, new AtomicReference<>());
    }

    private Sweep(
            Analysis analysis,
            List<Trial> trials,
            Function<StudiedPart, Map<String, Object>> measures,
            int shown,
            AtomicReference<@Nullable KeptTable> latest) {
        this.analysis = analysis;
        this.trials = List.copyOf(trials);
        this.measures = measures;
        this.shown = shown;
        this.latest = latest;
    }

    /** The sweep that a studied part shows, if it shows one. */
    public static Optional<Sweep> of(StudiedPart studiedPart) {
        return studiedPart.resultCommand().filter(Sweep.class::isInstance).map(Sweep.class::cast);
    }

    /** The same sweep, showing the trial with a number from 1. */
    public Sweep showing(int number) {
        trial(number);
        return new Sweep(analysis, trials, measures, number, latest);
    }

    /** The command that makes a trial's gates, alloy and settings the study's, and shows its result. */
    public Command adopting(int number) {
        return new AdoptTrial(number, analysis, trial(number).options());
    }

    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public Options options() {
        return Options.NONE;
    }

    @Override
    public boolean isSaved() {
        return false;
    }

    @Override
    public ScriptLine line() {
        return ScriptLine.of("trial", Math.max(1, shown));
    }

    @Override
    public Result answer(StudiedPart studiedPart, Decisions decisions, Progress progress) {
        KeptTable known = latest.get();
        if (known == null || !known.part.equals(studiedPart.picked()) || !known.design.equals(decisions.design())) {
            known = new KeptTable(
                    studiedPart.picked(), decisions.design(), table(studiedPart, decisions, progress.between(0, 0.9)));
            latest.set(known);
        }
        int number = shown > 0 ? shown : firstThatRan(known.table);
        Result trial = asked(trial(number), studiedPart, decisions, progress.between(0.9, 1))
                .result()
                .orElseThrow();
        return new SweepResult(known.table, number, trial);
    }

    /** The number of the first trial that was not refused, or 1 if all were. */
    private static int firstThatRan(Table table) {
        return IntStream.rangeClosed(1, table.rows().size())
                .filter(number -> table.rows().get(number - 1).get(PROBLEM).isEmpty())
                .findFirst()
                .orElse(1);
    }

    private Table table(StudiedPart studiedPart, Decisions decisions, Progress progress) {
        int atOnce = Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors());
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int first = 0; first < trials.size(); first += atOnce) {
            List<Trial> batch = trials.subList(first, Math.min(trials.size(), first + atOnce));
            Progress own = progress.stage(
                    "Trial " + (first + 1) + " of " + trials.size(),
                    first / (double) trials.size(),
                    (first + batch.size()) / (double) trials.size());
            for (Attempt attempt : Parallel.map(
                    batch.size(), own, at -> attempt(batch.get(at), studiedPart, decisions, own.muted()))) {
                rows.add(row(rows.size() + 1, attempt));
            }
        }
        return ExhibitRow.table(rows);
    }

    private Map<String, Object> row(int number, Attempt attempt) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("trial", number));
        row.putAll(trial(number).cells());
        if (attempt.studiedPart == null) {
            row.putIfAbsent(PROBLEM, attempt.problem);
        } else {
            measures.apply(attempt.studiedPart).forEach(row::putIfAbsent);
        }
        return row;
    }

    private Attempt attempt(Trial trial, StudiedPart studiedPart, Decisions decisions, Progress progress) {
        try {
            return new Attempt(asked(trial, studiedPart, decisions, progress), "");
        } catch (InputException refused) {
            return new Attempt(null, String.valueOf(refused.getMessage()));
        }
    }

    private StudiedPart asked(Trial trial, StudiedPart studiedPart, Decisions decisions, Progress progress) {
        return studiedPart.asked(new Analyse(analysis, trial.options()), decisions, progress);
    }

    private Trial trial(int number) {
        if (number < 1 || number > trials.size()) {
            throw new InputException("There is no trial " + number + "; the sweep has " + trials.size());
        }
        return trials.get(number - 1);
    }
}
