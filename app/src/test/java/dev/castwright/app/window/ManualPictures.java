package dev.castwright.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.app.cli.Chromium;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.study.ScriptLine;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;

/** Draws every picture of the manual from the real window and from Chromium. It is no test, and runs only from {@code bin/pictures}. */
class ManualPictures extends WindowDriver {
    private static final Path DOCS = Shapes.ROOT.resolve("docs");
    private static final Path PARTS = Shapes.HOUSING.getParent();
    private static final int LABEL = 0x24292F;

    @Override
    boolean unfoldsConsole() {
        return false;
    }

    @Override
    int patience() {
        return 180;
    }

    @BeforeEach
    void shrink() {
        shrinkToLaptop();
    }

    @Test
    void theHousingFromPartToDie() throws IOException {
        robot.clickOn("Check a housing");
        await(() -> workbench.steps().result().isPresent());
        window("step-part");
        run("focus 'error', 1");
        window("checking");
        goTo(DesignStep.PARTING);
        run("look 'iso'; fit()");
        window("step-parting");
        robot.drag(onScreen(pullKnob())).moveBy(30, 6).moveBy(30, 6);
        await(() -> workbench.glimpse().get().isPresent());
        view("pull");
        robot.type(KeyCode.ESCAPE).drop();
        goTo(DesignStep.SLIDES);
        window("step-slides");
        goTo(DesignStep.GATES);
        robot.clickOn("#design-all");
        await(() -> !workbench.steps().isAnyLeft());
        window("step-gates");
        run("look 'top'; fit()");
        label(Map.of(
                "Biscuit",
                "biscuit",
                "Runner",
                "runner",
                "Gate",
                "gate",
                "Overflow",
                "overflow",
                "Vent",
                "vent",
                "Ejector pin",
                "ejector"));
        view("glossary-shot");
        run("look 'iso'; fit()");
        robot.interact(() -> workbench.placing().sketches().set(List.of()));
        for (DesignStep step : List.of(DesignStep.FILL, DesignStep.EJECTION, DesignStep.COOLING, DesignStep.MACHINE)) {
            goTo(step);
            window("step-" + Choices.name(step));
        }
        run("step 'cooling'; scene 'face'; fit()");
        view("cooling");
        run("step 'slides'; scene 'die'; opening 1; look azimuth: -25, elevation: 14; fit()");
        labelPieces();
        view("glossary-die");
        robot.interact(() -> workbench.placing().sketches().set(List.of()));
        run("step 'report'; look 'iso'; fit()");
        window("step-report");
        run(ScriptLine.of("report", folder.resolve("housing.html")).toString());
        page(folder.resolve("housing.html"), "report");
    }

    @Test
    void theHousingsAnalyses() throws IOException {
        run("open 'housing.step'; show part.thickness()");
        robot.clickOn("#fold-slices");
        window("thickness");
        robot.clickOn("#fold-slices");
        run("show part.features()");
        window("features");
        run("mode 'shaded'; highlight part.faces().findAll { it.fillet }");
        view("faces");
        run("highlight(); show part.undercuts(pull: 'z'); scene 'draft'");
        view("undercuts");
        run("show part.die(pull: 'z'); scene 'casting'; fit()");
        view("die");
        run("show part.machining('housing-finished.step')");
        window("machining");
        run(
                "table 'Holes', part.holes().collect { [hole: it, clearanceMm: it.clearance, at: it] }; paint('Least thickness', part.faces(), unit: 'mm', high: 5) { it.minThickness }");
        window("scripting");
        run("open 'housing.step'");
        robot.clickOn("_Script").clickOn("New rule");
        settle();
        robot.sleep(600).clickOn("#run-script");
        await(() -> workbench.steps().result().isPresent());
        window("rules");
    }

    @Test
    void theSmallParts() throws IOException {
        run("open 'plate.step'; show part.gates(candidates: 40)");
        window("gates");
        run("gate at: [0, 35, 1.25], width: 14, thickness: 1.5; show part.fill(); peel filled: 45");
        window("fill");
        run("show part.flow(voxel: 1.6)");
        window("flow");
        run("open 'lever.step'; show part.freeze(); peel liquid: 2");
        window("freezing");
        run("show part.shot(machinePressure: 500, machineFlow: 3, machineClamp: 1500)");
        window("shot");
        run("open 'angle.step'; show part.undercuts(pull: 'x')");
        robot.clickOn("#tab-parting");
        window("parting");
        run("open 'end-cover-b.step'; show part.thickness(); compare 'end-cover-a.step'");
        window("revisions");
        run("open 'mould-set.step'; show part.holes(); opening 1; fit()");
        window("holes");
    }

