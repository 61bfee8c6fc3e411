package dev.castwright.analysis.machine;

/**
 * What a die asks of its machine.
 *
 * @param projectedArea in mm², of the casting with its gates, runners, biscuit and overflows
 * @param slideArea in mm²: what the metal presses on of each slide, times the tangent of its lock
 * @param volume in mm³, of the shot without its biscuit
 * @param width in millimetres: the insert's shorter side
 * @param flow in litres a second
 * @param gateArea in mm²
 */
public record ShotLoad(
        double projectedArea, double slideArea, double volume, double width, double flow, double gateArea) {}
