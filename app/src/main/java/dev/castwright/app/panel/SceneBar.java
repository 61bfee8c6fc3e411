package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Topic;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.study.ViewCommand;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.controlsfx.control.SegmentedButton;

/** The choice among a result's scenes, a slider and Play for one that moves, and a tick for each body that may hide another. */
public final class SceneBar extends HBox {
    private static final Duration OPENING = Duration.seconds(4);
    private static final int MOST_IN_A_ROW = 4;

    /** The opening is rounded to so many steps, which keeps its line in the history short. */
    private static final int OPENING_STEPS = 200;

    private final Workbench workbench;
    private final Slider slider = new Slider(0, 1, 1);
    private final List<Runnable> followers = new ArrayList<>();
    private final PlayButton play = new PlayButton("Move the pieces apart, from shut", OPENING, this::open, () -> {});
    private boolean following;

    public SceneBar(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("peel-bar");
        setAlignment(Pos.CENTER_LEFT);
        managedProperty().bind(visibleProperty());
        play.setId("play-opening");
        slider.setId("opening");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(0.05);
        slider.setAccessibleText("Opening");
        slider.setTooltip(new Tooltip("Open the die, or explode the set"));
        slider.valueProperty().addListener((property, old, now) -> {
            if (!following) {
                play.stop();
                open(now.doubleValue());
            }
        });
        setHgrow(slider, Priority.ALWAYS);
        workbench.watchFigures(this::rebuild);
        workbench.watch(this::follow);
    }

    /** Those that bear on the current step. */
    private List<Scene> scenes() {
        List<Scene> all = workbench
                .displayModel()
                .filter(any -> workbench.steps().result().isPresent())
                .map(DisplayModel::scenes)
                .orElse(List.of());
        List<String> names = workbench.steps().topic().map(Topic::scenes).orElse(List.of());
        return names.isEmpty()
                ? all
                : names.stream()
                        .flatMap(name ->
                                all.stream().filter(scene -> scene.name().equals(name)))
                        .toList();
    }

    private boolean isShown(Scene scene) {
        return workbench
                .displayModel()
                .flatMap(displayModel -> displayModel.sceneModel(workbench.view()))
                .filter(sceneModel -> sceneModel.scene().name().equals(scene.name()))
                .isPresent();
    }

    private void rebuild() {
        play.stop();
        followers.clear();
        SegmentedButton choice = new SegmentedButton();
        choice.setToggleGroup(null);
        choice.setMinWidth(USE_PREF_SIZE);
        scenes().forEach(scene -> choice.getButtons().add(button(scene)));
        getChildren().setAll(choice);
        scenes().stream().filter(Scene::moves).findFirst().ifPresent(scene -> {
            getChildren().addAll(play, slider);
            followers.add(() -> slider.setValue(
                    scenes().stream().anyMatch(each -> each.moves() && isShown(each))
                            ? workbench.view().opening()
                            : 0));
        });
        scenes().stream().filter(Scene::hasTicks).forEach(scene -> getChildren().add(ticks(scene)));
        setVisible(scenes().size() > 1 || getChildren().size() > 1);
        follow();
    }

    private ToggleButton button(Scene scene) {
        ToggleButton button = new ToggleButton(Wording.capitalised(scene.name()));
        button.setId("scene-" + scene.name());
        button.setMnemonicParsing(false);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> {
            play.stop();
            workbench.adjust(ViewCommand.scene(scene.name()));
        });
        followers.add(() -> button.setSelected(isShown(scene)));
        return button;
    }

    /** In a row, or in a menu if there are many. */
    private Node ticks(Scene scene) {
        Region holder = scene.groups().size() <= MOST_IN_A_ROW
                ? new HBox(12, scene.groups().stream().map(this::tick).toArray(Node[]::new))
                : new MenuButton(
                        "Pieces", null, scene.groups().stream().map(this::item).toArray(MenuItem[]::new));
        holder.setId("pieces");
        holder.setMinWidth(USE_PREF_SIZE);
        holder.setMaxHeight(USE_PREF_SIZE);
        holder.managedProperty().bind(holder.visibleProperty());
        followers.add(() -> holder.setVisible(isShown(scene)));
        return holder;
    }

    private CheckBox tick(String group) {
        CheckBox tick = new CheckBox(Wording.capitalised(group));
        tick.setId("shown-" + group);
        tick.setOnAction(event -> workbench.adjust(ViewCommand.visible(group, tick.isSelected())));
        followers.add(() -> tick.setSelected(workbench.view().shows(group)));
        return tick;
    }

    private CheckMenuItem item(String group) {
        CheckMenuItem item = new CheckMenuItem(Wording.capitalised(group));
        item.setOnAction(event -> workbench.adjust(ViewCommand.visible(group, item.isSelected())));
        followers.add(() -> item.setSelected(workbench.view().shows(group)));
        return item;
    }

    private void open(double share) {
        workbench.adjust(ViewCommand.opening(Math.rint(OPENING_STEPS * share) / OPENING_STEPS));
    }

    private void follow() {
        following = true;
        followers.forEach(Runnable::run);
        following = false;
    }
}
