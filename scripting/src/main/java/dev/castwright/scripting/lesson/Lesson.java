package dev.castwright.scripting.lesson;

import dev.castwright.study.ScriptLine;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A guided lesson: steps that drive the view, and ask the student to predict, to choose or to decide. docs/teachers.md gives its file's form.
 *
 * @param next the file of the lesson that follows it
 */
public record Lesson(Path file, String title, List<Page> pages, Optional<Path> next) {
    public static final String ENDING = "lesson";

    /**
     * One step.
     *
     * @param reveal the commands that show the answer, once the student has given one
     */
    public record Page(
            String title,
            String text,
            List<ScriptLine> commands,
            Optional<Question> question,
            List<ScriptLine> reveal) {
        /** Whether its answer is shown at the first try, so that there is no second. */
        public boolean isPrediction() {
            return !reveal.isEmpty();
        }
    }

    /**
     * Throws {@link InputException} for a file that is not a lesson.
     *
     * @param parts where to look for a part that is not beside the file
     */
    public static Lesson read(Path file, Path parts) {
        return new LessonReader(file, parts).lesson();
    }

    /** Whether a part or a study is one that it opens. A lesson that opens none goes with any. */
    public boolean isAbout(Path part) {
        List<Path> opened = pages.stream()
                .flatMap(Lesson::allCommands)
                .filter(command -> command.method().equals("open"))
                .flatMap(command -> command.arguments().stream())
                .map(name -> Path.of(name.toString()).toAbsolutePath().normalize())
                .toList();
        return opened.isEmpty() || opened.contains(part.toAbsolutePath().normalize());
    }

    /** The commands that show a page, whatever was shown before: all from the last that opens a part. */
    public List<ScriptLine> commandsTo(int page) {
        List<ScriptLine> all = Stream.concat(
                        pages.stream().limit(page).flatMap(Lesson::allCommands), pages.get(page).commands.stream())
                .toList();
        return all.subList(
                IntStream.range(0, all.size())
                        .filter(at -> all.get(at).method().equals("open"))
                        .max()
                        .orElse(0),
                all.size());
    }

    private static Stream<ScriptLine> allCommands(Page page) {
        return Stream.concat(page.commands.stream(), page.reveal.stream());
    }
}
