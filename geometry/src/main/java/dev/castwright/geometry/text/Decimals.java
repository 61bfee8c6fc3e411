package dev.castwright.geometry.text;

/** Numbers as programs and people in any locale write them. */
public final class Decimals {
    private Decimals() {}

    /**
     * The value of a decimal number, or NaN for other text. The mark may be a point or a comma, the exponent may
     * start with Fortran's D, and a comma after the number is ignored. Digits are never grouped.
     */
    public static double parse(String text) {
        char[] plain = (text.endsWith(",") ? text.substring(0, text.length() - 1) : text).toCharArray();
        for (int at = 0; at < plain.length; at++) {
            char character = plain[at];
            if (character == ',') {
                plain[at] = '.';
            } else if (character == 'd' || character == 'D') {
                plain[at] = 'e';
            } else if (character == '\u2212') {
                plain[at] = '-';
            } else if ((character < '0' || character > '9') && "+-.eE".indexOf(character) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(new String(plain));
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    /** Whether the one mark in a number, as in 1,600, could set off its thousands as well as its decimals. */
    public static boolean mayBeThousands(String text) {
        return text.matches("[1-9]\\d{0,2}[.,]\\d{3}");
    }
}
