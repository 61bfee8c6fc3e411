package dev.castwright.app.workbench;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;

/** Holds back work that would slow the first picture of a part that is opened at the start. Only the window's thread uses it. */
public final class FirstPicture {
    /** Long enough for JavaFX to paint what it has been given. */
    private static final Duration PAINTING = Duration.millis(100);

    private final List<Runnable> held = new ArrayList<>();
    private boolean awaited;

    void await() {
        awaited = true;
    }

    /** Runs now, unless the picture is awaited. */
    public void after(Runnable work) {
        if (awaited) {
            held.add(work);
        } else {
            work.run();
        }
    }

    /** Tells that the picture has been handed to JavaFX, or that none will come. */
    public void arrive() {
        if (awaited) {
            awaited = false;
            PauseTransition painted = new PauseTransition(PAINTING);
            painted.setOnFinished(event -> Platform.runLater(() -> {
                held.forEach(Runnable::run);
                held.clear();
            }));
            painted.play();
        }
    }
}
