package dev.castwright.analysis.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.castwright.geometry.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineListTest {
    private static final String HEADINGS = String.join(",", DieCastingMachine.KEYS);

    @TempDir
    Path folder;

    @Test
    void aTableAsAGermanSpreadsheetSavesItIsRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("ours.csv"),
                "\uFEFF" + HEADINGS.replace(',', ';').toUpperCase(Locale.ROOT)
                        + "\r\n\"Hall 2; \"\"old\"\"\";Cold;2500;45;70;520;300;350;6,5\r\n;;;;;;;;\r\n");

        assertThat(MachineList.read(file))
                .containsExactly(new DieCastingMachine("Hall 2; \"old\"", false, 2500, 45, 70, 520, 300, 350, 6.5));
    }

    @Test
    void aTitleWordedHeadingsAndSpacedThousandsAreRead() throws IOException {
        Path file = Files.writeString(folder.resolve("ours.csv"), """
        Our machines, hall 2
        Name;Chamber;Clamp (kN);Least plunger mm;Most plunger mm;Tie bars mm;Shot force kN;Stroke mm;Dry shot mps
        A;cold;2 500;45;70;520;300;350;6,125
        """);

        assertThat(MachineList.read(file))
                .containsExactly(new DieCastingMachine("A", false, 2500, 45, 70, 520, 300, 350, 6.125));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "A,warm,1,40,50,1,1,1,1 | line 2: A machine's chamber",
                "A,hot,1,40,50,1,1,1 | line 2: A machine needs its 'dryShotMps'",
                "A,hot,x,40,50,1,1,1,1 | 'clampKn' must be a number",
                "A,hot,1.600,40,50,1,1,1,1 | line 2: '1.600' under 'clampKn' could be 1600",
                "A,hot,1,40,50,1,1,1,6,5 | more cells",
                "A,hot,1,60,50,1,1,1,1 | from its least to its most",
                "` ` | a row for each machine"
            })
    void aFaultIsNamedWithItsFileAndLine(String row, String words) throws IOException {
        Path file = Files.writeString(folder.resolve("ours.csv"), HEADINGS + "\n" + row);

        assertThatThrownBy(() -> MachineList.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ours.csv")
                .hasMessageContaining(words);
    }

    @Test
    void anUnknownNameListsTheMachines() {
        assertThatThrownBy(() -> new ShotChoices(true, Map.of(), List.of(), "Big", CoolingChoices.NONE).candidates())
                .hasMessageContaining("no machine 'Big'")
                .hasMessageContaining("Cold 4000");
    }
}
