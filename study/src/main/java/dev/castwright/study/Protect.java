package dev.castwright.study;

import dev.castwright.analysis.ascast.AsCastShape;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.option.DesignOptions;
import dev.castwright.analysis.option.Option;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Keeps gates, overflows and pins off the face at a point, or lets them on it again. What is shown is worked out again. */
public record Protect(Vector3D point, boolean wanted) implements Command {
    @Override
    public ScriptLine line() {
        return ScriptLine.of(wanted ? "protect" : "unprotect", point);
    }

    @Override
    public void run(Study study, Progress progress) {
        Part casting = study.studiedPart().casting(progress.muted());
        int face = casting.faceAt(point, progress.muted()).number();
        DieDesign old = study.decisions().design();
        DieDesign design = old.withKeptClear(Stream.concat(
                        old.keptClear().stream()
                                .filter(other -> AsCastShape.faceAt(casting, other, progress.muted())
                                        .filter(its -> its.number() == face)
                                        .isEmpty()),
                        Stream.of(point).filter(any -> wanted))
                .toList());
        if (study.studiedPart().resultCommand().orElse(null) instanceof Analyse shown
                && DesignOptions.decidedIn(shown.analysis()).contains(Option.AVOID_AT)) {
            study.adopt(
                    line(),
                    design,
                    new Analyse(
                            shown.analysis(),
                            study.decisions().withDesign(design).restating(shown.analysis())),
                    progress);
        } else {
            study.redesign(line(), design, progress);
        }
    }
}
