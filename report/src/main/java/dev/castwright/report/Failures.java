package dev.castwright.report;

import dev.castwright.geometry.InputException;
import java.util.Arrays;

/** Says what went wrong in a sentence, never in a stack trace. */
public final class Failures {
    private Failures() {}

    public static String explain(Throwable failure) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "Out of memory. Use a larger voxel or a coarser mesh, or give the program more with JAVA_TOOL_OPTIONS=-Xmx"
                    + Math.max(8, 2 * Math.round(Runtime.getRuntime().maxMemory() / 1e9)) + "g";
        }
        String place = Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.castwright."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        return "Castwright has a fault of its own" + place + " (" + failure + "). Please report it with the file";
    }
}
