package dev.castwright.geometry.step;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.step.EntityParser.Keyword;
import dev.castwright.geometry.step.EntityParser.Reference;
import dev.castwright.geometry.step.EntityParser.Text;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One entity of a STEP file. Whatever is asked of it that it does not hold is a fault that names its line.
 *
 * @param parts the parameters of each of its types: a simple entity has one type, and a complex one several
 * @param depth how many references were followed to reach it, by which a cycle of them is caught
 */
record Entity(StepFile file, long id, Map<String, List<Object>> parts, int depth) {
    private static final int MAX_DEPTH = 100;

    /** Larger numbers than this are damage, and would overflow in the geometry. */
    private static final double MAX_NUMBER = 1e12;

    /** The parameters that are read by place: a simple entity's own, or those that {@link #as} picked. */
    private List<Object> values() {
        return parts.values().iterator().next();
    }

    String type() {
        return parts.size() == 1 ? parts.keySet().iterator().next() : String.join("+", parts.keySet());
    }

    String label() {
        return "#" + id;
    }

    boolean is(String type) {
        return parts.containsKey(type);
    }

    /** Whether the name of any of its types ends like this. */
    boolean isKindOf(String ending) {
        return parts.keySet().stream().anyMatch(type -> type.endsWith(ending));
    }

    /** A complex entity as a simple one, with the parameters of those of these types that it has, in this order. */
    Entity as(String... types) {
        if (parts.size() == 1) {
            return this;
        }
        List<String> present = Arrays.stream(types).filter(this::is).toList();
        if (present.isEmpty()) {
            throw fault("expected " + types[types.length - 1]);
        }
        List<Object> values = present.stream()
                .flatMap(type -> parts.getOrDefault(type, List.of()).stream())
                .toList();
        return new Entity(file, id, Map.of(present.get(present.size() - 1), values), depth);
    }

    /** The entity as the start of a new chain of references. */
    Entity fresh() {
        return new Entity(file, id, parts, 0);
    }

    int size() {
        return values().size();
    }

    boolean has(int place) {
        return place < size() && !values().get(place).equals(Keyword.ABSENT);
    }

    Entity entity(int place) {
        return follow(value(place));
    }

    /** The number of the entity at a place, without parsing it. */
    long idAt(int place) {
        return expect(value(place), Reference.class, "a reference").id();
    }

    List<Entity> entities(int place) {
        return list(value(place)).stream().map(this::follow).toList();
    }

    /** Every entity that it refers to, at any depth of its lists. */
    List<Entity> references() {
        List<Entity> found = new ArrayList<>();
        parts.values().forEach(values -> collect(values, found));
        return found;
    }

    double number(int place) {
        return toNumber(value(place));
    }

    double positive(int place) {
        double number = number(place);
        if (!(number > 0)) {
            throw fault("a size of " + Wording.number(number) + " is not above zero");
        }
        return number;
    }

    double[] numbers(int place) {
        return toNumbers(value(place));
    }

    /** Anything but .F. is true. */
    boolean flag(int place) {
        return !keyword(place).startsWith("F");
    }

    String keyword(int place) {
        return expect(value(place), Keyword.class, "a keyword such as .T.").name();
    }

    /** The string at a place, which is empty if there is none. */
    String text(int place) {
        return place < size() && value(place) instanceof Text text
                ? StepStrings.decode(text.raw(), file::codePage)
                : "";
    }

    Object value(int place) {
        if (place < 0 || place >= size()) {
            throw fault("it has only " + Wording.count(size(), "parameter"));
        }
        return values().get(place);
    }

    List<?> list(Object value) {
        return expect(value, List.class, "a list");
    }

    double[] toNumbers(Object value) {
        List<?> list = list(value);
        double[] numbers = new double[list.size()];
        for (int at = 0; at < numbers.length; at++) {
            numbers[at] = toNumber(list.get(at));
        }
        return numbers;
    }

    Entity follow(Object value) {
        if (depth > MAX_DEPTH) {
            throw fault("its references run in a circle, or more than " + MAX_DEPTH + " deep");
        }
        return file.get(expect(value, Reference.class, "a reference").id(), this);
    }

    InputException fault(String cause) {
        return file.fault(id, type(), cause);
    }

    private double toNumber(Object value) {
        double number = expect(value, Double.class, "a number");
        if (!(Math.abs(number) <= MAX_NUMBER)) {
            throw fault("the number " + number + " is absurdly large");
        }
        return number;
    }

    private void collect(List<?> values, List<Entity> found) {
        for (Object value : values) {
            if (value instanceof Reference) {
                found.add(follow(value));
            } else if (value instanceof List<?> inner) {
                collect(inner, found);
            }
        }
    }

    private <T> T expect(Object value, Class<T> type, String wanted) {
        if (!type.isInstance(value)) {
            throw fault("expected " + wanted + " among its parameters");
        }
        return type.cast(value);
    }
}
