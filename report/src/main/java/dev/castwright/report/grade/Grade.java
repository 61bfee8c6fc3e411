package dev.castwright.report.grade;

import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.Progress;
import dev.castwright.study.Command;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Marks the studies in a folder, and writes their {@link Gradebook} there. One that cannot be marked gets a warning.
 *
 * @param assignment or null for the only one in the folder
 * @param check makes a check that runs nobody's code
 */
public record Grade(
        Path folder, @Nullable Path assignment, Function<Options, ResultCommand> check, Consumer<String> warnings)
        implements Command {
    @Override
    public ScriptLine line() {
        return assignment == null ? ScriptLine.of("grade", folder) : ScriptLine.of("grade", folder, assignment);
    }

    @Override
    public void run(Study study, Progress progress) {
        Gradebook book = new Gradebook(folder, assignment, check);
        List<Path> files = book.files();
        for (int at = 0; at < files.size(); at++) {
            HandIn handIn = book.mark(
                    files.get(at),
                    progress.stage(
                            "Grading " + files.get(at).getFileName(),
                            at / (double) files.size(),
                            (at + 1.0) / files.size()));
            if (!handIn.isMarked()) {
                warnings.accept(handIn.name() + ": " + handIn.remarks());
            }
        }
        book.write();
    }
}
