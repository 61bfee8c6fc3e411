package dev.castwright.scripting.groovy;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Option;
import dev.castwright.scripting.study.Study;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words that could finish the one being typed.
 *
 * @param typed the part of the word that is already there
 */
public record Completion(String typed, List<String> candidates) {
    private static final Pattern WORD = Pattern.compile("\\w*$");
    private static final Pattern MEMBER_OF = Pattern.compile("(\\w+(?:\\.\\w+|\\[\\d+])*)\\.$");
    private static final Pattern OPEN_CALL = Pattern.compile("(\\w+)\\([^()]*$");
    private static final Pattern COMMAND = Pattern.compile("^\\s*(?:(?:def\\s+)?\\w+\\s*=\\s*)?(\\w+)\\s");
    private static final List<String> GROOVY = List.of("assert", "def", "println");

    static Completion of(String code, Map<String, Object> variables, Study study) {
        String line = code.substring(code.lastIndexOf('\n') + 1);
        String typed = WORD.matcher(line).results().findFirst().orElseThrow().group();
        String before = line.substring(0, line.length() - typed.length());
        Stream<String> words = before.endsWith(".") ? members(before, variables) : wordsAfter(before, variables, study);
        return new Completion(
                typed, words.filter(word -> word.startsWith(typed)).distinct().toList());
    }

    /** The commands of a script, for highlighting. */
    public static List<String> commands() {
        return Vocabulary.COMMANDS;
    }

    private static Stream<String> wordsAfter(String before, Map<String, Object> variables, Study study) {
        List<Option> options = group(OPEN_CALL, before)
                .or(() -> group(COMMAND, before))
                .map(method -> Vocabulary.options(method, study))
                .orElse(List.of());
        if (options.isEmpty() || before.stripTrailing().endsWith(":")) {
            return Stream.of(Vocabulary.COMMANDS, variables.keySet(), GROOVY)
                    .flatMap(Collection::stream)
                    .sorted();
        }
        return options.stream().map(option -> option.name() + ": ");
    }

    private static Stream<String> members(String before, Map<String, Object> variables) {
        Object owner =
                group(MEMBER_OF, before).map(path -> follow(path, variables)).orElse(null);
        if (owner instanceof Fields fields) {
            Stream<String> methods = owner instanceof ScriptPart
                    ? Stream.concat(Analyses.ALL.stream().map(Analysis::name), Stream.of("solid", "faces", "face"))
                    : Stream.empty();
            return Stream.concat(methods.map(name -> name + "("), fields.names().stream());
        }
        return owner == null
                ? Stream.empty()
                : Arrays.stream(owner.getClass().getMethods())
                        .map(Method::getName)
                        .map(name -> name + "(")
                        .sorted();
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
