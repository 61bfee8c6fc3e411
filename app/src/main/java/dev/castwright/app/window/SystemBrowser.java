package dev.castwright.app.window;

import dev.castwright.geometry.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Hands a page on disk to the program that the system has for it. */
final class SystemBrowser {
    private SystemBrowser() {}

    /** Throws {@link InputException}, which says where the page is, if there is no such program. */
    static void show(Path page) {
        String system = System.getProperty("os.name");
        String file = page.toAbsolutePath().normalize().toString();
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", file)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", file);
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException none) {
            throw new InputException("No browser could be started. Open " + file + " in one");
        }
    }
}
