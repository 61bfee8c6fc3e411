package dev.castwright.study.course;

import dev.castwright.geometry.text.Wording;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A way into a result's JSON, such as {@code draft.1.limit}. A list is entered by a number from 1, by a title, or by {@code *} for all its items.
 * A list at the end of the way stands for its length, and a title there for the number of items whose titles start with it.
 */
public record FactKey(List<String> steps) {
    private static final Pattern BLANK = Pattern.compile("\\{([^{}]+)}");

    public static FactKey of(String text) {
        return new FactKey(List.of(text.strip().split("\\.", -1)));
    }

    /** Some words, with each key in braces replaced by its first value. */
    public static String filledIn(String words, Map<String, Object> facts) {
        return BLANK.matcher(words)
                .replaceAll(blank -> Matcher.quoteReplacement(of(blank.group(1)).valuesIn(facts).stream()
                        .flatMap(List::stream)
                        .findFirst()
                        .map(FactKey::worded)
                        .orElse("none")));
    }

    static String worded(Object value) {
        return value instanceof Number number ? Wording.number(number.doubleValue()) : value.toString();
    }

    /** Numbers and texts, or nothing if the way leads nowhere. There are none if it leads through all the items of an empty list. */
    Optional<List<Object>> valuesIn(Map<String, Object> facts) {
        return in(facts)
                .map(found -> found.stream()
                        .map(value -> value instanceof List<?> list ? list.size() : value)
                        .toList());
    }

    /** The same, with maps and lists as they are. */
    public Optional<List<Object>> in(Map<String, Object> facts) {
        return from(facts, 0);
    }

    private Optional<List<Object>> from(@Nullable Object value, int at) {
        if (value == null || at == steps.size()) {
            return Optional.ofNullable(value).map(List::of);
        }
        String step = steps.get(at);
        if (value instanceof Map<?, ?> map) {
            return from(map.get(step), at + 1);
        }
        if (!(value instanceof List<?> list)) {
            return Optional.empty();
        }
        if (step.equals("*")) {
            List<Optional<List<Object>>> each =
                    list.stream().map(item -> from(item, at + 1)).toList();
            return each.contains(Optional.empty())
                    ? Optional.empty()
                    : Optional.of(each.stream()
                            .flatMap(found -> found.orElseThrow().stream())
                            .toList());
        }
        if (step.matches("[1-9]\\d{0,8}")) {
            return from(
                    list.stream().skip(Integer.parseInt(step) - 1L).findFirst().orElse(null), at + 1);
        }
        return from(
                at + 1 == steps.size()
                        ? list.stream()
                                .filter(item -> titleOf(item).regionMatches(true, 0, step, 0, step.length()))
                                .toList()
                        : list.stream()
                                .filter(item -> titleOf(item).equalsIgnoreCase(step))
                                .findFirst()
                                .orElse(null),
                at + 1);
    }

    private static String titleOf(Object item) {
        return item instanceof Map<?, ?> map ? String.valueOf(map.get("title")) : "";
    }

    @Override
    public String toString() {
        return String.join(".", steps);
    }
}
