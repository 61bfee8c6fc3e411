package dev.castwright.report.viewer;

import dev.castwright.analysis.result.Isovolume;
import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.SurfaceField;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.rendering.colour.ColourMap;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.model.DisplayModel;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The scenes of a result that a page's 3D view offers. A field on the surface becomes a scene in bands of colour. */
final class ViewerMaps {
    /** The scenes that add little to another, for the room that they take in the page. */
    private static final Set<String> LEFT_OUT = Set.of("angle", "before", "peak");

    private static final int BANDS = 40;
    private static final int LEGEND_STEPS = 4;

    private ViewerMaps() {}

    /** With no result, it is the part as it is. */
    static List<Scene> of(DisplayModel model, Lengths lengths) {
        List<Scene> scenes = Stream.concat(
                        model.scenes().stream()
                                .filter(scene -> !LEFT_OUT.contains(scene.name())
                                        && !(scene.name().equals("plates")
                                                && model.part().solids().size() == 1)),
                        model.layers(SurfaceField.class).stream()
                                .limit(1)
                                .map(field -> banded(field, isFill(field, model), lengths)))
                .toList();
        Scene.Key metal = new Scene.Key("", Theme.METAL);
        return !scenes.isEmpty() || model.result().isPresent()
                ? scenes
                : List.of(new Scene(
                        "part",
                        List.of(new Scene.Body("part", "", model.part().mesh(), triangle -> metal, Scene.Motion.NONE)),
                        List.of(),
                        List.of()));
    }

    /** Whether it tells when a front of metal passes. */
    private static boolean isFill(SurfaceField field, DisplayModel model) {
        return model.layers(Isovolume.class).stream()
                .anyMatch(core -> core.form() == Isovolume.Form.FRONT
                        && core.field().scale().name().equals(field.scale().name()));
    }

    private static Scene banded(SurfaceField field, boolean isFill, Lengths lengths) {
        Scale scale = field.scale();
        TriangleMesh mesh = field.surface().mesh();
        IntFunction<Scene.Key> keys = triangle -> {
            double sum = IntStream.range(3 * triangle, 3 * triangle + 3)
                    .mapToDouble(corner -> field.values().applyAsDouble(mesh.vertexAt(corner)))
                    .sum();
            double share = Math.rint(BANDS * scale.fraction(sum / 3)) / BANDS;
            return new Scene.Key("", ColourMap.at(share), isFill ? share : Double.NaN);
        };
        return new Scene(
                scale.name(),
                List.of(new Scene.Body("part", "", mesh, keys, Scene.Motion.NONE)),
                IntStream.rangeClosed(0, LEGEND_STEPS)
                        .mapToObj(step -> new Scene.Key(
                                lengths.measure(
                                        scale.low() + (scale.high() - scale.low()) * step / LEGEND_STEPS, scale.unit()),
                                ColourMap.at(step / (double) LEGEND_STEPS)))
                        .toList(),
                List.of());
    }
}
