package dev.castwright.study.file;

import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.study.Command;
import dev.castwright.study.Decisions;
import dev.castwright.study.Open;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.ResultRequest;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.Study;
import dev.castwright.study.StudyState;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Opens a saved study, and works its result out again.
 *
 * @param check makes a check that runs none of the user's rules, since opening a study never runs their code
 */
record OpenStudy(Path file, Function<Options, ResultCommand> check, Consumer<String> warnings) implements Command {
    @Override
    public ScriptLine line() {
        return ScriptLine.of("open", file);
    }

    @Override
    public void run(Study study, Progress progress) {
        StudyReader reader = StudyFile.read(file, progress.stage("Reading " + file.getFileName(), 0, 0.05));
        StudyState studyState = reader.studyState(check);
        List<String> ownRules = reader.ownRules();
        try {
            resume(study, studyState, reader, progress.between(0.05, 1));
        } catch (InputException refused) {
            resumeBare(study, studyState, reader, progress.between(0.05, 1));
            warnings.accept(
                    file.getFileName() + " is open, but its result could not be shown again. " + refused.getMessage());
        }
        study.savedAs(file, study.state());
        if (!ownRules.isEmpty()) {
            warnings.accept(file.getFileName() + " was made with code of its author's: " + String.join(", ", ownRules)
                    + ". A study holds no code, so its result is shown without that. Ask again to run your own.");
        }
    }

    /** With no results; and with no picks, if a solid that was picked is not among those that are read now. */
    private void resumeBare(Study study, StudyState studyState, StudyReader reader, Progress progress) {
        try {
            resume(study, bare(studyState, UnaryOperator.identity()), reader, progress);
        } catch (InputException refused) {
            try {
                resume(study, bare(studyState, source -> source.withSolid(null)), reader, progress);
            } catch (InputException hopeless) {
                throw InputException.in(file, String.valueOf(hopeless.getMessage()));
            }
        }
    }

    /** A revision that is shown beside the part stays. A kept result of the part itself does not. */
    private static StudyState bare(StudyState full, UnaryOperator<Open> picking) {
        Open source = Objects.requireNonNull(full.studiedPart()).source();
        Function<Open, ResultRequest> unanswered = open -> new ResultRequest(picking.apply(open), null, Decisions.NONE);
        return new StudyState(
                unanswered.apply(source),
                full.view().withHighlighted(Set.of()),
                full.decisions(),
                Optional.ofNullable(full.kept())
                        .map(ResultRequest::source)
                        .filter(other -> !other.equals(source))
                        .map(unanswered)
                        .orElse(null));
    }

    private static void resume(Study study, StudyState studyState, StudyReader reader, Progress progress) {
        study.resume(studyState, studiedPart -> studiedPart.result().flatMap(reader::focus), progress);
    }
}
