package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Isovolume;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.rendering.view.Mode;
import dev.castwright.study.ViewCommand;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** A threshold slider for each isovolume, and Play, which sweeps them all from nothing to the end of their scales. */
public final class PeelBar extends HBox {
    private static final Duration SWEEP = Duration.seconds(7);

    private final Workbench workbench;
    private final PlayButton play = new PlayButton(
            "Sweep the thresholds from nothing to the end of their scales",
            SWEEP,
            share -> peel(cores(), core -> share * core.field().scale().high()),
            () -> peel(cores(), Isovolume::limit));
    private final List<Runnable> followers = new ArrayList<>();
    private boolean following;

    public PeelBar(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("peel-bar");
        managedProperty().bind(visibleProperty());
        play.setId("play");
        workbench.watchFigures(this::rebuild);
        workbench.watch(this::follow);
    }

    private List<Isovolume> cores() {
        return workbench.steps().result().isPresent() ? workbench.layers(Isovolume.class) : List.of();
    }

    private void rebuild() {
        play.stop();
        followers.clear();
        Button reset = new Button(null, new FontIcon(MaterialDesignR.RESTORE));
        reset.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
        reset.setAccessibleText("Back to the limits");
        reset.setTooltip(new Tooltip("Back to the limits"));
        reset.setOnAction(event -> {
            play.stop();
            peel(cores(), Isovolume::limit);
        });
        getChildren().setAll(play);
        cores().forEach(core -> getChildren().add(control(core)));
        getChildren().add(reset);
        setVisible(!cores().isEmpty());
        follow();
    }

    private VBox control(Isovolume core) {
        FindingKind kind = core.kind();
        CheckBox shown = new CheckBox(kind.title());
        shown.setId("shown-" + kind.name());
        shown.setOnAction(event -> workbench.adjust(ViewCommand.visible(kind.name(), shown.isSelected())));
        Label value = new Label(null, new Swatch(kind));
        value.setMinWidth(USE_PREF_SIZE);
        Slider slider = new Slider(0, core.field().scale().high(), core.limit());
        slider.setId("peel-" + kind.name());
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(slider.getMax() / 50);
        slider.setAccessibleText(kind.title() + " threshold");
        slider.valueProperty().addListener((property, old, now) -> {
            if (!following) {
                play.stop();
                peel(List.of(core), any -> now.doubleValue());
            }
        });
        followers.add(() -> {
            shown.setSelected(workbench.view().shows(kind.name()));
            slider.setValue(workbench.view().threshold(core));
            value.setText(workbench.view().lengths().measure(workbench.view().threshold(core), kind.unit()));
        });
        HBox header = new HBox(8, shown, value);
        header.setAlignment(Pos.CENTER_LEFT);
        VBox control = new VBox(2, header, slider);
        control.setPrefWidth(100);
        setHgrow(control, Priority.ALWAYS);
        return control;
    }

    private void follow() {
        following = true;
        followers.forEach(Runnable::run);
        following = false;
    }

    private void peel(List<Isovolume> cores, ToDoubleFunction<Isovolume> threshold) {
        if (workbench.view().mode() != Mode.VOLUME) {
            workbench.adjust(ViewCommand.mode(Mode.VOLUME));
        }
        Map<String, Double> thresholds = new LinkedHashMap<>();
        cores.forEach(core -> thresholds.put(core.kind().name(), Rounding.toDigits(threshold.applyAsDouble(core), 3)));
        workbench.adjust(ViewCommand.peel(thresholds));
    }
}
