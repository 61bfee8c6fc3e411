package dev.castwright.app.panel;

import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Topic;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.rendering.fx.CanvasPen;
import dev.castwright.rendering.overlay.ChartDrawing;
import dev.castwright.study.ViewCommand;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;

/** The result's chart, and the button that adds a probe to an analysis that takes one. */
final class ChartView extends VBox {
    private static final double HEIGHT = 190;

    private final Workbench workbench;
    private final Canvas canvas = new Canvas(0, HEIGHT);
    private final Pane frame = new Pane(canvas);

    private List<Object> drawn = List.of();

    ChartView(Workbench workbench) {
        super(6);
        this.workbench = workbench;
        frame.setId("chart");
        frame.setMinHeight(HEIGHT);
        canvas.setManaged(false);
        canvas.widthProperty().bind(frame.widthProperty());
        canvas.widthProperty().addListener((property, old, now) -> draw());
        Button probe = Controls.button("Add a probe at the cursor", this::addProbe);
        probe.setId("add-probe");

        HBox probing = Controls.row(probe);

        getChildren().addAll(frame, probing);
        Stream.of(this, frame, probing).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        workbench.watch(() -> {
            draw();
            probing.setVisible(frame.isVisible()
                    && workbench
                            .shownAnalysis()
                            .filter(analysis -> analysis.options().contains(Option.PROBE))
                            .isPresent());
            setVisible(frame.isVisible());
        });
    }

    private void addProbe() {
        workbench.reanalyse(
                Option.PROBE.name(),
                Stream.concat(
                                workbench
                                        .lastOptions(workbench.shownAnalysis().orElseThrow())
                                        .points(Option.PROBE)
                                        .stream(),
                                Stream.of(ViewCommand.round(workbench.view().cursor(), 0.001)))
                        .toList());
    }

    private void draw() {
        boolean charted = workbench.steps().topic().map(Topic::charted).orElse(true);
        List<Chart> charts = workbench.layers(Chart.class).stream()
                .filter(any -> charted)
                .map(chart -> chart.in(workbench.view().lengths()))
                .toList();
        List<Object> wanted = List.of(charts, workbench.view().theme(), canvas.getWidth());
        frame.setVisible(!charts.isEmpty());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            charts.forEach(chart -> ChartDrawing.draw(
                    new CanvasPen(canvas), chart, workbench.view().theme(), canvas.getWidth(), HEIGHT));
        }
    }
}
