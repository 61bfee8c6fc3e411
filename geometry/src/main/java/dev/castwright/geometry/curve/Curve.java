package dev.castwright.geometry.curve;

import dev.castwright.geometry.mesh.VectorMath;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A curve in space, as a function of one parameter. */
public interface Curve {
    Vector3D point(double parameter);

    Range range();

    /** How many simple arcs make up the whole range, which says how finely to look for its detail. */
    default int pieces() {
        return 4;
    }

    /** The parameters at which it has corners. */
    default double[] corners() {
        return new double[0];
    }

    /** The parameter of the nearest point. Unless overridden, a search that needs a finite range. */
    default double locate(Vector3D target) {
        int steps = 8 * pieces();
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        Vector3D from = point(range().low());
        for (int step = 0; step < steps; step++) {
            Vector3D to = point(range().at((step + 1.0) / steps));
            double distance = VectorMath.distance(VectorMath.nearestOnSegment(from, to, target), target);
            if (distance < least) {
                least = distance;
                nearest = step;
            }
            from = to;
        }
        double overrun = range().periodic() ? 1 : 0;
        return nearestBetween(
                range().at(Math.max(-overrun, (nearest - 0.5) / steps)),
                range().at(Math.min(1 + overrun, (nearest + 1.5) / steps)),
                target);
    }

    /** A dichotomous search: each round compares two points just either side of the middle, and keeps the nearer half. */
    private double nearestBetween(double from, double to, Vector3D target) {
        double low = from;
        double high = to;
        for (int halving = 0; halving < 32; halving++) {
            double middle = (low + high) / 2;
            double nudge = (high - low) / 100;
            if (VectorMath.distance(point(middle - nudge), target)
                    < VectorMath.distance(point(middle + nudge), target)) {
                high = middle + nudge;
            } else {
                low = middle - nudge;
            }
        }
        return (low + high) / 2;
    }
}
