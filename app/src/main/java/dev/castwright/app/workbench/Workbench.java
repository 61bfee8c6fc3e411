package dev.castwright.app.workbench;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.rendering.exhibit.Exhibit;
import dev.castwright.rendering.view.View;
import dev.castwright.scripting.report.Failures;
import dev.castwright.scripting.study.Adjust;
import dev.castwright.scripting.study.Analyse;
import dev.castwright.scripting.study.Command;
import dev.castwright.scripting.study.History;
import dev.castwright.scripting.study.Open;
import dev.castwright.scripting.study.Study;
import dev.castwright.scripting.study.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The study as the window sees it: observable on the JavaFX thread, and changed by commands that leave a history. */
public final class Workbench {
    /** Hears of each command that the window has carried out. */
    @FunctionalInterface
    public interface CommandListener {
        void done(Command command, boolean replacesLast);
    }

    private final Study study = Study.watchedBy(this::studyChanged);
    private final History history = new History();
    private final Jobs jobs = new Jobs();
    private final AtomicBoolean refreshQueued = new AtomicBoolean();
    private final List<CommandListener> listeners = new ArrayList<>();
    private final ObjectProperty<Study.State> state = new SimpleObjectProperty<>(study.state());

    private final StringProperty problem = new SimpleStringProperty("");
    private final StringProperty readout = new SimpleStringProperty("");

    public Study study() {
        return study;
    }

    public History history() {
        return history;
    }

    public Jobs jobs() {
        return jobs;
    }

    public View view() {
        return state.get().view();
    }

    public Optional<Subject> subject() {
        return Optional.ofNullable(state.get().subject());
    }

    /** A watched study has prepared this already, so it takes no time. */
    public Optional<Exhibit> exhibit() {
        return subject().map(subject -> subject.exhibit(Progress.silent()));
    }

    /** Why the latest command failed, or empty. */
    public StringProperty problem() {
        return problem;
    }

    /** What is under the pointer. */
    public StringProperty readout() {
        return readout;
    }

    /** Runs now, and whenever the part or the result changes. */
    public void watchExhibit(Runnable watcher) {
        state.addListener((property, old, now) -> {
            if (!Objects.equals(old.subject(), now.subject())) {
                watcher.run();
            }
        });
        watcher.run();
    }

    /** Runs now, and after every change to the study. */
    public void watch(Runnable watcher) {
        state.addListener((property, old, now) -> watcher.run());
        watcher.run();
    }

    public void onCommand(CommandListener listener) {
        listeners.add(listener);
    }

    /** Changes the view at once. */
    public void adjust(Adjust command) {
        try {
            command.run(study, Progress.silent());
            record(command);
        } catch (InputException refused) {
            fail(refused);
        }
    }

    /** Runs commands in the background, each only if the one before succeeded. */
    public void start(Command... commands) {
        problem.set("");
        jobs.start(
                "Starting",
                progress -> {
                    for (Command command : commands) {
                        command.run(study, progress);
                        Platform.runLater(() -> record(command));
                    }
                },
                this::fail);
    }

    /** Drops whatever is being done, opens a part, and runs the first analysis on it. */
    public void open(Open open) {
        jobs.cancel();
        start(open, new Analyse(Analyses.first(), Options.NONE));
    }

    /** Shows a warning or an error from any thread. */
    public void report(String message) {
        Platform.runLater(() -> problem.set(message));
    }

    private void fail(Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            problem.set(Failures.explain(failure));
        }
    }

    private void record(Command command) {
        boolean replaced = history.add(command.line());
        listeners.forEach(listener -> listener.done(command, replaced));
    }

    private void studyChanged() {
        if (Platform.isFxApplicationThread()) {
            refresh();
        } else if (!refreshQueued.getAndSet(true)) {
            Platform.runLater(this::refresh);
        }
    }

    private void refresh() {
        refreshQueued.set(false);
        state.set(study.state());
    }
}
