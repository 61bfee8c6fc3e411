package dev.castwright.geometry.surface;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A surface of finite ranges on which points are located by Gauss-Newton steps: from the hint if that leads to the point, and
 * otherwise from the nearest nodes of a grid.
 */
abstract class SearchedSurface implements Surface {
    private static final int MAX_STEPS = 24;
    private static final int MOST_NODES_A_SIDE = 160;
    private static final int STARTS = 4;

    /** Edges often lie a little beyond their surface, which is continued by this share of its range to meet them. */
    private static final double OVERHANG = 0.01;

    /** In millimetres: a point this near has been found. Files seldom hold their edges closer to their surfaces. */
    private static final double FOUND_WITHIN = 2e-3;

    /** In millimetres: a descent ends once it is this near to the point, or moves less than this. */
    private static final double CONVERGED = FOUND_WITHIN / 1000;

    /** In millimetres: two descents that end equally far off, within this, have found the same place. */
    private static final double SAME_DISTANCE = FOUND_WITHIN / 100;

    /** A later descent is preferred only if it leaves less than this share of the best distance so far. */
    private static final double CLEARLY_NEARER = 0.8;

    private record Found(Uv place, double distance) {}

    private record Node(Uv place, Vector3D point) {}

    private final Lazy<List<Node>> nodes = new Lazy<>(progress -> grid());

    @Override
    public final Uv locate(Vector3D point, @Nullable Uv hint) {
        Found best = hint == null ? null : descend(point, hint);
        if (best == null || best.distance > FOUND_WITHIN) {
            for (Uv start : nearestNodes(point)) {
                Found found = descend(point, start);
                if (best == null || found.distance < CLEARLY_NEARER * best.distance) {
                    best = found;
                } else if (Math.abs(found.distance - best.distance) < SAME_DISTANCE) {
                    break;
                }
                if (best.distance < FOUND_WITHIN) {
                    break;
                }
            }
        }
        return Objects.requireNonNull(best).place;
    }

    private List<Node> grid() {
        int columns = Math.min(MOST_NODES_A_SIDE, 2 * uPieces() + 2);
        int rows = Math.min(MOST_NODES_A_SIDE, 2 * vPieces() + 2);
        List<Node> grid = new ArrayList<>();
        for (int node = 0; node < columns * rows; node++) {
            int row = node / columns;
            Uv place = new Uv(uRange().at((node % columns + 0.5) / columns), vRange().at((row + 0.5) / rows));
            grid.add(new Node(place, point(place.u(), place.v())));
        }
        return grid;
    }

    private List<Uv> nearestNodes(Vector3D point) {
        List<Found> nearest = new ArrayList<>();
        for (Node node : nodes.get(Progress.silent())) {
            double distance = VectorMath.distance(node.point, point);
            int rank = nearest.size();
            while (rank > 0 && nearest.get(rank - 1).distance > distance) {
                rank--;
            }
            if (rank < STARTS) {
                nearest.add(rank, new Found(node.place, distance));
                nearest.subList(Math.min(STARTS, nearest.size()), nearest.size())
                        .clear();
            }
        }
        return nearest.stream().map(Found::place).toList();
    }

    private Found descend(Vector3D target, Uv start) {
        Uv place = start;
        Tangents here = tangents(place.u(), place.v());
        double distance = VectorMath.distance(here.point(), target);
        double damping = 1;
        for (int step = 0; step < MAX_STEPS && distance > CONVERGED; step++) {
            Uv next = stepFrom(place, here, target, damping);
            Tangents there = tangents(next.u(), next.v());
            double nextDistance = VectorMath.distance(there.point(), target);
            boolean settled = VectorMath.distance(there.point(), here.point()) < CONVERGED;
            if (nextDistance < distance) {
                place = next;
                here = there;
                distance = nextDistance;
                damping = Math.min(1, 2 * damping);
            } else {
                damping /= 4;
            }
            if (settled) {
                break;
            }
        }
        return new Found(place, distance);
    }

    private Uv stepFrom(Uv place, Tangents here, Vector3D target, double damping) {
        Vector3D miss = target.subtract(here.point());
        // The slight stiffening keeps the step finite at a pole, where a tangent vanishes.
        double uu = VectorMath.dot(here.alongU(), here.alongU()) * (1 + 1e-9) + 1e-18;
        double vv = VectorMath.dot(here.alongV(), here.alongV()) * (1 + 1e-9) + 1e-18;
        double uv = VectorMath.dot(here.alongU(), here.alongV());
        double missAlongU = VectorMath.dot(miss, here.alongU());
        double missAlongV = VectorMath.dot(miss, here.alongV());
        double determinant = uu * vv - uv * uv;
        return new Uv(
                advance(uRange(), place.u(), damping, (vv * missAlongU - uv * missAlongV) / determinant),
                advance(vRange(), place.v(), damping, (uu * missAlongV - uv * missAlongU) / determinant));
    }

    private static double advance(Range range, double from, double damping, double step) {
        double most = range.length() / (range.periodic() ? 4 : 1);
        double to = from + damping * Math.max(-most, Math.min(most, step));
        return range.periodic() ? range.wrap(to) : Math.max(range.at(-OVERHANG), Math.min(range.at(1 + OVERHANG), to));
    }
}
