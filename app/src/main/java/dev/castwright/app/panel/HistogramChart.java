package dev.castwright.app.panel;

import dev.castwright.analysis.result.Histogram;
import dev.castwright.analysis.result.Scale;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.colour.ColourMap;
import dev.castwright.rendering.colour.Rgb;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.fx.CanvasPen;
import dev.castwright.rendering.overlay.Ticks;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;

/** The result's histogram, with its bars in the colours of the surface map. */
final class HistogramChart extends VBox {
    private static final double HEIGHT = 84;
    private static final double AXIS_HEIGHT = 18;
    private static final double LABEL_GAP = 8;

    private final Workbench workbench;
    private final Label title = new Label();
    private final Canvas canvas = new Canvas(0, HEIGHT);
    private Theme drawnIn = Theme.LIGHT;

    HistogramChart(Workbench workbench) {
        this.workbench = workbench;
        setId("histogram");
        title.getStyleClass().add("caption");
        Pane frame = new Pane(canvas);
        frame.setMinHeight(HEIGHT);
        canvas.setManaged(false);
        canvas.widthProperty().bind(frame.widthProperty());
        canvas.widthProperty().addListener((property, old, now) -> draw());
        canvas.setOnMouseMoved(event -> histogram().ifPresent(histogram -> read(histogram, event.getX())));
        canvas.setOnMouseExited(event -> workbench.readout().set(""));
        getChildren().addAll(title, frame);
        managedProperty().bind(visibleProperty());
        workbench.watchFigures(this::draw);
        workbench.watch(() -> {
            if (drawnIn != workbench.view().theme()) {
                draw();
            }
        });
    }

    private Optional<Histogram> histogram() {
        return workbench.layers(Histogram.class).stream().findFirst();
    }

    private void draw() {
        drawnIn = workbench.view().theme();
        setVisible(histogram().isPresent());
        histogram().ifPresent(histogram -> draw(histogram, new CanvasPen(canvas)));
    }

    private void draw(Histogram histogram, CanvasPen pen) {
        Scale scale = histogram.scale().in(workbench.view().lengths());
        title.setText("Share of the " + histogram.whole() + " by "
                + scale.name().toLowerCase(Locale.ROOT) + ", " + scale.unit());
        int bins = histogram.shares().size();
        double binWidth = canvas.getWidth() / bins;
        double floor = HEIGHT - AXIS_HEIGHT;
        double tallest = Math.max(1e-9, Collections.max(histogram.shares()));
        for (int bin = 0; bin < bins; bin++) {
            double share = histogram.shares().get(bin);
            double height = share == 0 ? 0 : Math.max(2, (floor - 4) * share / tallest);
            pen.box(bin * binWidth + 0.5, floor - height, binWidth - 1, height, 1, ColourMap.at((bin + 0.5) / bins), 1);
        }
        int muted = Rgb.mix(drawnIn.panel(), drawnIn.text(), 0.6);
        pen.line(0, floor + 0.5, canvas.getWidth(), floor + 0.5, muted, 1);
        double taken = Double.NEGATIVE_INFINITY;
        for (double tick : Ticks.along(scale, 4)) {
            String label = Wording.number(tick);
            double width = pen.widthOf(label);
            double left = Math.max(
                    0, Math.min(canvas.getWidth() - width, canvas.getWidth() * scale.fraction(tick) - width / 2));
            if (left > taken + LABEL_GAP) {
                pen.text(label, left, floor + 10, muted);
                taken = left + width;
            }
        }
    }

    private void read(Histogram histogram, double x) {
        int bins = histogram.shares().size();
        int bin = Math.max(0, Math.min(bins - 1, (int) (bins * x / canvas.getWidth())));
        String unit = " " + histogram.scale().unit();
        String end = bin == bins - 1 ? unit + " or more" : " to " + Wording.number(histogram.binStart(bin + 1)) + unit;
        workbench
                .readout()
                .set(Wording.number(100 * histogram.shares().get(bin), 2) + "% of the " + histogram.whole() + " is "
                        + Wording.number(histogram.binStart(bin)) + end);
    }
}
