package dev.castwright.app.window;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** A box that finds any command of the menus by some of its words, and runs it. */
final class CommandSearch {
    private static final int MOST_SHOWN = 12;
    private static final double LIST_WIDTH = 420;
    private static final double ROW_HEIGHT = 28;

    /** An item, with the menus that lead to it. */
    private record Entry(String path, MenuItem item) {
        @Override
        public String toString() {
            return item.getText() + "  \u2013  " + path
                    + Optional.ofNullable(item.getAccelerator())
                            .map(keys -> ", " + keys.getDisplayText())
                            .orElse("");
        }
    }

    final TextField box = new TextField();

    /** It is laid over the window, under the box. */
    final ListView<Entry> found = new ListView<>();

    private final MenuBar menus;
    private List<Entry> all = List.of();
    private @Nullable Node before;

    CommandSearch(MenuBar menus) {
        this.menus = menus;
        box.setId("search");
        box.setPromptText("Search (Ctrl+K)");
        box.setAccessibleText("Search the commands");
        box.setPrefWidth(150);
        box.setMinWidth(90);
        box.textProperty().addListener((property, old, now) -> list());
        box.focusedProperty().addListener((property, old, focused) -> {
            all = focused
                    ? menus.getMenus().stream()
                            .flatMap(menu -> entries(menu, menu.getText().replace("_", "")))
                            .toList()
                    : List.of();
            box.clear();
        });
        box.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        found.setId("found-commands");
        found.setManaged(false);
        found.setVisible(false);
        found.setFocusTraversable(false);
        found.setFixedCellSize(ROW_HEIGHT);
        found.setCellFactory(list -> {
            ListCell<Entry> cell = new TextFieldListCell<>();
            cell.setPrefWidth(0);
            return cell;
        });
        found.setPlaceholder(new Label("No command has those words"));
        found.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            event.consume();
            run((int) (event.getY() / ROW_HEIGHT));
        });
    }

    /** The keys go back to where they were once it is done. */
    void begin() {
        before = menus.getScene().getFocusOwner();
        box.requestFocus();
    }

    /** Some menus are filled only when they open. */
    private static Stream<Entry> entries(Menu menu, String path) {
        Optional.ofNullable(menu.getOnShowing()).ifPresent(filling -> filling.handle(new Event(Menu.ON_SHOWING)));
        return List.copyOf(menu.getItems()).stream()
                .filter(item -> item.getText() != null && !item.isDisable())
                .flatMap(item -> item instanceof Menu within
                        ? entries(within, path + " > " + within.getText())
                        : Stream.of(new Entry(path, item)));
    }

    /** Those whose own text starts with what is typed come first. */
    private void list() {
        String typed = box.getText().strip().toLowerCase(Locale.ROOT);
        List<String> words = Pattern.compile("\\s+").splitAsStream(typed).toList();
        found.getItems()
                .setAll(all.stream()
                        .filter(entry -> words.stream()
                                .allMatch((entry.path + " " + entry.item.getText()).toLowerCase(Locale.ROOT)::contains))
                        .sorted(Comparator.comparingInt(entry ->
                                entry.item.getText().toLowerCase(Locale.ROOT).startsWith(typed) ? 0 : 1))
                        .limit(MOST_SHOWN)
                        .toList());
        found.getSelectionModel().selectFirst();
        found.setVisible(!typed.isEmpty());
        Point2D corner = box.localToScene(box.getWidth(), box.getHeight());
        found.resizeRelocate(
                corner.getX() - LIST_WIDTH,
                corner.getY() + 2,
                LIST_WIDTH,
                ROW_HEIGHT * Math.max(1, found.getItems().size()) + 4);
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case DOWN -> found.getSelectionModel().selectNext();
            case UP -> found.getSelectionModel().selectPrevious();
            case ENTER -> run(found.isVisible() ? found.getSelectionModel().getSelectedIndex() : -1);
            case ESCAPE -> leave();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void run(int row) {
        if (row >= 0 && row < found.getItems().size()) {
            MenuItem item = found.getItems().get(row).item;
            leave();
            if (item instanceof CheckMenuItem tick) {
                tick.setSelected(!tick.isSelected());
            }
            item.fire();
        }
    }

    private void leave() {
        Objects.requireNonNullElse(before, menus.getScene().getRoot()).requestFocus();
        before = null;
    }
}
