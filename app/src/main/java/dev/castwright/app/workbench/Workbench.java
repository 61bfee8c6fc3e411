package dev.castwright.app.workbench;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.ResultSoFar;
import dev.castwright.geometry.Glimpse;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.View;
import dev.castwright.report.Failures;
import dev.castwright.scripting.groovy.Check;
import dev.castwright.study.Analyse;
import dev.castwright.study.Command;
import dev.castwright.study.Decisions;
import dev.castwright.study.History;
import dev.castwright.study.Open;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.ViewCommand;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.file.Openable;
import dev.castwright.study.file.StudyFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The study as the window sees it: observable on the JavaFX thread, and changed by commands that leave a history. */
public final class Workbench {
    /** Hears of each command that the window has carried out. */
    @FunctionalInterface
    public interface CommandListener {
        void done(Command command, boolean replacesLast);
    }

    private final Study study;
    private final Folders folders;
    private final Scripts scripts = new Scripts(this);
    private final History history = new History();
    private final Steps steps = new Steps(this);
    private final Previews previews = new Previews(this);
    private final PlaceNames places = new PlaceNames(this);
    private final Executor pickingWorker = Jobs.worker("pointing");
    private final FirstPicture firstPicture = new FirstPicture();
    private final Jobs jobs = new Jobs(this::showGlimpse);
    private final ObjectProperty<Optional<DisplayModel>> glimpse = new SimpleObjectProperty<>(Optional.empty());
    private final AtomicBoolean refreshQueued = new AtomicBoolean();
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private final List<CommandListener> listeners = new ArrayList<>();
    private final ObjectProperty<Study.Snapshot> state;

    private final StringProperty problem = new SimpleStringProperty("");
    private final StringProperty readout = new SimpleStringProperty("");

    private final Placing placing = new Placing(readout);
    private boolean dragging;

    /** The view is the one to start in. */
    public Workbench(Folders folders, View view) {
        this.folders = folders;
        study = Study.watchedBy(this::studyChanged, view);
        state = new SimpleObjectProperty<>(study.state());
        jobs.busy().addListener((property, old, busy) -> {
            if (!busy) {
                glimpse.set(Optional.empty());
            }
        });
    }

    public Folders folders() {
        return folders;
    }

    public Scripts scripts() {
        return scripts;
    }

    /** The file of the study, or else of the open part. */
    public Optional<Path> partFile() {
        return study.file()
                .or(() -> studiedPart().map(studiedPart -> studiedPart.source().file()));
    }

    public Study study() {
        return study;
    }

    public History history() {
        return history;
    }

    public Jobs jobs() {
        return jobs;
    }

    public Steps steps() {
        return steps;
    }

    public Previews previews() {
        return previews;
    }

    public Placing placing() {
        return placing;
    }

    public PlaceNames places() {
        return places;
    }

    /** What a running job or a drag has to show so far, which is drawn in place of the result. */
    public ObjectProperty<Optional<DisplayModel>> glimpse() {
        return glimpse;
    }

    private void showGlimpse(Glimpse seen) {
        StudiedPart open = study.state().studiedPart();
        if (open != null && seen instanceof ResultSoFar result) {
            DisplayModel model = open.displayModel(Progress.silent()).with(result.casting(), result, Progress.silent());
            Platform.runLater(() ->
                    glimpse.set(Optional.of(model).filter(any -> jobs.busy().get())));
        }
    }

    public FirstPicture firstPicture() {
        return firstPicture;
    }

    public View view() {
        return state.get().view();
    }

    public Optional<StudiedPart> studiedPart() {
        return Optional.ofNullable(state.get().studiedPart());
    }

    /** A watched study has prepared this already, so it takes no time. */
    public Optional<DisplayModel> displayModel() {
        return studiedPart().map(studiedPart -> studiedPart.displayModel(Progress.silent()));
    }

    /** The result in hand, even if it is left over from another step. {@link Steps#result} leaves such a one out. */
    public Optional<Result> result() {
        return studiedPart().flatMap(StudiedPart::result);
    }

    /** The result in hand, if it is that of a check. */
    public Optional<CheckResult> checkResult() {
        return studiedPart().flatMap(CheckResult::of);
    }

