package dev.castwright.app.cli;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.scripting.groovy.Check;
import dev.castwright.study.Open;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.check.Baseline;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.file.BaselineFile;
import dev.castwright.study.file.Openable;
import dev.castwright.study.file.StudyFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The earlier revisions against which a check fails only on what is new. */
final class BaselineFlag {
    @CommandLine.Option(
            names = "--baseline",
            paramLabel = "FILE",
            description =
                    "An earlier revision, a folder of them, or the JSON of an earlier check. Only new places fail.")
    private @Nullable Path earlier;

    void refuseMistakes(int parts) {
        if (earlier != null && !Files.exists(earlier)) {
            throw InputException.in(earlier, "there is no such file");
        }
        if (earlier != null && parts > 1 && !Files.isDirectory(earlier) && !isJson(earlier)) {
            throw new InputException("For several parts, --baseline takes a folder or the JSON of an earlier check");
        }
    }

    /** The baseline of the part that a study has just checked. An earlier revision is held to the same rules and decisions. */
    Optional<Baseline> of(Path file, boolean onlyPart, Study study, Consumer<String> warnings, Progress progress) {
        if (earlier == null) {
            return Optional.empty();
        }
        Optional<Baseline> found;
        if (isJson(earlier)) {
            found = BaselineFile.read(earlier, file, onlyPart);
        } else {
            Optional<Path> revision = Files.isDirectory(earlier)
                    ? BaselineFile.revisionOf(file, Openable.filesIn(earlier), Path::toString)
                    : Optional.of(earlier);
            found = revision.map(old -> checked(old, study, progress));
        }
        if (found.isEmpty()) {
            warnings.accept("The baseline has no part of this name, so all that is found is new.");
        }
        return Optional.of(found.orElse(new Baseline(List.of())));
    }

    private static Baseline checked(Path revision, Study study, Progress progress) {
        StudiedPart now = study.studiedPart();
        Study old = Study.unwatched();
        Openable.command(
                        StudyFile.is(revision)
                                ? Open.of(revision)
                                : now.source().alike(revision),
                        Check::builtIn,
                        warning -> {})
                .run(old, progress.between(0, 0.2));
        return Baseline.of(CheckResult.of(old.studiedPart()
                        .asked(now.resultCommand().orElseThrow(), study.decisions(), progress.between(0.2, 1)))
                .orElseThrow());
    }

    private static boolean isJson(Path file) {
        return FileNames.hasEnding(file.toString(), BaselineFile.ENDING);
    }
}
