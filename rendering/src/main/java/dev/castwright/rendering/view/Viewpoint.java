package dev.castwright.rendering.view;

import dev.castwright.geometry.mesh.TriangleMesh;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The standard views. */
public enum Viewpoint {
    ISO(-55, 35),
    FRONT(-90, 0),
    BACK(90, 0),
    LEFT(180, 0),
    RIGHT(0, 0),
    TOP(-90, 90),
    BOTTOM(-90, -90);

    private final double azimuth;
    private final double elevation;

    Viewpoint(double azimuth, double elevation) {
        this.azimuth = azimuth;
        this.elevation = elevation;
    }

    /** The camera that looks from here at the origin. */
    public Camera camera() {
        return new Camera(Vector3D.ZERO, azimuth, elevation, 1);
    }

    /** The camera that shows the whole mesh from here. */
    public Camera of(TriangleMesh mesh) {
        return camera().fitting(mesh);
    }
}
