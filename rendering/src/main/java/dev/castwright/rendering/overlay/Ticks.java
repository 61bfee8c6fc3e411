package dev.castwright.rendering.overlay;

import dev.castwright.analysis.result.Scale;
import java.util.List;
import java.util.stream.DoubleStream;

/** Round values along a scale. */
public final class Ticks {
    private Ticks() {}

    /** The largest of 1, 2 or 5 times a power of ten that is no more than the value. */
    static double roundDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    /** At least so many evenly spaced round values on the scale. */
    public static List<Double> along(Scale scale, int least) {
        double step = roundDown((scale.high() - scale.low()) / least);
        return DoubleStream.iterate(
                        Math.ceil(scale.low() / step),
                        count -> count * step <= scale.high() + step / 100,
                        count -> count + 1)
                .mapToObj(count -> count * step)
                .toList();
    }
}
