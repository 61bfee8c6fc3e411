package dev.castwright.app.workbench;

import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.report.Failures;
import dev.castwright.scripting.groovy.Check;
import dev.castwright.scripting.groovy.Completion;
import dev.castwright.scripting.groovy.Rule;
import dev.castwright.scripting.groovy.ScriptFault;
import dev.castwright.scripting.groovy.ScriptSession;
import dev.castwright.scripting.groovy.TextSink;
import dev.castwright.study.Command;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.ViewCommand;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Outcome;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;

/** The window's one Groovy session, which the console, the editor, lessons and checks share. */
public final class Scripts {
    private final Workbench workbench;
    private volatile BiConsumer<String, String> printer = (text, style) -> {};

    private Consumer<String> inserter = text -> {};
    private final PrintWriter output = new PrintWriter(new TextSink(text -> print(text.replace("\r", ""), "output")));

    /** Groovy takes a second to start, so it waits until it is wanted. */
    private final Lazy<ScriptSession> session;

    Scripts(Workbench workbench) {
        this.workbench = workbench;
        session = new Lazy<>(
                progress -> ScriptSession.of(workbench.study(), output, warning -> print(warning + "\n", "warning")));
    }

    /** Takes each piece of text with its style: "code", "output", "warning" or "error". It is called on any thread. */
    public void printTo(BiConsumer<String, String> newPrinter) {
        printer = newPrinter;
    }

    public void print(String text, String style) {
        printer.accept(text, style);
    }

    public Completion complete(String code) {
        return session.get(Progress.silent()).complete(code);
    }

    /**
     * Runs code in the background, and adds it to the history if it succeeds. New rules are tried on the open part, alone.
     *
     * @param file the script's name, beside which its parts are looked for
     */
    public void run(String code, Path file, Consumer<ScriptFault> onFault) {
        run(code, file, new ArrayList<>(), onFault);
    }

    /** The same, adding the rules that it defines to a list, which only jobs may touch. */
    public void run(String code, Path file, List<Rule> defined, Consumer<ScriptFault> onFault) {
        run(code, file, defined, value -> print(value + "\n", "output"), onFault);
    }

    private void run(
            String code, Path file, List<Rule> defined, Consumer<String> onValue, Consumer<ScriptFault> onFault) {
        workbench
                .jobs()
                .start(
                        "Running the script",
                        progress -> {
                            ScriptSession running = session.get(progress);
                            List<Rule> before = running.rules();
                            try {
                                running.run(code, file, progress).ifPresent(onValue);
                            } finally {
                                defined.addAll(rulesSince(before, running));
                            }
                            Platform.runLater(() -> {
                                workbench.history().add(code);
                                if (running.hasUncheckedRules()
                                        && workbench.study().state().studiedPart() != null) {
                                    tryRules(
                                            running,
                                            rulesSince(before, running).stream()
                                                    .map(Rule::name)
                                                    .toList());
                                }
                            });
                        },
                        failure -> printFailure(failure, onFault));
    }

    private static List<Rule> rulesSince(List<Rule> before, ScriptSession running) {
        return running.rules().stream().filter(rule -> !before.contains(rule)).toList();
    }

    private void printFailure(Throwable failure, Consumer<ScriptFault> onFault) {
        if (failure instanceof ScriptFault fault) {
            print(fault.getMessage() + "\n", "error");
            onFault.accept(fault);
        } else if (failure instanceof CancellationException) {
            print("Stopped.\n", "warning");
        } else {
            print(Failures.explain(failure) + "\n", "error");
        }
    }

    /** Drops the rules in such a list. If any was still in force, it then does something on the window's thread. */
    public void forget(List<Rule> defined, Runnable then) {
        workbench.jobs().whenFree(() -> {
            session.ifReady()
                    .flatMap(ready -> ready.forget(defined))
                    .ifPresent(line -> Platform.runLater(() -> {
                        workbench.history().add(line);
                        then.run();
                    }));
            defined.clear();
        });
    }

    /** Checks the part again if a check is shown, as is needed once the rules have changed. */
    public void recheck() {
        if (workbench.checkResult().isPresent()) {
            check();
        }
    }

    /** Runs the program's own lines as if they had been typed, with {@code part} meaning the study's. What they return is not printed. */
    public void play(List<ScriptLine> lines) {
        String code = lines.stream().map(ScriptLine::toString).collect(Collectors.joining("\n"));
        lines.forEach(line -> print(line.toString(), "code"));
        followStudy();
        run(
                code,
                Path.of("console"),
                new ArrayList<>(),
                value -> {},
                fault -> workbench.problem().set(String.valueOf(fault.getMessage())));
    }

    /** Checks the open part, after some commands. */
    public void check(Command... first) {
        workbench.start(
                Stream.concat(Arrays.stream(first), Stream.of(checking())).toArray(Command[]::new));
    }

    /** The check with the built-in rules, those in the user's folder, and those that were defined here. */
    public Check checking() {
        Options options = workbench.study().decisions().options(CheckResult.NAME);
        List<Path> files = workbench.folders().rules();
        return session.ifReady()
                .map(ready -> ready.check(options, true, files))
                .orElseGet(() -> new Check(options, true, files, List.of(), output));
    }

    /** Runs just some rules, and says how each went. With none, as when some were only dropped, it runs the whole check. */
    private void tryRules(ScriptSession running, List<String> names) {
        if (names.isEmpty()) {
            check();
            return;
        }
        Check alone = running.check(workbench.study().decisions().options(CheckResult.NAME), false, List.of())
                .only(names);
        workbench.start(
                List.of(alone),
                () -> CheckResult.of(workbench.study().studiedPart()).ifPresent(checked -> {
                    checked.outcomes().forEach(outcome -> printOutcome(outcome, checked));
                    checked.doubts().forEach(doubt -> print(doubt + "\n", "warning"));
                }));
    }

    private void printOutcome(Outcome outcome, CheckResult checked) {
        String examined = outcome.examined().isEmpty() ? "" : "examined " + outcome.examined() + ". ";
        String flagged = outcome.status() == Outcome.Status.FLAGGED ? "Flagged " : "";
        print(
                outcome.rule() + ": " + examined + flagged + checked.summary(outcome) + ".\n",
                outcome.status() == Outcome.Status.BROKEN ? "error" : "output");
    }

    /** Names the text into which references are inserted from now on. */
    public void insertInto(Consumer<String> text) {
        inserter = text;
    }

    /** Inserts a reference to the face that is picked in the view. It is by a point, which holds in another revision too. */
    public void insertPickedFace() {
        StudiedPart studiedPart = workbench.study().studiedPart();
        Part part = studiedPart.part();
        Set<Integer> picked = workbench.view().highlighted();
        if (picked.isEmpty()) {
            throw new InputException("No face is picked. Click one in the shaded view first");
        }
        String references = picked.stream()
                .sorted()
                .map(number -> part.pointOn(part.faces(Progress.silent()).face(number)))
                .map(point -> "part.faceAt(["
                        + Arrays.stream(ViewCommand.round(point, 0.001).toArray())
                                .mapToObj(value -> Wording.number(value, 9))
                                .collect(Collectors.joining(", "))
                        + "])")
                .collect(Collectors.joining(", "));
        inserter.accept(picked.size() == 1 ? references : "[" + references + "]");
    }

    void followStudy() {
        session.ifReady().ifPresent(ready -> ready.followStudy().forEach(workbench.history()::add));
    }
}
