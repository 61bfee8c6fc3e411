package dev.castwright.geometry.surface;

import dev.castwright.geometry.curve.Curve;
import dev.castwright.geometry.curve.Range;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A curve swept along a straight line, with u along the curve and v in millimetres along the line. */
public final class Extrusion extends SearchedSurface {
    private final Curve profile;
    private final Vector3D direction;
    private final Range reach;

    /** The surface as far as it is needed to hold these points. The profile's range must be finite. */
    public Extrusion(Curve profile, Vector3D direction, List<Vector3D> holding) {
        this.profile = profile;
        this.direction = direction.normalize();
        DoubleSummaryStatistics wanted =
                holding.stream().mapToDouble(this.direction::dot).summaryStatistics();
        DoubleSummaryStatistics own = IntStream.rangeClosed(0, 64)
                .mapToDouble(
                        step -> profile.point(profile.range().at(step / 64.0)).dot(this.direction))
                .summaryStatistics();
        reach = Range.of(wanted.getMin() - own.getMax() - 1, wanted.getMax() - own.getMin() + 1);
    }

    @Override
    public Vector3D point(double u, double v) {
        return profile.point(u).add(v, direction);
    }

    @Override
    public Range uRange() {
        return profile.range();
    }

    @Override
    public Range vRange() {
        return reach;
    }

    @Override
    public int uPieces() {
        return 2 * profile.pieces();
    }
}
