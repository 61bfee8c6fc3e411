package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.analysis.result.Working;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Lengths;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The calculation of the current step, a line at a time: the formula, the formula with its numbers, and what comes out. */
final class WorkingPanel extends VBox {
    WorkingPanel(Workbench workbench) {
        setId("working");
        getStyleClass().add("side-panel");
        workbench.watchFigures(() -> getChildren()
                .setAll(workbench.steps().share(Topic::working, Result::working).stream()
                        .map(step -> describe(step, workbench.view().lengths()))
                        .toList()));
    }

    private static Node describe(Working step, Lengths lengths) {
        Label label = new Label(step.label());
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        Label value = new Label(lengths.measure(step.value(), step.unit()));
        value.getStyleClass().add(Styles.TEXT_BOLD);
        value.setMinWidth(USE_PREF_SIZE);
        Label formula = Controls.hint();
        formula.setText(step.formula() + "\n= " + step.inputs()
                + (lengths.unit(step.unit()).equals(step.unit())
                        ? ""
                        : " = " + Lengths.MM.measure(step.value(), step.unit())));
        return new VBox(2, new HBox(8, label, value), formula);
    }
}
