package dev.castwright.app.panel;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.tooling.DesignAnalysis;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.study.Adopt;
import dev.castwright.study.Analyse;
import dev.castwright.study.EditGates;
import dev.castwright.study.GoToStep;
import dev.castwright.study.StudiedPart;
import java.io.File;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;

/** The ways to ask for a result by its name. One that lacks gates or a second part first offers to get them. */
public final class ResultChoice {
    private ResultChoice() {}

    /** A button that is down while the result is shown. */
    static ToggleButton of(Workbench workbench, String name, String caption) {
        ToggleButton button = new ToggleButton(caption);
        button.setId("run-" + name);
        button.setTooltip(new Tooltip(
                Analyses.named(name).map(Analysis::description).orElse("Run every rule that applies (F5).")));
        button.setMinWidth(ToggleButton.USE_PREF_SIZE);
        button.getStyleClass().addAll("chip", "result-choice");
        Runnable follow = () -> {
            button.setDisable(workbench.studiedPart().isEmpty());
            button.setSelected(workbench
                    .studiedPart()
                    .flatMap(StudiedPart::resultCommand)
                    .filter(shown -> shown.name().equals(name))
                    .isPresent());
        };
        button.setOnAction(event -> {
            follow.run();
            ask(workbench, name, button);
        });
        workbench.watchDisplayModel(follow);
        return button;
    }

    /** Works out the result of a name. If it lacks gates, a menu that offers to get them opens under the node. */
    public static void ask(Workbench workbench, String name, Node beside) {
        Analysis analysis = Analyses.named(name).orElse(null);
        if (analysis == null) {
            workbench.scripts().check();
        } else if (name.equals(DesignAnalysis.NAME)) {
            workbench
                    .steps()
                    .workOut(workbench
                            .steps()
                            .current()
                            .filter(step -> GoToStep.results(step).contains(name))
                            .orElse(DesignStep.GATES));
        } else if (analysis.needsGates() && workbench.decisions().gates().isEmpty()) {
            offerGates(workbench, analysis, beside);
        } else if (analysis.secondPart()
                .filter(option -> !workbench.lastOptions(analysis).has(option))
                .isPresent()) {
            chooseSecondPart(workbench, analysis, beside);
        } else {
            workbench.analyse(analysis);
        }
    }

    /** Asks for the file of an analysis's second part, and runs it with that. */
    static void chooseSecondPart(Workbench workbench, Analysis analysis, Node owner) {
        Option option = analysis.secondPart().orElseThrow();
        File file = FileDialogs.forParts(option.label(), workbench.partFile())
                .showOpenDialog(owner.getScene().getWindow());
        if (file != null) {
            workbench.start(
                    new Analyse(analysis, workbench.lastOptions(analysis).with(option, file)));
        }
    }

    private static void offerGates(Workbench workbench, Analysis analysis, Node beside) {
        Analysis search = Analyses.named("gates").orElseThrow();
        new ContextMenu(
                        Controls.item(
                                "It needs a gate: take the best one",
                                () -> workbench.analyse(
                                        analysis, new Analyse(search, workbench.lastOptions(search)), new Adopt(1))),
                        Controls.item(
                                "Place one with a click",
                                () -> workbench
                                        .placing()
                                        .awaitClick(
                                                "Click the part where the gate is to be",
                                                point -> workbench.analyse(
                                                        analysis, EditGates.add(NewGate.round(workbench, point))))))
                .show(beside, Side.BOTTOM, 0, 0);
    }
}
