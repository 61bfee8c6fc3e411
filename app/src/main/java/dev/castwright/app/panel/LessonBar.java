package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.part.Part;
import dev.castwright.scripting.lesson.CourseRecord;
import dev.castwright.scripting.lesson.Lesson;
import dev.castwright.scripting.lesson.LessonWalk;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.StudiedPart;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The lesson in hand, a page at a time, over the 3D view. It closes when a part that is not its own is opened. */
public final class LessonBar extends VBox {
    private final Workbench workbench;
    private final CourseRecord record;
    private final Consumer<Path> starter;
    private final Label heading = Controls.heading("");
    private final Label text = Controls.paragraph("lesson-text");
    private final AnswerRow answers;
    private final Button back = Controls.small("lesson-back", "Back", () -> turnTo(walk().number() - 1));
    private final Button next = Controls.small("lesson-next", "Next", this::goOn);
    private @Nullable LessonWalk walk;
    private Optional<Part> part = Optional.empty();

    /** The starter starts the lesson that follows this one. */
    public LessonBar(Workbench workbench, CourseRecord record, Consumer<Path> starter, Runnable glossary) {
        this.workbench = workbench;
        this.record = record;
        this.starter = starter;
        answers = new AnswerRow(workbench, this::showProgress);
        getStyleClass().add("lesson");
        setVisible(false);
        Stream.of(this, next).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        heading.setMnemonicParsing(false);
        heading.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(heading, Priority.ALWAYS);
        HBox top = new HBox(
                6,
                heading,
                Controls.small("lesson-glossary", "Glossary", glossary),
                Controls.small("lesson-close", "Close", this::close),
                back,
                next);
        top.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(top, text, answers);
        workbench.watchDisplayModel(this::closeForAnotherPart);
    }

    public void start(Lesson lesson) {
        walk = new LessonWalk(lesson, record.in(lesson));
        setVisible(true);
        turnTo(walk.number());
    }

    private LessonWalk walk() {
        return Objects.requireNonNull(walk);
    }

    private void close() {
        setVisible(false);
        answers.stop();
    }

    private void closeForAnotherPart() {
        Optional<Part> now = workbench.studiedPart().map(StudiedPart::part);
        if (isVisible() && !now.equals(part) && now.isPresent()) {
            // A study is known by its file only once it is open, so the question waits for the job's end.
            workbench.jobs().afterAll(() -> {
                if (!workbench.jobs().busy().get()
                        && workbench.partFile().filter(walk().lesson()::isAbout).isEmpty()) {
                    close();
                }
            });
        }
        part = now;
    }

    /** From the last page it leads back to a question that was skipped, or else on to the next lesson. */
    private void goOn() {
        if (!walk().isAtEnd()) {
            turnTo(walk().number() + 1);
        } else {
            skipped().ifPresentOrElse(this::turnTo, () -> walk().lesson().next().ifPresent(starter));
        }
    }

    private Optional<Integer> skipped() {
        return walk().standing().open(walk().lesson()).stream()
                .filter(page -> page != walk().number())
                .findFirst();
    }

    private void turnTo(int number) {
        List<ScriptLine> commands = walk().turnTo(number);
        Lesson lesson = walk().lesson();
        heading.setText(lesson.title() + ", " + (number + 1) + " of "
                + lesson.pages().size() + ": " + walk().page().title());
        text.setText(walk().page().text());
        back.setDisable(number == 0);
        if (!commands.isEmpty()) {
            workbench.problem().set("");
            workbench.scripts().play(commands);
        }
        showProgress();
        next.requestFocus();
        answers.ask(walk());
    }

    /** Labels the Next button, and records how far the lesson has been taken. */
    private void showProgress() {
        next.setText(
                !walk().isAtEnd()
                        ? walk().isSettled() ? "Next" : "Skip"
                        : skipped().map(page -> "Finish step " + (page + 1)).orElse("Next lesson"));
        next.setVisible(!walk().isAtEnd()
                || skipped().isPresent()
                || walk().lesson().next().isPresent());
        next.getStyleClass().remove(Styles.ACCENT);
        if (walk().isSettled()) {
            next.getStyleClass().add(Styles.ACCENT);
        }
        workbench.attempt(() -> record.note(walk().lesson(), walk().standing()));
    }
}
