package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Exhibit;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Table;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.rendering.fx.CanvasPen;
import dev.castwright.rendering.overlay.ChartDrawing;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.ViewCommand;
import dev.castwright.study.exhibit.ExhibitRow;
import dev.castwright.study.exhibit.Sweep;
import dev.castwright.study.exhibit.SweepResult;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The tables and charts that scripts have made, one at a time. Choosing a row goes to its place, or shows its trial of a sweep. */
public final class ExhibitPanel extends VBox {
    private static final double CHART_HEIGHT = 280;
    /** Going to a row's place shows this share of the part's span round it. */
    private static final double VIEW_SHARE = 0.4;

    private final Workbench workbench;
    private final ChoiceBox<String> titles = new ChoiceBox<>();
    private final TableView<Finding> rows = new TableView<>();
    private final Canvas canvas = new Canvas(0, CHART_HEIGHT);
    private final Pane frame = new Pane(canvas);
    private final Button adopt = Controls.button("Adopt this trial", this::adopt);
    private List<Exhibit> exhibits = List.of();
    private boolean following;

    public ExhibitPanel(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("side-panel");
        titles.setId("exhibits");
        titles.setAccessibleText("Table or chart");
        titles.setMaxWidth(Double.MAX_VALUE);
        titles.valueProperty().addListener((property, old, now) -> fill());
        rows.setId("exhibit-table");
        rows.getStyleClass().addAll(Styles.DENSE, Styles.TEXT_SMALL);
        rows.setPlaceholder(new Label("It has no rows"));
        rows.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> {
            if (!following && now != null) {
                choose(now);
            }
        });
        frame.setId("exhibit-chart");
        frame.setMinHeight(CHART_HEIGHT);
        canvas.setManaged(false);
        canvas.widthProperty().bind(frame.widthProperty());
        canvas.widthProperty().addListener((property, old, now) -> draw());
        adopt.setId("adopt-trial");
        setVgrow(rows, Priority.ALWAYS);
        Stream.of(rows, frame, adopt).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        getChildren().addAll(titles, rows, frame, adopt);
        workbench.watchDisplayModel(this::follow);
        workbench.watch(this::draw);
    }

    /** Those of the shown result's exhibits that belong here. */
    public static List<Exhibit> listed(Workbench workbench) {
        return workbench.result().stream()
                .flatMap(result -> result.exhibits().stream())
                .filter(exhibit -> exhibit.layer() instanceof Table || exhibit.layer() instanceof Chart)
                .toList();
    }

    /** Another trial of the same sweep leaves the table as it is sorted. */
    private void follow() {
        if (!exhibits.equals(listed(workbench))) {
            exhibits = listed(workbench);
            titles.getItems().setAll(exhibits.stream().map(Exhibit::title).toList());
            titles.getSelectionModel().selectLast();
            fill();
        }
        adopt.setVisible(trial().isPresent());
        following = true;
        trial().ifPresent(number -> rows.getItems().stream()
                .filter(row -> row.value() == number)
                .forEach(rows.getSelectionModel()::select));
        following = false;
    }

    private Optional<Integer> trial() {
        return workbench.result().filter(SweepResult.class::isInstance).map(result -> ((SweepResult) result).number());
    }

    private <L extends Layer> Optional<L> chosen(Class<L> type) {
        return Exhibit.layers(
                        exhibits.stream()
                                .filter(exhibit -> exhibit.title().equals(titles.getValue()))
                                .toList(),
                        type)
                .stream()
                .findFirst();
    }

    private void fill() {
        Optional<Table> table = chosen(Table.class);
        following = true;
        rows.getItems().setAll(table.map(Table::rows).orElse(List.of()));
        rows.getColumns()
                .setAll(table.stream()
                        .flatMap(own -> own.columns().stream())
                        .map(ExhibitPanel::column)
                        .toList());
        following = false;
        rows.setVisible(table.isPresent());
        frame.setVisible(table.isEmpty());
        draw();
    }

    /** Numbers sort by their values, and come before text. */
    private static TableColumn<Finding, Finding> column(Table.Column of) {
        TableColumn<Finding, Finding> column = new TableColumn<>(of.heading());
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
        column.setCellFactory(any -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Finding row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null ? "" : ExhibitRow.text(row, of));
            }
        });
        column.setComparator(Comparator.<Finding>comparingDouble(row ->
                        row.get(of.key()).orElse("") instanceof Number number ? number.doubleValue() : Double.NaN)
                .thenComparing(row -> ExhibitRow.text(row, of)));
        return column;
    }

    private void draw() {
        chosen(Chart.class)
                .ifPresent(chart -> ChartDrawing.draw(
                        new CanvasPen(canvas), chart, workbench.view().theme(), canvas.getWidth(), CHART_HEIGHT));
    }

    private void choose(Finding row) {
        StudiedPart studiedPart = workbench.studiedPart().orElseThrow();
        Sweep sweep = Sweep.of(studiedPart).orElse(null);
        if (sweep != null && !trial().equals(Optional.of((int) row.value()))) {
            workbench.start(sweep.showing((int) row.value()));
        } else if (sweep == null && row.get(ExhibitRow.PLACE).orElse("") instanceof Vector3D place) {
            workbench.adjust(ViewCommand.look(workbench
                    .view()
                    .camera()
                    .aimedAt(place, VIEW_SHARE * studiedPart.picked().mesh().span())));
        }
    }

    private void adopt() {
        workbench
                .studiedPart()
                .flatMap(Sweep::of)
                .ifPresent(sweep -> workbench.start(sweep.adopting(trial().orElseThrow())));
    }
}
