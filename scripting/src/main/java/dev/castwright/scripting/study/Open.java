package dev.castwright.scripting.study;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.part.Part;
import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Opens a part.
 *
 * @param unit for a file that states none
 * @param solid the number or name of the only solid to keep
 */
public record Open(
        Path file, @Nullable LengthUnit unit, @Nullable String solid) implements Command {
    public static Open of(Path file) {
        return new Open(file, null, null);
    }

    public Open withUnit(LengthUnit newUnit) {
        return new Open(file, newUnit, solid);
    }

    public Open withSolid(@Nullable String newSolid) {
        return new Open(file, unit, newSolid);
    }

    /** Reads the part without touching any study. */
    public Subject read(Progress progress) {
        Part whole = PartFile.read(file, unit, progress);
        return Subject.of(this, solid == null ? whole : whole.solid(solid));
    }

    @Override
    public ScriptLine line() {
        return ScriptLine.of("open", file.toString().replace(File.separatorChar, '/'))
                .with("unit", unit)
                .with("solid", solid);
    }

    @Override
    public void run(Study study, Progress progress) {
        study.show(read(progress.between(0, 0.8)), progress.stage("Preparing the view", 0.8, 1));
    }
}
