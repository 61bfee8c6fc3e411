package dev.castwright.jpackage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.geometry.Saved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the checkout on Java for Windows, under Wine and with no display. */
@Tag("windows")
class WindowsJavaTest {
    private static final List<String> MODULES =
            List.of("geometry", "analysis", "rendering", "study", "report", "web", "scripting", "app");

    @TempDir
    Path folder;

    private Wine wine(Map<String, String> variables) throws IOException {
        Map<String, String> all = new HashMap<>(variables);
        all.put("DISPLAY", "");
        return new Wine(Files.createDirectory(folder.resolve("machine")), "student", all);
    }

    @ParameterizedTest
    @ValueSource(strings = {"geometry", "analysis", "rendering", "study", "web", "scripting", "app"})
    void theTestsThatNeedNoWindowPass(String module) throws IOException {
        try (Wine wine = wine(Map.of())) {
            Path tests = Shell.ROOT.resolve(module + "/target/test-classes");
            String classPath = Stream.concat(
                            Stream.of(tests),
                            Stream.of(System.getProperty("java.class.path").split(":", -1))
                                    .map(Path::of))
                    .map(wine::name)
                    .collect(Collectors.joining(";"));
            Path options = Saved.write(folder, "options.txt", "-cp \"" + classPath.replace('\\', '/') + "\"");

            String output = wine.run(
                    Wine.jdk(folder).resolve("bin/java.exe"),
                    "-XX:+UseSerialGC",
                    "-Djava.awt.headless=true",
                    "-Dcastwright.root=" + wine.name(Shell.ROOT),
                    "@" + wine.name(options),
                    "org.junit.platform.console.ConsoleLauncher",
                    "execute",
                    "--scan-class-path",
                    tests,
                    "--fail-if-no-tests",
                    "--exclude-tag",
                    "window",
                    "--details",
                    "summary",
                    "--disable-ansi-colors",
                    "--disable-banner");

            assertThat(output).containsPattern(" 0 tests failed");
            output.lines()
                    .filter(line -> line.matches(".*tests (successful|aborted|skipped).*"))
                    .forEach(line -> System.out.println(module + ": " + line));
        }
    }

    /**
     * Wine cannot run Maven's own script, and its {@code fc} compares nothing. A script that notes each call and copies the built
     * program stands in for the one, and a few lines of Java for the other.
     */
    @Test
    void theCheckoutsLauncherBuildsAgainOnlyWhenASourceAnAlloyOrARuleChanges() throws IOException {
        Path root = Files.createDirectory(folder.resolve("my checkout"));
        for (String file : List.of(
                "bin/castwright.cmd",
                "bin/compiler.options",
                "pom.xml",
                "docs/api.md",
                "examples/alloys/A380.alloy",
                "examples/rules/built-in.groovy")) {
            Files.createDirectories(root.resolve(file).getParent());
            Files.copy(Shell.ROOT.resolve(file), root.resolve(file));
        }
        for (String module : MODULES) {
            Saved.write(Files.createDirectories(root.resolve(module + "/src/main")), "A.java", "class A {}");
            Saved.write(root.resolve(module), "pom.xml", "<project/>");
        }
        Path tools = Files.createDirectory(folder.resolve("tools"));
        try (Wine wine =
                wine(Map.of("WINEPATH", "Z:" + tools + ";Z:" + Wine.jdk(folder).resolve("bin")))) {
            Saved.write(tools, "mvn.cmd", """
                    @echo built>>builds.txt
                    @xcopy /q /y /i "%1$s\\lib" app\\target\\lib >nul
                    @copy /y "%1$s\\castwright.jar" app\\target >nul
                    """.formatted(wine.name(Shell.ROOT.resolve("app/target")))
                    .replace("\n", "\r\n"));
            Path compare = Saved.write(tools, "Compare.java", """
                    import java.nio.file.*;
                    class Compare {
                        public static void main(String[] words) throws Exception {
                            System.exit(Files.mismatch(Path.of(words[1]), Path.of(words[2])) < 0 ? 0 : 1);
                        }
                    }
                    """);
            Saved.write(tools, "fc.cmd", "@java " + wine.name(compare) + " %*\r\n");
            Files.delete(wine.drive.resolve("windows/system32/fc.exe"));
            List<Integer> builds = new ArrayList<>();
            for (String changed : List.of(
                    "",
                    "",
                    "examples/alloys/A380.alloy",
                    "examples/rules/built-in.groovy",
                    "app/src/main/A.java",
                    "")) {
                if (!changed.isEmpty()) {
                    Files.writeString(
                            root.resolve(changed),
                            Files.readString(root.resolve(changed))
                                    .replace('3', '4')
                                    .replace("{}", "{ }"));
                }
                assertThat(wine.run("cmd", "/c", root.resolve("bin/castwright.cmd"), "--version"))
                        .contains("Castwright ");
                builds.add(Files.readAllLines(root.resolve("builds.txt")).size());
            }

            assertThat(builds).containsExactly(1, 1, 2, 3, 4, 4);
        }
    }
}
