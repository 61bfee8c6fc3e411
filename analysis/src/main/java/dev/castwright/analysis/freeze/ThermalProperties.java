package dev.castwright.analysis.freeze;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.conduction.EnthalpyCurve;
import dev.castwright.geometry.InputException;
import java.util.function.ToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * An alloy and its die as heat sees them, in millimetres, seconds, joules and degrees Celsius. The heat of the metal is
 * counted in degrees too: its temperature, plus the latent heat that it still holds over its specific heat.
 *
 * @param latent in degrees
 * @param capacity of a cubic millimetre of the metal
 * @param filled the heat at each point when the fill ends, or NaN where it is that of the poured metal
 * @param cycled the die's temperature at each point then, or NaN where it is the usual one
 */
record ThermalProperties(
        double solidus,
        double liquidus,
        double latent,
        double capacity,
        double conductivity,
        double poured,
        double dieCapacity,
        double dieConductivity,
        double dieTemperature,
        double transfer,
        ToDoubleFunction<Vector3D> filled,
        ToDoubleFunction<Vector3D> cycled) {
    /** For poured metal in an evenly warm die. */
    static ThermalProperties of(Alloy alloy) {
        return of(alloy, point -> Double.NaN, point -> Double.NaN);
    }

    /** Throws {@link InputException} unless its temperatures are in order. */
    static ThermalProperties of(Alloy alloy, ToDoubleFunction<Vector3D> filled, ToDoubleFunction<Vector3D> cycled) {
        ThermalProperties thermal = new ThermalProperties(
                alloy.get(AlloyValue.SOLIDUS),
                alloy.get(AlloyValue.LIQUIDUS),
                1000 * alloy.get(AlloyValue.LATENT_HEAT) / alloy.get(AlloyValue.SPECIFIC_HEAT),
                1e-9 * alloy.get(AlloyValue.DENSITY) * alloy.get(AlloyValue.SPECIFIC_HEAT),
                1e-3 * alloy.get(AlloyValue.CONDUCTIVITY),
                alloy.get(AlloyValue.METAL_TEMPERATURE),
                1e-9 * alloy.get(AlloyValue.DIE_DENSITY) * alloy.get(AlloyValue.DIE_SPECIFIC_HEAT),
                1e-3 * alloy.get(AlloyValue.DIE_CONDUCTIVITY),
                alloy.get(AlloyValue.DIE_TEMPERATURE),
                1e-6 * alloy.get(AlloyValue.HEAT_TRANSFER),
                filled,
                cycled);
        if (!(thermal.dieTemperature < thermal.solidus
                && thermal.solidus <= thermal.liquidus
                && thermal.liquidus <= thermal.poured)) {
            throw new InputException("In " + alloy.name()
                    + ", dieTemperature, solidus, liquidus and metalTemperature must rise in that order");
        }
        return thermal;
    }

    double startingHeat() {
        return poured + latent;
    }

    double startingHeat(Vector3D point) {
        double heat = filled.applyAsDouble(point);
        return Double.isNaN(heat) ? startingHeat() : heat;
    }

    double dieTemperature(Vector3D point) {
        double own = cycled.applyAsDouble(point);
        return Double.isNaN(own) ? dieTemperature : own;
    }

    EnthalpyCurve curve() {
        return new EnthalpyCurve(solidus, liquidus, latent);
    }

    /** In seconds: how long a step may be on voxels of this side, if it is a plain explicit one. */
    double stableStep(double voxel) {
        return voxel * voxel / (6 * Math.max(conductivity / capacity, dieConductivity / dieCapacity));
    }

    /** In millimetres: about how far heat goes into the die in a time. */
    double soak(double seconds) {
        return Math.sqrt(seconds * dieConductivity / dieCapacity);
    }

    /** In seconds, roughly: how long a plate takes to freeze to this depth, through the interface, the die and itself. */
    double roughTime(double depth) {
        double load = capacity * (startingHeat() - solidus) * depth / (solidus - dieTemperature);
        return load / transfer
                + Math.PI / 4 * load * load / (dieConductivity * dieCapacity)
                + load * depth / (2 * conductivity);
    }
}
