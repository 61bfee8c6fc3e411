package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.tooling.DesignAnalysis;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.GoToStep;
import dev.castwright.study.StepStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The title of the step, the choice among its results, and an offer to work it out where what is shown does not answer it. */
final class StepHeader extends VBox {
    private final Workbench workbench;
    private final Map<String, ToggleButton> choices = new HashMap<>();

    StepHeader(Workbench workbench) {
        super(6);
        this.workbench = workbench;
        getStyleClass().add("part-header");
        Label title = new Label();
        title.getStyleClass().add(Styles.TITLE_4);
        Label analysed = Controls.hint();
        analysed.managedProperty().bind(analysed.textProperty().isNotEmpty());
        FlowPane results = new FlowPane(4, 4);
        workbench.watchFigures(() -> {
            Optional<DesignStep> step = workbench.steps().current();
            title.setText(step.map(DesignStep::title)
                    .or(() -> workbench.steps().result().map(Result::title))
                    .orElse(""));
            analysed.setText(
                    workbench.studiedPart().isEmpty()
                            ? "Once a part is open, each step shows its results here."
                            : analysedSolids());
            List<ToggleButton> wanted =
                    step.map(GoToStep::results).filter(names -> names.size() > 1).orElse(List.of()).stream()
                            .map(name -> choice(name, step.orElseThrow()))
                            .toList();
            if (!wanted.equals(results.getChildren())) {
                results.getChildren().setAll(wanted);
            }
            results.setManaged(!wanted.isEmpty());
        });
        getChildren().addAll(title, analysed, results, offer(), new Caveats(workbench));
    }

    private ToggleButton choice(String name, DesignStep step) {
        ToggleButton choice = choices.computeIfAbsent(name, any -> ResultChoice.of(workbench, name, ""));
        choice.setText(
                switch (name) {
                    case DesignAnalysis.NAME ->
                        step == DesignStep.GATES ? "Feed system" : step == DesignStep.FILL ? "Shot" : "This die";
                    case "gates" -> "Search";
                    case "fill" -> "Preview";
                    case "shot" -> "Shot sheet";
                    default -> Wording.capitalised(name);
                });
        return choice;
    }

    private String analysedSolids() {
        return workbench
                .studiedPart()
                .filter(shown ->
                        shown.result().isPresent() && shown.part().solids().size() > 1)
                .map(shown -> shown.analysed(Progress.silent()).solids())
                .map(solids -> "Analysed: "
                        + (solids.size() == 1
                                ? solids.get(0).number() + " " + solids.get(0).name()
                                : solids.size() + " solids"))
                .orElse("");
    }

    private VBox offer() {
        Label why = Controls.hint();
        Button supply = Controls.button(
                "", () -> workbench.steps().workOut(workbench.steps().current().orElseThrow()));
        supply.setId("supply");
        supply.getStyleClass().addAll(Styles.ACCENT, Styles.SMALL);
        supply.setMaxWidth(Double.MAX_VALUE);
        VBox offer = new VBox(6, why, supply);
        offer.getStyleClass().add("figure-tile");
        offer.managedProperty().bind(offer.visibleProperty());
        Runnable follow = () -> {
            Optional<DesignStep> lacking = workbench
                    .steps()
                    .current()
                    .filter(step -> workbench
                            .studiedPart()
                            .filter(shown -> !GoToStep.answers(
                                    shown, step, workbench.decisions().design()))
                            .isPresent());
            offer.setVisible(lacking.isPresent() && !workbench.jobs().busy().get());
            lacking.ifPresent(step -> {
                boolean stale = workbench.steps().all().stream()
                        .anyMatch(status -> status.step() == step && status.state() != StepStatus.State.TO_DO);
                why.setText(stale ? "What is shown does not follow from the decisions as they are now." : lack(step));
                supply.setText(offerText(step, stale));
            });
        };
        workbench.watch(follow);
        workbench.jobs().busy().addListener((property, old, now) -> follow.run());
        return offer;
    }

    private static String offerText(DesignStep step, boolean stale) {
        if (step == DesignStep.FILL) {
            return "Fill the whole shot";
        }
        if (stale) {
            return "Bring it up to date";
        }
        return GoToStep.results(step).contains(DesignAnalysis.NAME) ? "Propose it" : "Work it out";
    }

    private static String lack(DesignStep step) {
        return switch (step) {
            case GATES -> "There is no feed system yet. Have one proposed, or place your own gate first.";
            case FILL -> "The metal has not yet been followed from the biscuit to the vents.";
            case EJECTION -> "There are no pins yet. They are proposed with the feed system.";
            case COOLING -> "There are no lines yet. They are proposed with the feed system and the pins.";
            case MACHINE -> "No machine has been chosen yet. It follows from the feed system.";
            default -> "This step has not been worked out yet.";
        };
    }
}
