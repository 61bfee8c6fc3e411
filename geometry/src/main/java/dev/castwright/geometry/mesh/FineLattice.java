package dev.castwright.geometry.mesh;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Points far closer together than any tolerance. Turning a part leaves noise in the last digits of its coordinates. Rounding to this lattice
 * takes that out, so that what was level or equal is so again, and a tie is broken in the same way however the part was placed.
 *
 * @param step a power of two, so that the rounded coordinates are exact
 */
public record FineLattice(double step) {
    private static final double STEP_SHARE = 1e-8;

    /** The share of a step from which a value goes up. Middles and the points of finer lattices lie at halves and quarters, so it is none of those. */
    private static final double THRESHOLD = Math.sqrt(2) - 1;

    /** That for shapes of a size. */
    public static FineLattice forSize(double size) {
        return new FineLattice(Math.scalb(1.0, Math.getExponent(STEP_SHARE * size)));
    }

    public Vector3D round(Vector3D point) {
        return Vector3D.of(round(point.getX()), round(point.getY()), round(point.getZ()));
    }

    public TriangleMesh round(TriangleMesh mesh) {
        double[] coordinates = new double[3 * mesh.vertexCount()];
        Arrays.setAll(coordinates, at -> round(mesh.coordinate(at / 3, at % 3)));
        return new TriangleMesh(coordinates, mesh.corners());
    }

    /** Adding zero turns -0.0 into 0.0. */
    private double round(double value) {
        return Math.copySign(step * Math.ceil(Math.abs(value) / step - THRESHOLD), value) + 0.0;
    }
}
