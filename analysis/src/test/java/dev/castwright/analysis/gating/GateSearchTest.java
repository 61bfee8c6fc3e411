package dev.castwright.analysis.gating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Objective;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.proposer.GateProposal;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.undercut.UndercutSettings;
import dev.castwright.analysis.undercut.Undercuts;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class GateSearchTest {
    private static final TriangleMesh STRIP = Shapes.box(160, 30, 4);
    private static final AffineTransformMatrix3D UPRIGHT = AffineTransformMatrix3D.identity();

    private static GateSearch search(TriangleMesh mesh, AffineTransformMatrix3D placement, int count, int candidates) {
        Part part = Part.of("part", mesh.transform(placement));
        Undercuts die = Undercuts.of(
                part, UndercutSettings.along(placement.applyVector(Vector3D.Unit.PLUS_Z)), Progress.silent());
        return GateSearch.of(
                part,
                die,
                new GateSearchSettings(count, candidates, Set.of(), Alloy.DEFAULT, null, 2.0),
                Progress.silent());
    }

    private static Result search(TriangleMesh mesh, Map<String, Object> options) {
        GateSearchAnalysis analysis = new GateSearchAnalysis();
        Map<String, Object> all = new HashMap<>(Map.of("pull", "z", "voxel", 2, "candidates", 38));
        all.putAll(options);
        return analysis.run(Part.of("part", mesh), Options.parse(analysis.options(), all), Progress.silent());
    }

    private static List<Vector3D> best(Result search, AffineTransformMatrix3D placement) {
        return GateOptions.proposedBy(search.findings().get(0)).stream()
                .map(gate -> placement.inverse().apply(gate.centre()))
                .sorted(Comparator.comparingDouble(Vector3D::getX))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aStripIsGatedInTheMiddleOfALongSideHoweverItIsTurned(long seed) {
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        assertThat(best(search(STRIP, placement, 1, 38), placement).get(0).getX())
                .isCloseTo(80, within(7.0));
    }

    @Test
    void twoGatesStandAtTheQuartersOfAStrip() {
        assertThat(best(search(STRIP, Map.of("count", 2)), UPRIGHT).stream()
                        .mapToDouble(Vector3D::getX)
                        .toArray())
                .containsExactly(new double[] {40, 120}, within(10.0));
    }

    @Test
    void threeGatesShareARingEqually() {
        TriangleMesh ring = Shapes.cut(Shapes.cylinder(0, 0, 50, 0, 4, 48), Shapes.cylinder(0, 0, 34, -1, 5, 48));
        List<Vector3D> gates = best(search(ring, Map.of("count", 3, "candidates", 24)), UPRIGHT);
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(at -> Math.toDegrees(gates.get(at).angle(gates.get((at + 1) % 3))))
                        .toArray())
                .containsExactly(new double[] {120, 120, 120}, within(16.0));
    }

    /** Every place round a ring is as good as another for the flow, so only the heavy section can draw the gate. */
    @ParameterizedTest
    @ValueSource(doubles = {20, 140, 260})
    void aHeavySectionDrawsTheGateToItsOwnSideOfARing(double degrees) {
        Vector3D boss = Vector3D.of(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0)
                .multiply(42);
        TriangleMesh ring = Shapes.cut(Shapes.cylinder(0, 0, 50, 0, 4, 48), Shapes.cylinder(0, 0, 34, -1, 5, 48));

        Result search = search(Shapes.joined(ring, Shapes.cylinder(boss.getX(), boss.getY(), 7, 2, 18, 24)), Map.of());

        assertThat(Math.toDegrees(best(search, UPRIGHT).get(0).angle(boss))).isLessThan(20);
        assertThat(search.findings().get(0).remark()).contains("Heavy sections are");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void climbingComesWithinAPointOfTryingEveryLayout(int count) {
        TriangleMesh angle = Shapes.prism(0, 4, 0, 0, 110, 0, 110, 24, 30, 24, 30, 70, 0, 70);
        GateProposal proposal = search(angle, UPRIGHT, count, 18).proposal();
        double all =
                proposal.ranked(Integer.MAX_VALUE, Progress.silent()).get(0).score();
        double climbed = proposal.ranked(0, Progress.silent()).get(0).score();
        assertThat(climbed).isBetween(all - 1, all);
    }

    @Test
    void noGateIsOnAForbiddenFace() {
        Result search = search(STRIP, Map.of("avoidAt", List.of(List.of(80, 0, 2), List.of(80, 30, 2))));
        assertThat(search.findings())
                .isNotEmpty()
                .allMatch(layout -> Math.abs(layout.centre().getX() - 80) > 79);
    }

    @Test
    void noGateIsBesideASideCore() {
        TriangleMesh drilled = Shapes.cut(Shapes.box(160, 30, 8), Shapes.box(72, -1, 2, 88, 31, 6));
        assertThat(search(drilled, Map.of()).findings())
                .isNotEmpty()
                .allMatch(layout -> Math.abs(layout.centre().getX() - 80) > 12);
    }

    /** The shot needs a gate about 70 wide, and the pockets round the rim are 50 apart. */
    @Test
    void aGateIsNarrowedToFitBetweenSideCoresAndSaysSo() {
        Stream<TriangleMesh> alongX = IntStream.range(0, 6)
                .mapToObj(at -> 23.0 + 50 * at)
                .flatMap(x ->
                        Stream.of(Shapes.box(x, -1, 0.6, x + 4, 5, 1.4), Shapes.box(x, 195, 0.6, x + 4, 201, 1.4)));
        Stream<TriangleMesh> alongY = IntStream.range(0, 4)
                .mapToObj(at -> 23.0 + 50 * at)
                .flatMap(y ->
                        Stream.of(Shapes.box(-1, y, 0.6, 5, y + 4, 1.4), Shapes.box(295, y, 0.6, 301, y + 4, 1.4)));
        Result found = search(
                Shapes.cut(
                        Shapes.box(300, 200, 2), Stream.concat(alongX, alongY).toArray(TriangleMesh[]::new)),
                Map.of("pull", "z"));
        assertThat(GateOptions.proposedBy(found.findings().get(0)).get(0).width())
                .isBetween(4.0, 46.0);
        assertThat(found.warnings()).anyMatch(warning -> warning.startsWith("There is room for only"));
    }

    /** The line steps 15 along the pull on both sides of the crank. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theSamePlacesAreTriedOnASteppedPartingLineHoweverItIsTurned(long seed) {
        TriangleMesh cranked = Shapes.prism(0, 30, 0, 0, 34, 0, 34, 15, 60, 15, 60, 19, 30, 19, 30, 4, 0, 4);
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        assertThat(tried(cranked.transform(placement), placement.applyVector(Vector3D.Unit.PLUS_Y)))
                .isEqualTo(tried(cranked, Vector3D.Unit.PLUS_Y));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aPlaceThatFallsOnACornerIsTriedHoweverItIsTurned(long seed) {
        AffineTransformMatrix3D placement = Shapes.placement(seed);
        // Of forty stretches of 4 mm, two have their middles at corners.
        assertThat(tried(Shapes.box(42, 38, 4).transform(placement), placement.applyVector(Vector3D.Unit.PLUS_Z)))
                .hasToString("40");
    }

    private static Object tried(TriangleMesh mesh, Vector3D pull) {
        return search(mesh, Map.of("pull", pull, "candidates", 40)).figures().stream()
                .filter(figure -> figure.key().equals("candidateCount"))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @Test
    void anObjectiveReplacesTheScore() {
        Objective longest = layout -> ((Number) layout.get("flowLengthMm")).doubleValue();
        Finding best = search(STRIP, Map.of("objective", longest)).findings().get(0);
        assertThat(Math.abs(best.centre().getX() - 80)).isGreaterThan(70);
        assertThat(best.value()).isCloseTo(160, within(10.0));
    }

    @Test
    void impossibleSearchesAreRefused() {
        assertThatThrownBy(() -> search(STRIP, Map.of("count", 5))).hasMessageContaining("1 to 4 gates");
        assertThatThrownBy(() -> search(STRIP, Map.of("avoid", "99"))).hasMessageContaining("no face '99'");
        assertThatThrownBy(() -> search(STRIP, Map.of("avoid", "1,2,3,4,5,6")))
                .hasMessageContaining("There is no room for 1 gate");
    }

    @Test
    void aThickPartsGateHasTheAreaThatItsShotNeeds() {
        Gate gate = GateOptions.proposedBy(search(Shapes.box(60, 40, 20), Map.of("candidates", 8))
                        .findings()
                        .get(0))
                .get(0);
        double seconds = 0.0346 * 20 * (650 - 570 + 20 * 3.8) / (570 - 220);
        assertThat(gate.width() * gate.thickness())
                .isCloseTo(48_000 * 2.71 / 2.5 / 45_000 / seconds, withinPercentage(8));
    }
}
