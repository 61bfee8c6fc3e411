package dev.castwright.app.cli;

import dev.castwright.report.Json;
import dev.castwright.report.Summary;
import dev.castwright.scripting.groovy.Check;
import dev.castwright.web.LaunchPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "publish",
        description = "Write a web page into a folder, which opens its parts and studies in Castwright.")
final class PublishCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FOLDER", description = "The parts and studies, and any installers to offer.")
    private Path folder = Path.of("");

    @CommandLine.Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The page's heading. By default, the folder's name.")
    private @Nullable String title;

    @CommandLine.Option(
            names = "--installer",
            paramLabel = "URL",
            description = "The https:// address of an installer to offer. May be repeated.")
    private List<String> installers = new ArrayList<>();

    @Mixin
    private Batch batch = new Batch();

    PublishCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        LaunchPage page = new LaunchPage(folder, title, installers, Check::builtIn);
        int status = batch.run(page.files(), terminal, (file, line) -> {
            page.add(file, line.progress());
            return new Batch.JobOutput(Map.of("file", file.toString()), "", List.of(), Batch.DONE);
        });
        page.write().forEach(warning -> terminal.warn(folder.toString(), warning));
        terminal.out()
                .println(
                        batch.isJson()
                                ? Json.line(Map.of("page", page.file().toString()))
                                : Summary.printable("Wrote " + page.file()));
        return status;
    }
}
