package dev.castwright.analysis.cooling;

import dev.castwright.analysis.design.Coolant;
import dev.castwright.analysis.design.CoolingChoices;
import java.util.Objects;

/** What is fed to the lines of one half. Each half has a heater and cooler of its own, since a core takes far more heat than its cavity. */
public final class CoolantSupply {
    private final CoolingChoices choices;
    private Coolant coolant;
    private double temperature;

    CoolantSupply(CoolingChoices choices) {
        this.choices = choices;
        Double asked = choices.temperature();
        coolant = Objects.requireNonNullElse(
                choices.coolant(),
                asked != null && asked < Coolant.OIL.temperatures().low() ? Coolant.WATER : Coolant.OIL);
        temperature = Objects.requireNonNullElse(asked, coolant.temperatures().at(0.3));
    }

    public Coolant coolant() {
        return coolant;
    }

    /** In degrees Celsius. */
    public double temperature() {
        return temperature;
    }

    /** Whether its temperature is left to the program. */
    boolean isControlled() {
        return choices.temperature() == null;
    }

    /** As much of a change in kelvins as its coolant allows. */
    double allowed(double change) {
        return coolant.temperatures().clamp(temperature + change) - temperature;
    }

    void warmBy(double change) {
        temperature += change;
    }

    /** Whether the other coolant would do better: water if oil cannot be cold enough, and oil if water cannot be hot enough. */
    boolean isAtItsEnd() {
        return choices.coolant() == null && isControlled() && Math.abs(allowed(coolant == Coolant.OIL ? -1 : 1)) < 1e-6;
    }

    void changeCoolant() {
        coolant = coolant == Coolant.OIL ? Coolant.WATER : Coolant.OIL;
    }
}
