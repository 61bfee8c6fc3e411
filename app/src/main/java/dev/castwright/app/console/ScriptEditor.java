package dev.castwright.app.console;

import atlantafx.base.theme.Styles;
import dev.castwright.app.panel.Controls;
import dev.castwright.app.panel.FileDialogs;
import dev.castwright.app.panel.SaveQuestion;
import dev.castwright.app.workbench.Folders;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.io.OutputFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import javafx.util.Duration;

/** The script editor: a tab for each file. It is shown while it has any. */
public final class ScriptEditor extends VBox {
    private static final FileChooser.ExtensionFilter SCRIPTS =
            new FileChooser.ExtensionFilter("Groovy scripts", "*.groovy");

    private final Workbench workbench;
    private final ScriptRecovery drafts;
    private final TabPane tabs = new TabPane();
    private final ObservableValue<Boolean> hasScripts = Bindings.isNotEmpty(tabs.getTabs());

    public ScriptEditor(Workbench workbench) {
        this.workbench = workbench;
        drafts = new ScriptRecovery(workbench.folders());
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        setVgrow(tabs, Priority.ALWAYS);
        HBox buttons = new HBox(
                6,
                button("run-script", "Run", "Run the selection, or all (Ctrl+Enter)", ScriptTab::run),
                button("insert-face", "Insert face", "Insert the face that is picked in the view (Ctrl+I)", tab -> {
                    tab.focus();
                    workbench.scripts().insertPickedFace();
                }),
                button("save-script", "Save", "Ctrl+S", this::save),
                button("save-script-as", "Save as\u2026", "Save it under another name", this::saveAs),
                button("keep-rules", "Add to my rules", "Save it where every check will find it", this::keepRules),
                button("close-script", "Close", "Close this script", this::close));
        buttons.getStyleClass().add("editor-bar");
        getChildren().addAll(tabs, buttons);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (KeyCombination.valueOf("Shortcut+S").match(event)) {
                workbench.attempt(() -> save(current()));
                event.consume();
            }
        });
        workbench.attempt(() -> drafts.recover(draft -> {
            add(Path.of(draft.name()), "", draft.text());
            workbench.scripts().print("Recovered the unsaved text of " + draft.name() + ".\n", "warning");
        }));
    }

    public boolean hasScripts() {
        return hasScripts.getValue();
    }

    public void whenShownOrHidden(Runnable listener) {
        hasScripts.addListener((property, old, now) -> listener.run());
    }

    /** Opens text that has no file yet. */
    public void create(String name, String text) {
        add(Path.of(name), text, text);
    }

    public void open(Path file) {
        Path whole = file.toAbsolutePath();
        scripts()
                .filter(tab -> tab.file().equals(whole))
                .findFirst()
                .ifPresentOrElse(
                        tab -> workbench.attempt(() -> {
                            tabs.getSelectionModel().select(tab);
                            if (tab.isOutOfDate() && !tab.isUnsaved()) {
                                tab.reload();
                            }
                        }),
                        () -> workbench.attempt(() -> {
                            String text = TextFile.read(whole);
                            add(whole, text, text);
                        }));
    }

    public void chooseFile(Window owner) {
        Optional.ofNullable(FileDialogs.of("Open a script", workbench.partFile(), SCRIPTS)
                        .showOpenDialog(owner))
                .map(File::toPath)
                .ifPresent(this::open);
    }

    /** Opens all that has been done as a script, and asks where to save it. */
    public void saveHistory(Window owner) {
        FileDialogs.save(owner, "history", "groovy", "Groovy script", workbench.partFile())
                .ifPresent(file -> workbench.attempt(() -> {
                    OutputFile.write(file, "groovy", workbench.history().script());
                    open(file);
                }));
    }

    /** Asks about each unsaved script, and returns whether all were closed. */
    public boolean closeAll() {
        return scripts().toList().stream().allMatch(this::close);
    }

    private void add(Path file, String saved, String text) {
        ScriptTab tab = new ScriptTab(workbench, drafts, file, saved, text);
        tabs.getTabs().add(tab);
        tabs.getSelectionModel().select(tab);
        PauseTransition shown = new PauseTransition(Duration.millis(100));
        shown.setOnFinished(event -> tab.focus());
        shown.play();
    }

    private boolean close(ScriptTab tab) {
        SaveQuestion.Answer answer = tab.isUnsaved()
                ? SaveQuestion.ask(
                        getScene().getWindow(), String.valueOf(tab.file().getFileName()))
                : SaveQuestion.Answer.DISCARD;
        if (answer == SaveQuestion.Answer.SAVE) {
            workbench.attempt(() -> save(tab));
        }
        boolean closing = answer == SaveQuestion.Answer.DISCARD || !tab.isUnsaved();
        if (closing) {
            tab.discard();
            tabs.getTabs().remove(tab);
        }
        return closing;
    }

    /** What another program has written meanwhile is not lost unasked: the dialog offers another name, and asks before it replaces the file. */
    private void save(ScriptTab tab) {
        boolean outOfDate = tab.isOutOfDate();
        if (outOfDate) {
            workbench
                    .scripts()
                    .print(
                            tab.file() + " has been changed by another program. Choose where to save yours.\n",
                            "warning");
        }
        if (tab.hasFile() && !outOfDate) {
            tab.saveAs(tab.file());
        } else {
            saveAs(tab);
        }
    }

    private void saveAs(ScriptTab tab) {
        FileDialogs.save(
                        getScene().getWindow(),
                        String.valueOf(tab.file().getFileName()),
                        "groovy",
                        "Groovy script",
                        tab.hasFile() ? Optional.of(tab.file()) : workbench.partFile())
                .ifPresent(tab::saveAs);
    }

    /** It takes a name that is free, unless it is among the rules already. */
    private void keepRules(ScriptTab tab) {
        Path folder = workbench.folders().made(Folders.RULES).toAbsolutePath();
        String stem = FileNames.stem(tab.file());
        tab.saveAs(IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> folder.resolve(stem + (count == 1 ? "" : "-" + count) + ".groovy"))
                .filter(file -> file.equals(tab.file()) || !Files.exists(file))
                .findFirst()
                .orElseThrow());
        workbench.scripts().print("Every check will now run " + tab.file() + "\n", "output");
    }

    private Stream<ScriptTab> scripts() {
        return tabs.getTabs().stream().map(ScriptTab.class::cast);
    }

    private ScriptTab current() {
        return (ScriptTab) tabs.getSelectionModel().getSelectedItem();
    }

    private Button button(String id, String text, String help, Consumer<ScriptTab> action) {
        Button button = Controls.button(text, () -> workbench.attempt(() -> action.accept(current())));
        button.setId(id);
        button.setTooltip(new Tooltip(help));
        button.getStyleClass().add("chip");
        return button;
    }
}
