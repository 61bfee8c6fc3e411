package dev.castwright.app.cli;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.app.window.Desktop;
import dev.castwright.app.window.Request;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.report.Summary;
import dev.castwright.study.Analyse;
import dev.castwright.study.Open;
import dev.castwright.study.SavePicture;
import dev.castwright.study.Study;
import dev.castwright.study.file.StudyFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(
        name = "castwright",
        description = "Tells whether a part can be die cast. With no subcommand, opens the window.",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT)
final class WindowCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A part to open: STEP, STL, OBJ or 3MF; or a study, or a castwright:// link.")
    private @Nullable Path file;

    @Mixin
    private PartFlags part = new PartFlags();

    WindowCommand(Terminal terminal, @Nullable Path file) {
        this.file = file;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (file != null && !Files.exists(file)) {
            throw InputException.in(
                    file,
                    DoubleClick.startedThis()
                            ? "there is no such file"
                            : "there is no such file or subcommand. 'castwright --help' lists the subcommands");
        }
        Open open = file == null ? null : part.open(file);
        Optional<String> obstacle = Desktop.showUntilClosed(open == null ? null : new Request.OfFile(open));
        if (obstacle.isEmpty()) {
            return Batch.DONE;
        }
        if (DoubleClick.startedThis()) {
            throw new InputException(obstacle.get());
        }
        if (open == null) {
            throw new InputException(
                    obstacle.get() + " Name a part to get its summary and picture, or see 'castwright --help'");
        }
        terminal.error(obstacle.get() + " Here are the summary and a picture instead.");
        return summarise(open);
    }

    private int summarise(Open open) {
        Analysis analysis = Analyses.first();
        Path picture = Path.of(
                FileNames.stem(open.file()) + "-" + (StudyFile.is(open.file()) ? "study" : analysis.name()) + ".png");
        return new Batch().run(List.of(open.file()), terminal, (path, line) -> {
            Study study = Study.unwatched();
            List<String> warnings = new ArrayList<>();
            part.opening(path, warnings::add).run(study, line.progress().between(0, 0.1));
            if (study.studiedPart().result().isEmpty()) {
                new Analyse(analysis, Options.NONE).run(study, line.progress().between(0.1, 0.8));
            }
            warnings.addAll(study.studiedPart().warnings());
            String table = Summary.ofResult(
                    study.studiedPart().part(),
                    study.shownResult(),
                    study.view().lengths());
            try {
                SavePicture.of(picture, warnings::add)
                        .run(study, line.progress().between(0.8, 1));
                return new Batch.JobOutput(Map.of(), table + "\n\nPicture: " + picture, warnings, Batch.DONE);
            } catch (InputException unwritable) {
                warnings.add("No picture was written. " + unwritable.getMessage());
                return new Batch.JobOutput(Map.of(), table, warnings, Batch.BAD_INPUT);
            }
        });
    }
}
