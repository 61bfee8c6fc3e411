package dev.castwright.analysis.result;

/** Looks up the figures of a result by their keys. */
public final class Figures {
    private Figures() {}

    public static Object figure(Result result, String key) {
        return result.figures().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    public static double number(Result result, String key) {
        return (Double) figure(result, key);
    }
}
