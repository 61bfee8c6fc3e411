package dev.castwright.scripting.study;

import dev.castwright.geometry.Progress;
import dev.castwright.rendering.exhibit.Exhibit;
import dev.castwright.rendering.picture.Picture;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Writes the 3D view as a PNG file, and passes on any warnings. */
public record SavePicture(Path file, int width, int height, Consumer<String> warnings) implements Command {
    public static SavePicture of(Path file, Consumer<String> warnings) {
        return new SavePicture(file, Picture.DEFAULT_WIDTH, Picture.DEFAULT_HEIGHT, warnings);
    }

    @Override
    public ScriptLine line() {
        return ScriptLine.of("picture", file.toString().replace(File.separatorChar, '/'))
                .with("width", width)
                .with("height", height);
    }

    @Override
    public void run(Study study, Progress progress) {
        Picture.checkTarget(file);
        Exhibit exhibit = study.subject().exhibit(progress.between(0, 0.7));
        Picture.write(exhibit, study.view(), width, height, file, progress.between(0.7, 1))
                .forEach(warnings);
    }
}
