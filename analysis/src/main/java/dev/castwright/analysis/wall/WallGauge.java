package dev.castwright.analysis.wall;

import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.InscribedSphere;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.voxel.Side;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Measures the metal, or the die, behind a point of the surface. It works on the mesh itself, and knows no voxels.
 *
 * <p>There is a wall where a sphere seated on the surface touches a second face within 30° of opposite. Near an edge
 * or a corner the sphere meets a face at its side first, and that is no wall, however small the sphere.
 */
public final class WallGauge {
    /** Just under 30°, so that rounding does not decide about a chamfer of exactly that. */
    private static final double OPPOSITE_COSINE = Math.cos(Math.toRadians(29.9));

    /** A face at the side may cut this share of the radius, as the neighbouring facets of a round bar do. */
    private static final double SIDE_CUT = 0.1;

    /** A sphere rolls on while its radius grows faster than it would between faces 30° apart. */
    private static final double WALL_SLOPE = Math.sin(Math.toRadians(15));

    /** As shares of a sphere's radius: how exactly it is seated on a wall, and how exactly it is rolled in. */
    private static final double SEATING_PRECISION = 2e-4;

    private static final double ROLLING_PRECISION = 0.08;
    private static final int MAX_SHRINKS = 8;

    /** Rays start this share of the part's span off the surface, clear of rounding error. */
    private static final double LIFT_SHARE = 1e-7;

    private final TriangleTree skin;
    private final Side side;
    private final double lift;

    public WallGauge(TriangleTree skin, Side side) {
        this.skin = skin;
        this.side = side;
        lift = LIFT_SHARE * skin.mesh().span();
    }

    public TriangleTree skin() {
        return skin;
    }

    /** The wall behind a point with this outward normal, if there is one thinner than the limit. */
    public @Nullable Wall behind(Vector3D point, Vector3D normal, double limit) {
        return seat(point, normal.multiply(-side.sign()), limit);
    }

    /** The wall at the surface nearest to a point, if there is one thinner than the limit. */
    public @Nullable Wall near(Vector3D point, double limit) {
        Hit contact = skin.nearest(point);
        Vector3D inward = skin.mesh().normal(contact.triangle()).multiply(-side.sign());
        Vector3D toPoint = contact.point().vectorTo(point);
        boolean onThisSide = contact.distance() > lift && toPoint.dot(inward) > 0;
        return seat(contact.point(), onThisSide ? toPoint.normalize() : inward, limit);
    }

    /**
     * The sphere that gives a surface point its thickness. Where there is no wall, as at an edge, the sphere rolls
     * inwards from the given depth until faces hold it on opposite sides. There is none if the surface is
     * open behind the point.
     */
    public @Nullable Sphere sectionBehind(Vector3D point, Vector3D normal, double startDepth) {
        Wall wall = behind(point, normal, Double.POSITIVE_INFINITY);
        return wall == null ? rolledIn(point, normal, startDepth) : wall.sphere();
    }

    /** As {@link #sectionBehind}, for a point that is known to have no wall behind it. */
    @Nullable
    Sphere rolledIn(Vector3D point, Vector3D normal, double startDepth) {
        Vector3D inward = normal.multiply(-side.sign());
        Hit far = skin.cast(point.add(lift, inward), inward, Double.POSITIVE_INFINITY);
        if (far == null) {
            return null;
        }
        Vector3D start = point.add(Math.min(startDepth, far.distance() / 2), inward);
        return InscribedSphere.grow(
                skin, start, WALL_SLOPE, ROLLING_PRECISION, skin.mesh().bounds()::contains);
    }

    /** Shrinks a sphere that touches the surface at a point until nothing cuts into it, and gives the wall if it spans one. */
    private @Nullable Wall seat(Vector3D point, Vector3D inward, double limit) {
        Hit far = skin.cast(point.add(lift, inward), inward, limit / (1 - SIDE_CUT));
        if (far == null || skin.mesh().normal(far.triangle()).dot(inward) * side.sign() <= 0) {
            return null;
        }
        double radius = (far.distance() + lift) / 2;
        for (int shrink = 0; shrink < MAX_SHRINKS; shrink++) {
            Vector3D centre = point.add(radius, inward);
            Hit intruder = skin.nearest(centre, radius * (1 - SEATING_PRECISION));
            if (intruder == null) {
                break;
            }
            if (centre.vectorTo(intruder.point()).dot(inward) < OPPOSITE_COSINE * intruder.distance()) {
                if (intruder.distance() < (1 - SIDE_CUT) * radius) {
                    return null;
                }
                break;
            }
            Vector3D chord = point.vectorTo(intruder.point());
            radius = chord.normSq() / (2 * chord.dot(inward));
        }
        return 2 * radius < limit ? new Wall(new Sphere(point.add(radius, inward), radius), inward) : null;
    }

    /** Directions along a wall, evenly spread round the way across it. They start from the triangle under it, and so turn with the part. */
    public List<Vector3D> directionsAlong(Wall wall, int count) {
        int under = skin.nearest(wall.centre().subtract(wall.sphere().radius(), wall.across()))
                .triangle();
        Frame frame = Frame.of(
                Vector3D.ZERO, wall.across(), skin.mesh().side(3 * under).vector());
        return IntStream.range(0, count)
                .mapToObj(step -> frame.around(2 * Math.PI * step / count, 1, 0))
                .toList();
    }
}
