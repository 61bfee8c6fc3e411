package dev.castwright.app.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Debian's Chromium with no window, kept off the network. */
public final class Chromium {
    private Chromium() {}

    /** Its profile goes into a folder. The test is skipped where it is not installed. */
    public static ChromeDriver start(Path folder) {
        Assumptions.assumeTrue(
                Files.isExecutable(Path.of("/usr/bin/chromedriver")), "Chromium's driver is not installed");
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments("--window-size=1100,1000", "--use-angle=swiftshader", "--enable-unsafe-swiftshader")
                .addArguments(flags(folder.resolve("profile")));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                        .build(),
                options);
    }

    /** Those that every start of it takes. */
    static List<String> flags(Path profile) {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return flags;
    }
}
