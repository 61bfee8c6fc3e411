package dev.castwright.scripting.groovy;

import dev.castwright.analysis.option.Option;
import dev.castwright.geometry.text.Wording;
import dev.castwright.scripting.reference.ApiReference;
import dev.castwright.scripting.reference.ExpressionTypes;
import dev.castwright.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words that could finish the one being typed.
 *
 * @param typed the part of the word that is already there
 */
public record Completion(String typed, List<Suggestion> candidates) {
    /** A word, with a line on what it is. */
    public record Suggestion(String word, String help) {}

    private static final int LONGEST_VALUE = 60;
    private static final Pattern WORD = Pattern.compile("\\w*$");
    private static final Pattern MEMBER_OF = Pattern.compile("(?<![\\w.])(\\w+(?:\\.\\w+|\\[\\d+])*)\\.$");
    private static final Pattern OPEN_CALL = Pattern.compile("(\\w+)\\([^()]*$");
    private static final Pattern COMMAND = Pattern.compile("^\\s*(?:(?:def\\s+)?\\w+\\s*=\\s*)?(\\w+)\\s");
    private static final Set<String> VALUES = Set.of("part", "result", "gates");
    private static final List<String> GROOVY = List.of("assert", "def", "println");

    static Completion of(String code, Map<String, Object> variables, Study study) {
        String line = code.substring(code.lastIndexOf('\n') + 1);
        String typed = WORD.matcher(line).results().findFirst().orElseThrow().group();
        String before = line.substring(0, line.length() - typed.length());
        Stream<Suggestion> words = before.endsWith(".")
                ? members(code.substring(0, code.length() - typed.length()), before, variables)
                : wordsAfter(before, variables, study);
        Set<String> seen = new HashSet<>();
        return new Completion(
                typed,
                words.filter(each -> each.word.startsWith(typed) && seen.add(each.word))
                        .toList());
    }

    /** The commands of a script, for highlighting. */
    public static Set<String> commands() {
        return ApiReference.read().of(ApiReference.COMMANDS).stream()
                .map(ApiReference.Member::word)
                .filter(word -> !VALUES.contains(word))
                .collect(Collectors.toSet());
    }

    private static Stream<Suggestion> wordsAfter(String before, Map<String, Object> variables, Study study) {
        List<Option> options = group(OPEN_CALL, before)
                .or(() -> group(COMMAND, before))
                .map(method -> Vocabulary.options(method, study))
                .orElse(List.of());
        if (options.isEmpty() || before.stripTrailing().endsWith(":")) {
            return Stream.of(
                            ApiReference.read().of(ApiReference.COMMANDS).stream()
                                    .map(member ->
                                            new Suggestion(member.word(), member.usage() + ": " + member.meaning())),
                            variables.entrySet().stream()
                                    .map(variable -> valued(variable.getKey(), variable.getValue())),
                            GROOVY.stream().map(word -> new Suggestion(word, "Groovy")))
                    .flatMap(Function.identity())
                    .sorted(Comparator.comparing(Suggestion::word));
        }
        return options.stream().map(option -> new Suggestion(option.name() + ": ", option.help()));
    }

    /** A value that is at hand gives its own members, and the reference gives those of any other. */
    private static Stream<Suggestion> members(String code, String before, Map<String, Object> variables) {
        Object owner =
                group(MEMBER_OF, before).map(path -> follow(path, variables)).orElse(null);
        Map<String, ApiReference.Type> types = new HashMap<>();
        variables.forEach((name, value) -> typeOf(value).ifPresent(type -> types.put(name, type)));
        List<ApiReference.Member> documented = new ExpressionTypes(ApiReference.read(), code, types).membersAfterDot();
        if (owner instanceof Fields fields) {
            return Stream.of(
                            documented.stream()
                                    .filter(ApiReference.Member::isMethod)
                                    .map(Completion::described),
                            fields.names().stream().map(name -> valued(name, fields.getProperty(name))),
                            fields.derivedNames().stream()
                                    .map(name -> new Suggestion(name, "Worked out when it is asked for")))
                    .flatMap(Function.identity());
        }
        if (!documented.isEmpty()) {
            return documented.stream().map(Completion::described);
        }
        return owner == null
                ? Stream.empty()
                : Arrays.stream(owner.getClass().getMethods())
                        .map(method -> new Suggestion(
                                method.getName() + "(", method.getReturnType().getSimpleName()))
                        .sorted(Comparator.comparing(Suggestion::word));
    }

    private static Suggestion described(ApiReference.Member member) {
        return new Suggestion(member.word() + (member.isMethod() ? "(" : ""), member.meaning());
    }

    private static Optional<ApiReference.Type> typeOf(@Nullable Object value) {
        if (value instanceof ArrayList<?> list) {
            return list.isEmpty()
                    ? Optional.empty()
                    : typeOf(list.get(0)).map(type -> new ApiReference.Type(type.name(), true));
        }
        Stream<String> names = Stream.empty();
        if (value instanceof ScriptResult result) {
            names = Stream.concat(
                    result.studiedPart.resultCommand().map(command -> command.name() + " result").stream(),
                    Stream.of("result"));
        } else if (value instanceof Fields thing && thing.has("centreMm")) {
            names = Stream.concat(
                    thing.listed("kind").map(Object::toString),
                    Stream.of(thing.isFace() ? "face" : thing.has("convexity") ? "edge" : "finding"));
        } else if (value instanceof ScriptPart || value instanceof Point || value instanceof Distance) {
            names = Stream.of(typeName(value));
        }
        return names.flatMap(name -> ApiReference.read().type(name).stream()).findFirst();
    }

    private static Suggestion valued(String name, Object value) {
        String text = preview(value);
        return new Suggestion(name, text.substring(0, Math.min(LONGEST_VALUE, text.length())));
    }

    /** Only plain values are printed, since printing anything else could run the user's code. */
    private static String preview(Object value) {
        if (value instanceof Double number) {
            return Wording.number(number);
        }
        if (value instanceof String || value instanceof Integer || value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof Point && Point.isPoint(value)) {
            return Wording.point(Point.vector(value));
        }
        return value instanceof ArrayList<?> list ? "A list of " + list.size() : typeName(value);
    }

    /** As the reference has it: a ScriptPart is a Part. */
    private static String typeName(Object value) {
        return value.getClass().getSimpleName().replace("Script", "");
    }

    private static @Nullable Object follow(String path, Map<String, Object> variables) {
        List<String> steps = Pattern.compile("[.\\[\\]]+").splitAsStream(path).toList();
        Object value = variables.get(steps.get(0));
        for (String step : steps.subList(1, steps.size())) {
            if (value instanceof Fields fields && fields.names().contains(step)) {
                value = fields.getProperty(step);
            } else if (value instanceof List<?> list
                    && step.matches("\\d{1,9}")
                    && Integer.parseInt(step) < list.size()) {
                value = list.get(Integer.parseInt(step));
            } else {
                return null;
            }
        }
        return value;
    }

    private static Optional<String> group(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst().map(match -> match.group(1));
    }
}
