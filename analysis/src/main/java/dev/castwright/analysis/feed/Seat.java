package dev.castwright.analysis.feed;

import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;

/**
 * A stretch of the casting's edge to which a flat channel can be joined. Lengths are millimetres.
 *
 * @param edge points on the parting line, evenly spaced along the stretch. There is a middle one
 * @param outward the level unit direction in which the channel leaves
 * @param up the unit direction into the half in which the feed system is cut
 * @param floor the channel's underside, from the parting along that
 * @param bite how far within the edge it meets the metal all over
 * @param outer whether the edge goes round the casting, and not round an opening
 * @param onProtected whether it is on a protected face
 */
public record Seat(
        List<Vector3D> edge,
        Vector3D outward,
        Vector3D up,
        double floor,
        double thickness,
        double bite,
        boolean outer,
        boolean onProtected) {
    static final Vector3D UP = Axis.Z.direction();

    /** How far a land reaches into the channel behind it. */
    static final double LAP = 1.5;

    public Vector3D along() {
        return UP.cross(outward);
    }

    public Vector3D middle() {
        return edge.get(edge.size() / 2);
    }

    public double width() {
        return edge.get(0).vectorTo(edge.get(edge.size() - 1)).dot(along());
    }

    public double area() {
        return width() * thickness;
    }

    /** Whether it leaves towards a side of the insert. */
    public boolean isSquare() {
        return outward.getX() == 0 || outward.getY() == 0;
    }

    /** How far the edge stands out beyond its middle, at the most. */
    public double bulge() {
        return edge.stream()
                .mapToDouble(point -> middle().vectorTo(point).dot(outward))
                .max()
                .orElseThrow();
    }

    /** A point of the edge, moved to the middle of the channel's mouth within the metal. */
    public Vector3D inMetal(Vector3D point) {
        return point.subtract(bite, outward).add(floor + thickness / 2, up);
    }

    /** A place at the height of the plane that runs straight out from its ends. */
    Vector3D runOff(Vector3D place) {
        return Axis.Z.with(
                place,
                middle().getZ()
                        + middle().vectorTo(place).dot(along())
                                * (edge.get(edge.size() - 1).getZ()
                                        - edge.get(0).getZ())
                                / width());
    }

    /** Of its land, out to a length beyond its bulge. */
    public Geometry footprint(double length) {
        return Footprints.polygon(Stream.concat(
                        edge.stream(),
                        Stream.of(edge.get(edge.size() - 1), edge.get(0))
                                .map(end ->
                                        end.add(end.vectorTo(middle()).dot(outward) + bulge() + length + LAP, outward)))
                .toList());
    }

    /** The channel from the metal out to a length from each point of the edge. Beyond that it rises, to join what lies over the parting there. */
    TriangleMesh land(ToDoubleFunction<Vector3D> length) {
        return Loft.through(edge.stream()
                .map(point -> {
                    Vector3D inner = point.subtract(bite, outward).add(floor, up);
                    Vector3D end =
                            point.add(length.applyAsDouble(point), outward).add(floor, up);
                    Vector3D lapped = end.add(Math.max(LAP, 1.5 * thickness), outward);
                    return List.of(
                            inner,
                            lapped,
                            lapped.add(thickness + LAP / 2, up),
                            end.add(thickness, up),
                            inner.add(thickness, up));
                })
                .toList());
    }
}
