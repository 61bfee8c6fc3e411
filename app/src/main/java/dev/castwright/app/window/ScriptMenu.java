package dev.castwright.app.window;

import dev.castwright.app.console.ScriptEditor;
import dev.castwright.app.panel.Controls;
import dev.castwright.app.workbench.Folders;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.study.ScriptLine;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.DirectoryChooser;
import javafx.stage.Stage;

/** The Script menu. */
final class ScriptMenu {
    private ScriptMenu() {}

    static Menu of(Stage stage, Workbench workbench, ScriptEditor editor) {
        Menu own = new Menu("My rules");
        Menu menu = new Menu(
                "_Script",
                null,
                Controls.item("New script", "Shortcut+N", () -> editor.create("untitled.groovy", "")),
                Controls.item("New rule", () -> newRule(workbench, editor)),
                Controls.item("Open script\u2026", () -> editor.chooseFile(stage)),
                own,
                examples(workbench, editor),
                new SeparatorMenuItem(),
                Controls.item(
                        "Insert the picked face",
                        "Shortcut+I",
                        () -> workbench.attempt(workbench.scripts()::insertPickedFace)),
                Controls.item(
                        "Check with a rule set\u2026",
                        () -> withFolder(
                                stage,
                                workbench,
                                folder -> ScriptLine.of("check").with("rules", folder))),
                Controls.item(
                        "Test a rule set\u2026",
                        () -> withFolder(stage, workbench, folder -> ScriptLine.of("test", folder))),
                new SeparatorMenuItem(),
                Controls.item("Save history as script\u2026", () -> editor.saveHistory(stage)));
        menu.setOnShowing(event -> {
            own.getItems()
                    .setAll(workbench.folders().rules().stream()
                            .map(file -> Controls.item(String.valueOf(file.getFileName()), () -> editor.open(file)))
                            .toList());
            own.setDisable(own.getItems().isEmpty());
        });
        return menu;
    }

    private static Menu examples(Workbench workbench, ScriptEditor editor) {
        Function<String, MenuItem[]> scriptsIn =
                folder -> FileNames.inFolder(workbench.folders().examples().resolve(folder), "groovy").stream()
                        .map(file ->
                                Controls.item(String.valueOf(file.getFileName()), () -> copy(file, workbench, editor)))
                        .toArray(MenuItem[]::new);
        Menu examples = new Menu("Examples", null, scriptsIn.apply(Folders.RULES));
        examples.getItems().addAll(scriptsIn.apply("scripts"));
        examples.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        new Menu("Cookbook", null, scriptsIn.apply("cookbook")),
                        new Menu("Placing gates", null, scriptsIn.apply("gates")));
        return examples;
    }

    static void newRule(Workbench workbench, ScriptEditor editor) {
        copy(workbench.folders().examples().resolve(Folders.RULES).resolve("my-rule.groovy"), workbench, editor);
    }

    private static void withFolder(Stage stage, Workbench workbench, Function<Path, ScriptLine> line) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Choose a folder of rules. They run with your full rights");
        Optional.ofNullable(chooser.showDialog(stage))
                .ifPresent(folder -> workbench.scripts().play(List.of(line.apply(folder.toPath()))));
    }

    /** An example opens without its file, so that saving does not change it. */
    private static void copy(Path example, Workbench workbench, ScriptEditor editor) {
        workbench.attempt(() -> editor.create(String.valueOf(example.getFileName()), TextFile.read(example)));
    }
}
