package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.io.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Names the report's file, beside the part at first, and writes it. */
public final class ReportPanel extends VBox {
    public ReportPanel(Workbench workbench, Consumer<Path> writer) {
        super(6);
        TextField file = new TextField();
        file.setId("report-file");
        file.setAccessibleText("The report's file");
        Button write = Controls.button(
                "Write the report",
                () -> workbench.attempt(() -> {
                    Path chosen = workbench
                            .partFile()
                            .orElseThrow()
                            .toAbsolutePath()
                            .resolveSibling(FileNames.path(file.getText().strip()));
                    if (!Files.exists(chosen) || mayReplace(chosen)) {
                        writer.accept(chosen);
                    }
                }));
        write.setId("write-report");
        write.getStyleClass().add(Styles.ACCENT);
        write.disableProperty().bind(file.textProperty().map(String::isBlank));
        file.setOnAction(event -> write.fire());
        Button choose = Controls.button(
                "Elsewhere\u2026",
                () -> FileDialogs.save(
                                getScene().getWindow(), file.getText(), "html", "HTML report", workbench.partFile())
                        .ifPresent(writer));
        Label hint = Controls.hint();
        getChildren().addAll(hint, file, Controls.row(write, choose));
        managedProperty().bind(visibleProperty());
        ObjectProperty<Optional<Path>> part = new SimpleObjectProperty<>(Optional.empty());
        part.addListener((property, old, now) ->
                file.setText(now.map(path -> FileNames.stem(String.valueOf(path.getFileName())) + ".html")
                        .orElse("")));
        workbench.watch(() -> {
            part.set(workbench.partFile());
            setVisible(workbench.steps().isAt(DesignStep.REPORT));
            hint.setText("One file beside the part, with a 3D view, the findings"
                    + (workbench.decisions().design().shot().designed()
                            ? " and the die sheet."
                            : " and the maps. A designed die adds its sheet."));
        });
    }

    private boolean mayReplace(Path file) {
        Alert question = new Alert(Alert.AlertType.CONFIRMATION, file + " is there already. Replace it?");
        question.initOwner(getScene().getWindow());
        question.setHeaderText(null);
        return question.showAndWait().equals(Optional.of(ButtonType.OK));
    }
}
