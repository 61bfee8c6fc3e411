package dev.castwright.geometry.step;

import dev.castwright.geometry.curve.Arc;
import dev.castwright.geometry.curve.Conic;
import dev.castwright.geometry.curve.Curve;
import dev.castwright.geometry.curve.Line;
import dev.castwright.geometry.curve.SplineCurve;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Turns a file's curve entities into exact curves, in millimetres. A composite curve becomes a polyline. */
final class Curves {
    /** The polyline that stands for a composite curve has at least so many steps for each curved piece, and keeps within so many millimetres. */
    private static final int STEPS_PER_PIECE = 24;

    private static final double MOST_SAG = 0.005;

    private static final int MOST_POINTS = 100_000;

    private Curves() {}

    /** Throws {@link UnsupportedGeometry} for a kind that is not known. */
    static Curve read(Entity curve, Units units) {
        if (Splines.is(curve, "CURVE")) {
            return Splines.curve(curve, units);
        }
        if (curve.is("SURFACE_CURVE")
                || curve.is("SEAM_CURVE")
                || curve.is("INTERSECTION_CURVE")
                || curve.is("BOUNDED_SURFACE_CURVE")) {
            return read(curve.as("REPRESENTATION_ITEM", "SURFACE_CURVE").entity(1), units);
        }
        return switch (curve.type()) {
            case "LINE" -> line(curve, units);
            case "CIRCLE" ->
                new Conic(Conic.Kind.ELLIPSE, units.frame(curve.entity(1)), units.size(curve, 2), units.size(curve, 2));
            case "ELLIPSE" ->
                new Conic(Conic.Kind.ELLIPSE, units.frame(curve.entity(1)), units.size(curve, 2), units.size(curve, 3));
            case "HYPERBOLA" ->
                new Conic(
                        Conic.Kind.HYPERBOLA, units.frame(curve.entity(1)), units.size(curve, 2), units.size(curve, 3));
            case "PARABOLA" ->
                new Conic(
                        Conic.Kind.PARABOLA,
                        units.frame(curve.entity(1)),
                        Math.copySign(Math.max(1e-9, Math.abs(units.length(curve, 2))), curve.number(2)),
                        0);
            case "POLYLINE" ->
                polyline(curve, curve.entities(1).stream().map(units::point).toList());
            case "TRIMMED_CURVE" -> trimmed(curve, units);
            case "COMPOSITE_CURVE" -> composite(curve, units);
            default -> throw new UnsupportedGeometry(curve);
        };
    }

    /** The curve, cut off if it is endless, well beyond the reach of these points. */
    static Curve bounded(Curve curve, List<Vector3D> points) {
        if (Double.isFinite(curve.range().length())) {
            return curve;
        }
        Vector3D start = curve.point(0);
        double reach =
                1 + 3 * points.stream().mapToDouble(start::distance).max().orElse(0);
        double end = 1e-3;
        while (end < 1e15 && curve.point(end).distance(start) < reach) {
            end *= 1.5;
        }
        return new Arc(curve, -end, end);
    }

    private static Line line(Entity line, Units units) {
        Entity vector = line.entity(2);
        double length = units.length(vector, 2);
        return new Line(
                units.point(line.entity(1)), Units.direction(vector.entity(1)).multiply(length == 0 ? 1 : length));
    }

    private static Curve trimmed(Entity trimmed, Units units) {
        Curve basis = read(trimmed.entity(1), units);
        return Arc.of(basis, trim(trimmed, 2, basis, units), trim(trimmed, 3, basis, units), trimmed.flag(4));
    }

    /** A trim is a point, a parameter or both. The point is safer, since writers disagree on an angle's unit. */
    private static double trim(Entity trimmed, int place, Curve basis, Units units) {
        List<?> choices = trimmed.list(trimmed.value(place));
        for (Object choice : choices) {
            if (choice instanceof EntityParser.Reference) {
                return basis.locate(units.point(trimmed.follow(choice)));
            }
        }
        double parameter = Arrays.stream(trimmed.toNumbers(choices))
                .findFirst()
                .orElseThrow(() -> trimmed.fault("a trim is empty"));
        return basis instanceof Conic conic && conic.kind() == Conic.Kind.ELLIPSE
                ? parameter * units.radians()
                : parameter;
    }

    private static Curve composite(Entity composite, Units units) {
        List<Vector3D> points = new ArrayList<>();
        for (Entity segment : composite.entities(1)) {
            if (segment.entity(2).is("COMPOSITE_CURVE")) {
                throw new UnsupportedGeometry(composite);
            }
            Curve piece = read(segment.entity(2), units);
            int steps = piece instanceof Arc arc && arc.basis() instanceof Line ? 1 : stepsFor(piece);
            if (Double.isInfinite(piece.range().length()) || points.size() + steps > MOST_POINTS) {
                throw segment.fault("its curve has no end, or is absurdly long");
            }
            for (int step = points.isEmpty() ? 0 : 1; step <= steps; step++) {
                points.add(piece.point(piece.range().at((segment.flag(1) ? step : steps - step) / (double) steps)));
            }
        }
        return polyline(composite, points);
    }

    private static int stepsFor(Curve piece) {
        int steps = STEPS_PER_PIECE * piece.pieces();
        while (steps <= MOST_POINTS && Double.isFinite(piece.range().length()) && sag(piece, steps) > MOST_SAG) {
            steps *= 2;
        }
        return steps;
    }

    /** The furthest that a curve is from its chords, at the middles of so many equal steps. */
    private static double sag(Curve piece, int steps) {
        DoubleFunction<Vector3D> at = step -> piece.point(piece.range().at(step / steps));
        return IntStream.range(0, steps)
                .mapToDouble(step -> {
                    Vector3D middle = at.apply(step + 0.5);
                    return middle.distance(VectorMath.nearestOnSegment(at.apply(step), at.apply(step + 1), middle));
                })
                .max()
                .orElse(0);
    }

    private static Curve polyline(Entity curve, List<Vector3D> points) {
        if (points.size() < 2) {
            throw curve.fault("it needs two points");
        }
        return SplineCurve.polyline(points);
    }
}
