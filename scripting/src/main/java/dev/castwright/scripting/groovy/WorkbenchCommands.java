package dev.castwright.scripting.groovy;

import dev.castwright.analysis.result.DesignStep;
import dev.castwright.geometry.io.Choices;
import dev.castwright.study.EditMarks;
import dev.castwright.study.GoToStep;
import dev.castwright.study.Measurand;
import dev.castwright.study.Protect;
import dev.castwright.study.check.CheckResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The commands that go through the steps of the work, protect faces, and pin marks on the part. */
public final class WorkbenchCommands {
    private final ViewScript script;

    WorkbenchCommands(ViewScript script) {
        this.script = script;
    }

    public void step(String name) {
        script.issue(new GoToStep(
                Choices.parse(DesignStep.class, "The step", name),
                () -> script.session().check(script.study().decisions().options(CheckResult.NAME), true, List.of())));
    }

    public List<Fields> steps() {
        return script.study().steps().under(script.study().decisions().design()).stream()
                .map(status -> new Fields(new TreeMap<>(Map.of(
                        "name",
                        Choices.name(status.step()),
                        "title",
                        status.step().title(),
                        "state",
                        status.state().words(),
                        "result",
                        status.result()))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public void protect(Object... faces) {
        new FindingCommands(script).points(faces).forEach(point -> script.issue(new Protect(point, true)));
    }

    public void unprotect(Object... faces) {
        new FindingCommands(script).points(faces).forEach(point -> script.issue(new Protect(point, false)));
    }

    public void pin(Object point) {
        script.issue(EditMarks.pin(Point.vector(point)));
    }

    public void unpin() {
        script.issue(EditMarks.unpin(null));
    }

    public void unpin(int number) {
        script.issue(EditMarks.unpin(number));
    }

    public void measure(Object from, Object to) {
        script.issue(EditMarks.measure(measurand(from), measurand(to)));
    }

    private static Measurand measurand(Object thing) {
        return new Measurand(
                thing,
                Loci.of(thing),
                thing instanceof Fields fields
                        ? MeasureCommands.bearingOf(fields).orElse(null)
                        : null);
    }
}
