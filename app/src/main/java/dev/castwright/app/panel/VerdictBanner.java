package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.study.check.Baseline;
import dev.castwright.study.check.CheckResult;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A check's answer in a sentence, and how it stands against the revision beside it. */
final class VerdictBanner extends VBox {
    VerdictBanner(Workbench workbench) {
        Label verdict = Controls.hint();
        verdict.setId("verdict");
        verdict.getStyleClass().setAll("label", Styles.TEXT_BOLD);
        Label against = Controls.hint();
        against.setId("against");
        against.managedProperty().bind(against.textProperty().isNotEmpty());
        getChildren().addAll(verdict, against);
        getStyleClass().add("figure-tile");
        managedProperty().bind(visibleProperty());
        ObjectProperty<List<Optional<CheckResult>>> checks = new SimpleObjectProperty<>(List.of());
        checks.addListener((property, old, now) -> {
            setVisible(now.get(0).isPresent());
            verdict.setText(now.get(0).map(CheckResult::verdict).orElse(""));
            against.setText(now.get(0)
                    .flatMap(checked -> now.get(1)
                            .map(earlier -> "Against the other revision: "
                                    + Baseline.of(earlier).tally(checked) + "."))
                    .orElse(""));
        });
        workbench.watch(() ->
                checks.set(List.of(workbench.checkResult(), workbench.revision().flatMap(CheckResult::of))));
    }
}
