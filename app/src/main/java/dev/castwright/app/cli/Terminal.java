package dev.castwright.app.cli;

import dev.castwright.scripting.report.Summary;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** The streams of the command line: answers go to one, and warnings, errors and progress to the other. */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    /** The launcher knows whether standard error is a terminal. Without it, Java's guess has to do. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
    public static Terminal ofProcess() {
        Charset charset = Charset.forName(System.getProperty(
                "stdout.encoding",
                System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding", "UTF-8"))));
        boolean interactive = Boolean.parseBoolean(
                System.getProperty("castwright.terminal", String.valueOf(System.console() != null)));
        return new Terminal(
                new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), interactive);
    }

    void warn(String subject, String warning) {
        err.println(Summary.printable(subject + ": warning: " + warning));
    }

    void error(String message) {
        err.println(Summary.printable("castwright: " + message));
    }
}
