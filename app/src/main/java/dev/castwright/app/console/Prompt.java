package dev.castwright.app.console;

import dev.castwright.app.workbench.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Where code is typed. Enter runs it, Shift+Enter adds a line, Up and Down recall, and Tab completes. */
final class Prompt extends CodeText {
    private static final double LINE_HEIGHT = 17;
    private static final double PADDING = 12;
    private static final int MOST_LINES_SHOWN = 6;

    private final BiConsumer<String, Prompt> runner;

    private final List<String> entered = new ArrayList<>();

    /** Which earlier entry is shown; one past the last is the text that was being typed. */
    private int recalled;

    private String draft = "";

    Prompt(BiConsumer<String, Prompt> runner, Scripts scripts) {
        super(scripts);
        takeReferences();
        this.runner = runner;

        setId("prompt");

        setAccessibleText("Groovy");
        setPlaceholder(new Label("Groovy: Enter runs, Tab completes"), Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        fitHeight();
        plainTextChanges().subscribe(change -> fitHeight());
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    /** Gives failed code back to be mended, with the caret on the line at fault, unless something new is being typed. */
    void mend(String code, int line) {
        if (getLength() == 0) {
            replaceText(code);
            markFault(line);
        }
    }

    private void press(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ENTER && event.isShiftDown()) {
            replaceSelection("\n");
        } else if (key == KeyCode.ENTER) {
            submit();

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
            runner.accept(code, this);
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

        appendText(text);
    }

    private void fitHeight() {
        setPrefHeight(PADDING
                + LINE_HEIGHT * Math.min(MOST_LINES_SHOWN, getParagraphs().size()));
    }
}
