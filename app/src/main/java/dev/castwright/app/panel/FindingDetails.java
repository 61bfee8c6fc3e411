package dev.castwright.app.panel;

import dev.castwright.analysis.feature.FeatureKind;
import dev.castwright.analysis.result.Finding;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.MarkMachined;
import dev.castwright.study.ViewCommand;
import dev.castwright.study.check.Accept;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Flag;
import dev.castwright.study.check.FlagGroup;
import dev.castwright.study.check.Place;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The marked finding of a check in full: one place at a time, with its limit, its advice, its pull, and what can be decided about it. */
final class FindingDetails extends VBox {
    private final Workbench workbench;
    private final Finding finding;
    private final FlagGroup group;

    /** Of the finding within its kind, of the place, and of the spot if one is marked. */
    private final List<Integer> ranks;

    private final int place;

    FindingDetails(Workbench workbench, CheckResult checked, Finding finding, List<Integer> ranks) {
        super(5);
        this.workbench = workbench;
        this.finding = finding;
        this.ranks = ranks;
        int index = checked.findings().indexOf(finding);
        group = checked.flagGroups().get(index);
        place = ranks.size() > 1 ? ranks.get(1) : 1;
        Place shown = group.places().get(place - 1);
        Flag flag = shown.flags().get(ranks.size() > 2 ? ranks.get(2) - 1 : 0);
        Lengths lengths = workbench.view().lengths();
        setId("finding-details");
        getStyleClass().add("finding-details");
        if (group.places().size() > 1) {
            getChildren().add(stepper());
        }
        addParagraph(Wording.sentence(shown.name()
                        + (flag.words().remedy().isEmpty()
                                ? ""
                                : ": " + flag.words().remedy())))
                .getStyleClass()
                .remove("caption");
        addParagraph(flag.message()
                + (Double.isNaN(flag.limit())
                        ? ""
                        : " It is " + lengths.measure(flag.value(), flag.unit()) + ", and the limit is "
                                + lengths.measure(flag.limit(), flag.unit()) + ".")
                + Optional.ofNullable(group.outcome().pull())
                        .map(pull -> " This assumes the pull " + Wording.direction(pull) + ".")
                        .orElse(""));
        addParagraph((group.outcome().advice() + " " + shown.alsoFlagged()).strip());
        if (shown.flags().size() > 1) {
            getChildren().add(spots(shown.flags(), lengths));
        }
        getChildren().add(decisions(index + 1, shown));
    }

    private Label addParagraph(String text) {
        Label label = Controls.hint();
        label.setText(workbench.view().lengths().prose(text));
        label.setPrefWidth(FindingList.REMARK_WIDTH);
        label.setManaged(!text.isEmpty());
        getChildren().add(label);
        return label;
    }

    private HBox stepper() {
        int count = group.places().size();
        boolean stepping = ranks.size() > 1;
        Label which = new Label(stepping ? "Place " + place + " of " + count : "The worst of " + count + " places");
        which.getStyleClass().add("caption");
        HBox row = new HBox(
                6,
                step(
                        "previous-place",
                        "Previous place",
                        MaterialDesignC.CHEVRON_LEFT,
                        Math.floorMod(place - 2, count) + 1),
                step("next-place", "Next place", MaterialDesignC.CHEVRON_RIGHT, stepping ? place % count + 1 : 1),
                which);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private Button step(String id, String help, Ikon icon, int to) {
        Button button = Controls.chip(id, "", () -> focus(to));
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(help);
        return button;
    }

    private ComboBox<String> spots(List<Flag> flags, Lengths lengths) {
        ComboBox<String> spots = new ComboBox<>();
        spots.setId("spots");
        spots.setPromptText("Unfold its " + flags.size() + " spots");
        spots.getStyleClass().add("spots");
        spots.setPrefWidth(FindingList.REMARK_WIDTH);
        for (Flag flag : flags) {
            String faces =
                    flag.place().faces().stream().sorted().map(String::valueOf).collect(Collectors.joining(", "));
            spots.getItems()
                    .add(spots.getItems().size() + 1 + ". "
                            + (faces.isEmpty() || flag.place().faces().size() > 2
                                    ? "At " + lengths.point(flag.place().centre())
                                    : (flag.place().line().isEmpty() ? "Face " : "Edge of faces ") + faces));
        }
        if (ranks.size() > 2) {
            spots.getSelectionModel().select(ranks.get(2) - 1);
        }
        spots.setOnAction(event -> {
            int spot = spots.getSelectionModel().getSelectedIndex() + 1;
            Platform.runLater(() -> focus(place, spot));
        });
        return spots;
    }

    private HBox decisions(int rank, Place shown) {
        Integer only = ranks.size() > 1 && group.places().size() > 1 ? place : null;
        HBox row = new HBox(
                6,
                Controls.chip(
                        "accept",
                        only == null ? "Accept\u2026" : "Accept this\u2026",
                        () -> askReason(reason -> Accept.finding(rank, only, reason))));
        boolean drillable = shown.occurrences().stream()
                .allMatch(occurrence -> occurrence.feature() != null
                        && occurrence.feature().kind() == FeatureKind.HOLE
                        && !occurrence.worst().place().faces().isEmpty());
        if (drillable) {
            row.getChildren().add(Controls.chip("drill", "Drill afterwards", () -> drill(shown)));
        }
        return row;
    }

    private void askReason(Function<String, Accept> accept) {
        TextInputDialog dialog = new TextInputDialog();
        dialog.initOwner(getScene().getWindow());
        dialog.setTitle("Accept " + finding.title());
        dialog.setHeaderText(null);
        dialog.setContentText("Why can it stay?");
        dialog.getEditor().setId("reason");
        dialog.getEditor().setPrefColumnCount(28);
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(dialog.getEditor().textProperty().map(String::isBlank));
        dialog.showAndWait().map(accept).ifPresent(workbench::start);
    }

    /** One face of each hole stands for it. */
    private void drill(Place holes) {
        Part part = workbench.studiedPart().orElseThrow().part();
        workbench.start(MarkMachined.at(
                holes.occurrences().stream()
                        .map(hole -> Collections.min(hole.worst().place().faces()))
                        .map(face -> part.pointOn(part.faces(Progress.silent()).face(face)))
                        .toList(),
                true));
    }

    private void focus(int... within) {
        workbench.adjust(ViewCommand.focus(finding.kind().name(), ranks.get(0), within));
    }
}
