package dev.castwright.analysis.design;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.text.Decimals;
import dev.castwright.geometry.text.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A machine on which a die could run. Lengths are millimetres, and forces kilonewtons.
 *
 * @param hot whether its chamber stands in the melt, so that the metal comes through a sprue
 * @param tieBars the room between them
 * @param stroke of the plunger, which on a cold chamber is the sleeve's working length
 * @param dryShot in metres a second: the plunger's speed with no metal to push
 */
public record DieCastingMachine(
        String name,
        boolean hot,
        double clamp,
        double leastPlunger,
        double mostPlunger,
        double tieBars,
        double shotForce,
        double stroke,
        double dryShot) {
    static final List<String> KEYS = List.of(
            "name",
            "chamber",
            "clampKn",
            "leastPlungerMm",
            "mostPlungerMm",
            "tieBarsMm",
            "shotForceKn",
            "strokeMm",
            "dryShotMps");

    /** In millimetres: larger than any that is built. */
    private static final double LARGEST_PLUNGER = 500;

    /** From its values by their keys, in any letter case. Throws {@link InputException} if one is missing or does not fit. */
    public static DieCastingMachine of(Map<?, ?> named) {
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        named.forEach((key, value) ->
                values.put(String.valueOf(key).strip(), String.valueOf(value).strip()));
        String chamber = text(values, "chamber").toLowerCase(Locale.ROOT);
        if (!chamber.matches("hot|cold")) {
            throw new InputException("A machine's chamber is hot or cold, not '" + chamber + "'");
        }
        double[] numbers =
                KEYS.stream().skip(2).mapToDouble(key -> number(values, key)).toArray();
        if (numbers[1] > numbers[2] || numbers[2] > LARGEST_PLUNGER) {
            throw new InputException("A machine's plungers run from its least to its most, which is no more than "
                    + Wording.number(LARGEST_PLUNGER) + " mm");
        }
        return new DieCastingMachine(
                text(values, "name"),
                chamber.equals("hot"),
                numbers[0],
                numbers[1],
                numbers[2],
                numbers[3],
                numbers[4],
                numbers[5],
                numbers[6]);
    }

    /** What {@link #of} takes. */
    public Map<String, Object> byKey() {
        List<Object> values = List.of(
                name, hot ? "hot" : "cold", clamp, leastPlunger, mostPlunger, tieBars, shotForce, stroke, dryShot);
        Map<String, Object> named = new LinkedHashMap<>();
        IntStream.range(0, KEYS.size()).forEach(at -> named.put(KEYS.get(at), values.get(at)));
        return named;
    }

    private static String text(Map<String, String> values, String key) {
        String text = values.getOrDefault(key, "");
        if (text.isEmpty()) {
            throw new InputException("A machine needs its '" + key + "'");
        }
        return text;
    }

    private static double number(Map<String, String> values, String key) {
        double number = Decimals.parse(text(values, key));
        if (!(number > 0 && Double.isFinite(number))) {
            throw new InputException(
                    "A machine's '" + key + "' must be a number above zero, not '" + values.get(key) + "'");
        }
        return number;
    }
}
