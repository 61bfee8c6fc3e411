package dev.castwright.jpackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Builds the .deb, installs it, uses it as someone with no Java would, and removes it. It leaves a Castwright of your own alone. */
class InstalledTest {
    private static final Path INSTALLED = Path.of("/opt/castwright");
    private static final Path DIST = Shell.ROOT.resolve("jpackage/target/dist");
    private static final String PART = "Hebel \u00FC \u6760\u6746 #1+<b>&.step";

    private static boolean installed;
    private static Path home;
    private static Shell system;
    private static Shell user;
    private static Screen screen;

    @BeforeAll
    static void install(@TempDir Path temporary) throws IOException {
        assumeTrue(Files.exists(Path.of("/usr/bin/dpkg")), "This system has no dpkg");
        assumeTrue(!Files.exists(INSTALLED), "Castwright is installed already");
        home = Files.createDirectory(temporary.resolve("home"));
        system = new Shell(temporary, Map.of());
        screen = new Screen(system);
        system.run(Shell.ROOT.resolve("jpackage/build"), "--no-compile");
        installed = true;
        dpkg("--install", built(".deb"));
        Path tools = Files.createDirectory(temporary.resolve("tools"));
        for (Path tool : filesIn(Path.of("/usr/bin"))) {
            if (!Files.exists(tool) || !tool.toRealPath().toString().contains("/jvm/")) {
                Files.createSymbolicLink(tools.resolve(tool.getFileName()), tool);
            }
        }
        user = new Shell(
                home,
                Map.of(
                        "PATH",
                        tools.toString(),
                        "JAVA_HOME",
                        "",
                        "HOME",
                        home.toString(),
                        "JAVA_TOOL_OPTIONS",
                        "-Duser.home=" + home));

        Files.createDirectory(home.resolve("class 1"));
        Files.copy(
                INSTALLED.resolve("lib/app/examples/parts/lever.step"),
                home.resolve("class 1").resolve(PART));
    }

    @AfterEach
    void closeWindows() {
        running().forEach(ProcessHandle::destroyForcibly);
    }

    private static Stream<ProcessHandle> running() {
        return ProcessHandle.allProcesses()
                .filter(process -> process.info().command().orElse("").startsWith(INSTALLED.toString()));
    }

    @AfterAll
    static void remove() {
        if (installed) {
            dpkg("--purge", "castwright");
            assertThat(INSTALLED).doesNotExist();
        }
    }

    @Test
    void aRuleRunsWithNoJavaOnThePathAndInTheCLocale() throws IOException {
        assertThat(user.attempt("/bin/sh", "-c", "command -v java").status()).isNotZero();
        Files.writeString(home.resolve("mine.groovy"), """
                println "heap ${Math.round(100 * Runtime.runtime.maxMemory() / java.lang.management.ManagementFactory.operatingSystemMXBean.totalMemorySize / 10)}"
                rule('Stout') { flag part, 'Too stout.', value: part.thickness(resolution: 30).maxThickness, atMost: 5 }
                check builtIn: false""");
        Shell.Ended ended =
                user.attempt("/usr/bin/env", "LC_ALL=C", "castwright", "run", "mine.groovy", "class 1/" + PART);
        assertThat(ended.output()).contains("Too stout.", "heap 7");
        assertThat(ended.status()).isOne();
    }

    @Test
    void aDoubleClickOpensPartsAndStudiesInTheWindow() throws IOException {
        Files.copy(INSTALLED.resolve("lib/app/examples/parts/housing.stl"), home.resolve("Geh\u00E4use 2.STL"));
        Files.writeString(home.resolve("save.groovy"), "save '\u00DCbung 1.castwright'");
        user.run("/usr/bin/castwright", "run", "save.groovy", "class 1/" + PART);
        for (String file : List.of("class 1/" + PART, "Geh\u00E4use 2.STL", "\u00DCbung 1.castwright")) {
            user.run("gio", "open", file);
            screen.window(Path.of(file).getFileName() + " \u2013 Castwright");
            closeWindows();
        }
    }

    @Test
    void closingTheWindowEndsTheProgram() {
        user.run("gio", "open", "class 1/" + PART);
        String window = screen.window(PART + " \u2013 Castwright");
        assertThat(running()).isNotEmpty();
        screen.press(window, "ctrl+q");
        Screen.await(() -> Optional.of(running().count()).filter(count -> count == 0));
    }

