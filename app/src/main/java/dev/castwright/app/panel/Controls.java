package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.app.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The small controls that the panels and menus share. */
public final class Controls {
    private Controls() {}

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = item(text, action);
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A flat button with an icon alone, whose words are its tooltip. */
    public static <B extends ButtonBase> B iconic(B button, Ikon icon, String words) {
        button.setText(null);
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(words);
        button.setTooltip(new Tooltip(words));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        return button;
    }

    /** A small button that keeps its width. */
    static Button small(String id, String text, Runnable action) {
        Button button = button(text, action);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.getStyleClass().add(Styles.SMALL);
        button.setMinWidth(Button.USE_PREF_SIZE);
        return button;
    }

    /** A button with little padding, for the rows of a list. */
    static Button chip(String id, String text, Runnable action) {
        Button button = button(text, action);
        button.setId(id);
        button.getStyleClass().addAll("chip", Styles.SMALL);
        return button;
    }

    /** Makes some tabs or panes the wanted ones. Those that stay must be in order already, and are left alone so that they keep their state. */
    public static <T> void showOnly(ObservableList<T> shown, List<T> wanted) {
        shown.retainAll(wanted);
        for (int at = 0; at < wanted.size(); at++) {
            if (!shown.contains(wanted.get(at))) {
                shown.add(at, wanted.get(at));
            }
        }
    }

    /** Text that wraps, and is never cut short. */
    static Label paragraph(String id) {
        Label label = new Label();
        label.setId(id);
        label.setWrapText(true);
        label.setMinHeight(Label.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    /** Buttons that share a row's width. */
    static HBox row(ButtonBase... buttons) {
        for (ButtonBase button : buttons) {
            button.getStyleClass().add("chip");
            button.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(button, Priority.ALWAYS);
        }
        return new HBox(6, buttons);
    }

    /** Some words, with a button that takes back what they tell of. */
    static HBox removable(String id, String text, Runnable removal) {
        Label label = hint();
        label.setText(text);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        Button remove = button("", removal);
        remove.setId(id);
        remove.setGraphic(new FontIcon(MaterialDesignC.CLOSE));
        remove.setAccessibleText("Take back " + text);
        remove.getStyleClass().addAll("chip", Styles.FLAT);
        remove.setMinWidth(Button.USE_PREF_SIZE);
        HBox row = new HBox(4, label, remove);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    static Label heading(String text) {
        Label heading = new Label(text);
        heading.getStyleClass().add(Styles.TEXT_BOLD);
        return heading;
    }

    /** A caption that wraps. */
    static Label hint() {
        Label hint = new Label();
        hint.getStyleClass().add("caption");
        hint.setWrapText(true);
        hint.setMinHeight(Label.USE_PREF_SIZE);
        return hint;
    }

    /** Makes a button arm a tool that takes the next clicks on the part, and stay down while it does. */
    public static void arms(ToggleButton button, Workbench workbench, Consumer<Vector3D> tool) {
        button.setOnAction(
                event -> workbench.placing().clickTool().set(Optional.of(tool).filter(any -> button.isSelected())));
        workbench
                .placing()
                .clickTool()
                .addListener((property, old, now) -> button.setSelected(now.equals(Optional.of(tool))));
    }
}
