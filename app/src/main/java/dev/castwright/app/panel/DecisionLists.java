package dev.castwright.app.panel;

import dev.castwright.analysis.design.Acceptance;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.MachinedPlace;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.Command;
import dev.castwright.study.MarkMachined;
import dev.castwright.study.check.Accept;
import java.io.File;
import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What a check has been told: the places that are machined afterwards, and the findings that are accepted. */
final class DecisionLists extends VBox {
    /** With more places than this, as from a finished part, only their count is shown. */
    private static final int MOST_LISTED = 12;

    private final Workbench workbench;
    private final VBox machined = new VBox(2);
    private final VBox accepted = new VBox(2);

    DecisionLists(Workbench workbench) {
        super(6);
        this.workbench = workbench;
        ToggleButton byClick = new ToggleButton("Click faces");
        byClick.setId("mark-machined");
        byClick.setTooltip(new Tooltip("Click in a hole or a groove to cast it solid, or on a face that is cut"));
        Controls.arms(byClick, workbench, point -> workbench.start(MarkMachined.at(List.of(point), true)));
        getChildren()
                .addAll(
                        Controls.heading("Machined afterwards"),
                        Controls.row(byClick, Controls.button("From a finished part\u2026", this::chooseFinished)),
                        machined,
                        accepted);
        workbench.watchFigures(this::fill);
    }

    private void chooseFinished() {
        File file = FileDialogs.forParts("Finished part", workbench.partFile())
                .showOpenDialog(getScene().getWindow());
        if (file != null) {
            workbench.start(MarkMachined.from(file.toPath()));
        }
    }

    private void fill() {
        DieDesign design = workbench.decisions().design();
        List<MachinedPlace> places = design.machined();
        machined.getChildren().clear();
        accepted.getChildren().clear();
        if (places.size() > MOST_LISTED) {
            machined.getChildren()
                    .add(removable("as-cast", Wording.count(places.size(), "face"), MarkMachined.undone(List.of())));
        } else {
            places.forEach(place -> machined.getChildren()
                    .add(removable(
                            "as-cast",
                            workbench.places().of(place.point()),
                            MarkMachined.undone(List.of(place.point())))));
        }
        if (!design.accepted().isEmpty()) {
            accepted.getChildren().add(Controls.heading("Accepted"));
        }
        for (int at = 0; at < design.accepted().size(); at++) {
            Acceptance acceptance = design.accepted().get(at);
            accepted.getChildren()
                    .add(removable("unaccept", acceptance.rule() + ": " + acceptance.reason(), Accept.undone(at + 1)));
        }
    }

    private HBox removable(String id, String text, Command removal) {
        return Controls.removable(id, text, () -> workbench.start(removal));
    }
}
