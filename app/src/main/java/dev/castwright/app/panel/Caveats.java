package dev.castwright.app.panel;

import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.ViewCommand;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Where the part or the result is repaired, approximate or in doubt: one quiet line, which opens to tell all. */
final class Caveats extends VBox {
    private static final double TALLEST = 200;

    Caveats(Workbench workbench) {
        ToggleButton line = new ToggleButton(null, new FontIcon(MaterialDesignI.INFORMATION_OUTLINE));
        line.setId("caveats");
        line.getStyleClass().setAll("caveats");
        line.setMnemonicParsing(false);
        Label all = Controls.hint();
        all.setId("caveat-text");
        ScrollPane scroll = new ScrollPane(all);
        scroll.setFitToWidth(true);
        scroll.setMaxHeight(TALLEST);
        scroll.setMinHeight(USE_PREF_SIZE);
        scroll.prefHeightProperty()
                .bind(all.heightProperty().map(height -> Math.min(TALLEST, height.doubleValue() + 4)));
        scroll.visibleProperty().bind(line.selectedProperty());
        Stream.of(this, scroll).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        getChildren().addAll(line, scroll);
        Runnable follow = () -> {
            List<String> caveats = caveats(workbench);
            setVisible(!caveats.isEmpty());
            line.setText(Wording.count(caveats.size(), "caveat")
                    + caveats.stream()
                            .findFirst()
                            .filter(any -> !line.isSelected())
                            .map(first -> ": " + first)
                            .orElse(""));
            all.setText(String.join("\n\n", caveats));
        };
        line.setOnAction(event -> follow.run());
        workbench.watchFigures(follow);
        workbench.onCommand((command, replaced) -> {
            if (!(command instanceof ViewCommand)) {
                follow.run();
            }
        });
    }

    /** Those of the part, of its result if that is shown, and of a revision beside it. */
    private static List<String> caveats(Workbench workbench) {
        boolean showsResult = workbench.steps().result().isPresent();
        Stream<String> own = workbench.studiedPart().stream()
                .flatMap(shown ->
                        (showsResult ? shown.warnings() : shown.picked().warnings()).stream());
        Stream<String> ofRevision = workbench.revision().stream()
                .flatMap(other ->
                        other.warnings().stream().map(warning -> other.part().name() + ": " + warning));
        return Stream.concat(own, ofRevision)
                .map(workbench.view().lengths()::prose)
                .toList();
    }
}
