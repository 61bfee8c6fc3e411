package dev.castwright.analysis.proposer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.design.PullWeights;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.parting.Parting;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PullSearchTest {
    private static final Vector3D Z = Vector3D.Unit.PLUS_Z;

    private static Die die(Part part) {
        return Die.of(part, DieDesign.UNDECIDED);
    }

    @ParameterizedTest
    @CsvSource({"clean-cover,1", "clean-cover,2", "plate-with-barrel,3", "flanged-tee,4"})
    void thePullIsTheDesignersHoweverThePartIsTurned(String name, long seed) {
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        Vector3D pull =
                die(PartFile.read(Shapes.modelled(name)).transform(placement)).pull(Progress.silent());

        assertThat(Math.abs(pull.dot(placement.applyDirection(Z)))).isGreaterThan(Math.cos(Math.toRadians(0.05)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theCoreOfASymmetricPlateStaysOnItsSideHoweverItIsTurned(long seed) {
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        Part plate = Part.of("plate", Shapes.box(60, 40, 4));
        Vector3D expected = placement.applyVector(die(plate).pull(Progress.silent()));

        assertThat(die(plate.transform(placement)).pull(Progress.silent()).distance(expected))
                .isLessThan(1e-6);
    }

    @Test
    void aPlateStandsOnEdgeOnlyIfASlideIsMadeVeryDear() {
        Die die = die(PartFile.read(Shapes.modelled("plate-with-barrel")));
        PullCandidate flat = die.pullCandidates(Progress.silent()).get(0);
        PullCandidate onEdge = die.with(
                        DieDesign.UNDECIDED.withParting(new Pull.Proposed(PullWeights.parse("slide=20")), List.of()))
                .pullCandidates(Progress.silent())
                .get(0);

        assertThat(flat.reasons()).startsWith("It needs 1 slide, ");
        assertThat(onEdge.sideCores()).isZero();
        assertThat(onEdge.pull().getZ()).isCloseTo(0, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theCoreHalfFormsTheInsideAndCarriesThePinOfAThroughHole(long seed) {
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        TriangleMesh cup = Shapes.cut(
                Shapes.box(70, 50, 20), Shapes.box(3, 3, 3, 67, 47, 21), Shapes.cylinder(31, 24, 5, -1, 4, 32));
        Die die = die(Part.of("cup", cup.transform(placement)));
        Parting parting = die.parting(Progress.silent());
        int inHole = TriangleTree.of(parting.skin().mesh(), Progress.silent())
                .nearest(placement.apply(Vector3D.of(36, 24, 1.5)))
                .triangle();

        assertThat(die.pull(Progress.silent()).dot(placement.applyDirection(Z))).isCloseTo(1, within(1e-6));
        assertThat(parting.isOnCore(inHole)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"slide", "slide=-1", "slides=2"})
    void aBadWeightIsRefused(String text) {
        assertThatThrownBy(() -> PullWeights.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("slide");
    }

    @Test
    void aSpeckOfAFaceNamesNoDirection() {
        TriangleMesh nicked = Shapes.cut(Shapes.box(60, 40, 20), Shapes.prism(19.5, 21, -1, -1, 1.5, -1, -1, 1.5));
        assertThat(PullDirections.of(CastingSurface.of(Part.of("block", nicked), Progress.silent())))
                .isNotEmpty()
                .allMatch(direction -> Arrays.stream(direction.toArray()).anyMatch(value -> Math.abs(value) > 0.999));
    }
}
