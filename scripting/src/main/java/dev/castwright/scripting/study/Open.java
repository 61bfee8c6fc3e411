package dev.castwright.scripting.study;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.tessellation.Tolerance;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Opens a part.
 *
 * @param unit for a file that states none
 * @param solid the solid to analyse, as {@link Part#solid} takes it, in place of the largest
 * @param tolerance for meshing STEP
 */
public record Open(
        Path file,
        @Nullable LengthUnit unit,
        @Nullable String solid,
        @Nullable Tolerance tolerance) implements Command {
    public static Open of(Path file) {
        return new Open(file, null, null, null);
    }

    public Open withUnit(LengthUnit newUnit) {
        return new Open(file, newUnit, solid, tolerance);
    }

    public Open withSolid(@Nullable String newSolid) {
        return new Open(file, unit, newSolid, tolerance);
    }

    /** Reads the part without touching any study. */
    public Subject read(Progress progress) {
        return Subject.of(this, PartFile.read(file, unit, tolerance, progress));
    }

    @Override
    public ScriptLine line() {
        return ScriptLine.of("open", file)
                .with("unit", unit)
                .with("solid", solid)
                .with("chord", tolerance == null ? null : tolerance.chord())
                .with("angle", tolerance == null ? null : tolerance.angle());
    }

    @Override
    public void run(Study study, Progress progress) {
        study.show(read(progress.between(0, 0.8)), progress.stage("Preparing the view", 0.8, 1));
    }
}
