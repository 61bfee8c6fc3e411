package dev.castwright.app.window;

import dev.castwright.app.panel.Controls;
import dev.castwright.app.viewport.Viewport;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.study.EditMarks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** The tools that measure and pin probes, as buttons and as items of a menu. */
final class Inspection {
    private final Workbench workbench;
    private final Viewport viewport;
    private final Consumer<Vector3D> pinning;

    Inspection(Workbench workbench, Viewport viewport) {
        this.workbench = workbench;
        this.viewport = viewport;
        pinning = point -> workbench.start(EditMarks.pin(point));
    }

    List<MenuItem> items() {
        List<MenuItem> items = List.of(
                Controls.item("Measure", "Shortcut+M", () -> arm(viewport.measuring(true))),
                Controls.item("Measure between points", "Shortcut+Shift+M", () -> arm(viewport.measuring(false))),
                Controls.item("Pin probes", "Shortcut+P", () -> arm(pinning)),
                Controls.item("Clear probes and measures", () -> workbench.start(EditMarks.unpin(null))));
        workbench.watchDisplayModel(() ->
                items.forEach(item -> item.setDisable(workbench.studiedPart().isEmpty())));
        return items;
    }

    List<ToggleButton> buttons() {
        return List.of(
                button(
                        "measure",
                        MaterialDesignR.RULER,
                        "Measure between two corners, edges or faces (Ctrl+M)",
                        viewport.measuring(true)),
                button(
                        "pin",
                        MaterialDesignP.PIN_OUTLINE,
                        "Pin probes, which read the map that is shown (Ctrl+P)",
                        pinning));
    }

    private void arm(Consumer<Vector3D> tool) {
        workbench.placing().clickTool().set(Optional.of(tool));
        viewport.requestFocus();
    }

    private ToggleButton button(String id, Ikon icon, String help, Consumer<Vector3D> tool) {
        ToggleButton button = Controls.iconic(new ToggleButton(), icon, help);
        button.setId(id);
        Controls.arms(button, workbench, tool);
        workbench.watchDisplayModel(
                () -> button.setDisable(workbench.studiedPart().isEmpty()));
        return button;
    }
}
