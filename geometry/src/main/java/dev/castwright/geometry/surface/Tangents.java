package dev.castwright.geometry.surface;

import dev.castwright.geometry.mesh.VectorMath;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A point of a surface, and how it moves with each parameter. */
record Tangents(Vector3D point, Vector3D alongU, Vector3D alongV) {
    /** The unit normal, or zero at a pole. */
    Vector3D normal() {
        return VectorMath.unit(VectorMath.cross(alongU, alongV));
    }
}
