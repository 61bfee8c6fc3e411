package dev.castwright.geometry.surface;

import dev.castwright.geometry.curve.Range;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A surface as a function of two parameters. Its normal is the product of the tangents along u and along v. */
public interface Surface {
    Vector3D point(double u, double v);

    Range uRange();

    Range vRange();

    /** The parameters of the nearest point. A hint, such as the place of a neighbouring point, speeds a search. */
    Uv locate(Vector3D point, @Nullable Uv hint);

    /** How many simple arcs make up the whole range of u, which says how finely to look for detail. */
    default int uPieces() {
        return 4;
    }

    default int vPieces() {
        return 4;
    }

    /** Unless overridden, by central differences. */
    default Tangents tangents(double u, double v) {
        double du = 1e-6 * Math.min(100, uRange().length());
        double dv = 1e-6 * Math.min(100, vRange().length());
        return new Tangents(
                point(u, v),
                point(u + du, v).subtract(point(u - du, v)).multiply(0.5 / du),
                point(u, v + dv).subtract(point(u, v - dv)).multiply(0.5 / dv));
    }

    /** The unit normal, or zero at a pole. */
    default Vector3D normal(double u, double v) {
        return tangents(u, v).normal();
    }
}
