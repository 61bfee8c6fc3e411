package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Table;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.text.Decimals;
import dev.castwright.study.ViewCommand;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The result's table. A click on a heading sorts it, and choosing a row lights its finding. */
public final class TablePanel extends VBox {
    private final Workbench workbench;
    private final TableView<Finding> rows = new TableView<>();
    private final Label units = new Label();
    private boolean following;

    public TablePanel(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("side-panel");
        rows.setId("table");
        rows.getStyleClass().addAll(Styles.DENSE, Styles.TEXT_SMALL);
        rows.setPlaceholder(new Label("Nothing was found"));
        rows.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        rows.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        rows.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> {
            if (!following && now != null && !workbench.view().focus().equals(Optional.of(now))) {
                table().ifPresent(table -> workbench.adjust(
                        ViewCommand.focus(now.kind().name(), table.rows().indexOf(now) + 1)));
            }
        });
        Button suppress = Controls.button("Suppress", this::suppressSelected);
        suppress.setTooltip(new Tooltip("Leave the chosen rows, or the chosen finding, out of the plates"));
        suppress.setId("choose");
        Button restore = Controls.button("Restore all", () -> suppressOnly(""));
        setVgrow(rows, Priority.ALWAYS);
        HBox buttons = Controls.row(suppress, restore);
        buttons.managedProperty().bind(buttons.visibleProperty());
        units.getStyleClass().add("caption");
        getChildren().addAll(rows, units, buttons);
        workbench.watchFigures(this::fill);
        workbench.watch(() -> {
            followFocus();
            buttons.setVisible(
                    table().filter(table -> !table.option().isEmpty()).isPresent());
            suppress.setDisable(selectedNames().isEmpty());
            restore.setDisable(table().map(Table::chosen).orElse("").isEmpty());
        });
    }

    private Optional<Table> table() {
        return workbench.layers(Table.class).stream().findFirst();
    }

    private void fill() {
        following = true;
        rows.getColumns()
                .setAll(table().stream()
                        .flatMap(table -> table.columns().stream())
                        .filter(Table.Column::shown)
                        .map(this::column)
                        .toList());
        units.setText(table().stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> column.shown() && !unitOf(column.key()).isEmpty())
                .map(column ->
                        column.heading() + " in " + workbench.view().lengths().unit(unitOf(column.key())))
                .collect(Collectors.joining(" \u00B7 ")));
        rows.getItems().setAll(table().map(Table::rows).orElse(List.of()));
        following = false;
    }

    private TableColumn<Finding, String> column(Table.Column of) {
        TableColumn<Finding, String> column = new TableColumn<>(of.heading());
        column.setCellValueFactory(cell -> new SimpleStringProperty(cell.getValue()
                .get(of.key())
                .map(value -> value.equals(0) ? "" : cell(of.key(), value))
                .orElse("")));
        column.setComparator(Comparator.comparingDouble(TablePanel::numberIn).thenComparing(Comparator.naturalOrder()));
        column.setPrefWidth(of.key().matches(".*Class|type") ? 120 : 58);
        return column;
    }

    private String cell(String key, Object value) {
        Lengths lengths = workbench.view().lengths();
        return Figure.detail(key, value instanceof Double number ? (Object) lengths.value(number, unitOf(key)) : value)
                .text(lengths);
    }

    /** A key ends in its unit, which the cell leaves out. */
    private static String unitOf(String key) {
        return key.endsWith("Mm") ? "mm" : key.endsWith("Mm2") ? "mm\u00B2" : "";
    }

    /** Sorting by the number in a cell puts H9 before H10. Cells with none come last. */
    private static double numberIn(String cell) {
        double number = Decimals.parse(cell.replaceAll("[^\\d.]", ""));
        return Double.isNaN(number) ? Double.MAX_VALUE : number;
    }

    private void followFocus() {
        Finding focus = workbench.view().focus().orElse(null);
        if (!Objects.equals(focus, rows.getSelectionModel().getSelectedItem())) {
            following = true;
            rows.getSelectionModel().clearSelection();
            if (rows.getItems().contains(focus)) {
                rows.getSelectionModel().select(focus);
                rows.scrollTo(focus);
            }
            following = false;
        }
    }

    private List<String> selectedNames() {
        return Stream.concat(rows.getSelectionModel().getSelectedItems().stream(), workbench.view().focus().stream())
                .flatMap(finding -> finding.get(Table.NAME).stream())
                .map(Object::toString)
                .distinct()
                .toList();
    }

    private void suppressSelected() {
        suppressOnly(Stream.concat(
                        table().map(Table::chosen).filter(text -> !text.isEmpty()).stream(), selectedNames().stream())
                .collect(Collectors.joining(", ")));
    }

    private void suppressOnly(String chosen) {
        workbench.reanalyse(table().orElseThrow().option(), chosen.isEmpty() ? null : chosen);
    }
}
