package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.result.CropBox;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Result;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Wording;
import dev.castwright.geometry.part.Part;
import dev.castwright.rendering.exhibit.Exhibit;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The part's name and size, with tabs for its findings, the analysis's settings, and its solids. */
public final class ResultPanel extends VBox {
    private static final int HEADLINE_FIGURES = 2;

    private final Workbench workbench;
    private final Label name = new Label();
    private final Label size = new Label();
    private final Label analysed = new Label();
    private final HBox headlines = new HBox(8);

    public ResultPanel(Workbench workbench) {
        this.workbench = workbench;
        name.getStyleClass().add(Styles.TITLE_4);
        name.setMnemonicParsing(false);
        size.getStyleClass().add("caption");
        analysed.getStyleClass().add("caption");
        analysed.managedProperty().bind(analysed.textProperty().isNotEmpty());
        VBox header = new VBox(2, name, size, analysed);
        header.getStyleClass().add("part-header");

        SettingsForm settings = new SettingsForm(workbench, Analyses.first());
        FindingList findings = new FindingList(workbench);
        VBox overview = new VBox(
                headlines, new HistogramChart(workbench), findings.kindChips(), findings, cropButton(settings));
        overview.getStyleClass().add("side-panel");
        setVgrow(findings, Priority.ALWAYS);
        ScrollPane scroll = new ScrollPane(settings);
        scroll.setFitToWidth(true);
        TabPane tabs = new TabPane(new Tab("Findings", overview), new Tab("Settings", scroll));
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

    private Button cropButton(SettingsForm settings) {
        Button crop = new Button(null, new FontIcon(MaterialDesignC.CROP));
        crop.setId("crop");
        crop.setMaxWidth(Double.MAX_VALUE);
        crop.setOnAction(event -> settings.crop(workbench.view().focus().orElse(null)));
        workbench.watch(() -> {
            boolean cropped = workbench
                    .exhibit()
                    .map(exhibit -> !exhibit.layers(CropBox.class).isEmpty())
                    .orElse(false);
            boolean focused = workbench.view().focus().isPresent();
            crop.setText(cropped && !focused ? "Analyse the whole part" : "Analyse it more finely");
            crop.setDisable(!settings.canCrop() || !(cropped || focused));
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
                .map(subject -> subject.casting(Progress.silent()).solids())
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
