package dev.castwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.scripting.lesson.Lesson;
import dev.castwright.study.course.Assignment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs every snippet of the manual in a copy of the examples, in a process of its own since they write where they run. */
@Tag("slow")
class ManualTest {
    private static final Pattern SNIPPET = Pattern.compile("(?ms)^```(sh|groovy|java)\\n(.*?)^```");
    private static final String VERDICT = "Snippet: ";
    private static final String IMPORTS = Stream.of("geometry", "geometry.file", "geometry.part", "analysis.thickness")
                    .map(name -> "import dev.castwright." + name + ".*\n")
                    .collect(Collectors.joining())
            + "import java.nio.file.Path\n";

    /** Runs each line of a file as a command, and prints those that do not end with status 0. */
    public static void main(String[] arguments) throws IOException {
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            Run run = Run.of((Object[]) line.split(" +", -1));
            System.out.println(VERDICT
                    + (run.status() == 0
                                    ? "ran"
                                    : line + ": status " + run.status() + " "
                                            + run.err().replaceAll(".*: warning: .*\\R", ""))
                            .replace('\n', ' '));
        }
    }

    /** The benchmarks are left out: they take minutes, on parts that are not in the project. */
    @Test
    void everySnippetRuns(@TempDir Path folder) throws Exception {
        Path examples = Shapes.ROOT.resolve("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve("examples").resolve(examples.relativize(file)));
            }
        }
        List<String> commands = new ArrayList<>();
        for (Path page : FileNames.inFolder(Shapes.ROOT.resolve("docs"), "md")) {
            for (MatchResult snippet : SNIPPET.matcher(page.endsWith("speed.md") ? "" : Files.readString(page))
                    .results()
                    .toList()) {
                if (snippet.group(1).equals("sh")) {
                    snippet.group(2).lines().forEach(line -> commands.add(line.replaceAll("^castwright | *#.*", "")));
                } else {
                    Saved.write(
                            folder,
                            page.getFileName() + "-" + commands.size() + ".groovy",
                            (snippet.group(1).equals("java") ? IMPORTS : "") + snippet.group(2));
                    commands.add("run ../../" + page.getFileName() + "-" + commands.size() + ".groovy");
                }
            }
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-XX:+UseSerialGC",
                        "-Xms1g",
                        "-XX:ActiveProcessorCount=" + Runtime.getRuntime().availableProcessors(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        ManualTest.class.getName(),
                        Files.write(folder.resolve("commands.txt"), commands).toString())
                .directory(folder.resolve("examples/parts").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.startsWith(VERDICT))
                        .map(line -> line.substring(VERDICT.length())))
                .hasSizeGreaterThan(15)
                .hasSameSizeAs(commands)
                .filteredOn(line -> !line.equals("ran"))
                .as("only the checks of faulty parts end with status 1, and nothing else goes wrong in them")
                .map(line -> line.replaceAll("-\\d+", "").strip())
                .containsExactly(
                        "run ../../checking.md.groovy: status 1",
                        "run ../../rules.md.groovy: status 1",
                        "run ../../studies.md.groovy: status 1");
    }

    @Test
    void theManualsAssignmentLessonAndAlloyAreRead(@TempDir Path folder) throws IOException {
        assertThat(Assignment.parse(Path.of("a.assignment"), plainSnippet("teachers.md", 0))
                        .points())
                .isEqualTo(5);
        assertThat(Lesson.read(
                                Saved.write(folder, "a.lesson", plainSnippet("teachers.md", 1)),
                                Shapes.HOUSING.getParent())
                        .pages())
                .hasSize(2);
        assertThat(Alloy.of(Saved.write(folder, "a.alloy", plainSnippet("rules.md", 0))
                                .toString())
                        .changes())
                .isEqualTo(Map.of("minWall", 1.2));
    }

    private static String plainSnippet(String page, int skipped) throws IOException {
        return Pattern.compile("(?s)\\n\\n```\\n(.*?)```")
                .matcher(Files.readString(Shapes.ROOT.resolve("docs/" + page)))
                .results()
                .skip(skipped)
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
