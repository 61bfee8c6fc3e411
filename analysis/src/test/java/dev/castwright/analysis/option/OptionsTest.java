package dev.castwright.analysis.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.castwright.analysis.Analyses;
import dev.castwright.geometry.InputException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    private static final List<Option> KNOWN = Analyses.first().options();

    @Test
    void textAndScriptValuesMeanTheSame() {
        Map<String, Object> expected =
                Map.of("voxel", 0.5, "metric", "city-block", "crop", List.of(0.0, 1.5, -2.0, 3.0, 4.0, 5.0));
        assertThat(Options.parse(KNOWN, Map.of("voxel", " 0,5", "metric", "CITY_BLOCK", "crop", "0; 1,5; -2; 3; 4; 5"))
                        .asMap())
                .isEqualTo(expected);
        assertThat(Options.parse(
                                KNOWN,
                                Map.of(
                                        "voxel",
                                        new BigDecimal("0.5"),
                                        "metric",
                                        "city-block",
                                        "crop",
                                        List.of(List.of(0, 1.5, -2), List.of(3, 4, 5))))
                        .asMap())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "voxel|0|above zero",
                "voxel|NaN|above zero",
                "resolution|2.5|whole number",
                "metric|taxi|euclidean, chamfer, city-block",
                "crop|1,2,3|six numbers",
                "voxle|1|The options are voxel"
            })
    void aBadOptionSaysWhatIsWanted(String name, String value, String advice) {
        assertThatThrownBy(() -> Options.parse(KNOWN, Map.of(name, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(name)
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource({"gate", "loop", "release"})
    void aNullInAListIsRefusedInWords(String name) {
        assertThatThrownBy(() -> Options.parse(
                        List.of(GateOptions.GATES, PullOptions.LOOP, PullOptions.RELEASE),
                        Map.of(name, Collections.singletonList(null))))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("The options are");
    }

    @Test
    void aClearedListOfMachinesNamesNoFile() {
        assertThat(ShotOptions.machines(ShotOptions.undecided(ShotOptions.MACHINES)))
                .isEmpty();
    }
}
