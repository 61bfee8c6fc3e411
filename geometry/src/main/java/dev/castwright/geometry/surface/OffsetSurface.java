package dev.castwright.geometry.surface;

import dev.castwright.geometry.curve.Range;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The surface at a distance along another's normals. The two share their parameters, and their nearest points. */
public record OffsetSurface(Surface basis, double distance) implements Surface {
    /** How far inside its range a normal is taken, as a share of the range. */
    private static final double INSET_SHARE = 1e-6;

    @Override
    public Vector3D point(double u, double v) {
        return basis.point(u, v).add(distance, normal(u, v));
    }

    /** Taken a hair inside the range, so that a pole has one too. */
    @Override
    public Vector3D normal(double u, double v) {
        return basis.normal(inside(uRange(), u), inside(vRange(), v));
    }

    @Override
    public Range uRange() {
        return basis.uRange();
    }

    @Override
    public Range vRange() {
        return basis.vRange();
    }

    @Override
    public int uPieces() {
        return basis.uPieces();
    }

    @Override
    public int vPieces() {
        return basis.vPieces();
    }

    @Override
    public Uv locate(Vector3D point, @Nullable Uv hint) {
        return basis.locate(point, hint);
    }

    private static double inside(Range range, double value) {
        return range.periodic() || Double.isInfinite(range.length())
                ? value
                : Math.max(range.at(INSET_SHARE), Math.min(range.at(1 - INSET_SHARE), value));
    }
}
