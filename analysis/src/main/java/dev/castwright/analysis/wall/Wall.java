package dev.castwright.analysis.wall;

import dev.castwright.geometry.search.Sphere;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A sphere that spans a wall, and the direction from the face on which it was seated to its centre. */
public record Wall(Sphere sphere, Vector3D across) {
    public Vector3D centre() {
        return sphere.centre();
    }

    public double thickness() {
        return sphere.diameter();
    }
}
