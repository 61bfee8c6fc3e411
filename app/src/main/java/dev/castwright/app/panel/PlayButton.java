package dev.castwright.app.panel;

import java.util.function.DoubleConsumer;
import javafx.animation.Interpolator;
import javafx.animation.Transition;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Plays and pauses a sweep from 0 to 1. */
final class PlayButton extends ToggleButton {
    private final Transition sweep;

    PlayButton(String tip, Duration duration, DoubleConsumer step, Runnable finished) {
        super("Play", new FontIcon(MaterialDesignP.PLAY));
        sweep = new Transition() {
            {
                setCycleDuration(duration);
                setInterpolator(Interpolator.LINEAR);
            }

            @Override
            protected void interpolate(double share) {
                step.accept(share);
            }
        };
        setMinWidth(USE_PREF_SIZE);
        setTooltip(new Tooltip(tip));
        selectedProperty().addListener((property, old, playing) -> setPlaying(playing));
        sweep.setOnFinished(event -> {
            setSelected(false);
            finished.run();
        });
    }

    /** Ends the sweep, so that the next starts from 0. */
    void stop() {
        sweep.stop();
        setSelected(false);
    }

    private void setPlaying(boolean playing) {
        setText(playing ? "Pause" : "Play");
        setGraphic(new FontIcon(playing ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY));
        if (playing) {
            sweep.play();
        } else {
            sweep.pause();
        }
    }
}
