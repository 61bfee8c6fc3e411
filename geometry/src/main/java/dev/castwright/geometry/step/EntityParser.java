package dev.castwright.geometry.step;

import dev.castwright.geometry.InputException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Parses the packed text of one entity into numbers, references, strings, keywords and lists. */
final class EntityParser {
    private static final int MAX_NESTING = 16;
    /** A long holds so many digits, and any further ones are dropped. */
    private static final int EXACT_DIGITS = 18;
    /** Those that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    /** A reference to another entity. */
    record Reference(long id) {}

    /** A string, with its escapes and bytes not yet decoded. */
    record Text(String raw) {}

    /** An enumeration's value such as T, or with no name a parameter that is left out. */
    record Keyword(String name) {
        static final Keyword ABSENT = new Keyword("");
    }

    private final byte[] bytes;
    private final int end;
    private final Function<String, InputException> faults;
    private int at;

    EntityParser(byte[] bytes, int start, int end, Function<String, InputException> faults) {
        this.bytes = bytes;
        this.end = end;
        this.faults = faults;
        at = start;
    }

    /** The parameters of each of the entity's types. A simple entity has one, and a complex one several. */
    Map<String, List<Object>> parts() {
        Map<String, List<Object>> parts;
        if (bytes[at] == '(') {
            parts = new LinkedHashMap<>();
            at++;
            do {
                parts.put(name(), list(0));
            } while (bytes[at] != ')');
            at++;
        } else {
            parts = Map.of(name(), list(0));
        }
        if (at != end) {
            throw unexpected("';'");
        }
        return parts;
    }

    private String name() {
        int start = at;
        while (isLetter(bytes[at]) || (at > start && isDigit(bytes[at]))) {
            at++;
        }
        if (at == start) {
            throw unexpected("a value or a name");
        }
        return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
    }

    private List<Object> list(int depth) {
        if (depth > MAX_NESTING) {
            throw faults.apply("its lists are nested more than " + MAX_NESTING + " deep");
        }
        expect('(');
        List<Object> values = new ArrayList<>(4);
        while (bytes[at] != ')') {
            if (!values.isEmpty()) {
                expect(',');
            }
            values.add(value(depth));
        }
        at++;
        return values;
    }

    private Object value(int depth) {
        byte first = bytes[at];
        if (first == '#') {
            at++;
            return new Reference((long) number());
        }
        if (first == '(') {
            return list(depth + 1);
        }
        if (first == '$' || first == '*') {
            at++;
            return Keyword.ABSENT;
        }
        if (first == '\'' || first == '"') {
            return new Text(quoted(first));
        }
        if (first == '.' && isLetter(bytes[at + 1])) {
            return new Keyword(quoted(first));
        }
        if (isDigit(first) || first == '-' || first == '+' || first == '.') {
            return number();
        }
        // A typed value, such as LENGTH_MEASURE(1.), stands for what is in it.
        name();
        List<Object> typed = list(depth + 1);
        return typed.size() == 1 ? typed.get(0) : typed;
    }

    private String quoted(byte mark) {
        int start = ++at;
        while (at < end && bytes[at] != mark) {
            at++;
        }
        String text = at == start ? "" : new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
        expect((char) mark);
        return text;
    }

    private double number() {
        boolean negative = bytes[at] == '-';
        at += negative || bytes[at] == '+' ? 1 : 0;
        int start = at;
        long mantissa = 0;
        int digits = 0;
        int exponent = 0;
        boolean pastPoint = false;
        for (; isDigit(bytes[at]) || (bytes[at] == '.' && !pastPoint); at++) {
            if (bytes[at] == '.') {
                pastPoint = true;
            } else if (digits < EXACT_DIGITS) {
                mantissa = 10 * mantissa + bytes[at] - '0';
                digits += mantissa > 0 ? 1 : 0;
                exponent -= pastPoint ? 1 : 0;
            } else {
                exponent += pastPoint ? 0 : 1;
            }
        }
        if (at == start) {
            throw unexpected("a number");
        }
        if (bytes[at] == 'E' || bytes[at] == 'D') {
            exponent += exponent();
        }
        double power = Math.abs(exponent) < POWERS_OF_TEN.length
                ? POWERS_OF_TEN[Math.abs(exponent)]
                : Math.pow(10, Math.abs(exponent));
        double value = exponent < 0 ? (double) mantissa / power : (double) mantissa * power;
        return negative ? -value : value;
    }

    private int exponent() {
        boolean negative = bytes[++at] == '-';
        at += negative || bytes[at] == '+' ? 1 : 0;
        int value = 0;
        for (; isDigit(bytes[at]); at++) {
            value = Math.min(9999, 10 * value + bytes[at] - '0');
        }
        return negative ? -value : value;
    }

    private void expect(char wanted) {
        if (at >= end || bytes[at] != wanted) {
            throw unexpected("'" + wanted + "'");
        }
        at++;
    }

    private InputException unexpected(String wanted) {
        return faults.apply("expected " + wanted + " but found '"
                + new String(bytes, at, Math.min(20, end + 1 - at), StandardCharsets.ISO_8859_1) + "'");
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isLetter(byte character) {
        return (character >= 'A' && character <= 'Z') || character == '_' || character == '!';
    }
}
