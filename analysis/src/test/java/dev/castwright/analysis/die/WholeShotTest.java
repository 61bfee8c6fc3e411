package dev.castwright.analysis.die;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.cavity.CavityGrid;
import dev.castwright.analysis.design.Coolant;
import dev.castwright.analysis.design.CoolingChoices;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.Proposal;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.feed.Footprints;
import dev.castwright.analysis.feed.Ingate;
import dev.castwright.analysis.feed.Overflow;
import dev.castwright.analysis.machine.BrokenRule;
import dev.castwright.analysis.steel.DiePiece;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.analysis.steel.Slide;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class WholeShotTest {
    private static final Progress QUIET = Progress.silent();
    private static final Vector3D Z = Axis.Z.direction();
    private static final DieDesign ALONG_Z = DieDesign.UNDECIDED.withParting(new Pull.Along(Z), List.of());

    /** A tray with walls of 4. */
    private static final TriangleMesh TRAY = Shapes.cut(Shapes.box(90, 60, 16), Shapes.box(4, 4, 4, 86, 56, 17));

    private static final Die DIE = Die.of(Part.of("tray", TRAY), ALONG_Z);

    private static Die placing(ShotChoices.Element element, Vector3D... points) {
        return DIE.with(ALONG_Z.withShot(
                new ShotChoices(true, Map.of(element, List.of(points)), List.of(), "", CoolingChoices.NONE)));
    }

    private static WholeShot sound(Die die) {
        WholeShot shot = die.shot(QUIET);
        assertThat(shot.steel().faults()).isEmpty();
        assertThat(shot.steel().knifeEdges()).isEmpty();
        assertThat(shot.broken()).extracting(BrokenRule::title).isSubsetOf("Sleeve too empty");
        return shot;
    }

    @Test
    void aTrayGetsOneShotThatOpensWithItsEjectorsAndLosesHalfItsAir() {
        WholeShot shot = sound(DIE);
        DieSteel steel = shot.steel().grown(shot.growth());

        assertThat(steel.pieces()).extracting(DiePiece::name).containsExactly("casting", "core", "cavity", "ejectors");
        assertThat(steel.pieces().get(0).mesh().volume() / shot.volume()).isCloseTo(Math.pow(1.006, 3), within(1e-9));
        assertThat(steel.opening().steps().get(1).moves()).containsOnlyKeys("casting", "ejectors");
        assertThat(shot.feed().gateArea()).isCloseTo(shot.sizes().gateArea, withinPercentage(1));
        assertThat(shot.ejection().pressure()).isLessThanOrEqualTo(50);
        assertThat(shot.bareFlow().airIn(shot.plan().casting)).isCloseTo(TRAY.volume(), withinPercentage(3));
        assertThat(DIE.shotFlow(QUIET).airIn(shot.plan().casting)).isLessThan(TRAY.volume() / 2);
    }

    @Test
    void theVentsAreCutFromTheSteel() {
        WholeShot shot = DIE.shot(QUIET);
        TriangleTree core =
                TriangleTree.of(shot.plan().local(shot.steel().pieces().get(1).mesh()), QUIET);

        assertThat(shot.feed().vents())
                .isNotEmpty()
                .allSatisfy(vent -> assertThat(core.cast(
                                shot.insert()
                                        .onParting(vent.start().add(20, vent.way()))
                                        .subtract(1, Z),
                                Z,
                                5))
                        .extracting(Hit::distance)
                        .satisfies(distance -> assertThat(distance).isCloseTo(1.2, within(0.01))));
    }

    @Test
    void aMovedPinRedoesNoFlowAndOneThatBreaksARuleIsKeptAndFlagged() {
        DIE.shot(QUIET);
        int flows = DIE.runs(Stage.BARE_FLOW);

        WholeShot shot = placing(
                        ShotChoices.Element.EJECTOR,
                        Vector3D.of(20, 20, 4),
                        Vector3D.of(4.2, 30, 4),
                        Vector3D.of(300, 0, 0))
                .shot(QUIET);

        assertThat(DIE.runs(Stage.BARE_FLOW)).isEqualTo(flows);
        assertThat(shot.ejection().onPart()).hasSize(2);
        assertThat(shot.broken())
                .extracting(BrokenRule::title)
                .contains("Pin has no room", "Pin off the casting", "Pins out of balance");
    }

    @Test
    void aRunnerFollowsItsBiscuitRoundTheCasting() {
        WholeShot shot = sound(placing(ShotChoices.Element.BISCUIT, Vector3D.of(160, 30, 16)));

        assertThat(shot.plan()
                        .frame
                        .placement()
                        .apply(shot.feed().biscuit().centre())
                        .getX())
                .isCloseTo(160, within(1e-6));
        assertThat(shot.feed().runners().get(0).footprint().distance(shot.plan().shadow))
                .isGreaterThan(3);
    }

    @Test
    void protectedFacesGetNeitherGatesNorOverflowsNorPins() {
        WholeShot shot = Die.of(
                        DIE.casting(),
                        ALONG_Z.withKeptClear(
                                List.of(Vector3D.of(45, 0, 8), Vector3D.of(45, 60, 8), Vector3D.of(45, 30, 4))))
                .shot(QUIET);

        assertThat(Stream.concat(
                        shot.feed().gates().stream().map(Ingate::seat),
                        shot.feed().overflows().stream().map(Overflow::seat)))
                .hasSizeGreaterThan(1)
                .allMatch(seat -> Math.abs(shot.plan()
                                        .frame
                                        .placement()
                                        .apply(seat.middle())
                                        .getX()
                                - 45)
                        > 44);
        assertThat(shot.ejection().onPart())
                .isNotEmpty()
                .allMatch(pin -> shot.plan().frame.placement().apply(pin.tip()).getZ() > 15);
    }

    @Test
    void aTurnedCopyGetsTheSameSizesOverflowsAndPins() {
        AffineTransformMatrix3D turn = Shapes.placement(7);
        WholeShot upright = DIE.shot(QUIET);
        WholeShot turned = sound(Die.of(
                Part.of("turned", TRAY.transform(turn)),
                ALONG_Z.withParting(new Pull.Along(turn.applyVector(Z)), List.of())));

        assertThat(turned.feed().gateArea()).isCloseTo(upright.feed().gateArea(), withinPercentage(1));
        assertThat(turned.volume()).isCloseTo(upright.volume(), withinPercentage(3));
        assertThat(turned.machine().machine).isEqualTo(upright.machine().machine);
        assertThat(turned.ejection().grip().force())
                .isCloseTo(upright.ejection().grip().force(), withinPercentage(0.01));
        assertThat(turned.feed().overflows())
                .isNotEmpty()
                .zipSatisfy(
                        upright.feed().overflows(),
                        (overflow, expected) -> assertThat(overflow.seat()
                                        .middle()
                                        .distance(expected.seat().middle()))
                                .isLessThan(0.01));
        assertThat(turned.ejection().pins())
                .isNotEmpty()
                .zipSatisfy(
                        upright.ejection().pins(),
                        (pin, expected) ->
                                assertThat(pin.tip().distance(expected.tip())).isLessThan(0.01));
    }

    @Test
    void aPartThatNoMachineCouldCastIsRefusedBeforeAnySteelIsCut() {
        Die huge = Die.of(Part.of("huge", Shapes.box(90_000, 60_000, 4000)), ALONG_Z);

        assertThatThrownBy(() -> huge.shot(QUIET)).hasMessageContainingAll("huge", "no machine casts more", "unit");
        assertThat(huge.runs(Stage.STEEL)).isZero();
    }

    @Test
    void aZincFrameIsGatedFromASprueInItsOpening() {
        WholeShot shot = sound(Die.of(
                Part.of("frame", Shapes.cut(Shapes.box(100, 100, 4), Shapes.box(14, 14, -1, 86, 86, 5))),
                ALONG_Z.withAlloy(Alloy.of("zinc"))));

        assertThat(shot.feed().biscuit().sprue()).isTrue();
        assertThat(shot.feed()
                        .biscuit()
                        .centre()
                        .distance(Footprints.flat(shot.plan().middle())))
                .isLessThan(1);
        assertThat(shot.feed().gates()).hasSize(4).noneMatch(gate -> gate.seat().outer());
    }

    @Test
    void whereSlidesTakeEverySideTheFeedRunsOverThem() {
        TriangleMesh pyramid = Loft.through(Stream.of(0.0, 20.0)
                .map(z -> Stream.of(-1, 1)
                        .flatMap(side -> Stream.of(Vector3D.of(side, -side, 0), Vector3D.of(side, side, 0)))
                        .map(corner -> corner.multiply(22 + z / 20).add(z, Z))
                        .toList())
                .toList());
        WholeShot shot = sound(Die.of(
                Part.of(
                        "block",
                        Shapes.cut(
                                pyramid,
                                Shapes.box(20, -12, 5, 30, 12, 10),
                                Shapes.box(-30, -12, 5, -20, 12, 10),
                                Shapes.box(-12, 20, 5, 12, 30, 10),
                                Shapes.box(-12, -30, 5, 12, -20, 10))),
                ALONG_Z));

        assertThat(shot.steel().slides()).hasSize(4).anyMatch(Slide::inCavity);
        assertThat(shot.feed().overflows()).isNotEmpty();
    }

    @Test
    void whereSlidesCrossThePartingOnEverySideTheLeastOfThemMakesWayForTheGate() {
        TriangleMesh spindle = Loft.through(Stream.of(-10.0, 0.0, 10.0)
                .map(z -> Stream.of(-1, 1)
                        .flatMap(side -> Stream.of(Vector3D.of(side, -side, 0), Vector3D.of(side, side, 0)))
                        .map(corner -> corner.multiply(22 - Math.abs(z) / 20).add(z, Z))
                        .toList())
                .toList());
        Die die = Die.of(
                Part.of(
                        "block",
                        Shapes.cut(
                                spindle,
                                Shapes.box(20, -16, -3, 30, 16, 3),
                                Shapes.box(-30, -16, -3, -18, 16, 3),
                                Shapes.box(-16, 18, -3, 16, 30, 3),
                                Shapes.box(-16, -30, -3, 16, -18, 3))),
                ALONG_Z);

        WholeShot shot = die.shot(QUIET);

        assertThat(die.steel(QUIET).slides()).hasSize(4);
        assertThat(shot.steel().slides()).hasSize(3);
        assertThat(shot.steel().faults()).isEmpty();
        assertThat(shot.broken()).extracting(BrokenRule::title).doesNotContain("Crosses a slide");
        assertThat(shot.steel().castSolid()).singleElement().satisfies(place -> {
            assertThat(place.centre().getX()).isGreaterThan(20);
            assertThat(place.reason()).contains("no way in");
        });
    }

    @Test
    void whereOnlyATabIsFreeItGetsANarrowVentThatIsSaidToBeTooSmall() {
        TriangleMesh plate = Shapes.joined(
                Shapes.cut(Shapes.box(160, 100, 3), Shapes.box(50, 20, -1, 110, 80, 4)),
                Shapes.box(159, 47, 0, 166, 53, 3));
        Vector3D gate = Vector3D.of(0, 50, 1.5);
        Map<ShotChoices.Element, List<Vector3D>> placed = Map.of(
                ShotChoices.Element.GATE, List.of(gate),
                ShotChoices.Element.OVERFLOW, List.of(Vector3D.of(110, 50, 1.5)));
        DieDesign design = ALONG_Z.withKeptClear(List.of(
                        gate,
                        Vector3D.of(80, 0, 1.5),
                        Vector3D.of(80, 100, 1.5),
                        Vector3D.of(160, 20, 1.5),
                        Vector3D.of(160, 80, 1.5)))
                .withShot(new ShotChoices(true, placed, List.of(), "", CoolingChoices.NONE));

        WholeShot shot = Die.of(Part.of("plate", plate), design).shot(QUIET);

        assertThat(shot.feed().vents()).isNotEmpty().allMatch(vent -> vent.width() <= 6);
        assertThat(shot.broken()).extracting(BrokenRule::title).contains("Vents too small");
    }

    @Test
    void theEjectorPlateStopsShortOfASlideThatWithdrawsThroughTheBackOfTheCore() {
        Vector3D way = Vector3D.of(4, 0, 3).normalize();
        TriangleMesh bore = Shapes.turned(Vector3D.of(15, 15, 6), way, 0, 0, 3, 40, 3);
        DieSteel steel = Die.of(Part.of("block", Shapes.cut(Shapes.box(30, 30, 24), bore)), ALONG_Z)
                .shot(QUIET)
                .steel();

        Slide slide = steel.slides().get(0);
        TriangleTree ejectors =
                TriangleTree.of(steel.pieces().get(steel.pieces().size() - 1).mesh(), QUIET);
        Vector3D corner = ejectors.mesh().bounds().getMin().add(Vector3D.of(0.1, 0.1, 0));
        double plate =
                ejectors.cast(corner, Z, 1000).point().getZ() - steel.opening().ejection();

        assertThat(slide.direction().getZ()).isCloseTo(0.6, within(0.01));
        assertThat(plate).isGreaterThan(slide.piece().mesh().bounds().getMax().getZ() + 0.6 * slide.travel() - 0.1);
    }

    @Test
    void slidesThatTheFeedRunsOverEndAtThePartingAndNotAtTheShutOffOfABore() {
        TriangleMesh hub = Shapes.cut(
                Shapes.turned(Vector3D.ZERO, Z, 0, 0, 44, 6, 44, 6, 31, 19, 31, 19, 28, 21, 28, 21, 31, 31, 31),
                Shapes.turned(Vector3D.ZERO, Z, 0, -1, 18, 32, 14));
        WholeShot shot = Die.of(Part.of("hub", hub), ALONG_Z).shot(QUIET);

        assertThat(shot.plan().passedBy(shot.feed().footprint())).isNotEmpty();
        assertThat(shot.steel().faults()).isEmpty();
    }

    @Test
    void bothHalvesGetLinesThatCanBeDrilledAndAMovedOneRedoesNoSteel() {
        CooledDie cooled = DIE.cooled(QUIET);
        assertThat(cooled.settled()).isTrue();
        assertThat(cooled.broken()).isEmpty();
        assertThat(cooled.heat().lines().stream()
                        .map(line -> cooled.halfOf(line).orElseThrow().name))
                .contains("core", "cavity");
        int cuts = DIE.runs(Stage.SHOT);

        CooledDie moved = DIE.with(ALONG_Z.withShot(ShotChoices.NONE.withCooling(new CoolingChoices(
                        List.of(List.of(Vector3D.of(-60, 30, -7), Vector3D.of(150, 30, -7))),
                        10.0,
                        Coolant.WATER,
                        30.0))))
                .cooled(QUIET);

        assertThat(DIE.runs(Stage.SHOT)).isEqualTo(cuts);
        assertThat(moved.broken()).extracting(BrokenRule::title).containsExactly("Line too near");
        assertThat(moved.temperatureAt(Vector3D.of(45, 30, -1)))
                .isLessThan(cooled.temperatureAt(Vector3D.of(45, 30, -1)) - 50);
    }

    @Test
    void aDesignedDieFreezesItsCastingAtItsOwnTemperature() {
        DieDesign chilled = ALONG_Z.withShot(new ShotChoices(
                true, Map.of(), List.of(), "", new CoolingChoices(List.of(), null, Coolant.WATER, 30.0)));
        CavityGrid grid = new CavityGrid(2.0, null);

        assertThat(DIE.with(chilled).freezing(List.of(), grid, false, QUIET).freezingTime())
                .isLessThan(0.9 * DIE.freezing(List.of(), grid, false, QUIET).freezingTime());
    }

    @Test
    void withItsProposalsSwitchedOffADieHasOneOfEachPieceToStartFrom() {
        Die die = DIE.with(DieDesign.UNDECIDED.withSwitchedOff(Set.of(Proposal.values())));
        CooledDie cooled = die.cooled(QUIET);
        assertThat(die.pullCandidates(QUIET)).isEmpty();
        assertThat(List.of(
                        cooled.shot().feed().gates(),
                        cooled.shot().feed().overflows(),
                        cooled.shot().ejection().onPart(),
                        cooled.heat().lines()))
                .allSatisfy(pieces -> assertThat(pieces).hasSize(1));
        assertThat(cooled.shot().machine().machine.name()).isEqualTo("Cold 16000");
    }
}
