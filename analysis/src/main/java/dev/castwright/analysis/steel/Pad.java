package dev.castwright.analysis.steel;

import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A prism of a slide's room, from a flat front outwards without end.
 *
 * @param frame the slide's, with z the way out
 * @param section convex, and anticlockwise in x and y
 */
record Pad(Frame frame, List<Vector3D> section, double front) {
    /** A ray that nears a side more slowly than this runs parallel to it. */
    private static final double PARALLEL = 1e-12;

    /** The one whose section is the convex hull of a shape. */
    static Pad enclosing(Frame frame, Geometry shape, double front) {
        return new Pad(
                frame,
                Arrays.stream(shape.convexHull().reverse().getCoordinates())
                        .skip(1)
                        .map(corner -> Vector3D.of(corner.x, corner.y, 0))
                        .toList(),
                front);
    }

    /** What fills the gap to another of the same slide, where that is under a width in millimetres. */
    Optional<Pad> webTo(Pad other, double width) {
        Geometry one = shape();
        Geometry two = other.shape();
        return Optional.of(one.buffer(width, 1)
                        .intersection(two.buffer(width, 1))
                        .intersection(one.union(two).convexHull()))
                .filter(web -> web.getArea() > width * width && !one.intersects(two))
                .map(web -> enclosing(frame, web, Math.max(front, other.front)));
    }

    /** The stretch of a ray that is within it, as distances from the start, if there is one. */
    Optional<Range> crossedBy(Vector3D start, Vector3D way) {
        Vector3D from = frame.local(start);
        Vector3D along = frame.components(way);
        double first = 0;
        double last = Double.MAX_VALUE;
        // The ray is clipped to the front, which counts as side -1, and then to each side of the section.
        for (int side = -1; side < section.size() && first <= last; side++) {
            Vector3D inward = side < 0
                    ? Insert.UP
                    : Insert.UP.cross(section.get(side).vectorTo(section.get((side + 1) % section.size())));
            double within = side < 0 ? from.getZ() - front : VectorMath.dot(inward, from.subtract(section.get(side)));
            double rate = VectorMath.dot(inward, along);
            if (Math.abs(rate) < PARALLEL) {
                last = within < 0 ? -1 : last;
            } else if (rate > 0) {
                first = Math.max(first, -within / rate);
            } else {
                last = Math.min(last, -within / rate);
            }
        }
        return first <= last ? Optional.of(Range.of(first, last)) : Optional.empty();
    }

    boolean holds(Vector3D point) {
        return crossedBy(point, frame.z()).filter(stretch -> stretch.low() == 0).isPresent();
    }

    /** Up to a level along the way out. */
    TriangleMesh solid(double end) {
        return Insert.prism(
                section.stream()
                        .map(corner -> frame.point(corner.getX(), corner.getY(), front))
                        .toList(),
                frame.z(),
                end);
    }

    private Geometry shape() {
        return new GeometryFactory().createPolygon(Insert.AXES.ring(section));
    }
}
