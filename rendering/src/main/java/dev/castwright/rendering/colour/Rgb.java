package dev.castwright.rendering.colour;

/** Arithmetic on colours held as 0xRRGGBB. */
public final class Rgb {
    public static final int OPAQUE = 0xFF000000;

    private Rgb() {}

    /** The colour that is this share of the way from the first to the second. */
    public static int mix(int from, int to, double share) {
        int weight = (int) (256 * share);
        int redBlue = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >>> 8;
        int green = ((from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight) >>> 8;
        return (redBlue & 0xFF00FF) | (green & 0xFF00);
    }

    /** The colour at some brightness, with a white highlight from 0 to 1 added. */
    public static int lit(int colour, double brightness, double highlight) {
        int result = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= Math.min(255, (int) (((colour >> shift) & 0xFF) * brightness + 255 * highlight)) << shift;
        }
        return result;
    }
}
