package dev.castwright.scripting.study;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.tessellation.Tolerance;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Opens a part.
 *
 * @param more further files, whose solids join the first's as one set
 * @param unit for a file that states none
 * @param solid the solid to analyse, as {@link Part#solid} takes it, in place of the largest
 * @param tolerance for meshing STEP
 */
public record Open(
        Path file,
        List<Path> more,
        @Nullable LengthUnit unit,
        @Nullable String solid,
        @Nullable Tolerance tolerance) implements Command {
    public Open(Path file, @Nullable LengthUnit unit, @Nullable String solid, @Nullable Tolerance tolerance) {
        this(file, List.of(), unit, solid, tolerance);
    }

    public static Open of(Path file) {
        return new Open(file, null, null, null);
    }

    /** The same settings for one or more other files. */
    public Open withFiles(List<Path> files) {
        return new Open(files.get(0), List.copyOf(files.subList(1, files.size())), unit, solid, tolerance);
    }

    /** Another file, read in the same way, with no solid picked. */
    public Open alike(Path other) {
        return new Open(other, unit, null, tolerance);
    }

    public Open withUnit(LengthUnit newUnit) {
        return new Open(file, more, newUnit, solid, tolerance);
    }

    Open withSolid(@Nullable String newSolid) {
        return new Open(file, more, unit, newSolid, tolerance);
    }

    public List<Path> files() {
        return Stream.concat(Stream.of(file), more.stream()).toList();
    }

    /** Reads the part without touching any study. */
    public Subject read(Progress progress) {
        List<Path> files = files();
        List<Part> parts = IntStream.range(0, files.size())
                .mapToObj(at -> PartFile.read(
                        files.get(at),
                        unit,
                        tolerance,
                        progress.between(at / (double) files.size(), (at + 1.0) / files.size())))
                .toList();
        return Subject.of(this, more.isEmpty() ? parts.get(0) : Part.together(parts));
    }

    @Override
    public ScriptLine line() {
        return ScriptLine.of("open", files().toArray())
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
