package dev.castwright.app.panel;

import dev.castwright.analysis.result.FindingKind;
import dev.castwright.rendering.fx.CanvasPen;
import javafx.scene.shape.Rectangle;

/** A small square in the colour of a kind of finding. */
final class Swatch extends Rectangle {
    Swatch(FindingKind kind) {
        super(10, 10, CanvasPen.colour(kind.colour()));
        setArcWidth(5);
        setArcHeight(5);
    }
}
