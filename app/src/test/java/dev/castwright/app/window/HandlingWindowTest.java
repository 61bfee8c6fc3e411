package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.app.workbench.MouseHabit;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.rendering.view.Mark;
import dev.castwright.rendering.view.View;
import dev.castwright.scripting.groovy.ScriptSession;
import dev.castwright.study.Open;
import dev.castwright.study.StepStatus;
import dev.castwright.study.Study;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is done by hand in the 3D view. */
class HandlingWindowTest extends WindowDriver {
    private static final Vector3D ON_TOP = Vector3D.of(25, 25, 30);

    @BeforeEach
    void openBlock() {
        openPocketedBlock();
    }

    @Test
    void theUndercutsFollowThePullsArrowWhichSnapsToAnAxis() {
        enter("show part.undercuts(pull: 'z', halves: 'skip'); look 'front'; look span: 160");
        await(() -> workbench.view().camera().span() == 160);
        settle();
        robot.drag(onScreen(pullKnob())).moveTo(onScreen(Vector3D.of(36, 25, 70)));
        await(() -> workbench.readout().get().equals("Along Z, about 1500 mm\u00B2 is undercut"));
        robot.moveTo(onScreen(Vector3D.of(90, 25, 18)));
        await(() -> workbench.readout().get().equals("Along X, about 0 mm\u00B2 is undercut"));
        robot.drop();

        await(() -> workbench.decisions().design().pull().equals(new Pull.Along(Vector3D.of(1, 0, 0))));
        settle();
        assertThat(status(DesignStep.PARTING))
                .isEqualTo(new StepStatus(DesignStep.PARTING, StepStatus.State.DECIDED, "Along X, 0 side cores"));
    }

    @Test
    void aGateSnapsToThePartingLineAndItsScoreFollows() {
        Path plate = Saved.write(folder, "long.stl", Saved.binaryStl(Shapes.box(120, 40, 4)));
        enter(
                Open.of(plate).line()
                        + "; show part.undercuts(pull: 'z', halves: 'skip'); gate at: [0, 20, 2], width: 8, thickness: 2; show part.fill(); look 'top'");
        await(() -> workbench.steps().isAt(DesignStep.GATES)
                && workbench.view().camera().elevation() == 90);
        settle();

        robot.drag(onScreen(Vector3D.of(0, 20, 2))).moveTo(onScreen(Vector3D.of(-2, 10, 2)));
        await(() -> workbench.readout().get().matches("Flows 12\\d mm.*"));
        int atTheEnd = fx(this::scoreNow);
        robot.moveTo(onScreen(Vector3D.of(45, 2, 2)));
        await(() -> workbench.readout().get().matches("Flows 8[0-5].*"));
        assertThat(fx(this::scoreNow)).isPositive().isNotEqualTo(atTheEnd);
        assertThat(fx(() -> workbench.glimpse().get())).isPresent();
        robot.drop();

        await(() -> workbench.decisions().gates().get(0).centre().getX() > 40);
        Vector3D dropped = fx(() -> workbench.decisions().gates().get(0).centre());
        assertThat(dropped.getY()).isCloseTo(0, within(0.01));
        assertThat(dropped.getX()).isCloseTo(45, within(2.0));
        awaitTranscript("gate 1, at: [");
    }

    @Test
    void theSectionIsDraggedAndFlipped() {
        robot.clickOn("#section-x").clickOn("#look-front");
        settle();
        Point2D knob = onScreen(Vector3D.of(35, 25, 30 + 0.03 * 70));

        robot.drag(knob).dropTo(knob.add(onScreen(Vector3D.of(10, 0, 0)).subtract(onScreen(Vector3D.ZERO))));
        robot.clickOn("#look-iso");
        settle();

        assertThat(fx(() -> workbench.view().cursor().getX())).isCloseTo(45, within(0.5));
        Point2D cut = onScreen(Vector3D.of(45, 10, 8));
        assertThat(colourAt(cut).getSaturation()).as("the cut face").isGreaterThan(0.3);
        robot.clickOn("#flip");
        settle();
        awaitTranscript("section '-x'");
        robot.moveTo(onScreen(Vector3D.of(60, 10, 30)));
        await(() -> workbench.readout().get().endsWith(", 30]"));
        robot.moveTo(onScreen(Vector3D.of(5, 45, 30)));
        await(() -> workbench.readout().get().isEmpty());
    }

