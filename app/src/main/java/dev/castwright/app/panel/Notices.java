package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.result.Result;
import dev.castwright.app.workbench.DiskWatch;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.Open;
import dev.castwright.study.Reload;
import dev.castwright.study.StudiedPart;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** Banners over the 3D view for what asks to be acted on: the latest error, a changed file, and a warning that a button can mend. */
public final class Notices extends VBox {
    private static final int MOST_SHOWN = 4;
    private static final int MOST_CHARACTERS = 400;

    private final Workbench workbench;
    private final Consumer<Open> opener;
    private final Set<String> dismissed = new HashSet<>();
    private final DiskWatch disk;
    private Optional<DiskWatch.Change> declined = Optional.empty();
    private @Nullable Part part;

    /** The opener asks about unsaved work before it opens the part in another unit. */
    public Notices(Workbench workbench, DiskWatch disk, Consumer<Open> opener) {
        this.disk = disk;
        this.opener = opener;
        this.workbench = workbench;
        setId("notices");
        workbench.problem().addListener((property, old, now) -> fill());
        disk.lastValueProperty().addListener((property, old, now) -> fill());
        workbench.watchFigures(this::fill);
    }

    private void fill() {
        getChildren().clear();
        String problem = workbench.problem().get();
        if (!problem.isEmpty()) {
            getChildren()
                    .add(banner(
                            "error-banner",
                            problem,
                            List.of(),
                            () -> workbench.problem().set("")));
        }
        workbench.studiedPart().ifPresent(studiedPart -> {
            if (!studiedPart.part().equals(part)) {
                part = studiedPart.part();
                dismissed.clear();
            }
            offerReload(studiedPart);
            offerRemedies(studiedPart);
        });
    }

    private void offerReload(StudiedPart studiedPart) {
        Objects.requireNonNullElse(disk.getLastValue(), Optional.<DiskWatch.Change>empty())
                .filter(change -> change.source().equals(studiedPart.source()) && !declined.equals(Optional.of(change)))
                .ifPresent(change -> getChildren().add(reloadBanner(change)));
    }

    /** Warnings that no button can mend are left to {@link Caveats}. */
    private void offerRemedies(StudiedPart studiedPart) {
        List<Node> offers =
                Stream.concat(unitOffers(studiedPart), resultOffer(studiedPart)).toList();
        List<String> all = studiedPart.result().flatMap(Result::offer).isPresent()
                ? studiedPart.warnings()
                : studiedPart.part().warnings();
        List<String> warnings =
                all.stream().filter(warning -> !dismissed.contains(warning)).toList();
        if (!offers.isEmpty() && !warnings.isEmpty()) {
            getChildren()
                    .add(banner("warning-banner", workbench.view().lengths().prose(brief(warnings)), offers, () -> {
                        dismissed.addAll(warnings);
                        fill();
                    }));
        }
    }

    private HBox reloadBanner(DiskWatch.Change change) {
        Node reload =
                Controls.small("reload", "Reload", () -> workbench.start(new Reload(List.of(), workbench::report)));
        reload.disableProperty().bind(workbench.jobs().busy());
        List<String> names = change.files().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
        return banner(
                "change-banner",
                Wording.some(names, MOST_SHOWN) + (names.size() == 1 ? " has" : " have")
                        + " changed on disk. Reloading keeps your gates, pull and other decisions.",
                List.of(reload),
                () -> {
                    declined = Optional.of(change);
                    fill();
                });
    }

    /** A damaged assembly can have hundreds, which would push the view off the screen. */
    private static String brief(List<String> warnings) {
        String first = warnings.stream()
                .limit(MOST_SHOWN)
                .map(warning ->
                        warning.length() > MOST_CHARACTERS ? warning.substring(0, MOST_CHARACTERS) + "\u2026" : warning)
                .collect(Collectors.joining("\n"));
        return warnings.size() <= MOST_SHOWN
                ? first
                : first + "\nAnd " + (warnings.size() - MOST_SHOWN) + " more, among the caveats.";
    }

    /** The likely unit first, and the other that such a file is often in. */
    private Stream<Node> unitOffers(StudiedPart studiedPart) {
        return studiedPart.part().likelyUnit().stream()
                .flatMap(likely -> Stream.of(likely, LengthUnit.INCH, LengthUnit.M)
                        .distinct()
                        .limit(likely == LengthUnit.M ? 2 : 1))
                .map(unit -> Controls.small(
                        "use-" + Choices.name(unit),
                        "Use " + unit.plural(),
                        () -> opener.accept(studiedPart.source().withUnit(unit))));
    }

    private Stream<Node> resultOffer(StudiedPart studiedPart) {
        return studiedPart.result().flatMap(Result::offer).stream()
                .map(offer -> Controls.small(
                        "offer-" + offer.option(), offer.label(), () -> workbench.reanalyse(offer.option(), true)));
    }

    private static HBox banner(String style, String text, List<Node> offers, Runnable dismiss) {
        Label message = new Label(text);
        message.setWrapText(true);
        message.setMaxWidth(Double.MAX_VALUE);
        message.setMinHeight(USE_PREF_SIZE);
        Button close = new Button(null, new FontIcon(MaterialDesignC.CLOSE));
        close.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Styles.SMALL);
        close.setAccessibleText("Dismiss");
        close.setOnAction(event -> dismiss.run());
        HBox banner = new HBox(new FontIcon(MaterialDesignA.ALERT_OUTLINE), message);
        banner.getChildren().addAll(offers);
        banner.getChildren().add(close);
        banner.getStyleClass().addAll("banner", style);
        HBox.setHgrow(message, Priority.ALWAYS);
        return banner;
    }
}
