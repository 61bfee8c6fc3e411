package dev.castwright.geometry.search;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Finds nearest points and ray hits on a mesh in about logarithmic time. It may be shared between threads. */
@PublicApi
public final class TriangleTree {
    /** How far past its sides a triangle still stops a ray, as a share of its size: well above rounding error. */
    private static final double RAY_OVERLAP = 1e-9;

    /** As a share of the mesh's span: how far a ray goes on from one crossing before it looks for the next. */
    private static final double STEP_PAST = 1e-7;

    /** The share of a short ray by which its ends are in doubt. */
    private static final double PLAY = 1e-3;

    /** The sine within which such a ray runs along a triangle. */
    private static final double GRAZING = 1e-3;

    /** A direction that no modelled edge or face is likely to lie along. */
    private static final Vector3D SKEW =
            Vector3D.of(0.5377671, 0.3187652, 0.7805137).normalize();

    private final TriangleMesh mesh;
    private final Vector3D origin;
    private final BoxHierarchy hierarchy;
    private final double[] triangles;

    private TriangleTree(TriangleMesh mesh, Progress progress) {
        this.mesh = mesh;
        origin = mesh.bounds().getCentroid();
        hierarchy = new BoxHierarchy(mesh, origin, progress);
        triangles = new double[9 * mesh.triangleCount()];
        for (int index = 0; index < mesh.triangleCount(); index++) {
            int triangle = hierarchy.order[index];
            Vector3D corner = mesh.corner(triangle, 0);
            System.arraycopy(origin.vectorTo(corner).toArray(), 0, triangles, 9 * index, 3);
            System.arraycopy(corner.vectorTo(mesh.corner(triangle, 1)).toArray(), 0, triangles, 9 * index + 3, 3);
            System.arraycopy(corner.vectorTo(mesh.corner(triangle, 2)).toArray(), 0, triangles, 9 * index + 6, 3);
        }
    }

    public static TriangleTree of(TriangleMesh mesh, Progress progress) {
        return new TriangleTree(mesh, progress);
    }

    public TriangleMesh mesh() {
        return mesh;
    }

    /** The mesh's nearest point. */
    public Hit nearest(Vector3D point) {
        return Objects.requireNonNull(nearest(point, Double.POSITIVE_INFINITY));
    }

    /** The mesh's nearest point, or null if none is closer than the reach. */
    public @Nullable Hit nearest(Vector3D point, double reach) {
        NearestQuery query = new NearestQuery(point.subtract(origin), reach);
        descend(query, 0);
        return query.triangle < 0 ? null : new Hit(point.add(query.offset()), query.triangle, Math.sqrt(query.bound));
    }

    /** Where a ray with a unit direction first meets the mesh, or null if it does not within the reach. */
    public @Nullable Hit cast(Vector3D start, Vector3D direction, double reach) {
        return cast(start, direction, reach, triangle -> true);
    }

    /** The same among just the triangles that pass a test. */
    public @Nullable Hit cast(Vector3D start, Vector3D direction, double reach, IntPredicate counts) {
        var query = new RayQuery(start.subtract(origin), direction, reach, RAY_OVERLAP) {
            int first = -1;

            @Override
            void crossed(int triangle, double distance, boolean leaving) {
                if (counts.test(triangle)) {
                    first = triangle;
                    bound = distance;
                }
            }
        };
        descend(query, 0);
        return query.first < 0 ? null : new Hit(start.add(query.bound, direction), query.first, query.bound);
    }

    /** Where a ray leaves the solid, or null if it does not within the reach. It may start on the surface, or end there, whichever way that is rounded. */
    public @Nullable Hit exit(Vector3D start, Vector3D direction, double reach) {
        double play = PLAY * reach;
        Hit hit = cast(
                start.subtract(play, direction),
                direction,
                reach + 2 * play,
                triangle -> VectorMath.dot(mesh.normal(triangle), direction) > GRAZING);
        return hit == null ? null : new Hit(hit.point(), hit.triangle(), Math.max(0, hit.distance() - play));
    }

    /** Every place where a ray with a unit direction passes through the mesh, the nearest first. */
    public List<Hit> crossings(Vector3D start, Vector3D direction) {
        double step = STEP_PAST * mesh.span();
        List<Hit> hits = new ArrayList<>();
        for (Hit hit = cast(start, direction, Double.POSITIVE_INFINITY);
                hit != null;
                hit = cast(hit.point().add(step, direction), direction, Double.POSITIVE_INFINITY)) {
            hits.add(new Hit(hit.point(), hit.triangle(), VectorMath.distance(start, hit.point())));
        }
        return hits;
    }

    /** How many closed shells surround the point, less the number that do so inside out. */
    public int winding(Vector3D point) {
        var query = new RayQuery(point.subtract(origin), SKEW, Double.POSITIVE_INFINITY, 0) {
            int sum;

            @Override
            void crossed(int triangle, double distance, boolean leaving) {
                sum += leaving ? 1 : -1;
            }
        };
        descend(query, 0);
        return query.sum;
    }

    /** Visits every triangle that reaches into the box, and some that only come close. */
    public void forEachNear(Bounds3D box, IntConsumer visitor) {
        double[] low = box.getMin().subtract(origin).toArray();
        double[] high = box.getMax().subtract(origin).toArray();
        Query query = new Query() {
            @Override
            double rank(float[] boxes, int at) {
                for (int axis = 0; axis < 3; axis++) {
                    if (boxes[at + axis] > high[axis] || boxes[at + axis + 3] < low[axis]) {
                        return Double.POSITIVE_INFINITY;
                    }
                }
                return 0;
            }

            @Override
            void visit(double[] stored, int offset, int triangle) {
                visitor.accept(triangle);
            }
        };
        query.bound = 1;
        descend(query, 0);
    }

    private void descend(Query query, int top) {
        int node = top;
        while (hierarchy.count[node] == 0) {
            int left = hierarchy.first[node];
            double leftRank = query.rank(hierarchy.boxes, 6 * left);
            double rightRank = query.rank(hierarchy.boxes, 6 * left + 6);
            boolean leftFirst = leftRank <= rightRank;
            double farRank = leftFirst ? rightRank : leftRank;
            node = leftFirst ? left : left + 1;
            if (farRank < query.bound) {
                descend(query, node);
                node = leftFirst ? left + 1 : left;
                if (farRank >= query.bound) {
                    return;
                }
            } else if ((leftFirst ? leftRank : rightRank) >= query.bound) {
                return;
            }
        }
        int end = hierarchy.first[node] + hierarchy.count[node];
        for (int index = hierarchy.first[node]; index < end; index++) {
            query.visit(triangles, 9 * index, hierarchy.order[index]);
        }
    }
}
