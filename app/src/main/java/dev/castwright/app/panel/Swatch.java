package dev.castwright.app.panel;

import dev.castwright.analysis.result.FindingKind;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.fx.CanvasPen;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.StrokeType;

/** A small square in the colour of a kind of finding. */
final class Swatch extends Rectangle {
    Swatch(FindingKind kind) {
        super(10, 10, CanvasPen.colour(kind.colour()));
        setArcWidth(5);
        setArcHeight(5);
        setStroke(CanvasPen.colour(Theme.RIM));
        setStrokeType(StrokeType.INSIDE);
        setStrokeWidth(0.75);
    }
}
