package dev.castwright.analysis.measure;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.surface.Analytic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The least metal sideways from a hole's wall to another hole or an edge.
 *
 * <p>Rays go from the wall into the metal, square to the hole's axis. One counts if it comes out through a face that runs along the
 * axis too, and not through the surface on which the hole opens, however that slopes. They start all round the wall, and opposite
 * every triangle nearby so that a small neighbour is not missed. The shortest is then walked over the wall to its least.
 */
public final class HoleClearance {
    /** The sine of 6°: the most that a fillet or a chamfer may lean from the axis, since it only eases an edge. */
    private static final double MOST_BLEND_LEAN = 0.1;

    private static final int SAMPLES = 96;
    /** In millimetres: the walk ends at steps as short as this. */
    private static final double LEAST_STEP = 1e-3;

    /** In millimetres: a step that shortens the ray by less is not taken. */
    private static final double LEAST_GAIN = LEAST_STEP / 100;

    private static final int MOST_STEPS = 200;

    private record Ray(PartSurface.Contact start, double length) {}

    private final SolidFaces solid;
    private final int[] triangles;
    private final TriangleTree wall;
    private final Set<Integer> sides;
    private final Vector3D axis;

    private HoleClearance(SolidFaces solid, Set<Integer> sides, Vector3D axis) {
        this.solid = solid;
        this.sides = sides;
        this.axis = axis;
        triangles = solid.triangles(sides).toArray();
        wall = TriangleTree.of(solid.solid.mesh().select(triangles), Progress.silent());
    }

    /** In millimetres, for the faces of a hole's wall and its unit axis. It is infinite if no face lies beside the hole. */
    public static double of(PartSurface surface, Set<Integer> sides, Vector3D axis) {
        return new HoleClearance(surface.solidOf(sides.iterator().next()), sides, axis).least();
    }

    private double least() {
        Ray best = shortest(SurfaceSample.spread(wall.mesh(), SAMPLES).stream().map(SurfaceSample::point));
        List<Vector3D> nearby = new ArrayList<>();
        Bounds3D reach = Boxes.grown(wall.mesh().bounds(), Math.min(best.length, solid.span));
        solid.tree().forEachNear(reach, triangle -> {
            if (liesBeside(triangle)) {
                nearby.add(solid.solid
                        .mesh()
                        .triangle(triangle)
                        .nearest(wall.nearest(solid.solid.mesh().centroid(triangle))
                                .point()));
                nearby.add(solid.solid.mesh().centroid(triangle));
            }
        });
        nearby.add(best.start.point());
        return walked(shortest(nearby.stream())).length;
    }

    /** A compass search over the wall, round it and along it, for a shorter ray. */
    private Ray walked(Ray start) {
        Ray best = start;
        double step = wall.mesh().span() / 8;
        for (int count = 0; count < MOST_STEPS && step > LEAST_STEP; count++) {
            Vector3D from = best.start.point();
            Vector3D round = VectorMath.cross(axis, best.start.normal());
            Ray next = shortest(Stream.of(
                    from.add(step, round), from.add(-step, round), from.add(step, axis), from.add(-step, axis)));
            if (next.length < best.length - LEAST_GAIN) {
                best = next;
            } else {
                step /= 2;
            }
        }
        return best;
    }

    private Ray shortest(Stream<Vector3D> near) {
        return near.map(this::ray).min(Comparator.comparingDouble(Ray::length)).orElseThrow();
    }

    /** The ray from the wall's nearest place to a point, measured between the true surfaces. */
    private Ray ray(Vector3D near) {
        Hit seat = wall.nearest(near);
        PartSurface.Contact start = contact(seat.point(), triangles[seat.triangle()]);
        Vector3D sideways = axis.multiply(VectorMath.dot(start.normal(), axis)).subtract(start.normal());
        if (VectorMath.length(sideways) < CastingSurface.WALL_LEAN) {
            return new Ray(start, Double.POSITIVE_INFINITY);
        }
        Vector3D way = VectorMath.unit(sideways);
        Hit hit = solid.tree()
                .cast(
                        start.point(),
                        way,
                        Double.POSITIVE_INFINITY,
                        triangle -> !sides.contains(solid.faceOf(triangle).number()));
        if (hit == null
                || !liesBeside(hit.triangle())
                || VectorMath.dot(solid.solid.mesh().normal(hit.triangle()), way) <= 0) {
            return new Ray(start, Double.POSITIVE_INFINITY);
        }
        return new Ray(
                start, Math.max(0, hit.distance() + beyond(start) + beyond(contact(hit.point(), hit.triangle()))));
    }

    private boolean liesBeside(int triangle) {
        Face face = solid.faceOf(triangle);
        double lean = Math.abs(VectorMath.dot(solid.solid.mesh().normal(triangle), axis));
        return !sides.contains(face.number())
                && lean < CastingSurface.WALL_LEAN
                && (lean < MOST_BLEND_LEAN || solid.blend(face).isEmpty());
    }

    private PartSurface.Contact contact(Vector3D point, int triangle) {
        return PartSurface.contact(point, solid.solid.mesh().normal(triangle), solid.faceOf(triangle));
    }

    /** How far the true surface lies outside a place on a triangle. */
    private static double beyond(PartSurface.Contact place) {
        Analytic shape = place.face().shape();
        return shape == null ? 0 : VectorMath.dot(shape.nearest(place.point()).subtract(place.point()), place.normal());
    }
}
