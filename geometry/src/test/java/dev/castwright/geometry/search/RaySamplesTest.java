package dev.castwright.geometry.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import org.junit.jupiter.api.Test;

class RaySamplesTest {
    /** Its slope is 50 long and 20 wide. */
    private static final TriangleMesh WEDGE = Shapes.prism(0, 20, 0, 0, 40, 0, 0, 30);

    private static List<SurfaceSample> of(TriangleMesh mesh) {
        return RaySamples.of(TriangleTree.of(mesh, Progress.silent()), 2000, Progress.silent());
    }

    @Test
    void aSlopeHasItsTrueAreaThoughTheRaysOfTwoAxesMeetIt() {
        assertThat(of(WEDGE).stream()
                        .filter(sample -> sample.normal().getX() > 0.1)
                        .mapToDouble(SurfaceSample::area)
                        .sum())
                .isCloseTo(50 * 20, withinPercentage(1));
    }

    @Test
    void otherTrianglesOfTheSameShapeGiveTheSameSamples() {
        assertThat(of(Shapes.remeshed(WEDGE, 7)))
                .isNotEmpty()
                .zipSatisfy(
                        of(WEDGE),
                        (sample, expected) -> assertThat(sample.point().distance(expected.point()))
                                .isLessThan(1e-9));
    }
}
