package dev.castwright.rendering.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TagsTest {
    private final List<Rectangle2D> plates = new ArrayList<>();

    private final Tags tags = new Tags(
            new Pen() {
                @Override
                public void line(double fromX, double fromY, double toX, double toY, int colour, double width) {}

                @Override
                public void ring(double x, double y, double radius, int colour, double width) {}

                @Override
                public void box(
                        double x,
                        double y,
                        double width,
                        double height,
                        double cornerRadius,
                        int colour,
                        double opacity) {
                    plates.add(new Rectangle2D.Double(x, y, width, height));
                }

                @Override
                public void text(String text, double x, double y, int colour) {}

                @Override
                public double widthOf(String text) {
                    return 7 * text.length();
                }
            },
            800);

    @Test
    void labelsOfNearlyOnePlaceCoverNoneOfEachOther() {
        for (int at = 0; at < 4; at++) {
            tags.draw("Overflow", 400 + 9 * at, 300 + 3 * at, 0);
        }
        assertThat(plates)
                .hasSize(4)
                .allMatch(plate -> plates.stream().filter(plate::intersects).count() == 1);
    }

    @Test
    void labelsWithRoomStayCentredOnTheirPlaces() {
        tags.draw("Gate", 100, 300, 0);
        tags.draw("Vent", 200, 300, 0);
        assertThat(plates).map(Rectangle2D::getCenterX).containsExactly(100.0, 200.0);
        assertThat(plates).allMatch(plate -> Math.abs(plate.getCenterY() - 300) < 1);
    }
}
