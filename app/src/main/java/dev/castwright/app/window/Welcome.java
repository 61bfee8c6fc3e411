package dev.castwright.app.window;

import atlantafx.base.theme.Styles;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.scripting.study.Open;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** What the 3D view shows until a part is open. */
final class Welcome extends VBox {
    Welcome(Workbench workbench, FileActions files) {
        getStyleClass().add("welcome");
        Label title = new Label("Drop a part here");
        title.getStyleClass().add(Styles.TITLE_3);
        Label formats = new Label("STEP, STL, OBJ or 3MF");
        formats.getStyleClass().add(Styles.TEXT_MUTED);
        Button open = new Button(files.open().getText());
        open.getStyleClass().add(Styles.ACCENT);
        open.setOnAction(files.open());
        getChildren().addAll(new FontIcon(MaterialDesignC.CUBE_SCAN), title, formats, open);
        for (Open recent : files.recent()) {
            Hyperlink link = new Hyperlink(String.valueOf(recent.file().getFileName()));
            link.setMnemonicParsing(false);
            link.setOnAction(event -> workbench.open(recent));
            getChildren().add(link);
        }
        workbench.watchExhibit(() -> setVisible(workbench.exhibit().isEmpty()));
    }
}
