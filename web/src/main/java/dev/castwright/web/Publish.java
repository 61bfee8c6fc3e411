package dev.castwright.web;

import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.study.Command;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.Study;
import dev.castwright.study.file.Openable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a {@link LaunchPage} into a folder. A file that cannot be offered is left out, with a warning.
 *
 * @param check as for {@link Openable#command}
 */
public record Publish(
        Path folder,
        @Nullable String title,
        @Nullable String installer,
        Function<Options, ResultCommand> check,
        Consumer<String> warnings)
        implements Command {
    @Override
    public ScriptLine line() {
        return ScriptLine.of("publish", folder).with("title", title).with("installer", installer);
    }

    @Override
    public void run(Study study, Progress progress) {
        LaunchPage page =
                new LaunchPage(folder, title, Stream.ofNullable(installer).toList(), check);
        List<Path> files = page.files();
        List<String> doubts = new ArrayList<>();
        for (int at = 0; at < files.size(); at++) {
            try {
                page.add(files.get(at), progress.between(at / (double) files.size(), (at + 1.0) / files.size()));
            } catch (InputException refused) {
                doubts.add("Left out " + refused.getMessage() + ".");
            }
        }
        doubts.addAll(page.write());
        if (!doubts.isEmpty()) {
            warnings.accept(String.join("\n", doubts));
        }
    }
}
