package dev.castwright.study;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.Choices;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part in hand, what has been decided about it, its result and the view. Any thread may read it and run commands on it. */
public final class Study {
    /**
     * All that the study holds at one time.
     *
     * @param kept an earlier result, or another revision of the part, that is shown beside the one in hand
     */
    public record Snapshot(
            @Nullable StudiedPart studiedPart,
            View view,
            Decisions decisions,
            @Nullable StudiedPart kept) {
        public StudyState studyState() {
            return new StudyState(
                    studiedPart == null ? null : studiedPart.request(),
                    view,
                    decisions,
                    kept == null ? null : kept.request());
        }

        /** What is kept, if it is another revision. */
        public Optional<StudiedPart> revision() {
            return Optional.ofNullable(kept)
                    .filter(other -> studiedPart != null && !other.part().equals(studiedPart.part()));
        }

        Snapshot with(View newView) {
            return new Snapshot(studiedPart, newView, decisions, kept);
        }

        /** Looking is no edit, so undoing leaves the theme and the unit, and the camera and the section of the same part. */
        private Snapshot seenAsIn(Snapshot now) {
            View styled = view.withTheme(now.view.theme()).withLengths(now.view.lengths());
            boolean samePart = studiedPart != null
                    && now.studiedPart != null
                    && studiedPart
                            .source()
                            .files()
                            .equals(now.studiedPart.source().files())
                    && studiedPart.source().unit() == now.studiedPart.source().unit();
            return with(
                    samePart
                            ? styled.withCamera(now.view.camera())
                                    .withCursor(now.view.cursor())
                                    .withSection(now.view.section().orElse(null), now.view.removedSide())
                            : styled);
        }

        Snapshot with(Decisions newDecisions) {
            return new Snapshot(studiedPart, view, newDecisions, kept);
        }
    }

    private final @Nullable Runnable watcher;
    private final UndoHistory undoHistory = new UndoHistory();
    private final StepLedger steps = new StepLedger();
    private volatile Snapshot state;
    private volatile @Nullable SavedAs savedAs;

    private Study(@Nullable Runnable watcher, Snapshot state) {
        this.watcher = watcher;
        this.state = state;
    }

    /** A study that nobody is looking at. */
    public static Study unwatched() {
        return new Study(null, new Snapshot(null, new View(), Decisions.NONE, null));
    }

    /** A study of a studied part on the side, which nobody is looking at. */
    public static Study of(StudiedPart studiedPart, Decisions decisions, Lengths lengths) {
        View view = new View().withLengths(lengths).afresh(studiedPart.part());
        return new Study(
                null,
                new Snapshot(
                        studiedPart,
                        studiedPart.result().isPresent() ? studiedPart.firstView(view) : view,
                        decisions,
                        null));
    }

    /** A study whose studied part is always ready to draw. The watcher hears of each change on the thread that made it. */
    public static Study watchedBy(Runnable watcher, View view) {
        return new Study(watcher, new Snapshot(null, view, Decisions.NONE, null));
    }

    public Snapshot state() {
        return state;
    }

    public StepLedger steps() {
        return steps;
    }

    public View view() {
        return state.view;
    }

    public Decisions decisions() {
        return state.decisions;
    }

    /** Throws {@link InputException} if no part is open. */
    public StudiedPart studiedPart() {
        StudiedPart studiedPart = state.studiedPart;
        if (studiedPart == null) {
            throw new InputException("No part is open. Start with: open 'part.stl'");
        }
        return studiedPart;
    }

    /** Throws {@link InputException} if no result is shown. */
    public Result shownResult() {
        return studiedPart()
                .result()
                .orElseThrow(() -> new InputException("No result is shown. Start with: show part.thickness()"));
    }

    public synchronized boolean can(UndoRedo step) {
        return undoHistory.peek(step == UndoRedo.UNDO).isPresent();
    }

