package dev.castwright.app.cli;

import dev.castwright.geometry.InputException;
import dev.castwright.report.Json;
import dev.castwright.report.Summary;
import dev.castwright.report.grade.Gradebook;
import dev.castwright.report.grade.HandIn;
import dev.castwright.scripting.groovy.Check;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "grade",
        description = "Mark the studies in a folder against an assignment, and write grades.csv and grades.html there.")
final class GradeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FOLDER", description = "The studies that were handed in.")
    private Path folder = Path.of("");

    @CommandLine.Option(
            names = "--assignment",
            paramLabel = "FILE",
            description = "The assignment. By default, the only one in the folder.")
    private @Nullable Path assignment;

    @Mixin
    private Batch batch = new Batch();

    GradeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Gradebook book = new Gradebook(folder, assignment, Check::builtIn);
        int status = batch.run(book.files(), terminal, (file, line) -> {
            HandIn handIn = book.mark(file, line.progress());
            if (!handIn.isMarked()) {
                throw InputException.in(file, handIn.remarks().replaceFirst("\\.$", ""));
            }
            return new Batch.JobOutput(
                    facts(file, handIn, book),
                    Summary.printable(handIn.name() + ": " + handIn.score(book.points())),
                    List.of(),
                    Batch.DONE);
        });
        book.write();
        Path page = Gradebook.pageIn(folder);
        terminal.out()
                .println(
                        batch.isJson()
                                ? Json.line(new TreeMap<>(
                                        Map.of("table", book.table().toString(), "page", page.toString())))
                                : Summary.printable("Wrote " + book.table() + " and " + page));
        return status;
    }

    private static Map<String, Object> facts(Path file, HandIn handIn, Gradebook book) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", file.toString());
        facts.put("points", handIn.points());
        facts.put("outOf", book.points());
        facts.put(
                "tasks",
                handIn.tasks().stream()
                        .map(task -> new TreeMap<>(Map.of(
                                "title",
                                task.title(),
                                "points",
                                task.points(),
                                "outOf",
                                task.outOf(),
                                "hint",
                                task.hint())))
                        .toList());
        return facts;
    }
}
