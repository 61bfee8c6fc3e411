package dev.castwright.study.course;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.geometry.Progress;
import dev.castwright.study.Command;
import dev.castwright.study.Decisions;
import dev.castwright.study.Open;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.Study;
import java.nio.file.Path;
import java.util.Map;

/** Opens an assignment's part in its alloy, with its proposals switched off. The study keeps its text. */
public record OpenAssignment(Path file) implements Command {
    @Override
    public ScriptLine line() {
        return ScriptLine.of("open", file);
    }

    @Override
    public void run(Study study, Progress progress) {
        Assignment assignment = Assignment.read(file);
        DieDesign design = DieDesign.UNDECIDED.withAlloy(assignment.alloy()).withSwitchedOff(assignment.switchedOff());
        Open.of(assignment.part()).run(study, progress);
        study.decide(line(), new Decisions(design, Map.of(), Map.of(), assignment.source()));
    }
}
