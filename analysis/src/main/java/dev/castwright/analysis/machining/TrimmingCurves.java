package dev.castwright.analysis.machining;

import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.cut.Cut;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The other part's trimming curves, as lines across one part's facets. Each facet is a small chart of its parent
 * surface; cutting it along these lines and keeping the pieces that the other does not cover is the 2D difference.
 */
final class TrimmingCurves {
    private final SurfaceMatch match;
    private final FacetMesh theirs;
    private final List<SurfaceMatch.Verdict> theirVerdicts;

    /** The facet that each of the other's triangles is, or -1 for one with no area. */
    private final int[] facetOf;

    /** The verdicts are those of the other's whole facets. */
    TrimmingCurves(SurfaceMatch match, List<SurfaceMatch.Verdict> theirVerdicts) {
        this.match = match;
        this.theirVerdicts = theirVerdicts;
        theirs = match.other.tessellation.skin();
        facetOf = new int[match.other.tessellation.part().triangleCount()];
        Arrays.fill(facetOf, -1);
        theirs.indices().forEach(index -> facetOf[theirs.facet(index).origin()] = index);
    }

    List<Cut> on(Facet facet) {
        Triangle triangle = facet.triangle();
        Vector3D normal = triangle.normal();
        List<Cut> cuts = new ArrayList<>();
        Bounds3D box = Boxes.grown(Bounds3D.from(triangle.a(), triangle.b(), triangle.c()), match.reach(facet));
        match.other.tessellation.tree().forEachNear(box, near -> {
            int index = facetOf[near];
            if (index >= 0 && !theirVerdicts.get(index).identical()) {
                double reach = match.reach(facet, near);
                Consumer<Segment> trim = line -> within(line, triangle, normal, reach)
                        .flatMap(close -> Cut.under(close, triangle))
                        .filter(cut -> !cut.hugsSide(triangle, reach))
                        .ifPresent(cuts::add);
                double[] heights = theirs.facet(index).heights(normal, VectorMath.dot(triangle.a(), normal));
                for (int corner = 0; corner < 3; corner++) {
                    if (isBorder(3 * index + corner)) {
                        trim.accept(theirs.mesh().side(3 * index + corner));
                    }
                }
                Triangle piercing = theirs.facet(index).triangle();
                Cut.atZero(reach, heights)
                        .map(cut -> crossing(piercing, heights))
                        .ifPresent(trim);
            }
        });
        return cuts;
    }

    /** Each edge counts once, where the other's face ends or leaves this part's surface. */
    private boolean isBorder(int side) {
        int across = theirs.across(side);
        return across < 0
                || (theirs.twin(side) > side
                        && (theirVerdicts.get(side / 3).containment()
                                        != theirVerdicts.get(across).containment()
                                || !match.other.tessellation.withinFaces(theirs).holds(side / 3, across)));
    }

    private static Segment crossing(Triangle triangle, double[] heights) {
        Cut cut = Cut.atZero(0, heights).orElseThrow();
        return new Segment(
                triangle.point(cut.from().u(), cut.from().v()),
                triangle.point(cut.to().u(), cut.to().v()));
    }

    /** The line, if it runs along the surface where it is over the triangle. */
    private static Optional<Segment> within(Segment line, Triangle triangle, Vector3D normal, double reach) {
        double first = VectorMath.dot(line.from().subtract(triangle.a()), normal);
        double last = VectorMath.dot(line.to().subtract(triangle.a()), normal);
        if (Math.min(first, last) > reach || Math.max(first, last) < -reach) {
            return Optional.empty();
        }
        DoubleFunction<Vector3D> at =
                height -> line.from().add((Math.copySign(reach, height) - first) / (last - first), line.vector());
        return Optional.of(new Segment(
                Math.abs(first) > reach ? at.apply(first) : line.from(),
                Math.abs(last) > reach ? at.apply(last) : line.to()));
    }
}
