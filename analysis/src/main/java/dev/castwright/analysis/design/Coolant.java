package dev.castwright.analysis.design;

import dev.castwright.geometry.curve.Range;

/** What flows through the cooling lines, at 2 m/s. Its properties are typical ones in SI units, and do not change with its temperature. */
public enum Coolant {
    /** Over 90 °C it must be under pressure. */
    WATER(992, 0.000653, 0.631, 4179, 30, 160),
    OIL(750, 0.001, 0.11, 2500, 80, 300);

    /** In metres a second. */
    private static final double SPEED = 2;

    private final double density;
    private final double viscosity;
    private final double conductivity;
    private final double specificHeat;
    private final double coldest;
    private final double hottest;

    Coolant(
            double density,
            double viscosity,
            double conductivity,
            double specificHeat,
            double coldest,
            double hottest) {
        this.density = density;
        this.viscosity = viscosity;
        this.conductivity = conductivity;
        this.specificHeat = specificHeat;
        this.coldest = coldest;
        this.hottest = hottest;
    }

    /** In degrees Celsius: what a heater and cooler can hold it at. */
    public Range temperatures() {
        return Range.of(coldest, hottest);
    }

    /** The Reynolds number in a bore of so many millimetres. */
    public double reynolds(double bore) {
        return density * SPEED * bore / 1000 / viscosity;
    }

    /** In W/m² K: the film coefficient in a bore of so many millimetres, by Dittus and Boelter. */
    public double film(double bore) {
        return 0.023
                * Math.pow(reynolds(bore), 0.8)
                * Math.pow(specificHeat * viscosity / conductivity, 0.4)
                * conductivity
                / (bore / 1000);
    }

    /** In litres a minute, through a bore of so many millimetres. */
    public double flow(double bore) {
        return 60 * SPEED * Math.PI * bore * bore / 4 / 1000;
    }

    /** In kelvins: how much it warms as it takes up so many watts in such a bore. */
    public double rise(double bore, double watts) {
        return watts / (flow(bore) / 60_000 * density * specificHeat);
    }
}
