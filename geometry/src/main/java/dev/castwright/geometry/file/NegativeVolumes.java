package dev.castwright.geometry.file;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.column.MeshBoolean;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.repair.RepairedMesh;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Cuts a slicer's negative volumes out of an object's material. */
final class NegativeVolumes {
    static final String NOT_CUT = "A negative volume was not cut out, since its surface or the object's is open.";

    private NegativeVolumes() {}

    /** The solids that are left. Repairs, and anything that could not be cut, are told of in the warnings. */
    static List<TriangleMesh> cut(
            TriangleMesh material, List<TriangleMesh> negatives, Consumer<String> warnings, Progress progress) {
        List<TriangleMesh> tools = negatives.stream()
                .flatMap(negative -> solids(negative, warnings, progress))
                .toList();
        return solids(material, warnings, progress)
                .flatMap(solid -> without(solid, tools, warnings, progress).stream())
                .toList();
    }

    private static Optional<TriangleMesh> without(
            TriangleMesh solid, List<TriangleMesh> tools, Consumer<String> warnings, Progress progress) {
        TriangleMesh left = solid;
        for (TriangleMesh tool : tools) {
            if (!tool.bounds().intersects(left.bounds())) {
                continue;
            }
            if (EdgeTable.of(tool).openEdgeCount() + EdgeTable.of(left).openEdgeCount() > 0) {
                warnings.accept(NOT_CUT);
                continue;
            }
            Optional<TriangleMesh> rest = MeshBoolean.difference(left, tool, progress);
            if (rest.isEmpty()) {
                return rest;
            }
            left = rest.get();
        }
        return Optional.of(left);
    }

    private static Stream<TriangleMesh> solids(TriangleMesh mesh, Consumer<String> warnings, Progress progress) {
        RepairedMesh repaired = RepairedMesh.of(mesh, progress);
        repaired.notes().forEach(warnings);
        return repaired.pieces().stream().map(RepairedMesh.Piece::mesh);
    }
}
