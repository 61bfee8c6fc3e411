package dev.castwright.analysis.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.castwright.geometry.Saved;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GateFileTest {
    private static final String CLEAN = "Gate file\n1\n3\n0 1.5 0\n0 9 0\n0 9 3\n";

    @TempDir
    Path folder;

    @Test
    void aFileAsPeopleSaveItGivesTheSameGate() {
        for (byte[] saved : List.of(
                CLEAN.getBytes(StandardCharsets.UTF_8),
                CLEAN.replace("\n", "\r\n\r\n").getBytes(StandardCharsets.UTF_16),
                CLEAN.replace(' ', ',').getBytes(StandardCharsets.UTF_8),
                CLEAN.replace(' ', ';').replace('.', ',').getBytes(StandardCharsets.UTF_8))) {
            assertThat(GateFile.read(Saved.write(folder, "gates.txt", saved)))
                    .containsExactly(
                            Gate.outlined(List.of(Vector3D.of(0, 1.5, 0), Vector3D.of(0, 9, 0), Vector3D.of(0, 9, 3))));
        }
    }

    @Test
    void aFaultIsNamedWithItsLine() {
        Map.of(
                        CLEAN.replace("0 9 3\n", ""),
                        "line 5: the file ends",
                        CLEAN.replace("0 9 0", "0 9"),
                        "line 5: expected a point's three coordinates",
                        CLEAN.replace("0 9 3", "0 12 0"),
                        "not in a line",
                        CLEAN + "3\n",
                        "line 7: there is more here")
                .forEach((text, cause) -> assertThatThrownBy(() ->
                                GateFile.read(Saved.write(folder, "gates.txt", text.getBytes(StandardCharsets.UTF_8))))
                        .hasMessageContainingAll("gates.txt", cause));
    }

    @Test
    void aFileOverAMegabyteIsRefused(@TempDir Path elsewhere) {
        Path large = Saved.write(elsewhere, "large.txt", " ".repeat(1_000_001));
        assertThatThrownBy(() -> GateFile.read(large)).hasMessageContaining("limit of 1,000,000 bytes");
    }
}
