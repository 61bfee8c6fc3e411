package dev.castwright.scripting.groovy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.scripting.Scripted;
import dev.castwright.study.Open;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plate is 80 by 40 by 3. Its holes are 6 mm across at (10, 20), 1 mm across at (15, 20), and 8 mm across at (50, 5.5). */
class MeasuringTest extends Scripted {
    private static final TriangleMesh PLATE = Shapes.cut(
            Shapes.box(80, 40, 3),
            Shapes.cylinder(10, 20, 3, -1, 4, 48),
            Shapes.cylinder(15, 20, 0.5, -1, 4, 24),
            Shapes.cylinder(50, 5.5, 4, -1, 4, 48));

    private double number(String code) {
        return Double.parseDouble(run(code));
    }

    @Test
    void clearanceIsToTheNearestHoleOrEdgeHoweverThePartIsPlaced() {
        for (long seed = 1; seed <= 3; seed++) {
            open(PLATE.transform(Shapes.placement(seed)));
            assertThat(run("part.holes().collect { it.clearance.round(2) }")).isEqualTo("[1.5, 1.5, 1.5]");
        }
    }

    @Test
    void theSlopingSurfaceThatAHoleOpensOnIsNoEdge() {
        TriangleMesh wedge = Shapes.prism(0, 40, 0, 0, 60, 0, 60, 25, 0, 5);
        open(Shapes.cut(wedge, Shapes.turned(Vector3D.of(30, -1, 12), Vector3D.of(0, 1, 0), 0, 0, 3, 40, 3)));
        assertThat(number("part.holes()[0].clearance")).isCloseTo(9, within(0.05));
    }

    @Test
    void distancesAnglesRaysAndSectionsFollowFromTheDimensions() {
        open(PLATE);
        assertThat(number("distance(part.faceAt([0, 20, 1]), part.holes()[1])")).isCloseTo(7, within(0.02));
        assertThat(run("d = distance([40, 30, 10], part); [d + 1, d.to*.round(3)]"))
                .isEqualTo("[8.0, [40.0, 30.0, 3.0]]");
        assertThat(number("angle(part.faceAt([40, 30, 3]), part.faceAt([40, 30, 0]))"))
                .isCloseTo(180, within(1e-6));
        assertThat(number("angle(part.holes()[0], [0, 1, -1])")).isCloseTo(45, within(0.01));
        assertThat(run("part.ray([40, 30, 3], '-z').with { [distance.round(3), entering, face.normal.z.round()] }"))
                .isEqualTo("[3.0, false, -1]");
        assertThat(run("part.ray([10, 20, 9], '-z') == null")).isEqualTo("true");
        assertThat(number("part.section(plane([0, 0, 1], 'z')).area")).isCloseTo(3200 - Math.PI * 25.25, within(0.5));
        assertThat(run("part.section(plane([10, 0, 0], 'x')).numGeometries")).isEqualTo("2");
        assertThat(number("part.thicknessAt([40, 30, 1])")).isCloseTo(3, within(0.01));
        assertThatThrownBy(() -> run("part.thicknessAt([40, 30, 30])")).hasMessageContaining("27 mm away");
    }

    @Test
    void aFaceKnowsItsThicknessDraftHalfAndWhetherItIsMachined() {
        Open.of(Shapes.ROOT.resolve("examples/cookbook/parts/sound-deck.step")).run(study, Progress.silent());
        assertThat(run("part.faceAt([30, 12.1, 6]).with { [minDraft.round(2), maxDraft.round(2), features*.kind] }"))
                .isEqualTo("[2.5, 2.5, [rib]]");
        assertThat(run("[[60, 50, 3], [60, 50, 0]].collect { part.faceAt(it).half }"))
                .isEqualTo("[core, cavity]");
        assertThat(number("part.faceAt([60, 50, 3]).maxThickness")).isCloseTo(3, within(0.01));
        // The drafted rim cuts the sphere short, by a tenth at the most.
        assertThat(number("part.faceAt([60, 50, 3]).minThickness")).isBetween(2.7, 3.0);
        assertThat(run("part.faceAt([103.1, 20, 1.5]).with { [minDiameter.round(2), maxDiameter.round(2)] }"))
                .isEqualTo("[6.09, 6.35]");
        assertThat(
                        run(
                                "h = part.holes()[0]; was = h.sides[0].machined; machined h; [was, part.holes()[0].sides[0].machined]"))
                .isEqualTo("[false, true]");
    }

