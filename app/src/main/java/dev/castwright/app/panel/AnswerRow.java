package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.scripting.lesson.LessonWalk;
import dev.castwright.scripting.lesson.Question;
import dev.castwright.study.ScriptLine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The controls with which a lesson's question is answered, and what is said of the answer. An exercise is judged whenever its result changes. */
final class AnswerRow extends VBox {
    private final Workbench workbench;
    private final Runnable afterJudging;
    private final FlowPane controls = new FlowPane(6, 4);
    private final Label verdict = Controls.paragraph("lesson-verdict");
    private final ToggleButton point = new ToggleButton("Click the place on the part");
    private final Consumer<Vector3D> clicking = this::click;
    private Optional<LessonWalk> asked = Optional.empty();

    /** What waits for the work in hand to end. */
    private Optional<Runnable> waiting = Optional.empty();

    AnswerRow(Workbench workbench, Runnable afterJudging) {
        super(4);
        this.workbench = workbench;
        this.afterJudging = afterJudging;
        managedProperty().bind(visibleProperty());
        verdict.visibleProperty().bind(verdict.textProperty().isNotEmpty());
        verdict.managedProperty().bind(verdict.visibleProperty());
        controls.managedProperty().bind(controls.visibleProperty());
        point.setId("lesson-point");
        point.getStyleClass().add(Styles.SMALL);
        Controls.arms(point, workbench, clicking);
        getChildren().addAll(controls, verdict);
        workbench.jobs().busy().addListener((property, old, busy) -> {
            controls.setDisable(busy && waiting.isPresent());
            if (!busy) {
                Platform.runLater(this::resumeIfFree);
            }
        });
    }

    /** Asks the question of the page that a walk has reached, once that page is shown. */
    void ask(LessonWalk walk) {
        stop();
        verdict.setText("");
        setVisible(walk.page().question().isPresent());
        walk.page().question().ifPresent(question -> {
            asked = Optional.of(walk);
            controls.getChildren().setAll(controlsFor(question));
            controls.setVisible(true);
            whenFree(() -> {
                if (question instanceof Question.Location) {
                    workbench.placing().clickTool().set(Optional.of(clicking));
                }
                controls.getChildren().get(0).requestFocus();
            });
        });
    }

    void stop() {
        asked = Optional.empty();
        waiting = Optional.empty();
        disarmClickTool();
    }

    private void disarmClickTool() {
        if (workbench.placing().clickTool().get().equals(Optional.of(clicking))) {
            workbench.placing().clickTool().set(Optional.empty());
        }
    }

    private List<? extends Node> controlsFor(Question question) {
        if (question instanceof Question.Choice choice) {
            return choice.answers().stream()
                    .map(Map.Entry::getKey)
                    .map(words -> Controls.small("lesson-choice", words, () -> give(Question.Answer.typed(words))))
                    .toList();
        }
        if (question instanceof Question.Exercise exercise) {
            TextField number = new TextField();
            number.setId("lesson-answer");
            number.setPromptText("Your answer");
            number.setPrefColumnCount(8);
            Button judge = Controls.small(
                    "lesson-judge", "Check my work", () -> give(Question.Answer.typed(number.getText())));
            number.setOnAction(event -> judge.fire());
            judge.disableProperty()
                    .bind(number.textProperty().map(typed -> exercise.criteria().asks() && !typed.matches(".*\\d.*")));
            return exercise.criteria().asks() ? List.of(number, judge) : List.of(judge);
        }
        return List.of(point);
    }

    private void click(Vector3D place) {
        give(Question.Answer.clicked(place));
    }

    private void give(Question.Answer answer) {
        asked.ifPresent(walk -> {
            List<ScriptLine> commands = walk.reveal(answer);
            if (walk.page().isPrediction()) {
                disarmClickTool();
                controls.setVisible(false);
            }
            if (!commands.isEmpty()) {
                workbench.scripts().play(commands);
            }
            whenFree(() -> judge(walk, answer));
        });
    }

    private void whenFree(Runnable action) {
        waiting = Optional.of(action);
        controls.setDisable(workbench.jobs().busy().get());
        resumeIfFree();
    }

    private void resumeIfFree() {
        if (workbench.jobs().busy().get()) {
            return;
        }
        Optional<Runnable> due = waiting;
        waiting = Optional.empty();
        due.ifPresentOrElse(Runnable::run, this::judgeUnasked);
    }

    /** An exercise that needs no typed answer is judged after every job. Only a right answer is remarked on. */
    private void judgeUnasked() {
        asked.filter(walk -> walk.page().question().orElseThrow() instanceof Question.Exercise exercise
                        && !exercise.criteria().asks())
                .ifPresent(walk -> {
                    if (!judge(walk, Question.Answer.NONE)) {
                        verdict.setText("");
                    }
                });
    }

    private boolean judge(LessonWalk walk, Question.Answer answer) {
        Question.Verdict said = workbench
                .studiedPart()
                .map(shown -> walk.judge(shown, answer))
                .orElse(new Question.Verdict(false, "Open the lesson's part."));
        verdict.setText((said.right() ? "\u2713 " : "") + said.words());
        verdict.getStyleClass().setAll("label", said.right() ? Styles.SUCCESS : Styles.WARNING);
        afterJudging.run();
        return said.right();
    }
}
