package dev.castwright.analysis.undercut.die;

import dev.castwright.analysis.casting.Casting;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.Skin;
import dev.castwright.analysis.undercut.access.Reach;
import dev.castwright.analysis.undercut.access.Sight;
import dev.castwright.geometry.cut.Extruded;
import dev.castwright.geometry.mesh.Quick;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.search.Hit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Where a ceiling ends at the far side of its core, the upright sheet from its edge down to the floor. It closes a channel
 * whose walls show nothing to the core's direction, as those of a groove or a dovetail do.
 */
final class Curtains {
    /** A curtain follows the floor in steps of this share of the part's size. */
    private static final double STEP_SHARE = 0.03;

    /** An edge is at the far side if the sine of its angle to the direction is at least this. */
    private static final double FAR_SIDE = 0.05;

    private final Casting casting;
    private final Vector3D pull;
    private final Vector3D direction;
    private final Sight sight;

    /** Steps that share a point share its foot, which keeps them one sheet. */
    private final Map<Vector3D, Vector3D> feet = new HashMap<>();

    private Curtains(Casting casting, Vector3D pull, Vector3D direction) {
        this.casting = casting;
        this.pull = pull;
        this.direction = direction;
        sight = new Sight(casting, direction, Reach.FRONT);
    }

    /** The curtains at the rim through which a core leaves. They face its direction, and have a clear way out. */
    static List<Triangle> of(Casting casting, Skin skin, Set<Segment> exit, Vector3D pull, Vector3D direction) {
        Curtains curtains = new Curtains(casting, pull, direction);
        return skin.sides()
                .filter(side -> casting.lean(skin.facet(side / 3), pull) < 0
                        && exit.contains(skin.mesh().side(side)))
                .mapToObj(side -> curtains.under(skin.mesh().side(side), skin.facet(side / 3)))
                .flatMap(List::stream)
                .toList();
    }

    private List<Triangle> under(Segment edge, Facet ceiling) {
        Vector3D inward = Quick.unit(Quick.cross(ceiling.normal(), edge.vector()));
        if (Quick.dot(Quick.unit(Quick.cross(edge.vector(), pull)), direction) < FAR_SIDE) {
            return List.of();
        }
        int steps = (int) Math.ceil(edge.length() / (STEP_SHARE * casting.size()));
        List<Triangle> curtain = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            Segment top = new Segment(along(edge, step, steps), along(edge, step + 1, steps));
            Vector3D start = top.middle().add(casting.slack(ceiling), inward.add(ceiling.normal()));
            Hit floor = casting.tree().cast(start, pull.negate(), Double.POSITIVE_INFINITY);
            if (floor != null && sight.obstacle(start.lerp(floor.point(), 0.5)).isEmpty()) {
                Triangle ground = casting.tree().mesh().triangle(floor.triangle());
                curtain.addAll(Extruded.walls(
                        List.of(top.reversed()),
                        point -> feet.computeIfAbsent(point, high -> dropped(high, ground, floor.distance()))));
            }
        }
        return curtain;
    }

    private static Vector3D along(Segment edge, int step, int steps) {
        return step == steps ? edge.to() : edge.from().add(step / (double) steps, edge.vector());
    }

    /** A point, let down to the plane of the ground, but by no more than twice the drop nearby. */
    private Vector3D dropped(Vector3D point, Triangle ground, double nearby) {
        double drop = Quick.dot(point.subtract(ground.a()), ground.normal()) / Quick.dot(pull, ground.normal());
        return point.subtract(Math.max(0, Math.min(2 * nearby, drop)), pull);
    }
}
