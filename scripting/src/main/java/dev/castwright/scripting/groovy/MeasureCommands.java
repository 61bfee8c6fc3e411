package dev.castwright.scripting.groovy;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.search.NearestPoints;
import dev.castwright.study.Measurand;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The commands that make points and planes, and measure between things. */
public final class MeasureCommands {

    MeasureCommands() {}

    public Point point(Number x, Number y, Number z) {
        return point(List.of(x, y, z));
    }

    public Point point(List<?> numbers) {
        return new Point(Point.vector(new ArrayList<>(numbers)));
    }

    public CuttingPlane plane(Object point, Object normal) {
        return new CuttingPlane(Point.vector(point), Point.direction(normal));
    }

    public Distance distance(Object from, Object to) {
        return new Distance(NearestPoints.between(Loci.of(from), Loci.of(to)));
    }

    /** In degrees: up to 180 between two directions or normals, and up to 90 if either is an axis or an edge. */
    public double angle(Object first, Object second) {
        return bearing(first).angleTo(bearing(second));
    }

    static Optional<Measurand.Bearing> bearingOf(Fields thing) {
        if (thing.has("pointsMm") && thing.getProperty("lengthMm") instanceof Double length) {
            Optional<Measurand.Bearing> straight = Measurand.Bearing.along(
                    thing.listed("pointsMm").map(Point::vector).toList(), length);
            if (straight.isPresent()) {
                return straight;
            }
        }
        return Stream.of("normal", "direction", "axis")
                .filter(thing::has)
                .findFirst()
                .map(key -> key.equals("axis")
                        ? new Measurand.Bearing(Point.direction(thing.getProperty(key)), false, pointOnAxis(thing))
                        : new Measurand.Bearing(Point.direction(thing.getProperty(key)), true, null));
    }

    private static @Nullable Vector3D pointOnAxis(Fields thing) {
        return Stream.of("originMm", "centreMm")
                .filter(thing::has)
                .findFirst()
                .map(key -> Point.vector(thing.getProperty(key)))
                .orElse(null);
    }

    private static Measurand.Bearing bearing(Object thing) {
        return thing instanceof Fields fields
                ? bearingOf(fields)
                        .orElseThrow(() -> new InputException(
                                "An angle needs directions, flat faces, straight edges, or things with an axis"))
                : new Measurand.Bearing(Point.direction(thing), true, null);
    }
}
