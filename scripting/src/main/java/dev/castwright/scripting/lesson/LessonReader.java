package dev.castwright.scripting.lesson;

import dev.castwright.analysis.Analyses;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.course.Criteria;
import dev.castwright.study.course.Goal;
import dev.castwright.study.course.LineParser;
import dev.castwright.study.course.Section;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Reads a lesson's file. */
final class LessonReader {
    /** The commands that a lesson may give. None of them writes a file, or runs code that the lesson names. */
    private static final Set<String> ALLOWED = Set.of(
            "open",
            "pick",
            "show",
            "check",
            "step",
            "alloy",
            "gate",
            "removeGate",
            "protect",
            "machined",
            "adopt",
            "compare",
            "mode",
            "look",
            "fit",
            "peel",
            "slice",
            "section",
            "scene",
            "opening",
            "hide",
            "unhide",
            "isolate",
            "highlight",
            "focus",
            "pin",
            "unpin");

    private static final String NEXT = "next";
    private static final Set<String> CHOICES = Set.of("right", "wrong");
    private static final Set<String> OF_A_STEP =
            Set.of(Section.COMMAND, Criteria.GOAL, Criteria.HINT, "done", "click", "near", "right", "wrong", "reveal");

    private final Path file;
    private final Path parts;

    LessonReader(Path file, Path parts) {
        this.file = file;
        this.parts = parts;
    }

    Lesson lesson() {
        List<Section> sections = Section.in(
                file,
                TextFile.read(file),
                Stream.concat(OF_A_STEP.stream(), Stream.of(NEXT)).collect(Collectors.toSet()),
                "a lesson starts with '# Its title', and has at least one '## Step'");
        Section head = sections.get(0);
        head.requireOnly(Set.of(NEXT), "under a '## Step', and not under the title");
        return new Lesson(
                file,
                head.title(),
                IntStream.range(1, sections.size())
                        .mapToObj(at -> page(sections.get(at), at == 1 ? head.text() : ""))
                        .toList(),
                head.one(NEXT, this::following));
    }

    private Lesson.Page page(Section section, String introduction) {
        section.requireOnly(OF_A_STEP, "under the title");
        Optional<Question> question = question(section);
        if (question.isEmpty() && section.has("reveal")) {
            throw section.fault("this step reveals an answer, and asks nothing");
        }
        return new Lesson.Page(
                section.title(),
                (introduction + "\n" + section.text()).strip(),
                section.all(Section.COMMAND, this::command),
                question,
                section.all("reveal", this::command));
    }

    private static Optional<Question> question(Section section) {
        String praise = section.all("done", words -> words).stream()
                .reduce((first, last) -> last)
                .orElse("Well done.");
        List<Question> asked = new ArrayList<>();
        if (section.has(Criteria.GOAL)) {
            asked.add(new Question.Exercise(Criteria.of(section), praise));
        }
        section.one("click", LessonReader::reach)
                .ifPresent(goal ->
                        asked.add(new Question.Location(goal, section.all("near", LessonReader::trap), praise)));
        if (CHOICES.stream().anyMatch(section::has)) {
            if (!section.has("right")) {
                throw section.fault("none of this step's answers is 'right:'");
            }
            asked.add(new Question.Choice(section.all(CHOICES, LessonReader::choice)));
        }
        if (asked.size() > 1) {
            throw section.fault("a step asks for only one of a click, a choice and some goals");
        }
        return asked.stream().findFirst();
    }

    private static Map.Entry<String, Question.Verdict> choice(String tag, String text) {
        String[] sides = text.split("\\s*\\|\\s*", 2);
        boolean right = tag.equals("right");
        return Map.entry(
                sides[0],
                new Question.Verdict(right, sides.length > 1 ? sides[1] : right ? "Well done." : "Not that one."));
    }

    private static Goal reach(String text) {
        Goal goal = Goal.parse(text);
        if (!goal.asks()) {
            throw new InputException("write a place, then 'within' and a distance in millimetres");
        }
        return goal;
    }

    private static Question.Trap trap(String text) {
        Goal goal = reach(text);
        List<Object> given = LineParser.parse("near " + goal.key()).arguments();
        Vector3D point = Question.Location.point(given.size() == 1 ? given.get(0) : null);
        if (point.isNaN()) {
            throw new InputException("write the place as [x, y, z]");
        }
        return new Question.Trap(point, goal.number(), goal.words());
    }

    private ScriptLine command(String text) {
        ScriptLine line = LineParser.parse(text);
        if (!ALLOWED.contains(line.method())) {
            throw new InputException("a lesson cannot use '" + line.method() + "'. It can use "
                    + String.join(", ", new TreeSet<>(ALLOWED)));
        }
        if (line.method().equals("check")
                && (!line.arguments().isEmpty()
                        || !Set.of("pull", "only").containsAll(line.options().keySet()))) {
            throw new InputException("a lesson's check takes only 'pull' and 'only'");
        }
        line.arguments().stream()
                .filter(ScriptLine.class::isInstance)
                .map(ScriptLine.class::cast)
                .filter(call ->
                        Analyses.named(call.method().replace("part.", "")).isEmpty())
                .findFirst()
                .ifPresent(call -> {
                    throw new InputException("there is no analysis " + call.method() + "()");
                });
        return line.mapLiterals(this::located);
    }

    /** A file is named without a folder, and must be beside the lesson or among the examples. */
    private Object located(Object value) {
        if (value instanceof String name && name.matches(".*[/\\\\:].*")) {
            throw new InputException("name '" + name + "' without a folder, and put it beside the lesson");
        }
        if (value instanceof String name && name.matches("[^<>\"|?*\\p{Cntrl}]*\\.\\p{Alnum}*\\p{Alpha}\\p{Alnum}*")) {
            return Stream.of(file.resolveSibling(name), parts.resolve(name))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException("'" + name + "' is neither beside the lesson nor among the examples"));
        }
        return value;
    }

    private Path following(String name) {
        if (located(name) instanceof Path found) {
            return found;
        }
        throw new InputException("name the next lesson by its file, as in 'next: gates.lesson'");
    }
}
