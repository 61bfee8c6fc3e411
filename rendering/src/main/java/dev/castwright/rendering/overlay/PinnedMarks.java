package dev.castwright.rendering.overlay;

import dev.castwright.geometry.mesh.Axis;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.view.Mark;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.View;
import java.util.regex.Pattern;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Draws probes and dimensions. They show through the part, so that none is lost behind it. */
record PinnedMarks(Pen pen, Tags tags, Projection projection, DisplayModel displayModel, View view) {
    private static final int COLOUR = 0x24405E;

    /** In pixels: how far above its place a label stands. */
    private static final double LEADER = 26;

    /** A scene's words for a place may go on to advice, which is too long for a label. */
    private static final Pattern AFTER_FIRST_SENTENCE = Pattern.compile("\\. .*");

    void draw(Mark mark) {
        if (mark instanceof Mark.Probe probe) {
            String reading = AFTER_FIRST_SENTENCE
                    .matcher(displayModel.readingAt(probe.point(), view))
                    .replaceFirst("");
            Vector3D place = projection.toScreen(probe.point());
            label(
                    place,
                    reading.isEmpty()
                            ? view.lengths().point(probe.point())
                            : view.lengths().prose(reading));
            dot(place);
        } else if (mark instanceof Mark.Dimension dimension) {
            Vector3D from = projection.toScreen(dimension.link().from());
            Vector3D to = projection.toScreen(dimension.link().to());
            line(from, to);
            label(from.lerp(to, 0.5), dimension.text(view.lengths()));
            dot(from);
            dot(to);
        }
    }

    private void label(Vector3D place, String text) {
        line(place, place.subtract(LEADER, Axis.Y.direction()));
        tags.draw(text, place.getX(), place.getY() - LEADER, COLOUR);
    }

    private void line(Vector3D from, Vector3D to) {
        pen.line(from.getX(), from.getY(), to.getX(), to.getY(), 0xFFFFFF, 3.5);
        pen.line(from.getX(), from.getY(), to.getX(), to.getY(), COLOUR, 1.5);
    }

    private void dot(Vector3D place) {
        pen.box(place.getX() - 5, place.getY() - 5, 10, 10, 5, 0xFFFFFF, 1);
        pen.box(place.getX() - 3.5, place.getY() - 3.5, 7, 7, 3.5, COLOUR, 1);
    }
}
