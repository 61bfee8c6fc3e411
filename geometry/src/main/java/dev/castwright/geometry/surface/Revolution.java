package dev.castwright.geometry.surface;

import dev.castwright.geometry.curve.Arc;
import dev.castwright.geometry.curve.Curve;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A curve swept round an axis, with u the angle and v along the curve. */
public final class Revolution extends SearchedSurface {
    private static final int PROBES = 256;

    /** A closed profile's probes are shifted by this share of a step, so that none falls on a crossing at a round parameter. */
    private static final double PROBE_SHIFT = 0.37;

    private static final int HALVINGS = 40;

    /** So many of the face's points pick the stretch of the profile. */
    private static final int MOST_JUDGING_POINTS = 8;

    private final Frame axis;
    private final Curve profile;

    /**
     * The profile's range must be finite. One that crosses the axis would sweep several surfaces, and only the one
     * nearest to the given points is kept.
     */
    public Revolution(Curve whole, Frame axis, List<Vector3D> holding) {
        this.axis = axis;
        profile = Collections.min(stretches(whole), Comparator.comparingDouble(stretch -> misfit(stretch, holding)));
    }

    @Override
    public Vector3D point(double u, double v) {
        Vector3D local = axis.local(profile.point(v));
        double cosine = Math.cos(u);
        double sine = Math.sin(u);
        return axis.point(
                cosine * local.getX() - sine * local.getY(), sine * local.getX() + cosine * local.getY(), local.getZ());
    }

    @Override
    public Range uRange() {
        return Range.TURN;
    }

    @Override
    public Range vRange() {
        return profile.range();
    }

    @Override
    public int uPieces() {
        return 8;
    }

    @Override
    public int vPieces() {
        return 2 * profile.pieces();
    }

    /** The profile, cut wherever it crosses the axis. */
    private List<Curve> stretches(Curve whole) {
        Range range = whole.range();
        List<Double> cuts = new ArrayList<>();
        double shift = range.periodic() ? PROBE_SHIFT : 0;
        for (int probe = 0; probe < PROBES; probe++) {
            double low = range.at((probe + shift) / PROBES);
            double high = range.at((probe + 1 + shift) / PROBES);
            Vector3D outward = Axis.Z.with(axis.local(whole.point(low)), 0);
            boolean atEnd = !range.periodic() && (probe == 0 || probe == PROBES - 1);
            if (!atEnd && outward.norm() > 0 && axis.local(whole.point(high)).dot(outward) <= 0) {
                cuts.add(axisCrossing(whole, low, high, outward));
            }
        }
        if (cuts.isEmpty()) {
            return List.of(whole);
        }
        if (!range.periodic()) {
            cuts.add(0, range.low());
        }
        cuts.add(range.periodic() ? cuts.get(0) + range.length() : range.high());
        return IntStream.range(1, cuts.size())
                .<Curve>mapToObj(cut -> new Arc(whole, cuts.get(cut - 1), cuts.get(cut)))
                .toList();
    }

    /** The last parameter, by bisection, at which the profile is still on the outward side of the axis. */
    private double axisCrossing(Curve whole, double from, double to, Vector3D outward) {
        double low = from;
        double high = to;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            boolean before = axis.local(whole.point(middle)).dot(outward) > 0;
            low = before ? middle : low;
            high = before ? high : middle;
        }
        return low;
    }

    /** How far the points are from the stretch, judged by distance from the axis and height along it. */
    private double misfit(Curve stretch, List<Vector3D> points) {
        List<Vector3D> outline = IntStream.rangeClosed(0, PROBES)
                .mapToObj(probe -> meridian(stretch.point(stretch.range().at(probe / (double) PROBES))))
                .toList();
        int count = Math.min(MOST_JUDGING_POINTS, points.size());
        return IntStream.range(0, count)
                .mapToObj(at -> meridian(points.get(at * points.size() / count)))
                .mapToDouble(point ->
                        outline.stream().mapToDouble(point::distance).min().orElseThrow())
                .sum();
    }

    private Vector3D meridian(Vector3D point) {
        Vector3D local = axis.local(point);
        return Vector3D.of(VectorMath.radius(local), 0, local.getZ());
    }
}
