package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Finding;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.study.Analyse;
import dev.castwright.study.GoToStep;
import java.io.File;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.jspecify.annotations.Nullable;

/** A field for each option of an analysis, the button that runs it, and the figures of its result. */
final class SettingsForm extends VBox {
    /** A crop box reaches this share of a finding's length beyond it. */
    private static final double CROP_MARGIN = 0.2;

    private static final int CROP_DIGITS = 7;

    private final Workbench workbench;
    private final Analysis analysis;
    private final Predicate<Option> wanted;
    private final Map<String, StringProperty> choices = new HashMap<>();
    private final Map<String, OptionField> typed = new HashMap<>();

    /** It has fields for the wanted options only. The others keep the values that they last ran with. */
    SettingsForm(Workbench workbench, Analysis analysis, Predicate<Option> wanted) {
        this.wanted = wanted;
        this.workbench = workbench;
        this.analysis = analysis;
        getStyleClass().add("side-panel");
        GridPane form = twoColumns(6);
        for (Option option : fields()) {
            Control field = switch (option.type()) {
                case CHOICE -> choice(option);
                case FLAG -> tick(option);
                case PART -> file(option);
                default -> text(option);
            };
            Label label = field instanceof OptionField text ? text.label() : new Label(option.label());
            field.setId("option-" + option.name());
            field.setMaxWidth(Double.MAX_VALUE);
            if (field.getTooltip() == null) {
                field.setTooltip(new Tooltip(option.help()));
            }
            label.setLabelFor(field);
            form.addRow(form.getRowCount(), label, field);
        }
        Button run = new Button("Analyse");
        run.setId("analyse");
        run.getStyleClass().add(Styles.ACCENT);
        run.setMaxWidth(Double.MAX_VALUE);
        run.setOnAction(event -> analyse());

        getChildren().addAll(form, run, new Separator(), FigureTable.of(workbench, 0));
        workbench.watchFigures(() -> {
            run.setDisable(workbench.displayModel().isEmpty());

            show(workbench.lastOptions(analysis));
        });
    }

    /** Whether the analysis can be confined to a box. */
    boolean canCrop() {
        return cropOption().isPresent();
    }

    /** Runs the analysis in a box round the finding, or on the whole part for null, with a grid chosen anew. */
    void crop(@Nullable Finding finding) {
        cropOption().ifPresent(option -> {
            List<Double> box = null;
            if (finding != null) {
                Bounds3D around = Boxes.grown(finding.extent(), CROP_MARGIN * Boxes.longestSide(finding.extent()));
                box = Stream.of(around.getMin(), around.getMax())
                        .flatMapToDouble(corner -> Arrays.stream(corner.toArray()))
                        .mapToObj(value -> Rounding.toDigits(value, CROP_DIGITS))
                        .toList();
            }
            Objects.requireNonNull(typed.get(option.name()))
                    .show(box, workbench.view().lengths());
            analyse();
        });
    }

    /** Gates, the alloy, and the pull with its parting, have panels of their own. */
    private List<Option> fields() {
        return analysis.options().stream()
                .filter(wanted)
                .filter(option -> !Set.of(
                                        Option.Type.GATES, Option.Type.ALLOY, Option.Type.OBJECTIVE, Option.Type.LOOPS)
                                .contains(option.type())
                        && !(analysis.partsTheDie() ? PullOptions.ALL : PullOptions.OF_THE_DIE).contains(option))
                .toList();
    }

    private Optional<Option> cropOption() {
        return analysis.options().stream()
                .filter(option -> option.type() == Option.Type.BOX)
                .findFirst();
    }

    private void analyse() {
        workbench.attempt(() -> {
            Map<String, @Nullable Object> given =
                    new HashMap<>(workbench.lastOptions(analysis).asMap());
            fields().forEach(option -> {
                Object value = entered(option);
                boolean cleared = value == null && given.containsKey(option.name()) && ShotOptions.ALL.contains(option);
                given.put(option.name(), cleared ? ShotOptions.undecided(option) : value);
            });
            Options options = Options.parse(analysis.options(), given);
            workbench.start(
                    workbench.steps().isDesignShown()
                            ? GoToStep.design(
                                    workbench.decisions(),
                                    options,
                                    workbench.steps().isAt(DesignStep.FILL))
                            : new Analyse(analysis, options));
        });
    }

    /** Null if the option is left at its default. */
    private @Nullable Object entered(Option option) {
        OptionField field = typed.get(option.name());
        if (field != null) {
            return field.value();
        }
        String text = Objects.requireNonNull(choices.get(option.name())).get();
        return text.isBlank() || option.choices().indexOf(text) == 0 ? null : text;
    }

    /** Shows the options that the analysis last ran with, wherever they were set. */
    private void show(Options used) {
        typed.forEach((name, field) ->
                field.show(used.asMap().get(name), workbench.view().lengths()));
        fields().forEach(option -> Optional.ofNullable(choices.get(option.name()))
                .ifPresent(choice -> choice.set(used.text(option)
                        .or(() -> option.choices().stream().findFirst())
                        .orElse(""))));
    }

    private Control tick(Option option) {
        CheckBox box = new CheckBox();
        StringProperty value = new SimpleStringProperty("");
        value.addListener((property, old, now) -> box.setSelected(Boolean.parseBoolean(now)));
        box.setOnAction(event -> value.set(box.isSelected() ? "true" : ""));
        choices.put(option.name(), value);
        return box;
    }

    private Control file(Option option) {
        Button button = Controls.button("", () -> ResultChoice.chooseSecondPart(workbench, analysis, this));
        StringProperty value = new SimpleStringProperty("");
        button.setMnemonicParsing(false);
        button.textProperty().bind(value.map(file -> new File(file).getName()));
        choices.put(option.name(), value);
        return button;
    }

    private Control choice(Option option) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(option.choices()));
        StringProperty value = new SimpleStringProperty(option.choices().get(0));
        box.valueProperty().bindBidirectional(value);
        choices.put(option.name(), value);
        return box;
    }

    private Control text(Option option) {
        OptionField field = new OptionField(option, this::analyse);
        field.setPromptText(
                switch (option.type()) {
                    case BOX -> "whole part";
                    case POINTS, VECTORS -> "x, y, z";
                    case TEXT, FILE -> "none";
                    case MACHINES -> "CSV file";
                    default -> "automatic";
                });
        typed.put(option.name(), field);
        return field;
    }

    static GridPane twoColumns(double rowGap) {
        GridPane grid = new GridPane(10, rowGap);
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(USE_PREF_SIZE);
        ColumnConstraints fields = new ColumnConstraints(40, 100, Double.MAX_VALUE);
        fields.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().addAll(labels, fields);
        return grid;
    }
}
