package dev.castwright.analysis.conduction;

/**
 * The temperature of a metal by its heat, which is counted in degrees too: its temperature, plus the latent heat that it still holds over its specific heat.
 *
 * @param latent in degrees. It is given up evenly between the liquidus and the solidus
 */
public record EnthalpyCurve(double solidus, double liquidus, double latent) {
    public double temperature(double heat) {
        return heat >= liquidus + latent
                ? heat - latent
                : heat <= solidus ? heat : solidus + (heat - solidus) * (liquidus - solidus) / mushySpan();
    }

    public double heatAt(double temperature) {
        return temperature >= liquidus
                ? temperature + latent
                : temperature <= solidus
                        ? temperature
                        : temperature + latent * (temperature - solidus) / (liquidus - solidus);
    }

    /** The heat that it gives up between its liquidus and its solidus. */
    double mushySpan() {
        return liquidus - solidus + latent;
    }
}
