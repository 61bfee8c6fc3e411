package dev.castwright.geometry.step;

import dev.castwright.geometry.curve.Knots;
import dev.castwright.geometry.curve.SplineCurve;
import dev.castwright.geometry.surface.SplineSurface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Reads B-spline curves and surfaces: with listed knots or implied ones, rational or not, as simple or complex entities. */
final class Splines {
    private static final int MAX_DEGREE = 32;
    /** The ways to give knots, as they stand in a type's name: after B_SPLINE_CURVE for the first, and before CURVE for the rest. */
    private static final List<String> FORMS = List.of("_WITH_KNOTS", "QUASI_UNIFORM_", "UNIFORM_", "BEZIER_");

    private Splines() {}

    /** Whether the entity is a spline of this kind, which is "CURVE" or "SURFACE". */
    static boolean is(Entity entity, String kind) {
        return form(entity, kind).isPresent();
    }

    static SplineCurve curve(Entity source, Units units) {
        Entity curve = source.as("REPRESENTATION_ITEM", "B_SPLINE_CURVE", "B_SPLINE_CURVE_WITH_KNOTS");
        List<Vector3D> points = curve.entities(2).stream().map(units::point).toList();
        double[] weights = source.is("RATIONAL_B_SPLINE_CURVE")
                ? source.as("RATIONAL_B_SPLINE_CURVE").numbers(0)
                : null;
        return new SplineCurve(
                knots(curve, form(source, "CURVE").orElseThrow(), 1, points.size(), 6, 7),
                points,
                weights(source, weights, points.size()));
    }

    static SplineSurface surface(Entity source, Units units) {
        Entity surface = source.as("REPRESENTATION_ITEM", "B_SPLINE_SURFACE", "B_SPLINE_SURFACE_WITH_KNOTS");
        List<?> rows = surface.list(surface.value(3));
        int columns = rows.isEmpty() ? 0 : surface.list(rows.get(0)).size();
        List<Vector3D> points = new ArrayList<>();
        for (Object row : rows) {
            if (surface.list(row).size() != columns) {
                throw surface.fault("its rows of control points differ in length");
            }
            surface.list(row).forEach(point -> points.add(units.point(surface.follow(point))));
        }
        double[] weights = null;
        if (source.is("RATIONAL_B_SPLINE_SURFACE")) {
            Entity rational = source.as("RATIONAL_B_SPLINE_SURFACE");
            weights = rational.list(rational.value(0)).stream()
                    .flatMapToDouble(row -> Arrays.stream(rational.toNumbers(row)))
                    .toArray();
        }
        String form = form(source, "SURFACE").orElseThrow();
        return new SplineSurface(
                knots(surface, form, 1, rows.size(), 8, 10),
                knots(surface, form, 2, columns, 9, 11),
                points,
                weights(source, weights, points.size()),
                columns);
    }

    private static Optional<String> form(Entity entity, String kind) {
        for (String form : FORMS) {
            if (entity.is(form.startsWith("_") ? "B_SPLINE_" + kind + form : form + kind)) {
                return Optional.of(form);
            }
        }
        return Optional.empty();
    }

    private static double[] weights(Entity spline, double @Nullable [] given, int count) {
        if (given == null) {
            double[] ones = new double[count];
            Arrays.fill(ones, 1);
            return ones;
        }
        if (given.length != count || Arrays.stream(given).anyMatch(weight -> weight <= 0)) {
            throw spline.fault("it needs a weight above zero for each of its " + count + " control points");
        }
        return given;
    }

    /** The places say which of the entity's parameters hold the degree, the knots' multiplicities and their values. */
    private static Knots knots(
            Entity spline, String form, int degreePlace, int points, int countsPlace, int valuesPlace) {
        int degree = (int) spline.number(degreePlace);
        if (degree < 1 || degree > MAX_DEGREE || points <= degree) {
            throw spline.fault("a degree of " + degree + " is not from 1 to " + MAX_DEGREE + " and under its " + points
                    + " control points");
        }
        int count = points + degree + 1;
        double[] knots = new double[count];
        switch (form) {
            case "UNIFORM_" -> Arrays.setAll(knots, knot -> knot - degree);
            case "QUASI_UNIFORM_" ->
                Arrays.setAll(knots, knot -> Math.max(0, Math.min(points - degree, knot - degree)));
            case "BEZIER_" ->
                Arrays.setAll(knots, knot -> Math.floorDiv(Math.max(0, Math.min(count - 3, knot - 1)), degree));
            default -> knots = listed(spline, spline.numbers(countsPlace), spline.numbers(valuesPlace), count);
        }
        try {
            return new Knots(degree, knots, points);
        } catch (IllegalArgumentException unsuitable) {
            throw spline.fault(String.valueOf(unsuitable.getMessage()));
        }
    }

    private static double[] listed(Entity spline, double[] repeats, double[] values, int count) {
        if (repeats.length != values.length
                || Arrays.stream(repeats).sum() != count
                || Arrays.stream(repeats).anyMatch(repeat -> repeat < 1)) {
            throw spline.fault("its knots do not add up to the " + count + " that its degree and control points need");
        }
        double[] knots = new double[count];
        int filled = 0;
        for (int knot = 0; knot < values.length; knot++) {
            Arrays.fill(knots, filled, filled + (int) repeats[knot], values[knot]);
            filled += (int) repeats[knot];
        }
        return knots;
    }
}
