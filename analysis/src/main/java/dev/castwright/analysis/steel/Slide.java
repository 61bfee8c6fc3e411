package dev.castwright.analysis.steel;

import dev.castwright.analysis.cure.CuredUndercut;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A slide of a finished die.
 *
 * @param travel in millimetres
 * @param projectedArea in mm²: the metal that presses on it, as seen along its direction
 * @param inCavity whether the cavity half carries it, and not the core
 */
public record Slide(
        DiePiece piece, List<CuredUndercut> undercuts, double travel, double projectedArea, boolean inCavity) {
    /** The usual angles of a pin, in degrees. */
    private static final double[] PIN_ANGLES = {15, 20, 25};

    private static final double KN_PER_BAR_MM2 = 1e-4;

    /** In degrees: how much steeper than its pin the locking wedge is. */
    private static final double LOCK_LEAD = 3;

    /**
     * The leaning pin in the cavity half that draws a slide as the die opens.
     *
     * @param angle in degrees from the pull
     * @param workingLength in millimetres, over which it bears on the slide
     * @param opening in millimetres: how far the halves have parted when the slide is out
     */
    public record AnglePin(double angle, double workingLength, double opening) {
        /** The wedge that locks the slide is steeper, so that it lets go before the pin pulls. */
        public double lockAngle() {
            return angle + LOCK_LEAD;
        }
    }

    /** The unit direction in which it withdraws. */
    public Vector3D direction() {
        return undercuts.get(0).direction();
    }

    /** In kilonewtons: what its wedge must hold, at a pressure in bar. */
    public double lockingForce(double pressure) {
        return KN_PER_BAR_MM2 * pressure * projectedArea;
    }

    /**
     * The least steep pin that has it out within the halves' stroke. If there is none, or the slide is in the pin's own half, it needs
     * a hydraulic cylinder.
     */
    public Optional<AnglePin> anglePin(Vector3D pull, double stroke) {
        double rise = travel * direction().dot(pull);
        double run = Math.sqrt(travel * travel - rise * rise);
        return Arrays.stream(PIN_ANGLES)
                .mapToObj(angle -> new AnglePin(
                        angle, run / Math.sin(Math.toRadians(angle)), run / Math.tan(Math.toRadians(angle)) - rise))
                .filter(pin -> !inCavity && pin.opening <= stroke)
                .findFirst();
    }
}
