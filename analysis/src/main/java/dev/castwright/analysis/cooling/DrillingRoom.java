package dev.castwright.analysis.cooling;

import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Where a cooling line can be drilled in one half: clear of the metal, and of all else that the half has been cut for. */
public final class DrillingRoom {
    /** In millimetres: the steel between a line and a pin, a slide, the parting or another line. */
    public static final double WALL = 4;

    /** In diameters: the least depth of a line's axis under the metal. */
    public static final double LEAST_DEPTH = 1.5;

    public final String name;

    private final TriangleTree half;
    private final TriangleTree shot;
    private final Bounds3D insert;

    public DrillingRoom(String name, TriangleTree half, TriangleTree shot, Bounds3D insert) {
        this.name = name;
        this.half = half;
        this.shot = shot;
        this.insert = insert;
    }

    /** The one of some halves that holds most of a line, if any holds some. */
    public static Optional<DrillingRoom> holding(List<DrillingRoom> halves, CoolingLine line) {
        List<Vector3D> points = line.points(line.diameter());
        return halves.stream()
                .map(half -> Map.entry(half, points.stream().filter(half::holds).count()))
                .filter(held -> held.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** Whether a point is in its steel. */
    public boolean holds(Vector3D point) {
        return half.winding(point) > 0;
    }

    /** Whether it forms a point of the shot's surface. */
    public boolean forms(Vector3D point) {
        return half.nearest(point, WALL / 100) != null;
    }

    /** The first point of a line's axis that is too near to something, if any is. A line may pass the insert's sides. */
    public Optional<Vector3D> clash(CoolingLine line) {
        double reach = line.diameter() / 2 + WALL;
        Bounds3D inner = Boxes.grown(insert, -1.01 * reach);
        return line.points(reach / 3).stream()
                .filter(inner::contains)
                .filter(point -> half.nearest(point, reach) != null
                        || shot.nearest(point, LEAST_DEPTH * line.diameter()) != null)
                .findFirst();
    }

    /** Whether a line lies in it, and keeps clear. */
    public boolean takes(CoolingLine line) {
        Vector3D middle = line.drillings().get(0).middle();
        return Boxes.grown(insert, -line.diameter() / 2 - 2 * WALL).contains(middle)
                && half.nearest(middle, WALL) == null
                && holds(middle)
                && clash(line).isEmpty();
    }
}
