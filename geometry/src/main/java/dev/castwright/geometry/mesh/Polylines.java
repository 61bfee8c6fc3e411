package dev.castwright.geometry.mesh;

import java.util.BitSet;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Lines through points, with fewer points. */
public final class Polylines {
    /** Of points whose gaps differ by less than this share, the first counts as the furthest, however the line is placed. */
    private static final double TIE = 1e-7;

    private Polylines() {}

    /** The numbers of the points that keep a line within a tolerance of itself, its ends among them (Douglas and Peucker 1973). */
    public static BitSet needed(List<Vector3D> points, double tolerance) {
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(points.size() - 1);
        for (int from = 0; from < points.size() - 1; ) {
            int to = kept.nextSetBit(from + 1);
            int furthest = from;
            double most = tolerance;
            for (int at = from + 1; at < to; at++) {
                double gap = VectorMath.distance(
                        points.get(at), VectorMath.nearestOnSegment(points.get(from), points.get(to), points.get(at)));
                if (gap > most) {
                    most = (1 + TIE) * gap;
                    furthest = at;
                }
            }
            kept.set(furthest);
            from = furthest == from ? to : from;
        }
        return kept;
    }

    public static List<Vector3D> simplified(List<Vector3D> points, double tolerance) {
        return needed(points, tolerance).stream().mapToObj(points::get).toList();
    }
}
