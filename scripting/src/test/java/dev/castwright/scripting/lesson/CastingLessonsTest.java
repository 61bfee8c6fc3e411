package dev.castwright.scripting.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.Progress;
import dev.castwright.scripting.Scripted;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** The lessons on the casting and its fill. Whatever a page says is on the screen must be there. No exercise is passed by what the program proposes. */
class CastingLessonsTest extends TakenLesson {
    private static final String SEARCHED = "show part.gates(candidates: 30); adopt 1; ";

    @Test
    void theProcess() {
        start("01-the-process");
        turn("aluminium tray");
        turn("where does the tray stay");
        answers("On the core half", "In the cavity half", "shrinking tray");
        assertThat(run("result.opening.last().moves.toString()")).contains("casting");
        turn("runner", "gate", "overflows", "vents", "biscuit");
        assertThat(run("[result.runners, result.gates, result.overflows, result.vents, result.biscuits].every()"))
                .isEqualTo("true");
        answers("For speed, and to break off cleanly", "To slow the metal down", "same flow");
        assertThat(number("result.gates[0].thickness")).isLessThan(number("result.runners[0].depth") / 2);
        turn("650 \u00B0C", "595 \u00B0C", "220 \u00B0C");
        assertThat(run("[alloy.metalTemperature, alloy.liquidus, alloy.dieTemperature]*.round()"))
                .isEqualTo("[650, 595, 220]");
        answers("A twentieth of a second", "Half a second", "Steel draws heat");
        turn("temperature at which the metal arrived", "left a cold shut");
        assertThat(study.view().focus().orElseThrow().title()).isEqualTo("Cold shut");
        assertThat(study.view().sliceField()).isEqualTo("Temperature at arrival");
        turn("over 610");
        fails("show part.flow(voxel: 2.4)", "speed alone cannot cure");
        fails("gate 1, at: [0, 35, 1.25], width: 30, thickness: 2; show part.flow(voxel: 2.4)", "too much to trim");
        passes("gate 1, at: [0, 35, 1.25], width: 14, thickness: 1.5; show part.flow(voxel: 2.4)");
        assertThat(run("result.coldShuts")).isEqualTo("[]");
    }

    @Test
    void walls() {
        start("02-walls");
        turn("gated at its small end");
        clicks(Vector3D.of(0, -15.4, 12), Vector3D.of(70, 7, 8), "hottest metal");
        turn("still liquid after two seconds", "arm has frozen");
        assertThat(number("result.pools[0].cutOffTime")).isLessThan(2);
        assertThat(number("result.freezingTime")).isGreaterThan(2);
        turn("Red marks", "22 mm thick", "3.5 mm");
        assertThat(run("[result.maxThickness, result.typicalWall]*.round(1)")).isEqualTo("[22.0, 3.5]");
        assertThat(shareOfPicture(Scripted::isRed)).isGreaterThan(SEEN);
        answers("Hollow out the hub", "A higher pressure", "has frozen");
        turn("On the right", "red in the hub is gone");
        assertThat(study.displayModels(Progress.silent())).hasSize(2);
        assertThat(run("result.thickRegions.findAll { it.centre[0] < 12 }")).isEqualTo("[]");
        turn("0.89 mm");
        clicks(Vector3D.of(19.7, 20, 15), Vector3D.of(36.5, 20, 16), "yellow steel");
        assertThat(shareOfPicture(colour -> hasHue(colour, 140, 180))).isGreaterThan(SEEN);
        assertThat(shareOfPicture(Scripted::isYellow)).isGreaterThan(SEEN);
        turn("more than 1.6 s");
        fails(SEARCHED + "show part.freeze(resolution: 60)", "is cut off after");
        passes("gate 1, at: [-15.9, 0, 2], diameter: 5; show part.freeze(resolution: 60)");
    }

    @Test
    void draft() {
        start("03-draft");
        turn("colour of the half that forms it", "parting line");
        assertThat(number("result.undercutArea")).isZero();
        turn("round the rim");
        assertThat(run("result.loops[0].points.every { it[2] > 27.9 }")).isEqualTo("true");
        answers("The tray is widest there", "The rim fills last", "which half");
        turn("click a wall that will drag");
        clicks(Vector3D.of(2.5, 20, 15), Vector3D.of(72, 22, 13), "nine degrees");
        assertThat(shareOfPicture(colour -> hasHue(colour, 0, 36) || isRed(colour)))
                .isGreaterThan(SEEN);
        turn("both are marked");
        assertThat(run("result.draft*.wall.sort()")).isEqualTo("[inside, outside]");
        answers("The casting shrinks on to the core", "The core is rougher", "as it cools");
        turn("three degrees", "undercut");
        assertThat(number("result.undercutArea")).isGreaterThan(500);
        turn("gives every wall its draft");
        fails("show part.undercuts()", "needs");
        fails("show part.undercuts(pull: [-0.06, 0, 1])", "wrong way");
        fails("show part.undercuts(pull: [0.2, 0, 1])", "tilted past");
        passes("show part.undercuts(pull: [0.07, 0, 1])");
    }

