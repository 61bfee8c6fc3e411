package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.thickness.Thickness;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.StepWriter;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.part.Part;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.view.Camera;
import dev.castwright.study.Analyse;
import dev.castwright.study.Open;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("drawing")
class WindowTest extends WindowDriver {
    private static final Vector3D BALL = Vector3D.of(15, 20, 2);
    private static final Vector3D OFF_CENTRE = Vector3D.of(18, 23, 2);
    private static final Vector3D WEB = Vector3D.of(77.5, 20, 1.5);

    @Test
    void anOpenedPartShowsItsCoresAndASliderPeelsThem() {
        openPlate();
        robot.clickOn("#look-top");
        settle();
        assertThat(colourAt(onScreen(OFF_CENTRE.lerp(BALL, 0.3)))).matches(WindowDriver::isRed);
        robot.drag("#peel-heavy .thumb").dropTo(in("#peel-heavy", 0.85, 0.5));
        settle();
        assertThat(colourAt(onScreen(OFF_CENTRE.lerp(BALL, 0.3)))).matches(colour -> !isRed(colour));
        awaitTranscript("peel heavy: 1");
        assertThat(text("#transcript").lines()).hasSize(4).contains("show part.thickness()", "look 'top'");

        robot.clickOn("#play");
        await(() -> workbench.history().script().matches("(?s).*peel heavy: [3-5].*"));
        robot.clickOn("#play");
        settle();
        assertThat(colourAt(onScreen(OFF_CENTRE.lerp(BALL, 0.3)))).matches(WindowDriver::isRed);
    }

    @Test
    void theMapIsDrawnAndPickedAlikeWithAndWithout3d() {
        openPlate();
        robot.clickOn("#mode-map").clickOn("#look-top");
        settle();
        assertThat(fx(() -> viewport().isOnGpu())).isEqualTo(EXPECT_3D);
        assertThat(colourAt(onScreen(OFF_CENTRE))).matches(WindowDriver::isRed);
        assertThat(colourAt(onScreen(WEB)).getHue()).isBetween(200.0, 240.0);
        robot.moveTo(onScreen(WEB));
        await(() -> workbench.readout().get().startsWith("Thickness 1.5 mm at [77."));
        robot.clickOn(onScreen(WEB));
        assertThat(fx(() -> workbench.view().cursor()).distance(WEB)).isLessThan(0.5);

        robot.clickOn("#dark").clickOn("#section-z");
        settle();
        assertThat(colourAt(onScreen(OFF_CENTRE)).getHue()).isBetween(25.0, 45.0);
        assertThat(colourAt(in("#viewport", 0.9, 0.05)).getBrightness()).isLessThan(0.3);
        assertThat(memory.view().theme()).isEqualTo(Theme.DARK);
    }

    @Test
    void theMouseOrbitsPansAndZooms() {
        openPlate();
        Camera fitted = fx(() -> workbench.view().camera());
        robot.drag(in("#viewport", 0.5, 0.5)).dropBy(100, 0);
        Camera turned = fx(() -> workbench.view().camera());
        assertThat(turned.azimuth()).isCloseTo(fitted.azimuth() - 40, within(1.0));
        Point2D before = onScreen(BALL);
        robot.drag(in("#viewport", 0.5, 0.5), MouseButton.SECONDARY).dropBy(30, 20);
        assertThat(onScreen(BALL).distance(before.add(30, 20))).isLessThan(2);
        robot.scroll(3, VerticalDirection.UP);
        assertThat(fx(() -> workbench.view().camera().span())).isLessThan(0.9 * fitted.span());
        robot.clickOn("#look-iso");
        assertThat(fx(() -> workbench.view().camera())).isEqualTo(fitted);
    }

    @Test
    void slicesFindingsAndTheViewAreLinked() {
        openPlate();
        robot.clickOn(in("#slice-z", 0.5, 0.5));
        await(() -> workbench.readout().get().startsWith("Depth in metal 1."));
        assertThat(fx(() -> workbench.view().cursor()).distance(Vector3D.of(50, 20, 2)))
                .isLessThan(1.5);
        robot.clickOn(in("#slice-slider-z", 0.8, 0.5));
        assertThat(fx(() -> workbench.view().cursor().getZ())).isGreaterThan(12);

        robot.clickOn("1.5 mm");
        settle();
        assertThat(onScreen(fx(() -> workbench.view().cursor())).distance(in("#viewport", 0.5, 0.5)))
                .isLessThan(2);
        assertThat(fx(() -> workbench.view().cursor().getX())).isBetween(70.0, 85.0);
        awaitTranscript("focus 'thin', 1");

        robot.clickOn("#crop");
        awaitTranscript("thickness(crop: [");
        assertThat(workbench.study().shownResult().findings())
                .extracting(Finding::kind)
                .doesNotContain(Thickness.HEAVY);
    }

