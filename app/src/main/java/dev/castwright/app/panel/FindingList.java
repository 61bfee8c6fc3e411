package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.Adopt;
import dev.castwright.study.Focus;
import dev.castwright.study.TakeOver;
import dev.castwright.study.ViewCommand;
import dev.castwright.study.check.Baseline;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.FlagGroup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The findings, worst first within each kind. Choosing one flies to it. */
final class FindingList extends ListView<Finding> {
    /** With more kinds than this, those that were not found get no chip. */
    private static final int MOST_CHIPS = 4;

    static final double REMARK_WIDTH = 196;

    private final Workbench workbench;
    private final Label placeholder = new Label();
    private final BooleanProperty showsAll = new SimpleBooleanProperty();
    private boolean following;

    /** What the rows were made for, beyond the result. */
    private List<Object> shownWith = List.of();

    private final class Row extends ListCell<Finding> {
        Row() {
            setPrefWidth(0);
            setOnMousePressed(event -> {
                if (!isEmpty() && !(workbench.checkResult().isPresent() && isMarked(getItem()))) {
                    flyTo(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Finding finding, boolean empty) {
            super.updateItem(finding, empty);
            setGraphic(empty || finding == null ? null : describe(finding));
        }
    }

    FindingList(Workbench workbench) {
        this.workbench = workbench;
        setId("findings");
        setCellFactory(list -> new Row());
        placeholder.getStyleClass().add("caption");
        setPlaceholder(placeholder);
        getSelectionModel().selectedItemProperty().addListener((property, old, now) -> {
            if (!following && now != null) {
                flyTo(now);
            }
        });
        showsAll.addListener((property, old, now) -> {
            fill();
            followFocus();
        });
        workbench.watchFigures(this::fill);
        workbench.places().watch(this::refresh);
        workbench.watch(this::followFocus);
    }

    /** A link to the findings of a check that come after the first ten. It is there only if some do. */
    Hyperlink restLink() {
        Hyperlink link = new Hyperlink();
        link.setId("rest");
        link.managedProperty().bind(link.visibleProperty());
        link.setOnAction(event -> showsAll.set(!showsAll.get()));
        Runnable follow = () -> {
            int rest = workbench
                    .checkResult()
                    .map(checked -> checked.findings().size() - CheckResult.FIRST)
                    .orElse(0);
            link.setVisible(rest > 0);
            link.setText(showsAll.get() ? "Show only the first ten" : "Show " + Wording.count(rest, "lesser finding"));
        };
        showsAll.addListener((property, old, now) -> follow.run());
        workbench.watchDisplayModel(follow);
        return link;
    }

    /** A chip for each kind with its count, which scrolls the list to that kind. */
    FlowPane kindChips() {
        FlowPane chips = new FlowPane(6, 4);
        workbench.watchFigures(() -> {
            List<FindingKind> kinds = result().map(Result::kinds).orElse(List.of());
            Map<String, List<Finding>> found = listed().stream()
                    .collect(Collectors.groupingBy(finding -> finding.kind().name()));
            chips.getChildren()
                    .setAll(kinds.stream()
                            .filter(kind -> kinds.size() <= MOST_CHIPS || found.containsKey(kind.name()))
                            .map(kind -> chip(kind, found.getOrDefault(kind.name(), List.of())))
                            .toList());
            chips.setManaged(!chips.getChildren().isEmpty());
        });
        return chips;
    }

    private Button chip(FindingKind kind, List<Finding> findings) {
        Button chip = new Button(Wording.capitalised(kind.name()) + " " + findings.size(), new Swatch(kind));
        chip.getStyleClass().addAll(Styles.SMALL, "chip");
        chip.setTooltip(new Tooltip(kind.title() + ": go to the worst"));
        chip.setDisable(findings.isEmpty());

        chip.setOnAction(event -> {
            scrollTo(findings.get(0));
            flyTo(findings.get(0));
        });

        return chip;
    }

    private Node describe(Finding finding) {
        Lengths lengths = workbench.view().lengths();
        Label title = new Label(finding.title(), new Swatch(finding.kind()));
        title.setGraphicTextGap(8);
        title.setWrapText(true);
        title.setMaxWidth(Double.MAX_VALUE);
        Label value = new Label(finding.amount(lengths));
        value.getStyleClass().add(Styles.TEXT_BOLD);
        value.setMinWidth(USE_PREF_SIZE);
        HBox.setHgrow(title, Priority.ALWAYS);
        Optional<CheckResult> checked =
                workbench.checkResult().filter(found -> found.findings().contains(finding));
        if (checked.isPresent()) {
            return new VBox(3, new HBox(6, title, value), task(checked.get(), finding, title));
        }
        Label place = Controls.hint();
        place.setText(workbench.places().of(finding).replace(", at ", ",\nat "));
        place.setPrefWidth(REMARK_WIDTH);
        Label size = new Label("Size " + lengths.size(finding.extent().getDiagonal()) + " " + lengths.unit("mm"));
        Label remark = new Label(lengths.prose(finding.remark()));
        remark.setWrapText(true);
        remark.setMinHeight(USE_PREF_SIZE);
        remark.setPrefWidth(REMARK_WIDTH);
        VBox details = finding.remark().isEmpty() ? new VBox(place, size) : new VBox(remark, place);
        details.getStyleClass().addAll("caption", "finding-details");
        if (!GateOptions.proposedBy(finding).isEmpty()) {
            int rank = getItems().indexOf(finding) + 1;
            Button adopt = Controls.button("Adopt it", () -> workbench.analyse(Analyses.forGates(), new Adopt(rank)));
            adopt.setId("adopt-" + rank);
            adopt.getStyleClass().add("chip");
            details.getChildren().set(1, adopt);
        }
        if (CureButtons.areFor(finding) && isMarked(finding)) {
            details.getChildren().add(new CureButtons(workbench, finding));
        }
        workbench
                .studiedPart()
                .filter(any -> isMarked(finding))
                .flatMap(shown -> TakeOver.of(shown, workbench.decisions(), finding.title()))
                .ifPresent(piece -> details.getChildren().add(new PieceButtons(workbench, piece, finding.centre())));
        return new VBox(1, new HBox(6, title, value), details);
    }

    /** What to do about a finding of a check, or all about it if it is marked. Against a revision, its title gets its trend. */
    private Node task(CheckResult checked, Finding finding, Label title) {
        FlagGroup group = checked.flagGroups().get(checked.findings().indexOf(finding));
        workbench
                .revision()
                .flatMap(CheckResult::of)
                .map(Baseline::of)
                .ifPresent(baseline ->
                        title.setText(finding.title() + " (" + Choices.name(baseline.trend(checked, group)) + ")"));
        if (isMarked(finding)) {
            return new FindingDetails(
                    workbench,
                    checked,
                    finding,
                    Focus.ranks(workbench.view().focus().orElseThrow(), checked));
        }
        Label task = Controls.hint();
        task.setText(workbench.view().lengths().prose(group.task()));
        task.setPrefWidth(REMARK_WIDTH);
        VBox box = new VBox(task);
        box.getStyleClass().add("finding-details");
        return box;
    }

    private Optional<Result> result() {
        return workbench.steps().result();
    }

    private List<Finding> listed() {
        return workbench.steps().share(Topic::findings, Result::findings);
    }

    /** The finding that is marked, or to which the marked place belongs. */
    private Optional<Finding> marked() {
        return workbench
                .view()
                .focus()
                .flatMap(focus -> result().flatMap(result -> Focus.ranks(focus, result).stream()
                        .findFirst()
                        .map(rank -> result.findings(focus.kind()).get(rank - 1))));
    }

    private boolean isMarked(Finding finding) {
        return marked().equals(Optional.of(finding));
    }

    private void flyTo(Finding finding) {
        int rank = result().orElseThrow().findings(finding.kind()).indexOf(finding) + 1;
        boolean alreadyThere = workbench.view().focus().equals(Optional.of(finding))
                && (workbench.view().camera().target().equals(finding.centre())
                        || workbench
                                .displayModel()
                                .flatMap(displayModel -> displayModel.shiftOf(finding, workbench.view()))
                                .isPresent());
        if (!alreadyThere) {
            workbench.adjust(ViewCommand.focus(finding.kind().name(), rank));
        }
    }

    private void fill() {
        Optional<Result> result = result();
        following = true;
        getItems()
                .setAll(listed().stream()
                        .limit(
                                workbench.checkResult().isPresent() && !showsAll.get()
                                        ? CheckResult.FIRST
                                        : Long.MAX_VALUE)
                        .toList());
        refresh();
        following = false;
        String clean =
                workbench.steps().isAt(DesignStep.SLIDES) ? "No slide or lifter is needed" : "Nothing is past a limit";
        placeholder.setText(result.isPresent() ? clean : "No analysis yet");
    }

    private void followFocus() {
        List<Object> now = List.of(workbench.view().focus(), workbench.revision());
        Optional<Finding> marked = marked();
        if (!now.equals(shownWith)) {
            shownWith = now;
            if (marked.filter(finding -> !getItems().contains(finding)).isPresent()
                    && workbench.checkResult().isPresent()) {
                showsAll.set(true);
            }
            refresh();
            marked.filter(any -> workbench.checkResult().isPresent()).ifPresent(this::scrollTo);
        }
        following = true;
        marked.ifPresentOrElse(getSelectionModel()::select, getSelectionModel()::clearSelection);
        following = false;
    }
}
