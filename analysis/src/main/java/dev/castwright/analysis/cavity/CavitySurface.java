package dev.castwright.analysis.cavity;

import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.SurfaceField;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A finely diced copy of a cavity's surface, with a cell of the metal under each vertex. */
public final class CavitySurface {
    /** The surface is diced into about so many squares. */
    private static final double SQUARES = 30_000;

    private final DicedMesh surface;
    private final int[] cells;

    /** Each vertex takes the cell just under it, and then goes on inwards for as long as the height rises. */
    public CavitySurface(Cavity cavity, IntToDoubleFunction height, Progress progress) {
        TriangleMesh skin = cavity.skin.mesh();
        surface = DicedMesh.of(skin, Math.sqrt(skin.area() / SQUARES), progress.stage("Mapping the surface", 0, 1));
        TriangleMesh mesh = surface.mesh();
        cells = new int[mesh.vertexCount()];
        Arrays.fill(cells, -1);
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            int vertex = mesh.vertexAt(corner);
            if (cells[vertex] < 0) {
                cells[vertex] = under(
                        cavity,
                        mesh.position(vertex),
                        skin.normal(surface.source(corner / 3)).multiply(-cavity.grid.voxel()),
                        height);
            }
        }
    }

    /** The values are the cells'. */
    public SurfaceField field(Scale scale, float[] values) {
        return new SurfaceField(scale, surface, vertex -> cells[vertex] < 0 ? Double.NaN : values[cells[vertex]]);
    }

    private static int under(Cavity cavity, Vector3D point, Vector3D step, IntToDoubleFunction height) {
        int cell = cavity.cellNear(point.add(0.5, step));
        for (double depth = 2; cell >= 0; depth += 1.5) {
            int deeper = cavity.cellNear(point.add(depth, step));
            if (deeper < 0 || !(height.applyAsDouble(deeper) > height.applyAsDouble(cell))) {
                break;
            }
            cell = deeper;
        }
        return cell;
    }
}
