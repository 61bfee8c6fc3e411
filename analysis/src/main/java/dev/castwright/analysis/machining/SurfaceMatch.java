package dev.castwright.analysis.machining;

import dev.castwright.analysis.casting.Facet;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.surface.Analytic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Tells whether a facet of one part lies on the other's surface. Two surfaces are the same if they are in the same
 * place and face the same way, so neither parametrisation, seams nor the splitting of faces matter.
 */
final class SurfaceMatch {
    /**
     * What is found of a facet.
     *
     * @param clear whether it is off the other's surface by more than the triangles leave in doubt
     * @param identical whether the other part has this very triangle
     */
    record Verdict(Containment containment, boolean clear, boolean identical) {
        static final Verdict SHARED = new Verdict(Containment.SHARED, false, false);
        static final Verdict IDENTICAL = new Verdict(Containment.SHARED, false, true);
    }

    /** An area counts only if it is somewhere so many doubts off the other surface, as well as the tolerance. */
    static final double CLEAR_DOUBTS = 2;

    /** Facets of one surface may lean 37° to each other. */
    private static final double FACING_COSINE = 0.8;

    /** The nearest point of a facet can lie this share of its distance to one side of the true normal. */
    private static final double ASIDE = 0.3;

    /** As a share of the tolerance: corners this close are the same. */
    private static final double ROUNDING = 0.02;

    final ParentSurfaces own;
    final ParentSurfaces other;
    final double tolerance;

    /** How far the surfaces of two faces, by their numbers, part from each other. */
    private final Map<List<Integer>, Double> departures = new ConcurrentHashMap<>();

    SurfaceMatch(ParentSurfaces own, ParentSurfaces other, double tolerance) {
        this.own = own;
        this.other = other;
        this.tolerance = tolerance;
    }

    /** In millimetres: how far apart a facet and one of the other's triangles may be, if they are of one surface. */
    double reach(Facet facet, int triangle) {
        return tolerance + own.sag(facet.origin()) + other.sag(triangle);
    }

    /** The same for any triangle. */
    double reach(Facet facet) {
        return tolerance + own.sag(facet.origin()) + other.greatestSag();
    }

    /** Judged at its centre, so it must not cross an edge of the other part. */
    Verdict of(Facet facet) {
        Vector3D centre = facet.centre();
        TriangleTree tree = other.tessellation.tree();
        Hit nearest = tree.nearest(centre);
        if (nearest.distance() > reach(facet)) {
            return new Verdict(byWinding(centre), isClear(facet, nearest), false);
        }
        if (isIdentical(
                facet.triangle(), other.tessellation.root(nearest.triangle()).triangle())) {
            return Verdict.IDENTICAL;
        }
        if (nearest.distance() <= reach(facet, nearest.triangle()) && isOnSameSurface(facet, nearest)) {
            return Verdict.SHARED;
        }
        List<Hit> near = new ArrayList<>();
        tree.forEachNear(Boxes.grown(Bounds3D.from(centre), reach(facet)), triangle -> {
            Vector3D foot = other.tessellation.root(triangle).triangle().nearest(centre);
            if (VectorMath.distance(foot, centre) <= reach(facet, triangle)) {
                near.add(new Hit(foot, triangle, VectorMath.distance(foot, centre)));
            }
        });
        return near.stream().anyMatch(hit -> isOnSameSurface(facet, hit))
                ? Verdict.SHARED
                : apart(facet, nearest, near);
    }

    /** Triangles may cross where their surfaces do not, so a surface close alongside decides by its true gap. */
    private Verdict apart(Facet facet, Hit nearest, List<Hit> near) {
        Hit alongside = near.stream()
                .filter(hit -> isAlongside(facet, hit))
                .min(Comparator.comparingDouble(Hit::distance))
                .orElse(null);
        if (alongside == null) {
            return new Verdict(byWinding(facet.centre()), near.isEmpty() && isClear(facet, nearest), false);
        }
        double gap = gap(facet, alongside);
        return new Verdict(
                gap > 0 ? Containment.OUTSIDE : Containment.INSIDE,
                Math.abs(gap) > tolerance + CLEAR_DOUBTS * doubt(facet, alongside),
                false);
    }

    private boolean isOnSameSurface(Facet facet, Hit hit) {
        Triangle theirs = other.tessellation.root(hit.triangle()).triangle();
        return isAlongside(facet, hit)
                && (isCoplanar(facet.triangle(), theirs)
                        || (Math.abs(gap(facet, hit)) <= allowance(facet, hit) && shareParent(facet, hit)));
    }

    /** Faces whose surfaces are both believed must agree all over one of them, and not just touch or cross. */
    private boolean shareParent(Facet facet, Hit hit) {
        if (own.shape(facet.origin()) == null || other.shape(hit.triangle()) == null) {
            return true;
        }
        double leastDeparture = departures.computeIfAbsent(
                List.of(
                        own.face(facet.origin()).number(),
                        other.face(hit.triangle()).number()),
                pair -> Math.min(
                        departure(own.face(facet.origin()), other.face(hit.triangle())),
                        departure(other.face(hit.triangle()), own.face(facet.origin()))));
        return leastDeparture <= tolerance + CLEAR_DOUBTS * doubt(facet, hit);
    }

    /** In millimetres: the furthest that a face's rim and middle get from another's surface. */
    private static double departure(Face face, Face from) {
        Analytic shape = Objects.requireNonNull(face.shape());
        return Stream.concat(face.edges().stream().flatMap(edge -> edge.points().stream()), Stream.of(face.centre()))
                .mapToDouble(
                        point -> Math.abs(Objects.requireNonNull(from.shape()).distance(shape.nearest(point))))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Whether the other surface faces the same way, and is under the facet and not just beside it. */
    private boolean isAlongside(Facet facet, Hit hit) {
        Vector3D normal = other.normal(hit.triangle(), hit.point());
        return VectorMath.dot(facet.normal(), normal) > FACING_COSINE
                && VectorMath.length(VectorMath.cross(facet.centre().subtract(hit.point()), normal))
                        <= tolerance + ASIDE * hit.distance();
    }

    private double gap(Facet facet, Hit hit) {
        return other.gap(own.onSurface(facet.origin(), facet.centre()), hit.triangle(), hit.point());
    }

    private double allowance(Facet facet, Hit hit) {
        return tolerance + doubt(facet, hit);
    }

    private double doubt(Facet facet, Hit hit) {
        return own.doubt(facet.origin()) + other.doubt(hit.triangle());
    }

    private boolean isClear(Facet facet, Hit nearest) {
        return nearest.distance() > reach(facet, nearest.triangle()) + (CLEAR_DOUBTS - 1) * doubt(facet, nearest);
    }

    private boolean isIdentical(Triangle one, Triangle another) {
        return IntStream.range(0, 3)
                .anyMatch(turn -> IntStream.range(0, 3)
                        .allMatch(corner -> VectorMath.distance(one.corner(corner), another.corner((corner + turn) % 3))
                                < ROUNDING * tolerance));
    }

    private boolean isCoplanar(Triangle one, Triangle another) {
        Vector3D normal = another.normal();
        return IntStream.range(0, 3)
                .allMatch(corner -> Math.abs(VectorMath.dot(one.corner(corner).subtract(another.a()), normal))
                        < ROUNDING * tolerance);
    }

    private Containment byWinding(Vector3D point) {
        return other.tessellation.tree().winding(point) > 0 ? Containment.INSIDE : Containment.OUTSIDE;
    }
}
