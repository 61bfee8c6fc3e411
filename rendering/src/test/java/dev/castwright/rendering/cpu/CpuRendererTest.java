package dev.castwright.rendering.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.result.VoxelField;
import dev.castwright.analysis.thickness.Thickness;
import dev.castwright.analysis.thickness.ThicknessSettings;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.part.Part;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.picture.Picture;
import dev.castwright.rendering.slice.Slice;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.View;
import dev.castwright.rendering.view.Viewpoint;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class CpuRendererTest {
    private static final int WIDTH = 500;
    private static final int HEIGHT = 400;
    private static final Vector3D BALL = Vector3D.of(15, 20, 2);
    private static final Vector3D WEB = Vector3D.of(77.5, 20, 0.75);
    private static final Vector3D SLOT = Vector3D.of(45, 20, 14);
    private static final Vector3D PLAIN = Vector3D.of(62, 10, 2);
    private static final Part PART = Part.of("plate", Shapes.faultyPlate());
    private static final DisplayModel MODEL = displayModel(PART, 0.4);
    private static final View VOLUME = new View().afresh(PART).withMode(Mode.VOLUME);
    private static final View FROM_TOP = VOLUME.withCamera(Viewpoint.TOP.of(PART.mesh()));

    @Test
    void eachCoreHasItsColourAndAnOrdinaryWallHasNone() {
        assertThat(Stream.of(BALL, WEB, SLOT, PLAIN).map(point -> hue(MODEL, VOLUME, point)))
                .containsExactly("red", "green", "yellow", "grey");
    }

    @Test
    void theCoresAndSlicesOfATurnedPartLieWhereItsMetalIs() {
        AffineTransformMatrix3D turn = AffineTransformMatrix3D.identity()
                .rotate(QuaternionRotation.fromAxisAngle(Vector3D.of(0.1, 0.2, 1), 0.6));
        Part part = PART.transform(turn);
        DisplayModel displayModel = displayModel(part, 0.4);
        View view = new View().afresh(part).withMode(Mode.VOLUME);
        assertThat(Stream.of(BALL, WEB, SLOT).map(point -> hue(displayModel, view, turn.apply(point))))
                .containsExactly("red", "green", "yellow");
        Vector3D ball = turn.apply(BALL);
        Slice slice = Slice.through(displayModel.sliceField(view).orElseThrow(), part.bounds(), Axis.X, ball);
        assertThat(slice.pointAt(0, 0).getX()).isCloseTo(ball.getX(), within(0.2));
        assertThat(hue(slice.draw(Theme.LIGHT).get((int) slice.xOf(ball), (int) slice.yOf(ball))))
                .isEqualTo("red");
    }

    @Test
    void aWallThinnerThanAVoxelIsStillDrawn() {
        assertThat(hue(displayModel(PART, 2.5), VOLUME, WEB)).isEqualTo("green");
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 9, 12})
    void peelingLeavesACoreOfTheBallsDiameterLessTheThreshold(double threshold) {
        View view = FROM_TOP.withThreshold("heavy", threshold).withShown(View.EDGES, false);
        long red = Arrays.stream(render(MODEL, view).pixels())
                .filter(pixel -> hue(pixel).equals("red"))
                .count();
        double diameter = 2 * Math.sqrt(red / Math.PI) / projection(view).pixelsPerMm();
        // The plate round the ball's equator widens the core a little.
        assertThat(diameter).isCloseTo(15 - threshold, within(0.9));
    }

    @Test
    void thresholdsAndHidingChangeWhatIsDrawn() {
        assertThat(hue(MODEL, VOLUME.withThreshold("thin", 4.2), PLAIN)).isEqualTo("green");
        assertThat(hue(MODEL, VOLUME.withThreshold("thin", 1.4), WEB)).isEqualTo("grey");
        assertThat(hue(MODEL, VOLUME.withShown("heavy", false), BALL)).isEqualTo("grey");
    }

    @Test
    void theShadedPartCoversItsOutlineWithNoCracks() {
        View view = FROM_TOP.withMode(Mode.SHADED).withTheme(Theme.DARK).withShown(View.EDGES, false);
        long metal = Arrays.stream(render(MODEL, view).pixels())
                .filter(pixel -> (pixel & 0xFF) > 0x50)
                .count();
        assertThat(metal / Math.pow(projection(view).pixelsPerMm(), 2)).isCloseTo(100 * 40, withinPercentage(1));
    }

    @Test
    void aSectionCapsCutMetalAndLeavesGapsOpen() {
        View view = FROM_TOP.withMode(Mode.SHADED).withSection(Axis.Z).withCursor(Vector3D.of(0, 0, 3));
        assertThat(Stream.of(BALL, PLAIN, WEB).map(point -> hue(MODEL, view, point)))
                .containsExactly("yellow", "yellow", "grey");
        assertThat(pick(view, BALL).point().getZ()).isCloseTo(3, within(1e-6));
        assertThat(pick(view, WEB).point().getZ()).isCloseTo(1.5, within(1e-6));
    }

    @Test
    void pickingReadsWhatIsUnderThePixel() {
        assertThat(pick(FROM_TOP.withMode(Mode.MAP), WEB).reading()).isEqualTo("Thickness 1.5 mm");
        assertThat(pick(FROM_TOP, WEB).reading()).isEqualTo("Thin wall 1.5 mm");
        assertThat(pick(FROM_TOP, BALL).point().getZ()).isCloseTo(2 + 7.5 - 3, within(0.4));
        assertThat(Pick.at(MODEL, FROM_TOP, projection(FROM_TOP), 1, 1)).isEmpty();
    }

    @Test
    void theMapColoursThickAndThinFromOppositeEnds() {
        View view = FROM_TOP.withMode(Mode.MAP);
        assertThat(Stream.of(BALL, WEB).map(point -> hue(MODEL, view, point))).containsExactly("red", "blue");
    }

    @ParameterizedTest
    @EnumSource(Axis.class)
    void aSliceShowsTheDepthAtThePointUnderEachPixel(Axis axis) {
        VoxelField field = MODEL.sliceField(VOLUME).orElseThrow();
        Slice slice = Slice.through(field, PART.bounds(), axis, BALL);
        int x = (int) slice.xOf(BALL);
        int y = (int) slice.yOf(BALL);
        assertThat(slice.pointAt(x, y).distance(BALL)).isLessThan(0.4);
        assertThat(hue(slice.draw(Theme.LIGHT).get(x, y))).isEqualTo("red");
        assertThat(field.values().applyAsDouble(field.grid().indexAt(BALL))).isCloseTo(7.5, within(1.25 * 0.4));
    }

    @Test
    void aPictureIsAPngWithALegendAndNeverOverwritesAPart(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("plate.png");
        assertThat(Picture.write(List.of(MODEL), VOLUME, WIDTH, HEIGHT, file, Progress.silent()))
                .isEmpty();
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(image.getWidth()).isEqualTo(WIDTH);
        assertThat(hue(image.getRGB(17, 13))).isEqualTo("red");
        assertThat(folder.toFile().list()).containsExactly("plate.png");
        assertThatThrownBy(() -> Picture.write(
                        List.of(MODEL), VOLUME, WIDTH, HEIGHT, folder.resolve("plate.stl"), Progress.silent()))
                .hasMessageContaining("ends in .png");
    }

    private static DisplayModel displayModel(Part part, double voxel) {
        return DisplayModel.of(part, Progress.silent())
                .with(
                        part,
                        Thickness.of(part, ThicknessSettings.DEFAULT.withVoxel(voxel), Progress.silent()),
                        Progress.silent());
    }

    private static Projection projection(View view) {
        return new Projection(view.camera(), WIDTH, HEIGHT);
    }

    private static Raster render(DisplayModel displayModel, View view) {
        return CpuRenderer.render(displayModel, view, WIDTH, HEIGHT, Progress.silent());
    }

    private static Pick pick(View view, Vector3D point) {
        Vector3D pixel = projection(view).toScreen(point);
        return Pick.at(MODEL, view, projection(view), (int) pixel.getX(), (int) pixel.getY())
                .orElseThrow();
    }

    private static String hue(DisplayModel displayModel, View view, Vector3D point) {
        Vector3D pixel = projection(view).toScreen(point);
        return hue(render(displayModel, view).get((int) pixel.getX(), (int) pixel.getY()));
    }

    private static String hue(int colour) {
        float[] hsb = Color.RGBtoHSB((colour >> 16) & 0xFF, (colour >> 8) & 0xFF, colour & 0xFF, null);
        double degrees = 360 * hsb[0];
        return hsb[1] < 0.35
                ? "grey"
                : degrees < 20 || degrees > 340 ? "red" : degrees < 70 ? "yellow" : degrees < 170 ? "green" : "blue";
    }
}
