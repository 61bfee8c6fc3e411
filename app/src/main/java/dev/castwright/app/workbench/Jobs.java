package dev.castwright.app.workbench;

import dev.castwright.geometry.Glimpse;
import dev.castwright.geometry.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Runs long work off the JavaFX thread, one job after another, and shows how far it is. */
public final class Jobs {
    private record JobStatus(String stage, double fraction) {}

    private final ExecutorService worker = worker("jobs");
    private final List<Progress> unfinished = new ArrayList<>();
    private final AtomicReference<@Nullable JobStatus> unshown = new AtomicReference<>();
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final StringProperty stage = new SimpleStringProperty("");
    private final DoubleProperty fraction = new SimpleDoubleProperty();

    private final Consumer<Glimpse> watcher;

    /** The watcher takes glimpses of the work, on the job's thread. */
    Jobs(Consumer<Glimpse> watcher) {
        this.watcher = watcher;
    }

    /** One thread, which does not keep the program alive. */
    static ExecutorService worker(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public ObservableBooleanValue busy() {
        return busy;
    }

    /** What is being done, or how the last job ended if it was stopped. */
    public ObservableValue<String> stage() {
        return stage;
    }

    /** How much is done, or -1 if that is not known. */
    public ObservableValue<Number> fraction() {
        return fraction;
    }

    /** Queues a job. A failure, or the job's being cancelled, is handed back on the JavaFX thread. */
    public void start(String name, Consumer<Progress> job, Consumer<Throwable> onFailure) {
        Progress progress = Progress.of(new Glimpse.Watcher() {
            @Override
            public void advanced(String doing, double done) {
                report(doing, done);
            }

            @Override
            public void saw(Glimpse glimpse) {
                watcher.accept(glimpse);
            }
        });
        unfinished.add(progress);
        busy.set(true);
        worker.execute(() -> {
            try {
                progress.stopIfCancelled();
                report(name, -1);
                job.accept(progress);
            } catch (RuntimeException | Error failure) {
                Platform.runLater(() -> onFailure.accept(failure));
            } finally {
                Platform.runLater(() -> finish(progress));
            }
        });
    }

    /** Queues something that takes no time, and that cancelling does not drop. */
    void whenFree(Runnable chore) {
        worker.execute(chore);
    }

    /** Does something on the JavaFX thread once the jobs that are queued now have ended. */
    public void afterAll(Runnable action) {
        whenFree(() -> Platform.runLater(action));
    }

    /** Cancels the job in hand and all that wait. */
    public void cancel() {
        unfinished.forEach(Progress::cancel);
    }

    private void finish(Progress progress) {
        unfinished.remove(progress);
        if (unfinished.isEmpty()) {
            busy.set(false);
            stage.set(progress.isCancelled() ? "Stopped" : "");
            fraction.set(0);
        }
    }

    /** Reports come far faster than frames, so only the latest is passed on. */
    private void report(String name, double done) {
        if (unshown.getAndSet(new JobStatus(name, done)) == null) {
            Platform.runLater(() -> {
                JobStatus latest = unshown.getAndSet(null);
                if (latest != null && busy.get()) {
                    stage.set(latest.stage);
                    fraction.set(latest.fraction);
                }
            });
        }
    }
}
