package dev.castwright.app.panel;

import dev.castwright.analysis.design.ChosenCure;
import dev.castwright.analysis.design.Cure;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.CureOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Finding;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.study.Analyse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Buttons that give the undercuts of a finding another cure. */
final class CureButtons extends HBox {
    private static final Map<Cure, String> CAPTIONS =
            Map.of(Cure.SHUT_OFF, "Core it", Cure.SLIDE, "Slide", Cure.LIFTER, "Lifter", Cure.SOLID, "Cast solid");

    /** As a share of a finding's length: an earlier choice this near to it was made for the same undercuts. */
    private static final double SAME_PLACE = 0.05;

    private final Workbench workbench;
    private final Finding finding;

    CureButtons(Workbench workbench, Finding finding) {
        super(6);
        this.workbench = workbench;
        this.finding = finding;
        Cure own = Choices.parse(
                Cure.class,
                CureOptions.CURE_KEY,
                finding.get(CureOptions.CURE_KEY).orElseThrow().toString());
        for (Cure cure : Cure.values()) {
            if (cure != own && (cure != Cure.SHUT_OFF || own == Cure.SOLID)) {
                String caption = Objects.requireNonNull(CAPTIONS.get(cure));
                getChildren().add(Controls.chip("cure-" + Choices.name(cure), caption, () -> choose(cure)));
            }
        }
    }

    static boolean areFor(Finding finding) {
        return finding.get(CureOptions.CURE_KEY).isPresent();
    }

    /** The choice takes the place of any that was made for the same undercuts. */
    private void choose(Cure cure) {
        Analysis analysis = workbench.shownAnalysis().orElseThrow();
        List<Vector3D> points = Options.NONE
                .with(CureOptions.SOLID, finding.get(CureOptions.POINTS_KEY).orElseThrow())
                .points(CureOptions.SOLID);
        Bounds3D place = Boxes.grown(finding.extent(), SAME_PLACE * Boxes.longestSide(finding.extent()));
        List<ChosenCure> cures = Stream.concat(
                        workbench.decisions().design().cures().stream()
                                .filter(chosen -> !place.contains(chosen.point())),
                        points.stream().map(point -> new ChosenCure(point, cure)))
                .toList();
        workbench.start(new Analyse(
                analysis,
                workbench.lastOptions(analysis).without(CureOptions.ALL).and(CureOptions.stating(cures))));
    }
}
