package dev.castwright.scripting.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.result.Chart;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** The lessons on the die, its machine and its rules, held as those of {@link CastingLessonsTest} are. */
class DieLessonsTest extends TakenLesson {
    @Test
    void ejection() {
        start("07-ejection");
        turn("hold on hardest");
        clicks(Vector3D.of(3, -25, 15), Vector3D.of(40, -25, 3), "floor simply lifts off");
        turn("about 15 kN", "presses so hard", "out of balance");
        assertThat(number("result.ejectionForce")).isCloseTo(15, within(0.5));
        assertThat(run("result.brokenRules*.title")).contains("Pins press too hard", "Pins out of balance");
        turn("50 N on each square millimetre");
        answers("11", "6", "about 8 kN");
        assertThat(number("result.working.find { it.title == 'Pin area needed' }.value") / 28.3)
                .isBetween(10.0, 11.0);
        turn("middle of the floor");
        answers("The floor would bulge", "Nothing", "lies in between");
        turn("six pins under the tray");
        assertThat(number("result.ejectors.count { !(it.standsOn in ['runner', 'overflow']) }"))
                .isEqualTo(6);
        turn("four marks");
        fails("", "more than four pins");
        fails("show part.design(quick: true, ejectorAt: [[12, -12, 3], [12, -38, 3], [14, -25, 3]])", "These pins");
        passes("show part.design(quick: true, ejectorAt: [[12, -12, 3], [12, -38, 3], [68, -12, 3], [68, -38, 3]])");
    }

    @Test
    void cooling() {
        start("08-cooling");
        turn("one plain cooling line in each half", "250 \u00B0C");
        clicks(Vector3D.of(40, -25, 3), Vector3D.of(0, 0, 28), "five sides");
        turn("about 280");
        assertThat(number("result.hotSpots[0].temperatureC")).isCloseTo(280, within(10.0));
        answers("Trade hot spots for cold ones", "Cure the die", "hot spots go");
        assertThat(run("[result.hotSpots, result.coldSpots]*.isEmpty()")).isEqualTo("[true, false]");
        turn("Two fountains", "Three straight lines");
        assertThat(run("result.coolingLines.countBy { \"$it.form $it.piece\" }"))
                .isEqualTo("[fountain core:2, straight cavity:3]");
        turn("core's oil cooler", "too hot or too cold");
        assertThat(run("result.coreCoolantC < result.cavityCoolantC && !result.hotSpots && !result.coldSpots"))
                .isEqualTo("true");
        turn("about 20 s");
        assertThat(number("result.cycleTime - result.ejectionTime")).isCloseTo(20, within(0.1));
        answers("The biscuit", "The gate", "freezes first");
        turn("four outlets");
        fails("", "5 lines");
        fails(
                "show part.design(quick: true, line: result.coolingLines.take(4)*.points, coolantTemperature: 80)",
                "Warm the oil");
        passes("show part.design(quick: true, coolantTemperature: 140)");
    }

    @Test
    void machine() {
        start("09-machine");
        turn("flash");
        answers("Its outline from above", "Its whole surface", "cancels out");
        turn("44 cm", "700 bar");
        answers("339", "308", "You gave 308");
        assertThat(run("[result.projectedArea / 100, result.massG]*.round()")).isEqualTo("[44, 89]");
        turn("250 kN", "cannot hold the die shut");
        assertThat(number("result.weakClamps.size()")).isEqualTo(1);
        turn("PQ\u00B2 chart");
        assertThat(study.studiedPart().displayModel(Progress.silent()).layers(Chart.class))
                .isNotEmpty();
        answers("Where the lines cross", "At its greatest flow", "no metal");
        turn("fails twice");
        assertThat(run("[result.weakClamps, result.slowFills]*.size()")).isEqualTo("[1, 1]");
        turn("at least 500 bar");
        String shot = "show part.shot(machinePressure: 500, machineFlow: 5, machineClamp: 1600";
        fails(shot + ")", "could cast more");
        fails(shot + ", cavities: 6)", "would flash");
        fails(shot + ", cavities: 7, pressure: 450)", "The clamp holds");
        passes(shot + ", cavities: 6, pressure: 520)");
    }

    @Test
    void writingARule() throws IOException {
        start("10-writing-a-rule");
        turn("blind hole");
        answers("Those in the four small bosses", "Those in the flange", "right through");
        assertThat(
                        run(
                                "result.holes.findAll { it.blind && it.circular }.collect { it.depth > 2 * it.diameter && it.depth.round() == 10 }"))
                .isEqualTo("[true, true, true, true]");
        turn("other faults", "these holes pass its rule");
        assertThat(run("[result.errorCount > 0, result.rules.find { it.title == 'Cored holes' }.status]"))
                .isEqualTo("[true, passed]");
        turn("part.holes().findAll { it.blind }.size()");
        answers(run("part.holes().findAll { it.blind }.size()"), run("part.holes().size()"), "through holes too");
        turn("atMost: 2 * it.diameter");
        answers("It lets it pass", "It flags it", "The limit for that hole");
        turn("that very rule");
        String rule = Files.readString(Shapes.ROOT.resolve("examples/rules/my-rule.groovy"));
        fails("", "New rule");
        passes(rule + "\ncheck builtIn: false");
        turn("over 8 mm deep");
        String renamed = rule.replace("Short blind holes", "Deep holes") + "\ncheck builtIn: false";
        fails(renamed, "should be 8 for any diameter");
        passes(renamed.replace("2 * it.diameter", "8"));
    }

    @Test
    void capstone() {
        start("11-capstone");
        turn("freeze last");
        clicks(Vector3D.of(5, 5, 16), Vector3D.of(35, 0, 10), "solid hub");
        turn("three errors");
        assertThat(run("result.findings.findAll { it.severity == 'error' }*.rule.sort()"))
                .isEqualTo("[Draft, Heavy sections, Wall range]");
        answers("None of them", "The draft", "Tilting");
        turn("needs a slide");
        fails("", "still a slide");
        passes("show part.die(solidAt: result.slides[0].points)");
        turn("On the right", "no errors", "One warning");
        assertThat(study.displayModels(Progress.silent())).hasSize(2);
        assertThat(run("result.findings.findAll { it.severity != 'note' }*.rule"))
                .isEqualTo("[Sharp inside corners]");
        turn("two halves alone", "no hot spot", "sleeve mostly empty");
        assertThat(run("[result.verdict, result.hotSpots, result.brokenRules*.title]"))
                .isEqualTo("[Opens with two halves alone, [], [Sleeve too empty]]");
        answers("Cast several at once", "Use a larger machine", "emptier");
        turn("y over 20 mm", "that pin");
        assertThat(run("result.ejectors*.standsOn")).contains("hole");
        fails("", "scar would be seen");
        passes(
                "show part.design(quick: true, gateAt: [0, 40, 20], ejectorAt: result.ejectors.findAll { it.standsOn == 'wall' }*.at)");
    }
}
