package dev.castwright.app.window;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.app.panel.Controls;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.study.Analyse;
import dev.castwright.study.CompareRevision;
import dev.castwright.study.Open;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** What the 3D view shows until a part is open: the examples, the lessons and the recent files. */
final class Welcome extends VBox {
    private static final int MOST_RECENT = 6;

    Welcome(Workbench workbench, FileActions files, Lessons lessons) {
        getStyleClass().add("welcome");
        Label title = new Label("Drop a part here");
        title.getStyleClass().add(Styles.TITLE_3);
        Label formats = new Label("STEP, STL, OBJ or 3MF, or a study");
        formats.getStyleClass().add(Styles.TEXT_MUTED);
        Button open = Controls.button("Open\u2026", files::chooseFile);
        open.getStyleClass().add(Styles.ACCENT);

        VBox taught = column("Lessons");
        lessons.all().forEach((file, name) -> link(taught, name, () -> lessons.start(file)));
        HBox columns = new HBox(36, examples(workbench), taught);
        VBox recent = column("Recent");
        files.recent().stream()
                .limit(MOST_RECENT)
                .forEach(part -> link(recent, String.valueOf(part.file().getFileName()), () -> workbench.open(part)));
        if (!files.recent().isEmpty()) {
            columns.getChildren().add(recent);
        }
        columns.getStyleClass().add("columns");
        getChildren().addAll(new FontIcon(MaterialDesignC.CUBE_SCAN), title, formats, open, columns);
        setMinSize(0, 0);
        workbench.watchDisplayModel(() -> setVisible(workbench.displayModel().isEmpty()));
    }

    private static VBox examples(Workbench workbench) {
        Path parts = workbench.folders().parts();
        Open housing = Open.of(parts.resolve("housing.step"));
        Analysis comparing = Analyses.ALL.stream()
                .filter(analysis -> analysis.secondPart().isPresent())
                .findFirst()
                .orElseThrow();
        VBox column = column("Examples");
        link(column, "Check a housing", () -> workbench.scripts().check(housing));
        link(
                column,
                "See what is machined",
                () -> workbench.start(
                        housing,
                        new Analyse(
                                comparing,
                                Options.NONE.with(
                                        comparing.secondPart().orElseThrow(),
                                        parts.resolve("housing-finished.step")))));
        link(
                column,
                "Compare two revisions",
                () -> workbench.start(
                        Open.of(parts.resolve("lever-cored.step")),
                        new Analyse(Analyses.first(), Options.NONE),
                        new CompareRevision(parts.resolve("lever.step"))));
        link(
                column,
                "Follow a mould set's holes",
                () -> workbench.start(
                        Open.of(parts.resolve("mould-set.step")), new Analyse(Analyses.forSets(), Options.NONE)));
        return column;
    }

    private static VBox column(String heading) {
        Label label = new Label(heading);
        label.getStyleClass().add(Styles.TEXT_BOLD);
        return new VBox(4, label);
    }

    private static void link(VBox column, String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> action.run());
        column.getChildren().add(link);
    }
}
