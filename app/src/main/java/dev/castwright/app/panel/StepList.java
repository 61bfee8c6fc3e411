package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.StepStatus;
import dev.castwright.study.StudiedPart;
import java.util.Arrays;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** The part's name, the steps of the work with how each stands, the button that designs the rest, and the tools that belong to no step. */
public final class StepList extends VBox {
    public static final double WIDTH = 200;

    private final Workbench workbench;

    public StepList(Workbench workbench) {
        this.workbench = workbench;
        getStyleClass().add("step-list");
        setMinSize(WIDTH, 0);
        setPrefWidth(WIDTH);
        setMaxWidth(WIDTH);
        VBox rows = new VBox();
        Arrays.stream(DesignStep.values()).forEach(step -> rows.getChildren().add(row(step)));
        Button rest = Controls.button("Design all that is left", workbench.steps()::designTheRest);
        rest.setId("design-all");
        rest.setTooltip(new Tooltip("Propose every step that is still open, and keep what you have decided (Ctrl+D)"));
        rest.getStyleClass().add(Styles.ACCENT);
        rest.setMaxWidth(Double.MAX_VALUE);
        workbench.watch(() -> rest.setDisable(!workbench.steps().isAnyLeft()));
        Label others = new Label("Other tools");
        others.getStyleClass().add("caption");
        VBox below = new VBox(
                6,
                rest,
                others,
                Controls.row(
                        ResultChoice.of(workbench, "holes", "Mould set"),
                        ResultChoice.of(workbench, "machining", "Machining")));
        below.getStyleClass().add("step-foot");
        ScrollPane scroll = new ScrollPane(new VBox(rows, below));
        scroll.setFitToWidth(true);
        scroll.setFocusTraversable(false);
        getChildren().addAll(header(), scroll);
    }

    private VBox header() {
        Label name = Controls.heading("");
        name.setMnemonicParsing(false);
        Label size = Controls.hint();
        workbench.watchFigures(() -> {
            Optional<StudiedPart> shown = workbench.studiedPart();
            name.setText(shown.map(open -> open.part().name()).orElse("No part"));
            size.setText(
                    shown.map(open -> describe(open.part(), workbench.view().lengths()))
                            .orElse(""));
        });
        VBox header = new VBox(name, size);
        header.getStyleClass().add("part-header");
        return header;
    }

    private static String describe(Part part, Lengths lengths) {
        return lengths.size(part.bounds().getDiagonal()).replace('x', '\u00D7') + " " + lengths.unit("mm") + ", "
                + lengths.measure(part.volume() / 1000, "cm\u00B3");
    }

    private ToggleButton row(DesignStep step) {
        Label title = new Label(step.title());
        title.setMinWidth(USE_PREF_SIZE);
        Label state = new Label();
        state.getStyleClass().add("step-state");
        Label result = new Label();
        result.getStyleClass().add("caption");
        FontIcon icon = new FontIcon();
        BorderPane top = new BorderPane(null, null, state, null, title);
        BorderPane.setAlignment(state, Pos.CENTER_RIGHT);
        VBox words = new VBox(top, result);
        words.setPrefWidth(WIDTH - 34);
        words.setMaxWidth(USE_PREF_SIZE);
        HBox content = new HBox(6, icon, words);
        content.setAlignment(Pos.CENTER_LEFT);
        ToggleButton row = new ToggleButton(null, content);
        row.setId("step-" + Choices.name(step));
        row.setMinWidth(0);
        row.setMaxWidth(Double.MAX_VALUE);
        row.setTooltip(new Tooltip());
        row.getStyleClass().setAll("step");
        Runnable follow = () -> {
            StepStatus status = workbench.steps().all().stream()
                    .filter(each -> each.step() == step)
                    .findFirst()
                    .orElseThrow();
            String standing = Wording.capitalised(status.state().words());
            row.setDisable(workbench.studiedPart().isEmpty());
            row.setSelected(workbench.steps().isAt(step));
            Arrays.stream(StepStatus.State.values())
                    .forEach(each -> row.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass(each.words().replace(' ', '-')), each == status.state()));
            icon.setIconCode(icon(status.state()));
            state.setText(status.state() == StepStatus.State.TO_DO ? "" : standing);
            result.setText(
                    status.result().isEmpty()
                            ? "To do"
                            : workbench.view().lengths().prose(status.result()));
            row.setAccessibleText(step.title() + ". " + standing + ". "
                    + workbench.view().lengths().prose(status.result()));
            row.getTooltip().setText(row.getAccessibleText());
        };
        row.setOnAction(event -> {
            follow.run();
            workbench.steps().goTo(step);
        });
        workbench.watch(follow);
        workbench.jobs().busy().addListener((property, old, now) -> follow.run());
        return row;
    }

    private static Ikon icon(StepStatus.State state) {
        return switch (state) {
            case TO_DO -> MaterialDesignC.CHECKBOX_BLANK_CIRCLE_OUTLINE;
            case PROPOSED -> MaterialDesignL.LIGHTBULB_OUTLINE;
            case DECIDED -> MaterialDesignC.CHECK_CIRCLE;
            case DONE -> MaterialDesignC.CHECK;
            case OUT_OF_DATE -> MaterialDesignU.UPDATE;
            case IN_TROUBLE -> MaterialDesignA.ALERT;
        };
    }
}
