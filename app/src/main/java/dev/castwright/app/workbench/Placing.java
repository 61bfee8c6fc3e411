package dev.castwright.app.workbench;

import dev.castwright.analysis.result.Sketch;
import dev.castwright.analysis.result.Stroke;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What is being placed with the mouse, and is not yet in the study. */
public final class Placing {
    private final StringProperty readout;
    private final ObjectProperty<Optional<Consumer<Vector3D>>> clickTool = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Sketch>> sketches = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Stroke>> strokes = new SimpleObjectProperty<>(List.of());

    /** Advice is shown in the readout. */
    Placing(StringProperty readout) {
        this.readout = readout;
    }

    /** What a click on the part does in place of picking, while something is being placed. */
    public ObjectProperty<Optional<Consumer<Vector3D>>> clickTool() {
        return clickTool;
    }

    /** Shows some advice, and hands the next click on the part to an action. */
    public void awaitClick(String advice, Consumer<Vector3D> action) {
        readout.set(advice);
        clickTool.set(Optional.of(point -> {
            clickTool.set(Optional.empty());
            action.accept(point);
        }));
    }

    /** What is drawn over the part for something that is being placed, dragged or measured, and is not yet in the study. */
    public ObjectProperty<List<Sketch>> sketches() {
        return sketches;
    }

    /** Lines that are not yet in the study: a loop that is being led, or the pull while it is dragged. */
    public ObjectProperty<List<Stroke>> strokes() {
        return strokes;
    }
}
