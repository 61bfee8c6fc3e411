package dev.castwright.app.workbench;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.rendering.exhibit.Exhibit;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.View;
import dev.castwright.scripting.report.Failures;
import dev.castwright.scripting.study.Adjust;
import dev.castwright.scripting.study.Analyse;
import dev.castwright.scripting.study.Command;
import dev.castwright.scripting.study.GateLayout;
import dev.castwright.scripting.study.History;
import dev.castwright.scripting.study.Open;
import dev.castwright.scripting.study.Study;
import dev.castwright.scripting.study.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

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

    private final ObjectProperty<Optional<Consumer<Vector3D>>> clickTool = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Sketch>> draft = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Stroke>> trail = new SimpleObjectProperty<>(List.of());

    private boolean dragging;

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

    /** Moves the camera by hand, which views follow at once instead of flying. */
    public void drag(Camera moved) {
        dragging = true;
        adjust(Adjust.look(moved));
        dragging = false;
    }

    public boolean isDragging() {
        return dragging;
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

    /** Drops whatever is being done, opens a part, and runs the first analysis that suits it. */
    public void open(Open open) {
        jobs.cancel();
        start(open, new Analyse(open.more().isEmpty() ? Analyses.first() : Analyses.forSets(), Options.NONE));
    }

    /** Runs an analysis again as it was last run on this part, after some commands. */
    public void analyse(Analysis analysis, Command... first) {
        start(Stream.concat(Arrays.stream(first), Stream.of(new Analyse(analysis, lastOptions(analysis))))
                .toArray(Command[]::new));
    }

    /** Runs the shown analysis again with another value for one option, or with none for null. */
    public void reanalyse(String option, @Nullable Object value) {
        Analysis analysis = shownAnalysis();
        analysis.options().stream()
                .filter(each -> each.name().equals(option))
                .forEach(each ->
                        start(new Analyse(analysis, lastOptions(analysis).with(each, value))));
    }

    /** The analysis whose result is shown, or else the first. */
    public Analysis shownAnalysis() {
        return subject().flatMap(Subject::analysis).map(Analyse::analysis).orElse(Analyses.first());
    }

    /** The options with which an analysis was last shown for this part. */
    public Options lastOptions(Analysis analysis) {
        return state.get().options().getOrDefault(analysis.name(), Options.NONE);
    }

    /** The earlier result that is shown beside the one in hand. */
    public Optional<Exhibit> kept() {
        return Optional.ofNullable(state.get().kept()).map(subject -> subject.exhibit(Progress.silent()));
    }

    public GateLayout gates() {
        return state.get().gates();
    }

    /** What a click on the part does in place of picking, while something is being placed. */
    public ObjectProperty<Optional<Consumer<Vector3D>>> clickTool() {
        return clickTool;
    }

    /** Points that have been clicked for something that is not yet placed. */
    public ObjectProperty<List<Sketch>> draft() {
        return draft;
    }

    /** Lines that have been picked for a loop that is not yet closed. */
    public ObjectProperty<List<Stroke>> trail() {
        return trail;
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
        Subject before = state.get().subject();
        state.set(study.state());
        if (!Objects.equals(before, state.get().subject())) {
            readout.set("");
        }
    }
}
