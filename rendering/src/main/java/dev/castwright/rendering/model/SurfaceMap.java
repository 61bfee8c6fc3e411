package dev.castwright.rendering.model;

import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.SurfaceField;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A surface field, ready to be drawn and read. */
public record SurfaceMap(SurfaceField field, ShadedMesh shaded, TriangleTree tree) {
    /** Fields on one surface share its shading and its tree, with each other and with some earlier maps. */
    static List<SurfaceMap> of(
            List<SurfaceField> fields, ShadedMesh skin, List<SurfaceMap> earlier, Progress progress) {
        Map<DicedMesh, SurfaceMap> prepared = new HashMap<>();
        earlier.forEach(map -> prepared.put(map.field.surface(), map));
        return fields.stream()
                .map(field -> {
                    SurfaceMap first = prepared.computeIfAbsent(field.surface(), diced -> {
                        ShadedMesh original =
                                diced.original().equals(skin.mesh()) ? skin : ShadedMesh.of(diced.original());
                        return new SurfaceMap(
                                field, ShadedMesh.of(diced, original), TriangleTree.of(diced.mesh(), progress));
                    });
                    return new SurfaceMap(field, first.shaded, first.tree);
                })
                .toList();
    }

    SurfaceMap on(Scale scale) {
        return new SurfaceMap(new SurfaceField(scale, field.surface(), field.values()), shaded, tree);
    }

    /** How far along the scale a vertex's value lies, or NaN. */
    public double fraction(int vertex) {
        return field.scale().fraction(field.values().applyAsDouble(vertex));
    }

    /** The value at the surface nearest to a point, or NaN. */
    public double valueAt(Vector3D point) {
        Hit hit = tree.nearest(point);
        double[] weights = shaded.weights(hit.triangle(), hit.point());
        return IntStream.range(0, 3)
                .mapToDouble(corner -> weights[corner]
                        * field.values().applyAsDouble(shaded.mesh().vertexAt(3 * hit.triangle() + corner)))
                .sum();
    }
}
