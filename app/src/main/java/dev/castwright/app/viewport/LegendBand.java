package dev.castwright.app.viewport;

import dev.castwright.rendering.fx.CanvasPen;
import dev.castwright.rendering.overlay.Legend;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;

/** The legend over a 3D view. It keeps one row when it is empty, so that the part does not jump. */
final class LegendBand extends Pane {
    private final Canvas canvas = new Canvas();

    LegendBand() {
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, USE_PREF_SIZE);
        setPrefSize(0, Legend.LEAST_HEIGHT);
    }

    void show(Legend legend, double width) {
        canvas.setWidth(width);
        canvas.setHeight(Math.max(Legend.LEAST_HEIGHT, legend.height(new CanvasPen(canvas), width)));
        setPrefHeight(canvas.getHeight());
        legend.draw(new CanvasPen(canvas), width, canvas.getHeight());
    }
}
