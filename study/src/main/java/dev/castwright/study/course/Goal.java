package dev.castwright.study.course;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.text.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What must hold of a result, such as {@code sideCores = 0}, with what the student is told about it.
 *
 * @param relation "<", "<=", "=", "!=", ">=" or ">"; "between" or "outside" the two operands; or "within",
 *     by which the student's answer may differ from the value
 * @param operands numbers, or one text
 */
public record Goal(FactKey key, String relation, List<Object> operands, String words) {
    /** The fact that holds the number which the student typed. */
    public static final String ANSWER = "answer";

    /** Numbers are equal within this share of the operand, or of 1 if that is smaller. It hides the rounding of arithmetic. */
    private static final double EQUAL_WITHIN = 1e-6;

    private static final Pattern FORM = Pattern.compile(
            "(\\S[^|]*?)\\s*(<=|>=|!=|<|>|=|\\swithin\\s|\\sbetween\\s|\\soutside\\s)\\s*([^|]*?)\\s*(?:\\|\\s*(.*))?");
    private static final Pattern TEXT = Pattern.compile("['\u2018\"\u201C](.*)['\u2019\"\u201D]");

    /** Throws {@link InputException} if it is none. */
    public static Goal parse(String text) {
        Matcher form = FORM.matcher(text);
        if (form.matches()) {
            String relation = form.group(2).strip();
            Matcher quoted = TEXT.matcher(form.group(3));
            List<Object> operands = quoted.matches() && Set.of("=", "!=").contains(relation)
                    ? List.of(quoted.group(1))
                    : Arrays.stream(form.group(3).split("\\s+and\\s+", -1))
                            .<Object>map(Decimals::parse)
                            .toList();
            if (operands.size() == (Set.of("between", "outside").contains(relation) ? 2 : 1)
                    && !operands.contains(Double.NaN)) {
                return new Goal(
                        FactKey.of(form.group(1)), relation, operands, Objects.requireNonNullElse(form.group(4), ""));
            }
        }
        throw new InputException(
                "write a key, then <, <=, =, !=, >=, > or 'within' and a number, or 'between 1 and 2' or 'outside 1 and 2', and perhaps '|' and a hint");
    }

    /** Whether the student is to type a number. */
    public boolean asks() {
        return relation.equals("within");
    }

    public double number() {
        return operands.get(0) instanceof Double value ? value : Double.NaN;
    }

    boolean holdsOfAll(Map<String, Object> facts) {
        return key.valuesIn(facts)
                .filter(values -> values.stream().allMatch(value -> holds(value, facts)))
                .isPresent();
    }

    boolean holdsOfAny(Map<String, Object> facts) {
        return key.valuesIn(facts).stream().flatMap(List::stream).anyMatch(value -> holds(value, facts));
    }

    /** Its own words, or else how the value falls short. */
    String hint(Map<String, Object> facts) {
        if (!words.isEmpty()) {
            return FactKey.filledIn(words, facts);
        }
        if (asks()) {
            return "Not yet.";
        }
        return key.valuesIn(facts).stream()
                .flatMap(List::stream)
                .filter(value -> !holds(value, facts))
                .findFirst()
                .map(value -> key + " is " + FactKey.worded(value) + ", and must be " + relation + " "
                        + operands.stream().map(FactKey::worded).collect(Collectors.joining(" and ")) + ".")
                .orElse("The result has no " + key + ".");
    }

    private boolean holds(Object fact, Map<String, Object> facts) {
        if (operands.get(0) instanceof String text) {
            return text.equalsIgnoreCase(fact.toString()) == relation.equals("=");
        }
        double value = fact instanceof Number found ? found.doubleValue() : Double.NaN;
        double slack = EQUAL_WITHIN * Math.max(1, Math.abs(number()));
        return switch (relation) {
            case "<" -> value < number();
            case "<=" -> value <= number();
            case ">" -> value > number();
            case ">=" -> value >= number();
            case "=" -> Math.abs(value - number()) <= slack;
            case "!=" -> Math.abs(value - number()) > slack;
            case "between" -> value >= number() && value <= (Double) operands.get(1);
            case "outside" -> value < number() || value > (Double) operands.get(1);
            default -> facts.get(ANSWER) instanceof Double answer && Math.abs(answer - value) <= number();
        };
    }
}
