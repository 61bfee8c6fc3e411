package dev.castwright.rendering.picture;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.rendering.cpu.CpuRenderer;
import dev.castwright.rendering.cpu.Raster;
import dev.castwright.rendering.exhibit.Exhibit;
import dev.castwright.rendering.overlay.Overlay;
import dev.castwright.rendering.view.View;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;

/** Writes the 3D view, with its legend, as a PNG file. */
public final class Picture {
    public static final int DEFAULT_WIDTH = 1250;
    public static final int DEFAULT_HEIGHT = 1000;
    private static final int MAX_SIDE = 6000;

    private Picture() {}

    /** Returns any warnings. A file that is already there is replaced only once the new one is whole. */
    public static List<String> write(Exhibit exhibit, View view, int width, int height, Path file, Progress progress) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
            throw new InputException("A picture's sides must be from 1 to " + MAX_SIDE + " pixels");
        }
        checkTarget(file);
        Raster raster = CpuRenderer.renderSmooth(exhibit, view, width, height, progress.stage("Drawing", 0, 1));
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, raster.pixels(), 0, width);
        List<String> warnings = new ArrayList<>();
        if (hasFonts(image)) {
            Overlay.draw(new ImagePen(image), exhibit, view, width, height);
        } else {
            warnings.add(
                    "The picture has no legend, because this machine has no fonts. Install fontconfig and a font.");
        }
        save(image, file);
        return warnings;
    }

    /** Refuses a place where no picture can go, or where a slip of the hand would overwrite a part. */
    public static void checkTarget(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png") || Files.isDirectory(file)) {
            throw InputException.in(file, "a picture needs a file name that ends in .png");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw InputException.in(file, "its folder does not exist");
        }
    }

    /** Java's font system fails in several ways on a bare server, each of them the first time that text is measured. */
    private static boolean hasFonts(BufferedImage image) {
        try {
            return new ImagePen(image).widthOf("0") > 0;
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return false;
        }
    }

    private static void save(BufferedImage image, Path file) {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try (OutputStream bytes = Files.newOutputStream(draft)) {
                ImageIO.write(image, "png", bytes);
                bytes.flush();
            }
            Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            draft.toFile().delete();
            throw InputException.in(file, failure);
        }
    }
}
