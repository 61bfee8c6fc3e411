package dev.castwright.analysis.wall;

import dev.castwright.geometry.search.Sphere;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A sphere that spans a wall, and the direction from the face on which it was seated to its centre. */
public record Wall(Sphere sphere, Vector3D across) {
    public Vector3D centre() {
        return sphere.centre();
    }

    public double thickness() {
        return sphere.diameter();
    }

    /** Directions along the wall, evenly spread round the way across it. */
    public List<Vector3D> directionsAlong(int count) {
        Vector3D first = across.orthogonal();
        Vector3D second = across.cross(first);
        return IntStream.range(0, count)
                .mapToDouble(step -> 2 * Math.PI * step / count)
                .mapToObj(angle -> first.multiply(Math.cos(angle)).add(Math.sin(angle), second))
                .toList();
    }
}
