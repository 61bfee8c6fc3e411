package dev.castwright.analysis.feed;

import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;

/**
 * A shallow land, along which air runs out of the die. Lengths are millimetres.
 *
 * @param start within an overflow, or within the casting's edge
 * @param way the level unit direction in which it runs
 */
public record AirVent(Vector3D start, Vector3D way, double width, double depth) {
    private static final int STEPS = 12;

    public double area() {
        return width * depth;
    }

    /** Of all of them. */
    public static double totalArea(List<AirVent> vents) {
        return vents.stream().mapToDouble(AirVent::area).sum();
    }

    /** Between two distances from its start. */
    public Geometry footprint(double from, double to) {
        return Footprints.swept(
                Stream.of(-0.5, 0.5)
                        .map(side -> start.add(from, way).add(side * width, Seat.UP.cross(way)))
                        .toList(),
                way.multiply(to - from));
    }

    /** As far as the sides of a box. */
    public Geometry within(Bounds3D box) {
        return footprint(0, box.getDiagonal().norm()).intersection(Footprints.swept(Boxes.corners(box), Vector3D.ZERO));
    }

    /** Half way from its start to the side of a box. */
    public Vector3D middle(Bounds3D box) {
        return start.add(length(box) / 2, way);
    }

    private double length(Bounds3D box) {
        return within(box).getArea() / width;
    }

    /** For showing it, along the parting to the side of a box. */
    public TriangleMesh solid(Bounds3D box, UnaryOperator<Vector3D> onParting) {
        double length = length(box);
        return Loft.through(IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> {
                    List<Vector3D> sides = Stream.of(-0.5, 0.5)
                            .map(side -> onParting.apply(
                                    start.add(length * step / STEPS, way).add(side * width, Seat.UP.cross(way))))
                            .toList();
                    return List.of(
                            sides.get(0),
                            sides.get(1),
                            sides.get(1).add(depth, Seat.UP),
                            sides.get(0).add(depth, Seat.UP));
                })
                .toList());
    }
}
