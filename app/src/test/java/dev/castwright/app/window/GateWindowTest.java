package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.study.StudiedPart;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class GateWindowTest extends WindowDriver {
    private static final Vector3D FIRST = Vector3D.of(60, 20, 4);
    private static final Vector3D SECOND = Vector3D.of(92, 30, 4);

    @Test
    void aGateIsPlacedMovedEditedAndUndoneBesideAKeptLayout() {
        openGates();
        robot.clickOn("#gate-tool-round").clickOn(onScreen(FIRST));
        awaitGateAt(FIRST);
        assertThat(fx(() -> workbench
                        .studiedPart()
                        .flatMap(StudiedPart::result)
                        .orElseThrow()
                        .title()))
                .isEqualTo("Fill");

        robot.clickOn("#compare");
        await(() -> workbench.kept().isPresent());
        settle();
        robot.clickOn("#gate-tool-move").clickOn(onScreen(SECOND));
        awaitGateAt(SECOND);
        robot.clickOn("#gate-fan").write("30\n");
        await(() -> workbench.decisions().gates().get(0).fan() == 30);
        settle();
        robot.clickOn("Undo");
        await(() -> workbench.decisions().gates().get(0).fan() == 0);
        settle();
        robot.clickOn("Undo");
        awaitGateAt(FIRST);
        assertThat(fx(() ->
                        robot.lookup("#kept-viewport").query().getLayoutBounds().getWidth()))
                .isGreaterThan(100);
        assertThat(text("#transcript")).contains("gate 1, at: [", "compare()", "undo()");
    }

    @Test
    void theFormTakesTheUnitThatIsShownOrOneThatIsTyped() {
        openGates();
        enter("gate at: [60, 20.1234567, 4], width: 8, thickness: 1; lengths 'inch'");
        await(() -> robot.lookup("Width, inch").tryQuery().isPresent());
        settle();

        for (Map.Entry<String, Double> typed :
                List.of(Map.entry("1", 25.4), Map.entry("10 mm", 10.0), Map.entry("0,5", 12.7))) {
            robot.clickOn("#gate-width").push(KeyCode.CONTROL, KeyCode.A).write(typed.getKey() + "\n");
            await(() -> workbench.decisions().gates().get(0).width() == typed.getValue());
            settle();
        }

        assertThat(fx(() -> workbench.decisions().gates()))
                .containsExactly(Gate.rectangular(Vector3D.of(60, 20.1234567, 4), 12.7, 1));
    }

    @Test
    void anOutlineIsPickedPointByPoint() {
        openGates();
        robot.clickOn("#gate-tool-outline");
        Stream.of(Vector3D.of(-4, -3, 0), Vector3D.of(4, -3, 0), Vector3D.of(0, 6, 0))
                .forEach(offset -> robot.clickOn(onScreen(FIRST.add(offset))));
        robot.clickOn("#gate-tool-outline");
        awaitGateAt(FIRST);
        assertThat(fx(() -> workbench.decisions().gates().get(0).outline())).hasSize(3);
    }

    private void openGates() {
        openPlate();
        robot.clickOn("#look-top");
        goTo(DesignStep.GATES);
        settle();
    }

    private void awaitGateAt(Vector3D place) {
        await(() -> workbench.decisions().gates().stream()
                .anyMatch(gate -> gate.centre().distance(place) < 0.6));
        settle();
    }
}