    @Test
    void theCourse() throws IOException {
        robot.clickOn("_Lessons").clickOn("Air, vents and overflows");
        await(() -> workbench.placing().clickTool().get().isPresent());
        settle();
        robot.clickOn(onScreen(Vector3D.of(150, 35, 2.5)));
        await(() -> !robot.lookup("#lesson-verdict").queryLabeled().getText().isEmpty());
        window("lessons");
        Path site = Files.createDirectory(folder.resolve("Week 3"));
        for (String name : List.of("plate.assignment", "plate.step", "tray.step")) {
            Files.copy(PARTS.resolve(name), site.resolve(name));
        }
        robot.clickOn("#lesson-close");
        run(ScriptLine.of("publish", site).toString());
        page(site.resolve("index.html"), "web");
        Files.delete(site.resolve("tray.step"));
        for (int student = 1; student <= 3; student++) {
            run("open 'plate.assignment'; gate at: [" + (50 * student - 25)
                    + ", 0, 1.25], width: 14, thickness: 1.5; show part.fill(); "
                    + ScriptLine.of("save", site.resolve("student-" + student + ".castwright")));
        }
        robot.clickOn("#assignment-mark");
        window("assignment");
        run(ScriptLine.of("grade", site).toString());
        page(site.resolve("grades.html"), "grades");
    }

    /** As a script among the example parts. */
    private void run(String code) {
        robot.interact(() -> workbench
                .scripts()
                .run(
                        code,
                        PARTS.resolve("picture.groovy"),
                        fault -> workbench.problem().set(fault.getMessage())));
        settle();
        assertThat(fx(() -> workbench.problem().get())).isEmpty();
        robot.interact(
                () -> robot.lookup("#fold-console").queryAs(ToggleButton.class).setSelected(false));
    }

    /** Names the first finding of each kind. */
    private void label(Map<String, String> kinds) {
        robot.interact(() -> workbench
                .placing()
                .sketches()
                .set(kinds.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(kind -> Sketch.point(
                                kind.getKey(),
                                workbench.study().shownResult().findings().stream()
                                        .filter(finding -> finding.kind().name().equals(kind.getValue()))
                                        .findFirst()
                                        .orElseThrow()
                                        .centre(),
                                LABEL))
                        .toList()));
    }

    /** Names the pieces of the open die, each at its corner that is nearest to the eye. */
    private void labelPieces() {
        Map<String, String> names =
                Map.of("casting", "Casting", "core", "Core half", "cavity", "Cavity half", "slide-1", "Slide");
        robot.interact(() -> workbench
                .placing()
                .sketches()
                .set(
                        workbench
                                .displayModel()
                                .orElseThrow()
                                .sceneModel(workbench.view())
                                .orElseThrow()
                                .scene()
                                .bodies()
                                .stream()
                                .filter(body -> names.containsKey(body.file()))
                                .map(body -> Sketch.point(
                                        names.get(body.file()),
                                        Axis.Y
                                                .with(
                                                        body.mesh().bounds().getCentroid(),
                                                        body.mesh()
                                                                .bounds()
                                                                .getMin()
                                                                .getY())
                                                .add(body.motion().at(1)),
                                        LABEL))
                                .toList()));
    }

    private void window(String name) throws IOException {
        settle();
        robot.moveTo(in("#status", 0.5, 0.5));
        save(stage.getScene().getRoot(), name);
    }

    private void view(String name) throws IOException {
        save(robot.lookup("#view").query(), name);
    }

    private void save(Node node, String name) throws IOException {
        settle();
        robot.sleep(600);
        WritableImage drawn = fx(() -> node.snapshot(null, null));
        int width = (int) drawn.getWidth();
        int height = (int) drawn.getHeight();
        int[] pixels = new int[width * height];
        drawn.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        ImageIO.write(picture, "png", DOCS.resolve(name + ".png").toFile());
    }

    private void page(Path file, String name) throws IOException {
        ChromeDriver browser = Chromium.start(folder);
        try {
            browser.get(file.toUri().toString());
            robot.sleep(3000);
            Files.write(DOCS.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        } finally {
            browser.quit();
        }
    }
}
