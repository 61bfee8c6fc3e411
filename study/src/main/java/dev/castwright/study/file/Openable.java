package dev.castwright.study.file;

import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.study.Command;
import dev.castwright.study.Open;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.course.Assignment;
import dev.castwright.study.course.OpenAssignment;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files that can be opened: parts and studies. */
public final class Openable {
    private Openable() {}

    /** By the ending alone. */
    public static boolean isNamed(String name) {

        return Stream.concat(PartFile.EXTENSIONS.stream(), Stream.of(StudyFile.ENDING))
                .anyMatch(ending -> FileNames.hasEnding(name, ending));
    }

    /** The command that opens a part, a study or an assignment. Throws {@link InputException} if either of the last is given a part's options. */
    public static Command command(Open open, Function<Options, ResultCommand> check, Consumer<String> warnings) {
        boolean isAssignment = Assignment.is(open.file());
        if (!isAssignment && !StudyFile.is(open.file())) {
            return open;
        }
        if (!open.equals(Open.of(open.file()))) {
            throw InputException.in(
                    open.file(),
                    (isAssignment ? "an assignment" : "a study")
                            + " has its own unit, solid and tolerances, and is opened alone");
        }
        return isAssignment ? new OpenAssignment(open.file()) : new OpenStudy(open.file(), check, warnings);
    }

    /** Of a folder, all in it and under it that are not hidden, by their names. Anything else stands for itself. */
    public static List<Path> filesIn(Path input) {
        if (!Files.isDirectory(input)) {
            return List.of(input);
        }
        List<Path> found = under(input).toList();
        if (found.isEmpty()) {
            throw InputException.in(input, "this folder holds no STEP, STL, OBJ or 3MF file, and no study");
        }
        return found;
    }

    /** A folder that cannot be listed is passed on as it is, so that it is reported like any bad file. */
    private static Stream<Path> under(Path folder) {
        String[] names = folder.toFile().list();
        return names == null
                ? Stream.of(folder)
                : Arrays.stream(names)
                        .filter(name -> !name.startsWith("."))
                        .sorted()
                        .map(folder::resolve)
                        .flatMap(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                                ? under(path)
                                : Stream.of(path).filter(file -> isNamed(file.toString())));
    }
}
