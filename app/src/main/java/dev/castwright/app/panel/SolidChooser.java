package dev.castwright.app.panel;

import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.part.Solid;
import dev.castwright.scripting.study.Open;
import dev.castwright.scripting.study.Subject;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** Picks one solid of a file that holds several. */
final class SolidChooser extends MenuButton {
    private static final int MOST_LISTED = 200;

    private final Workbench workbench;

    SolidChooser(Workbench workbench) {
        this.workbench = workbench;
        setId("solids");
        setMnemonicParsing(false);
        setMaxWidth(Double.MAX_VALUE);
        managedProperty().bind(visibleProperty());
        workbench.watchExhibit(this::fill);
    }

    private void fill() {
        Subject subject = workbench.subject().orElse(null);
        List<Solid> all = subject == null ? List.of() : subject.part().solidsInFile();
        setVisible(all.size() > 1);
        if (subject != null) {
            List<Solid> chosen = subject.part().solids();
            String everything = "All " + all.size() + " solids";
            setText(chosen.size() == all.size() ? everything : label(chosen.get(0)));
            getItems().setAll(item(everything, subject.source().withSolid(null)));
            all.stream()
                    .limit(MOST_LISTED)
                    .forEach(solid -> getItems()
                            .add(item(label(solid), subject.source().withSolid(Integer.toString(solid.number())))));
        }
    }

    private MenuItem item(String text, Open open) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> workbench.open(open));
        return item;
    }

    private static String label(Solid solid) {
        return solid.number() + ": " + solid.name();
    }
}
