package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.CropBox;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.app.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** What the shown result says on the current step: its headline figures, its verdict, its charts and its findings. */
final class ResultOverview extends VBox {
    private static final int HEADLINE_FIGURES = 2;

    /** A longer figure is set small, since one that is cut short would read as another. */
    private static final int LONGEST_HEADLINE = 9;

    private final Workbench workbench;

    /** The form is that of the shown analysis, through which it is cropped. */
    ResultOverview(Workbench workbench, Supplier<Optional<SettingsForm>> form) {
        this.workbench = workbench;
        FindingList findings = new FindingList(workbench);
        GridPane figures = FigureTable.of(workbench, HEADLINE_FIGURES);
        figures.managedProperty().bind(figures.visibleProperty());
        workbench.watchFigures(() -> figures.setVisible(
                workbench.steps().isAt(DesignStep.MACHINE) && workbench.steps().isDesignShown()));
        getChildren()
                .addAll(
                        headlines(),
                        new VerdictBanner(workbench),
                        explanation(),
                        new HistogramChart(workbench),
                        new ChartView(workbench),
                        figures,
                        findings.kindChips(),
                        findings,
                        findings.restLink(),
                        cropButton(form));
        getStyleClass().add("side-panel");
        setVgrow(findings, Priority.ALWAYS);
        workbench.watchFigures(() -> setVisible(workbench.steps().result().isPresent()));
    }

    private HBox headlines() {
        HBox headlines = new HBox(8);
        workbench.watchFigures(() -> {
            List<Figure> figures = workbench.checkResult().isPresent()
                    ? List.of()
                    : workbench.steps().share(Topic::figures, Result::figures);
            headlines
                    .getChildren()
                    .setAll(figures.stream()
                            .limit(HEADLINE_FIGURES)
                            .map(this::tile)
                            .toList());
            headlines.setManaged(!figures.isEmpty());
        });
        return headlines;
    }
    /** A link that opens the result's note on itself. */
    private VBox explanation() {
        Label text = Controls.hint();
        text.setVisible(false);
        Hyperlink link = new Hyperlink("What am I looking at?");
        link.setId("explain");
        link.setOnAction(event -> text.setVisible(!text.isVisible()));
        VBox box = new VBox(4, link, text);
        box.getStyleClass().add("explanation");
        Stream.of(text, box).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        workbench.watchDisplayModel(() -> {
            text.setText(workbench.result().map(Result::explanation).orElse(""));
            box.setVisible(!text.getText().isEmpty());
        });
        return box;
    }

    private Button cropButton(Supplier<Optional<SettingsForm>> form) {
        Button crop = new Button(null, new FontIcon(MaterialDesignC.CROP));
        crop.setId("crop");
        crop.setMaxWidth(Double.MAX_VALUE);
        crop.setOnAction(
                event -> form.get().orElseThrow().crop(workbench.view().focus().orElse(null)));
        workbench.watch(() -> {
            boolean cropped = !workbench.layers(CropBox.class).isEmpty();
            boolean focused = workbench.view().focus().isPresent();
            crop.setText(cropped && !focused ? "Analyse the whole part" : "Analyse it more finely");
            crop.setDisable(!cropped && !focused);
            crop.setVisible(workbench.result().isPresent()
                    && form.get().filter(SettingsForm::canCrop).isPresent());
            crop.setManaged(crop.isVisible());
        });
        return crop;
    }

    private Node tile(Figure figure) {
        Label label = Controls.hint();
        label.setText(figure.label());

        Label value = new Label(figure.text(workbench.view().lengths()));
        value.getStyleClass().add(value.getText().length() > LONGEST_HEADLINE ? Styles.TEXT_SMALL : Styles.TITLE_4);
        value.setWrapText(true);
        value.setMinHeight(USE_PREF_SIZE);
        VBox tile = new VBox(label, value);
        tile.getStyleClass().add("figure-tile");
        tile.setPrefWidth(100);
        HBox.setHgrow(tile, Priority.ALWAYS);
        return tile;
    }
}
