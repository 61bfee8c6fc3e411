package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.app.workbench.Workbench;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** The figures of the current step, each beside its label. */
final class FigureTable {
    private FigureTable() {}

    /** It skips some figures at the start, which are shown elsewhere as headlines. */
    static GridPane of(Workbench workbench, int skipped) {
        GridPane table = SettingsForm.twoColumns(3);
        workbench.watchFigures(() -> {
            table.getChildren().clear();
            workbench.steps().share(Topic::figures, Result::figures).stream()
                    .skip(skipped)
                    .flatMap(figure -> figure.lines(workbench.view().lengths()).stream())
                    .forEach(line -> {
                        Label label = new Label(line.get(0));
                        label.getStyleClass().add(Styles.TEXT_MUTED);
                        Label value = new Label(line.get(1));
                        value.setWrapText(true);
                        table.addRow(table.getRowCount(), label, value);
                    });
        });
        return table;
    }
}