    @Test
    void aFieldIsReadAtAPointAndOverAFace() {
        open(Shapes.box(80, 20, 3));
        run("gate at: [0, 10, 1.5], width: 20, thickness: 3; flow = part.fill().field('flow distance')");
        assertThat(number("flow.at([40, 10, 1.5])")).isCloseTo(40, within(2.0));
        assertThat(number("flow.over(part.faceAt([80, 10, 1.5])).mean")).isCloseTo(80, within(2.5));
        assertThatThrownBy(() -> run("flow.at([40, 10, 30])")).hasMessageContaining("has no value at");
    }

    @Test
    void pointsAreVectorsAmongThemselvesAndListsOtherwise() {
        run("a = point(1, 2, 3); b = point(1, 0, 0)");
        assertThat(run("[a - b, a + -b, 2 * b / 4, [3, 3, 3] - a, a.cross(b), a.dot(b), a[2]]"))
                .isEqualTo(
                        "[[0.0, 2.0, 3.0], [0.0, 2.0, 3.0], [0.5, 0.0, 0.0], [2.0, 1.0, 0.0], [0.0, 3.0, -2.0], 1.0, 3.0]");
        assertThat(run("[a + [7], ['x'] + a, b << 5]"))
                .isEqualTo("[[1.0, 2.0, 3.0, 7], [x, 1.0, 2.0, 3.0], [1.0, 0.0, 0.0, 5]]");
        assertThat(warnings).isEmpty();
        assertThat(run("a + [0, 0, 5]")).isEqualTo("[1.0, 2.0, 3.0, 0, 0, 5]");
        assertThat(warnings).singleElement().asString().contains("point(x, y, z)");
    }

    @Test
    void whatIsReferredToIsAtHandAndEqualToItself() {
        open(PLATE);
        assertThat(
                        run(
                                "h = part.holes()[0]; [h == part.holes()[0], h.sides[0].neighbourFaces.toSet() == (h.bases + h.bottoms).toSet(), h.sides[0].edges*.surface*.size()]"))
                .isEqualTo("[true, true, [2, 2]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        part.faces().findAll { it.blend }                                | line 1: 'blend' is true of every face
        part.faces().each { if (!it.blend) print 1 }                     | 'blend' is true of every face
        rule('R') { flag([1, 2, 3]) }; check(only: 'R')                  | write part.faces(1, 2, 3)
        rule('R') { part.holes().any { it.through } }; check(only: 'R')  | it gave true and flagged nothing
        """)
    void aLikelyMistakeIsWarnedOf(String code, String warning) {
        open(PLATE);
        run(code);
        assertThat(warnings).anySatisfy(said -> assertThat(said).contains(warning));
    }

    @Test
    void threeNeighboursAreFacesAndARuleThatAskedToFlagIsLeftInPeace() {
        open(Shapes.prism(0, 5, 0, 0, 20, 0, 0, 20));
        assertThat(run("""
        rule('R') { flag part.faceAt([5, 5, 5]).neighbours }
        rule('S') { flag part, value: 1, atMost: 2 }
        check(builtIn: false).rules*.placeCount
        """)).isEqualTo("[3, 0]");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aScriptsOwnWordsComeFirst() {
        assertThat(
                        run(
                                "def distance(a, b) { a - b }; String table(String name) { name * 2 }; angle = { 7 }; [distance(5, 2), table('a'), angle(1)]"))
                .isEqualTo("[3, aa, 7]");
        assertThat(run("def point = point(1, 2, 3); [distance(9, 1), point(4, 5, 6).x]"))
                .isEqualTo("[8, 4.0]");
    }

    @Test
    void theFacesOfTwoSolidsThatAreOneCastingKeepTheirOwnHalves() {
        open(Shapes.together(Shapes.box(0, 0, 0, 60, 40, 3), Shapes.box(20, 10, 1, 40, 30, 12)));
        run("show part.undercuts(pull: 'z')");
        assertThat(run("[[5, 5, 0], [5, 5, 3], [30, 20, 12]].collect { part.faceAt(it).half }"))
                .isEqualTo("[cavity, core, core]");
    }
}
