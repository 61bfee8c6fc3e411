package dev.castwright.app.panel;

import dev.castwright.app.workbench.Workbench;
import dev.castwright.study.Protect;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The faces that gates, overflows and pins keep off, and the tool that adds one. */
final class ProtectedFaces extends VBox {
    private final VBox listed = new VBox(2);
    private List<Vector3D> shown = List.of();

    ProtectedFaces(Workbench workbench) {
        super(4);
        ToggleButton protect = new ToggleButton("Protect a face");
        protect.setId("protect-face");
        protect.setTooltip(new Tooltip("Then click a face that no gate, overflow or pin may be on"));
        Controls.arms(protect, workbench, point -> {
            workbench.placing().clickTool().set(Optional.empty());
            workbench.start(new Protect(point, true));
        });
        getChildren().addAll(Controls.row(protect), listed);
        workbench.watchFigures(() -> list(workbench));
        workbench.watch(() -> {
            if (!shown.equals(workbench.decisions().design().keptClear())) {
                list(workbench);
            }
        });
    }

    private void list(Workbench workbench) {
        shown = workbench.decisions().design().keptClear();
        listed.getChildren()
                .setAll(shown.stream()
                        .map(point -> Controls.removable(
                                "unprotect",
                                workbench.places().of(point),
                                () -> workbench.start(new Protect(point, false))))
                        .toList());
    }
}
