package dev.castwright.app.panel;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.die.ShowsPull;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.result.Figure;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.Analyse;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Chooses the pull direction and corrects the parting loops. After each change, the undercuts are found again. */
final class PartingPanel extends VBox {
    private final Workbench workbench;
    private final Analysis analysis = Analyses.forParting();
    private final TextField typed = new TextField();
    private final PullCards candidates;

    PartingPanel(Workbench workbench) {
        this.workbench = workbench;
        candidates = new PullCards(workbench, this::pull);
        getStyleClass().add("side-panel");
        typed.setId("pull");
        typed.setPromptText("x, y, z");
        typed.setTooltip(new Tooltip(PullOptions.PULL.help()));
        typed.setOnAction(event -> pull(typed.getText()));
        ToggleButton fromFace = new ToggleButton("From a face");
        fromFace.setId("pull-from-face");
        fromFace.setTooltip(new Tooltip("Click a face, to pull along its normal or its axis"));
        Controls.arms(fromFace, workbench, this::pullFromFace);
        Button reset = Controls.button(
                "Back to the generated loops", () -> change(options -> options.with(PullOptions.LOOP, null)));
        Label loops = Controls.hint();
        getChildren()
                .addAll(
                        Controls.heading("Pull direction of the core half"),
                        typed,
                        Controls.row(
                                Controls.button("Search", () -> pull(Option.AUTO)),
                                fromFace,
                                Controls.button("Reverse", () -> shownPull().ifPresent(pull -> pull(pull.negate())))),
                        candidates,
                        new Separator(),
                        Controls.heading("Parting loops"),
                        loops,
                        new LoopEditor(workbench, this::addLoop),
                        Controls.row(reset));
        workbench.watchFigures(() -> {
            follow();
            loops.setText(PullOptions.PARTING_FIGURES.stream()
                    .flatMap(key -> figure(key).stream())
                    .map(figure ->
                            figure.label() + ": " + figure.text(workbench.view().lengths()))
                    .collect(Collectors.joining("\n")));
        });
        workbench.watch(
                () -> reset.setDisable(workbench.decisions().design().loops().isEmpty()));
    }

    private Optional<Figure> figure(String key) {
        return workbench.result().stream()
                .flatMap(result -> result.figures().stream())
                .filter(figure -> figure.key().equals(key))
                .findFirst();
    }

    private Optional<ShowsPull> shown() {
        return workbench.result().map(result -> result instanceof ShowsPull die ? die : null);
    }

    private Optional<Vector3D> shownPull() {
        return shown().map(ShowsPull::pull);
    }

    private void follow() {
        typed.setText(shownPull()
                .map(pull -> Arrays.stream(pull.toArray())
                        .mapToObj(value -> Wording.number(value, 5))
                        .collect(Collectors.joining(", ")))
                .orElse(""));
        candidates.follow(shown());
    }

    private void pull(Object direction) {
        change(options -> options.without(PullOptions.ALL)
                .with(PullOptions.PULL, direction)
                .with(
                        PullOptions.WEIGHTS,
                        direction.equals(Option.AUTO)
                                ? options.text(PullOptions.WEIGHTS).orElse(null)
                                : null));
    }

    private void pullFromFace(Vector3D point) {
        workbench.placing().clickTool().set(Optional.empty());
        change(options -> options.without(PullOptions.ALL).with(PullOptions.FACE, point));
    }

    private void addLoop(List<Vector3D> loop) {
        change(options -> options.without(PullOptions.ALL)
                .with(PullOptions.PULL, shownPull().orElse(null))
                .with(
                        PullOptions.LOOP,
                        Stream.concat(options.loops(PullOptions.LOOP).stream(), Stream.of(loop))
                                .toList()));
    }

    private void change(UnaryOperator<Options> change) {
        workbench.attempt(() -> workbench.start(new Analyse(analysis, change.apply(workbench.lastOptions(analysis)))));
    }
}
