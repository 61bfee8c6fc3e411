package dev.castwright.analysis.option;

import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.gate.GateFile;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.io.FileNames;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A gate as named options, in scripts and on the command line, and back again. */
public final class GateOptions {
    public static final Option AT = Option.of("at", Option.Type.POINT, "At", "The centre.");
    static final Option OUTLINE =
            Option.of("outline", Option.Type.POINTS, "Outline", "The points round it, in place of a centre and sizes.");
    public static final Option DIAMETER = Option.of("diameter", Option.Type.LENGTH, "Diameter", "Of a round gate.");
    public static final Option WIDTH = Option.of("width", Option.Type.LENGTH, "Width", "Of a rectangular gate.");
    public static final Option THICKNESS =
            Option.of("thickness", Option.Type.LENGTH, "Thickness", "Of a rectangular gate.");
    public static final Option ALONG = Option.of(
            "along",
            Option.Type.VECTOR,
            "Along",
            "The direction of the width. By default, along the edge that the gate is on.");
    public static final Option DIRECTION = Option.of(
            "direction", Option.Type.VECTOR, "Direction", "In which the metal enters. By default, the inward normal.");
    public static final Option FAN = Option.of(
            "fan",
            Option.Type.NUMBER,
            "Fan angle, \u00B0",
            "The whole angle in degrees through which the metal spreads.");
    public static final Option SHARE = Option.of(
            "share",
            Option.Type.NUMBER,
            "Share, of 1",
            "Its part of the flow, such as 0.3. By default, gates share by area.");
    public static final List<Option> ALL =
            List.of(AT, OUTLINE, DIAMETER, WIDTH, THICKNESS, ALONG, DIRECTION, FAN, SHARE);

    /** The option of an analysis that takes gates. */
    public static final Option GATES = Option.of(
            "gate",
            Option.Type.GATES,
            "Gates",
            "A gate: x,y,z,diameter or x,y,z,width,thickness, then any of /direction=x,y,z /along=x,y,z /fan=DEGREES /share=N. Or a file of outlines. May be repeated.");

    private static final String PROPOSED = "gates";
    private static final Pattern NUMBERS_FIRST = Pattern.compile("[-+.,;\\d\\seE]+(/\\w+=.*)?");

    private GateOptions() {}

    /** Throws {@link InputException} unless the options give exactly one shape. */
    public static Gate gate(Map<?, ?> named) {
        Options options = Options.parse(ALL, named);
        Set<String> shape = new HashSet<>(options.asMap().keySet());
        shape.retainAll(Set.of("at", "outline", "diameter", "width", "thickness"));
        if (!List.of(Set.of("at", "diameter"), Set.of("at", "width", "thickness"), Set.of("outline"))
                .contains(shape)) {
            throw new InputException(
                    "A gate needs 'at' with 'diameter', or 'at' with 'width' and 'thickness', or an 'outline'");
        }
        return new Gate(
                options.point(AT).map(List::of).orElseGet(() -> options.points(OUTLINE)),
                options.number(DIAMETER).or(() -> options.number(WIDTH)).orElse(0.0),
                options.number(THICKNESS).orElse(null),
                options.point(ALONG).orElse(null),
                options.point(DIRECTION).orElse(null),
                options.number(FAN).orElse(0.0),
                options.number(SHARE).orElse(null));
    }

    /** The options that give this gate, without those at their defaults. */
    public static Map<String, Object> of(Gate gate) {
        Map<String, @Nullable Object> named = new HashMap<>();
        named.put((gate.isOutlined() ? OUTLINE : AT).name(), gate.outline());
        named.put((gate.thickness() == null ? DIAMETER : WIDTH).name(), gate.isOutlined() ? null : gate.width());
        named.put(THICKNESS.name(), gate.thickness());
        named.put(ALONG.name(), gate.along());
        named.put(DIRECTION.name(), gate.direction());
        named.put(FAN.name(), gate.fan() == 0 ? null : gate.fan());
        named.put(SHARE.name(), gate.share());
        return Options.parse(ALL, named).asMap();
    }

    /** The detail by which a finding proposes some gates. */
    public static Figure proposal(List<Gate> gates) {
        return Figure.detail(PROPOSED, gates.stream().map(GateOptions::of).toList());
    }

    /** The gates that a finding proposes, if any. */
    public static List<Gate> proposedBy(Finding finding) {
        return gates(finding.get(PROPOSED).orElse(List.of()));
    }

    /** The gates in a gate, its options, a flag's text, the name of a file, or a list of any of those. */
    static List<Gate> gates(Object raw) {
        if (raw instanceof Collection<?> several) {
            return several.stream()
                    .flatMap(each -> gates(Objects.requireNonNullElse(each, Map.of())).stream())
                    .toList();
        }
        if (raw instanceof Gate gate) {
            return List.of(gate);
        }
        if (raw instanceof Map<?, ?> named) {
            return List.of(gate(named));
        }
        return NUMBERS_FIRST.matcher(raw.toString()).matches()
                ? List.of(fromFlag(raw.toString()))
                : GateFile.read(FileNames.path(raw.toString()));
    }

    private static Gate fromFlag(String text) {
        List<String> pieces = List.of(text.split("/", -1));
        List<Double> numbers = Option.numbersIn(pieces.get(0));
        if (numbers.size() != 4 && numbers.size() != 5) {
            throw new InputException("A gate is x,y,z,diameter or x,y,z,width,thickness, not '" + pieces.get(0) + "'");
        }
        Map<String, Object> named = new HashMap<>(
                numbers.size() == 4
                        ? Map.of(DIAMETER.name(), numbers.get(3))
                        : Map.of(WIDTH.name(), numbers.get(3), THICKNESS.name(), numbers.get(4)));
        named.put(AT.name(), numbers.subList(0, 3));
        pieces.stream()
                .skip(1)
                .forEach(piece -> named.put(piece.replaceFirst("=.*", ""), piece.replaceFirst("[^=]*=?", "")));
        return gate(named);
    }
}
