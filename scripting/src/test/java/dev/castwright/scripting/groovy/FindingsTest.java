package dev.castwright.scripting.groovy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.scripting.Scripted;
import dev.castwright.study.Focus;
import dev.castwright.study.Open;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.FlagGroup;
import dev.castwright.study.check.Occurrence;
import dev.castwright.study.check.Severity;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the flags of a check become places, and what can be decided about those. */
@Tag("slow")
class FindingsTest extends Scripted {
    private static final String SMALL_HOLES = """
            rule('Small', merge: true) { part.holes().each { flag it, 'Too small.', value: it.diameter, atLeast: 4, remedy: 'drill' } }
            check builtIn: false
            """;

    /** A plate with holes of these diameters in a row. Zero is no hole. */
    private static TriangleMesh drilled(double... diameters) {
        return Shapes.cut(
                Shapes.box(100, 40, 3),
                IntStream.range(0, diameters.length)
                        .filter(at -> diameters[at] > 0)
                        .mapToObj(at -> Shapes.cylinder(11 + 19 * at, 13, diameters[at] / 2, -1, 4, 32))
                        .toArray(TriangleMesh[]::new));
    }

    private CheckResult checked() {
        return CheckResult.of(study.studiedPart()).orElseThrow();
    }

    private static List<String> places(List<FlagGroup> groups) {
        return groups.stream()
                .flatMap(group ->
                        group.places().stream().map(place -> group.outcome().rule() + ": " + place.name()))
                .map(text -> text.replace("\u00D8", "D").replace('\u00D7', 'x'))
                .toList();
    }

    private List<String> places() {
        return places(checked().flagGroups());
    }