    @Test
    void cornersEdgesAndFacesAreMeasuredAndTheirLinesDoTheSame() {
        robot.clickOn("#measure");
        measure(Vector3D.of(0.3, 0.3, 30), Vector3D.of(69.7, 49.7, 30), 1);
        measure(Vector3D.of(30, 0.2, 30), Vector3D.of(70, 25, 4), 2);
        measure(ON_TOP, Vector3D.of(66, 30, 9), 3);

        List<String> read = List.of("86.02 mm", "0 mm, at 90\u00B0", "21 mm, parallel");
        assertThat(dimensions(fx(() -> workbench.view()))).isEqualTo(read);
        Study replayed = Study.unwatched();
        ScriptSession.of(replayed, new PrintWriter(Writer.nullWriter()), warning -> {})
                .run(fx(() -> workbench.history().script()), folder, Progress.silent());
        assertThat(dimensions(replayed.view())).isEqualTo(read);
    }

    @Test
    void theMenuOfAPlaceProtectsItPinsAProbeAndIsUndone() {
        robot.rightClickOn(onScreen(ON_TOP)).clickOn("Protect from gates and pins");
        await(() -> workbench.decisions().design().keptClear().size() == 1);
        robot.rightClickOn(onScreen(ON_TOP)).clickOn("Pin a probe");
        await(() -> workbench.view().marks().size() == 1);
        robot.rightClickOn(onScreen(Vector3D.of(40, 10, 30))).clickOn("Stop protecting");
        await(() -> workbench.decisions().design().keptClear().isEmpty());

        robot.push(KeyCode.CONTROL, KeyCode.Z).push(KeyCode.CONTROL, KeyCode.Z);

        await(() -> workbench.view().marks().isEmpty());
        assertThat(fx(() -> workbench.decisions().design().keptClear()).get(0).distance(ON_TOP))
                .isLessThan(0.5);
    }

    @Test
    void theCubesEdgeTurnsHalfWayAndAHabitChangesTheMiddleButton() {
        robot.clickOn("#look-front");
        settle();
        robot.clickOn(in("#look-front", 0.93, 0.5));
        settle();
        assertThat(fx(() -> workbench.view().camera().azimuth())).isEqualTo(-45);

        robot.push(KeyCode.CONTROL, KeyCode.K).write("solidworks\n");
        robot.drag(in("#viewport", 0.5, 0.5), MouseButton.MIDDLE).dropBy(100, 0);

        assertThat(fx(() -> workbench.view().camera().azimuth())).isCloseTo(-85, within(1.0));
        assertThat(memory.mouseHabit()).isEqualTo(MouseHabit.SOLIDWORKS);
    }

    @Test
    void aResultThatLacksAGateOffersOne() {
        goTo(DesignStep.FILL);
        robot.clickOn("#run-fill").clickOn("Place one with a click").clickOn(onScreen(ON_TOP));

        await(() -> workbench
                .steps()
                .result()
                .filter(result -> result.title().equals("Fill"))
                .isPresent());
        assertThat(status(DesignStep.FILL).result()).startsWith("Preview: flows");
    }

    private void measure(Vector3D from, Vector3D to, int marks) {
        robot.clickOn(onScreen(from));
        await(() -> !workbench.placing().sketches().get().isEmpty());
        robot.clickOn(onScreen(to));
        await(() -> workbench.view().marks().size() == marks);
    }

    private static List<String> dimensions(View view) {
        return view.marks().stream()
                .map(mark -> ((Mark.Dimension) mark).text(Lengths.MM))
                .toList();
    }

    private int scoreNow() {
        return workbench.placing().sketches().get().stream()
                .map(Sketch::label)
                .filter(label -> label.contains("score"))
                .mapToInt(label -> Integer.parseInt(label.replaceAll(".* ", "")))
                .findFirst()
                .orElse(0);
    }
}
