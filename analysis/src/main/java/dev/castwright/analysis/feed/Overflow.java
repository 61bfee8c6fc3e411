package dev.castwright.analysis.feed;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;

/**
 * A pocket that takes the first, cold metal through an outgate. Lengths are millimetres.
 *
 * @param length along the casting's edge
 * @param lean the tangent of its sides' draft
 */
public record Overflow(Seat seat, double land, double length, double width, double depth, double lean) {
    /** It is half as deep as it is wide, and from two to four times as long. */
    private static final double DEEP = 0.5;

    private static final Range LONG = Range.of(2, 4);

    /** The share of its width that is cut off each corner. */
    private static final double CORNER = 0.25;

    /** One of a volume in mm³, which is as long as its outgate is wide if it can be. */
    public static Overflow on(Seat seat, double volume, Alloy rules) {
        double lean = Math.tan(Math.toRadians(rules.get(AlloyValue.RUNNER_DRAFT)));
        double times = LONG.clamp(Math.sqrt(DEEP * Math.pow(1.3 * seat.width(), 3) / volume));
        double width = Math.cbrt(volume / new Overflow(seat, 0, times, 1, DEEP, lean).volume());
        return new Overflow(seat, rules.get(AlloyValue.GATE_LAND), times * width, width, DEEP * width, lean);
    }

    /** In millimetres: the widest outgate for a volume in mm³. */
    public static double widestOutgate(double volume) {
        return (LONG.high() - 2 * CORNER) * Math.cbrt(volume / (DEEP * LONG.high()));
    }

    public Vector3D centre() {
        return seat.middle().add(seat.bulge() + land + width / 2, seat.outward());
    }

    /** In mm³. */
    public double volume() {
        return depth * Footprints.polygon(outline(depth * lean / 2)).getArea();
    }

    public Geometry footprint() {
        return Footprints.polygon(outline(0));
    }

    public List<TriangleMesh> solids() {
        return List.of(
                seat.land(point -> point.vectorTo(centre()).dot(seat.outward()) - width / 2),
                Loft.through(List.of(
                        outline(0).stream().map(seat::runOff).toList(),
                        outline(depth * lean).stream()
                                .map(corner -> seat.runOff(corner).add(depth, seat.up()))
                                .toList())));
    }

    private List<Vector3D> outline(double inset) {
        double across = width / 2 - inset;
        double along = length / 2 - inset;
        double cut = CORNER * 2 * across;
        return Stream.of(1, -1)
                .flatMap(sign -> Stream.of(
                                Vector3D.of(across, along - cut, 0),
                                Vector3D.of(across - cut, along, 0),
                                Vector3D.of(cut - across, along, 0),
                                Vector3D.of(-across, along - cut, 0))
                        .map(corner -> centre().add(sign * corner.getX(), seat.outward())
                                .add(sign * corner.getY(), seat.along())))
                .toList();
    }
}
