package dev.castwright.rendering.view;

/** The half of the part that a section takes away. */
public enum RemovedSide {
    /** Whichever is towards the eye. */
    NEAR(""),
    /** That on which the axis's coordinate is higher. */
    HIGH("+"),
    LOW("-");

    private final String sign;

    RemovedSide(String sign) {
        this.sign = sign;
    }

    /** What stands before the axis in a script. */
    public String sign() {
        return sign;
    }

    /** The one whose sign starts an axis's name, as in "-x". */
    public static RemovedSide of(String signedAxis) {
        return signedAxis.startsWith(HIGH.sign) ? HIGH : signedAxis.startsWith(LOW.sign) ? LOW : NEAR;
    }
}
