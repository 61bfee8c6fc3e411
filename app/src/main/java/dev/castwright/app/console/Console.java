package dev.castwright.app.console;

import atlantafx.base.theme.Styles;
import dev.castwright.app.workbench.Workbench;
import java.nio.file.Path;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The Groovy console. It shows each action of the window as a line of script, and runs what is typed. */
public final class Console extends VBox {
    private final Workbench workbench;
    private final TranscriptBuffer backlog = new TranscriptBuffer();

    /** The listener is told, on any thread, when a script prints something that the user should see. */
    public Console(Workbench workbench, Runnable onOutput) {
        this.workbench = workbench;
        getStyleClass().add("console");
        workbench.onCommand((command, replaces) -> backlog.code(command.line().toString(), replaces));
        workbench.scripts().printTo((text, style) -> {
            backlog.print(text, style);
            if (style.equals("output") || style.equals("error")) {
                onOutput.run();
            }
        });
        workbench.firstPicture().after(this::fill);
    }

    /** It waits for the first picture, since text areas are the slowest of the window's controls to make. */
    private void fill() {
        CodeFont.load();
        VirtualizedScrollPane<Transcript> scroll = new VirtualizedScrollPane<>(new Transcript(backlog));
        setVgrow(scroll, Priority.ALWAYS);
        Prompt prompt = new Prompt(this::run, workbench.scripts());
        HBox entry = new HBox(new FontIcon(MaterialDesignC.CHEVRON_RIGHT), prompt, stopButton(), copyButton());
        entry.getStyleClass().add("console-entry");
        HBox.setHgrow(prompt, Priority.ALWAYS);
        getChildren().addAll(scroll, entry);
    }

    private Button stopButton() {
        Button stop = new Button("Stop", new FontIcon(MaterialDesignS.STOP));
        stop.setId("stop");
        stop.getStyleClass().addAll(Styles.SMALL, Styles.DANGER, Styles.BUTTON_OUTLINED);
        stop.setMinWidth(USE_PREF_SIZE);
        stop.disableProperty().bind(Bindings.not(workbench.jobs().busy()));
        stop.setOnAction(event -> workbench.jobs().cancel());
        return stop;
    }

    private Button copyButton() {
        Button copy = new Button(null, new FontIcon(MaterialDesignC.CONTENT_COPY));
        copy.getStyleClass().addAll(Styles.SMALL, Styles.FLAT, Styles.BUTTON_ICON);
        copy.setTooltip(new Tooltip("Copy all that was done, as a script for 'castwright run'"));
        copy.setAccessibleText("Copy the history");
        copy.setOnAction(event -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, workbench.history().script())));
        return copy;
    }

    private void run(String code, Prompt prompt) {
        backlog.code(code, false);
        workbench.scripts().run(code, Path.of("console"), fault -> prompt.mend(code, fault.line()));
    }
}
