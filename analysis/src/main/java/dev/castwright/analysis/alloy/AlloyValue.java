package dev.castwright.analysis.alloy;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.io.Choices;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One number of an alloy's profile. Its name in files and scripts is {@link #key}. */
@PublicApi
public enum AlloyValue {
    MIN_WALL("Least wall", "mm", "A thinner wall may not fill."),
    USUAL_WALL("Usual wall up to", "mm", "Typical walls are no thicker than this."),
    MAX_WALL("Thickest section", "mm", "A thicker section is porous and slow to freeze."),
    HEAVY_WALLS("Heavy over", "walls", "A section is heavy over so many typical walls."),
    THIN_WALLS("Uneven under", "walls", "A wall is out of step with the rest under so many typical walls."),
    MIN_STEEL("Least die steel", "mm", "Thinner steel overheats and breaks."),
    DRAFT_INSIDE("Inside draft C", "", "The draft's distance is the root of the depth over this, both in inches."),
    DRAFT_OUTSIDE("Outside draft C", "", "The same for an outside wall."),
    DRAFT_HOLE(
            "Hole draft C", "", "The same for each side of a hole: twice a C that is given for both sides together."),
    MIN_RADIUS("Least radius", "mm", "Of an inside corner."),
    RADIUS_WALLS("Good radius", "walls", "An inside corner should have a radius of so many typical walls."),
    MIN_CORED_HOLE("Least cored hole", "mm", "A smaller hole is drilled."),
    CORED_DEPTH_3("Depth at 3.2", "mm", "The greatest depth of a cored hole of 3.2 mm."),
    CORED_DEPTH_6("Depth at 6.4", "mm", "The greatest depth of a cored hole of 6.4 mm."),
    CORED_DEPTH_13("Depth at 12.7", "mm", "The greatest depth of a cored hole of 12.7 mm."),
    CORED_DEPTH_25("Depth at 25.4", "mm", "The greatest depth of a cored hole of 25.4 mm."),
    FLOW_WALLS("Flow length", "walls", "The metal flows so many typical walls before it freezes."),
    MIN_STOCK("Least stock", "mm", "With less, a machined face may not clean up."),
    MAX_STOCK("Most stock", "mm", "A deeper cut goes through the dense skin."),
    DENSITY("Density", "kg/m\u00B3", "Of the solid."),
    SOLIDUS("Solidus", "\u00B0C", "Under this it is all solid."),
    LIQUIDUS("Liquidus", "\u00B0C", "Over this it is all liquid."),
    LATENT_HEAT("Latent heat", "kJ/kg", "Given up evenly between the liquidus and the solidus."),
    SPECIFIC_HEAT("Specific heat", "J/kg K", "Of the liquid and the solid alike."),
    CONDUCTIVITY("Conductivity", "W/m K", "Of the liquid and the solid alike."),
    METAL_TEMPERATURE("Metal", "\u00B0C", "As it enters the die: Ti."),
    DIE_TEMPERATURE("Die", "\u00B0C", "Before the shot: Td."),
    HEAT_TRANSFER("Interface", "W/m\u00B2 K", "The coefficient of heat transfer between the casting and the die."),
    DIE_DENSITY("Die's density", "kg/m\u00B3", "Of its steel."),
    DIE_SPECIFIC_HEAT("Die's heat", "J/kg K", "Its steel's specific heat."),
    DIE_CONDUCTIVITY("Die conducts", "W/m K", "Its steel's conductivity."),
    LIQUID_DENSITY("Liquid", "kg/m\u00B3", "Its density at the gate."),
    FILL_CONSTANT("Fill constant", "s/mm", "K of the fill time."),
    FLOW_TEMPERATURE("Flows down to", "\u00B0C", "The least temperature at which it flows: Tf."),
    SOLIDS_PERCENT("Solids", "%", "What may be solid at the end of the fill: S."),
    SOLIDS_FACTOR("Solids factor", "\u00B0C/%", "Z of the fill time."),
    MIN_GATE_SPEED("Least gate speed", "m/s", "Slower metal does not spray."),
    MAX_GATE_SPEED("Most gate speed", "m/s", "Faster metal wears the die."),
    DISCHARGE("Discharge", "", "The gates' coefficient of discharge: Cd."),
    MIN_PRESSURE("Least pressure", "bar", "On the metal at the end of the shot."),
    MAX_PRESSURE("Most pressure", "bar", "On the metal at the end of the shot."),
    RIB_WALLS("Rib up to", "walls", "A rib's root is no thicker than so much of the wall that it stands on."),
    RIB_HEIGHT("Rib height", "", "A rib is no taller than so many of its thicknesses."),
    BOSS_HEIGHT("Boss height", "", "A boss is no taller than so many of its diameters."),
    STEEL_DEPTH("Steel depth", "", "A blade of the die is no deeper than so many of its widths."),
    MIN_STROKE("Least stroke", "mm", "The lines of lettering are no finer than this."),
    SHRINKAGE("Shrinkage", "%", "The steel is this much larger than the cold casting."),
    GATE_WALLS("Gate up to", "walls", "A gate is so many typical walls thick."),
    MIN_GATE("Thinnest gate", "mm", "A thinner gate freezes off."),
    MAX_GATE("Thickest gate", "mm", "A thicker gate is hard to trim."),
    GATE_LAND("Gate land", "mm", "The length of a gate, from its runner to the casting."),
    FAN_ANGLE("Fan angle", "\u00B0", "The whole angle of a fan gate."),
    RUNNER_RATIO("Runner", "gates", "A runner starts with so many times the area of its gates."),
    RUNNER_TAPER("Runner falls by", "%", "It loses this much of its area on its way to the gate."),
    RUNNER_ASPECT("Runner width", "depths", "Its mean width is so many times its depth."),
    RUNNER_DRAFT("Runner draft", "\u00B0", "Of the sides of runners and overflows."),
    BISCUIT("Biscuit", "mm", "Its thickness."),
    SLEEVE_FILL("Sleeve fill", "%", "The share of the sleeve that the shot should fill, give or take ten points."),
    OVERFLOW_SHARE("Overflows", "%", "Of a casting with a wall of 2.5 mm. A thinner one has more."),
    OUTGATE_RATIO("Outgates", "gates", "The area that leads into the overflows."),
    VENT_SPEED("Air speed", "m/s", "In the vents, which gives their area."),
    VENT_DEPTH("Vent depth", "mm", "Air passes it, and metal does not."),
    GRIP_PRESSURE("Grip", "MPa", "With which the casting shrinks onto a core."),
    GRIP_FRICTION("Friction", "", "Between the casting and a core."),
    PIN_PRESSURE("Pin pressure", "MPa", "An ejector pin that presses harder sinks into the hot casting."),
    EJECTION_TEMPERATURE(
            "Ejected at", "\u00B0C", "The casting is ejected once it is solid, and no hotter than this on the whole."),
    OPEN_TIME("Open for", "s", "The rest of a cycle: opening, ejection, spraying, closing and ladling."),
    SPRAY_TIME("Spray", "s", "How long each place of the die face is wetted."),
    SPRAY_TRANSFER("Spray cools", "W/m\u00B2 K", "Its coefficient of heat transfer."),
    MIN_DIE_FACE("Least die face", "\u00B0C", "Before the fill. On a colder face the metal may misrun."),
    MAX_DIE_FACE("Most die face", "\u00B0C", "Before the fill. On a hotter face the metal may solder.");

    private final String key;
    private final String label;
    private final String unit;
    private final String help;

    AlloyValue(String label, String unit, String help) {
        key = Pattern.compile("-(.)")
                .matcher(Choices.name(this))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
        this.label = label;
        this.unit = unit;
        this.help = help;
    }

    /** Throws {@link InputException} unless there is one with this key, in any letter case. */
    static AlloyValue ofKey(String key) {
        return Arrays.stream(values())
                .filter(value -> value.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new InputException("An alloy has no value '" + key + "'. The values are "
                        + Arrays.stream(values()).map(AlloyValue::key).collect(Collectors.joining(", "))));
    }

    /** Whether a profile may leave it out, and so take the default alloy's. Older files lack all that follow MAX_PRESSURE. */
    boolean isOptional() {
        return compareTo(MAX_PRESSURE) > 0;
    }

    /** Such as "minWall". */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    public String help() {
        return help;
    }
}
