package dev.castwright.app.cli;

import dev.castwright.geometry.Choices;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.scripting.study.Open;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to open a part. */
final class PartFlags {
    @Option(
            names = "--unit",
            paramLabel = "mm|cm|m|inch",
            description = "The unit of a file that states none (default mm).")
    private @Nullable String unit;

    @Option(names = "--solid", paramLabel = "NAME", description = "Keep only the solid with this name or number.")
    private @Nullable String solid;

    Open open(Path file) {
        return new Open(file, unit == null ? null : Choices.parse(LengthUnit.class, "--unit", unit), solid);
    }
}
