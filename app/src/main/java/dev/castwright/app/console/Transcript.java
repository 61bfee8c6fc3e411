package dev.castwright.app.console;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.fxmisc.richtext.StyleClassedTextArea;

/** What has been done and printed. Text may come from any thread and at any rate: it is added once a frame. */
final class Transcript extends StyleClassedTextArea {
    private static final int MOST_CHARACTERS = 20_000;
    static final String CODE = "code";
    private static final String DROPPED = "(Earlier text was dropped.)\n";

    private record Piece(StringBuilder text, String style, boolean replaces) {}

    private final List<Piece> waiting = new ArrayList<>();
    private final PauseTransition pause = new PauseTransition(Duration.millis(80));

    /** Where the last line of code starts, if nothing has come after it. */
    private int lastCodeStart = -1;

    Transcript() {
        super(false);
        setId("transcript");
        getStyleClass().add("code");
        setEditable(false);
        setWrapText(true);
        setFocusTraversable(false);
        pause.setOnFinished(event -> flush());
        // Text wraps anew at another size, which would leave its end out of sight.
        layoutBoundsProperty().addListener((property, old, now) -> pause.playFromStart());
    }

    /** Adds a line of code, or puts it in place of the last. */
    void code(String line, boolean replaces) {
        add(line + "\n", CODE, replaces);
    }

    void print(String text, String style) {
        add(text, style, false);
    }

    private synchronized void add(String text, String style, boolean replaces) {
        Piece last = waiting.isEmpty() ? null : waiting.get(waiting.size() - 1);
        if (last == null) {
            Platform.runLater(pause::play);
        }
        if (last != null && last.style.equals(style) && (replaces || !style.equals(CODE))) {
            if (replaces) {
                last.text.setLength(0);
            } else if (last.text.length() > MOST_CHARACTERS) {
                last.text.replace(0, last.text.length() - MOST_CHARACTERS / 2, DROPPED);
            }
            last.text.append(text);
        } else {
            waiting.add(new Piece(new StringBuilder(text), style, replaces));
        }
    }

    private synchronized List<Piece> takeWaiting() {
        List<Piece> pieces = List.copyOf(waiting);
        waiting.clear();
        return pieces;
    }

    private void flush() {
        for (Piece piece : takeWaiting()) {
            if (piece.replaces && lastCodeStart >= 0) {
                deleteText(lastCodeStart, getLength());
            }
            if (getLength() > MOST_CHARACTERS) {
                replaceText(0, getLength() - MOST_CHARACTERS / 2, DROPPED);
            }
            int start = getLength();
            append(piece.text.toString(), piece.style);
            lastCodeStart = piece.style.equals(CODE) ? start : -1;
            if (lastCodeStart >= 0) {
                Highlighting.apply(this, start);
            }
        }
        getUndoManager().forgetHistory();
        moveTo(getLength());
        showParagraphAtBottom(getCurrentParagraph());
        requestFollowCaret();
    }
}
