package dev.castwright.report.grade;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.tooling.DesignAnalysis;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.text.Wording;
import dev.castwright.report.Facts;
import dev.castwright.study.Decisions;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.course.Assignment;
import dev.castwright.study.course.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** How one set of decisions does in an assignment's tasks. Each result is worked out anew, with the teacher's options. */
public record MarkSheet(List<TaskMark> marks) {
    /**
     * How one task went.
     *
     * @param fault why its points were not earned, or empty
     * @param shown the study with the result that was judged, unless that could not be worked out
     */
    public record TaskMark(Task task, Optional<String> fault, Optional<Study> shown) {
        public double points() {
            return fault.isEmpty() ? task.points() : 0;
        }
    }

    /** A study that shows a task's result, or else the reason why that was refused. */
    private record Attempt(Optional<Study> shown, String refusal) {}

    /** The function makes a check that runs nobody's code. */
    public static MarkSheet of(
            Assignment assignment,
            StudiedPart part,
            Decisions decisions,
            Function<Options, ResultCommand> check,
            Progress progress) {
        Map<List<Object>, Attempt> attempts = new HashMap<>();
        List<TaskMark> marks = new ArrayList<>();
        double share = 1.0 / assignment.tasks().size();
        for (Task task : assignment.tasks()) {
            Progress own = progress.between(share * marks.size(), share * (marks.size() + 1));
            Attempt result = attempts.computeIfAbsent(
                    List.of(task.analysis(), task.options(), task.chosen()),
                    any -> work(
                            task.command(decisions, check), part, counted(assignment, decisions.design(), task), own));
            marks.add(new TaskMark(
                    task,
                    result.shown.isEmpty()
                            ? Optional.of(result.refusal)
                            : task.criteria()
                                    .fault(Facts.forGoals(result.shown.get().studiedPart())),
                    result.shown));
        }
        return new MarkSheet(List.copyOf(marks));
    }

    public double points() {
        return marks.stream().mapToDouble(TaskMark::points).sum();
    }

    /** Accepting a finding earns nothing. A flow or a freezing is that of an evenly warm die, whether or not the student has designed one. */
    private static DieDesign counted(Assignment assignment, DieDesign design, Task task) {
        return design.withSwitchedOff(assignment.switchedOff())
                .withAccepted(List.of())
                .withShot(task.analysis().equals(DesignAnalysis.NAME) ? design.shot() : ShotChoices.NONE);
    }

    private static Attempt work(ResultCommand command, StudiedPart part, DieDesign design, Progress progress) {
        Study study = Study.of(part.picking(part.source().solid()), Decisions.NONE.withDesign(design), Lengths.MM);
        try {
            command.run(study, progress);
            return new Attempt(Optional.of(study), "");
        } catch (InputException refused) {
            return new Attempt(Optional.empty(), Wording.sentence(String.valueOf(refused.getMessage())));
        }
    }
}
