package dev.castwright.app.window;

import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.app.console.Console;
import dev.castwright.app.console.ScriptEditor;
import dev.castwright.app.panel.Controls;
import dev.castwright.app.panel.ExhibitPanel;
import dev.castwright.app.panel.ResultPanel;
import dev.castwright.app.panel.StepList;
import dev.castwright.app.panel.TablePanel;
import dev.castwright.app.viewport.SlicePanel;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/**
 * The panels side by side: the steps, the current one in full, the view over the editor and the console, and the slices or a table.
 * Slices and the console fold away.
 */
final class Workspace extends HBox {
    /** From this width on, there is room for the slices without being asked. */
    private static final double WIDE = 1480;

    private static final double STEP_WIDTH = 268;
    private static final double CONSOLE_HEIGHT = 124;
    private static final double EDITOR_HEIGHT = 150;
    private static final double EDITOR_PLACE = 0.55;
    private static final double SLICES_WIDTH = 240;
    private static final double TABLE_WIDTH = 390;

    private final Workbench workbench;
    private final BooleanProperty consoleOpen = new SimpleBooleanProperty();
    private final BooleanProperty slicesOpen = new SimpleBooleanProperty();
    private final BooleanProperty hasSlices = new SimpleBooleanProperty();
    private final AtomicBoolean outputUnseen = new AtomicBoolean();

    Workspace(Workbench workbench, ResultPanel results, Node view, ScriptEditor editor) {
        this.workbench = workbench;
        widthProperty().addListener((property, old, now) -> {
            if ((old.doubleValue() >= WIDE) != (now.doubleValue() >= WIDE)) {
                slicesOpen.set(now.doubleValue() >= WIDE);
            }
        });
        SplitPane panels = panels(results, middle(view, editor));
        setHgrow(panels, Priority.ALWAYS);
        getChildren().addAll(new StepList(workbench), panels);
    }

    List<MenuItem> items() {
        CheckMenuItem slices = new CheckMenuItem("Slices");
        slices.setAccelerator(KeyCombination.valueOf("F9"));
        slices.selectedProperty().bindBidirectional(slicesOpen);
        slices.disableProperty().bind(hasSlices.not());
        return List.of(slices, Controls.item("Go to the console, or fold it", "F8", () -> {
            Node prompt = lookup("#prompt");
            consoleOpen.set(prompt == null || !prompt.isFocused());
            applyCss();
            Optional.ofNullable(lookup(consoleOpen.get() ? "#prompt" : "#viewport"))
                    .ifPresent(Node::requestFocus);
        }));
    }

    /** The buttons that fold and unfold. */
    List<ToggleButton> folds() {
        ToggleButton slices = fold("Slices", "F9", slicesOpen);
        slices.visibleProperty().bind(hasSlices);
        return List.of(slices, fold("Console", "F8", consoleOpen));
    }

    private static ToggleButton fold(String text, String key, BooleanProperty open) {
        ToggleButton button = new ToggleButton(text);
        button.setId("fold-" + text.toLowerCase(Locale.ROOT));
        button.setTooltip(new Tooltip("Show or fold (" + key + ")"));
        button.getStyleClass().addAll("chip", "fold");
        button.selectedProperty().bindBidirectional(open);
        return button;
    }

    /** The editor comes between the view and the console while it has a script open. What a script prints unfolds the console. */
    private SplitPane middle(Node view, ScriptEditor editor) {
        Console console = new Console(workbench, () -> {
            if (!outputUnseen.getAndSet(true)) {
                Platform.runLater(() -> {
                    outputUnseen.set(false);
                    consoleOpen.set(true);
                });
            }
        });
        SplitPane middle = new SplitPane();
        middle.setOrientation(Orientation.VERTICAL);
        console.setMinHeight(CONSOLE_HEIGHT);
        editor.setMinHeight(EDITOR_HEIGHT);
        Stream.of(editor, console).forEach(panel -> SplitPane.setResizableWithParent(panel, false));
        Runnable arrange = () -> {
            List<Node> wanted = Stream.of(view, editor.hasScripts() ? editor : null, consoleOpen.get() ? console : null)
                    .filter(Objects::nonNull)
                    .toList();
            if (!wanted.equals(middle.getItems())) {
                Controls.showOnly(middle.getItems(), wanted);
                middle.setDividerPositions(editor.hasScripts() ? new double[] {EDITOR_PLACE, 1} : new double[] {1});
            }
        };
        editor.whenShownOrHidden(arrange);
        consoleOpen.addListener((property, old, now) -> arrange.run());
        arrange.run();
        return middle;
    }

    private SplitPane panels(ResultPanel results, SplitPane middle) {
        SplitPane panels = new SplitPane(narrow(results, STEP_WIDTH), middle);
        panels.setDividerPositions(0);
        Lazy<Node> slices = new Lazy<>(none -> narrow(new SlicePanel(workbench), SLICES_WIDTH));
        Lazy<Node> table = new Lazy<>(none -> narrow(new TablePanel(workbench), TABLE_WIDTH));
        Lazy<Node> exhibits = new Lazy<>(none -> narrow(new ExhibitPanel(workbench), TABLE_WIDTH));
        Runnable arrange = () -> {
            hasSlices.set(workbench.steps().result().isPresent()
                    && !workbench.layers(VoxelField.class).isEmpty()
                    && (!workbench.steps().isDesignShown() || workbench.steps().isAt(DesignStep.COOLING)));
            boolean hasTable = workbench
                    .steps()
                    .result()
                    .flatMap(any -> workbench.shownAnalysis())
                    .filter(shown -> shown.outputs().contains(Analysis.Output.TABLE))
                    .isPresent();
            List<Node> wanted = Stream.of(
                            ExhibitPanel.listed(workbench).isEmpty() ? null : exhibits,
                            hasTable ? table : null,
                            hasSlices.get() && slicesOpen.get() ? slices : null)
                    .filter(Objects::nonNull)
                    .map(side -> side.get(Progress.silent()))
                    .toList();
            if (!wanted.equals(panels.getItems().subList(2, panels.getItems().size()))) {
                panels.getItems().remove(2, panels.getItems().size());
                panels.getItems().addAll(wanted);
                panels.setDividerPositions(0, 1, 1);
            }
        };
        workbench.watchFigures(arrange);
        slicesOpen.addListener((property, old, now) -> arrange.run());
        return panels;
    }

    private static Node narrow(Region panel, double width) {
        panel.setMinWidth(width);
        SplitPane.setResizableWithParent(panel, false);
        return panel;
    }
}
