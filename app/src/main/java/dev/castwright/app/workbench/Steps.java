package dev.castwright.app.workbench;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.analysis.tooling.DesignAnalysis;
import dev.castwright.study.EditGates;
import dev.castwright.study.GoToStep;
import dev.castwright.study.StepStatus;
import dev.castwright.study.StudiedPart;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Which step of the work the window is at, what the result says on it, and the commands that go to a step or work it out. */
public final class Steps {
    private final Workbench workbench;

    Steps(Workbench workbench) {
        this.workbench = workbench;
    }

    public List<StepStatus> all() {
        return workbench.study().steps().under(workbench.decisions().design());
    }

    public Optional<DesignStep> current() {
        return workbench.view().step();
    }

    public boolean isAt(DesignStep step) {
        return current().equals(Optional.of(step));
    }

    /** What the shown result says on the current step, if it tells steps apart. */
    public Optional<Topic> topic() {
        return current().flatMap(step -> workbench.studiedPart().flatMap(shown -> GoToStep.topic(shown, step)));
    }

    /** The shown result, unless it is left over from another step. */
    public Optional<Result> result() {
        return workbench
                .studiedPart()
                .filter(shown ->
                        current().map(step -> GoToStep.belongs(shown, step)).orElse(true))
                .flatMap(StudiedPart::result);
    }

    /** The part of that result which bears on the current step, or all of it. */
    public <T> List<T> share(Function<Topic, List<T>> ofTopic, Function<Result, List<T>> ofResult) {
        return topic().map(ofTopic).or(() -> result().map(ofResult)).orElse(List.of());
    }

    public void goTo(DesignStep step) {
        workbench.placing().clickTool().set(Optional.empty());
        workbench.start(going(step));
    }

    /** Runs the step's own analysis, even if a result that is at hand would answer it. */
    public void workOut(DesignStep step) {
        workbench.start(going(step).own(workbench.decisions()), going(step));
    }

    /** Whether a step of the die is still to be worked out. */
    public boolean isAnyLeft() {
        return workbench.studiedPart().isPresent()
                && all().stream()
                        .anyMatch(status -> status.isLeft()
                                && status.step() != DesignStep.PART
                                && status.step() != DesignStep.REPORT);
    }

    /** One thorough design answers them all, and keeps what has been decided. */
    public void designTheRest() {
        workbench.start(
                GoToStep.design(workbench.decisions(), Options.NONE, true),
                going(current()
                        .filter(step -> GoToStep.results(step).contains(DesignAnalysis.NAME))
                        .orElse(DesignStep.GATES)));
    }

    /**
     * Makes a change to the gates. Then it shows the design again if that is shown, and otherwise their fill. With no gate left, the
     * first analysis takes the fill's place.
     */
    public void afterEditing(EditGates edit, boolean leavesGates) {
        if (isDesignShown()) {
            workbench.start(edit, GoToStep.design(workbench.decisions(), Options.NONE, false));
        } else {
            workbench.analyse(leavesGates ? Analyses.forGates() : Analyses.first(), edit);
        }
    }

    public boolean isDesignShown() {
        return workbench
                .shownAnalysis()
                .filter(analysis -> analysis.name().equals(DesignAnalysis.NAME))
                .isPresent();
    }

    private GoToStep going(DesignStep step) {
        return new GoToStep(step, workbench.scripts()::checking);
    }
}
