package dev.castwright.rendering.picture;

import dev.castwright.rendering.overlay.Pen;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;

/** A pen on a Java 2D image. */
final class ImagePen implements Pen {
    private final Graphics2D graphics;

    ImagePen(BufferedImage image) {
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE));
    }

    /** From now on draws larger, and from a margin in pixels. */
    void magnify(double times, double margin) {
        graphics.translate(margin, margin);
        graphics.scale(times, times);
    }

    @Override
    public void line(double fromX, double fromY, double toX, double toY, int colour, double width) {
        stroke(colour, width);
        graphics.draw(new Line2D.Double(fromX, fromY, toX, toY));
    }

    @Override
    public void ring(double x, double y, double radius, int colour, double width) {
        stroke(colour, width);
        graphics.draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void box(double x, double y, double width, double height, double cornerRadius, int colour, double opacity) {
        graphics.setColor(new Color(colour | ((int) (255 * opacity) << 24), true));
        graphics.fill(new RoundRectangle2D.Double(x, y, width, height, 2 * cornerRadius, 2 * cornerRadius));
    }

    @Override
    public void text(String text, double x, double y, int colour) {
        graphics.setColor(new Color(colour));
        graphics.drawString(text, (float) x, (float) (y + 0.36 * FONT_SIZE));
    }

    @Override
    public double widthOf(String text) {
        return graphics.getFontMetrics().stringWidth(text);
    }

    private void stroke(int colour, double width) {
        graphics.setColor(new Color(colour));
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }
}
