package dev.castwright.geometry.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrientedBoxTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aTurnedAndRemeshedPlateIsBoxedTightly(long seed) {
        OrientedBox box =
                OrientedBox.around(Shapes.remeshed(Shapes.box(80, 30, 1), 7).transform(Shapes.placement(seed)));
        assertThat(Arrays.stream(box.sides().toArray()).sorted().toArray())
                .containsExactly(new double[] {1, 30, 80}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theBoxOfAShapeWithNoFlatsTurnsWithIt(long seed) {
        TriangleMesh egg = Shapes.ball(Vector3D.ZERO, 1).transform(AffineTransformMatrix3D.createScale(30, 20, 10));
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        OrientedBox turned = OrientedBox.around(egg.transform(placement));
        assertThat(turned.volume()).isLessThan(1.05 * 60 * 40 * 20);
        for (Axis axis : Axis.values()) {
            assertThat(turned.frame()
                            .along(axis)
                            .distance(placement.applyVector(
                                    OrientedBox.around(egg).frame().along(axis))))
                    .isLessThan(1e-6);
        }
    }
}
