package dev.castwright.app.window;

import dev.castwright.app.panel.Controls;
import dev.castwright.app.panel.FileDialogs;
import dev.castwright.app.panel.SaveQuestion;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.text.Wording;
import dev.castwright.report.html.WriteReport;
import dev.castwright.study.Command;
import dev.castwright.study.Compare;
import dev.castwright.study.CompareRevision;
import dev.castwright.study.Reload;
import dev.castwright.study.UndoRedo;
import dev.castwright.study.file.SaveStudy;
import dev.castwright.study.file.StudyFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.stage.Stage;

/** Saves the study, asks about unsaved work before it is left, and writes the report. */
final class StudyActions {
    private final Stage stage;
    private final Workbench workbench;

    StudyActions(Stage stage, Workbench workbench) {
        this.stage = stage;
        this.workbench = workbench;
    }

    List<MenuItem> items() {
        List<MenuItem> items = List.of(
                Controls.item(
                        "Save study", "Shortcut+S", () -> save(workbench.study().file(), () -> {})),
                Controls.item("Save study as\u2026", "Shortcut+Shift+S", this::saveAs),
                Controls.item("Write report\u2026", "Shortcut+R", this::report),
                Controls.item(
                        "Reload the part",
                        "Shortcut+L",
                        () -> workbench.start(new Reload(List.of(), workbench::report))),
                Controls.item(
                        "Replace it with a revision\u2026",
                        () -> withRevision(file -> new Reload(List.of(file), workbench::report))),
                Controls.item("Compare with a revision\u2026", () -> withRevision(CompareRevision::new)),
                Controls.item("Stop comparing", () -> workbench.start(new Compare(false))));
        workbench.watch(() -> {
            items.forEach(item -> item.setDisable(workbench.studiedPart().isEmpty()));
            items.get(items.size() - 1).setDisable(workbench.kept().isEmpty());
        });
        return items;
    }

    Menu editMenu() {
        Menu menu = new Menu("_Edit");
        for (UndoRedo step : UndoRedo.values()) {
            MenuItem item = Controls.item(
                    Wording.capitalised(step.name()),
                    step == UndoRedo.UNDO ? "Shortcut+Z" : "Shortcut+Y",
                    () -> workbench.start(step));
            workbench.watch(() -> item.setDisable(!workbench.study().can(step)));
            menu.getItems().add(item);
        }

        return menu;
    }

    /** Does something that leaves the study, unless the user would rather not. */
    void leave(Runnable action) {
        SaveQuestion.Answer answer = workbench.study().hasUnsavedWork()
                ? SaveQuestion.ask(
                        stage,
                        "the study of " + workbench.study().studiedPart().part().name())
                : SaveQuestion.Answer.DISCARD;
        if (answer == SaveQuestion.Answer.SAVE) {
            save(workbench.study().file(), action);
        } else if (answer == SaveQuestion.Answer.DISCARD) {
            action.run();
        }
    }

    void saveAs() {
        save(Optional.empty(), () -> {});
    }

    void report() {
        choose("html", "HTML report").ifPresent(this::report);
    }

    /** Checks the part first, unless a check is shown. */
    void report(Path file) {
        WriteReport write = new WriteReport(file, workbench::report);
        if (workbench.checkResult().isPresent()) {
            workbench.start(write);
        } else {
            workbench.start(workbench.scripts().checking(), write);
        }
    }

    private void save(Optional<Path> known, Runnable then) {
        known.or(() -> choose(StudyFile.ENDING, "Castwright study"))
                .ifPresent(file -> workbench.start(List.of(new SaveStudy(file)), then));
    }

    private void withRevision(Function<Path, Command> command) {
        Optional.ofNullable(FileDialogs.forParts("Another revision", workbench.partFile())
                        .showOpenDialog(stage))
                .ifPresent(file -> workbench.start(command.apply(file.toPath())));
    }

    private Optional<Path> choose(String ending, String kind) {
        return FileDialogs.save(
                stage, workbench.study().studiedPart().part().name(), ending, kind, workbench.partFile());
    }
}