    /** Makes this the studied part. The camera and the decisions stay if it is of the part that was there before. */
    public void show(StudiedPart studiedPart, Progress progress) {
        StudiedPart revision = state.revision()
                .filter(any -> studiedPart().part().equals(studiedPart.part()))
                .map(other -> other.following(studiedPart, progress.between(0, 0.4)))
                .orElse(null);
        prepare(progress.between(revision == null ? 0 : 0.4, 1), studiedPart, revision);
        change(ScriptLine.of(studiedPart.result().isPresent() ? "show" : "open"), old -> {
            StudiedPart was = old.studiedPart != null && old.studiedPart.part().equals(studiedPart.part())
                    ? old.studiedPart
                    : null;
            boolean samePick = was != null && was.source().equals(studiedPart.source());
            boolean sameKind = was != null
                    && samePick
                    && was.resultCommand()
                            .map(ResultCommand::name)
                            .equals(studiedPart.resultCommand().map(ResultCommand::name));
            View view = was == null
                    ? old.view.afresh(studiedPart.part())
                    : old.view.unpeeled().withFocus(null);
            if (was == null) {
                savedAs = null;
            }
            Decisions decisions = was == null
                    ? Decisions.NONE.withAlloy(old.decisions.alloy())
                    : samePick ? old.decisions : old.decisions.forAnotherSolid();
            return new Snapshot(
                    studiedPart,
                    GoToStep.following(
                            studiedPart,
                            !sameKind && studiedPart.result().isPresent() ? studiedPart.firstView(view) : view),
                    decisions.after(studiedPart),
                    was == null ? null : revision == null ? old.kept : revision);
        });
    }

    /** Puts another revision in the place of the part. The decisions and the camera stay. */
    void revise(ScriptLine command, StudiedPart studiedPart, List<Sketch> gates, Progress progress) {
        prepare(progress, studiedPart, null);
        change(
                command,
                old -> new Snapshot(
                        studiedPart,
                        old.view
                                .withFocus(null)
                                .withHighlighted(Set.of())
                                .withSketches(gates)
                                .withMode(studiedPart.result().isPresent() ? old.view.mode() : Mode.SHADED),
                        old.decisions.after(studiedPart),
                        old.kept));
    }

    /** Takes up a whole state as one step, as when a saved study is opened, and marks a finding of it. The theme stays. */
    public void resume(StudyState studyState, Function<StudiedPart, Optional<Finding>> focus, Progress progress) {
        Snapshot resumed = made(studyState, List.of(), progress);
        View view = (resumed.studiedPart == null || resumed.view.step().isPresent()
                        ? resumed.view
                        : GoToStep.following(resumed.studiedPart, resumed.view))
                .withFocus(
                        Optional.ofNullable(resumed.studiedPart).flatMap(focus).orElse(null));
        change(ScriptLine.of("resume"), old -> resumed.with(view.withTheme(old.view.theme())));
    }

    /** Notes that a file holds a state. */
    public void savedAs(Path file, Snapshot held) {
        savedAs = new SavedAs(file, held.studyState());
        tell();
    }

    /** The file that the open part's study was last saved in or opened from. */
    public Optional<Path> file() {
        return saved().map(SavedAs::file);
    }

    public boolean hasUnsavedWork() {
        return saved().map(saved -> saved.lacks(state.studyState()))
                .orElseGet(() -> SavedAs.isWork(state.studyState()));
    }

    private Optional<SavedAs> saved() {
        return Optional.ofNullable(savedAs).filter(saved -> saved.isOf(state.studyState()));
    }

    void step(UndoRedo step, Progress progress) {
        boolean back = step == UndoRedo.UNDO;
        StudyState studyState;
        List<StudiedPart> atHand;
        synchronized (this) {
            studyState = undoHistory
                    .peek(back)
                    .orElseThrow(() -> new InputException("There is nothing to " + Choices.name(step)));
            atHand = Stream.concat(
                            Stream.of(state.studiedPart, state.kept).filter(Objects::nonNull),
                            undoHistory.atHand().stream())
                    .toList();
        }
        Snapshot made = made(studyState, atHand, progress);
        synchronized (this) {
            undoHistory.step(back, state);
            state = made.seenAsIn(state);
        }
        tell();
    }

    /** Takes another design as one step, and works out again what is shown, and the same for a revision beside it. */
    public void redesign(ScriptLine command, DieDesign design, Progress progress) {
        Decisions decisions = decisions().withDesign(design);
        StudiedPart old = studiedPart();
        StudiedPart shown = old.resultCommand()
                .map(asked -> old.askedAgain(asked, decisions, progress.between(0, 0.5)))
                .orElse(old);
        StudiedPart revision = state.revision()
                .map(other -> other.following(shown, progress.between(0.5, 0.7)))
                .orElse(null);
        prepare(progress.between(0.7, 1), shown, revision);
        change(
                command,
                was -> new Snapshot(
                        shown, was.view.withFocus(null), decisions, revision == null ? was.kept : revision));
    }

