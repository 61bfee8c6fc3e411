package dev.castwright.geometry.surface;

import dev.castwright.geometry.curve.Curve;
import dev.castwright.geometry.curve.Range;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A curve swept along a straight line, with u along the curve and v in millimetres along the line. */
public final class Extrusion extends SearchedSurface {
    /** The profile's extent along the direction is judged from so many steps. */
    private static final int PROFILE_STEPS = 64;

    /** In millimetres: how far the surface goes on beyond the points that it must hold. */
    private static final double MARGIN = 1;

    private final Curve profile;
    private final Vector3D direction;
    private final Range reach;

    /** The surface as far as it is needed to hold these points. The profile's range must be finite. */
    public Extrusion(Curve profile, Vector3D direction, List<Vector3D> holding) {
        this.profile = profile;
        this.direction = direction.normalize();
        DoubleSummaryStatistics wanted =
                holding.stream().mapToDouble(this.direction::dot).summaryStatistics();
        DoubleSummaryStatistics own = IntStream.rangeClosed(0, PROFILE_STEPS)
                .mapToDouble(step -> profile.point(profile.range().at(step / (double) PROFILE_STEPS))
                        .dot(this.direction))
                .summaryStatistics();
        reach = Range.of(wanted.getMin() - own.getMax() - MARGIN, wanted.getMax() - own.getMin() + MARGIN);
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
