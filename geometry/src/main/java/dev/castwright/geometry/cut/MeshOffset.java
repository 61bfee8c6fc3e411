package dev.castwright.geometry.cut;

import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A closed mesh, grown by a distance that is small beside its triangles. */
public final class MeshOffset {
    /** Each round pushes every vertex out along the normals of those of its triangles that it has not yet cleared. */
    private static final int ROUNDS = 6;

    /** At a sharp point a vertex moves no more than so many distances. */
    private static final double LONGEST_MOVE = 4;

    /** A triangle is a sliver, whose normal is not to be trusted, if it is so many times narrower than the distance. */
    private static final double SLIVER_RATIO = 100;

    private MeshOffset() {}

    /** Each vertex moves so that every triangle at it, other than a sliver, goes out by at least the distance. */
    public static TriangleMesh of(TriangleMesh mesh, double distance) {
        Vector3D[] moves = new Vector3D[mesh.vertexCount()];
        Arrays.fill(moves, Vector3D.ZERO);
        List<Vector3D> normals = mesh.triangles().stream()
                .map(triangle ->
                        IntStream.range(0, 3).allMatch(corner -> triangle.altitude(corner) > distance / SLIVER_RATIO)
                                ? triangle.normal()
                                : Vector3D.ZERO)
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
                Vector3D normal = normals.get(corner / 3);
                Vector3D move = moves[mesh.vertexAt(corner)];
                moves[mesh.vertexAt(corner)] = move.add(Math.max(0, 1 - VectorMath.dot(move, normal)), normal);
            }
        }
        return mesh.moved(vertex ->
                moves[vertex].multiply(distance * Math.min(1, LONGEST_MOVE / VectorMath.length(moves[vertex]))));
    }
}
