package dev.castwright.analysis.freesurface;

import dev.castwright.analysis.conduction.EnthalpyCurve;

/**
 * A liquid that cools against its walls, in degrees Celsius. Its heat is counted as on an {@link EnthalpyCurve}.
 *
 * @param stops the temperature at which it no longer flows
 * @param latent in degrees
 * @param chill in millimetres a millisecond: the walls' coefficient of heat transfer, over the liquid's heat capacity by volume
 * @param density in kg/m³
 */
public record Melt(
        double poured,
        double liquidus,
        double solidus,
        double stops,
        double latent,
        double wall,
        double chill,
        double density) {
    public EnthalpyCurve curve() {
        return new EnthalpyCurve(solidus, liquidus, latent);
    }
}
