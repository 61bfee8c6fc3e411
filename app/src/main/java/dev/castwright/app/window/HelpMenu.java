package dev.castwright.app.window;

import dev.castwright.app.panel.Controls;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.web.manual.OfflineManual;
import javafx.scene.control.Alert;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;

/** The Help menu. */
final class HelpMenu {
    private static final String CONTROLS = """
            Drag: orbit about the point you hold, or move a knob or a piece of the die
            Right-drag, middle-drag or Shift+drag: pan. View > Mouse habits has those of other programs
            Scroll: zoom at the pointer
            Click: take the slices and the section there, and in the shaded view pick a face
            Right-click: the menu for that place
            Scroll over a slice: step through it
            Alt+1 to Alt+9: go to a step. Ctrl+E works it out, and Ctrl+D designs the rest
            F6, F7, F8: go to the findings, the 3D view, the console. F9 folds the slices
            In the 3D view: arrows orbit, Shift+arrows pan, + and - zoom, comma and full stop move the section
            There too: Enter clicks at the ring, and M opens its menu

            Console: Enter runs, Shift+Enter adds a line,
            Up and Down recall, Tab completes, Esc stops
            Editor: Ctrl+Enter runs the selection or all,
                Tab completes, Shift+Tab leaves""";

    private HelpMenu() {}

    /** Shows a page of the manual in the browser. */
    static void read(Workbench workbench, String page) {
        workbench.attempt(() -> SystemBrowser.show(new OfflineManual(
                        workbench.folders().examples().resolveSibling("docs"),
                        workbench.folders().made("manual"))
                .write(page)));
    }

    static Menu of(Stage stage, Workbench workbench, CommandSearch search) {
        MenuItem controls = new MenuItem("Mouse and keys");
        controls.setOnAction(event -> {
            Alert alert = new Alert(Alert.AlertType.INFORMATION, CONTROLS);
            alert.initOwner(stage);
            alert.setTitle(controls.getText());
            alert.setHeaderText(null);
            alert.show();
        });
        return new Menu(
                "_Help",
                null,
                Controls.item("Manual", "Shift+F1", () -> read(workbench, OfflineManual.CONTENTS)),
                Controls.item("Tutorial", () -> read(workbench, "tutorial")),
                Controls.item("Glossary", () -> read(workbench, "glossary")),
                new SeparatorMenuItem(),
                Controls.item("Search the commands", "Shortcut+K", search::begin),
                controls,
                Controls.item("Groovy reference", "F1", () -> ReferenceWindow.show(stage)));
    }
}
