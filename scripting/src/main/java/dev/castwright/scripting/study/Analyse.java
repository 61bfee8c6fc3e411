package dev.castwright.scripting.study;

import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.Progress;
import java.util.List;

/** Runs an analysis on the open part, and shows its result. */
public record Analyse(Analysis analysis, Options options) implements Command {
    @Override
    public ScriptLine line() {
        return ScriptLine.of("show", new ScriptLine("part." + analysis.name(), List.of(), options.asMap()));
    }

    @Override
    public void run(Study study, Progress progress) {
        study.show(study.subject().analyse(this, study.gates(), progress.between(0, 0.5)), progress.between(0.5, 1));
    }
}
