package dev.castwright.analysis.option;

import dev.castwright.analysis.design.DieCastingMachine;
import dev.castwright.analysis.design.MachineList;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.text.Wording;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The options by which the designer takes over a piece of the proposed die. What is set stays until it is given again, and an empty
 * value lets go of it.
 */
public final class ShotOptions {
    /** The keys of a finding's element, and of the point that would place it where it is. */
    public static final String ELEMENT_KEY = "element";

    public static final String AT_KEY = "atMm";

    public static final Option MACHINE = Option.of(
            "machine",
            Option.Type.TEXT,
            "Machine",
            "The name of the machine to use. By default, the smallest that will do.");
    public static final Option MACHINES =
            Option.of("machines", Option.Type.MACHINES, "Machines", "A table of your own machines, as a CSV file.");

    private static final List<Option> PLACES =
            Arrays.stream(ShotChoices.Element.values()).map(ShotOptions::of).toList();
    public static final List<Option> ALL = Stream.of(List.of(MACHINE, MACHINES), PLACES, CoolingOptions.ALL)
            .flatMap(List::stream)
            .toList();

    private ShotOptions() {}

    /** The option that places an element. */
    public static Option of(ShotChoices.Element element) {
        String help = switch (element) {
            case GATE -> "A point near the parting line that is to have a gate. May be repeated.";
            case RUNNER -> "A point that a runner is to pass. May be repeated.";
            case BISCUIT -> "Where the biscuit or the sprue is to stand.";
            case OVERFLOW -> "A point near the parting line that is to have an overflow. May be repeated.";
            case EJECTOR -> "A point of the part that is to have an ejector pin. May be repeated.";
        };
        return Option.of(
                Choices.name(element) + "At", Option.Type.POINTS, Wording.capitalised(element.name()) + " at", help);
    }

    /** Those that are decided in a step. */
    public static List<Option> of(DesignStep step) {
        return switch (step) {
            case GATES ->
                Stream.of(
                                ShotChoices.Element.GATE,
                                ShotChoices.Element.RUNNER,
                                ShotChoices.Element.BISCUIT,
                                ShotChoices.Element.OVERFLOW)
                        .map(ShotOptions::of)
                        .toList();
            case EJECTION -> List.of(of(ShotChoices.Element.EJECTOR));
            case COOLING ->
                Stream.concat(CoolingOptions.ALL.stream(), Stream.of(CoolingOptions.MOULD_SET))
                        .toList();
            case MACHINE -> List.of(MACHINE, MACHINES);
            default -> List.of();
        };
    }

    /** The value that leaves one of them to the program again. */
    public static Object undecided(Option option) {
        if (option.repeats()) {
            return List.of();
        }
        return switch (option.type()) {
            case NUMBER -> 0;
            case CHOICE -> Option.AUTO;
            case MACHINES -> List.of();
            default -> "";
        };
    }

    /** The choices with those that are given in place of those that were made. */
    static ShotChoices given(ShotChoices made, Options given) {
        return new ShotChoices(
                true,
                Arrays.stream(ShotChoices.Element.values())
                        .collect(Collectors.toMap(
                                element -> element,
                                element -> given.has(of(element)) ? given.points(of(element)) : made.of(element))),
                given.has(MACHINES)
                        ? machines(Objects.requireNonNull(given.asMap().get(MACHINES.name())))
                        : made.machines(),
                given.text(MACHINE).orElse(made.machine()).strip(),
                CoolingOptions.given(made.cooling(), given));
    }

    static Options stating(ShotChoices choices) {
        Options options = CoolingOptions.stating(choices.cooling())
                .with(MACHINE, choices.machine().isEmpty() ? null : choices.machine());
        for (Map.Entry<ShotChoices.Element, List<Vector3D>> placed :
                choices.places().entrySet()) {
            options = options.with(of(placed.getKey()), placed.getValue());
        }
        return options;
    }

    /** The machines in the values of one, the name of a file, or a list of either. */
    static List<DieCastingMachine> machines(Object raw) {
        if (raw instanceof Collection<?> several) {
            return several.stream()
                    .flatMap(each -> machines(Objects.requireNonNullElse(each, Map.of())).stream())
                    .toList();
        }
        return raw instanceof Map<?, ?> named
                ? List.of(DieCastingMachine.of(named))
                : MachineList.read(FileNames.path(raw.toString()));
    }
}
