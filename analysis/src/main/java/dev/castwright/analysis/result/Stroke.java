package dev.castwright.analysis.result;

import dev.castwright.geometry.mesh.Segment;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Lines in space, which are drawn over the part.
 *
 * @param colour as 0xRRGGBB
 * @param label written at the end of the last segment, or empty
 * @param pointed whether that end has an arrowhead
 * @param finding the one that it marks as paint would, if any. Other lines are drawn faintly where they are hidden
 */
public record Stroke(
        List<Segment> segments,
        int colour,
        String label,
        boolean pointed,
        @Nullable Finding finding) {
    public Stroke(List<Segment> segments, int colour, String label, boolean pointed) {
        this(segments, colour, label, pointed, null);
    }

    public static Stroke marking(Finding finding, List<Segment> segments) {
        return new Stroke(segments, finding.kind().colour(), "", false, finding);
    }

    public static Stroke of(List<Segment> segments, int colour) {
        return new Stroke(segments, colour, "", false);
    }

    public static Stroke arrow(Vector3D from, Vector3D step, int colour, String label) {
        return new Stroke(List.of(new Segment(from, from.add(step))), colour, label, true);
    }
}
