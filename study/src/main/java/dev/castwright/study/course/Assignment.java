package dev.castwright.study.course;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.design.Proposal;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.io.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A part, and tasks that a study of it is marked by. It is data, and docs/teachers.md gives its file's form.
 *
 * @param source the whole text, which a student's study keeps
 * @param partName a file beside it
 * @param alloyName a built-in one, or a file beside it
 * @param takesRevisions whether students may hand in a part that they have changed
 */
public record Assignment(
        Path file,
        String source,
        String title,
        String text,
        String partName,
        String alloyName,
        Set<Proposal> switchedOff,
        boolean takesRevisions,
        List<Task> tasks) {
    public static final String ENDING = "assignment";

    private static final Set<String> TAGS = Set.of("part", "alloy", "off", "revisions");

    private enum Reply {
        YES,
        NO
    }

    /** By its name alone. */
    public static boolean is(Path file) {
        return FileNames.hasEnding(file.toString(), ENDING);
    }

    /** Throws {@link InputException} for a file that is not an assignment. */
    public static Assignment read(Path file) {
        return parse(file, TextFile.read(file));
    }

    /** The same for its text. It opens no file. */
    public static Assignment parse(Path file, String source) {
        List<Section> sections = Section.in(
                file,
                source,
                Stream.concat(TAGS.stream(), Task.TAGS.stream()).collect(Collectors.toSet()),
                "an assignment starts with '# Its title', and has at least one '## Task'");
        Section head = sections.get(0);
        head.requireOnly(TAGS, "under a '## Task'");
        List<Task> tasks = new ArrayList<>();
        sections.stream()
                .skip(1)
                .forEachOrdered(section ->
                        tasks.add(Task.of(section, tasks.isEmpty() ? null : tasks.get(tasks.size() - 1))));
        return new Assignment(
                file,
                source,
                head.title(),
                head.text(),
                head.one("part", Assignment::bareName)
                        .orElseThrow(() -> head.fault("name the part under the title, as in 'part: plate.step'")),
                head.one("alloy", Assignment::bareName).orElse(Alloy.DEFAULT.name()),
                head.all("off", Assignment::proposals).stream()
                        .flatMap(List::stream)
                        .collect(Collectors.toSet()),
                head.one("revisions", reply -> Choices.parse(Reply.class, "it", reply) == Reply.YES)
                        .orElse(false),
                List.copyOf(tasks));
    }

    public double points() {
        return tasks.stream().mapToDouble(Task::points).sum();
    }

    /** Throws {@link InputException} if it is not there. */
    public Path part() {
        Path part = file.resolveSibling(partName);
        if (!Files.isRegularFile(part)) {
            throw InputException.in(file, "its part '" + partName + "' is not beside it");
        }
        return part;
    }

    /** Throws {@link InputException} if there is no such alloy. */
    public Alloy alloy() {
        Path beside = file.resolveSibling(alloyName);
        try {
            return Alloy.of(Files.isRegularFile(beside) ? beside.toString() : alloyName);
        } catch (InputException unknown) {
            throw InputException.in(file, String.valueOf(unknown.getMessage()));
        }
    }

    /** The study that is published for students to start from. */
    public Path starter() {
        return starterOf(file);
    }

    public static Path starterOf(Path assignment) {
        return assignment.resolveSibling(assignment.getFileName() + ".castwright");
    }

    private static List<Proposal> proposals(String names) {
        return Arrays.stream(names.split("[\\s,;]+", -1))
                .filter(name -> !name.isEmpty())
                .map(name -> Choices.parse(Proposal.class, "what is switched off", name))
                .toList();
    }

    private static String bareName(String text) {
        String name = text.replaceAll("^['\"\u2018\u201C]|['\"\u2019\u201D]$", "");
        if (!name.matches("[^/\\\\:<>\"|?*\\p{Cntrl}]+")) {
            throw new InputException("name '" + name + "' without a folder, and put it beside the assignment");
        }
        return name;
    }
}
