package dev.castwright.app.cli;

import dev.castwright.analysis.Analyses;
import dev.castwright.app.window.Desktop;
import dev.castwright.app.window.Request;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.report.Failures;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.file.Openable;
import dev.castwright.web.Link;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import picocli.CommandLine;

/** Puts the subcommands together, and turns every failure into a message and an exit status. */
public final class CommandLineTool {
    /** What a shell reports for a program that was ended by Ctrl+C. */
    private static final int CANCELLED = 130;

    private CommandLineTool() {}

    public static int run(String[] arguments, Terminal terminal) {
        try {
            return dispatch(arguments, terminal);
        } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
            return failed(failure, terminal);
        }
    }

    private static int dispatch(String[] arguments, Terminal terminal) {
        if (arguments.length > 0 && Link.isMeant(arguments[0])) {
            return follow(String.join(" ", arguments), terminal);
        }
        if (arguments.length == 0 || (arguments.length == 1 && isFileToOpen(arguments[0]))) {
            // A double click needs no parser, which takes a third of a second to set up.
            return new WindowCommand(terminal, arguments.length == 0 ? null : Path.of(arguments[0])).call();
        }
        // Otherwise picocli starts Groovy, to allow for closures in its annotations.
        System.setProperty("picocli.disable.closures", "true");
        CommandLine tool = new CommandLine(new WindowCommand(terminal, null));
        tool.getCommandSpec()
                .version("Castwright "
                        + System.getProperty(
                                "castwright.version",
                                Objects.requireNonNullElse(
                                        CommandLineTool.class.getPackage().getImplementationVersion(),
                                        "(not packaged)")));
        Map<String, Supplier<Object>> subcommands = subcommands(terminal);
        if (subcommands.containsKey(arguments[0])) {
            // Only help and the hints after a typing mistake need the others.
            subcommands.keySet().retainAll(Set.of(arguments[0]));
        }
        subcommands.forEach((name, subcommand) -> tool.addSubcommand(name, subcommand.get()));
        return tool.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .registerConverter(Path.class, FileNames::path)
                .setParameterExceptionHandler((failure, given) -> {
                    terminal.error(
                            (failure.getCause() instanceof InputException own ? own.getMessage() : failure.getMessage())
                                    + ". See '"
                                    + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
                    return Batch.BAD_INPUT;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, terminal))
                .execute(arguments);
    }

    /** In the order of the help. */
    private static Map<String, Supplier<Object>> subcommands(Terminal terminal) {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put(CheckResult.NAME, () -> CheckCommand.of(terminal));
        all.put("info", () -> new InfoCommand(terminal));
        all.put("faces", () -> new FacesCommand(terminal));
        Analyses.ALL.forEach(analysis -> all.put(analysis.name(), () -> AnalysisCommand.of(analysis, terminal)));
        all.put("run", () -> new RunCommand(terminal));
        all.put("test", () -> new TestCommand(terminal));
        all.put("publish", () -> new PublishCommand(terminal));
        all.put("grade", () -> new GradeCommand(terminal));
        return all;
    }

    private static boolean isFileToOpen(String argument) {
        return !argument.startsWith("-") && Openable.isNamed(argument) && new File(argument).isFile();
    }

    private static int failed(Throwable failure, Terminal terminal) {
        if (failure instanceof CancellationException) {
            return CANCELLED;
        }
        terminal.error(Failures.explain(failure));
        return Batch.BAD_INPUT;
    }

    /** A link never reaches the parser of options. If it has split into several arguments, it is refused as one. */
    private static int follow(String link, Terminal terminal) {
        Optional<String> obstacle = Desktop.showUntilClosed(new Request.OfLink(link));
        obstacle.ifPresent(why -> terminal.error(why + " A link opens only there"));
        return obstacle.isEmpty() ? Batch.DONE : Batch.BAD_INPUT;
    }
}
