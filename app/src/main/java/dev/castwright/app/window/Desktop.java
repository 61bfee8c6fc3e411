package dev.castwright.app.window;

import dev.castwright.app.workbench.Folders;
import dev.castwright.app.workbench.RememberedSettings;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.report.Failures;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.prefs.Preferences;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and the main window, where there is a display for them. */
public final class Desktop {
    /** These speak of the class path and of the settings folder, which users can do nothing about. */
    private static final List<Logger> NOISY_LOGGERS =
            List.of(Logger.getLogger("javafx"), Logger.getLogger("java.util.prefs"));

    private Desktop() {}

    /** Shows the window, with what is asked for if anything is, and waits until it is closed. Returns why, if it cannot. */
    public static Optional<String> showUntilClosed(@Nullable Request request) {
        boolean needsX = !System.getProperty("os.name").matches("(Windows|Mac).*");
        if (needsX && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Optional.of("There is no display for the window.");
        }
        NOISY_LOGGERS.forEach(logger -> logger.setLevel(Level.SEVERE));
        CompletableFuture<Optional<String>> closed = new CompletableFuture<>();
        CompletableFuture<Consumer<Request>> window = new CompletableFuture<>();

        try {
            MacEvents.passTo(wanted -> {
                Consumer<Request> taker = window.join();
                Platform.runLater(() -> taker.accept(wanted));
            });
            Platform.startup(() -> show(request, window, closed));
        } catch (RuntimeException | LinkageError failure) {
            String hint = needsX ? " It needs a working X display and GTK 3 (Debian: libgtk-3-0, libxtst6)." : "";
            return Optional.of("The window could not start (" + failure.getMessage() + ")." + hint);
        }
        return closed.join();
    }

    private static void show(
            @Nullable Request request,
            CompletableFuture<Consumer<Request>> window,
            CompletableFuture<Optional<String>> closed) {
        try {
            // Linux desktops match a window to its launcher by this name, which JavaFX has no public way to set.
            com.sun.glass.ui.Application.GetApplication().setName("castwright");
            RememberedSettings memory =
                    new RememberedSettings(Preferences.userRoot().node("dev/castwright"));
            Workbench workbench = new Workbench(Folders.usual(), memory.view());
            Thread.currentThread()
                    .setUncaughtExceptionHandler((thread, failure) -> workbench.report(Failures.explain(failure)));
            // A file is read while the window is being built.
            if (request instanceof Request.OfFile file) {
                workbench.openAtStart(file.open());
            }
            Stage stage = new Stage();
            stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(Optional.empty()));
            window.complete(MainWindow.show(stage, workbench, memory));
            if (request instanceof Request.OfLink) {
                window.join().accept(request);
            }
        } catch (RuntimeException | Error failure) {
            closed.complete(Optional.of("The window could not start. " + Failures.explain(failure) + "."));
        }
    }
}
