package dev.castwright.geometry.surface;

import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Axis;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Small linear least-squares problems, and the principal directions of vectors. */
public final class LeastSquares {
    /** The matrix of the normal equations. */
    private final double[][] products;

    private final double[] rightSide;

    public LeastSquares(int unknowns) {
        products = new double[unknowns][unknowns];
        rightSide = new double[unknowns];
    }

    /** Adds the equation that the row times the unknowns is the value. */
    public void add(double value, double... row) {
        for (int first = 0; first < row.length; first++) {
            rightSide[first] += row[first] * value;
            for (int second = 0; second < row.length; second++) {
                products[first][second] += row[first] * row[second];
            }
        }
    }

    /** The damping, a share of the largest term, holds at zero what the equations leave free. NaN if there is no answer. */
    public double[] solve(double damping) {
        RealMatrix matrix = new Array2DRowRealMatrix(products);
        double largest = IntStream.range(0, rightSide.length)
                .mapToDouble(at -> products[at][at])
                .max()
                .orElseThrow();
        for (int at = 0; at < rightSide.length; at++) {
            matrix.addToEntry(at, at, damping * largest);
        }
        var solver = new QRDecomposition(matrix).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(rightSide)).toArray()
                : DoubleStream.generate(() -> Double.NaN)
                        .limit(rightSide.length)
                        .toArray();
    }

    /** The unit direction to which the vectors are most nearly all at right angles. */
    static Vector3D leastDirection(List<Vector3D> vectors) {
        return principalDirection(vectors, 2);
    }

    /** Axes at the points' centroid, with z the way in which they spread most for rank 0, and least for rank 2. */
    public static Frame principalFrame(List<Vector3D> points, int rank) {
        Vector3D middle = Vector3D.centroid(points);
        List<Vector3D> offsets =
                points.stream().map(point -> point.subtract(middle)).toList();
        return Frame.of(middle, principalDirection(offsets, rank), principalDirection(offsets, 1));
    }

    private static Vector3D principalDirection(List<Vector3D> vectors, int rank) {
        LeastSquares spread = new LeastSquares(3);
        vectors.forEach(vector -> spread.add(0, vector.toArray()));
        if (!Double.isFinite(spread.products[0][0] + spread.products[1][1] + spread.products[2][2])) {
            return Axis.Z.direction();
        }
        return Vector3D.of(new EigenDecompositionSymmetric(new Array2DRowRealMatrix(spread.products, false))
                .getEigenvector(rank)
                .toArray());
    }
}
