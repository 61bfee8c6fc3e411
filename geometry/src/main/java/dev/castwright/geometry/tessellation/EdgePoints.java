package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.curve.Arc;
import dev.castwright.geometry.curve.Conic;
import dev.castwright.geometry.curve.Curve;
import dev.castwright.geometry.curve.Line;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The points of an edge. They are found once and shared by the faces on both sides, so those always meet. */
public final class EdgePoints {
    private static final int MOST_STEPS = 5000;
    private static final int MOST_HALVINGS = 4;

    /** A step is halved if its middle is off by more than so many times the chord that it was planned for. */
    private static final double CHORD_SLACK = 1.2;

    /** An edge of one step keeps to a chord so many times finer, or it would close up against a straight edge between its vertices. */
    private static final double LONE_STEP_DIVISOR = 100;

    private EdgePoints() {}

    /** From one vertex to the other, which is the same for a full turn. The ends are the vertices, not the curve's. */
    public static List<Vector3D> of(Curve curve, Vector3D start, Vector3D end, boolean forwards, Tolerance tolerance) {
        if (curve instanceof Line || (curve instanceof Arc trimmed && trimmed.basis() instanceof Line)) {
            return List.of(start, end);
        }
        Arc arc = arc(curve, start, end, forwards, tolerance);
        double[] corners = arc.corners();
        List<Vector3D> points = new ArrayList<>(List.of(start));
        if (corners.length > 0) {
            Arrays.stream(corners).mapToObj(arc::point).forEach(points::add);
            points.add(end);
            return points;
        }
        EqualErrorSteps stations =
                EqualErrorSteps.along(List.of(arc::point), Range.of(0, 1), arc.pieces(), tolerance, 1, MOST_STEPS);
        boolean loneStep = stations.steps() == 1;
        double chord = loneStep ? tolerance.stepChord() / LONE_STEP_DIVISOR : CHORD_SLACK * tolerance.stepChord();
        int halvings = loneStep ? 1 : MOST_HALVINGS;
        for (int step = 0; step < stations.steps(); step++) {
            addStep(points, arc, stations.parameter(step), stations.parameter(step + 1.0), chord, halvings);
        }
        points.set(points.size() - 1, end);
        return points;
    }

    private static Arc arc(Curve curve, Vector3D start, Vector3D end, boolean forwards, Tolerance tolerance) {
        Range range = curve.range();
        if (curve instanceof Arc trimmed && trimmed.basis() instanceof Conic) {
            return arc(trimmed.basis(), start, end, forwards == (trimmed.to() > trimmed.from()), tolerance);
        }
        boolean loop = VectorMath.distance(start, end) < tolerance.chord()
                && !range.periodic()
                && Double.isFinite(range.length());
        if (loop
                && VectorMath.distance(curve.point(range.low()), start) < tolerance.chord()
                && VectorMath.distance(curve.point(range.high()), end) < tolerance.chord()) {
            return forwards ? new Arc(curve, range.low(), range.high()) : new Arc(curve, range.high(), range.low());
        }
        return Arc.of(curve, curve.locate(start), curve.locate(end), forwards);
    }

    private static void addStep(List<Vector3D> points, Arc arc, double from, double to, double chord, int halvings) {
        Vector3D end = arc.point(to);
        Vector3D middle = arc.point((from + to) / 2);
        if (halvings > 0
                && VectorMath.distance(middle, VectorMath.nearestOnSegment(arc.point(from), end, middle)) > chord) {
            addStep(points, arc, from, (from + to) / 2, chord, halvings - 1);
            addStep(points, arc, (from + to) / 2, to, chord, halvings - 1);
        } else {
            points.add(end);
        }
    }
}
