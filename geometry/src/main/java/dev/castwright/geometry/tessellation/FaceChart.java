package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Ball;
import dev.castwright.geometry.surface.Surface;
import dev.castwright.geometry.surface.Uv;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * A flat map of a face, on which its triangles are found.
 *
 * <p>Its units are the steps of a grid that keeps to the tolerance, so well-shaped triangles on the chart follow the
 * surface well. A face that goes right round is mapped to a ring or a disc, which needs no seam. A pole is one point.
 */
final class FaceChart {
    private static final int MOST_STEPS = 600;
    /** The steps in each parameter are judged along so many curves across the face. */
    private static final int ISO_CURVES = 3;

    /** A face that goes right round has at least so many columns. */
    private static final int LEAST_RING_COLUMNS = 12;

    /** On a sphere, each row from the pole has so many more nodes: the whole number above 2π. */
    private static final int NODES_PER_SPHERE_ROW = 7;

    /** A ring's outer radius is at most e to this power times its inner, to stay well within the lattice. */
    private static final double MOST_GROWTH = 5;

    /** A place on the chart. */
    record ChartPoint(double x, double y) {
        double distance(ChartPoint other) {
            return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
        }
    }

    final ParameterDomain domain;
    private final EqualErrorSteps columns;
    private final EqualErrorSteps rows;
    private final boolean goesRound;
    private final boolean lowPole;
    private final boolean highPole;

    /** On a ring or a disc, the logarithm of the ratio between the radii of neighbouring rows. */
    private final double growth;

    /** The rows are at least so many, even where the surface is straight along them. */
    FaceChart(ParameterDomain domain, Tolerance tolerance, int leastRows) {
        this.domain = domain;
        Surface surface = domain.surface;
        goesRound = domain.u.periodic();
        lowPole = domain.low != ParameterDomain.End.PLAIN;
        highPole = domain.high != ParameterDomain.End.PLAIN;
        List<DoubleFunction<Vector3D>> alongU = new ArrayList<>();
        List<DoubleFunction<Vector3D>> alongV = new ArrayList<>();
        for (int curve = 0; curve < ISO_CURVES; curve++) {
            double share = 0.02 + 0.96 * curve / (ISO_CURVES - 1);
            alongU.add(u -> surface.point(u, domain.v.at(share)));
            if (curve == 0 || !(surface instanceof Analytic)) {
                alongV.add(v -> surface.point(domain.u.at(goesRound ? 0.67 * share : share), v));
            }
        }
        columns = EqualErrorSteps.along(
                alongU,
                domain.u,
                pieces(surface.uPieces(), domain.u, surface.uRange()),
                tolerance,
                goesRound ? LEAST_RING_COLUMNS : 1,
                MOST_STEPS);
        rows = EqualErrorSteps.along(
                alongV,
                domain.v,
                pieces(surface.vPieces(), domain.v, surface.vRange()),
                tolerance,
                Math.max(leastRows, lowPole && highPole ? 2 : 1),
                MOST_STEPS);
        growth = Math.min(2 * Math.PI / columns.steps(), MOST_GROWTH / rows.steps());
    }

    int columnCount() {
        return columns.steps();
    }

    int rowCount() {
        return rows.steps();
    }

    /** The farthest that the face reaches from the chart's origin along either axis. */
    double reach() {
        return goesRound ? radius(rows.steps()) : Math.max(columns.steps(), rows.steps());
    }

    ChartPoint spotOf(Uv place) {
        return spotAt(columns.stepsTo(place.u()), rows.stepsTo(place.v()));
    }

    /** The chart's spot for a place on the grid. */
    ChartPoint spotAt(double column, double row) {
        if (!goesRound) {
            return new ChartPoint((column - columns.steps() / 2.0) * width(row), row);
        }
        double radius = radius(isInsideOut() ? rows.steps() - row : row);
        double angle = 2 * Math.PI * column / columns.steps();
        return new ChartPoint(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    Uv placeOf(ChartPoint spot) {
        if (!goesRound) {
            return new Uv(
                    columns.parameter(spot.x / Math.max(1e-9, width(spot.y)) + columns.steps() / 2.0),
                    rows.parameter(spot.y));
        }
        double outwards =
                Math.log(growth * spot.distance(new ChartPoint(0, 0)) + (lowPole || highPole ? 1 : 0)) / growth;
        double turns = FastMath.atan2(spot.y, spot.x) / (2 * Math.PI);
        return new Uv(
                columns.parameter(columns.steps() * (turns - Math.floor(turns))),
                rows.parameter(isInsideOut() ? rows.steps() - outwards : outwards));
    }

    /** Whether anticlockwise on the chart is anticlockwise about the surface's normal. */
    boolean keepsSense() {
        return !goesRound || isInsideOut();
    }

    /** How many grid nodes suit a row, which is fewer near a pole. */
    int nodesIn(int row) {
        int fromPole = Math.min(
                lowPole ? row : MOST_STEPS, highPole && !(goesRound && lowPole) ? rows.steps() - row : MOST_STEPS);
        if (domain.surface instanceof Ball) {
            return Math.min(columns.steps(), NODES_PER_SPHERE_ROW * fromPole);
        }
        return goesRound || fromPole == MOST_STEPS
                ? columns.steps()
                : Rounding.up(columns.steps() * Math.sqrt(width(row)));
    }

    /** Whether the centre of the disc is the high end of v. */
    private boolean isInsideOut() {
        return highPole && !lowPole;
    }

    /** Radii grow in proportion, which keeps the grid's cells square. */
    private double radius(double outwards) {
        return Math.max(0, Math.exp(growth * outwards) - (lowPole || highPole ? 1 : 0)) / growth;
    }

    /** The share of the chart's full width that a row has, which falls to nothing at a pole. */
    private double width(double row) {
        double share = Math.max(0, Math.min(1, row / rows.steps()));
        return (lowPole ? share : 1) * (highPole ? 1 - share : 1) * (lowPole && highPole ? 4 : 1);
    }

    private static int pieces(int whole, Range used, Range all) {
        return Double.isInfinite(all.length()) ? 1 : Rounding.up(whole * Math.min(1, used.length() / all.length()));
    }
}
