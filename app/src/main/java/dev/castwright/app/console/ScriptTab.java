package dev.castwright.app.console;

import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.scripting.groovy.Rule;
import dev.castwright.study.source.FileStamp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javafx.animation.PauseTransition;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.LineNumberFactory;

/** One script in the editor. While it is unsaved, a draft of it is kept. */
final class ScriptTab extends Tab {
    private static final Duration DRAFT_DELAY = Duration.millis(400);
    private static final String INDENT = "    ";

    private final Workbench workbench;
    private final ScriptRecovery drafts;
    private final UUID id = UUID.randomUUID();
    private final CodeText area;
    private final PauseTransition drafting = new PauseTransition(DRAFT_DELAY);

    /** The rules that running it has defined, which last only while it is open. */
    private final List<Rule> rules = new ArrayList<>();

    /** Its file, or if it has none, just a name. */
    private Path file;

    private String saved;
    /** Of its file, when it was last read or written. */
    private FileStamp stamp;

    /** It counts as unsaved whenever its text differs from the saved one. */
    ScriptTab(Workbench workbench, ScriptRecovery drafts, Path file, String saved, String text) {
        this.workbench = workbench;
        this.drafts = drafts;
        this.file = file;
        this.saved = saved;
        stamp = FileStamp.of(file);
        area = new CodeText(workbench.scripts());
        area.setId("script");
        area.setAccessibleText("Script");
        area.setParagraphGraphicFactory(LineNumberFactory.get(area));
        area.replaceText(text);
        area.moveTo(0);
        area.requestFollowCaret();
        area.getUndoManager().forgetHistory();
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        area.plainTextChanges().subscribe(change -> {
            label();
            drafting.playFromStart();
        });
        drafting.setOnFinished(event -> draft());
        setContent(new VirtualizedScrollPane<>(area));
        label();
        draft();
    }

    Path file() {
        return file;
    }

    boolean hasFile() {
        return file.isAbsolute();
    }

    boolean isUnsaved() {
        return !area.getText().equals(saved);
    }

    /** Whether another program has written its file since. */
    boolean isOutOfDate() {
        return hasFile() && Files.exists(file) && !FileStamp.of(file).equals(stamp);
    }

    /** Takes what its file holds now. Throws {@link InputException} if that cannot be read. */
    void reload() {
        saved = TextFile.read(file);
        stamp = FileStamp.of(file);
        area.replaceText(saved);
    }

    void focus() {
        area.requestFocus();
        area.takeReferences();
    }

    /** Runs the selection, or all if there is none. Its lines keep their numbers. A whole run replaces all its rules. */
    void run() {
        boolean whole = area.getSelectedText().isBlank();
        String above =
                whole ? "" : area.getText(0, area.getSelection().getStart()).replaceAll("[^\n]", "");
        workbench.scripts().print("// Running " + (whole ? "" : "the selection of ") + file.getFileName(), "code");
        if (whole) {
            workbench.scripts().forget(rules, () -> {});
        }
        workbench
                .scripts()
                .run(
                        whole ? area.getText() : above + area.getSelectedText(),
                        file,
                        rules,
                        fault -> area.markFault(fault.line()));
    }

    /** Throws {@link InputException} if it cannot be written. */
    void saveAs(Path target) {
        OutputFile.write(target, "groovy", area.getText());
        file = target.toAbsolutePath();
        stamp = FileStamp.of(file);
        saved = area.getText();
        label();
        draft();
    }

    void discard() {
        drafting.stop();
        drafts.drop(id);
        workbench.scripts().forget(rules, workbench.scripts()::recheck);
    }

    private void press(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
            run();
        } else if (event.getCode() == KeyCode.ENTER) {
            area.replaceSelection("\n" + area.lineSoFar().replaceFirst("\\S.*", "")
                    + (area.lineSoFar().endsWith("{") ? INDENT : ""));
            area.requestFollowCaret();
        } else if (event.getCode() == KeyCode.TAB && !event.isShiftDown() && !event.isConsumed()) {
            area.insertText(area.getSelection().getStart(), INDENT);
        } else {
            return;
        }
        event.consume();
    }

    private void label() {
        setText(file.getFileName() + (isUnsaved() ? " *" : ""));
    }

    private void draft() {
        try {
            if (isUnsaved()) {
                drafts.keep(id, new ScriptRecovery.UnsavedScript(file.toString(), area.getText()));
            } else {
                drafts.drop(id);
            }
        } catch (InputException unwritable) {
            workbench.report("The script could not be kept against a crash. " + unwritable.getMessage());
        }
    }
}
