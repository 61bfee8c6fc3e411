package dev.castwright.scripting.groovy;

import dev.castwright.geometry.InputException;
import dev.castwright.report.Json;
import groovy.lang.GroovyObjectSupport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Named values as read-only properties. Unlike a map's, a misspelt name is an error and not a null. */
public class Fields extends GroovyObjectSupport {
    /** The endings that may be left off a name. */
    private static final List<String> UNITS =
            List.of("", "Mm", "Mm2", "Mm3", "Degrees", "Deg", "S", "Ms", "Mps", "Lps", "Kn", "Bar", "G");

    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, Object> derivedValues = new ConcurrentHashMap<>();
    private final @Nullable DerivedProperties derived;

    /** Values that are of no part. */
    Fields(Map<?, ?> facts) {
        this(facts, null);
    }

    Fields(Map<?, ?> facts, @Nullable DerivedProperties derived) {
        this.derived = derived;
        facts.forEach((name, value) -> values.put(name.toString(), wrap(name.toString(), value, derived)));
    }

    /** The names of the properties that are in its JSON too. */
    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    @Override
    public Object getProperty(String name) {
        return UNITS.stream()
                .flatMap(unit -> Stream.ofNullable(values.get(name + unit)))
                .findFirst()
                .or(() -> derivedNames().stream()
                        .filter(known -> UNITS.stream().anyMatch(unit -> known.equals(name + unit)))
                        .findFirst()
                        .map(this::derive))
                .orElseThrow(() -> new InputException("There is no property '" + name + "'. The properties are "
                        + Stream.concat(names().stream(), derivedNames().stream())
                                .collect(Collectors.joining(", "))));
    }

    /** The same face, edge or feature is equal to itself, however it was come by. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fields fields && values.equals(fields.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(values.get("number"), values.get("centreMm"));
    }

    @Override
    public String toString() {
        return Json.line(unwrap());
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    boolean isFace() {
        return has("neighbours");
    }

    /** The value under a key, or each of them if it is a list; or nothing if there is no such key. */
    Stream<Object> listed(String key) {
        return values.get(key) instanceof List<?> list
                ? list.stream().map(Object.class::cast)
                : Stream.ofNullable(values.get(key));
    }

    /** The names of the properties that are worked out when they are asked for. */
    List<String> derivedNames() {
        return derived == null ? List.of() : derived.names(this);
    }

    Optional<DerivedProperties> derived() {
        return Optional.ofNullable(derived);
    }

    /** Whether it is a face of a part, or names those that it is made of or lies on. */
    boolean liesOnFaces() {
        return derived != null && DerivedProperties.faceKeys(this).findAny().isPresent();
    }

    /** Those of the part that it belongs to, which it must have. */
    PartQueries queries() {
        return derived().orElseThrow().queries;
    }

    private Object derive(String name) {
        Object known = derivedValues.get(name);
        if (known == null) {
            known = derived().orElseThrow().value(name, this);
            derivedValues.put(name, known);
        }
        return known;
    }

    private Map<String, Object> unwrap() {
        Map<String, Object> plain = new LinkedHashMap<>(values);
        plain.values()
                .removeIf(
                        value -> value instanceof List<?> list && list.stream().anyMatch(Fields.class::isInstance));
        plain.replaceAll((name, value) -> value instanceof Fields inner ? inner.unwrap() : value);
        return plain;
    }

    private static Object wrap(String key, Object value, @Nullable DerivedProperties derived) {
        if (value instanceof Vector3D point) {
            return new Point(point);
        }
        if (value instanceof List<?> list) {
            if (list.size() == 3 && list.stream().allMatch(Double.class::isInstance)) {
                return new Point(Point.vector(list));
            }
            return FaceNumbers.areUnder(key, list)
                    ? new FaceNumbers(list)
                    : list.stream()
                            .map(each -> wrap("", each, derived))
                            .collect(Collectors.toCollection(ArrayList::new));
        }
        return value instanceof Map<?, ?> map ? new Fields(map, derived) : value;
    }
}
