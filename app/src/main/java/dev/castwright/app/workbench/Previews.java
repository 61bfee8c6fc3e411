package dev.castwright.app.workbench;

import dev.castwright.analysis.result.ResultSoFar;
import dev.castwright.geometry.Progress;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.report.Failures;
import dev.castwright.study.StudiedPart;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Works out previews during a drag, on a thread of its own. Of the requests that come while it is busy, only the latest is answered. */
public final class Previews {
    private final Workbench workbench;
    private final ExecutorService worker = Jobs.worker("previews");
    private final AtomicReference<@Nullable Function<Progress, Runnable>> waiting = new AtomicReference<>();
    private Progress gesture = Progress.silent();

    /** The picture before, which only the worker touches. */
    private @Nullable DisplayModel latest;

    Previews(Workbench workbench) {
        this.workbench = workbench;
    }

    /** What the work returns is run on the window's thread, unless the drag has ended by then. */
    public void ask(Function<Progress, Runnable> work) {
        Progress progress = gesture;
        waiting.set(work);
        worker.execute(() -> {
            Function<Progress, Runnable> next = progress.isCancelled() ? null : waiting.getAndSet(null);
            if (next != null) {
                Runnable answer = answer(next, progress);
                Platform.runLater(() -> {
                    if (!progress.isCancelled()) {
                        answer.run();
                    }
                });
            }
        });
    }

    /** Within some work, prepares a picture, and returns what shows it in place of the result. */
    public Runnable showing(StudiedPart studiedPart, ResultSoFar picture, Progress progress) {
        DisplayModel model = latest == null
                ? studiedPart.displayModel(progress).with(picture.casting(), picture, progress)
                : latest.repainted(picture, progress);
        latest = model;
        return () -> workbench.glimpse().set(Optional.of(model));
    }

    /** Ends the drag. The last picture stays while a job works out the true answer. */
    public void end() {
        gesture.cancel();
        gesture = Progress.silent();
        worker.execute(() -> latest = null);
        if (!workbench.jobs().busy().get()) {
            workbench.glimpse().set(Optional.empty());
        }
    }

    private Runnable answer(Function<Progress, Runnable> work, Progress progress) {
        try {
            return work.apply(progress);
        } catch (RuntimeException | OutOfMemoryError failure) {
            return () -> workbench.readout().set("No preview. " + Failures.explain(failure));
        }
    }
}
