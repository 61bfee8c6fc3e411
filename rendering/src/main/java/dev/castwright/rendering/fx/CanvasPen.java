package dev.castwright.rendering.fx;

import dev.castwright.rendering.cpu.Raster;
import dev.castwright.rendering.overlay.Pen;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** A pen on a JavaFX canvas. */
public final class CanvasPen implements Pen {
    private final GraphicsContext graphics;
    private final Text ruler = new Text();

    /** Clears the canvas. */
    public CanvasPen(Canvas canvas) {
        graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        graphics.setFont(Font.font(FONT_SIZE));
        graphics.setTextBaseline(VPos.CENTER);
        graphics.setLineCap(StrokeLineCap.ROUND);
        ruler.setFont(graphics.getFont());
    }

    public static Color colour(int rgb) {
        return Color.rgb((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    public static WritableImage image(Raster raster) {
        WritableImage image = new WritableImage(raster.width(), raster.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        raster.width(),
                        raster.height(),
                        PixelFormat.getIntArgbPreInstance(),
                        raster.pixels(),
                        0,
                        raster.width());
        return image;
    }

    @Override
    public void line(double fromX, double fromY, double toX, double toY, int colour, double width) {
        graphics.setStroke(colour(colour));
        graphics.setLineWidth(width);
        graphics.strokeLine(fromX, fromY, toX, toY);
    }

    @Override
    public void ring(double x, double y, double radius, int colour, double width) {
        graphics.setStroke(colour(colour));
        graphics.setLineWidth(width);
        graphics.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void box(double x, double y, double width, double height, double cornerRadius, int colour, double opacity) {
        graphics.setFill(colour(colour).deriveColor(0, 1, 1, opacity));
        graphics.fillRoundRect(x, y, width, height, 2 * cornerRadius, 2 * cornerRadius);
    }

    @Override
    public void text(String text, double x, double y, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillText(text, x, y);
    }

    @Override
    public double widthOf(String text) {
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }
}
