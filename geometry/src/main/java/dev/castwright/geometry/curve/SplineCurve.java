package dev.castwright.geometry.curve;

import dev.castwright.geometry.mesh.VectorMath;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A rational B-spline curve. One whose ends meet is periodic, whether or not its file says so. */
public final class SplineCurve implements Curve {
    /** Ends meet, or a point is at an end, within this share of the control polygon's length. */
    private static final double TOUCH_SHARE = 1e-5;

    private final Knots knots;
    private final List<Vector3D> points;
    private final double[] weights;
    private final Range range;
    private final int spans;
    private final double touch;

    public SplineCurve(Knots knots, List<Vector3D> points, double[] weights) {
        this.knots = knots;
        this.points = List.copyOf(points);
        this.weights = weights.clone();
        spans = points.size() - knots.degree();
        double length = 0;
        for (int at = 1; at < points.size(); at++) {
            length += VectorMath.distance(points.get(at - 1), points.get(at));
        }
        touch = TOUCH_SHARE * length;
        Range open = knots.range();
        range = new Range(
                open.low(), open.high(), VectorMath.distance(evaluate(open.low()), evaluate(open.high())) < touch);
    }

    /** Straight pieces through at least two points. */
    public static SplineCurve polyline(List<Vector3D> points) {
        int count = points.size();
        double[] knots = IntStream.rangeClosed(-1, count)
                .mapToDouble(knot -> Math.max(0, Math.min(count - 1, knot)))
                .toArray();
        return new SplineCurve(
                new Knots(1, knots, count),
                points,
                DoubleStream.generate(() -> 1).limit(count).toArray());
    }

    @Override
    public Vector3D point(double parameter) {
        return evaluate(range.wrap(parameter));
    }

    @Override
    public Range range() {
        return range;
    }

    @Override
    public int pieces() {
        return spans + 1;
    }

    @Override
    public double[] corners() {
        return knots.degree() == 1 ? knots.breaks() : new double[0];
    }

    @Override
    public double locate(Vector3D target) {
        if (VectorMath.distance(evaluate(range.low()), target) < touch) {
            return range.low();
        }
        return VectorMath.distance(evaluate(range.high()), target) < touch ? range.high() : Curve.super.locate(target);
    }

    private Vector3D evaluate(double parameter) {
        double[] values = new double[knots.degree() + 1];
        int first = knots.evaluate(parameter, values, new double[values.length]);
        double x = 0;
        double y = 0;
        double z = 0;
        double total = 0;
        for (int at = 0; at < values.length; at++) {
            double weight = values[at] * weights[first + at];
            Vector3D point = points.get(first + at);
            x += weight * point.getX();
            y += weight * point.getY();
            z += weight * point.getZ();
            total += weight;
        }
        return Vector3D.of(x / total, y / total, z / total);
    }
}
