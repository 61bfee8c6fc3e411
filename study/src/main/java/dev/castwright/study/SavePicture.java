package dev.castwright.study;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.picture.Animation;
import dev.castwright.rendering.picture.Picture;
import dev.castwright.rendering.view.View;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Writes the 3D view as a PNG file, or its animation as a GIF, and passes on any warnings. */
public record SavePicture(Path file, boolean moving, int width, int height, Consumer<String> warnings)
        implements Command {
    public static SavePicture of(Path file, Consumer<String> warnings) {
        return new SavePicture(file, false, Picture.DEFAULT_WIDTH, Picture.DEFAULT_HEIGHT, warnings);
    }

    public static SavePicture animated(Path file, Consumer<String> warnings) {
        return new SavePicture(file, true, Animation.DEFAULT_WIDTH, Animation.DEFAULT_HEIGHT, warnings);
    }

    public SavePicture sized(int newWidth, int newHeight) {
        return new SavePicture(file, moving, newWidth, newHeight, warnings);
    }

    @Override
    public ScriptLine line() {
        return ScriptLine.of(moving ? "animation" : "picture", file)
                .with("width", width)
                .with("height", height);
    }

    @Override
    public void run(Study study, Progress progress) {
        OutputFile.check(file, moving ? "gif" : "png");
        List<DisplayModel> displayModels = study.displayModels(progress.between(0, 0.5));
        boolean comesApart = moving
                && study.studiedPart().displayModel(progress).movingScene().isPresent();
        View view = comesApart ? ViewCommand.opening(1).preview(study) : study.view();
        Progress drawing = progress.between(0.5, 1);
        if (moving) {
            Animation.write(displayModels, view, width, height, file, drawing).forEach(warnings);
        } else {
            Picture.write(displayModels, view, width, height, file, drawing).forEach(warnings);
        }
    }
}
