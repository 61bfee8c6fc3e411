package dev.castwright.report.html;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.study.Command;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.Study;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Writes the report of the check or the design that is shown, and passes on any warnings. */
public record WriteReport(Path file, Consumer<String> warnings) implements Command {
    @Override
    public ScriptLine line() {
        return ScriptLine.of("report", file);
    }

    @Override
    public void run(Study study, Progress progress) {
        OutputFile.check(file, "html");
        Report report = new Report();
        report.add(study, progress);
        report.write(file).forEach(warnings);
        study.steps().reported(file, study.decisions().design());
    }
}
