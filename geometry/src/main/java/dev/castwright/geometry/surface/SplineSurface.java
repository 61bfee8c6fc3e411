package dev.castwright.geometry.surface;

import dev.castwright.geometry.curve.Knots;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A rational B-spline surface. It is periodic where its opposite sides meet, whether or not its file says so. */
public final class SplineSurface extends SearchedSurface {
    /** Sides meet within this share of the control net's size. */
    private static final double TOUCH_SHARE = 1e-5;

    /** Sides meet only if the gap between them is also under this share of the way to the middle of the surface. */
    private static final double MOST_GAP_SHARE = 0.01;

    private final Knots uKnots;
    private final Knots vKnots;
    private final int rows;
    private final int columns;

    /** Each control point's weighted x, y and z, and its weight, with v running fastest. */
    private final double[] net;

    private final Range uRange;
    private final Range vRange;

    /** The points and weights have v running fastest, in rows of so many. */
    public SplineSurface(Knots uKnots, Knots vKnots, List<Vector3D> points, double[] weights, int columns) {
        this.uKnots = uKnots;
        this.vKnots = vKnots;
        this.columns = columns;
        rows = points.size() / columns;
        net = new double[4 * points.size()];
        for (int at = 0; at < points.size(); at++) {
            System.arraycopy(points.get(at).multiply(weights[at]).toArray(), 0, net, 4 * at, 3);
            net[4 * at + 3] = weights[at];
        }
        double touch = TOUCH_SHARE * Bounds3D.from(points).getDiagonal().norm();
        Range u = uKnots.range();
        Range v = vKnots.range();
        uRange = new Range(
                u.low(),
                u.high(),
                closes(share -> evaluate(u.at(share), v.at(0.3)), share -> evaluate(u.at(share), v.at(0.8)), touch));
        vRange = new Range(
                v.low(),
                v.high(),
                closes(share -> evaluate(u.at(0.3), v.at(share)), share -> evaluate(u.at(0.8), v.at(share)), touch));
    }

    @Override
    public Vector3D point(double u, double v) {
        return tangents(u, v).point();
    }

    @Override
    public Tangents tangents(double u, double v) {
        return evaluate(uRange.wrap(u), vRange.wrap(v));
    }

    @Override
    public Range uRange() {
        return uRange;
    }

    @Override
    public Range vRange() {
        return vRange;
    }

    @Override
    public int uPieces() {
        return rows - 1;
    }

    @Override
    public int vPieces() {
        return columns - 1;
    }

    /** Whether another spline has the same control points, as the copies that some writers make for each face do. */
    public boolean hasNetOf(SplineSurface other) {
        return columns == other.columns && Arrays.equals(net, other.net);
    }

    /** Whether both of two curves across the surface, each running from 0 to 1, end where they start. */
    private static boolean closes(DoubleFunction<Tangents> first, DoubleFunction<Tangents> second, double touch) {
        return Stream.of(first, second).allMatch(curve -> {
            Vector3D start = curve.apply(0).point();
            return VectorMath.distance(start, curve.apply(1).point())
                    < Math.min(
                            touch,
                            MOST_GAP_SHARE
                                    * VectorMath.distance(
                                            start, curve.apply(0.5).point()));
        });
    }

    private Tangents evaluate(double u, double v) {
        double[] uValues = new double[uKnots.degree() + 1];
        double[] uSlopes = new double[uValues.length];
        double[] vValues = new double[vKnots.degree() + 1];
        double[] vSlopes = new double[vValues.length];
        int firstRow = uKnots.evaluate(u, uValues, uSlopes);
        int firstColumn = vKnots.evaluate(v, vValues, vSlopes);
        // The weighted point, then its slope along u, then along v.
        double[] sums = new double[12];
        for (int row = 0; row < uValues.length; row++) {
            int start = 4 * ((firstRow + row) * columns + firstColumn);
            for (int part = 0; part < 4; part++) {
                double value = 0;
                double slope = 0;
                for (int column = 0; column < vValues.length; column++) {
                    value += vValues[column] * net[start + 4 * column + part];
                    slope += vSlopes[column] * net[start + 4 * column + part];
                }
                sums[part] += uValues[row] * value;
                sums[4 + part] += uSlopes[row] * value;
                sums[8 + part] += uValues[row] * slope;
            }
        }
        Vector3D point = Vector3D.of(sums[0], sums[1], sums[2]).multiply(1 / sums[3]);
        return new Tangents(
                point,
                Vector3D.of(sums[4], sums[5], sums[6]).subtract(sums[7], point).multiply(1 / sums[3]),
                Vector3D.of(sums[8], sums[9], sums[10])
                        .subtract(sums[11], point)
                        .multiply(1 / sums[3]));
    }
}
