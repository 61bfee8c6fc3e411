package dev.castwright.scripting.store;

import dev.castwright.geometry.Progress;
import dev.castwright.scripting.study.Command;
import dev.castwright.scripting.study.ScriptLine;
import dev.castwright.scripting.study.Study;
import dev.castwright.scripting.study.Subject;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Saves all that the user has decided, with the parts' files. */
public record SaveStudy(Path file, Consumer<String> warnings) implements Command {
    @Override
    public ScriptLine line() {
        return ScriptLine.of("save", file);
    }

    @Override
    public void run(Study study, Progress progress) {
        Subject subject = study.subject();
        Study.State state = study.state();
        StudyFile.write(file, state, progress.stage("Saving", 0, 1));
        study.savedAs(file, state);
        if (subject.isStale()) {
            warnings.accept(
                    subject.part().name() + " has changed since it was opened. The study holds it as it is now.");
        }
    }
}
