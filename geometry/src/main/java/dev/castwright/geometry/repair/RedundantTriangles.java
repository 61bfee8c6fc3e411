package dev.castwright.geometry.repair;

import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Triangles that add nothing: those with a vertex twice, and repeats of an earlier one that face the same way. */
record RedundantTriangles(BitSet collapsed, BitSet repeated) {
    static RedundantTriangles of(TriangleMesh mesh) {
        BitSet collapsed = new BitSet();
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            if (mesh.vertexAt(corner) == mesh.vertexAt(TriangleMesh.nextCorner(corner))) {
                collapsed.set(corner / 3);
            }
        }
        BitSet repeated = new BitSet();
        EdgeTable edges = EdgeTable.of(mesh);
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            if (edges.sideCount(edge) > 2) {
                markRepeats(mesh, edges, edge, repeated);
            }
        }
        repeated.andNot(collapsed);
        return new RedundantTriangles(collapsed, repeated);
    }

    boolean contains(int triangle) {
        return collapsed.get(triangle) || repeated.get(triangle);
    }

    private static void markRepeats(TriangleMesh mesh, EdgeTable edges, int edge, BitSet repeated) {
        Set<List<Integer>> seen = new HashSet<>();
        for (int which = 0; which < edges.sideCount(edge); which++) {
            int side = edges.side(edge, which);
            int apex = TriangleMesh.nextCorner(TriangleMesh.nextCorner(side));
            if (!seen.add(List.of(mesh.vertexAt(side), mesh.vertexAt(apex)))) {
                repeated.set(side / 3);
            }
        }
    }
}
