package dev.castwright.analysis.ejection;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * One pin. Its face has the shape of the metal that it stands on.
 *
 * @param diameter in millimetres
 * @param standsOn in words, such as "rib"
 */
public record EjectorPin(Vector3D tip, double diameter, String standsOn) {
    /** In millimetres. */
    public static final List<Double> SIZES = List.of(2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0);

    /** The largest size that is no more than a diameter, or zero. */
    public static double sizeWithin(double diameter) {
        return SIZES.stream().filter(size -> size <= diameter).reduce(0.0, Math::max);
    }

    /** In mm². */
    public double area() {
        return Math.PI * diameter * diameter / 4;
    }
}
