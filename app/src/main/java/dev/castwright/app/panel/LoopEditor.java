package dev.castwright.app.panel;

import dev.castwright.analysis.result.EdgeGraph;
import dev.castwright.app.workbench.Workbench;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Leads a parting loop from edge to edge, offering the branches at each vertex. */
final class LoopEditor extends VBox {
    private final Workbench workbench;
    private final Consumer<List<Vector3D>> onFinish;
    private final ToggleButton correct = new ToggleButton("Correct a loop");
    private final Label hint = Controls.hint();
    private final FlowPane branches = new FlowPane(6, 4);
    private final Button back = Controls.button("Back", () -> edit(LoopTrail::back));
    private final Button finish = Controls.button("Finish", this::finish);
    private final Consumer<Vector3D> tool = this::click;
    private @Nullable LoopTrail trail;

    LoopEditor(Workbench workbench, Consumer<List<Vector3D>> onFinish) {
        super(8);
        this.workbench = workbench;
        this.onFinish = onFinish;
        correct.setId("correct-loop");
        Controls.arms(correct, workbench, tool);
        workbench.placing().clickTool().addListener((property, old, now) -> {
            trail = now.filter(tool::equals)
                    .flatMap(any -> workbench.layers(EdgeGraph.class).stream().findFirst())
                    .map(LoopTrail::new)
                    .orElse(null);
            show();
        });
        workbench.watchDisplayModel(() -> {
            if (trail != null) {
                workbench.placing().clickTool().set(Optional.empty());
            }
        });
        getChildren().addAll(Controls.row(correct, back, finish), hint, branches);
        show();
    }

    private void click(Vector3D point) {
        edit(led -> led.click(point));
    }

    private void edit(Consumer<LoopTrail> change) {
        LoopTrail led = trail;
        if (led != null) {
            change.accept(led);
            show();
            if (led.isClosed()) {
                finish();
            }
        }
    }

    private void finish() {
        List<Vector3D> points = Objects.requireNonNull(trail).points();
        workbench.placing().clickTool().set(Optional.empty());
        onFinish.accept(points);
    }

    private void show() {
        LoopTrail led = trail;
        correct.setSelected(led != null);
        Stream.of(back, finish).forEach(button -> button.setDisable(led == null || led.isEmpty()));
        workbench.placing().strokes().set(led == null ? List.of() : led.strokes());
        hint.setText(
                led == null
                        ? ""
                        : led.isEmpty()
                                ? "Click an edge that the loop should follow, towards the end from which to go on."
                                : "Choose the next edge. Finish leads the rest along the present loop.");
        branches.getChildren().clear();
        for (EdgeGraph.Track branch : led == null ? List.<EdgeGraph.Track>of() : led.branches()) {
            int number = branches.getChildren().size() + 1;
            Button button = Controls.button(
                    number + ": " + workbench.view().lengths().measure(branch.length(), "mm"),
                    () -> edit(same -> same.follow(branch)));
            button.setId("branch-" + number);
            button.getStyleClass().add("chip");
            branches.getChildren().add(button);
        }
    }
}
