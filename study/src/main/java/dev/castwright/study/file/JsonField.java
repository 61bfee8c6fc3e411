package dev.castwright.study.file;

import com.fasterxml.jackson.databind.JsonNode;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.io.Choices;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A value in a JSON file, which knows its place, so that a fault in it can be named. */
record JsonField(Path file, String place, JsonNode json) {
    JsonField get(String name) {
        return optional(name).orElseThrow(() -> fault("it has no '" + name + "'"));
    }

    Optional<JsonField> optional(String name) {
        require(json.isObject(), "an object");
        return Optional.ofNullable(json.get(name))
                .map(value -> new JsonField(file, place.isEmpty() ? name : place + "." + name, value));
    }

    String text() {
        require(json.isTextual(), "text");
        return json.textValue();
    }

    double number() {
        require(json.isNumber() && Double.isFinite(json.doubleValue()), "a number");
        return json.doubleValue();
    }

    boolean flag() {
        require(json.isBoolean(), "true or false");
        return json.booleanValue();
    }

    int whole() {
        require(json.isInt(), "a whole number");
        return json.intValue();
    }

    Vector3D point() {
        require(json.isArray() && json.size() == 3, "three numbers");
        return Vector3D.of(list().stream().mapToDouble(JsonField::number).toArray());
    }

    <E extends Enum<E>> E choice(Class<E> type) {
        String name = text();
        return within(() -> Choices.parse(type, "it", name));
    }

    List<JsonField> list() {
        require(json.isArray(), "a list");
        return IntStream.range(0, json.size())
                .mapToObj(at -> new JsonField(file, place + "[" + (at + 1) + "]", json.get(at)))
                .toList();
    }

    Map<String, JsonField> members() {
        require(json.isObject(), "an object");
        Map<String, JsonField> members = new LinkedHashMap<>();
        json.fieldNames().forEachRemaining(name -> members.put(name, get(name)));
        return members;
    }

    /** As maps, lists, text and numbers. */
    Object plain() {
        require(!json.isNull(), "given");
        if (json.isObject()) {
            return plainMembers();
        }
        if (json.isArray()) {
            return list().stream().map(JsonField::plain).toList();
        }
        return json.isNumber() ? (Object) number() : json.asText();
    }

    Map<String, Object> plainMembers() {
        Map<String, Object> plain = new LinkedHashMap<>();
        members().forEach((name, value) -> plain.put(name, value.plain()));
        return plain;
    }

    /** What is made of this value. If that is refused, the refusal names this place. */
    <T> T within(Supplier<T> making) {
        try {
            return making.get();
        } catch (InputException refused) {
            throw fault(String.valueOf(refused.getMessage()));
        }
    }

    InputException fault(String cause) {
        return InputException.in(file, (place.isEmpty() ? "" : "at " + place + ": ") + cause);
    }

    private void require(boolean holds, String what) {
        if (!holds) {
            throw fault("it must be " + what);
        }
    }
}