    @Test
    void aClickInChromiumAsksAndThenOpensThePartOrRefusesIt() throws IOException {
        Path site = home.resolve("class 1");
        Files.copy(built(".deb"), site.resolve(built(".deb").getFileName()));
        user.run("/usr/bin/castwright", "publish", site);
        List<String> asked = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
        server.createContext("/class 1/", exchange -> {
            Path file = home.resolve(exchange.getRequestURI().getPath().substring(1));
            asked.add(file.getFileName().toString());
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
            exchange.close();
        });
        server.createContext("/moved.step", exchange -> {
            asked.add("moved.step");
            exchange.getResponseHeaders()
                    .add("Location", site.resolve(PART).toUri().toString());
            exchange.sendResponseHeaders(302, -1);
        });
        server.start();
        String origin = "http://127.0.0.1:" + server.getAddress().getPort();
        WebDriver browser = chromium(origin);
        try {
            browser.get(origin + "/class%201/index.html");
            assertThat(browser.findElement(By.tagName("h2")).getText()).isEqualTo(PART);
            assertThat(browser.findElement(By.linkText("Debian and Ubuntu")).getDomProperty("href"))
                    .startsWith(origin)
                    .endsWith(".deb");
            browser.findElement(By.linkText("Open in Castwright")).click();
            String question = screen.window("Open from the web");
            assertThat(asked).containsExactly("index.html");
            screen.press(question, "alt+o");
            String saved = PART.replaceAll("[<>]", "_");
            screen.window(saved + " \u2013 Castwright");
            assertThat(home.resolve("Downloads/Castwright").resolve(saved)).hasSameBinaryContentAs(site.resolve(PART));
            closeWindows();

            ((JavascriptExecutor) browser)
                    .executeScript(
                            "document.querySelector('a.open').href = 'castwright://open?url=' + location.origin + '/moved.step'");
            browser.findElement(By.linkText("Open in Castwright")).click();
            screen.press(screen.window("Open from the web"), "alt+o");
            Path downloads = home.resolve("Downloads/Castwright");
            Screen.await(() -> Optional.of(downloads)
                    .filter(any ->
                            asked.contains("moved.step") && downloads.toFile().list().length == 1));
            assertThat(filesIn(downloads))
                    .as("after a redirect to a local file")
                    .containsExactly(downloads.resolve(saved));
        } finally {
            browser.quit();
            server.stop(0);
        }
    }

    @Test
    void aLauncherWithNoConsoleShowsWhyItCannotStart() {
        user.run("gio", "launch", "/usr/share/applications/castwright.desktop", "gone.step");

        screen.press(screen.window("Castwright could not start"), "Escape");
    }

    @Test
    void thePortableArchiveRunsFromAnyFolder() throws IOException {
        Path folder = Files.createDirectory(home.resolve("Programme f\u00FCr mich"));
        system.run("tar", "-xzf", built(".tar.gz"), "-C", folder);
        assertThat(user.run(folder.resolve("Castwright/bin/castwright-cli"), "info", "class 1/" + PART, "--json"))
                .contains("\"watertight\":true");
    }

    @Test
    void everyLibraryIsInTheNotices() throws IOException {
        String notices = Files.readString(INSTALLED.resolve("lib/app/notices/THIRD-PARTY.md"));
        List<String> prefixes = Pattern.compile("`([a-z0-9-]+-)`")
                .matcher(notices)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(filesIn(INSTALLED.resolve("lib/app/lib")))
                .map(jar -> jar.getFileName().toString())
                .filteredOn(name -> !name.startsWith("castwright-"))
                .isNotEmpty()
                .allMatch(name -> prefixes.stream().anyMatch(name::startsWith));
    }

    /** As if the user had ticked "always allow" in the browser's own question. */
    private static WebDriver chromium(String origin) {
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--user-data-dir=" + home.resolve("profile"))
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "protocol_handler",
                                Map.of("allowed_origin_protocol_pairs", Map.of(origin, Map.of("castwright", true)))));
        if (isRoot()) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                        .withEnvironment(user.changes())
                        .build(),
                options);
    }

    private static void dpkg(Object... arguments) {
        system.run(Stream.concat(isRoot() ? Stream.of("dpkg") : Stream.of("sudo", "dpkg"), Stream.of(arguments))
                .toArray());
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    private static Path built(String ending) throws IOException {
        return filesIn(DIST).stream()
                .filter(file -> file.toString().endsWith(ending))
                .findFirst()
                .orElseThrow();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
