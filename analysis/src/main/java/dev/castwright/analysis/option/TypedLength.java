package dev.castwright.analysis.option;

import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.text.Decimals;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths as people type them: "10", "2,5", "10 mm", "0.4 in" or "1/8 in". */
public final class TypedLength {
    private static final Map<String, LengthUnit> UNITS = Map.ofEntries(
            Map.entry("mm", LengthUnit.MM),
            Map.entry("cm", LengthUnit.CM),
            Map.entry("m", LengthUnit.M),
            Map.entry("in", LengthUnit.INCH),
            Map.entry("inch", LengthUnit.INCH),
            Map.entry("inches", LengthUnit.INCH),
            Map.entry("\"", LengthUnit.INCH),
            Map.entry("\u2033", LengthUnit.INCH));
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*(mm|cm|m|in|inch|inches|[\"\u2033])");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,6})\\s+)?(\\d{1,6})/([1-9]\\d{0,5})");

    /** Enough to keep what was typed, and to drop the noise of converting it. */
    private static final int DIGITS = 14;

    private TypedLength() {}

    /** NaN for text that is no length. A bare number is in the unit that is shown. */
    public static double millimetres(String typed, Lengths shown) {
        String text = plain(typed);
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (withUnit.matches()) {
            return scaled(number(withUnit.group(1)), Objects.requireNonNull(UNITS.get(withUnit.group(2))));
        }
        return scaled(number(text), shown == Lengths.INCH ? LengthUnit.INCH : LengthUnit.MM);
    }

    /**
     * The coordinates of some points in millimetres, with NaN for any word that is none. A unit after the last holds for all
     * that have none. A comma is a decimal mark where spaces or semicolons already divide the text into whole points.
     */
    public static List<Double> coordinates(String typed, Lengths shown) {
        String text = plain(typed.replaceAll("[\\[\\]()]", " ")).replaceAll("\\s+(?=[a-z\"\u2033])", "");
        List<String> words = List.of(text.split(",?[;\\s]+", -1));
        boolean decimalCommas =
                words.size() % 3 == 0 && words.stream().allMatch(word -> word.indexOf(',') == word.lastIndexOf(','));
        Matcher last = WITH_UNIT.matcher(text);
        String unit = last.matches() ? last.group(2) : "";
        return (decimalCommas ? words.stream() : Pattern.compile("[,;\\s]+").splitAsStream(text))
                .map(word -> millimetres(WITH_UNIT.matcher(word).matches() ? word : word + unit, shown))
                .toList();
    }

    private static String plain(String typed) {
        return typed.replaceAll("\\h", " ").strip().toLowerCase(Locale.ROOT);
    }

    private static double number(String text) {
        Matcher fraction = FRACTION.matcher(text);
        return fraction.matches()
                ? Double.parseDouble(Objects.requireNonNullElse(fraction.group(1), "0"))
                        + Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3))
                : Decimals.parse(text);
    }

    private static double scaled(double value, LengthUnit unit) {
        return unit == LengthUnit.MM ? value : Rounding.toDigits(value * unit.millimetres(), DIGITS);
    }
}
