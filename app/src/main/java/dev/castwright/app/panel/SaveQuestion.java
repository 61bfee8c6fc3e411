package dev.castwright.app.panel;

import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.Window;

/** Asks whether to save something that is about to be closed. */
public final class SaveQuestion {
    /** What the user chose. */
    public enum Answer {
        SAVE,
        DISCARD,
        CANCEL
    }

    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
    private static final ButtonType CANCEL = new ButtonType("Go back", ButtonBar.ButtonData.CANCEL_CLOSE);

    private SaveQuestion() {}

    public static Answer ask(Window owner, String what) {
        Alert alert =
                new Alert(Alert.AlertType.CONFIRMATION, "Save the changes to " + what + "?", SAVE, DISCARD, CANCEL);
        alert.initOwner(owner);
        alert.setTitle("Unsaved work");
        alert.setHeaderText(null);
        ButtonType chosen = alert.showAndWait().orElse(CANCEL);
        return chosen.equals(SAVE) ? Answer.SAVE : chosen.equals(DISCARD) ? Answer.DISCARD : Answer.CANCEL;
    }
}
