package dev.castwright.app.viewport;

import dev.castwright.analysis.result.VoxelField;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.colour.ColourMap;
import dev.castwright.rendering.fx.CanvasPen;
import dev.castwright.study.ViewCommand;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;

/** The X, Y and Z slices, with the choice of their field and its legend. */
public final class SlicePanel extends VBox {
    private static final int RAMP_STOPS = 16;

    private final Workbench workbench;
    private final ComboBox<String> fields = new ComboBox<>();
    private final Label low = new Label();
    private final Label high = new Label();
    private boolean following;

    public SlicePanel(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("side-panel");
        workbench.firstPicture().after(this::fill);
    }

    private void fill() {
        fields.setId("slice-field");
        fields.setMaxWidth(Double.MAX_VALUE);
        fields.setPromptText("Slices");
        fields.valueProperty().addListener((property, old, now) -> {
            if (!following && now != null) {
                workbench.adjust(ViewCommand.sliceField(now));
            }
        });
        getChildren().addAll(fields, legend());
        for (Axis axis : Axis.values()) {
            SliceView view = new SliceView(workbench, axis);
            view.setPrefHeight(axis == Axis.Z ? 200 : 140);
            setVgrow(view, Priority.ALWAYS);
            getChildren().add(view);
        }
        workbench.watch(this::follow);
    }

    private HBox legend() {
        List<Stop> stops = IntStream.rangeClosed(0, RAMP_STOPS)
                .mapToDouble(stop -> stop / (double) RAMP_STOPS)
                .mapToObj(at -> new Stop(at, CanvasPen.colour(ColourMap.at(at))))
                .toList();
        Pane ramp = new Pane();
        ramp.setBackground(new Background(new BackgroundFill(
                new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops), new CornerRadii(3), null)));
        ramp.setMaxHeight(8);
        ramp.setPrefHeight(8);
        HBox legend = new HBox(8, low, ramp, high);
        legend.setAlignment(Pos.CENTER);
        legend.getStyleClass().add("caption");
        legend.visibleProperty().bind(fields.disabledProperty().not());
        HBox.setHgrow(ramp, Priority.ALWAYS);
        return legend;
    }

    private void follow() {
        following = true;
        List<String> names = workbench.layers(VoxelField.class).stream()
                .map(field -> field.scale().name())
                .toList();
        if (!fields.getItems().equals(names)) {
            fields.getItems().setAll(names);
        }
        fields.setDisable(names.isEmpty());
        workbench
                .displayModel()
                .flatMap(displayModel -> displayModel.sliceField(workbench.view()))
                .map(field -> field.scale().in(workbench.view().lengths()))
                .ifPresent(scale -> {
                    fields.setValue(scale.name());
                    low.setText(Wording.number(scale.low()));
                    high.setText(Wording.number(scale.high()) + " " + scale.unit());
                });
        following = false;
    }
}