    /** Takes another design, and shows the answer to a command under it, as one step. */
    public void adopt(ScriptLine command, DieDesign design, ResultCommand asked, Progress progress) {
        Decisions decisions = decisions().withDesign(design);
        List<Sketch> gates = studiedPart().sketches(design.gates(), progress.muted());
        StudiedPart shown = studiedPart().asked(asked, decisions, progress.between(0, 0.5));
        StudiedPart revision = state.revision()
                .map(other -> other.following(shown, progress.between(0.5, 0.7)))
                .orElse(null);
        prepare(progress.between(0.7, 1), shown, revision);
        change(
                command,
                was -> new Snapshot(
                        shown,
                        GoToStep.following(shown, was.view.withFocus(null).withSketches(gates)),
                        decisions.after(shown),
                        revision == null ? was.kept : revision));
    }

    /** Takes other decisions as one step, and works nothing out. */
    public void decide(ScriptLine command, Decisions decisions) {
        change(command, old -> old.with(decisions));
    }

    /** Takes these gates, if every one of them can be laid on the casting. */
    void lay(ScriptLine command, List<Gate> gates, Progress progress) {
        List<Sketch> sketches = studiedPart().sketches(gates, progress);
        progress.stopIfCancelled();
        change(command, old -> old.with(old.view.withSketches(sketches)).with(old.decisions.withGates(gates)));
    }

    void keep(ScriptLine command, @Nullable StudiedPart kept, Progress progress) {
        prepare(progress, null, kept);
        change(command, old -> new Snapshot(old.studiedPart, old.view, old.decisions, kept));
    }

    /** The kept result, if there is one, and then the one in hand. */
    public List<DisplayModel> displayModels(Progress progress) {
        return Stream.concat(Stream.ofNullable(state.kept), Stream.of(studiedPart()))
                .map(each -> each.displayModel(progress))
                .toList();
    }

    /** Changes the view, which is no step to undo. */
    void look(UnaryOperator<View> change) {
        synchronized (this) {
            state = state.with(change.apply(state.view));
        }
        tell();
    }

    /** Every edit passes through here, and so can be undone. */
    void change(ScriptLine command, UnaryOperator<Snapshot> change) {
        synchronized (this) {
            Snapshot changed = change.apply(state);
            undoHistory.leave(state, command);
            state = changed;
        }
        tell();
    }

    private Snapshot made(StudyState studyState, List<StudiedPart> atHand, Progress progress) {
        StudiedPart studiedPart = studyState.studiedPart() == null
                ? null
                : studyState.studiedPart().make(atHand, progress.between(0, 0.4));
        StudiedPart kept = studyState.kept() == null
                ? null
                : studyState
                        .kept()
                        .make(
                                Stream.concat(Stream.ofNullable(studiedPart), atHand.stream())
                                        .toList(),
                                progress.between(0.4, 0.6));
        if (studiedPart != null && !studyState.view().highlighted().isEmpty()) {
            studyState.view().highlighted().forEach(studiedPart.part().faces(progress.muted())::face);
        }
        View view = studiedPart == null || !studyState.view().sketches().isEmpty()
                ? studyState.view()
                : studyState.view().withSketches(sketches(studiedPart, studyState, progress.muted()));
        prepare(progress.between(0.6, 1), studiedPart, kept);
        return new Snapshot(studiedPart, view, studyState.decisions(), kept);
    }

    /** Gates may have been left behind by the pick of another solid. They are kept, though they cannot be drawn. */
    private static List<Sketch> sketches(StudiedPart studiedPart, StudyState studyState, Progress progress) {
        try {
            return studiedPart.sketches(studyState.decisions().gates(), progress);
        } catch (InputException adrift) {
            return List.of();
        }
    }

    private void prepare(Progress progress, @Nullable StudiedPart studiedPart, @Nullable StudiedPart kept) {
        if (watcher != null) {
            Stream.of(studiedPart, kept).filter(Objects::nonNull).forEach(each -> each.displayModel(progress));
        }
        progress.stopIfCancelled();
    }

    private void tell() {
        steps.note(state.studiedPart);
        if (watcher != null) {
            watcher.run();
        }
    }
}
