package dev.castwright.analysis.alloy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.castwright.geometry.Saved;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlloyTest {
    @TempDir
    Path folder;

    @Test
    void everyBuiltInProfileIsWholeAndSurvivesItsOwnFile() {
        assertThat(Alloy.NAMES).allSatisfy(name -> {
            Alloy alloy = Alloy.of(name);
            assertThat(alloy.values()).containsOnlyKeys(AlloyValue.values());
            assertThat(Alloy.of(Saved.write(folder, "copy.alloy", alloy.text()).toString())
                            .values())
                    .isEqualTo(alloy.values());
        });
        assertThat(Alloy.of("zinc")).isEqualTo(Alloy.of("ZAMAK3"));
    }

    @Test
    void aProfileFromNotepadReadsLikeACleanOne() {
        Path file = Saved.write(
                folder,
                "ours.alloy",
                "\uFEFFMinWall: 1,2 # agreed\r\n\r\nbase = zinc\r\n".getBytes(StandardCharsets.UTF_16LE));
        assertThat(Alloy.of(file.toString()).values())
                .isEqualTo(Alloy.of("Zamak 3").with(Map.of("minWall", 1.2)).values());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "base = A380;minWal = 1|line 2: An alloy has no value 'minWal'",
                "base = A380;;minWall = -1|line 3: 'minWall' must be a number above zero",
                "minWall = 1;minWall = 2|line 2: 'minWall' is given twice",
                "base = bronze|line 1: There is no alloy 'bronze'",
                "minWall = 1|it has no 'usualWall'"
            })
    void aFaultNamesItsFileAndLine(String lines, String message) {
        Path file = Saved.write(folder, "bad.alloy", lines.replace(';', '\n'));
        assertThatThrownBy(() -> Alloy.of(file.toString())).hasMessageStartingWith(file + ": " + message);
    }
}
