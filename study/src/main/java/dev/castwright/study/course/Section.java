package dev.castwright.study.course;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.text.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A heading of a lesson or an assignment, with what stands under it: text, indented commands, and lines that start with a tag. */
public final class Section {
    /** The tag of an indented line. */
    public static final String COMMAND = "";

    private static final Pattern TAGGED = Pattern.compile("(\\p{Alpha}+)\\s*:\\s*(.*)");
    private static final int MOST_LINES = 2000;
    private static final int LONGEST_LINE = 4000;

    private record Line(int number, String tag, String rest) {}

    private final Path file;
    private final int start;
    private final String title;
    private final String text;
    private final List<Line> tagged = new ArrayList<>();

    private Section(Path file, List<String> lines, int from, int to, Set<String> tags) {
        this.file = file;
        start = from + 1;
        title = lines.get(from).replaceFirst("#+\\s*", "");
        StringBuilder words = new StringBuilder();
        for (int at = from + 1; at < to; at++) {
            String line = lines.get(at);
            Matcher form = TAGGED.matcher(line.strip());
            if (form.matches() && tags.contains(form.group(1).toLowerCase(Locale.ROOT))) {
                tagged.add(new Line(at + 1, form.group(1).toLowerCase(Locale.ROOT), form.group(2)));
            } else if (line.startsWith("  ") || line.startsWith("\t")) {
                tagged.add(new Line(at + 1, COMMAND, line.strip()));
            } else if (line.startsWith(">")) {
                words.append('\n').append(line.replaceFirst("> ?", "")).append('\n');
            } else {
                words.append(line.isEmpty() ? "\n" : line + " ");
            }
        }
        text = words.toString().replaceAll(" *\n+", "\n").strip();
    }

    /**
     * The title's section, and then at least one more. Throws {@link InputException} with the words given if the text has no such form.
     *
     * @param file is only named in faults
     * @param tags in lower case. A line that starts with any other word is text
     */
    public static List<Section> in(Path file, String content, Set<String> tags, String form) {
        List<String> lines = content.replace('\u00A0', ' ')
                .lines()
                .map(String::stripTrailing)
                .toList();
        if (lines.size() > MOST_LINES || lines.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw InputException.in(
                    file,
                    "it is past the limit of " + Wording.count(MOST_LINES, "line") + " of "
                            + Wording.count(LONGEST_LINE, "character"));
        }
        int[] starts = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).startsWith("#"))
                .toArray();
        if (starts.length < 2 || lines.get(starts[0]).startsWith("##")) {
            throw InputException.in(file, form);
        }
        for (int at = 0; at < starts[0]; at++) {
            Matcher above = TAGGED.matcher(lines.get(at).strip());
            if (above.matches() && tags.contains(above.group(1).toLowerCase(Locale.ROOT))) {
                throw InputException.in(
                        file, "line " + (at + 1) + ": " + named(above.group(1)) + " belongs under the title");
            }
        }
        return IntStream.range(0, starts.length)
                .mapToObj(at -> new Section(
                        file, lines, starts[at], at + 1 < starts.length ? starts[at + 1] : lines.size(), tags))
                .toList();
    }

    public String title() {
        return title;
    }

    public String text() {
        return text;
    }

    public boolean has(String tag) {
        return tagged.stream().anyMatch(line -> line.tag.equals(tag));
    }

    /** What is made of each line with a tag. If that is refused, the refusal names the line. */
    public <T> List<T> all(String tag, Function<String, T> reader) {
        return all(Set.of(tag), (any, rest) -> reader.apply(rest));
    }

    /** The same for the lines with any of some tags, in their order. The reader takes the tag and the rest. */
    public <T> List<T> all(Set<String> tags, BiFunction<String, String, T> reader) {
        return tagged.stream()
                .filter(line -> tags.contains(line.tag))
                .map(line -> {
                    try {
                        return reader.apply(line.tag, line.rest);
                    } catch (InputException mistake) {
                        throw fault(line.number, String.valueOf(mistake.getMessage()));
                    }
                })
                .toList();
    }

    /** The same for a tag that may stand only once. */
    public <T> Optional<T> one(String tag, Function<String, T> reader) {
        tagged.stream().filter(line -> line.tag.equals(tag)).skip(1).findFirst().ifPresent(second -> {
            throw fault(second.number, "this section has " + named(tag) + " already");
        });
        return all(tag, reader).stream().findFirst();
    }

    /** Throws {@link InputException} if it has a line with any other tag, which belongs in the place that is named. */
    public void requireOnly(Set<String> tags, String elsewhere) {
        tagged.stream().filter(line -> !tags.contains(line.tag)).findFirst().ifPresent(line -> {
            throw fault(line.number, named(line.tag) + " belongs " + elsewhere);
        });
    }

    /** One that names its heading's line. */
    public InputException fault(String cause) {
        return fault(start, cause);
    }

    private InputException fault(int line, String cause) {
        return InputException.in(file, "line " + line + ": " + cause);
    }

    private static String named(String tag) {
        return tag.equals(COMMAND) ? "a command" : "a line '" + tag + ":'";
    }
}
