package dev.castwright.analysis.undercut.feature;

import dev.castwright.analysis.casting.Casting;
import dev.castwright.analysis.casting.Skin;
import dev.castwright.analysis.undercut.access.Reach;
import dev.castwright.analysis.undercut.access.Sight;
import dev.castwright.geometry.cut.Border;
import dev.castwright.geometry.cut.Extruded;
import dev.castwright.geometry.cut.Membrane;
import dev.castwright.geometry.cut.Span;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.Quick;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.search.Hit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The separating patches that close a simple feature, so that its core is a solid: one across each of its rims, other than
 * the rim through which the core leaves.
 */
public final class Mouths {
    /** A rim faces the direction if at least this share of its area vector lies along it. */
    private static final double FACING = 0.3;

    /** A patch is in the clear if no more than this share of it is hidden. */
    private static final double HIDDEN_SHARE = 0.05;

    private final Casting casting;
    private final Vector3D direction;
    private final List<List<Triangle>> patches = new ArrayList<>();

    private final Set<Segment> exit = new HashSet<>();

    private Mouths(Casting casting, Vector3D direction) {
        this.casting = casting;
        this.direction = direction;
    }

    public static Mouths of(Casting casting, Skin piece, Vector3D direction) {
        Mouths mouths = new Mouths(casting, direction);
        List<List<Vector3D>> rims = new ArrayList<>(piece.rims());
        rims.sort(Comparator.comparingDouble(
                rim -> -PolygonTriangles.areaVector(rim).dot(direction)));
        rims.stream().skip(1).forEach(rim -> mouths.patches.add(mouths.close(rim)));
        rims.stream().limit(1).map(Segment::around).forEach(mouths.exit::addAll);
        return mouths;
    }

    /** Whether a rim lies across a direction, so that a core would pass through it. */
    static boolean faces(List<Vector3D> rim, Vector3D direction) {
        Vector3D area = PolygonTriangles.areaVector(rim);
        return Math.abs(area.dot(direction)) > FACING * area.norm();
    }

    /** The sides of the rim that is left open. */
    public Set<Segment> exit() {
        return Collections.unmodifiableSet(exit);
    }

    /** The triangles of the patches that can be withdrawn, which face into the core as the feature's own do. */
    public List<Triangle> triangles() {
        Sight sight = new Sight(casting, direction, Reach.FRONT);
        return patches.stream()
                .filter(patch -> isClear(patch, sight, hit -> true))
                .flatMap(List::stream)
                .toList();
    }

    /** Whether nothing stands in a patch's way. One that lies in metal, under a boss, is no part of the core. */
    boolean areClear(Sight sight) {
        return patches.stream()
                .allMatch(patch -> isClear(
                        patch, sight, hit -> Quick.dot(casting.tree().mesh().normal(hit.triangle()), direction) < 0));
    }

    private boolean isClear(List<Triangle> patch, Sight sight, Predicate<Hit> counts) {
        double shown = 0;
        double hidden = 0;
        for (Triangle triangle : patch) {
            if (Quick.dot(triangle.normal(), direction) > FACING) {
                Vector3D start = triangle.centroid().add(casting.grain(), triangle.normal());
                shown += triangle.area();
                hidden += sight.obstacle(start).filter(counts).isPresent() ? triangle.area() : 0;
            }
        }
        return hidden <= HIDDEN_SHARE * shown;
    }

    /** A far mouth gets a flat end at its deepest point, so that the core passes right through a curved wall. */
    private List<Triangle> close(List<Vector3D> rim) {
        if (!faces(rim, direction) || PolygonTriangles.areaVector(rim).dot(direction) > 0) {
            return Span.of(rim).stream().map(Triangle::flipped).toList();
        }
        double deepest = rim.stream().mapToDouble(direction::dot).min().orElseThrow();
        UnaryOperator<Vector3D> sunk = point -> point.dot(direction) - deepest < casting.grain()
                ? point
                : point.add(deepest - point.dot(direction), direction);
        List<Triangle> patch = new ArrayList<>(Extruded.walls(
                Segment.around(rim).stream().map(Segment::reversed).toList(), sunk));
        List<Vector3D> end = new ArrayList<>(rim.stream().map(sunk).toList());
        Collections.reverse(end);
        patch.addAll(Membrane.of(Border.along(Segment.around(end)), direction));
        return patch;
    }
}
