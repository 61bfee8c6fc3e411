package dev.castwright.rendering.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CameraTest {
    private static Camera anyCamera(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Camera(Vector3D.of(5, -7, 30), random.nextDouble(-180, 180), random.nextDouble(-90, 90), 40);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aFittedPartIsCentredAndFillsTheFrameOneWayInAPictureOfAnyShape(long seed) {
        TriangleMesh mesh = Shapes.box(90, 30, 12).transform(Shapes.placement(seed));
        Camera camera = anyCamera(seed).fitting(mesh);

        for (int[] size : new int[][] {{500, 400}, {1200, 400}, {500, 900}}) {
            Projection projection = new Projection(camera, size[0], size[1]);
            Bounds3D drawn = Bounds3D.from(IntStream.range(0, mesh.vertexCount())
                    .mapToObj(vertex -> projection.toScreen(mesh.position(vertex)))
                    .toList());

            assertThat(drawn.getCentroid().getX()).isCloseTo(size[0] / 2.0, within(1e-6));
            assertThat(drawn.getCentroid().getY()).isCloseTo(size[1] / 2.0, within(1e-6));
            assertThat(Math.max(
                            drawn.getDiagonal().getX() / 500,
                            drawn.getDiagonal().getY() / 400))
                    .isBetween(0.8, 0.9);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aPixelAndItsDepthLeadBackToThePoint(long seed) {
        Projection projection = new Projection(anyCamera(seed), 640, 480);
        Vector3D point = Vector3D.of(11, -3, 24);

        Vector3D pixel = projection.toScreen(point);

        assertThat(projection.toPart(pixel.getX(), pixel.getY(), pixel.getZ()).distance(point))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "FRONT, 1, 0, 0, 0, 0, 1",
        "BACK, -1, 0, 0, 0, 0, 1",
        "RIGHT, 0, 1, 0, 0, 0, 1",
        "LEFT, 0, -1, 0, 0, 0, 1",
        "TOP, 1, 0, 0, 0, 1, 0",
        "BOTTOM, 1, 0, 0, 0, -1, 0"
    })
    void theStandardViewsAreThoseOfADrawing(
            Viewpoint view, int rightX, int rightY, int rightZ, int upX, int upY, int upZ) {
        Camera camera = view.of(Shapes.box(3, 2, 1));

        assertThat(camera.right().distance(Vector3D.of(rightX, rightY, rightZ))).isLessThan(1e-12);
        assertThat(camera.up().distance(Vector3D.of(upX, upY, upZ))).isLessThan(1e-12);
    }

    @Test
    void aFlightTurnsTheShorterWayAndZoomsEvenly() {
        Camera half =
                new Camera(Vector3D.ZERO, 160, 0, 10).towards(new Camera(Vector3D.of(8, 0, 0), -170, 40, 1000), 0.5);

        assertThat(half).isEqualTo(new Camera(Vector3D.of(4, 0, 0), 175, 20, 100));
    }

    @ParameterizedTest
    @EnumSource(Axis.class)
    void theSectionPlanePassesThroughTheCursorAcrossItsAxis(Axis axis) {
        Vector3D cursor = Vector3D.of(3, 4, 5);
        Projection projection = new Projection(anyCamera(7), 640, 480);

        SectionPlane plane = SectionPlane.of(new View().withCursor(cursor).withSection(axis), projection);

        assertThat(axis.of(projection.toPart(20, 400, plane.depthAt(20, 400))))
                .isCloseTo(axis.of(cursor), within(1e-6));
        assertThat(SectionPlane.of(new View(), projection).showsCut()).isFalse();
    }
}
