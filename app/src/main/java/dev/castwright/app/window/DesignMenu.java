package dev.castwright.app.window;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.app.panel.Controls;
import dev.castwright.app.panel.NewGate;
import dev.castwright.app.panel.ResultChoice;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.EditGates;
import dev.castwright.study.MarkMachined;
import dev.castwright.study.Protect;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The Design menu: the steps, every analysis, and the tools that take a click on the part. */
final class DesignMenu {
    private DesignMenu() {}

    /** An analysis that lacks gates offers to get them in a menu under the node. */
    static Menu of(Workbench workbench, Node beside) {
        Menu menu = new Menu("_Design");
        int digit = 1;
        for (DesignStep step : DesignStep.values()) {
            menu.getItems()
                    .add(Controls.item(
                            step.title(),
                            "Alt+" + digit++,
                            () -> workbench.steps().goTo(step)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item(
                                "Work this step out",
                                "Shortcut+E",
                                () -> workbench.steps().current().ifPresent(workbench.steps()::workOut)),
                        Controls.item("Design all that is left", "Shortcut+D", workbench.steps()::designTheRest),
                        Controls.item("Check the part", "F5", workbench.scripts()::check),
                        new Menu(
                                "Analyse",
                                null,
                                Analyses.ALL.stream()
                                        .map(analysis -> Controls.item(
                                                Wording.capitalised(analysis.name()),
                                                () -> ResultChoice.ask(workbench, analysis.name(), beside)))
                                        .toArray(MenuItem[]::new)),
                        new SeparatorMenuItem(),
                        tool(
                                workbench,
                                "Place a gate",
                                point -> workbench
                                        .steps()
                                        .afterEditing(EditGates.add(NewGate.round(workbench, point)), true)),
                        tool(
                                workbench,
                                "Mark a face as machined",
                                point -> workbench.start(MarkMachined.at(List.of(point), true))),
                        tool(workbench, "Protect a face", point -> workbench.start(new Protect(point, true))));
        workbench.watchDisplayModel(() -> menu.getItems()
                .forEach(item -> item.setDisable(workbench.studiedPart().isEmpty())));
        return menu;
    }

    /** It takes one click. */
    private static MenuItem tool(Workbench workbench, String text, Consumer<Vector3D> action) {
        return Controls.item(
                text,
                () -> workbench
                        .placing()
                        .awaitClick(text + ": click the part, or press F7 and then Enter. Esc gives up", action));
    }
}
