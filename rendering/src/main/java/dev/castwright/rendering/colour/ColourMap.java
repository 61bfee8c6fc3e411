package dev.castwright.rendering.colour;

/**
 * The colours of a scale: blue for the least, through pale yellow, to red for the most. It has no green, so that it
 * reads the same with any common kind of colour blindness.
 */
public final class ColourMap {
    /** Where a field has no value. */
    public static final int NONE = 0x9A9DA3;

    private static final int[] STOPS = {0x27308C, 0x2F6FC4, 0x5FAEE0, 0xB4E2F0, 0xFCEE9A, 0xF9AE4E, 0xEA6530, 0xB81C22};

    private ColourMap() {}

    /** The colour at a fraction of the scale from 0 to 1, or for NaN. */
    public static int at(double fraction) {
        if (Double.isNaN(fraction)) {
            return NONE;
        }
        double place = fraction * (STOPS.length - 1);
        int stop = Math.min(STOPS.length - 2, (int) place);
        return Rgb.mix(STOPS[stop], STOPS[stop + 1], place - stop);
    }
}
