package dev.castwright.rendering.overlay;

/** Draws flat shapes in pixels, with colours as 0xRRGGBB. */
public interface Pen {
    /** The height of text. */
    int FONT_SIZE = 12;

    void line(double fromX, double fromY, double toX, double toY, int colour, double width);

    void ring(double x, double y, double radius, int colour, double width);

    void box(double x, double y, double width, double height, double cornerRadius, int colour, double opacity);

    /** Text that starts at x and is centred on y. */
    void text(String text, double x, double y, int colour);

    double widthOf(String text);
}
