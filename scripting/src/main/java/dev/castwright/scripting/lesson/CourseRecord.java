package dev.castwright.scripting.lesson;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.io.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far a student has come in each lesson, kept in a small file. It is read anew each time, so that two windows do not undo each other. */
public final class CourseRecord {
    private static final String ENDING = "properties";

    /**
     * How far a student has come in one lesson.
     *
     * @param page the last that was shown, from zero
     * @param settled the titles of the steps whose questions have been answered
     */
    public record Standing(int page, Set<String> settled) {
        public Standing {
            settled = Set.copyOf(settled);
        }

        /** The pages whose questions are still open. */
        public List<Integer> open(Lesson lesson) {
            return IntStream.range(0, lesson.pages().size())
                    .filter(at -> lesson.pages().get(at).question().isPresent()
                            && !settled.contains(lesson.pages().get(at).title()))
                    .boxed()
                    .toList();
        }

        public boolean isFinished(Lesson lesson) {
            return open(lesson).isEmpty()
                    && (!settled.isEmpty() || page == lesson.pages().size() - 1);
        }
    }

    private final Path file;

    /** The folder is made when there is something to keep. */
    public CourseRecord(Path folder) {
        file = folder.resolve("progress." + ENDING);
    }

    /** A record that is missing or damaged is an empty one. */
    public Standing in(Lesson lesson) {
        List<String> fields = List.of(read().getProperty(key(lesson), "").split("\n", -1));
        int page = fields.get(0).matches("\\d{1,6}") ? Integer.parseInt(fields.get(0)) : 0;
        return new Standing(Math.min(page, lesson.pages().size() - 1), Set.copyOf(fields.subList(1, fields.size())));
    }

    /** Throws {@link InputException} if it cannot be written. */
    public void note(Lesson lesson, Standing standing) {
        Properties all = read();
        all.setProperty(
                key(lesson),
                Stream.concat(
                                Stream.of(Integer.toString(standing.page)),
                                standing.settled.stream().sorted())
                        .collect(Collectors.joining("\n")));
        try {
            Files.createDirectories(file.resolveSibling(""));
        } catch (IOException failure) {
            throw InputException.in(file, failure);
        }
        OutputFile.write(
                file,
                ENDING,
                bytes -> all.store(
                        bytes, "Castwright: the step that each lesson has reached, and the steps that are done"));
    }

    private Properties read() {
        Properties all = new Properties();
        try (InputStream bytes = Files.newInputStream(file)) {
            all.load(bytes);
            return all;
        } catch (IOException | IllegalArgumentException unreadable) {
            return new Properties();
        }
    }

    private static String key(Lesson lesson) {
        return String.valueOf(lesson.file().getFileName());
    }
}
