package dev.castwright.analysis.feed;

import dev.castwright.geometry.mesh.Axis;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Shapes as they are seen along the pull. */
public final class Footprints {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Footprints() {}

    public static Geometry point(Vector3D place) {
        return FACTORY.createPoint(coordinate(place));
    }

    public static Geometry disc(Vector3D centre, double diameter) {
        return point(centre).buffer(diameter / 2);
    }

    public static Geometry line(List<Vector3D> places) {
        return FACTORY.createLineString(
                places.stream().map(Footprints::coordinate).toArray(Coordinate[]::new));
    }

    /** One that touches or crosses itself is mended. */
    public static Geometry polygon(List<Vector3D> ring) {
        return GeometryFixer.fix(FACTORY.createPolygon(Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                .map(Footprints::coordinate)
                .toArray(Coordinate[]::new)));
    }

    /** The convex hull of some points, and of where a step takes them. */
    public static Geometry swept(List<Vector3D> places, Vector3D step) {
        return FACTORY.createMultiPointFromCoords(places.stream()
                        .flatMap(place -> Stream.of(place, place.add(step)))
                        .map(Footprints::coordinate)
                        .toArray(Coordinate[]::new))
                .convexHull();
    }

    public static Geometry union(Stream<Geometry> shapes) {
        return OverlayNGRobust.union(
                Stream.concat(Stream.of(FACTORY.createPolygon()), shapes).toList());
    }

    /** The corners of each ring of some polygons, at a height of zero. */
    public static List<List<Vector3D>> rings(Geometry polygons) {
        Geometry boundary = polygons.getBoundary();
        return IntStream.range(0, boundary.getNumGeometries())
                .mapToObj(at -> Arrays.stream(boundary.getGeometryN(at).getCoordinates())
                        .skip(1)
                        .map(Footprints::place)
                        .toList())
                .filter(ring -> ring.size() > 2)
                .toList();
    }

    public static Vector3D place(Coordinate coordinate) {
        return Vector3D.of(coordinate.x, coordinate.y, 0);
    }

    public static Vector3D flat(Vector3D place) {
        return Axis.Z.with(place, 0);
    }

    private static Coordinate coordinate(Vector3D place) {
        return new Coordinate(place.getX(), place.getY());
    }
}
