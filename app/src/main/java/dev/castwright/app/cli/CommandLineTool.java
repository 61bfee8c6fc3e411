package dev.castwright.app.cli;

import dev.castwright.analysis.Analyses;
import dev.castwright.app.window.Desktop;
import dev.castwright.app.window.Request;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.report.Failures;
import dev.castwright.study.file.Openable;
import dev.castwright.web.Link;
import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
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
        CommandLine tool = new CommandLine(new WindowCommand(terminal, null));
        tool.getCommandSpec()
                .version("Castwright "
                        + System.getProperty(
                                "castwright.version",
                                Objects.requireNonNullElse(
                                        CommandLineTool.class.getPackage().getImplementationVersion(),
                                        "(not packaged)")));
        tool.addSubcommand(CheckCommand.of(terminal));
        tool.addSubcommand(new InfoCommand(terminal));
        tool.addSubcommand(new FacesCommand(terminal));
        Analyses.ALL.forEach(analysis -> tool.addSubcommand(AnalysisCommand.of(analysis, terminal)));
        tool.addSubcommand(new RunCommand(terminal));
        tool.addSubcommand(new TestCommand(terminal));
        tool.addSubcommand(new PublishCommand(terminal));
        tool.addSubcommand(new GradeCommand(terminal));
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
