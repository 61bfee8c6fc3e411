package dev.castwright.study;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.text.Wording;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A call as one line of Groovy. This is the only place that writes script text, so users' text always stays text.
 *
 * @param arguments text, numbers, points, lists and further calls
 */
public record ScriptLine(String method, List<Object> arguments, Map<String, Object> options) {
    /** The commands that a drag gives many times over, with named arguments alone. */
    private static final Set<String> CONTINUOUS = Set.of("look", "peel", "slice");

    public static ScriptLine of(String method, Object... arguments) {
        return new ScriptLine(method, List.of(arguments), Map.of());
    }

    /** The call with a named argument, or as it is if the value is null. */
    public ScriptLine with(String name, @Nullable Object value) {
        Map<String, Object> more = new LinkedHashMap<>(options);
        if (value != null) {
            more.put(name, value);
        }
        return new ScriptLine(method, arguments, more);
    }

    /** The same call with each number, text and file in it replaced. */
    public ScriptLine mapLiterals(UnaryOperator<Object> replacement) {
        Map<String, Object> mapped = new LinkedHashMap<>(options);
        mapped.replaceAll((name, value) -> map(value, replacement));
        return new ScriptLine(
                method, arguments.stream().map(value -> map(value, replacement)).toList(), mapped);
    }

    private static Object map(Object value, UnaryOperator<Object> replacement) {
        if (value instanceof ScriptLine call) {
            return call.mapLiterals(replacement);
        }
        return value instanceof List<?> list
                ? list.stream().map(item -> map(item, replacement)).toList()
                : replacement.apply(value);
    }

    /** Whether this call undoes all that the other did, as each step of a drag does to the one before. */
    boolean supersedes(ScriptLine other) {
        boolean alike = method.equals("opening")
                || (CONTINUOUS.contains(method) && arguments.isEmpty() && other.arguments.isEmpty());
        return alike && method.equals(other.method) && options.keySet().containsAll(other.options.keySet());
    }

    @Override
    public String toString() {
        String text = argumentText();
        // Groovy would read a bracket after the word as an index, and a minus as a subtraction.
        return text.isEmpty() || text.startsWith("[") || text.startsWith("-")
                ? method + "(" + text + ")"
                : method + " " + text;
    }

    private String argumentText() {
        Stream<String> named =
                options.entrySet().stream().map(option -> option.getKey() + ": " + literal(option.getValue()));
        return Stream.concat(arguments.stream().map(ScriptLine::literal), named).collect(Collectors.joining(", "));
    }

    private static String literal(Object value) {
        if (value instanceof ScriptLine call) {
            return call.method + "(" + call.argumentText() + ")";
        }
        if (value instanceof Number number) {
            return Wording.number(number.doubleValue(), 15);
        }
        if (value instanceof Alloy alloy) {
            return literal(alloy.byKey());
        }
        if (value instanceof Boolean flag) {
            return flag.toString();
        }
        if (value instanceof Vector3D point) {
            return literal(List.of(point.getX(), point.getY(), point.getZ()));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> quote(entry.getKey().toString()) + ": " + literal(entry.getValue()))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(ScriptLine::literal).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Path file) {
            return quote(file.toString().replace(File.separatorChar, '/'));
        }
        return quote(value instanceof Enum<?> choice ? Choices.name(choice) : value.toString());
    }

    /** Text as a literal. Single quotes keep Groovy from reading a dollar sign as code. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '\\' || character == '\'') {
                quoted.append('\\').append(character);
            } else if (character < ' ') {
                quoted.append(String.format(Locale.ROOT, "\\%03o", (int) character));
            } else {
                quoted.append(character);
            }
        }
        return quoted.append('\'').toString();
    }
}
