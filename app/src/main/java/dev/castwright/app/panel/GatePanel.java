package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.Compare;
import dev.castwright.study.EditGates;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.UndoRedo;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Places, moves, edits and removes gates. After each change, the fill or the design is run again. */
final class GatePanel extends VBox {

    private final Workbench workbench;

    private final ToggleGroup tools = new ToggleGroup();
    private final ListView<String> list = new ListView<>();
    private final GateForm form = new GateForm(this::applyForm);
    private final Label hint = Controls.hint();
    private final List<Vector3D> outline = new ArrayList<>();
    private List<Gate> listed = List.of();
    private Lengths lengths = Lengths.MM;
    private Optional<Part> part = Optional.empty();

    GatePanel(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("side-panel");
        list.setId("gates");
        list.getStyleClass().add(Styles.DENSE);
        list.setPrefHeight(92);
        list.setPlaceholder(new Label("Choose a shape, and click the part"));
        list.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, old, now) -> form.show(selected().orElse(null), lengths));
        ObservableValue<Boolean> noneSelected =
                list.getSelectionModel().selectedIndexProperty().map(index -> index.intValue() < 0);

        ToggleButton move = tool(
                "Move",
                "Click where the gate is to go.",
                point ->
                        selected().ifPresent(gate -> finish(EditGates.replace(selectedNumber(), gate.movedTo(point)))));
        Button remove = Controls.button(
                "Remove", () -> workbench.steps().afterEditing(EditGates.remove(selectedNumber()), listed.size() > 1));
        Button apply = Controls.button("Apply", this::applyForm);
        Stream.of(move, remove, apply)
                .forEach(control -> control.disableProperty().bind(noneSelected));
        Button undo = Controls.button("Undo", () -> workbench.start(UndoRedo.UNDO));
        Button redo = Controls.button("Redo", () -> workbench.start(UndoRedo.REDO));
        CheckBox compare = new CheckBox("Keep this result side by side");
        compare.setId("compare");
        compare.setOnAction(event -> workbench.start(new Compare(compare.isSelected())));
        getChildren()
                .addAll(
                        placingTools(),
                        hint,
                        list,
                        Controls.row(move, remove, apply),
                        form,
                        Controls.row(undo, redo, Controls.button("From file\u2026", this::load)),
                        compare,
                        new ProtectedFaces(workbench));

        tools.selectedToggleProperty().addListener((property, old, now) -> {
            if (now == null) {
                workbench.placing().clickTool().set(Optional.empty());
            }
        });
        workbench.placing().clickTool().addListener((property, old, now) -> {
            closeOutline();
            if (now.isEmpty()) {
                tools.selectToggle(null);
                hint.setText("");
            }
        });
        workbench.watch(() -> {
            setDisable(workbench.studiedPart().isEmpty());
            undo.setDisable(!workbench.study().can(UndoRedo.UNDO));
            redo.setDisable(!workbench.study().can(UndoRedo.REDO));
            compare.setSelected(workbench.kept().isPresent());
            compare.setDisable(workbench.result().isEmpty());
            follow();
        });
    }

    private HBox placingTools() {
        return Controls.row(
                tool(
                        "Round",
                        "Click the part to place a round gate.",
                        point -> finish(EditGates.add(NewGate.round(workbench, point)))),
                tool(
                        "Rectangle",
                        "Click the part to place a rectangular gate.",
                        point -> finish(EditGates.add(NewGate.rectangular(workbench, point)))),
                tool("Outline", "Click three or more points round the gate, then Outline again.", this::extendOutline));
    }

    private void follow() {
        if (!part.equals(workbench.studiedPart().map(StudiedPart::part))) {
            part = workbench.studiedPart().map(StudiedPart::part);
            outline.clear();
            workbench.placing().clickTool().set(Optional.empty());
        }
        List<Gate> gates = workbench.decisions().gates();
        if (!gates.equals(listed) || lengths != workbench.view().lengths()) {
            lengths = workbench.view().lengths();
            int keep = gates.size() == listed.size() ? selectedNumber() - 1 : gates.size() - 1;
            listed = gates;
            list.getSelectionModel().clearSelection();
            list.getItems()
                    .setAll(IntStream.range(0, gates.size())
                            .mapToObj(at -> (at + 1) + ". "
                                    + workbench.places().of(gates.get(at).centre()))
                            .toList());
            list.getSelectionModel().select(keep);
        }
    }

    /** Counted from 1, or 0 if no gate is selected. */
    private int selectedNumber() {
        return list.getSelectionModel().getSelectedIndex() + 1;
    }

    private Optional<Gate> selected() {
        return selectedNumber() < 1 || selectedNumber() > listed.size()
                ? Optional.empty()
                : Optional.of(listed.get(selectedNumber() - 1));
    }

    private void applyForm() {
        workbench.attempt(() -> workbench.steps().afterEditing(EditGates.replace(selectedNumber(), form.gate()), true));
    }

    private void extendOutline(Vector3D point) {
        outline.add(point);
        workbench
                .placing()
                .sketches()
                .set(List.of(new Sketch(
                        Wording.count(outline.size(), "point"), List.copyOf(outline), point, Vector3D.ZERO)));
    }

    private void closeOutline() {
        List<Vector3D> points = List.copyOf(outline);
        outline.clear();
        workbench.placing().sketches().set(List.of());
        if (!points.isEmpty()) {
            workbench.attempt(() -> workbench
                    .steps()
                    .afterEditing(EditGates.add(Gate.outlined(points.size() == 1 ? List.of() : points)), true));
        }
    }

    private void load() {
        File file = FileDialogs.of("Open a file of gate outlines", workbench.partFile())
                .showOpenDialog(getScene().getWindow());
        if (file != null) {
            workbench.steps().afterEditing(EditGates.load(file.toPath()), true);
        }
    }

    private void finish(EditGates edit) {
        workbench.placing().clickTool().set(Optional.empty());
        workbench.steps().afterEditing(edit, true);
    }

    private ToggleButton tool(String text, String advice, Consumer<Vector3D> onClick) {
        ToggleButton button = new ToggleButton(text);
        button.setId("gate-tool-" + text.toLowerCase(Locale.ROOT));
        button.setToggleGroup(tools);
        button.setOnAction(event -> {
            if (button.isSelected()) {
                workbench.placing().clickTool().set(Optional.of(onClick));
                hint.setText(advice);
            }
        });
        return button;
    }
}