    /** The layers of one type that the result in hand has. */
    public <L extends Layer> List<L> layers(Class<L> type) {
        return displayModel().map(model -> model.layers(type)).orElse(List.of());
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
    public void watchDisplayModel(Runnable watcher) {
        state.addListener((property, old, now) -> {
            if (!Objects.equals(old.studiedPart(), now.studiedPart())) {
                watcher.run();
            }
        });
        watcher.run();
    }

    /** Runs now, and whenever the part, the result, the step or the unit of lengths changes. */
    public void watchFigures(Runnable watcher) {
        state.addListener((property, old, now) -> {
            if (!Objects.equals(old.studiedPart(), now.studiedPart())
                    || old.view().lengths() != now.view().lengths()
                    || !old.view().step().equals(now.view().step())) {
                watcher.run();
            }
        });
        watcher.run();
    }

    /** Runs now, and after every change to the study. */
    public void watch(Runnable watcher) {
        watchers.add(watcher);
        watcher.run();
    }

    public void onCommand(CommandListener listener) {
        listeners.add(listener);
    }

    /** Changes the view at once. */
    public void adjust(ViewCommand command) {
        attempt(() -> {
            command.run(study, Progress.silent());
            record(command);
        });
    }

    /** Does something now, and shows why if it is refused. */
    public void attempt(Runnable action) {
        try {
            action.run();
        } catch (InputException refused) {
            fail(refused);
        }
    }

    /** Moves the camera for the mouse or the keys, which views follow at once instead of flying. */
    public void drag(Camera moved) {
        dragging = true;
        adjust(ViewCommand.look(moved));
        dragging = false;
    }

    public boolean isDragging() {
        return dragging;
    }

    /** Runs commands in the background, each only if the one before succeeded. */
    public void start(Command... commands) {
        start(List.of(commands));
    }

    public void start(List<Command> commands) {
        start(commands, () -> {});
    }

    /** The same, and then something on the window's thread if all succeeded. */
    public void start(List<Command> commands, Runnable then) {
        problem.set("");
        jobs.start(
                "Starting",
                progress -> {
                    for (Command command : commands) {
                        command.run(study, progress);
                        Platform.runLater(() -> record(command));
                    }
                    Platform.runLater(then);
                },
                this::fail);
    }

    /** Drops whatever is being done, and opens a study; or a part, with the first analysis that suits it. */
    public void open(Open open) {
        jobs.cancel();
        if (StudyFile.is(open.file())) {
            attempt(() -> start(Openable.command(open, Check::builtIn, this::report)));
        } else {
            start(Openable.command(open, Check::builtIn, this::report), firstAnalysis(open));
        }
    }

    /** As {@link #open}, while the window is being built. The analysis waits for the {@link FirstPicture}. */
    public void openAtStart(Open open) {
        if (StudyFile.is(open.file())) {
            open(open);
        } else {
            firstPicture.await();
            jobs.busy().addListener((property, old, busy) -> {
                if (!busy && study.state().studiedPart() == null) {
                    firstPicture.arrive();
                }
            });
            start(
                    List.of(Openable.command(open, Check::builtIn, this::report)),
                    () -> firstPicture.after(() -> start(firstAnalysis(open))));
        }
    }

    private static Analyse firstAnalysis(Open open) {
        return new Analyse(open.more().isEmpty() ? Analyses.first() : Analyses.forSets(), Options.NONE);
    }

    /** Runs an analysis again as it was last run on this part, after some commands. */
    public void analyse(Analysis analysis, Command... first) {
        start(Stream.concat(Arrays.stream(first), Stream.of(new Analyse(analysis, lastOptions(analysis))))
                .toArray(Command[]::new));
    }

    /** Runs the shown analysis again with another value for one option, or with none for null. */
    public void reanalyse(String option, @Nullable Object value) {
        Analysis analysis = shownAnalysis().orElseThrow();
        analysis.options().stream()
                .filter(each -> each.name().equals(option))
                .forEach(each ->
                        start(new Analyse(analysis, lastOptions(analysis).with(each, value))));
    }

    /** The analysis whose result is shown, or the first if none is; but nothing if a check is shown. */
    public Optional<Analysis> shownAnalysis() {
        return Analyses.named(studiedPart()
                .flatMap(StudiedPart::resultCommand)
                .map(ResultCommand::name)
                .orElse(Analyses.first().name()));
    }

    /** The options with which an analysis was last shown for this part. */
    public Options lastOptions(Analysis analysis) {
        return decisions().restating(analysis);
    }

    /** The earlier result that is shown beside the one in hand. */
    public Optional<DisplayModel> kept() {
        return Optional.ofNullable(state.get().kept()).map(studiedPart -> studiedPart.displayModel(Progress.silent()));
    }

    public Decisions decisions() {
        return state.get().decisions();
    }

    /** The other revision that is shown beside the part. */
    public Optional<StudiedPart> revision() {
        return state.get().revision();
    }

    /** Shows a warning or an error from any thread, below those that are shown already. */
    public void report(String message) {
        Platform.runLater(() -> {
            if (!problem.get().contains(message)) {
                problem.set((problem.get() + "\n" + message).strip());
            }
        });
    }

    /** Shows why something failed, unless it was cancelled. */
    public void fail(Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            problem.set(Failures.explain(failure));
        }
    }

    private void record(Command command) {
        if (!(command instanceof ViewCommand)) {
            scripts.followStudy();
        }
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

    /** Takes up the study as it is now, without waiting for the window's turn. */
    public void refresh() {
        refreshQueued.set(false);
        StudiedPart before = state.get().studiedPart();
        state.set(study.state());
        places.follow(studiedPart());
        displayModel()
                .flatMap(model -> model.sceneModel(view()))
                .ifPresent(scene -> pickingWorker.execute(scene::prepareForPointing));
        watchers.forEach(Runnable::run);
        if (!Objects.equals(before, state.get().studiedPart())) {
            readout.set("");
        }
    }
}
