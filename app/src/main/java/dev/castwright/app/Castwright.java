package dev.castwright.app;

import dev.castwright.app.cli.CommandLineTool;
import dev.castwright.app.cli.Terminal;

/** Starts the command line, which opens the window unless it is given a subcommand. */
public final class Castwright {
    private Castwright() {}

    public static void main(String[] arguments) {
        // Pictures are drawn with Java 2D, which must never reach for the display that JavaFX is using.
        System.setProperty("java.awt.headless", "true");
        System.exit(CommandLineTool.run(arguments, Terminal.ofProcess()));
    }
}
