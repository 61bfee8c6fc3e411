package dev.castwright.app.window;

import dev.castwright.app.panel.Controls;
import javafx.scene.control.Alert;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.stage.Stage;

/** The Help menu. */
final class HelpMenu {
    private static final String CONTROLS = """
            Drag: orbit about the point you hold, or move a piece of a designed shot
            Right-drag, middle-drag or Shift+drag: pan
            Scroll: zoom at the pointer
            Click: take the slices and the section there,
            and in the shaded view pick a face
            Scroll over a slice: step through it

            F6, F7, F8: go to the findings, the 3D view, the console
            In the 3D view: arrows orbit, Shift+arrows pan,
                + and - zoom, Enter clicks at the ring

            Console: Enter runs, Shift+Enter adds a line,
            Up and Down recall, Tab completes, Esc stops
            Editor: Ctrl+Enter runs the selection or all,
                Tab completes, Shift+Tab leaves""";

    private HelpMenu() {}

    static Menu of(Stage stage) {
        MenuItem controls = new MenuItem("Mouse and keys");
        controls.setOnAction(event -> {
            Alert alert = new Alert(Alert.AlertType.INFORMATION, CONTROLS);
            alert.initOwner(stage);
            alert.setTitle(controls.getText());
            alert.setHeaderText(null);
            alert.show();
        });
        return new Menu(
                "_Help", null, controls, Controls.item("Groovy reference", "F1", () -> ReferenceWindow.show(stage)));
    }
}
