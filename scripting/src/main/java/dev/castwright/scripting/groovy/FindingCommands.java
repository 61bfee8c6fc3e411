package dev.castwright.scripting.groovy;

import dev.castwright.geometry.InputException;
import dev.castwright.report.CheckFacts;
import dev.castwright.study.MarkMachined;
import dev.castwright.study.check.Accept;
import dev.castwright.study.check.Baseline;
import dev.castwright.study.check.CheckResult;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The commands that accept findings, compare them, mark what is machined, and test a rule set. */
public final class FindingCommands {
    private final ViewScript script;

    FindingCommands(ViewScript script) {
        this.script = script;
    }

    /** Prints how a rule set's tests went, and fails as an assertion does unless all passed. */
    public void test(Object folder) {
        RuleSetRun run = RuleSetRun.of(
                script.session().locate(ViewScript.path(folder)),
                script.session().output(),
                ScriptThread.progress());
        script.session().output().println(run.summary());
        run.warnings().forEach(script.session()::warn);
        if (!run.passed()) {
            throw new AssertionError("Not all tests of the rule set passed");
        }
    }

    public void accept(Object finding, String reason) {
        accept(Map.of(), finding, reason);
    }

    public void accept(Map<?, ?> named, Object finding, String reason) {
        Integer place = script.options("accept", named)
                .number(Vocabulary.PLACE_RANK)
                .map(Double::intValue)
                .orElse(null);
        if (place != null && !(finding instanceof Number)) {
            throw new InputException(
                    "A place belongs to one finding, so give that by its number, as in: accept 2, 'Why', place: 1");
        }
        script.issue(
                finding instanceof Number rank
                        ? Accept.finding(rank.intValue(), place, reason)
                        : Accept.rule(finding.toString(), reason));
    }

    public void unaccept(int number) {
        script.issue(Accept.undone(number));
    }

    /** How each place of the shown check stands against the revision beside it. */
    public List<Fields> changes() {
        InputException none =
                new InputException("There is no earlier revision. Start with: check(); compare 'old.step'");
        return CheckFacts.changes(
                        Baseline.in(script.study().state()).orElseThrow(() -> none),
                        CheckResult.of(script.study().studiedPart()).orElseThrow(() -> none))
                .stream()
                .map(Fields::new)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Those of some things that the rule does not except. */
    public List<Object> counted(Collection<?> targets) {
        return targets.stream()
                .filter(RuleScript.inRule("counted")::counts)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public void machined(Object... targets) {
        machined(Map.of(), targets);
    }

    /** Takes faces, holes and points, or the file of a finished part. */
    public void machined(Map<?, ?> named, Object... targets) {
        boolean cored = script.options("machined", named).isOn(Vocabulary.CORED);
        if (targets.length == 1
                && (targets[0] instanceof CharSequence || targets[0] instanceof File || targets[0] instanceof Path)) {
            script.issue(MarkMachined.from(script.session().locate(ViewScript.path(targets[0]))));
        } else {
            script.issue(MarkMachined.at(points(targets), !cored));
        }
    }

    public void asCast() {
        script.issue(MarkMachined.undone(List.of()));
    }

    public void asCast(Object... targets) {
        Optional.of(points(targets))
                .filter(points -> !points.isEmpty())
                .map(MarkMachined::undone)
                .ifPresent(script::issue);
    }

    List<Vector3D> points(Object... targets) {
        return new FlagTargets(script.study().studiedPart().casting(ScriptThread.progress()), Stream::of)
                .points(Arrays.asList(targets));
    }
}
