package dev.castwright.analysis.option;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.design.DieCastingMachine;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.text.Decimals;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * One setting of an analysis or a command. Every option but a second part may be left out.
 *
 * @param name the flag and the Groovy argument
 * @param label its caption in a form
 * @param choices the names to choose from, the default first, if it is a choice
 */
@PublicApi
public record Option(String name, Type type, String label, String help, List<String> choices) {
    /** What an option holds. */
    public enum Type {
        /** A positive number of millimetres, or text with a unit, such as "0.4 in". */
        LENGTH,
        /** Any number. */
        NUMBER,
        /** A positive whole number. */
        COUNT,
        CHOICE,
        TEXT,
        /** On or off. */
        FLAG,
        /** The file of a second part, without which the analysis cannot run. */
        PART,
        /** The file of a further part. */
        FILE,
        /** The name or the file of an alloy's profile, which is the study's unless it is given. */
        ALLOY,
        /** An {@link Objective}, which only a program can give, and which is never remembered or saved. */
        OBJECTIVE,
        /** Three coordinates. */
        POINT,
        /** Two opposite corners, as six coordinates. */
        BOX,
        /** Any number of points. */
        POINTS,
        /** Three numbers that give a direction, in no unit. */
        VECTOR,
        /** Any number of those. */
        VECTORS,
        /** Three coordinates that are not all zero, an axis such as "-z", or "auto". */
        DIRECTION,
        /** Any number of loops, each a list of points. */
        LOOPS,
        /** Any number of gates, which are the study's unless they are given. */
        GATES,
        /** Die-casting machines, as the values of each or the file of their table. */
        MACHINES
    }

    /** The direction that is left to the analysis to find. */
    public static final String AUTO = "auto";

    /** The two ways to set a voxel grid, which every analysis on one has. */
    public static final Option VOXEL =
            of("voxel", Type.LENGTH, "Voxel", "The side of a voxel. By default it is chosen from the part's walls.");

    public static final Option RESOLUTION =
            of("resolution", Type.COUNT, "Resolution", "Voxels along the longest side, in place of a voxel size.");

    /** Points that the window can add by pointing. */
    public static final Option PROBE =
            of("probe", Type.POINTS, "Probes", "A point in the metal at which to report. May be repeated.");

    public static final Option AVOID_AT =
            of("avoidAt", Type.POINTS, "Avoid at", "A point on a face that no gate may be on. May be repeated.");

    public static final Option ALLOY =
            of("alloy", Type.ALLOY, "Alloy", "One of " + String.join(", ", Alloy.NAMES) + ", or a profile's file.");

    /** Whether its flag may be given several times. */
    public boolean repeats() {
        return type == Type.POINTS || type == Type.VECTORS || type == Type.LOOPS || type == Type.GATES;
    }

    /** Whether its numbers are millimetres. */
    public boolean holdsLengths() {
        return type == Type.LENGTH || type == Type.POINT || type == Type.POINTS || type == Type.BOX;
    }

    public static Option of(String name, Type type, String label, String help) {
        return new Option(name, type, label, help, List.of());
    }

    public static Option choice(String name, Class<? extends Enum<?>> type, String label, String help) {
        return new Option(name, Type.CHOICE, label, help, Choices.names(type));
    }

    /** The value in its one plain form, from text or from a script. Throws {@link InputException} if it does not fit. */
    public Object parse(Object raw) {
        return switch (type) {
            case LENGTH -> number(raw, "a length in mm above zero", value -> value > 0);
            case NUMBER -> number(raw, "a number", value -> true);
            case COUNT ->
                Integer.valueOf(
                        (int) number(raw, "a whole number above zero", value -> value >= 1 && value == (int) value));
            case CHOICE -> choice(raw);
            case TEXT -> raw.toString();
            case ALLOY ->
                raw instanceof Map<?, ?> values
                        ? new Alloy(label, Alloy.DEFAULT.values()).with(values)
                        : raw instanceof Alloy ? raw : raw.toString();
            case OBJECTIVE -> objective(raw);
            case FLAG -> flag(raw);
            case PART, FILE -> file(raw);
            case POINT, VECTOR -> numbers(raw, 3, "three numbers, x, y, z");
            case BOX -> numbers(raw, 6, "six numbers: x, y, z of one corner and of the opposite one");
            case POINTS, VECTORS -> points(raw);
            case DIRECTION -> direction(raw);
            case LOOPS -> loops(raw);
            case MACHINES ->
                ShotOptions.machines(raw).stream().map(DieCastingMachine::byKey).toList();
            case GATES -> GateOptions.gates(raw).stream().map(GateOptions::of).toList();
        };
    }

