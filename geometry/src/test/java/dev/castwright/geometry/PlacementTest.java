package dev.castwright.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.geometry.column.ShadowOutline;
import dev.castwright.geometry.curve.Arc;
import dev.castwright.geometry.curve.Conic;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.mesh.FineLattice;
import dev.castwright.geometry.mesh.Polylines;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.part.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ties that the rounding of a turned part might break in another way. */
class PlacementTest {
    private static final Pattern TRIPLE =
            Pattern.compile("(CARTESIAN_POINT|DIRECTION)\\('',\\(([^,()]+),([^,()]+),([^,()]+)\\)\\)");

    /** The text of a STEP file, with every point and direction moved. */
    private static String placed(String step, AffineTransformMatrix3D placement) {
        return TRIPLE.matcher(step.replaceAll("\\R *", "")).replaceAll(found -> {
            Vector3D value = Vector3D.of(IntStream.of(2, 3, 4)
                    .mapToDouble(group -> Double.parseDouble(found.group(group)))
                    .toArray());
            Vector3D moved =
                    found.group(1).equals("DIRECTION") ? placement.applyDirection(value) : placement.apply(value);
            return String.format(
                    Locale.ROOT,
                    "%s('',(%.15E,%.15E,%.15E))",
                    found.group(1),
                    moved.getX(),
                    moved.getY(),
                    moved.getZ());
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aStepBodyThatIsSavedTurnedHasAsManyTriangles(long seed, @TempDir Path folder) throws IOException {
        // In metres it is so large that its size sets its tolerance.
        String huge = Files.readString(Shapes.modelled("drilled-side-hole")).replace(".MILLI.", "$");
        Part upright = PartFile.read(Saved.write(folder, "upright.step", huge));
        Part turned = PartFile.read(Saved.write(folder, "turned.step", placed(huge, Shapes.placement(seed))));

        assertThat(turned.triangleCount()).isEqualTo(upright.triangleCount());
        assertThat(turned.volume()).isCloseTo(upright.volume(), within(1e-9 * upright.volume()));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anOpenTrayHoldsFiveSixthsOfItsBoxHoweverItIsPlaced(long seed) {
        TriangleMesh box = Shapes.box(30, 20, 10);
        TriangleMesh tray = Shapes.without(box, triangle -> box.normal(triangle).getZ() > 0.5);

        assertThat(Part.of("tray", tray.transform(Shapes.placement(seed))).volume())
                .isCloseTo(5000, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theMiddleSampleOfTwoEqualTrianglesIsOnTheFirst(long seed) {
        TriangleMesh box = Shapes.box(30, 20, 10);
        TriangleMesh top = Shapes.without(box, triangle -> box.normal(triangle).getZ() < 0.5);

        assertThat(SurfaceSample.places(top.transform(Shapes.placement(seed)), 3))
                .extracting(SurfaceSample.Place::triangle)
                .containsExactly(0, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void ofTwoEquallyFarPointsASimplifiedLineKeepsTheFirst(long seed) {
        List<Vector3D> line = Stream.of(
                        Vector3D.ZERO, Vector3D.of(9, 1, 0), Vector3D.of(11, 1, 0), Vector3D.of(20, 0, 0))
                .map(Shapes.placement(seed))
                .toList();

        assertThat(Polylines.needed(line, 0.5).stream()).containsExactly(0, 1, 3);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void turningAPartAndTurningItBackLeavesItsShadowsCornersInTheirOrder(long seed) {
        TriangleMesh boss = Shapes.cylinder(0, 0, 10, 0, 5, 24);
        TriangleMesh noisy = boss.transform(Shapes.placement(seed))
                .transform(Shapes.placement(seed).inverse());

        assertThat(ShadowOutline.of(noisy, Progress.silent()).get(0))
                .zipSatisfy(
                        ShadowOutline.of(boss, Progress.silent()).get(0),
                        (corner, expected) ->
                                assertThat(corner.distance(expected)).isLessThan(1e-9));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aSmallCubeIsTakenForOneInInchesHoweverItIsTurned(long seed, @TempDir Path folder) {
        TriangleMesh cube = Shapes.box(11, 11, 11).transform(Shapes.placement(seed));
        assertThat(PartFile.read(Saved.write(folder, "cube.stl", Saved.binaryStl(cube)))
                        .likelyUnit())
                .contains(LengthUnit.INCH);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theFineLatticeTakesOutTheNoiseOfTurning(long seed) {
        TriangleMesh boss = Shapes.cylinder(0, 0, 10, 0, 5, 24);
        FineLattice lattice = FineLattice.forSize(20);
        TriangleMesh noisy = boss.transform(Shapes.placement(seed))
                .transform(Shapes.placement(seed).inverse());
        assertThat(noisy.triangles()).isNotEqualTo(boss.triangles());
        assertThat(lattice.round(noisy).triangles())
                .isEqualTo(lattice.round(boss).triangles());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-12, 0, 1e-12})
    void noiseDecidesNothingThatLiesHalfWayOrOnAWholeNumber(double noise) {
        assertThat(new FineLattice(1).round(Vector3D.of(2.5 + noise, -2.5 + noise, 0.25 + noise)))
                .isEqualTo(Vector3D.of(3, -3, 0));
        assertThat(Rounding.toDigits(1.25 + noise, 2)).isEqualTo(1.3);
        assertThat(Rounding.up(4 + noise)).isEqualTo(4);
    }

    @Test
    void aHalfCircleHasTheSamePointsWhicheverWayItsEndIsRounded() {
        Conic circle = new Conic(Conic.Kind.ELLIPSE, Frame.of(Vector3D.ZERO, Vector3D.Unit.PLUS_Z), 5, 5);
        assertThat(new Arc(circle, 0, Math.PI + 1e-12).pieces())
                .isEqualTo(new Arc(circle, 0, Math.PI - 1e-12).pieces());
    }
}
