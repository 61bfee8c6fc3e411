package dev.castwright.app.panel;

import dev.castwright.app.workbench.Workbench;
import dev.castwright.study.Protect;
import java.util.Optional;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** The faces that gates, overflows and pins keep off, and the tool that adds one. */
final class ProtectedFaces extends VBox {
    ProtectedFaces(Workbench workbench) {
        super(4);
        ToggleButton protect = new ToggleButton("Protect a face");
        protect.setId("protect-face");
        protect.setTooltip(new Tooltip("Then click a face that no gate, overflow or pin may be on"));
        Controls.arms(protect, workbench, point -> {
            workbench.clickTool().set(Optional.empty());
            workbench.start(new Protect(point, true));
        });
        VBox listed = new VBox(2);
        getChildren().addAll(Controls.row(protect), listed);
        workbench.watchFigures(() -> listed.getChildren()
                .setAll(workbench.decisions().design().keptClear().stream()
                        .map(point -> Controls.removable(
                                "unprotect",
                                workbench.places().of(point),
                                () -> workbench.start(new Protect(point, false))))
                        .toList()));
    }
}