    @Test
    void undercuts() {
        start("04-undercuts");
        turn("would lock a die");
        clicks(Vector3D.of(35.7, 0, 18), Vector3D.of(0, 0, 2.5), "straight up or down");
        assertThat(number("result.features.size()")).isEqualTo(4);
        turn("needs three");
        assertThat(run("result.verdict")).isEqualTo("Opens: 3 slides, 1 lifter");
        turn("purple because a lifter");
        assertThat(shareOfPicture(colour -> hasHue(colour, 260, 300))).isPositive();
        answers("The box is in its way", "The catch is too small", "Follow the way");
        turn("about 500 mm");
        answers("50 kN", "5", "You gave 5");
        assertThat(number("result.slides[0].projectedArea")).isCloseTo(500, within(20.0));
        turn("the lifter is gone");
        assertThat(run("[result.lifters, result.castSolid]*.size()")).isEqualTo("[0, 1]");
        turn("one slide at most");
        fails("show part.die()", "still has 3 slides");
        fails("slides = result.slides; show part.die(solidAt: slides[0].points + slides[1].points)", "worth its slide");
        passes("show part.die(solidAt: slides[1].points + slides[2].points)");
    }

    @Test
    void gates() {
        start("05-gates");
        turn("from the left");
        clicks(Vector3D.of(20, 55, 2.5), Vector3D.of(155, 60, 2.5), "fills backwards");
        turn("at 45%", "far end has metal already");
        assertThat(run("part.fill(probe: [[155, 35, 1.25], [18, 55, 1.25]]).probes.collect { it.fillFraction < 0.45 }"))
                .isEqualTo("[true, false]");
        turn("same area as the first");
        assertThat(number("result.gates[0].areaMm2")).isCloseTo(24 * 2, within(1.0));
        answers("It is the same", "It is shorter", "volume over the flow");
        turn("runner");
        answers("It should shrink", "It should grow", "traps the air");
        turn("over 160 mm", "on a long side");
        assertThat(number("result.maxFlowDistance")).isBetween(160.0, 175.0);
        assertThat(study.studiedPart().displayModel(Progress.silent()).layers(VoxelField.class))
                .anyMatch(field -> field.scale().name().equals(study.view().sliceField()));
        turn("up to two gates");
        fails("gate 1, at: [85, 35, 2.5], diameter: 10; show part.fill()", "broad face");
        fails("show part.gates(count: 2, candidates: 30); adopt 1; show part.fill()", "long side");
        passes(
                "[0, 160].eachWithIndex { x, at -> gate at + 1, at: [x, 35, 1.25], width: 20, thickness: 2 }; show part.fill()");
    }

    @Test
    void air() {
        start("06-air");
        turn("no vents");
        clicks(Vector3D.of(112, 50, 2.5), Vector3D.of(155, 35, 2.5), "far end first");
        assertThat(number("result.trappedAir.size()")).isEqualTo(4);
        turn("two at the far end");
        answers("About a tenth", "Nearly all", "seals them");
        assertThat(number("result.ventedPercent")).isBetween(5.0, 18.0);
        turn("over 90%");
        assertThat(number("result.ventedPercent")).isGreaterThan(90);
        turn("green labels");
        assertThat(number("result.overflows.size()")).isPositive();
        answers("It takes the first, cold and dirty metal", "It lowers the pressure", "the same");
        turn("less than a third", "at the probe");
        assertThat(number("result.ventedPercent")).isLessThan(33);
        assertThat(study.view().marks()).hasSize(1);
        turn("over 65%");
        String flow = "show part.flow(voxel: 2.4, vent: [104, 35, 0])";
        fails("show part.flow(voxel: 2.4, vent: result.vents*.centre)", "Keep the one vent");
        fails(SEARCHED + flow, "This jet splits");
        passes("gate 1, at: [0, 8, 1.25], width: 14, thickness: 1.5; " + flow);
    }
}
