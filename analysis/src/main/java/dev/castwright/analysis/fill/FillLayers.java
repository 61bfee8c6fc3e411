package dev.castwright.analysis.fill;

import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.analysis.result.Core;
import dev.castwright.analysis.result.Histogram;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.SurfaceField;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a fill draws: the metal so far, the order and the distance on the surface and in voxels, and the gates. */
final class FillLayers {
    private static final double SURFACE_CELLS = 30_000;
    private static final int HISTOGRAM_BINS = 32;

    /** The short shot that is shown first, in per cent. */
    private static final double FIRST_SHOT = 60;

    private FillLayers() {}

    static List<Layer> of(
            Cavity cavity, List<SeatedGate> gates, FlowDistances distances, FillPattern pattern, Progress progress) {
        Scale order = new Scale("Fill order", "%", 0, 100);
        Scale distance = new Scale(
                "Flow distance",
                "mm",
                0,
                distances.millimetres[distances.nearestFirst[distances.nearestFirst.length - 1]] + 1e-9);
        TriangleMesh skin = cavity.skin.mesh();
        DicedMesh surface =
                DicedMesh.of(skin, Math.sqrt(skin.area() / SURFACE_CELLS), progress.stage("Mapping the surface", 0, 1));
        int[] cellOfVertex = cellsUnder(surface, cavity);
        VoxelField filled = voxels(order, cavity, pattern.percent);
        List<Layer> layers = new ArrayList<>(List.of(
                new SurfaceField(order, surface, vertex -> value(pattern.percent, cellOfVertex[vertex])),
                new SurfaceField(distance, surface, vertex -> value(distances.millimetres, cellOfVertex[vertex])),
                Histogram.of(
                        distance,
                        "metal",
                        Arrays.stream(distances.nearestFirst)
                                .mapToDouble(cell -> distances.millimetres[cell])
                                .toArray(),
                        HISTOGRAM_BINS),
                new Core(Fill.METAL, Core.Form.FRONT, filled, FIRST_SHOT),
                filled,
                voxels(distance, cavity, distances.millimetres)));
        IntStream.range(0, gates.size())
                .forEach(gate -> layers.add(gates.get(gate).sketch(gate + 1)));
        return List.copyOf(layers);
    }

    private static int[] cellsUnder(DicedMesh surface, Cavity cavity) {
        TriangleMesh mesh = surface.mesh();
        int[] cells = new int[mesh.vertexCount()];
        Arrays.fill(cells, -1);
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            int vertex = mesh.vertexAt(corner);
            if (cells[vertex] < 0) {
                cells[vertex] = cavity.cellNear(mesh.position(vertex)
                        .subtract(cavity.grid.voxel() / 2, surface.original().normal(surface.source(corner / 3))));
            }
        }
        return cells;
    }

    private static VoxelField voxels(Scale scale, Cavity cavity, float[] values) {
        return new VoxelField(scale, cavity.field, voxel -> value(values, cavity.cellOf(voxel)));
    }

    private static double value(float[] values, int cell) {
        return cell < 0 ? Double.NaN : values[cell];
    }
}
