package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.study.TakeOver;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;

/** Buttons that remove or copy a piece of a designed die, or leave its kind to the program again. */
final class PieceButtons extends HBox {
    PieceButtons(Workbench workbench, TakeOver piece) {
        super(6);
        if (piece.canBeRemoved()) {
            add("remove-piece", "Remove", () -> workbench.start(piece.removed(), () -> {}));
        }
        if (!piece.copied().isEmpty()) {
            add("copy-piece", "Add another", () -> workbench.start(piece.copied(), () -> {}));
        }
        if (piece.isSet()) {
            add("release-piece", "Propose again", () -> workbench.start(piece.released(), () -> {}));
        }
    }

    private void add(String id, String text, Runnable action) {
        Button button = Controls.button(text, action);
        button.setId(id);
        button.getStyleClass().addAll("chip", Styles.SMALL);
        getChildren().add(button);
    }
}
