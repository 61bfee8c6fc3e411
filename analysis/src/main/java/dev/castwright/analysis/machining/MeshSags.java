package dev.castwright.analysis.machining;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.DihedralSags;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Plane;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How far a mesh's triangles may be from the faces that they were made of. An exporter keeps all of them within one
 * chord, which the mesh's curved faces give away.
 */
final class MeshSags {
    /** Folds tell of a side's middle; this covers a triangle's, and uneven facets. */
    private static final double MARGIN = 1.5;

    /** A plane with a gentle fold may be the one wide facet of a curved face, beside narrow ones. */
    private static final double FLAT_MARGIN = 4;

    /** Exporters miss their chord on spheres and tori. A fit that says by more than this is a wrong one. */
    private static final double MOST_CHORDS = 3;

    /** The chord is the sag that only these shares of the round faces, and of the free-form ones, are over. */
    private static final double COARSEST_ROUND = 0.1;

    private static final double COARSEST_FREE = 0.3;

    /** The sine of a degree: faces whose normals differ less are tangent. */
    private static final double TANGENT = 0.0175;

    private MeshSags() {}

    /** In millimetres, by the triangles' numbers. */
    static double[] of(CastingSurface tessellation, Function<Facet, @Nullable Analytic> believed) {
        FacetMesh whole = tessellation.skin();
        FacetMesh bare = new FacetMesh(whole.facets().stream().map(Facet::bare).toList());
        Predicate<Facet> isFlat = facet -> believed.apply(facet) instanceof Plane;
        Predicate<Facet> isFree = facet -> believed.apply(facet) == null;
        DihedralSags free = new DihedralSags(bare, isFree, (facet, neighbour) -> true);
        DihedralSags flat = new DihedralSags(
                bare,
                facet -> true,
                (facet, neighbour) -> isFlat.test(whole.facet(facet))
                        && !isTangent(
                                whole.facet(facet), whole.facet(neighbour), believed.apply(whole.facet(neighbour))));
        double chord = Math.max(
                exceededBy(
                        COARSEST_ROUND,
                        whole,
                        isFlat.or(isFree).negate(),
                        index -> tessellation.sag(whole.facet(index))),
                MARGIN * exceededBy(COARSEST_FREE, whole, isFree, free::sagAround));
        double[] sags = new double[tessellation.part().triangleCount()];
        whole.indices().forEach(index -> {
            Facet facet = whole.facet(index);
            sags[facet.origin()] = isFlat.test(facet)
                    ? Math.min(chord, FLAT_MARGIN * flat.sag(index))
                    : isFree.test(facet)
                            ? Math.max(
                                    Math.min(MARGIN * chord, Math.max(chord / 2, MARGIN * free.sagAround(index))),
                                    tessellation.face(facet).shape() == null
                                            ? 0
                                            : Math.min(MOST_CHORDS * chord, tessellation.sag(facet)))
                            : tessellation.sag(facet);
        });
        return sags;
    }

    /** A plane that runs smoothly into a cylinder or a cone is a face of its own. */
    private static boolean isTangent(Facet flat, Facet other, @Nullable Analytic shape) {
        return shape != null
                && !(shape instanceof Plane)
                && IntStream.range(0, 3)
                        .anyMatch(
                                corner -> VectorMath.distance(other.normals().corner(corner), flat.normal()) < TANGENT);
    }

    private static double exceededBy(double share, FacetMesh skin, Predicate<Facet> chosen, IntToDoubleFunction sags) {
        int[] facets =
                skin.indices().filter(index -> chosen.test(skin.facet(index))).toArray();
        return facets.length == 0
                ? 0
                : SurfaceSample.exceededBy(share, skin.mesh().select(facets), at -> sags.applyAsDouble(facets[at]));
    }
}
