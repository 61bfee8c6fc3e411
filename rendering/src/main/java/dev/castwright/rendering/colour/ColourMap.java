package dev.castwright.rendering.colour;

/** The colours of a scale: blue for the least, through green and yellow, to red for the most. */
public final class ColourMap {
    /** Where a field has no value. */
    public static final int NONE = 0xB4B9C0;

    private static final int[] STOPS = {0x3B3A9E, 0x2F72D6, 0x2FB2D9, 0x55CF9E, 0xB4DE55, 0xF7D23E, 0xF58B2B, 0xD62A26};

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
