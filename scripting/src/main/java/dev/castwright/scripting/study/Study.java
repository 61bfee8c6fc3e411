package dev.castwright.scripting.study;

import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The part in hand, its result and the view of them. Any thread may read it and run commands on it. */
public final class Study {
    /** The study at one moment. */
    public record State(@Nullable Subject subject, View view) {}

    private final @Nullable Runnable watcher;
    private volatile State state = new State(null, new View());

    private Study(@Nullable Runnable watcher) {
        this.watcher = watcher;
    }

    /** A study that nobody is looking at. */
    public static Study unwatched() {
        return new Study(null);
    }

    /** A study whose subject is always ready to draw. The watcher hears of each change on the thread that made it. */
    public static Study watchedBy(Runnable watcher) {
        return new Study(watcher);
    }

    public State state() {
        return state;
    }

    public View view() {
        return state.view;
    }

    /** Throws {@link InputException} if no part is open. */
    public Subject subject() {
        Subject subject = state.subject;
        if (subject == null) {
            throw new InputException("No part is open. Start with: open 'part.stl'");
        }
        return subject;
    }

    /** Throws {@link InputException} if no result is shown. */
    public Result shownResult() {
        return subject()
                .result()
                .orElseThrow(() -> new InputException("No result is shown. Start with: show part.thickness()"));
    }

    /** Makes this the subject. The camera stays if it is of the part that was there before. */
    public void show(Subject subject, Progress progress) {
        if (watcher != null) {
            subject.exhibit(progress);
        }
        progress.stopIfCancelled();
        change(old -> {
            boolean samePart = old.subject != null && old.subject.part().equals(subject.part());
            View view = samePart ? old.view.unpeeled().withFocus(null) : View.of(subject.part(), old.view.theme());
            boolean firstResult = !samePart
                    || old.subject == null
                    || old.subject.result().isEmpty()
                    || !old.subject.source().equals(subject.source());
            return new State(subject, firstResult && subject.result().isPresent() ? opening(view, subject) : view);
        });
    }

    void adjust(UnaryOperator<View> change) {
        change(old -> new State(old.subject, change.apply(old.view)));
    }

    /** A first result opens on its cores, with the slices through its worst finding. */
    private static View opening(View view, Subject subject) {
        Part casting = subject.casting(Progress.silent());
        Vector3D cursor = subject.result()
                .flatMap(result -> result.findings().stream().findFirst())
                .map(Finding::centre)
                .orElse(casting.bounds().getCentroid());
        return view.withMode(Mode.VOLUME)
                .withCursor(cursor)
                .withCamera(
                        casting.equals(subject.part())
                                ? view.camera()
                                : view.camera().fitting(casting.mesh()));
    }

    private void change(UnaryOperator<State> change) {
        synchronized (this) {
            state = change.apply(state);
        }
        if (watcher != null) {
            watcher.run();
        }
    }
}
