package dev.castwright.analysis.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.analysis.cure.CuredUndercut;
import dev.castwright.analysis.design.ChosenCure;
import dev.castwright.analysis.design.Cure;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.die.Die;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class CuresTest {
    private static final Progress QUIET = Progress.silent();
    private static final Vector3D Z = Vector3D.of(0, 0, 1);
    private static final DieDesign ALONG_Z = DieDesign.UNDECIDED.withParting(new Pull.Along(Z), List.of());
    private static final TriangleMesh BLOCK = Shapes.box(70, 50, 30);
    private static final TriangleMesh POCKETED = Shapes.cut(BLOCK, Shapes.box(50, 15, 9, 71, 35, 21));
    /** A cup with walls of 4, and on one a ledge that stands out by 3 and is 20 long, 16 over the floor. */
    private static final TriangleMesh LEDGED =
            Shapes.joined(Shapes.cut(BLOCK, Shapes.box(4, 4, 4, 66, 46, 31)), Shapes.box(3, 15, 20, 7, 35, 24));

    private static DieSteel die(TriangleMesh mesh, ChosenCure... cures) {
        DieSteel die =
                Die.of(Part.of("part", mesh), ALONG_Z.withCures(List.of(cures))).steel(QUIET);
        assertThat(die.faults()).isEmpty();
        return die;
    }

    @ParameterizedTest
    @CsvSource({
        "boss-under-flange, 1, 0, 0, 0",
        "two-side-holes, 1, 0, 0, 0",
        "drilled-side-hole, 0, 0, 1, 0",
        "inside-ledge, 0, 1, 0, 0",
        "grooved-bore, 1, 0, 1,",
        "flanged-tee, 3, 0, 0, 0",
        "finned-barrel, 1, 0, 0, 0",
        "shut-off-window, 0, 0, 0, 0",
        "stepped-parting, 0, 0, 0, 10"
    })
    void aPartAndItsTurnedMeshGetTheSameCures(String name, int slides, int lifters, int solid, Double step) {
        Part part = PartFile.read(Shapes.modelled(name));
        for (Part each : List.of(part, Part.of(name, part.mesh().transform(Shapes.placement(name.length()))))) {
            DieSteel die = Die.of(each, DieDesign.UNDECIDED).steel(QUIET);
            assertThat(List.of(
                            die.slides().size(),
                            die.lifters().size(),
                            die.castSolid().size()))
                    .containsExactly(slides, lifters, solid);
            assertThat(die.faults()).isEmpty();
            assertThat(die.knifeEdges()).isEmpty();
            if (step != null) {
                assertThat(die.parting().get(0).step()).isCloseTo(step, within(0.1));
            }
        }
    }

    @Test
    void theExampleHousingsDieIsClean() {
        DieSteel die =
                Die.of(PartFile.read(Shapes.HOUSING_STEP), DieDesign.UNDECIDED).steel(QUIET);
        assertThat(die.slides()).hasSize(1);
        assertThat(List.of(die.faults(), die.knifeEdges(), die.castSolid(), die.warnings()))
                .allMatch(List::isEmpty);
    }

    @Test
    void aSlideTravelsItsDepthAndAClearanceAndIsLockedAgainstTheMetal() {
        Slide slide = die(POCKETED).slides().get(0);
        assertThat(slide.travel()).isCloseTo(20 + 3, within(0.05));
        assertThat(slide.projectedArea()).isBetween(20.0 * 12, 50.0 * 30);
        assertThat(slide.lockingForce(800)).isCloseTo(80 * slide.projectedArea() / 1000, within(1e-9));
        Slide.AnglePin pin = new Slide(slide.piece(), slide.undercuts(), 25, 1, false)
                .anglePin(Z, 70)
                .orElseThrow();
        assertThat(pin.angle()).isEqualTo(20);
        assertThat(pin.workingLength()).isCloseTo(73.1, within(0.05));
        assertThat(pin.opening()).isCloseTo(68.7, within(0.05));
        assertThat(slide.anglePin(Z, 20)).isEmpty();
    }

    @Test
    void theNoiseInAnUndercutsOutlineLeavesTheNoseOfItsSlideAsItIs() {
        DieSteel die = die(POCKETED);
        CuredUndercut clean = die.plan().undercuts().get(0);
        Vector3D noise = Vector3D.of(1e-5, -1e-5, 1e-5);
        FacetMesh shifted = new FacetMesh(clean.skin().facets().stream()
                .map(facet -> new Facet(facet.triangle().map(noise::add), facet.normals(), facet.origin()))
                .toList());
        CuredUndercut noisy = new CuredUndercut(shifted, Cure.SLIDE, clean.direction(), "", false);

        assertThat(new SlideBlock(List.of(noisy), die.shaping().insert)
                        .noses
                        .get(0)
                        .section())
                .isEqualTo(new SlideBlock(List.of(clean), die.shaping().insert)
                        .noses
                        .get(0)
                        .section());
    }

    @Test
    void aLedgeGetsALifterThatClearsIt() {
        DieSteel die = die(LEDGED);
        Lifter lifter = die.lifters().get(0);
        assertThat(lifter.angle()).isBetween(5.0, 12.0 + 1e-9);
        assertThat(lifter.slope() * die.opening().ejection()).isCloseTo(3 + 3, within(0.05));
        assertThat(die.castSolid()).isEmpty();
    }

    @Test
    void aLedgeWhoseLifterWouldMeetARibIsCastSolid() {
        DieSteel die = die(Shapes.joined(LEDGED, Shapes.box(12, 10, 3, 14, 40, 14)));
        assertThat(die.lifters()).isEmpty();
        assertThat(die.castSolid()).singleElement().satisfies(place -> {
            assertThat(place.volume()).isCloseTo(3 * 20 * 16, within(0.5));
            assertThat(place.reason()).contains("no room");
        });
    }

    @Test
    void aPocketWhoseLiftersRodWouldMeetASlimPinIsCastSolid() {
        TriangleMesh cup = Shapes.cut(BLOCK, Shapes.box(4, 4, 4, 66, 46, 31));
        TriangleMesh pocketed = Shapes.cut(cup, Shapes.box(1, 20, 8, 5, 30, 14));
        TriangleMesh pin = Shapes.box(21, 24.6, 3, 22, 25.4, 30);

        DieSteel die = die(Shapes.joined(pocketed, pin));

        assertThat(die.lifters()).isEmpty();
        assertThat(die.plan().undercuts())
                .singleElement()
                .satisfies(undercut -> assertThat(undercut.reason()).contains("no room"));
    }

    @Test
    void aSlitThatIsNarrowerThanAKnifeEdgeGetsNoLifter() {
        TriangleMesh cup = Shapes.cut(BLOCK, Shapes.box(4, 4, 4, 66, 46, 31));

        DieSteel die = die(Shapes.cut(cup, Shapes.box(3, 25, 8, 5, 25.45, 26)));

        assertThat(die.lifters()).isEmpty();
        assertThat(die.plan().undercuts())
                .singleElement()
                .satisfies(undercut -> assertThat(undercut.reason()).contains("knife edge"));
        assertThat(die.casting().volume()).isCloseTo(cup.volume(), within(0.5));
    }

    @Test
    void aClosedVoidIsCastSolid() {
        assertThat(die(Shapes.cut(BLOCK, Shapes.box(10, 10, 10, 20, 20, 15))).castSolid())
                .singleElement()
                .satisfies(place -> assertThat(place.volume()).isCloseTo(500, within(0.1)));
    }

    @Test
    void aChosenCureIsFollowedOrRefusedWithItsReason() {
        Vector3D floor = Vector3D.of(50, 25, 15);
        DieSteel solid = die(POCKETED, new ChosenCure(floor, Cure.SOLID));
        assertThat(solid.slides()).isEmpty();
        assertThat(solid.pieces().get(0).mesh().volume()).isCloseTo(70 * 50 * 30, within(0.5));
        DieSteel refused =
                die(POCKETED, new ChosenCure(floor, Cure.SHUT_OFF), new ChosenCure(Vector3D.of(0, 0, 0), Cure.LIFTER));
        assertThat(refused.slides()).hasSize(1);
        assertThat(String.join(" ", refused.warnings())).contains("cannot have a shut-off", "no undercut at [0, 0, 0]");
    }

    @Test
    void aSmallHoleIsCoredOnlyIfThatIsChosen() {
        TriangleMesh drilled = Shapes.cut(Shapes.box(40, 30, 5), Shapes.cylinder(20, 15, 1, -1, 6, 32));
        assertThat(die(drilled).castSolid())
                .singleElement()
                .satisfies(hole -> assertThat(hole.volume()).isCloseTo(5 * Math.PI, withinPercentage(1)));
        assertThat(die(drilled, new ChosenCure(Vector3D.of(21, 15, 2), Cure.SHUT_OFF))
                        .castSolid())
                .isEmpty();
    }

    @Test
    void theProofFindsASlideThatStopsShortAndSteelThatIsLoose() {
        DieSteel die = die(POCKETED);
        List<DiePiece> pieces = new ArrayList<>(die.pieces());
        List<Opening.Step> steps = new ArrayList<>(die.opening().steps());
        steps.set(0, new Opening.Step("Short", Map.of("slide-1", Vector3D.of(15, 0, 0))));
        pieces.set(
                2,
                new DiePiece(
                        "cavity",
                        DiePiece.Kind.CAVITY,
                        Shapes.together(pieces.get(2).mesh(), Shapes.box(500, 0, 0, 502, 2, 2))));
        List<OpeningProof.Fault> faults = OpeningProof.faults(
                pieces,
                pieces.stream()
                        .map(piece -> TriangleTree.of(piece.mesh(), QUIET))
                        .toList(),
                steps,
                80,
                QUIET);
        assertThat(faults).hasSize(2);
        assertThat(faults.get(0).amount()).isCloseTo(8, within(1e-6));
        assertThat(faults.get(1).pieces()).containsExactlyInAnyOrder("slide-1", "casting");
        assertThat(faults.get(1).amount()).isCloseTo(5 * 20, withinPercentage(10));
    }

    @Test
    void anOpenSurfaceIsRefused() {
        assertThatThrownBy(() -> die(Shapes.without(BLOCK, triangle -> triangle == 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs a closed part");
    }
}
