package dev.castwright.analysis.slide;

import dev.castwright.analysis.access.Visibility;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.cut.Border;
import dev.castwright.geometry.cut.BorderTriangulation;
import dev.castwright.geometry.cut.LinearSweep;
import dev.castwright.geometry.cut.MinimumAreaPatch;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.Hit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Computes the patches that cap the openings of a simple undercut feature, so that its side core is a closed solid.
 *
 * <pre>
 *     ############
 *     :   core    --&gt; exit      The dotted patch closes the far end of a
 *     ############              through hole. The exit is left open.
 * </pre>
 *
 * <p>The input is the feature's surface and the direction in which its core leaves. Each of its boundary loops but
 * the exit is filled with triangles.
 */
final class SeparatingPatches {
    /** A rim faces the direction if at least this share of its area vector lies along it. */
    private static final double FACING = 0.3;

    /** A patch is in the clear if no more than this share of it is hidden. */
    private static final double HIDDEN_SHARE = 0.05;

    private final CastingSurface casting;
    private final Vector3D direction;
    private final List<List<Triangle>> patches = new ArrayList<>();

    private SeparatingPatches(CastingSurface casting, Vector3D direction) {
        this.casting = casting;
        this.direction = direction;
    }

    static SeparatingPatches of(CastingSurface casting, FacetMesh piece, Vector3D direction) {
        SeparatingPatches caps = new SeparatingPatches(casting, direction);
        List<List<Vector3D>> rims = new ArrayList<>(piece.rims());
        rims.sort(Comparator.comparingDouble(
                rim -> -PolygonTriangles.areaVector(rim).dot(direction)));
        // The rim that faces the direction most is the exit.
        rims.stream().skip(1).forEach(rim -> caps.patches.add(caps.close(rim)));
        return caps;
    }

    /** Whether a rim lies across a direction, so that a core would pass through it. */
    static boolean faces(List<Vector3D> rim, Vector3D direction) {
        Vector3D area = PolygonTriangles.areaVector(rim);
        return Math.abs(area.dot(direction)) > FACING * area.norm();
    }

    /** Whether nothing stands in a patch's way. One that lies in metal, under a boss, is no part of the core. */
    boolean areClear(Visibility visibility) {
        return patches.stream().allMatch(patch -> isClear(patch, visibility));
    }

    private boolean isClear(List<Triangle> patch, Visibility visibility) {
        double shown = 0;
        double hidden = 0;
        for (Triangle triangle : patch) {
            if (VectorMath.dot(triangle.normal(), direction) > FACING) {
                Vector3D start = triangle.centroid().add(casting.grain(), triangle.normal());
                shown += triangle.area();
                hidden += visibility.obstacle(start).filter(this::entersMetal).isPresent() ? triangle.area() : 0;
            }
        }
        return hidden <= HIDDEN_SHARE * shown;
    }

    private boolean entersMetal(Hit hit) {
        return VectorMath.dot(casting.tree().mesh().normal(hit.triangle()), direction) < 0;
    }

    /** A far mouth gets a flat end at its deepest point, so that the core passes right through a curved wall. */
    private List<Triangle> close(List<Vector3D> rim) {
        if (!faces(rim, direction) || PolygonTriangles.areaVector(rim).dot(direction) > 0) {
            return MinimumAreaPatch.of(rim).stream().map(Triangle::flipped).toList();
        }
        double deepest = rim.stream().mapToDouble(direction::dot).min().orElseThrow();
        UnaryOperator<Vector3D> sunk = point -> point.dot(direction) - deepest < casting.grain()
                ? point
                : point.add(deepest - point.dot(direction), direction);
        List<Triangle> patch = new ArrayList<>(LinearSweep.walls(
                Segment.around(rim).stream().map(Segment::reversed).toList(), sunk));
        List<Vector3D> end = new ArrayList<>(rim.stream().map(sunk).toList());
        Collections.reverse(end);
        patch.addAll(BorderTriangulation.of(Border.along(Segment.around(end)), direction));
        return patch;
    }
}
