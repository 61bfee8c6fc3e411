package dev.castwright.app.window;

import dev.castwright.app.panel.Controls;
import dev.castwright.app.panel.FileDialogs;
import dev.castwright.app.panel.LessonBar;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.text.Wording;
import dev.castwright.report.grade.Grade;
import dev.castwright.report.grade.Gradebook;
import dev.castwright.scripting.groovy.Check;
import dev.castwright.scripting.lesson.CourseRecord;
import dev.castwright.scripting.lesson.Lesson;
import dev.castwright.study.course.Assignment;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** The lessons that come with the program and those in the user's folder, the ways to start one, and a teacher's grading. */
final class Lessons {
    private static final String FOLDER = "lessons";

    private final Workbench workbench;
    private final CourseRecord record;
    private final LessonBar bar;
    private final StudyActions study;

    Lessons(Workbench workbench, StudyActions study) {
        this.workbench = workbench;
        this.study = study;
        record = new CourseRecord(workbench.folders().own());
        bar = new LessonBar(workbench, record, this::start, () -> HelpMenu.read(workbench, "glossary"));
    }

    LessonBar bar() {
        return bar;
    }

    /** Each file with its title and how far it has been taken. One that cannot be read goes by its name, and says why when it is started. */
    Map<Path, String> all() {
        Map<Path, String> titles = new LinkedHashMap<>();
        Stream.of(workbench.folders().examples(), workbench.folders().own())
                .flatMap(folder -> FileNames.inFolder(folder.resolve(FOLDER), Lesson.ENDING).stream())
                .forEach(file -> titles.put(file, title(file)));
        return titles;
    }

    /** It asks about unsaved work first, unless another lesson is open. */
    void start(Path file) {
        workbench.attempt(() -> {
            Lesson lesson = Lesson.read(file, workbench.folders().parts());
            if (bar.isVisible()) {
                bar.start(lesson);
            } else {
                study.leave(() -> bar.start(lesson));
            }
        });
    }

    Menu menu(Stage stage) {
        MenuItem open = Controls.item(
                "Open a lesson\u2026",
                () -> choose(stage, "Open a lesson", Lesson.ENDING).ifPresent(this::start));
        MenuItem grade = Controls.item("Grade a folder\u2026", () -> grade(stage));
        Menu menu = new Menu("_Lessons", null, open, grade);
        menu.setOnShowing(event -> {
            menu.getItems().clear();
            all().forEach((file, title) -> menu.getItems().add(Controls.item(title, () -> start(file))));
            menu.getItems().addAll(new SeparatorMenuItem(), open, grade);
        });
        return menu;
    }

    /** It asks for the assignment unless the folder holds just one. */
    private void grade(Stage stage) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("The folder of studies that were handed in");
        Optional.ofNullable(chooser.showDialog(stage)).map(File::toPath).ifPresent(folder -> {
            List<Path> there = FileNames.inFolder(folder, Assignment.ENDING);
            (there.size() == 1
                            ? Optional.of(there.get(0))
                            : choose(stage, "The assignment to grade by", Assignment.ENDING))
                    .ifPresent(assignment -> workbench.start(
                            List.of(new Grade(folder, assignment, Check::builtIn, workbench::report)),
                            () -> workbench.attempt(() -> SystemBrowser.show(Gradebook.pageIn(folder)))));
        });
    }

    private Optional<Path> choose(Stage stage, String title, String ending) {
        return Optional.ofNullable(FileDialogs.of(
                                title,
                                workbench.partFile(),
                                new FileChooser.ExtensionFilter(Wording.capitalised(ending) + "s", "*." + ending))
                        .showOpenDialog(stage))
                .map(File::toPath);
    }

    private String title(Path file) {
        try {
            Lesson lesson = Lesson.read(file, workbench.folders().parts());
            CourseRecord.Standing standing = record.in(lesson);
            if (standing.isFinished(lesson)) {
                return lesson.title() + "  \u2713";
            }
            return standing.page() == 0
                    ? lesson.title()
                    : lesson.title() + "  (step " + (standing.page() + 1) + " of "
                            + lesson.pages().size() + ")";
        } catch (InputException faulty) {
            return String.valueOf(file.getFileName());
        }
    }
}
