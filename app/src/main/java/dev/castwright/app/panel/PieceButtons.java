package dev.castwright.app.panel;

import dev.castwright.app.workbench.Workbench;
import dev.castwright.study.TakeOver;
import javafx.scene.layout.FlowPane;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Buttons that move, remove or copy a piece of a designed die, or leave its kind to the program again. */
final class PieceButtons extends FlowPane {
    /** The point is where the piece is held when it is moved by a click. */
    PieceButtons(Workbench workbench, TakeOver piece, Vector3D held) {
        super(6, 4);
        setPrefWrapLength(FindingList.REMARK_WIDTH);
        add(
                "move-piece",
                "Move",
                () -> workbench
                        .placing()
                        .awaitClick(
                                "Click where it is to go, or press F7, bring the place under the ring, and press Enter",
                                point -> workbench.attempt(() -> workbench.start(piece.moved(held, point)))));
        if (piece.canBeRemoved()) {
            add("remove-piece", "Remove", () -> workbench.start(piece.removed()));
        }
        if (!piece.copied().isEmpty()) {
            add("copy-piece", "Add another", () -> workbench.start(piece.copied()));
        }
        if (piece.isSet()) {
            add("release-piece", "Propose again", () -> workbench.start(piece.released()));
        }
    }

    private void add(String id, String text, Runnable action) {
        getChildren().add(Controls.chip(id, text, action));
    }
}
