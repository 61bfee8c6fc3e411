package dev.castwright.geometry.step;

import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The units of one representation, and the reading of points and placements in them.
 *
 * @param millimetres in its unit of length
 * @param radians in its unit of angle
 * @param stated whether the file gives the unit of length
 */
record Units(double millimetres, double radians, boolean stated) {
    private static final Units ASSUMED = new Units(1, 1, false);
    private static final Map<String, Double> PREFIXES = Map.of(
            "", 1.0, "KILO", 1e3, "HECTO", 1e2, "DECA", 10.0, "DECI", 0.1, "CENTI", 1e-2, "MILLI", 1e-3, "MICRO", 1e-6,
            "NANO", 1e-9);

    static Units of(Entity representation) {
        Entity context = representation.as("REPRESENTATION").entity(2);
        if (!context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT")) {
            return ASSUMED;
        }
        Entity assigned = context.as("GLOBAL_UNIT_ASSIGNED_CONTEXT");
        Units units = ASSUMED;
        for (Entity unit : assigned.entities(assigned.size() - 1)) {
            if (unit.is("LENGTH_UNIT")) {
                units = new Units(1000 * inSi(unit), units.radians, true);
            } else if (unit.is("PLANE_ANGLE_UNIT")) {
                units = new Units(units.millimetres, inSi(unit), units.stated);
            }
        }
        return units;
    }

    private static double inSi(Entity unit) {
        if (unit.is("SI_UNIT")) {
            Entity si = unit.as("SI_UNIT");
            Double factor = PREFIXES.get(si.keyword(si.size() - 2));
            if (factor == null) {
                throw unit.fault("its prefix is unknown");
            }
            return factor;
        }
        Entity measure = unit.as("CONVERSION_BASED_UNIT").entity(1).as("MEASURE_WITH_UNIT");
        return measure.positive(0) * inSi(measure.entity(1));
    }

    double length(Entity entity, int place) {
        return millimetres * entity.number(place);
    }

    /** A length that must be above zero, such as a radius. */
    double size(Entity entity, int place) {
        return millimetres * entity.positive(place);
    }

    Vector3D point(Entity point) {
        if (!point.is("CARTESIAN_POINT")) {
            throw point.fault("expected a CARTESIAN_POINT");
        }
        return vector(point, point.numbers(1)).multiply(millimetres);
    }

    static Vector3D direction(Entity direction) {
        Vector3D unit = VectorMath.unit(vector(direction, direction.numbers(1)));
        if (unit.equals(Vector3D.ZERO)) {
            throw direction.fault("it has no length");
        }
        return unit;
    }

    /** An axis placement, whose axis and reference direction may be left out. */
    Frame frame(Entity placement) {
        return Frame.of(
                point(placement.entity(1)),
                placement.has(2) ? direction(placement.entity(2)) : Axis.Z.direction(),
                placement.has(3) ? direction(placement.entity(3)) : Axis.X.direction());
    }

    /** An axis placement, or a transformation operator, which may also scale and mirror. */
    AffineTransformMatrix3D placement(Entity item) {
        if (!item.isKindOf("CARTESIAN_TRANSFORMATION_OPERATOR_3D")) {
            return frame(item).placement();
        }
        Entity operator = item.as("CARTESIAN_TRANSFORMATION_OPERATOR", "CARTESIAN_TRANSFORMATION_OPERATOR_3D");
        // Its five own parameters come after one to three names, as the schemas differ.
        int first = Math.max(0, operator.size() - 5);
        Frame frame = Frame.of(
                point(operator.entity(first + 2)),
                operator.has(first + 4) ? direction(operator.entity(first + 4)) : Axis.Z.direction(),
                operator.has(first) ? direction(operator.entity(first)) : Axis.X.direction());
        double scale = operator.has(first + 3) ? operator.positive(first + 3) : 1;
        boolean mirrors =
                operator.has(first + 1) && direction(operator.entity(first + 1)).dot(frame.y()) < 0;
        return frame.placement().multiply(AffineTransformMatrix3D.createScale(scale, mirrors ? -scale : scale, scale));
    }

    static Vector3D vector(Entity owner, double[] coordinates) {
        if (coordinates.length != 3) {
            throw owner.fault("expected three coordinates but found " + coordinates.length);
        }
        return Vector3D.of(coordinates);
    }
}
