package dev.castwright.geometry;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of files' names. */
public final class FileNames {
    private FileNames() {}

    /** A file's own name without its ending. */
    public static String stem(Path file) {
        return stem(String.valueOf(file.getFileName()));
    }

    public static String stem(String name) {
        return name.replaceFirst("\\.[^.]*$", "");
    }

    /** Whether a name ends in a dot and this lower-case ending, in either case. */
    public static boolean hasEnding(String name, String ending) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + ending);
    }
}