    private void revise(TriangleMesh mesh) {
        Saved.write(folder, "next.stl", Saved.binaryStl(mesh));
        run("reload 'next.stl'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"housing.step", "housing.stl"})
    void theHousingShowsItsThreeFaultsAndItsSideCore(String file) {
        Open.of(Shapes.HOUSING.resolveSibling(file)).run(study, Progress.silent());

        run("check()");

        assertThat(checked().flagGroups())
                .map(group -> group.outcome().rule())
                .containsExactly("Thin die steel", "Wall range", "Heavy sections", "Undercuts");
        assertThat(places()).hasSize(4);
        assertThat(run("part.ribs().size()"))
                .as("three low ribs and two guides")
                .isEqualTo("5");
        assertThat(checked().flagGroups().get(0).places().get(0).alsoFlagged()).contains("Draft");
        assertThat(checked().verdict())
                .isEqualTo("Not ready to cast: 3 things must change, and 1 thing adds cost or risk.");
    }

    @ParameterizedTest
    @CsvSource({
        "clean-cover,''",
        "lettering,Marking",
        "seeded-thin-fin,Wall range",
        "seeded-upright-pad,Draft",
        "seeded-deep-pin,Cored holes"
    })
    void aSoundCoverIsQuietAndOneFaultComesFirst(String name, String rule) {
        Open.of(Shapes.modelled(name)).run(study, Progress.silent());

        run("check()");

        assertThat(checked().flagGroups().stream()
                        .findFirst()
                        .map(group -> group.outcome().rule())
                        .orElse(""))
                .isEqualTo(rule);
        assertThat(places()).hasSizeLessThanOrEqualTo(rule.isEmpty() ? 0 : 4);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aPatternCountsOnceAndABoxWithNoDraftIsOneFinding(long seed) {
        open(Shapes.cut(
                        Shapes.box(100, 40, 20),
                        Shapes.box(3, 3, 3, 97, 37, 21),
                        Shapes.cylinder(21, 13, 1, -1, 4, 32),
                        Shapes.cylinder(41, 13, 1, -1, 4, 32),
                        Shapes.cylinder(61, 13, 1, -1, 4, 32))
                .transform(Shapes.placement(seed)));

        run("check()");

        assertThat(places())
                .startsWith("Draft: most of the walls", "Cored holes: 3 holes, D2 x 3 mm")
                .filteredOn(place -> place.startsWith("Draft"))
                .hasSize(1);
        assertThat(checked().flagGroups().get(0).flags())
                .as("the faces can be unfolded")
                .hasSize(8);
        assertThat(checked().flagGroups().get(1).places().get(0).symptoms())
                .map(Occurrence.Symptom::rule)
                .contains("Draft");
    }

    @Test
    void aRemedyIsInThePartsTerms() {
        open(Shapes.joined(Shapes.box(60, 40, 2), Shapes.cylinder(31, 19, 2, 1, 27.4, 48)));

        run("check pull: 'z'");

        // An outside wall an inch deep needs atan(1 / 60), which is 0.95°.
        assertThat(checked().flagGroups())
                .map(FlagGroup::task)
                .contains(
                        "Boss \u00D84 \u00D7 25.4 mm: add 1\u00B0 of draft.",
                        "Boss \u00D84 \u00D7 25.4 mm: lower to 16 mm.");
    }

    @Test
    void aGrooveAlongThePullIsAsDeepAsItIsCutAndNotAsItIsLong() {
        open(Shapes.cut(Shapes.box(60, 40, 20), Shapes.box(10, 9, 4, 50, 11, 21), Shapes.box(29, 37, -1, 31, 41, 21)));

        assertThat(
                        run(
                                "show part.undercuts(pull: 'z', halves: 'skip'); part.steelBlades().collect { [it.width.round(1), it.depth.round(1)] }"))
                .isEqualTo("[[2.0, 16.0], [2.0, 3.0]]");
    }

    @Test
    void onlyTheOutsideCornersAwayFromThePartingAreSharp() {
        open(Shapes.box(60, 40, 10));

        assertThat(run("show part.undercuts(pull: 'z', halves: 'skip'); part.sharpCorners()*.length.sum().round()"))
                .isEqualTo("240");
    }

    @Test
    void aFeatherEdgeIsNoErrorOfNoThickness() {
        open(Shapes.prism(0, 30, 0, 0, 60, 0, 60, 4));

        run("check pull: 'z'");

        assertThat(checked().flagGroups())
                .filteredOn(group -> group.outcome().rule().equals("Wall range"))
                .singleElement()
                .satisfies(group -> {
                    assertThat(group.worst().severity()).isEqualTo(Severity.NOTE);
                    assertThat(group.worst().value()).isNaN();
                });
    }

    @Test
    void placesAndTheirSpotsCanBeSteppedThrough() {
        open(drilled(2, 3, 3));

        run(SMALL_HOLES + "focus 'error', 1, 2, 2");

        assertThat(Focus.ranks(study.view().focus().orElseThrow(), checked())).containsExactly(1, 2, 2);
        assertThat(study.view().focus().orElseThrow().value()).isCloseTo(3, within(1e-3));
        assertThatThrownBy(() -> run("focus 'error', 1, 3"))
                .hasMessageContaining("There is no place 3; the finding has 2");
    }

    @Test
    void anAcceptedPlaceSurvivesARevisionUnlessItGetsWorse() {
        open(drilled(2, 3, 3));
        run(SMALL_HOLES + "accept 1, 'Drilled', place: 2");
        assertThat(places()).containsExactly("Small: hole D2 x 3 mm");
        assertThat(places(checked().accepted())).containsExactly("Small: 2 holes, D3 x 3 mm");

        revise(drilled(0, 3, 2.5, 3));

        assertThat(places(checked().accepted())).containsExactly("Small: hole D3 x 3 mm");
        assertThat(places()).containsExactly("Small: hole D2.5 x 3 mm", "Small: hole D3 x 3 mm");
        run("unaccept 1");
        assertThat(checked().accepted()).isEmpty();
    }

    @Test
    void whatIsAcceptedAndMachinedIsSavedAndCanBeUndone() {
        open(drilled(2, 3));
        run(
                "machined part.holes().find { it.diameter < 2.5 }; check pull: 'z'; accept 'cored holes', 'A <b>reason</b>'; save "
                        + file("a.castwright"));
        DieDesign design = study.decisions().design();

        run("open 'plate.stl'; open 'a.castwright'; report " + file("a.html"));

        assertThat(study.decisions().design().machined()).hasSize(1).isEqualTo(design.machined());
        assertThat(places(checked().accepted())).containsExactly("Cored holes: hole D3 x 3 mm");
        assertThat(places()).noneMatch(place -> place.contains("hole"));
        assertThat(folder.resolve("a.html")).content().contains("<h2>Accepted</h2>", "A &lt;b&gt;reason");
        run("asCast()");
        assertThat(places()).contains("Cored holes: hole D2 x 3 mm");
        run("undo()");
        assertThat(places()).noneMatch(place -> place.contains("hole"));
    }

    @Test
    void aMachinedSideHoleNeedsNoSideCoreAndAMachinedFaceNoDraft() {
        open(Shapes.cut(
                Shapes.box(60, 40, 10), Shapes.turned(Vector3D.of(45, 19, 5), Vector3D.Unit.PLUS_X, 0, 0, 2, 16, 2)));

        assertThat(run("machined part.holes(); part.undercuts(pull: 'z', halves: 'skip').sideCoreCount"))
                .isEqualTo("0");
        assertThat(
                        run(
                                "machined([0, 20, 5]); check(pull: 'z').findings.find { it.rule == 'Draft' }.places.sum { it.spots.size() }"))
                .isEqualTo("3");
    }

    @Test
    void eachPlaceHasATrendAgainstAnEarlierRevision() {
        Saved.write(folder, "old.stl", Saved.binaryStl(drilled(2, 2.4, 2.8, 3.2)));
        open(drilled(2, 2.2, 3, 0, 3.6));

        assertThat(run(SMALL_HOLES + "compare 'old.stl'; changes().collect { \"$it.trend ${it.centre[0].round()}\" }"))
                .isEqualTo("[new 87, worse 30, better 49, same 11, resolved 68]");
    }
}
