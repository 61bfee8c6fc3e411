package dev.castwright.study.course;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.text.Decimals;
import dev.castwright.study.Analyse;
import dev.castwright.study.Decisions;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.check.CheckResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A part of an assignment, whose points are earned if all its goals hold.
 *
 * @param analysis the name of the analysis whose result the goals are held against, or that of the check
 * @param options those that the teacher gives it
 * @param chosen those of its options that the student sets
 */
public record Task(
        String title,
        String text,
        double points,
        String analysis,
        Options options,
        List<Option> chosen,
        Criteria criteria) {
    static final Set<String> TAGS = Set.of(Section.COMMAND, "points", "chooses", Criteria.GOAL, Criteria.HINT);

    /** These could name a file or hold code. */
    private static final Set<Option.Type> BARRED = Set.of(
            Option.Type.PART,
            Option.Type.FILE,
            Option.Type.ALLOY,
            Option.Type.MACHINES,
            Option.Type.GATES,
            Option.Type.OBJECTIVE);

    private record Call(String name, Options options) {}

    /** One with no command of its own has that of the task before it. */
    static Task of(Section section, @Nullable Task before) {
        section.requireOnly(TAGS, "under the title");
        Optional<Call> own = section.one(Section.COMMAND, Task::call);
        Call call = own.or(() -> Optional.ofNullable(before).map(task -> new Call(task.analysis, task.options)))
                .orElseThrow(
                        () -> section.fault("the first task needs an indented command, such as: show part.fill()"));
        List<Option> chosen = section.one(
                        "chooses",
                        names -> Arrays.stream(names.split("[\\s,;]+", -1))
                                .map(name -> option(call.name, name))
                                .toList())
                .orElse(own.isPresent() || before == null ? List.of() : before.chosen);
        Criteria criteria = Criteria.of(section);
        if (criteria.goals().isEmpty() || criteria.asks()) {
            throw section.fault("a task needs a line 'goal:', and cannot ask for a typed answer with 'within'");
        }
        return new Task(
                section.title(),
                section.text(),
                section.one("points", Task::points).orElseThrow(() -> section.fault("this task has no line 'points:'")),
                call.name,
                call.options,
                chosen,
                criteria);
    }

    /** What works it out under a student's decisions. The function makes a check that runs nobody's code. */
    public ResultCommand command(Decisions students, Function<Options, ResultCommand> check) {
        Options all = options.and(students.options(analysis).only(chosen));
        return Analyses.named(analysis)
                .<ResultCommand>map(found -> new Analyse(found, all, true))
                .orElseGet(() -> check.apply(all));
    }

    private static double points(String text) {
        double points = Decimals.parse(text);
        if (!(points >= 0 && Double.isFinite(points))) {
            throw new InputException("the points must be a number, not '" + text + "'");
        }
        return points;
    }

    private static Call call(String text) {
        ScriptLine line = LineParser.parse(text);
        ScriptLine call = line.method().equals("show")
                        && line.options().isEmpty()
                        && line.arguments().size() == 1
                        && line.arguments().get(0) instanceof ScriptLine shown
                ? shown
                : line;
        String name = call.method().replace("part.", "");
        if (!call.arguments().isEmpty() || (Analyses.named(name).isEmpty() && !name.equals(CheckResult.NAME))) {
            throw new InputException("a task's command is check(), or shows an analysis as in: show part.fill()");
        }
        return new Call(
                name,
                Options.parse(
                        call.options().keySet().stream()
                                .map(key -> option(name, key))
                                .toList(),
                        call.options()));
    }

    private static Option option(String analysis, String name) {
        List<Option> known = Analyses.named(analysis).map(Analysis::options).orElse(CheckResult.OPTIONS).stream()
                .filter(option -> !BARRED.contains(option.type()))
                .toList();
        return known.stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("a task cannot set '" + name + "'. It can set "
                        + known.stream().map(Option::name).collect(Collectors.joining(", "))));
    }
}
