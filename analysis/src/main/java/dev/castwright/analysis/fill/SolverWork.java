package dev.castwright.analysis.fill;

import dev.castwright.analysis.freesurface.Injection;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;

/** Estimates the work of a flow before it is run, as its number of cells times its number of time steps. Lengths are millimetres. */
public record SolverWork(double volume, double surface, double gateArea) {
    /** The share of a cube's side by which partial cells thicken a wall on each side, on the whole. */
    private static final double FRINGE = 0.35;

    public static SolverWork of(Part part, double gateArea) {
        return new SolverWork(part.volume(), part.mesh().area(), gateArea);
    }

    /** For cells with this side in millimetres. */
    public double at(double side) {
        return (volume + FRINGE * surface * side) / Math.pow(side, 3) * volume / gateArea / (Injection.COURANT * side);
    }

    /** The least side, to two digits, for which it is no more than some work. */
    public double sideFor(double work) {
        double side = Math.cbrt(volume) / 1000;
        while (at(side) > work) {
            side *= 1.02;
        }
        return Rounding.toDigits(side, 2);
    }
}
