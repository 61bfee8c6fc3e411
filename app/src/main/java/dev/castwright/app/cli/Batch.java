package dev.castwright.app.cli;

import dev.castwright.report.Failures;
import dev.castwright.report.Json;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Does one job for each of several files and prints the answers. A bad file does not stop the rest. */
final class Batch {
    static final int DONE = 0;
    static final int RULE_FAILED = 1;
    static final int BAD_INPUT = 2;

    /** What a job found, for programs and for people. */
    record JobOutput(Map<String, Object> facts, String table, List<String> warnings, int status) {}

    /** The work on one file. */
    @FunctionalInterface
    interface Job {
        JobOutput run(Path file, ProgressLine line);
    }

    @Option(names = "--json", description = "Print one JSON object on a line for each file.")
    private boolean json;

    @Option(
            names = "--progress",
            negatable = true,
            description = "Show a progress bar. By default there is one in a terminal.")
    private @Nullable Boolean progress;

    boolean isJson() {
        return json;
    }

    /** As {@link #run(List, Terminal, Job)}, for jobs that run users' code. Whatever that prints must not come between the JSON lines. */
    int runScripts(List<Path> files, Terminal terminal, Job job) {
        PrintStream standardOutput = System.out;
        try {
            if (json) {
                System.setOut(System.err);
            }
            return run(files, terminal, job);
        } finally {
            System.setOut(standardOutput);
        }
    }

    /** Returns the worst exit status. */
    int run(List<Path> files, Terminal terminal, Job job) {
        int status = DONE;
        for (Path file : files) {
            status = Math.max(status, run(file, terminal, job));
        }
        return status;
    }

    private int run(Path file, Terminal terminal, Job job) {
        JobOutput answer;
        try (ProgressLine line =
                new ProgressLine(terminal.err(), Objects.requireNonNullElse(progress, terminal.interactive()))) {
            answer = job.run(file, line);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | OutOfMemoryError failure) {
            String message = Failures.explain(failure);
            String named = message.contains(String.valueOf(file.getFileName())) ? message : file + ": " + message;
            terminal.error(named);
            if (json) {
                terminal.out()
                        .println(Json.line(
                                new TreeMap<>(Map.of("file", file.toString(), "error", named)).descendingMap()));
            }
            return BAD_INPUT;
        }
        answer.warnings.forEach(warning -> terminal.warn(file.toString(), warning));
        if (json || !answer.table.isEmpty()) {
            terminal.out().println(json ? Json.line(answer.facts) : answer.table);
        }
        return answer.status;
    }
}
