package dev.castwright.analysis.option;

import dev.castwright.analysis.design.Coolant;
import dev.castwright.analysis.design.CoolingChoices;
import dev.castwright.geometry.io.Choices;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The options that decide a die's cooling. Like the other {@link ShotOptions}, each stays until it is given again. */
public final class CoolingOptions {
    /** The keys of the list of lines, and of the corners of each. */
    public static final String LINES_KEY = "coolingLines";

    public static final String POINTS_KEY = "pointsMm";

    public static final Option LINE = Option.of(
            "line",
            Option.Type.LOOPS,
            "Cooling lines",
            "The corners of a cooling line's axis, as x,y,z,x,y,z... May be repeated.");
    public static final Option DIAMETER = Option.of(
            "lineDiameter", Option.Type.NUMBER, "Line diameter, mm", "Of all cooling lines. With 0, it is chosen.");
    public static final Option COOLANT = new Option(
            "coolant",
            Option.Type.CHOICE,
            "Coolant",
            "What flows through the lines.",
            Stream.concat(Stream.of(Option.AUTO), Choices.names(Coolant.class).stream())
                    .toList());
    public static final Option TEMPERATURE = Option.of(
            "coolantTemperature",
            Option.Type.NUMBER,
            "Coolant, \u00B0C",
            "Its temperature. With 0, that which gives the die face the alloy's.");

    static final List<Option> ALL = List.of(LINE, DIAMETER, COOLANT, TEMPERATURE);

    /** It is no decision, since its lines stand only while none are given. */
    public static final Option MOULD_SET = Option.of(
            "mouldSet",
            Option.Type.FILE,
            "Lines from",
            "A mould set in the part's frame, whose drilled channels are to be the cooling lines.");

    private CoolingOptions() {}

    /** The choices with those that are given in place of those that were made. */
    public static CoolingChoices given(CoolingChoices made, Options given) {
        return new CoolingChoices(
                given.has(LINE) ? given.loops(LINE) : made.lines(),
                given.has(DIAMETER)
                        ? given.number(DIAMETER).filter(value -> value != 0).orElse(null)
                        : made.diameter(),
                given.has(COOLANT)
                        ? given.text(COOLANT)
                                .filter(name -> !name.equals(Option.AUTO))
                                .map(name -> Choices.parse(Coolant.class, COOLANT.name(), name))
                                .orElse(null)
                        : made.coolant(),
                given.has(TEMPERATURE)
                        ? given.number(TEMPERATURE).filter(value -> value != 0).orElse(null)
                        : made.temperature());
    }

    /** The corners of a line, as its finding holds them. */
    public static List<Vector3D> path(Object points) {
        return Options.NONE.with(LINE, points).loops(LINE).get(0);
    }

    public static Options stating(CoolingChoices choices) {
        Coolant coolant = choices.coolant();
        return Options.NONE
                .with(LINE, choices.lines().isEmpty() ? null : choices.lines())
                .with(DIAMETER, choices.diameter())
                .with(COOLANT, coolant == null ? null : Choices.name(coolant))
                .with(TEMPERATURE, choices.temperature());
    }
}
