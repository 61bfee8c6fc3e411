package dev.castwright.app.panel;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.app.workbench.Folders;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Wording;
import dev.castwright.rendering.picture.OutputFile;
import dev.castwright.scripting.study.SetAlloy;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Chooses the alloy and edits its limits. After each change, the part is checked again. */
final class AlloyForm extends VBox {
    private static final String FOLDER = "alloys";

    private final Workbench workbench;
    private final MenuButton profiles = new MenuButton();
    private final Map<AlloyValue, TextField> fields = new EnumMap<>(AlloyValue.class);
    private @Nullable Alloy shown;

    AlloyForm(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("side-panel");
        profiles.setId("alloy");
        profiles.setMnemonicParsing(false);
        profiles.setMaxWidth(Double.MAX_VALUE);
        profiles.setOnShowing(event -> listProfiles());
        listProfiles();
        GridPane form = SettingsForm.twoColumns(4);
        for (AlloyValue value : AlloyValue.values()) {
            TextField field = new TextField();
            field.setId("alloy-" + value.key());
            field.setTooltip(new Tooltip(value.help()));
            field.setOnAction(event -> apply());
            Label label = new Label(value.label() + (value.unit().isEmpty() ? "" : ", " + value.unit()));
            label.setLabelFor(field);
            fields.put(value, field);
            form.addRow(form.getRowCount(), label, field);
        }
        getChildren()
                .addAll(
                        profiles,
                        Controls.row(
                                Controls.button("Apply", this::apply),
                                Controls.button("Save as a profile\u2026", this::save)),
                        form);
        workbench.watch(this::follow);
    }

    private void listProfiles() {
        profiles.getItems().clear();
        Alloy.NAMES.forEach(name -> offer(name, name));
        Folders.files(workbench.folders().own().resolve(FOLDER), Alloy.ENDING)
                .forEach(file -> offer(String.valueOf(file.getFileName()), file.toString()));
    }

    private void offer(String text, String profile) {
        profiles.getItems().add(Controls.item(text, () -> workbench.scripts().check(new SetAlloy(profile, Map.of()))));
    }

    private void follow() {
        Alloy alloy = workbench.decisions().alloy();
        if (!alloy.equals(shown)) {
            shown = alloy;
            profiles.setText(alloy.title());
            fields.forEach((value, field) -> field.setText(Wording.number(alloy.get(value), 12)));
        }
    }

    private Alloy typed() {
        return workbench
                .decisions()
                .alloy()
                .with(fields.entrySet().stream()
                        .collect(Collectors.toMap(
                                field -> field.getKey().key(),
                                field -> field.getValue().getText())));
    }

    private void apply() {
        workbench.attempt(() -> {
            Alloy alloy = typed();
            workbench
                    .scripts()
                    .check(new SetAlloy(
                            alloy.name(), Alloy.NAMES.contains(alloy.name()) ? alloy.changes() : alloy.byKey()));
        });
    }

    private void save() {
        workbench.attempt(() -> {
            String text = typed().text();
            FileDialogs.save(
                            getScene().getWindow(),
                            "mine",
                            Alloy.ENDING,
                            "Alloy profile",
                            Optional.of(workbench.folders().made(FOLDER).resolve("any")))
                    .ifPresent(file -> {
                        OutputFile.write(file, Alloy.ENDING, text);
                        workbench.scripts().check(new SetAlloy(file.toString(), Map.of()));
                    });
        });
    }
}
