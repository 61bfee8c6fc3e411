package dev.castwright.scripting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.rendering.colour.ColourMap;
import dev.castwright.rendering.model.DisplayModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Colours as people without one kind of cone see them, by the matrices of Machado, Oliveira and Fernandes (2009). */
@Tag("slow")
class ColourVisionTest extends Scripted {
    private static final List<double[]> VISIONS = List.of(
            new double[] {0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998},
            new double[] {0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881},
            new double[] {1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900});

    /** In CIELAB, about five times the least difference that can be seen. */
    private static final double APART = 11;

    private static double difference(int one, int other) {
        return VISIONS.stream()
                .mapToDouble(vision -> lab(one, vision).distance(lab(other, vision)))
                .min()
                .orElseThrow();
    }

    private static Vector3D lab(int colour, double[] vision) {
        double[] light = IntStream.of(16, 8, 0)
                .mapToDouble(shift -> Math.pow(((colour >> shift) & 0xFF) / 255.0, 2.2))
                .toArray();
        Vector3D seen = Vector3D.of(IntStream.range(0, 3)
                .mapToDouble(row -> Math.max(
                        0,
                        Math.min(
                                1,
                                Vector3D.of(Arrays.copyOfRange(vision, 3 * row, 3 * row + 3))
                                        .dot(Vector3D.of(light)))))
                .toArray());
        double x = Math.cbrt(seen.dot(Vector3D.of(0.4339, 0.3762, 0.1899)));
        double y = Math.cbrt(seen.dot(Vector3D.of(0.2126, 0.7152, 0.0722)));
        double z = Math.cbrt(seen.dot(Vector3D.of(0.0177, 0.1095, 0.8728)));
        return Vector3D.of(116 * y - 16, 500 * (x - y), 200 * (y - z));
    }

    @Test
    void aRedAndAGreenOfOneLightnessAreNotApart() {
        assertThat(difference(0xC84632, 0x6E8228)).isLessThan(APART);
    }

    @Test
    void valuesAFifthOfTheScaleApartHaveColoursThatAreApart() {
        for (int low = 0; low <= 80; low++) {
            for (int high = low + 20; high <= 100; high++) {
                assertThat(difference(ColourMap.at(low / 100.0), ColourMap.at(high / 100.0)))
                        .as("%d and %d", low, high)
                        .isGreaterThan(APART);
            }
        }
    }

    @Test
    void theColoursInTheLegendsOfTheQuickAnalysesAreApart() {
        TriangleMesh block = Shapes.cut(Shapes.box(60, 40, 20), Shapes.box(-1, 10, 5, 9, 20, 15));
        open(block);
        Saved.write(
                folder,
                "finished.stl",
                Saved.binaryStl(Shapes.joined(Shapes.box(60, 40, 19), Shapes.box(30, 5, 5, 40, 15, 25))));
        List<String> alike = new ArrayList<>();
        for (String resultCommand : List.of(
                "show part.thickness(resolution: 20)",
                "show part.undercuts(pull: 'z')",
                "show part.holes()",
                "show part.machining('finished.stl')",
                "show part.gates(candidates: 12, voxel: 4)",
                "check()")) {
            run(resultCommand);
            DisplayModel displayModel = study.studiedPart().displayModel(Progress.silent());
            Stream.concat(
                            displayModel.scenes().stream().map(Scene::keys),
                            Stream.of(displayModel.layers(Isovolume.class).stream()
                                    .map(core -> new Scene.Key(
                                            core.kind().title(), core.kind().colour()))
                                    .toList()))
                    .forEach(keys -> keys.forEach(one -> keys.subList(0, keys.indexOf(one)).stream()
                            .filter(other -> difference(one.colour(), other.colour()) < APART)
                            .forEach(other -> alike.add(one.label() + " and " + other.label() + ": "
                                    + difference(one.colour(), other.colour())))));
        }
        assertThat(alike).isEmpty();
    }
}
