package dev.castwright.analysis.hole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Figures;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.geometry.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HolesTest {
    private static final Vector3D X = Axis.X.direction();
    private static final Vector3D DOWN = Axis.Z.direction().negate();
    private static final TriangleMesh BLOCK = Shapes.box(70, 50, 30);

    /** A tool that enters the block's top, with a depth and a radius for each of its rings. */
    private static TriangleMesh drill(double x, double y, double... profile) {
        return Shapes.turned(Vector3D.of(x, y, 30), DOWN, 0, profile);
    }

    private static Holes holes(TriangleMesh... solids) {
        return holes(HoleSettings.DEFAULT, solids);
    }

    private static Holes holes(HoleSettings settings, TriangleMesh... solids) {
        List<Solid> numbered = IntStream.range(0, solids.length)
                .mapToObj(at -> Solid.of(at + 1, "plate", solids[at]))
                .toList();
        return Holes.of(new Part("set", numbered, List.of(), List.of(), null), settings, Progress.silent());
    }

    /** Each hole as its class, width and depth, with a mark if it is not round. */
    private static String describe(Holes holes) {
        return holes.findings(Holes.HOLE).stream()
                .map(hole -> hole.get("holeClass").orElseThrow() + " " + Wording.number(hole.value()) + "x"
                        + Wording.number((Double) hole.get("depthMm").orElseThrow())
                        + (hole.get("circular").equals(Optional.of(true)) ? "" : "!"))
                .collect(Collectors.joining(", "));
    }

    private static Arguments cut(String wanted, String what, TriangleMesh... tools) {
        return Arguments.of(what, Shapes.cut(BLOCK, tools), wanted);
    }

    static Stream<Arguments> parts() {
        double[] fillet = IntStream.rangeClosed(0, 8)
                .mapToDouble(step -> Math.PI * step / 16)
                .flatMap(angle -> DoubleStream.of(2 - 2 * Math.cos(angle), 7 - 2 * Math.sin(angle)))
                .toArray();
        double[] filleted = DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(-1, 9), Arrays.stream(fillet)), DoubleStream.of(12, 5))
                .toArray();
        return Stream.of(
                cut("single-through 8x30", "through", drill(20, 20, -1, 4, 31, 4)),
                cut("single-blind 8x12", "drill point", drill(20, 20, -1, 4, 12, 4, 14.4, 0.001)),
                cut("single-through 8x30", "countersunk twice", drill(20, 20, -1, 7, 2, 4, 29, 4, 31, 6)),
                cut("single-blind 10x12", "filleted mouth", drill(20, 20, filleted)),
                cut("single-blind 10x20", "drafted", drill(20, 20, -10, 5.5, 20, 4)),
                cut("single-through 10x30", "drafted from both ends", drill(20, 20, -10, 5.5, 20, 4, 40, 5)),
                cut("single-through 8x30", "with a groove", drill(20, 20, -1, 4, 10, 4, 10, 6, 13, 6, 13, 4, 31, 4)),
                cut(
                        "single-through 8x30",
                        "mouth across a step",
                        Shapes.box(-1, -1, 22, 20, 51, 31),
                        drill(20, 20, -1, 4, 31, 4)),
                cut("single-through 12x30", "cut open along its side", drill(3, 20, -1, 6, 31, 6)),
                cut(
                        "ladder-through 16x8, ladder-through 9x22",
                        "counterbore",
                        drill(20, 20, -1, 8, 8, 8, 8, 4.5, 31, 4.5)),
                cut(
                        "ladder-blind 16x8, ladder-blind 10x6, ladder-blind 6x5",
                        "three steps with a conical shoulder",
                        drill(20, 20, -1, 8, 8, 8, 8, 5, 14, 5, 15, 3, 20, 3)),
                cut(
                        "ladder-through 16x8, ladder-through 14x5, ladder-through 8x17",
                        "counterbored from both sides",
                        drill(20, 20, -1, 8, 8, 8, 8, 4, 25, 4, 25, 7, 31, 7)),
                cut(
                        "complex 30x5, single-through 6x25, single-blind 4x7",
                        "parallel holes",
                        drill(30, 25, -1, 15, 5, 15),
                        drill(23, 25, -1, 3, 31, 3),
                        drill(37, 25, -1, 2, 12, 2)),
                cut("single-blind 12x20!", "deep pocket", Shapes.box(10, 10, 10, 25, 22, 31)),
                cut(
                        "single-through 20x30!",
                        "L-shaped window",
                        Shapes.prism(-1, 31, 10, 10, 40, 10, 40, 18, 20, 18, 20, 30, 10, 30)),
                cut(
                        "single-through 10x30!",
                        "window across a step",
                        Shapes.box(-1, -1, 22, 20, 51, 31),
                        Shapes.box(12, 10, -1, 30, 20, 31)),
                cut(
                        "single-through 12x30!",
                        "window with a bulging wall",
                        Shapes.cut(Shapes.box(10, 10, -1, 30, 22, 31), drill(20, 2, -2, 11, 32, 11))),
                cut("", "open slot and step", Shapes.box(10, 10, 20, 18, 51, 31), Shapes.box(50, -1, 20, 71, 51, 31)),
                cut("", "half a hole at an edge", drill(0, 20, -1, 6, 31, 6)),
                cut("", "groove for a ring", Shapes.cut(drill(30, 25, -1, 12, 4, 12), drill(30, 25, -2, 9, 5, 9))),
                Arguments.of(
                        "bosses",
                        Shapes.joined(BLOCK, drill(20, 20, -9, 5, 1, 5), Shapes.box(40, 10, 29, 50, 20, 40)),
                        ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("parts")
    void aPartHasTheHolesThatWereCutInItHoweverItLies(String what, TriangleMesh mesh, String wanted) {
        assertThat(describe(holes(mesh))).isEqualTo(wanted);
        assertThat(describe(holes(Shapes.remeshed(mesh, 13).transform(Shapes.placement(what.length())))))
                .isEqualTo(wanted);
    }

    @Test
    void aLaddersLayersKnowTheirNeighboursAndFaces() {
        List<Finding> layers = holes(Shapes.cut(BLOCK, drill(20, 20, -1, 10, 1, 8, 8, 8, 8, 4, 31, 4)))
                .findings(Holes.HOLE);
        assertThat(Stream.of("ladder", "layer", "baseRelated", "bottomRelated", "members", "axis")
                        .map(key -> layers.get(1).get(key).orElseThrow()))
                .containsExactly(1, 2, List.of(1), List.of(), List.of(1), Vector3D.of(0, 0, -1));
        assertThat(layers.get(0).get("bottomFaces")).isEqualTo(layers.get(1).get("baseFaces"));
        assertThat(layers.get(0).get("bottomRelated")).contains(List.of(2));
        assertThat((List<?>) layers.get(0).get("blendFaces").orElseThrow()).hasSize(1);
    }

    @Test
    void anOpeningPastThePerimeterLimitIsCountedButIsNoHole() {
        TriangleMesh window = Shapes.cut(BLOCK, Shapes.box(10, 10, -1, 40, 30, 31));
        assertThat(holes(new HoleSettings(DOWN, 100, ""), window).findings(Holes.HOLE))
                .hasSize(1);
        Holes limited = holes(new HoleSettings(DOWN, 99, ""), window);
        assertThat(limited.findings()).isEmpty();
        assertThat(limited.figures().get(2).value()).isEqualTo(1);
    }

    @Test
    void coaxialHolesAreAGroupOnlyWhereTheyMeet() {
        TriangleMesh top = Shapes.cut(
                BLOCK, drill(15, 20, -1, 4, 31, 4), drill(35, 20, -1, 4, 31, 4), drill(55, 20, -1, 4, 31, 4));
        TriangleMesh middle = Shapes.cut(
                Shapes.box(0, 0, -10, 70, 50, 0), drill(15, 20, 29, 3, 41, 3), drill(55.5, 20, 29, 4, 41, 4));
        TriangleMesh bottom = Shapes.cut(
                Shapes.box(0, 0, -30, 70, 50, -10), drill(15, 20, 39, 5, 50, 5), drill(35, 20, 39, 4, 61, 4));
        Holes set = holes(middle, top, bottom);
        assertThat(set.findings(Holes.GROUP))
                .singleElement()
                .satisfies(group -> assertThat(group.get("solids")).contains(List.of(3, 1, 2)));
        assertThat(set.findings(Holes.NEAR_MISS))
                .singleElement()
                .satisfies(miss -> assertThat(miss.value()).isCloseTo(0.5, within(1e-4)));
    }

    @Test
    void platesAreOrderedAcrossTheirLargestContactUnlessAPullIsGiven() {
        TriangleMesh[] stack = {
            Shapes.box(0, 10, 0, 50, 20, 50), Shapes.box(0, 20, 0, 50, 25, 50), Shapes.box(50, 10, 50)
        };
        assertThat(holes(stack).figures())
                .extracting(Figure::value)
                .contains(Vector3D.of(0, 1, 0), new Figure.Items(List.of(3, 1, 2)));
        assertThat(holes(new HoleSettings(Vector3D.of(0, -3, 0), 300, ""), stack)
                        .figures())
                .extracting(Figure::value)
                .contains(new Figure.Items(List.of(2, 1, 3)));
    }

    @Test
    void curvedFacesThatShareUnderATwentiethOfASquareMillimetreAreNotInContact() {
        TriangleMesh plate = Shapes.cut(Shapes.box(0, 0, 28, 6, 6, 30), drill(3, 3, -1, 0.1, 3, 0.1));
        Function<Double, List<?>> contactsOfPin = length ->
                ((Figure.Items) Figures.figure(holes(plate, drill(3, 3, 1, 0.1, 1 + length, 0.1)), "contacts")).items();

        assertThat(contactsOfPin.apply(0.06)).isEmpty();
        assertThat(contactsOfPin.apply(0.1)).hasSize(1);
    }

    @Test
    void aChannelIsFollowedIntoTheNextPlate() {
        TriangleMesh cooled = Shapes.cut(
                BLOCK, Shapes.turned(Vector3D.of(-1, 25, 15), X, 0, 0, 3, 61, 3), drill(50, 25, -1, 3, 15, 3));
        TriangleMesh cover = Shapes.cut(Shapes.box(0, 0, 30, 70, 50, 40), drill(50, 25, -11, 3, 1, 3));
        assertThat(holes(cooled, cover).findings(Holes.CHANNEL)).singleElement().satisfies(channel -> {
            assertThat(channel.value()).isCloseTo(60 + 15 + 10, within(0.05));
            assertThat(((Figure.Items) channel.get("openingsMm").orElseThrow()).items())
                    .hasSize(2);
        });
    }

    @ParameterizedTest
    @CsvSource({"H1, 0", "h2, 1024", "all, 0", "single-blind, 1440"})
    void suppressingAHoleTakesThoseInItsBottomAndLeavesThePlateClosed(String names, double hollow) {
        TriangleMesh stepped =
                Shapes.cut(BLOCK, Shapes.box(10, 10, 26, 26, 26, 31), Shapes.box(16, 16, -1, 20, 20, 31));
        Scene plates = (Scene) holes(new HoleSettings(DOWN, 300, names), stepped)
                .layers(Progress.silent())
                .get(0);
        TriangleMesh plate = plates.bodies().get(0).mesh();
        assertThat(EdgeTable.of(plate).openEdgeCount()).isZero();
        assertThat(plate.volume()).isCloseTo(70 * 50 * 30 - hollow, within(1e-3));
    }

    @Test
    void sealingAHoleThatIsReachedThroughAnotherIsWarnedOf() {
        TriangleMesh branched =
                Shapes.cut(BLOCK, Shapes.box(10, 10, 5, 30, 30, 31), Shapes.box(29, 15, 10, 45, 21, 16));
        assertThat(holes(new HoleSettings(DOWN, 300, "H1"), branched).warnings())
                .singleElement()
                .asString()
                .contains("sealed void in solid 1");
        assertThat(holes(new HoleSettings(DOWN, 300, "H1 H2"), branched).warnings())
                .isEmpty();
    }

    @Test
    void aNameThatIsNotThereIsRefused() {
        assertThatThrownBy(() -> holes(new HoleSettings(DOWN, 300, "G1"), BLOCK))
                .hasMessage("There is no group 1; the set has 0");
        assertThatThrownBy(() -> holes(new HoleSettings(DOWN, 300, "big"), BLOCK))
                .hasMessageContaining("not 'big'");
    }
}