    @Test
    void settingsRunTheAnalysisAgainAndCancelKeepsTheOldResult() {
        openPlate();
        robot.clickOn("Settings").clickOn("#option-heavy").write("16").clickOn("#analyse");
        awaitTranscript("show part.thickness(heavy: 16)");
        Result result = workbench.study().shownResult();
        assertThat(result.findings(Thickness.HEAVY)).isEmpty();

        robot.clickOn("#option-voxel").write("0.09").type(KeyCode.ENTER).type(KeyCode.ESCAPE);
        await(() -> workbench.jobs().stage().getValue().equals("Stopped"));
        assertThat(workbench.study().shownResult()).isSameAs(result);
    }

    @Test
    void anAssemblysSolidsCanBeHiddenIsolatedPickedAndAnalysed() {
        robot.interact(() -> workbench.open(Open.of(Saved.write(folder, "stack.step", StepWriter.stack()))));
        awaitTranscript("thickness()");
        assertThat(robot.lookup("Analysed: 1 base").queryAll()).isNotEmpty();
        robot.clickOn("#mode-shaded").clickOn("#look-top").clickOn("Solids");
        settle();
        Vector3D overPin = Vector3D.of(11, 11, 25);
        assertThat(colourAt(onScreen(overPin))).matches(WindowDriver::isRed);
        robot.clickOn(onScreen(overPin));
        settle();
        assertThat(workbench.readout().get()).contains("Plane at [1").endsWith(", 25]");
        assertThat(colourAt(onScreen(overPin.add(Vector3D.of(-2.5, -2.5, 0)))).getHue())
                .isBetween(200.0, 220.0);

        robot.clickOn(robot.from(robot.lookup("pins").<Node>query())
                .lookup(".check-box")
                .<Node>query());
        awaitTranscript("hide 2, 3");
        robot.moveTo(onScreen(overPin));
        await(() -> workbench.readout().get().endsWith(", 5]"));

        robot.clickOn("pins").clickOn("#isolate");
        assertThat(fx(() -> workbench.view().hiddenSolids())).containsExactly(1);
        robot.clickOn("#analyse-solid");
        awaitTranscript("pick '2, 3'\nshow");
        assertThat(((Thickness) workbench.study().shownResult()).thickest().diameter())
                .isCloseTo(8, within(0.05));
    }

    @Test
    void aClickOnAMeshRecoversItsFaces() {
        robot.interact(() -> workbench.start(Open.of(plate)));
        await(() -> workbench.studiedPart().isPresent());
        settle();
        robot.clickOn("#mode-shaded").clickOn("#look-top");
        settle();
        robot.clickOn(onScreen(OFF_CENTRE));
        awaitTranscript("highlight at:");
        robot.moveBy(2, 2);
        await(() -> workbench.readout().get().contains("Convex sphere, \u00D815 mm"));
    }

    @Test
    void aSmallPartOffersItsUnitAndABadFileLosesNothing() {
        Path inches = Saved.write(folder, "inches.stl", Saved.binaryStl(Shapes.box(4, 2, 0.125)));
        robot.interact(() -> workbench.open(Open.of(inches)));
        awaitTranscript("thickness()");
        robot.clickOn("#use-inch");
        awaitTranscript("unit: 'inch'\nshow");
        assertThat(workbench.study().studiedPart().part().bounds().getDiagonal().getX())
                .isCloseTo(101.6, within(1e-6));
        assertThat(memory.recent().get(0)).isEqualTo(Open.of(inches).withUnit(LengthUnit.INCH));

        robot.interact(() -> workbench.open(Open.of(Saved.write(folder, "empty.stl", ""))));
        await(() -> workbench.problem().get().endsWith("empty.stl: the file is empty"));
        assertThat(robot.lookup(".error-banner").queryAll()).hasSize(1);
        assertThat(workbench.study().studiedPart().part().name()).isEqualTo("inches.stl");
    }

    /** The last few stay at hand for undoing. */
    @Test
    void aPartIsLetGoOfOnceOthersHaveBeenOpened() {
        Open cube = Open.of(Saved.write(folder, "cube.stl", Saved.binaryStl(Shapes.box(9, 9, 9))));
        robot.interact(() ->
                workbench.start(cube, new Analyse(Analyses.first(), Options.NONE.with(Option.RESOLUTION, 20))));
        settle();
        WeakReference<Part> first =
                fx(() -> new WeakReference<>(workbench.study().studiedPart().part()));
        for (int later = 0; later < 5; later++) {
            robot.interact(() -> workbench.start(cube));
            settle();
        }
        await(() -> {
            System.gc();
            return first.get() == null;
        });
    }
}
