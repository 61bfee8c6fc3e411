package dev.castwright.geometry.step;

import dev.castwright.geometry.curve.Curve;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Ball;
import dev.castwright.geometry.surface.Cone;
import dev.castwright.geometry.surface.Cylinder;
import dev.castwright.geometry.surface.Extrusion;
import dev.castwright.geometry.surface.OffsetSurface;
import dev.castwright.geometry.surface.Plane;
import dev.castwright.geometry.surface.Revolution;
import dev.castwright.geometry.surface.Surface;
import dev.castwright.geometry.surface.Torus;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Turns a file's surface entities into exact surfaces. Where one stands for several, as a cone's two nappes do, the face's points pick. */
final class Surfaces {
    /** In millimetres: a point that is this near to the surface that the file names is no reason to pick another. */
    private static final double ON_SURFACE = 1e-6;

    private Surfaces() {}

    /** Throws {@link UnsupportedGeometry} for a kind that is not known. */
    static Surface read(Entity surface, Units units, List<Vector3D> points) {
        if (Splines.is(surface, "SURFACE")) {
            return Splines.surface(surface, units);
        }
        return switch (surface.type()) {
            case "PLANE" -> new Plane(units.frame(surface.entity(1)));
            case "CYLINDRICAL_SURFACE" -> new Cylinder(units.frame(surface.entity(1)), units.size(surface, 2));
            case "CONICAL_SURFACE" -> cone(surface, units, points);
            case "SPHERICAL_SURFACE" -> new Ball(units.frame(surface.entity(1)), units.size(surface, 2));
            case "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE" -> torus(surface, units, points);
            case "SURFACE_OF_LINEAR_EXTRUSION" ->
                new Extrusion(
                        profile(surface, units, points),
                        Units.direction(surface.entity(2).entity(1)),
                        points);
            case "SURFACE_OF_REVOLUTION" ->
                new Revolution(profile(surface, units, points), units.frame(surface.entity(2)), points);
            case "OFFSET_SURFACE" -> offset(read(surface.entity(1), units, points), units.length(surface, 2));
            case "RECTANGULAR_TRIMMED_SURFACE", "CURVE_BOUNDED_SURFACE" -> read(surface.entity(1), units, points);
            default -> throw new UnsupportedGeometry(surface);
        };
    }

    private static Curve profile(Entity swept, Units units, List<Vector3D> points) {
        return Curves.bounded(Curves.read(swept.entity(1), units), points);
    }

    private static Surface cone(Entity cone, Units units, List<Vector3D> points) {
        Frame frame = units.frame(cone.entity(1));
        double radius = units.length(cone, 2);
        double slope = Math.tan(cone.number(3) * units.radians());
        return nearer(new Cone(frame, radius, slope), new Cone(frame, -radius, -slope), points);
    }

    private static Surface torus(Entity torus, Units units, List<Vector3D> points) {
        Frame frame = units.frame(torus.entity(1));
        double major = Math.abs(units.length(torus, 2));
        double minor = units.size(torus, 3);
        Torus apple = new Torus(frame, major, minor);
        Torus lemon = new Torus(frame, -major, minor);
        if (major >= minor) {
            return apple;
        }
        boolean saysOuter = torus.number(2) > 0 && (!torus.has(4) || torus.flag(4));
        return saysOuter ? nearer(apple, lemon, points) : nearer(lemon, apple, points);
    }

    /**
     * Whether the file's normal is opposite to that of the surface as it was read. On the inner part of a plain torus the
     * distance from the axis is negative, which turns the product of the tangents inwards.
     */
    static boolean isReversed(Entity entity, Surface surface) {
        return surface instanceof Torus torus
                && torus.major() < 0
                && entity.is("TOROIDAL_SURFACE")
                && entity.number(2) > 0;
    }

    /** The first, unless the points clearly lie on the second. */
    private static Analytic nearer(Analytic first, Analytic second, List<Vector3D> points) {
        double lead = 0;
        for (Vector3D point : points) {
            lead += Math.abs(first.distance(point)) - 2 * Math.abs(second.distance(point)) - ON_SURFACE;
        }
        return lead > 0 ? second : first;
    }

    private static Surface offset(Surface basis, double distance) {
        if (basis instanceof Plane plane) {
            return new Plane(Frame.of(
                    plane.frame().point(0, 0, distance),
                    plane.frame().z(),
                    plane.frame().x()));
        }
        if (basis instanceof Cone cone) {
            return new Cone(cone.frame(), cone.radius() + distance * Math.hypot(1, cone.slope()), cone.slope());
        }
        if (basis instanceof Analytic round && round.constantRadius().orElse(0) + distance > 0) {
            double[] sizes = round.sizes();
            sizes[sizes.length - 1] += distance;
            return round.with(round.frame(), sizes);
        }
        return new OffsetSurface(basis, distance);
    }
}
