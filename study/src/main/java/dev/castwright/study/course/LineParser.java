package dev.castwright.study.course;

import dev.castwright.geometry.InputException;
import dev.castwright.study.ScriptLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads back a line that {@link ScriptLine} could have printed. It knows only literals, so no line can be code. */
public final class LineParser {
    private static final Pattern NAME = Pattern.compile("\\s*(?:part\\.)?[a-z]\\w*");
    private static final Pattern KEY = Pattern.compile("\\s*[a-z]\\w*\\s*:");
    private static final Pattern CALL = Pattern.compile("\\s*part\\.");
    private static final Pattern NUMBER = Pattern.compile("\\s*-?\\d{1,15}(?:\\.\\d+)?");
    private static final Pattern TEXT = Pattern.compile("\\s*['\u2018][^'\u2019\\\\]*['\u2019]");
    private static final Pattern FLAG = Pattern.compile("\\s*(?:true|false)\\b");
    private static final int DEEPEST = 5;

    private final String line;
    private int at;

    private LineParser(String line) {
        this.line = line;
    }

    /** Throws {@link InputException} for anything but a command with literal arguments. */
    public static ScriptLine parse(String line) {
        LineParser parser = new LineParser(line.strip());
        ScriptLine call = parser.call(0);
        if (parser.at < parser.line.length()) {
            throw parser.fault("the end of the line");
        }
        return call;
    }

    private ScriptLine call(int depth) {
        String method = take(NAME).orElseThrow(() -> fault("a command"));
        boolean bracketed = take("(");
        List<Object> arguments = new ArrayList<>();
        Map<String, Object> options = new LinkedHashMap<>();
        if (!(bracketed ? take(")") : at == line.length())) {
            do {
                take(KEY)
                        .ifPresentOrElse(
                                key -> options.put(key.replaceAll("[\\s:]", ""), value(depth + 1)),
                                () -> arguments.add(argument(depth)));
            } while (take(","));
            if (bracketed && !take(")")) {
                throw fault("')'");
            }
        }
        return new ScriptLine(method, arguments, options);
    }

    /** Only the outermost command may take a call, and only one on the part. */
    private Object argument(int depth) {
        boolean isCall =
                depth == 0 && CALL.matcher(line).region(at, line.length()).lookingAt();
        return isCall ? call(1) : value(depth + 1);
    }

    private Object value(int depth) {
        if (depth > DEEPEST) {
            throw fault("a plain value");
        }

        if (take("[")) {
            if (take("]")) {
                return List.of();
            }
            List<Object> items = new ArrayList<>();
            do {
                items.add(value(depth + 1));
            } while (take(","));
            if (!take("]")) {
                throw fault("']'");
            }
            return items;
        }
        return take(NUMBER)
                .<Object>map(Double::valueOf)
                .or(() -> take(TEXT).map(text -> text.substring(1, text.length() - 1)))
                .or(() -> take(FLAG).map(Boolean::valueOf))
                .orElseThrow(() -> fault("a number, a list, or text in single quotes"));
    }

    private boolean take(String mark) {
        return take(Pattern.compile("\\s*" + Pattern.quote(mark))).isPresent();
    }

    private Optional<String> take(Pattern pattern) {
        Matcher found = pattern.matcher(line).region(at, line.length());
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        at = found.end();
        return Optional.of(found.group().strip());
    }

    private InputException fault(String wanted) {
        return new InputException("expected " + wanted + " at column " + (at + 1) + " of the command");
    }
}
