package dev.castwright.rendering.model;

import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.face.ExactFaces;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A mesh with a normal at each corner: smooth across facets, and sharp at creases. */
public final class ShadedMesh {
    /** Faces that meet at more than 30° have an edge between them. Coarser facets than that are rare. */
    private static final double CREASE_COSINE = Math.cos(Math.toRadians(30.5));

    private final TriangleMesh mesh;
    private final float[] normals;
    private final int[] creases;

    private ShadedMesh(TriangleMesh mesh, float[] normals, int[] creases) {
        this.mesh = mesh;
        this.normals = normals;
        this.creases = creases;
    }

    public static ShadedMesh of(TriangleMesh mesh) {
        DisjointSets fans = new DisjointSets(3 * mesh.triangleCount());
        IntList creases = new IntList();
        EdgeTable edges = EdgeTable.of(mesh);
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            int side = edges.side(edge, 0);
            int other = edges.side(edge, edges.sideCount(edge) - 1);
            Vector3D first = mesh.normal(side / 3);
            Vector3D second = mesh.normal(other / 3);
            if (edges.sideCount(edge) == 2 && first.dot(second) > CREASE_COSINE) {
                fans.join(side, TriangleMesh.nextCorner(other));
                fans.join(other, TriangleMesh.nextCorner(side));
            } else if (first.normSq() * second.normSq() > 0) {
                creases.add(edges.lowerVertex(edge));
                creases.add(edges.higherVertex(edge));
            }
        }
        return new ShadedMesh(mesh, fanNormals(mesh, fans), creases.toArray());
    }

    /** A solid with its file's own normals, and an edge wherever the function gives two triangles different faces. */
    static ShadedMesh of(TriangleMesh mesh, ExactFaces exact, IntUnaryOperator faceOf) {
        IntFunction<Vector3D> source = exact.normals();
        float[] normals = new float[9 * mesh.triangleCount()];
        int[] opposite = EdgeTable.of(mesh).oppositeSides();
        IntList edges = new IntList();
        for (int corner = 0; corner < opposite.length; corner++) {
            Vector3D normal = source.apply(corner);
            normals[3 * corner] = (float) normal.getX();
            normals[3 * corner + 1] = (float) normal.getY();
            normals[3 * corner + 2] = (float) normal.getZ();
            if (opposite[corner] < 0 || faceOf.applyAsInt(corner / 3) < faceOf.applyAsInt(opposite[corner] / 3)) {
                edges.add(mesh.vertexAt(corner));
                edges.add(mesh.vertexAt(TriangleMesh.nextCorner(corner)));
            }
        }
        return new ShadedMesh(mesh, normals, edges.toArray());
    }

    /** The meshes in one, each on vertices of its own. */
    static ShadedMesh join(List<ShadedMesh> pieces) {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        TriangleMesh whole =
                TriangleMesh.join(pieces.stream().map(ShadedMesh::mesh).toList());
        float[] normals = new float[9 * whole.triangleCount()];
        IntList creases = new IntList();
        int firstCorner = 0;
        for (ShadedMesh piece : pieces) {
            int[] renumbered = new int[piece.mesh.vertexCount()];
            for (int corner = 0; corner < 3 * piece.mesh.triangleCount(); corner++) {
                renumbered[piece.mesh.vertexAt(corner)] = whole.vertexAt(firstCorner + corner);
            }
            Arrays.stream(piece.creases).forEach(vertex -> creases.add(renumbered[vertex]));
            System.arraycopy(piece.normals, 0, normals, 3 * firstCorner, piece.normals.length);
            firstCorner += 3 * piece.mesh.triangleCount();
        }
        return new ShadedMesh(whole, normals, creases.toArray());
    }

    ShadedMesh shifted(Vector3D shift) {
        return new ShadedMesh(mesh.transform(AffineTransformMatrix3D.createTranslation(shift)), normals, creases);
    }

    /** Just these triangles, and the creases between their vertices. */
    ShadedMesh select(int[] triangles) {
        if (triangles.length == mesh.triangleCount()) {
            return this;
        }
        TriangleMesh chosen = mesh.select(triangles);
        float[] kept = new float[9 * triangles.length];
        IntStream.range(0, triangles.length)
                .forEach(at -> System.arraycopy(normals, 9 * triangles[at], kept, 9 * at, 9));
        BitSet used = new BitSet();
        Arrays.stream(chosen.corners()).forEach(used::set);
        return new ShadedMesh(
                chosen, kept, Arrays.stream(creases).filter(used::get).toArray());
    }

    /** The diced mesh, shaded as its original is. */
    static ShadedMesh of(DicedMesh diced, ShadedMesh original) {
        TriangleMesh mesh = diced.mesh();
        float[] normals = new float[9 * mesh.triangleCount()];
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            int source = diced.source(corner / 3);
            double[] weights = original.weights(source, mesh.position(mesh.vertexAt(corner)));
            for (int at = 0; at < 9; at++) {
                normals[3 * corner + at % 3] += (float) (weights[at / 3] * original.normals[9 * source + at]);
            }
        }
        return new ShadedMesh(mesh, normals, new int[0]);
    }

    public TriangleMesh mesh() {
        return mesh;
    }

    public float normal(int corner, int axis) {
        return normals[3 * corner + axis];
    }

    /** The two vertices of each crease, one crease after another. */
    public int[] creases() {
        return creases.clone();
    }

    /** The weights of a triangle's corners at a point on it. */
    double[] weights(int triangle, Vector3D point) {
        double[] areas = new double[3];
        for (int corner = 0; corner < 3; corner++) {
            areas[corner] = point.vectorTo(mesh.corner(triangle, (corner + 1) % 3))
                    .cross(point.vectorTo(mesh.corner(triangle, (corner + 2) % 3)))
                    .norm();
        }
        double sum = areas[0] + areas[1] + areas[2];
        return sum == 0 ? new double[] {1, 0, 0} : new double[] {areas[0] / sum, areas[1] / sum, areas[2] / sum};
    }

    /** Weighting by area keeps a flat face flat up to the narrow facets of the fillet beside it. */
    private static float[] fanNormals(TriangleMesh mesh, DisjointSets fans) {
        double[] sums = new double[9 * mesh.triangleCount()];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            double[] weighted =
                    mesh.normal(triangle).multiply(mesh.area(triangle)).toArray();
            for (int at = 0; at < 9; at++) {
                sums[3 * fans.leader(3 * triangle + at / 3) + at % 3] += weighted[at % 3];
            }
        }
        float[] normals = new float[sums.length];
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            int fan = 3 * fans.leader(corner);
            double length =
                    Math.sqrt(sums[fan] * sums[fan] + sums[fan + 1] * sums[fan + 1] + sums[fan + 2] * sums[fan + 2]);
            for (int axis = 0; axis < 3; axis++) {
                normals[3 * corner + axis] = length == 0 ? 1 : (float) (sums[fan + axis] / length);
            }
        }
        return normals;
    }
}
