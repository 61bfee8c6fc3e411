package dev.castwright.rendering.overlay;

import dev.castwright.rendering.view.Projection;

/** A few words in white on a coloured plate. */
final class Tag {
    private static final double HEIGHT = 19;

    private Tag() {}

    /** Centred on a pixel, but pushed back into the picture if it would be cut by the edge. */
    static void draw(Pen pen, Projection picture, String text, double x, double y, int colour) {
        double width = pen.widthOf(text) + 12;
        double left = x < 0 || x > picture.width()
                ? x - width / 2
                : Math.max(0, Math.min(picture.width() - width, x - width / 2));
        pen.box(left, y - 9, width, HEIGHT, 5, colour, 1);
        pen.text(text, left + 6, y, 0xFFFFFF);
    }
}
