package dev.castwright.study;

import dev.castwright.analysis.option.DesignOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Reads the part again as it is on disk now, or reads another revision in its place. All decisions are kept, and what was
 * shown is worked out anew. Whatever no longer fits the part is told of.
 *
 * @param files of the other revision, or none for the part's own
 */
public record Reload(List<Path> files, Consumer<String> warnings) implements Command {
    /** The option that names holes by their numbers, which a revision can change. */
    private static final String BY_NUMBER = "suppress";

    /** A sentence that says how to reload, if a file of the open part holds something else on disk. */
    public static Optional<String> offer(Study study, String how) {
        List<Path> changed = study.studiedPart().source().changedFiles();
        return changed.stream()
                .findFirst()
                .map(file -> file + " differs from the part in the study. To take it up, use " + how + ".");
    }

    @Override
    public ScriptLine line() {
        return ScriptLine.of("reload", files.toArray());
    }

    @Override
    public void run(Study study, Progress progress) {
        StudiedPart old = study.studiedPart();
        Decisions decisions = study.decisions();
        Open source = old.source().withFiles(files.isEmpty() ? old.source().files() : files);
        StudiedPart whole = source.withSolid(null).readAndKeep(progress.between(0, 0.3));
        List<String> misfits = new ArrayList<>();
        StudiedPart picked = attempt(() -> whole.picking(source.solid()), "The largest solid is taken. ", misfits)
                .orElse(whole);
        List<Sketch> gates = fittingGates(picked, decisions, misfits, progress.muted());
        StudiedPart shown = old.resultCommand()
                .map(command -> restated(command, decisions))
                .flatMap(command -> attempt(
                        () -> picked.asked(command, decisions, progress.between(0.3, 0.8)),
                        "The result could not be shown again. ",
                        misfits))
                .orElse(picked);
        if (decisions.options().values().stream()
                .anyMatch(options -> options.asMap().containsKey(BY_NUMBER))) {
            misfits.add("The holes to suppress go by numbers, which the revision may have changed.");
        }
        study.revise(line(), shown, gates, progress.between(0.8, 1));
        misfits.forEach(warnings);
    }

    /** The sketches of the gates that can still be laid on the casting. Each other gate adds a misfit. */
    private static List<Sketch> fittingGates(
            StudiedPart picked, Decisions decisions, List<String> misfits, Progress progress) {
        List<Sketch> sketches = new ArrayList<>();
        for (int at = 0; at < decisions.gates().size(); at++) {
            int number = at + 1;
            attempt(
                            () -> picked.sketch(decisions.gates().get(number - 1), number, progress),
                            "Gate " + number + " is kept, but must be moved. ",
                            misfits)
                    .ifPresent(sketches::add);
        }
        return sketches;
    }

    /** An analysis takes its decisions from the study, where they are points that fit a revision and not the numbers of faces. */
    private static ResultCommand restated(ResultCommand command, Decisions decisions) {
        if (command instanceof Analyse run) {
            Options undecided = run.options().without(DesignOptions.decidedIn(run.analysis()));
            return new Analyse(
                    run.analysis(), decisions.restating(run.analysis()).and(undecided));
        }
        return command;
    }

    private static <T> Optional<T> attempt(Supplier<T> step, String outcome, List<String> misfits) {
        try {
            return Optional.of(step.get());
        } catch (InputException misfit) {
            misfits.add(outcome + misfit.getMessage());
            return Optional.empty();
        }
    }
}
