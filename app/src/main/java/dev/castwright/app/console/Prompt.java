package dev.castwright.app.console;

import dev.castwright.scripting.groovy.Completion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.StyleClassedTextArea;

/** Where code is typed. Enter runs it, Shift+Enter adds a line, Up and Down recall, and Tab completes. */
final class Prompt extends StyleClassedTextArea {
    private static final double LINE_HEIGHT = 17;
    private static final int MOST_LINES_SHOWN = 6;
    private static final int MOST_CANDIDATES = 14;

    private final Consumer<String> runner;
    private final Function<String, Completion> completer;
    private final ContextMenu candidates = new ContextMenu();
    private final List<String> entered = new ArrayList<>();

    /** Which earlier entry is shown; one past the last is the text that was being typed. */
    private int recalled;

    private String draft = "";

    Prompt(Consumer<String> runner, Function<String, Completion> completer) {
        this.runner = runner;
        this.completer = completer;
        setId("prompt");
        getStyleClass().add("code");
        setAccessibleText("Groovy");
        setPlaceholder(new Label("Groovy: Enter runs, Tab completes"), Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        fitHeight();
        plainTextChanges().subscribe(change -> {
            candidates.hide();
            Highlighting.apply(this, 0);
            fitHeight();
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    /** Gives failed code back to be mended, with the caret on the line at fault, unless something new is being typed. */
    void mend(String code, int line) {
        if (getLength() == 0) {
            replaceText(code);
            if (line >= 1 && line <= getParagraphs().size()) {
                setParagraphStyle(line - 1, List.of("faulty-line"));
                moveTo(line - 1, getParagraphLength(line - 1));
                requestFollowCaret();
            }
        }
    }

    private void press(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ENTER && event.isShiftDown()) {
            replaceSelection("\n");
        } else if (key == KeyCode.ENTER) {
            submit();
        } else if (key == KeyCode.TAB || (key == KeyCode.SPACE && event.isControlDown())) {
            complete();
        } else if (key == KeyCode.UP && getCurrentParagraph() == 0) {
            recall(recalled - 1);
        } else if (key == KeyCode.DOWN
                && getCurrentParagraph() == getParagraphs().size() - 1) {
            recall(recalled + 1);
        } else {
            return;
        }
        event.consume();
    }

    private void submit() {
        String code = getText().strip();
        if (!code.isEmpty()) {
            entered.remove(code);
            entered.add(code);
            recalled = entered.size();
            reset("");
            runner.accept(code);
        }
    }

    private void recall(int entry) {
        if (entry >= 0 && entry <= entered.size()) {
            draft = recalled == entered.size() ? getText() : draft;
            recalled = entry;
            reset(entry == entered.size() ? draft : entered.get(entry));
        }
    }

    private void reset(String text) {
        clear();
        clearParagraphStyle(0);
        appendText(text);
    }

    private void complete() {
        Completion completion = completer.apply(getText(0, getCaretPosition()));
        Consumer<String> accept =
                word -> replaceSelection(word.substring(completion.typed().length()));
        if (completion.candidates().size() == 1) {
            accept.accept(completion.candidates().get(0));
            return;
        }
        candidates.getItems().clear();
        for (String word :
                completion.candidates().stream().limit(MOST_CANDIDATES).toList()) {
            MenuItem item = new MenuItem(word);
            item.setMnemonicParsing(false);
            item.setOnAction(event -> accept.accept(word));
            candidates.getItems().add(item);
        }
        candidates.show(
                this,
                Side.TOP,
                getCaretBounds().map(caret -> screenToLocal(caret).getMinX()).orElse(0.0),
                0);
    }

    private void fitHeight() {
        setPrefHeight(
                12 + LINE_HEIGHT * Math.min(MOST_LINES_SHOWN, getParagraphs().size()));
    }
}
