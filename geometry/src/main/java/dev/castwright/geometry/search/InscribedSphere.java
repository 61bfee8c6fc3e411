package dev.castwright.geometry.search;

import java.util.function.Predicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Grows a sphere inside a mesh: its centre climbs the distance to the surface, from a start to the nearest summit.
 *
 * <p>Every sphere on the way is truly inscribed, so the answer is never too large. A step is no longer than the radius,
 * so the centre cannot pass through the surface. The distance has creases wherever two surfaces are equally near; the
 * climb follows them by a {@link SteepestAscent} from all the surfaces that a step has run into.
 */
public final class InscribedSphere {
    /** A tenth of a degree: a wall that tapers less than this is level. */
    public static final double LEVEL_SLOPE = 0.002;

    private static final int MAX_PROBES = 600;
    private static final int MAX_SURFACES_PER_STEP = 12;

    /** A step is taken if it gains this share of what its slope promised. */
    private static final double SUFFICIENT_GAIN = 0.3;

    /** The first step and the longest, as shares of the radius. */
    private static final double FIRST_STEP = 0.4;

    private static final double LONGEST_STEP = 0.8;

    private InscribedSphere() {}

    /**
     * The sphere where the climb ends.
     *
     * @param leastSlope the growth of the radius per unit moved, below which the sphere rests
     * @param precision the shortest step, as a share of the radius
     * @param allowed where the centre may go
     */
    public static Sphere grow(
            TriangleTree surface, Vector3D start, double leastSlope, double precision, Predicate<Vector3D> allowed) {
        Vector3D centre = start;
        Hit contact = surface.nearest(centre);
        if (contact.distance() == 0) {
            return new Sphere(centre, 0);
        }
        double step = FIRST_STEP;
        SteepestAscent ascent = SteepestAscent.of(away(contact, centre));
        int surfaces = 1;
        for (int probe = 0; probe < MAX_PROBES && step >= precision; probe++) {
            double length = step * contact.distance();
            Vector3D next = centre.add(length / ascent.slope(), ascent.direction());
            boolean stuck = !allowed.test(next);
            if (!stuck) {
                Hit hit = surface.nearest(next);
                if (hit.distance() > contact.distance() + SUFFICIENT_GAIN * length * ascent.slope()) {
                    centre = next;
                    contact = hit;
                    step = surfaces == 1 ? Math.min(LONGEST_STEP, 2 * step) : step;
                    ascent = SteepestAscent.of(away(contact, centre));
                    surfaces = 1;
                } else {
                    ascent = ascent.with(away(hit, next));
                    stuck = ascent.slope() < leastSlope || ++surfaces > MAX_SURFACES_PER_STEP;
                }
            }
            if (stuck) {
                step /= 3;
                ascent = SteepestAscent.of(away(contact, centre));
                surfaces = 1;
            }
        }
        return new Sphere(centre, contact.distance());
    }

    private static Vector3D away(Hit contact, Vector3D centre) {
        return contact.point().vectorTo(centre).multiply(1 / contact.distance());
    }
}
