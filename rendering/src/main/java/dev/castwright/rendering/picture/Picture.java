package dev.castwright.rendering.picture;

import dev.castwright.analysis.result.Chart;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.cpu.CpuRenderer;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.overlay.ChartDrawing;
import dev.castwright.rendering.overlay.Legend;
import dev.castwright.rendering.overlay.Overlay;
import dev.castwright.rendering.view.View;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** The 3D view with its legend, as a PNG file. Several display models stand side by side, the one in hand last. */
public final class Picture {
    public static final int DEFAULT_WIDTH = 1250;
    public static final int DEFAULT_HEIGHT = 1000;
    private static final int MAX_SIDE = 6000;
    private static final int CHART_WIDTH = 900;
    private static final int CHART_HEIGHT = 640;
    private static final int CHART_MARGIN = 16;

    private Picture() {}

    /** Returns any warnings. */
    public static List<String> write(
            List<DisplayModel> displayModels, View view, int width, int height, Path file, Progress progress) {
        OutputFile.write(
                file,
                "png",
                bytes -> ImageIO.write(
                        draw(displayModels, view, width, height, progress.stage("Drawing", 0, 1)), "png", bytes));
        return warnings();
    }

    public static BufferedImage draw(
            List<DisplayModel> displayModels, View view, int width, int height, Progress progress) {
        if (Math.min(width, height) < displayModels.size() || Math.max(width, height) > MAX_SIDE) {
            throw new InputException(
                    "A picture's sides must be from " + displayModels.size() + " to " + MAX_SIDE + " pixels");
        }
        int paneWidth = width / displayModels.size();
        BufferedImage image = new BufferedImage(paneWidth * displayModels.size(), height, BufferedImage.TYPE_INT_RGB);
        List<View> views = displayModels.stream()
                .map(model -> model.among(displayModels, view))
                .toList();
        List<Legend> legends = IntStream.range(0, views.size())
                .mapToObj(at -> Legend.of(displayModels.get(at), views.get(at)))
                .toList();
        int band = legendHeight(legends, image, paneWidth);
        for (int at = 0; at < displayModels.size(); at++) {
            BufferedImage pane = image.getSubimage(at * paneWidth, band, paneWidth, height - band);
            render(displayModels.get(at), views.get(at), pane, progress);
            if (hasFonts()) {
                Overlay.draw(new ImagePen(pane), displayModels.get(at), views.get(at), paneWidth, height - band);
            }
            if (band > 0) {
                legends.get(at)
                        .draw(new ImagePen(image.getSubimage(at * paneWidth, 0, paneWidth, band)), paneWidth, band);
            }
        }
        return image;
    }

    /** A small square picture, without the legend. */
    public static BufferedImage thumbnail(DisplayModel displayModel, View view, int side, Progress progress) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        render(displayModel, view, image, progress);
        if (hasFonts()) {
            Overlay.drawLines(new ImagePen(image), displayModel, view, side, side);
        }
        return image;
    }

    /** A chart on white, at twice the size of the window's. It is blank if this machine has no fonts. */
    public static BufferedImage chart(Chart chart) {

        BufferedImage image = new BufferedImage(CHART_WIDTH, CHART_HEIGHT, BufferedImage.TYPE_INT_RGB);
        if (hasFonts()) {
            ImagePen pen = new ImagePen(image);
            pen.box(0, 0, CHART_WIDTH, CHART_HEIGHT, 0, Theme.LIGHT.panel(), 1);
            pen.magnify(2, CHART_MARGIN);
            ChartDrawing.draw(
                    pen, chart, Theme.LIGHT, CHART_WIDTH / 2.0 - CHART_MARGIN, CHART_HEIGHT / 2.0 - CHART_MARGIN);
        }
        return image;
    }

    /** What is wrong with every picture on this machine. */
    public static List<String> warnings() {
        return hasFonts()
                ? List.of()
                : List.of(
                        "The picture has no legend, because this machine has no fonts. Install fontconfig and a font.");
    }

    /** That of the tallest legend, or zero if it cannot be drawn or would take more than half of the picture. */
    private static int legendHeight(List<Legend> legends, BufferedImage image, int paneWidth) {
        if (!hasFonts()) {
            return 0;
        }
        int tallest = legends.stream()
                .mapToInt(legend -> legend.height(new ImagePen(image), paneWidth))
                .max()
                .orElseThrow();
        return tallest > image.getHeight() / 2 ? 0 : tallest;
    }

    private static void render(DisplayModel displayModel, View view, BufferedImage image, Progress progress) {
        int width = image.getWidth();
        int height = image.getHeight();
        int[] pixels = CpuRenderer.renderSmooth(displayModel, view, width, height, progress)
                .pixels();
        image.setRGB(0, 0, width, height, pixels, 0, width);
    }

    /** Java's font system fails in several ways on a bare server, each of them the first time that text is measured. */
    private static boolean hasFonts() {
        try {
            return new ImagePen(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)).widthOf("0") > 0;
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return false;
        }
    }
}
