package dev.castwright.app.cli;

import dev.castwright.analysis.option.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each of some options. */
final class OptionFlags {
    private final Map<String, OptionSpec> flags = new HashMap<>();

    void add(CommandSpec command, List<Option> options) {
        for (Option option : options) {
            OptionSpec flag = OptionSpec.builder(
                            "--" + option.name().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT))
                    .type(
                            option.type() == Option.Type.FLAG
                                    ? Boolean.class
                                    : option.repeats() ? String[].class : String.class)
                    .paramLabel(label(option))
                    .description(option.help().replace("%", "%%"))
                    .build();
            flags.put(option.name(), flag);
            command.addOption(flag);
        }
    }

    /** By the options' names, with null for those that were not given. */
    Map<String, @Nullable Object> given() {
        Map<String, @Nullable Object> given = new HashMap<>();
        flags.forEach((name, flag) -> given.put(
                name,
                flag.<@Nullable Object>getValue() instanceof String[] several ? List.of(several) : flag.getValue()));
        return given;
    }

    private static String label(Option option) {
        return switch (option.type()) {
            case LENGTH -> "MM";
            case NUMBER, COUNT -> "N";
            case CHOICE -> String.join("|", option.choices());
            case TEXT, FLAG, OBJECTIVE -> "TEXT";
            case PART, FILE, MACHINES -> "FILE";
            case ALLOY -> "NAME|FILE";
            case GATES -> "GATE";
            case POINT, POINTS, VECTOR, VECTORS -> "x,y,z";
            case DIRECTION -> "x,y,z|auto";
            case LOOPS -> "x,y,z,...";
            case BOX -> "x,y,z,x,y,z";
        };
    }
}
