package dev.castwright.scripting.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.result.DesignStep;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.Mark;
import dev.castwright.rendering.view.RemovedSide;
import dev.castwright.scripting.Scripted;
import dev.castwright.study.Open;
import dev.castwright.study.ScriptLine;
import java.nio.file.Path;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class StepsTest extends Scripted {
    private static final TriangleMesh BLOCK = Shapes.pocketedBlock();

    private String states() {
        return run("steps().take(3)*.state");
    }

    @Test
    void aDecisionPutsLaterStepsOutOfDateAndUndoingItBringsThemBack() {
        open(BLOCK);
        assertThat(states()).isEqualTo("[to do, to do, to do]");

        run("step 'slides'");
        assertThat(states()).isEqualTo("[to do, proposed, proposed]");
        assertThat(run("steps()[2].result")).isEqualTo("Opens with two halves alone");

        run("show part.undercuts(pull: 'z', halves: 'skip')");
        assertThat(states()).isEqualTo("[to do, decided, out of date]");
        run("step 'slides'");
        assertThat(run("steps()[2].result")).isEqualTo("Opens: 1 slide");

        run("undo(); undo()");
        assertThat(states()).isEqualTo("[to do, proposed, proposed]");
        assertThat(run("steps()[2].result")).isEqualTo("Opens with two halves alone");
    }

    @Test
    void aStepOfTheDesignWaitsToBeAskedAndAnotherPartStartsAfresh() {
        open(BLOCK);
        run("step 'parting'; step 'cooling'");
        assertThat(study.shownResult().title()).isEqualTo("Undercuts");
        assertThat(study.view().step()).contains(DesignStep.COOLING);

        open(Shapes.box(20, 20, 3));
        assertThat(states()).isEqualTo("[to do, to do, to do]");
    }

    @Test
    void ejectionIsSeenFromTheSideOfItsPinsAndThePartFillsTheViewAgain() {
        open(Shapes.cut(Shapes.box(60, 40, 12), Shapes.box(3, 3, -1, 57, 37, 9)));
        run("step 'part'");
        Camera first = study.view().camera();

        run("show part.design(quick: true); step 'ejection'");
        assertThat(first.elevation()).isPositive();
        assertThat(study.view().camera().elevation()).isCloseTo(-first.elevation(), within(1e-6));
        assertThat(study.view().camera().azimuth()).isCloseTo(first.azimuth(), within(1e-6));

        run("look 'iso'; step 'part'");
        assertThat(study.view().camera().span()).isCloseTo(first.span(), within(1e-6));
    }

    @Test
    void aProbeReadsWhicheverMapIsShownAndMarksAreSaved() {
        open(Shapes.cut(
                Shapes.box(60, 40, 4), Shapes.cylinder(15, 20, 3, -1, 5, 48), Shapes.cylinder(45, 20, 3, -1, 5, 48)));
        run(
                "pin([30, 10, 4]); measure part.faceAt([18, 20, 2]), part.faceAt([42, 20, 2]); section '+y'; show part.thickness(resolution: 60)");
        Vector3D probe = Vector3D.of(30, 10, 4);
        assertThat(study.studiedPart().displayModel(Progress.silent()).readingAt(probe, study.view()))
                .isEqualTo("Thickness 4 mm");
        run("show part.undercuts(pull: 'z', halves: 'skip')");
        assertThat(study.studiedPart().displayModel(Progress.silent()).readingAt(probe, study.view()))
                .isEqualTo("Core half");

        Path file = folder.resolve("marked.castwright");
        run(ScriptLine.of("save", file) + "; unpin(); section 'off'; "
                + Open.of(file).line());

        assertThat(study.view().marks()).first().isEqualTo(new Mark.Probe(probe));
        assertThat(((Mark.Dimension) study.view().marks().get(1)).text(Lengths.MM))
                .isEqualTo("24 mm, axes 30 mm apart");
        assertThat(study.view().removedSide()).isEqualTo(RemovedSide.HIGH);
        assertThat(study.view().step()).contains(DesignStep.PARTING);
    }
}