    private double number(Object raw, String wanted, DoublePredicate fits) {
        double value = raw instanceof Number number
                ? number.doubleValue()
                : type == Type.LENGTH
                        ? TypedLength.millimetres(raw.toString(), Lengths.MM)
                        : Decimals.parse(raw.toString().strip());
        if (!Double.isFinite(value) || !fits.test(value)) {
            throw mismatch(wanted, raw);
        }
        return value;
    }

    private Objective objective(Object raw) {
        if (raw instanceof Objective objective) {
            return objective;
        }
        throw mismatch("a closure", raw);
    }

    private Boolean flag(Object raw) {
        if (!raw.toString().matches("(?i)true|false")) {
            throw mismatch("true or false", raw);
        }
        return Boolean.valueOf(raw.toString());
    }

    private Path file(Object raw) {
        if (!(raw instanceof CharSequence || raw instanceof Path || raw instanceof File)) {
            throw new InputException("'" + name + "' must be the name of a part's file");
        }
        return FileNames.path(raw.toString());
    }

    private String choice(Object raw) {
        String chosen = raw.toString().strip().toLowerCase(Locale.ROOT).replace('_', '-');
        if (!choices.contains(chosen)) {
            throw mismatch("one of " + String.join(", ", choices), raw);
        }
        return chosen;
    }

    /** The numbers in a vector, a list or some text, NaN for any other word. Semicolons separate those with decimal commas. */
    static List<Double> numbersIn(Object raw) {
        if (raw instanceof Vector3D vector) {
            return List.of(vector.getX(), vector.getY(), vector.getZ());
        }
        if (raw instanceof Collection<?> several) {
            return several.stream()
                    .flatMap(each -> each instanceof Number number
                            ? Stream.of(number.doubleValue())
                            : numbersIn(each == null ? "none" : each).stream())
                    .toList();
        }
        String text = raw.toString().replaceAll("[\\[\\]()]", " ").strip();
        return Pattern.compile(text.contains(";") ? "[;\\s]+" : "[,\\s]+")
                .splitAsStream(text)
                .map(Decimals::parse)
                .toList();
    }

    private Object direction(Object raw) {
        String word = raw instanceof Vector3D || raw instanceof Collection<?>
                ? ""
                : raw.toString().strip().toLowerCase(Locale.ROOT);
        if (word.equals(AUTO)) {
            return AUTO;
        }
        List<Double> values = word.matches("[-+]?[xyz]")
                ? Stream.of("x", "y", "z")
                        .map(axis -> word.endsWith(axis) ? (word.startsWith("-") ? -1.0 : 1.0) : 0.0)
                        .toList()
                : numbersIn(raw);
        double length =
                Math.sqrt(values.stream().mapToDouble(value -> value * value).sum());
        if (values.size() != 3 || !(length > 0) || Double.isInfinite(length)) {
            throw mismatch("three numbers x, y, z that are not all zero, an axis such as z or -x, or auto", raw);
        }
        return values;
    }

    /** A list of points is one loop, and any other list holds several. */
    private List<List<List<Double>>> loops(Object raw) {
        if (raw instanceof Collection<?> several
                && several.stream().noneMatch(each -> each instanceof Number || isPoint(each))) {
            return several.stream()
                    .flatMap(each -> loops(Objects.requireNonNullElse(each, "none")).stream())
                    .toList();
        }
        return List.of(points(raw));
    }

    private static boolean isPoint(Object raw) {
        return raw instanceof Vector3D
                || (raw instanceof Collection<?> values && values.stream().anyMatch(Number.class::isInstance));
    }

    private List<List<Double>> points(Object raw) {
        if (raw instanceof Collection<?> several && several.stream().noneMatch(Number.class::isInstance)) {
            return several.stream()
                    .flatMap(each -> points(Objects.requireNonNullElse(each, "none")).stream())
                    .toList();
        }
        List<Double> values = numbers(raw, Math.max(1, numbersIn(raw).size() / 3) * 3, "three numbers for each point");
        return IntStream.range(0, values.size() / 3)
                .mapToObj(point -> values.subList(3 * point, 3 * point + 3))
                .toList();
    }

    private List<Double> numbers(Object raw, int count, String wanted) {
        List<Double> values = numbersIn(raw);
        if (values.size() != count || !values.stream().allMatch(Double::isFinite)) {
            throw mismatch(wanted, raw);
        }
        return values;
    }

    private InputException mismatch(String wanted, Object raw) {
        return new InputException("'" + name + "' must be " + wanted + ", not '" + raw + "'");
    }
}
