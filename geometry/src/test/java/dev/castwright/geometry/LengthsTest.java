package dev.castwright.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LengthsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A wall 25.4 mm deep needs 1.91\u00B0.|A wall 1 in deep needs 1.91\u00B0.",
                "Size 254 x 12.7 x 0 mm|Size 10 x 0.5 x 0 in",
                "645 mm\u00B2 at [25.4, 0, -12.7], along [0, 0, 1]|1 in\u00B2 at [1, 0, -0.5], along [0, 0, 1]",
                "bar 10 mm.step is 16387 mm\u00B3|bar 10 mm.step is 1 in\u00B3"
            })
    void measuresAndPlacesInASentenceAreConvertedAndNothingElse(String metric, String imperial) {
        assertThat(Lengths.INCH.prose(metric)).isEqualTo(imperial);
        assertThat(Lengths.MM.prose(metric)).isEqualTo(metric);
    }

    @Test
    void aValueIsConvertedBeforeItIsRounded() {
        assertThat(Lengths.INCH.measure(101.6, "mm")).isEqualTo("4 in");
        assertThat(Lengths.INCH.measure(40, "%")).isEqualTo("40 %");
        assertThat(Lengths.INCH.measure(2.54, "m/s")).isEqualTo("100 in/s");
        assertThat(Lengths.INCH.measure(16.387, "cm\u00B3")).isEqualTo("1 in\u00B3");
        assertThat(Lengths.INCH.measure(1, "l/s")).isEqualTo("61 in\u00B3/s");
    }
}
