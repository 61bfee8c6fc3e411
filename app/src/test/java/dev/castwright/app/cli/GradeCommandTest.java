package dev.castwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.study.ScriptLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class GradeCommandTest {
    private static final Path PARTS = Shapes.HOUSING.getParent();
    private static final String GATE = "gate at: [%s], width: 14, thickness: 1.5";

    @TempDir
    Path folder;

    private Path set() throws IOException {
        Files.copy(PARTS.resolve("plate.step"), folder.resolve("plate.step"));
        return Files.copy(PARTS.resolve("plate.assignment"), folder.resolve("plate.assignment"));
    }

    /** Starts from the published study, as a student does. */
    private String handIn(String name, String work) {
        return "open 'plate.assignment.castwright'; " + work + "; "
                + ScriptLine.of("save", folder.resolve(name + ".castwright")) + "\n";
    }

    private Run script(String code) {
        return Run.of("run", Saved.write(folder, "work.groovy", code), "--quiet");
    }

    @Test
    void tenHandedInStudiesAreMarkedByTheTeachersFileAndADamagedOneStopsNoOther() throws IOException {
        Path assignment = set();
        assertThat(Run.of("publish", folder).status()).isZero();
        assertThat(folder.resolve("index.html"))
                .content()
                .contains(
                        "Gate the plate",
                        "Assignment of 10 points",
                        "A short way (3).",
                        "href=\"plate.assignment.castwright\"");
        Files.createDirectory(folder.resolve("group 2"));
        Path easy = Saved.write(
                folder.resolve("group 2"),
                "easy.assignment",
                "# Easy\npart: plate.step\n## All\npoints: 10\n    show part.fill()\ngoal: gates > 0");
        Files.copy(PARTS.resolve("plate.step"), easy.resolveSibling("plate.step"));
        Run work = script(handIn("01 right", GATE.formatted("25, 0, 1.25"))
                + handIn("02 long way", GATE.formatted("0, 8, 1.25"))
                + handIn("03 trapped air", GATE.formatted("75, 0, 1.25"))
                + handIn("04 on the face", GATE.formatted("104, 35, 2.5"))
                + handIn("05 no gate", "look 'top'")
                + handIn(
                        "06 own vents",
                        GATE.formatted("0, 35, 1.25")
                                + "; show part.flow(voxel: 3, vent: [[108, 52, 0], [112, 21, 0], [21, 55, 0], [17, 17, 0]])")
                + handIn("=07 &b", "open 'group 2/easy.assignment'; " + GATE.formatted("0, 35, 1.25"))
                + handIn(
                        "08 other part",
                        ScriptLine.of("open", PARTS.resolve("lever.step")) + "; gate at: [70, 9, 4], diameter: 5")
                + handIn("group 2/10 mirrored", GATE.formatted("25, 70, 1.25")));
        assertThat(work.status()).as(work.err()).isZero();
        Files.delete(easy.resolveSibling("plate.step"));
        Saved.write(
                folder,
                "09 damaged.castwright",
                Arrays.copyOf(Files.readAllBytes(folder.resolve("01 right.castwright")), 700));

        Run run = Run.of("grade", folder, "--assignment", assignment);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("09 damaged.castwright", "damaged or cut short", "not the assignment's part")
                .doesNotContain("\tat ");
        assertThat(Files.readAllLines(folder.resolve("grades.csv")).stream()
                        .skip(1)
                        .map(row -> row.replaceFirst("^((?:[^,]*,){5}[^,]*),.*", "$1")))
                .containsExactly(
                        "01 right,10,10,2,3,5",
                        "02 long way,7,10,2,0,5",
                        "03 trapped air,5,10,2,3,0",
                        "04 on the face,3,10,0,3,0",
                        "05 no gate,0,10,0,0,0",
                        "06 own vents,2,10,2,0,0",
                        "08 other part,,10,,,",
                        "09 damaged,,10,,,",
                        "\"'=07 &b\",2,10,2,0,0",
                        "\"group 2/10 mirrored\",10,10,2,3,5");
        assertThat(folder.resolve("grades.html"))
                .content()
                .contains("=07 &amp;b: 2 of 10", "A gate is on a broad face", "09 damaged: not marked")
                .doesNotContain("<script");
        assertThat(Files.readString(folder.resolve("grades.html")).split("<img ", -1))
                .hasSize(1 + 2 * 7);
    }

    @Test
    void whatIsSwitchedOffIsNotProposedAndStaysSoInTheStudy() throws IOException {
        Files.copy(PARTS.resolve("angle.step"), folder.resolve("angle.step"));
        Saved.write(
                folder,
                "a.assignment",
                "\uFEFF# Angle\r\nPart: angle.step \r\nalloy: Zamak 3\r\noff: pull, gates\r\n## No slide\r\npoints: 1,5\r\n\tshow part.undercuts()\r\ngoal: sideCoreCount = 0\r\n");
        Run run = script("open 'angle.step'; println part.undercuts().sideCoreCount\nopen 'a.assignment'\n"
                + ScriptLine.of("save", folder.resolve("idle.castwright"))
                + "\nopen 'idle.castwright'; println([part.undercuts().pull, alloy.name])\nshow part.undercuts(pull: 'x')\n"
                + ScriptLine.of("save", folder.resolve("busy.castwright")) + "\n" + ScriptLine.of("grade", folder)
                + "\npart.gates()");
        assertThat(run.out().lines()).containsExactly("0", "[[0.0, 0.0, 1.0], Zamak 3]");
        assertThat(run.err()).contains("leaves the gates to you");
        assertThat(folder.resolve("grades.csv"))
                .content()
                .contains("busy,1.5,1.5,1.5,\r\n", "idle,0,1.5,0,\"sideCoreCount is ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "part: plate.step;part: ../plate.step;line 4: name '../plate.step' without a folder",
                "part: plate.step;part: gone.step;its part 'gone.step' is not beside it",
                "off: gates;off: doors;line 6: what is switched off must be one of pull, gates",
                "points: 3;points: many;line 18: the points must be a number",
                "show part.fill();new File('x').delete();line 12: expected",
                "show part.fill();show part.fill(gate: 'other.txt');line 12: a task cannot set 'gate'",
                "show part.fill();check rules: 'mine.groovy';line 12: a task cannot set 'rules'"
            })
    void aFaultyAssignmentIsRefusedWithItsLineAndRunsNothing(String right, String wrong, String message)
            throws IOException {
        Path assignment = set();
        Files.writeString(assignment, Files.readString(assignment).replace(right, wrong));
        Run run = Run.of("grade", folder);
        assertThat(run.err()).contains("plate.assignment: " + message);
        assertThat(run.status()).isEqualTo(2);
        assertThat(folder.resolve("grades.csv")).doesNotExist();
    }
}
