package dev.castwright.geometry.file;

import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Why a part that was read in millimetres probably is not in them, and the unit that would make sense of it. */
public record UnitDoubt(String warning, @Nullable LengthUnit likely) {
    /** Nothing under a millimetre long is cast, while in metres that covers nearly every casting. */
    private static final double METRES_BELOW = 1;

    /** Few castings are under 12 mm long, while in inches that covers most. */
    private static final double INCHES_BELOW = 12;

    /** No alloy fills a wall under 0.4 mm, which gives away a larger part in inches. */
    private static final double THINNEST_MEAN_WALL = 0.4;

    /** In millimetres. The largest die castings, car underbodies, are about 2 m long. */
    public static final double LONGEST_CASTING = 3000;

    /** Whether a part is longer than any die casting. */
    public static boolean isTooLong(Part part) {
        return part.ownBox().longestSide() > LONGEST_CASTING;
    }

    static Optional<UnitDoubt> about(Part part) {
        Vector3D size = part.bounds().getDiagonal();
        double longest = part.ownBox().longestSide();
        if (isTooLong(part)) {
            return Optional.of(new UnitDoubt(
                    "The part measures " + Wording.size(size)
                            + " mm, more than any die casting. Check the unit that it was exported in.",
                    null));
        }
        boolean tooThin = 2 * part.volume() / part.area() < THINNEST_MEAN_WALL
                && longest * LengthUnit.INCH.millimetres() < LONGEST_CASTING;
        if (longest >= INCHES_BELOW && !tooThin) {
            return Optional.empty();
        }
        LengthUnit likely = longest < METRES_BELOW ? LengthUnit.M : LengthUnit.INCH;
        return Optional.of(new UnitDoubt(
                "In millimetres the part measures only " + Wording.size(size) + ". If the file is in " + likely.plural()
                        + " it is " + Wording.size(size.multiply(likely.millimetres())) + " mm: open it with the unit '"
                        + Choices.name(likely) + "'.",
                likely));
    }
}
