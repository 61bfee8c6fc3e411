package dev.castwright.app.window;

import dev.castwright.app.panel.Controls;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.RemovedSide;
import dev.castwright.rendering.view.View;
import dev.castwright.rendering.view.Viewpoint;
import dev.castwright.study.ViewCommand;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCombination;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The View menu and the tool bar, which offer the same choices. */
final class ViewActions {
    /** One thing that can be asked of the view. It is a toggle if it has a test for being on. */
    private record Choice(
            String id,
            String text,
            Function<View, ViewCommand> command,
            @Nullable Predicate<View> isOn) {}

    private static final Map<Mode, Ikon> MODE_ICONS = Map.of(
            Mode.SHADED,
            MaterialDesignC.CUBE,
            Mode.MAP,
            MaterialDesignP.PALETTE_OUTLINE,
            Mode.VOLUME,
            MaterialDesignC.CUBE_SCAN);
    private static final Choice FIT = new Choice("fit", "Fit", view -> ViewCommand.fit(), null);
    private static final Choice FLIP = new Choice("flip", "Flip the section", ViewCommand::flipped, null);
    private static final Choice DARK = new Choice(
            "dark",
            "Dark theme",
            view -> ViewCommand.theme(view.theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK),
            view -> view.theme() == Theme.DARK);

    private static final Choice INCHES = new Choice(
            "inches",
            "Show inches",
            view -> ViewCommand.lengths(view.lengths() == Lengths.MM ? Lengths.INCH : Lengths.MM),
            view -> view.lengths() == Lengths.INCH);

    private final Workbench workbench;
    private final BooleanProperty noPart = new SimpleBooleanProperty();

    ViewActions(Workbench workbench) {
        this.workbench = workbench;
        workbench.watchDisplayModel(() -> noPart.set(workbench.displayModel().isEmpty()));
    }

    /** The further items stand after those of the section. */
    Menu menu(Node root, List<MenuItem> further) {
        Menu menu = new Menu("_View");
        int functionKey = 2;
        for (Mode mode : Mode.values()) {
            menu.getItems().add(item(mode(mode), "F" + functionKey++));
        }
        menu.getItems().addAll(new SeparatorMenuItem(), item(FIT, "Shortcut+F"));
        int digit = 0;
        for (Viewpoint viewpoint : Viewpoint.values()) {
            menu.getItems().add(item(look(viewpoint), "Shortcut+" + digit++));
        }
        menu.getItems().add(new SeparatorMenuItem());
        Arrays.stream(Axis.values())
                .forEach(axis -> menu.getItems().add(item(section(axis, "Section across " + axis), null)));
        menu.getItems().addAll(item(FLIP, "Shortcut+Shift+F"), new SeparatorMenuItem());
        menu.getItems().addAll(further);
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item(shown(View.EDGES), null),
                        item(shown(View.SKIN), null),
                        item(INCHES, null),
                        item(DARK, null),
                        new SeparatorMenuItem(),
                        goTo("Go to the findings", "F6", root, "#findings"),
                        goTo("Go to the 3D view", "F7", root, "#viewport"));
        return menu;
    }

    /** The further tools stand after those of the section. */
    ToolBar toolBar(List<? extends Node> further) {
        List<ToggleButton> modes = Arrays.stream(Mode.values())
                .map(mode -> toggle(mode(mode), MODE_ICONS.get(mode)))
                .toList();
        List<ToggleButton> sections = Arrays.stream(Axis.values())
                .map(axis -> toggle(section(axis, axis.name()), null))
                .toList();
        Button flip = Controls.iconic(wire(new Button(), FLIP, null), MaterialDesignF.FLIP_HORIZONTAL, FLIP.text);
        flip.disableProperty().unbind();
        workbench.watch(() -> flip.setDisable(workbench.view().section().isEmpty()));
        ToolBar bar = new ToolBar(
                segments(modes),
                Controls.iconic(wire(new Button(), FIT, null), MaterialDesignF.FIT_TO_SCREEN_OUTLINE, "Fit (Ctrl+F)"),
                divider(),
                new Label("Section"),
                segments(sections),
                flip,
                divider());
        bar.getItems().addAll(further);
        bar.getItems().add(Controls.iconic(toggle(DARK, null), MaterialDesignT.THEME_LIGHT_DARK, DARK.text));
        return bar;
    }

    private static MenuItem goTo(String text, String keys, Node root, String id) {
        return Controls.item(text, keys, () -> root.lookup(id).requestFocus());
    }

    private static Choice mode(Mode mode) {
        return new Choice(
                "mode-" + Choices.name(mode),
                mode == Mode.MAP ? "Colour map" : Wording.capitalised(mode.name()),
                view -> ViewCommand.mode(mode),
                view -> view.mode() == mode);
    }

    private static Choice look(Viewpoint viewpoint) {
        return new Choice(
                "look-" + Choices.name(viewpoint),
                Wording.capitalised(viewpoint.name()) + " view",
                view -> ViewCommand.look(viewpoint),
                null);
    }

    private static Choice section(Axis axis, String text) {
        Predicate<View> isOn = view -> view.section().equals(Optional.of(axis));
        return new Choice(
                "section-" + Choices.name(axis),
                text,
                view -> ViewCommand.section(isOn.test(view) ? null : axis, RemovedSide.NEAR),
                isOn);
    }

    private static Choice shown(String name) {
        return new Choice(
                "shown-" + name,
                Wording.capitalised(name),
                view -> ViewCommand.visible(name, !view.shows(name)),
                view -> view.shows(name));
    }

    private MenuItem item(Choice choice, @Nullable String keys) {
        MenuItem item = new MenuItem(choice.text);
        Predicate<View> isOn = choice.isOn;
        if (isOn != null) {
            CheckMenuItem check = new CheckMenuItem(choice.text);
            workbench.watch(() -> check.setSelected(isOn.test(workbench.view())));
            item = check;
        }
        item.setAccelerator(keys == null ? null : KeyCombination.valueOf(keys));
        item.setOnAction(event -> issue(choice));
        if (!choice.equals(DARK) && !choice.equals(INCHES)) {
            item.disableProperty().bind(noPart);
        }
        return item;
    }

    private ToggleButton toggle(Choice choice, @Nullable Ikon icon) {
        ToggleButton toggle = wire(new ToggleButton(), choice, icon);
        workbench.watch(
                () -> toggle.setSelected(Objects.requireNonNull(choice.isOn).test(workbench.view())));
        return toggle;
    }

    private <B extends ButtonBase> B wire(B button, Choice choice, @Nullable Ikon icon) {
        button.setId(choice.id);
        button.setText(choice.text);
        button.setGraphic(icon == null ? null : new FontIcon(icon));
        button.setOnAction(event -> issue(choice));
        if (!choice.equals(DARK)) {
            button.disableProperty().bind(noPart);
        }
        return button;
    }

    private void issue(Choice choice) {
        workbench.adjust(choice.command.apply(workbench.view()));
    }

    private static SegmentedButton segments(List<ToggleButton> toggles) {
        SegmentedButton segments = new SegmentedButton(FXCollections.observableArrayList(toggles));
        segments.setToggleGroup(null);
        return segments;
    }

    private static Separator divider() {
        return new Separator(Orientation.VERTICAL);
    }
}
