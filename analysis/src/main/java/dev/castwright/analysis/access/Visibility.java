package dev.castwright.analysis.access;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.cut.Cut;
import dev.castwright.geometry.cut.TriangleCut;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.surface.Uv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Computes which parts of a casting's surface are visible from far away along one direction. A rigid tool that moves
 * in that direction can form exactly those. This is hidden-surface removal in object space.
 *
 * <p>The input is any facet of the casting. It is offset outwards by its slack, and cut along its own silhouette and
 * the shadows of all {@link SilhouetteEdges}. Visibility cannot change within one of the pieces, so one ray from each
 * is exact. Triangles that are parallel to the direction stop no ray.
 */
public final class Visibility {
    /** A leaning facet is lifted by so many grains less than its slack, since lifting slides a shadow along it. */
    private static final double LEANING_GRAINS = 0.8;

    private final CastingSurface casting;
    private final Vector3D direction;
    private final Reach ends;
    private final Lazy<SilhouetteEdges> silhouettes;

    /** The visibility from these ends of a unit direction. */
    public Visibility(CastingSurface casting, Vector3D direction, Reach ends) {
        this.casting = casting;
        this.direction = direction;
        this.ends = ends;
        silhouettes = new Lazy<>(progress -> new SilhouetteEdges(casting, direction));
    }

    /** The reach at a facet's centre. */
    public Reach of(Facet facet) {
        return at(facet, Facet.CENTRE);
    }

    /** The share of a skin's area that can be reached, estimated from some of its places. */
    public double share(FacetMesh skin, List<SurfaceSample.Place> places) {
        return places.stream()
                        .filter(place -> at(skin.facet(place.triangle()), new Uv(place.u(), place.v())) != Reach.NONE)
                        .count()
                / (double) Math.max(1, places.size());
    }

    /** The area of a facet that cannot be reached. */
    public double hiddenArea(Facet facet) {
        return facet.area()
                * TriangleCut.of(cuts(facet)).stream()
                        .filter(piece -> at(facet, piece.centre()) == Reach.NONE)
                        .mapToDouble(TriangleCut.Piece::share)
                        .sum();
    }

    /** The skin, divided wherever its reach changes. */
    public FacetMesh.Divided divide(FacetMesh skin, Progress progress) {
        return skin.cut(facet -> changes(skin.facet(facet)), casting.cutTolerance(), progress);
    }

    /** Whether a facet could be reached if its face were so many millimetres further out, whichever way it leans. */
    public boolean isNearlyReached(Facet facet, double clearance) {
        Vector3D start = facet.centre().add(clearance, facet.normal());
        return (ends.front() && cast(start, direction) == null)
                || (ends.back() && cast(start, direction.negate()) == null);
    }

    /** What a ray from a point meets first, on its way to the front. */
    public Optional<Hit> obstacle(Vector3D point) {
        return Optional.ofNullable(cast(point, direction));
    }

    /** The reach at a point of a facet. */
    public Reach at(Facet facet, Uv place) {
        boolean upright = casting.isUpright(facet.origin(), direction);
        double lean = VectorMath.dot(facet.normalAt(place), direction);
        Vector3D start = lifted(facet, upright).point(place.u(), place.v());
        return Reach.of(
                ends.front() && (upright || lean >= 0) && cast(start, direction) == null,
                ends.back() && (upright || lean <= 0) && cast(start, direction.negate()) == null);
    }

    /** Of all the lines on a facet, those that have a different reach on either side. */
    private List<Cut> changes(Facet facet) {
        List<Cut> cuts = cuts(facet);
        if (cuts.isEmpty()) {
            return cuts;
        }
        Map<Cut, Reach> onLeft = new HashMap<>();
        List<Cut> changes = new ArrayList<>();
        for (TriangleCut.Piece piece : TriangleCut.of(cuts)) {
            Reach reach = at(facet, piece.centre());
            for (Cut side : piece.sides()) {
                onLeft.put(side, reach);
                if (onLeft.getOrDefault(new Cut(side.to(), side.from()), reach) != reach) {
                    changes.add(side);
                }
            }
        }
        return changes;
    }

    /** The lines at which a facet's reach might change: the shadows that fall on it, and its own silhouette. */
    private List<Cut> cuts(Facet facet) {
        boolean upright = casting.isUpright(facet.origin(), direction);
        double[] leans = facet.leans(direction);
        Reach facing = Reach.of(
                ends.front() && (upright || Arrays.stream(leans).anyMatch(lean -> lean > 0)),
                ends.back() && (upright || Arrays.stream(leans).anyMatch(lean -> lean < 0)));
        List<Cut> cuts =
                silhouettes.get(Progress.silent()).on(lifted(facet, upright), facing, 2 * casting.slack(facet));
        if (!upright) {
            Cut.atZero(CastingSurface.UPRIGHT, leans).ifPresent(cuts::add);
        }
        return cuts;
    }

    /** A wall that is only nearly upright is lifted clear of all that its lean could bring over it. */
    private Triangle lifted(Facet facet, boolean upright) {
        double lift = casting.slack(facet)
                + (upright
                        ? Math.min(
                                        CastingSurface.UPRIGHT,
                                        Math.abs(VectorMath.dot(facet.normals().a(), direction)))
                                * casting.size()
                        : -LEANING_GRAINS * casting.grain());
        Triangle flat = facet.triangle();
        return new Triangle(
                flat.a().add(lift, facet.normals().a()),
                flat.b().add(lift, facet.normals().b()),
                flat.c().add(lift, facet.normals().c()));
    }

    private @Nullable Hit cast(Vector3D start, Vector3D way) {
        return casting.tree()
                .cast(start, way, Double.POSITIVE_INFINITY, triangle -> !casting.isUpright(triangle, direction));
    }
}
