package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.result.CropBox;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Result;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Wording;
import dev.castwright.geometry.part.Part;
import dev.castwright.rendering.exhibit.Exhibit;
import dev.castwright.scripting.study.Subject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The part's name and size, with tabs for its findings, its gates or its parting, the analysis's settings, and its solids. */
public final class ResultPanel extends VBox {
    private static final int HEADLINE_FIGURES = 2;

    /** Three buttons fill a row. */
    private static final double CHOICE_WIDTH = 85;

    private final Workbench workbench;
    private final Label name = new Label();
    private final Label size = new Label();
    private final Label analysed = new Label();
    private final HBox headlines = new HBox(8);
    private final Map<Analysis, SettingsForm> forms = new LinkedHashMap<>();

    public ResultPanel(Workbench workbench) {
        this.workbench = workbench;
        name.getStyleClass().add(Styles.TITLE_4);
        name.setMnemonicParsing(false);
        size.getStyleClass().add("caption");
        analysed.getStyleClass().add("caption");
        analysed.managedProperty().bind(analysed.textProperty().isNotEmpty());
        VBox header = new VBox(2, name, size, analysed);
        header.getStyleClass().add("part-header");

        Analyses.ALL.forEach(analysis -> forms.put(analysis, new SettingsForm(workbench, analysis)));
        FindingList findings = new FindingList(workbench);
        VBox overview =
                new VBox(headlines, new HistogramChart(workbench), findings.kindChips(), findings, cropButton());
        overview.getStyleClass().add("side-panel");
        setVgrow(findings, Priority.ALWAYS);
        ScrollPane scroll = new ScrollPane();
        workbench.watchExhibit(() -> scroll.setContent(form()));
        scroll.setFitToWidth(true);
        Tab gates = toolTab("Gates", new GatePanel(workbench));
        Tab parting = toolTab("Parting", new PartingPanel(workbench));
        TabPane tabs = new TabPane(new Tab("Findings", overview), gates, new Tab("Settings", scroll));
        workbench.watchExhibit(() -> offer(tabs, workbench.shownAnalysis().usesPull() ? parting : gates));
        header.getChildren().add(chooser(() -> {
            offer(tabs, gates);
            tabs.getSelectionModel().select(gates);
        }));
        Tab solids = new Tab("Solids", new AssemblyTree(workbench));
        workbench.watchExhibit(() -> {
            boolean several = workbench
                    .subject()
                    .map(subject -> subject.part().solids().size()
                                    + subject.part().sheets().size()
                            > 1)
                    .orElse(false);
            if (!several) {
                tabs.getTabs().remove(solids);
            } else if (!tabs.getTabs().contains(solids)) {
                tabs.getTabs().add(solids);
            }
        });
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        setVgrow(tabs, Priority.ALWAYS);
        getChildren().addAll(header, tabs);
        workbench.watchExhibit(this::describe);
    }

    /** A tab whose tools take clicks on the part, until the user leaves it. */
    private Tab toolTab(String title, Node panel) {
        ScrollPane scroll = new ScrollPane(panel);
        scroll.setFitToWidth(true);
        Tab tab = new Tab(title, scroll);
        tab.setOnSelectionChanged(event -> workbench.clickTool().set(Optional.empty()));
        return tab;
    }

    /** There is room for one tab of tools, after the findings. */
    private static void offer(TabPane tabs, Tab tools) {
        if (!tabs.getTabs().contains(tools)) {
            tabs.getTabs().set(1, tools);
            tabs.getSelectionModel().selectFirst();
        }
    }

    private SettingsForm form() {
        return Objects.requireNonNull(forms.get(workbench.shownAnalysis()));
    }

    /** A button for each analysis. One that needs gates or a second part, and has none, leads to them. */
    private FlowPane chooser(Runnable askForGates) {
        FlowPane chooser = new FlowPane(4, 4);
        chooser.getStyleClass().add("analyses");
        for (Analysis analysis : Analyses.ALL) {
            ToggleButton button = new ToggleButton(Wording.capitalised(analysis.name()));
            button.setId("run-" + analysis.name());
            button.setTooltip(new Tooltip(analysis.description()));
            button.setPrefWidth(CHOICE_WIDTH);
            button.getStyleClass().addAll("chip", Styles.SMALL);
            button.setMinWidth(USE_PREF_SIZE);
            Runnable follow = () -> {
                button.setDisable(workbench.subject().isEmpty());
                button.setSelected(workbench.subject().flatMap(Subject::result).isPresent()
                        && workbench.shownAnalysis().equals(analysis));
            };
            button.setOnAction(event -> {
                follow.run();
                if (analysis.usesGates() && workbench.gates().gates().isEmpty()) {
                    askForGates.run();
                } else if (analysis.secondPart()
                        .filter(option ->
                                !workbench.lastOptions(analysis).asMap().containsKey(option.name()))
                        .isPresent()) {
                    Objects.requireNonNull(forms.get(analysis)).chooseSecondPart(button);
                } else {
                    workbench.analyse(analysis);
                }
            });
            workbench.watchExhibit(follow);
            chooser.getChildren().add(button);
        }
        return chooser;
    }

    private Button cropButton() {
        Button crop = new Button(null, new FontIcon(MaterialDesignC.CROP));
        crop.setId("crop");
        crop.setMaxWidth(Double.MAX_VALUE);
        crop.setOnAction(event -> form().crop(workbench.view().focus().orElse(null)));
        workbench.watch(() -> {
            boolean cropped = workbench
                    .exhibit()
                    .map(exhibit -> !exhibit.layers(CropBox.class).isEmpty())
                    .orElse(false);
            boolean focused = workbench.view().focus().isPresent();
            crop.setText(cropped && !focused ? "Analyse the whole part" : "Analyse it more finely");
            crop.setDisable(!cropped && !focused);
            crop.setVisible(form().canCrop());
            crop.setManaged(form().canCrop());
        });
        return crop;
    }

    private void describe() {
        Optional<Part> part = workbench.exhibit().map(Exhibit::part);
        name.setText(part.map(Part::name).orElse("No part"));
        size.setText(part.map(open -> Wording.size(open.bounds().getDiagonal()).replace('x', '\u00D7') + " mm, "
                        + Wording.number(open.volume() / 1000) + " cm\u00B3")
                .orElse(""));
        analysed.setText(workbench
                .subject()
                .filter(subject ->
                        subject.result().isPresent() && subject.part().solids().size() > 1)
                .map(subject -> subject.analysed(Progress.silent()).solids())
                .map(solids -> "Analysed: "
                        + (solids.size() == 1
                                ? solids.get(0).number() + " " + solids.get(0).name()
                                : solids.size() + " solids"))
                .orElse(""));
        List<Figure> figures = workbench
                .exhibit()
                .flatMap(Exhibit::result)
                .map(Result::figures)
                .orElse(List.of());
        headlines
                .getChildren()
                .setAll(figures.stream()
                        .limit(HEADLINE_FIGURES)
                        .map(ResultPanel::tile)
                        .toList());
    }

    private static Node tile(Figure figure) {
        Label label = new Label(figure.label());
        label.getStyleClass().add("caption");
        Label value = new Label(figure.text());
        value.getStyleClass().add(Styles.TITLE_4);
        VBox tile = new VBox(label, value);
        tile.getStyleClass().add("figure-tile");
        tile.setPrefWidth(100);
        HBox.setHgrow(tile, Priority.ALWAYS);
        return tile;
    }
}
