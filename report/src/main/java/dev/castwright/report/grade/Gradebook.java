package dev.castwright.report.grade;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.report.Csv;
import dev.castwright.report.Failures;
import dev.castwright.study.Open;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.StudyState;
import dev.castwright.study.course.Assignment;
import dev.castwright.study.course.Task;
import dev.castwright.study.file.Openable;
import dev.castwright.study.file.StudyFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The marks of the studies that were handed in for one assignment. Only the teacher's file counts, and not the copy in a study. */
public final class Gradebook {
    /** A part is the assignment's if its volume, its area and its box are within this share. */
    private static final double SAME = 0.005;

    private final Path folder;
    private final Assignment assignment;
    private final Alloy alloy;
    private final StudiedPart part;
    private final Function<Options, ResultCommand> check;
    private final List<HandIn> handIns = new ArrayList<>();

    /**
     * Throws {@link InputException} if the assignment or its part cannot be read.
     *
     * @param assignmentFile or null for the only one in the folder
     * @param check makes a check that runs nobody's code
     */
    public Gradebook(Path folder, @Nullable Path assignmentFile, Function<Options, ResultCommand> check) {
        if (!Files.isDirectory(folder)) {
            throw InputException.in(folder, "there is no such folder");
        }
        this.folder = folder;
        this.check = check;
        assignment = Assignment.read(assignmentFile == null ? onlyAssignment(folder) : assignmentFile);
        alloy = assignment.alloy();
        part = Open.of(assignment.part()).read(Progress.silent());
        OutputFile.check(table(), "csv");
    }

    public Path table() {
        return folder.resolve("grades.csv");
    }

    public static Path pageIn(Path folder) {
        return folder.resolve("grades.html");
    }

    /** The studies in and under the folder, and any bare parts that were handed in by mistake. Throws {@link InputException} if there is none. */
    public List<Path> files() {
        List<Path> own = Stream.of(assignment.part(), assignment.starter())
                .map(file -> file.toAbsolutePath().normalize())
                .toList();
        List<Path> files = Openable.filesIn(folder).stream()
                .filter(file -> !own.contains(file.toAbsolutePath().normalize()))
                .toList();
        if (files.isEmpty()) {
            throw InputException.in(folder, "this folder holds no study to grade");
        }
        return files;
    }

    /** One that cannot be marked is entered with the reason, whatever that is. */
    public HandIn mark(Path file, Progress progress) {
        String name = folder.relativize(file)
                .toString()
                .replace(File.separatorChar, '/')
                .replaceFirst("(?i)\\." + StudyFile.ENDING + "$", "");
        HandIn handIn;
        try {
            handIn = HandIn.marked(name, sheet(file, progress.between(0, 0.9)), progress.between(0.9, 1));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            handIn = HandIn.unmarked(
                    name, Wording.sentence(Failures.explain(failure).replace(file + ": ", "")));
        }
        handIns.add(handIn);
        return handIn;
    }

    /** The most points that can be earned. */
    public double points() {
        return assignment.points();
    }

    public void write() {
        OutputFile.write(table(), "csv", Csv.of(rows(), Locale.getDefault(Locale.Category.FORMAT)));
        OutputFile.write(pageIn(folder), "html", GradePage.of(assignment, handIns));
    }

    private MarkSheet sheet(Path file, Progress progress) {
        if (!StudyFile.is(file)) {
            throw InputException.in(file, "this is a part and not a study, so it holds no decisions");
        }
        StudyState state = StudyFile.state(file, check, progress.muted());
        StudiedPart own = Objects.requireNonNull(state.studiedPart()).source().read(progress.muted());
        if (!assignment.takesRevisions() && !isSame(own.part(), part.part())) {
            throw InputException.in(
                    file, "it is a study of " + own.part().name() + ", which is not the assignment's part");
        }
        return MarkSheet.of(
                assignment,
                assignment.takesRevisions() ? own : part,
                state.decisions().withDesign(state.decisions().design().withAlloy(alloy)),
                check,
                progress);
    }

    private static boolean isSame(Part one, Part other) {
        double reach = SAME * other.mesh().span();
        return Math.abs(one.volume() / other.volume() - 1) < SAME
                && Math.abs(one.area() / other.area() - 1) < SAME
                && one.bounds().getMin().distance(other.bounds().getMin()) < reach
                && one.bounds().getMax().distance(other.bounds().getMax()) < reach;
    }

    /** A study that was not marked has no points, so that it is not taken for one that earned none. */
    private List<List<Object>> rows() {
        Stream<Object> heading = Stream.of(
                        Stream.of("student", "points", "outOf"),
                        assignment.tasks().stream().map(Task::title),
                        Stream.of("remarks"))
                .flatMap(cells -> cells);
        return Stream.concat(Stream.of(heading.toList()), handIns.stream().map(this::row))
                .toList();
    }

    private List<Object> row(HandIn handIn) {
        List<Object> row = new ArrayList<>(List.of(handIn.name(), handIn.points(), assignment.points()));
        row.addAll(
                handIn.isMarked()
                        ? handIn.tasks().stream().map(HandIn.TaskScore::points).toList()
                        : Collections.nCopies(assignment.tasks().size(), Double.NaN));
        row.add(handIn.remarks());
        return row;
    }

    private static Path onlyAssignment(Path folder) {
        List<Path> found = FileNames.inFolder(folder, Assignment.ENDING);
        if (found.size() != 1) {
            throw InputException.in(
                    folder,
                    "it holds " + Wording.count(found.size(), "assignment")
                            + ". Put one there with its part, or name the one to grade by");
        }
        return found.get(0);
    }
}
