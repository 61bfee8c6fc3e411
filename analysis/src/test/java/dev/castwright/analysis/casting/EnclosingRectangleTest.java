package dev.castwright.analysis.casting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

class EnclosingRectangleTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 1.1, 2.3, 3.9, 5.2})
    void anAcuteTriangleIsSizedOnItsLongestSideAtAnyAngle(double radians) {
        Coordinate[] triangle = {new Coordinate(0, 0), new Coordinate(10, 0), new Coordinate(4, 7)};
        Coordinate[] box = EnclosingRectangle.of(AffineTransformation.rotationInstance(radians)
                        .transform(new GeometryFactory().createMultiPointFromCoords(triangle)))
                .getCoordinates();
        double[] sides = {box[0].distance(box[1]), box[1].distance(box[2])};
        Arrays.sort(sides);

        assertThat(sides).containsExactly(new double[] {7, 10}, within(1e-9));
    }
}
