package dev.castwright.scripting.study;

import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.rendering.exhibit.Exhibit;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The part in hand, its result and the view of them. Any thread may read it and run commands on it. */
public final class Study {
    /**
     * The study at one moment.
     *
     * @param kept an earlier result that is shown beside the one in hand
     * @param options those with which each analysis, by its name, was last shown for this part
     */
    public record State(
            @Nullable Subject subject,
            View view,
            GateLayout gates,
            @Nullable Subject kept,
            Map<String, Options> options) {}

    private final @Nullable Runnable watcher;
    private volatile State state = new State(null, new View(), GateLayout.EMPTY, null, Map.of());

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

    public List<Gate> gates() {
        return state.gates.gates();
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
                    || !old.subject
                            .result()
                            .map(Result::title)
                            .equals(subject.result().map(Result::title))
                    || !old.subject.source().equals(subject.source());
            boolean samePick =
                    samePart && old.subject != null && old.subject.source().equals(subject.source());
            Map<String, Options> options = new HashMap<>(samePick ? old.options : Map.of());
            subject.analysis().ifPresent(shown -> options.put(shown.analysis().name(), shown.options()));
            return new State(
                    subject,
                    firstResult && subject.result().isPresent() ? opening(view, subject) : view,
                    samePart ? old.gates : GateLayout.EMPTY,
                    samePart ? old.kept : null,
                    Map.copyOf(options));
        });
    }

    void adjust(UnaryOperator<View> change) {
        change(old -> new State(old.subject, change.apply(old.view), old.gates, old.kept, old.options));
    }

    /** Takes these gates, if every one of them can be laid on the casting. */
    void lay(GateLayout layout, Progress progress) {
        TriangleTree skin = subject().casting(progress).skin(progress);
        List<Sketch> sketches = IntStream.range(0, layout.gates().size())
                .mapToObj(at -> SeatedGate.of(layout.gates().get(at), skin).sketch(at + 1))
                .toList();
        progress.stopIfCancelled();
        change(old -> new State(old.subject, old.view.withSketches(sketches), layout, old.kept, old.options));
    }

    void keep(@Nullable Subject kept) {
        change(old -> new State(old.subject, old.view, old.gates, kept, old.options));
    }

    /** The kept result, if there is one, and then the one in hand. */
    List<Exhibit> exhibits(Progress progress) {
        return Stream.concat(Stream.ofNullable(state.kept), Stream.of(subject()))
                .map(each -> each.exhibit(progress))
                .toList();
    }

    /** A first result opens on its cores or its first scene, with the slices through its worst finding. */
    private static View opening(View view, Subject subject) {
        Part casting = subject.analysed(Progress.silent());
        Vector3D cursor = subject.result()
                .flatMap(result -> result.findings().stream().findFirst())
                .map(Finding::centre)
                .orElse(casting.bounds().getCentroid());
        boolean hasCores =
                subject.result().stream().anyMatch(result -> !result.coreKinds().isEmpty());
        View opened =
                view.withMode(hasCores ? Mode.VOLUME : Mode.MAP).withScene("").withCursor(cursor);
        return hasCores && casting.equals(subject.part())
                ? opened
                : opened.withCamera(view.camera().fitting(subject.visibleMesh(opened)));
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
