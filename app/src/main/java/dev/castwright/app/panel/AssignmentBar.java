package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.text.Wording;
import dev.castwright.report.grade.MarkSheet;
import dev.castwright.scripting.groovy.Check;
import dev.castwright.study.Decisions;
import dev.castwright.study.Study;
import dev.castwright.study.course.Assignment;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The tasks of the assignment that the study answers, over the 3D view. It marks them as the teacher's grading will. */
public final class AssignmentBar extends VBox {
    /** In pixels: longer lists of tasks scroll. */
    private static final double TALLEST = 150;

    private final Workbench workbench;
    private final Label heading = Controls.heading("");
    private final VBox tasks = new VBox(3);
    private Optional<Assignment> assignment = Optional.empty();
    private String source = "";
    private Optional<Decisions> marked = Optional.empty();

    /** Handing in is saving the study under a name of the student's. */
    public AssignmentBar(Workbench workbench, Runnable handIn) {
        this.workbench = workbench;
        setId("assignment");
        getStyleClass().add("lesson");
        setVisible(false);
        ScrollPane scroll = new ScrollPane(tasks);
        scroll.setFitToWidth(true);
        scroll.setMinHeight(USE_PREF_SIZE);
        scroll.prefHeightProperty()
                .bind(Bindings.min(TALLEST, tasks.heightProperty().add(2)));
        Stream.of(this, scroll).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        heading.setId("assignment-heading");
        heading.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(heading, Priority.ALWAYS);
        Button fold = Controls.small("assignment-fold", "", () -> scroll.setVisible(!scroll.isVisible()));
        fold.textProperty().bind(scroll.visibleProperty().map(shown -> shown ? "Hide the tasks" : "Show the tasks"));
        HBox top = new HBox(
                6,
                heading,
                fold,
                Controls.small("assignment-mark", "Check my work", () -> {
                    scroll.setVisible(true);
                    mark();
                }),
                Controls.small("assignment-hand-in", "Save to hand in\u2026", handIn));
        top.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(top, scroll);
        workbench.watch(this::follow);
    }

    /** Marks go as soon as a decision changes. */
    private void follow() {
        Decisions now = workbench.decisions();
        if (!now.assignment().equals(source)) {
            source = now.assignment();
            assignment = Optional.empty();
            if (!source.isEmpty()) {
                workbench.attempt(
                        () -> assignment = Optional.of(Assignment.parse(Path.of("The study's assignment"), source)));
            }
            setVisible(assignment.isPresent());
        } else if (marked.isEmpty() || marked.get().equals(now)) {
            return;
        }
        marked = Optional.empty();
        assignment.ifPresent(this::list);
    }

    private void list(Assignment set) {
        heading.setText(set.title() + ", " + Wording.number(set.points()) + " points");
        String left = set.switchedOff().stream().sorted().map(Choices::name).collect(Collectors.joining(", "));
        tasks.getChildren()
                .setAll(line((set.text() + (left.isEmpty() ? "" : " Not proposed for you: " + left + ".")).strip()));
        set.tasks()
                .forEach(task -> tasks.getChildren()
                        .add(line("\u2022 " + task.title() + " (" + Wording.number(task.points()) + "). "
                                + task.text())));
    }

    private void mark() {
        assignment.ifPresent(set -> workbench
                .jobs()
                .start(
                        "Marking",
                        progress -> {
                            Study.Snapshot state = workbench.study().state();
                            MarkSheet sheet = MarkSheet.of(
                                    set,
                                    Objects.requireNonNull(state.studiedPart()),
                                    state.decisions(),
                                    Check::builtIn,
                                    progress);
                            Platform.runLater(() -> show(set, sheet, state.decisions()));
                        },
                        workbench::fail));
    }

    private void show(Assignment set, MarkSheet sheet, Decisions decisions) {
        marked = Optional.of(decisions);
        heading.setText(set.title() + ": " + Wording.number(sheet.points()) + " of " + Wording.number(set.points())
                + " points");
        tasks.getChildren()
                .setAll(sheet.marks().stream()
                        .map(mark -> {
                            Label line = line((mark.fault().isEmpty() ? "\u2713 " : "\u2717 ")
                                    + mark.task().title() + " ("
                                    + Wording.number(mark.task().points()) + "). "
                                    + mark.fault().orElse(""));
                            line.getStyleClass().add(mark.fault().isEmpty() ? Styles.SUCCESS : Styles.WARNING);
                            return line;
                        })
                        .toList());
    }

    private static Label line(String words) {
        Label line = Controls.paragraph("assignment-task");
        line.setText(words);
        return line;
    }
}
