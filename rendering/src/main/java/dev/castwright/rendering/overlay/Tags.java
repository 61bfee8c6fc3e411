package dev.castwright.rendering.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The labels of one picture, each a few words in white on a coloured plate. One that would cover another moves up or down. */
final class Tags {
    private static final double HEIGHT = 19;
    private static final double ROW = HEIGHT + 2;

    /** The rows that are tried, from a label's own. */
    private static final int[] SHIFTS = {0, -1, 1, -2, 2, -3, 3};

    private record Plate(double left, double width, double middle) {
        boolean covers(Plate other) {
            return left < other.left + other.width
                    && other.left < left + width
                    && Math.abs(middle - other.middle) < HEIGHT;
        }
    }

    private final Pen pen;
    private final int pictureWidth;
    private final List<Plate> drawn = new ArrayList<>();

    Tags(Pen pen, int pictureWidth) {
        this.pen = pen;
        this.pictureWidth = pictureWidth;
    }

    /** Centred on a pixel, but pushed back into the picture if it would be cut by the edge. A line leads to one that has moved. */
    void draw(String text, double x, double y, int colour) {
        double width = pen.widthOf(text) + 12;
        double left =
                x < 0 || x > pictureWidth ? x - width / 2 : Math.max(0, Math.min(pictureWidth - width, x - width / 2));
        Plate plate = Arrays.stream(SHIFTS)
                .mapToObj(rows -> new Plate(left, width, y + rows * ROW))
                .filter(tried -> drawn.stream().noneMatch(tried::covers))
                .findFirst()
                .orElse(new Plate(left, width, y));
        drawn.add(plate);
        if (plate.middle != y) {
            pen.line(x, y + ROW / 2, x, plate.middle, colour, 1);
        }
        pen.box(left, plate.middle - 9, width, HEIGHT, 5, colour, 1);
        pen.text(text, left + 6, plate.middle, 0xFFFFFF);
    }
}
