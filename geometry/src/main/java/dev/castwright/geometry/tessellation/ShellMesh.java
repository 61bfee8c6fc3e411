package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The triangles of some faces on shared vertices, each with its face's number and the exact normal at its corners. */
public final class ShellMesh {
    /** A remade triangle keeps its exact normals if the cosine of its tilt from the old one is above this, either way up. */
    private static final double LEAST_AGREEMENT = 0.99;

    private final TriangleMesh mesh;
    private final int[] faces;

    /** Three for each corner. Where the surface has no normal, the triangle's stands in. */
    private final float[] normals;

    private ShellMesh(TriangleMesh mesh, int[] faces, float[] normals) {
        this.mesh = mesh;
        this.faces = faces;
        this.normals = normals;
    }

    /** The faces are numbered from the first number on. There is no mesh if they have no triangles. */
    public static Optional<ShellMesh> of(List<FaceMesh> parts, int firstNumber) {
        MeshBuilder builder = new MeshBuilder();
        IntList faces = new IntList();
        float[] normals =
                new float[9 * parts.stream().mapToInt(FaceMesh::triangleCount).sum()];
        for (int number = 0; number < parts.size(); number++) {
            FaceMesh face = parts.get(number);
            int[] vertices = new int[face.points.size()];
            Arrays.setAll(vertices, point -> builder.vertex(face.points.get(point)));
            for (int corner = 0; corner < face.corners.size(); corner += 3) {
                int first = vertices[face.corners.get(corner)];
                int second = vertices[face.corners.get(corner + 1)];
                int third = vertices[face.corners.get(corner + 2)];
                if (first != second && second != third && third != first) {
                    copyNormals(face, corner, normals, 9 * faces.size());
                    builder.triangle(first, second, third);
                    faces.add(firstNumber + number);
                }
            }
        }
        return faces.size() == 0
                ? Optional.empty()
                : Optional.of(
                        new ShellMesh(builder.build(), faces.toArray(), Arrays.copyOf(normals, 9 * faces.size())));
    }

    /** The shells in one mesh, each still on vertices of its own. */
    public static ShellMesh join(List<ShellMesh> shells) {
        int[] faces = shells.stream()
                .flatMapToInt(shell -> Arrays.stream(shell.faces))
                .toArray();
        float[] normals = new float[9 * faces.length];
        int filled = 0;
        for (ShellMesh shell : shells) {
            System.arraycopy(shell.normals, 0, normals, filled, shell.normals.length);
            filled += shell.normals.length;
        }
        return new ShellMesh(
                TriangleMesh.join(shells.stream().map(ShellMesh::mesh).toList()), faces, normals);
    }

    public TriangleMesh mesh() {
        return mesh;
    }

    public int face(int triangle) {
        return faces[triangle];
    }

    public Vector3D normal(int corner) {
        return Vector3D.of(normals[3 * corner], normals[3 * corner + 1], normals[3 * corner + 2]);
    }

    /** Another mesh of the same shell, as repair or turning over leaves it. Each triangle names the one that it was. */
    public ShellMesh remade(TriangleMesh other, IntUnaryOperator sourceOf) {
        int[] newFaces = IntStream.range(0, other.triangleCount())
                .map(triangle -> faces[sourceOf.applyAsInt(triangle)])
                .toArray();
        float[] newNormals = new float[9 * newFaces.length];
        for (int corner = 0; corner < 3 * newFaces.length; corner++) {
            int source = sourceOf.applyAsInt(corner / 3);
            Vector3D flat = other.normal(corner / 3);
            double agreement = flat.dot(mesh.normal(source));
            Vector3D normal = flat;
            for (int old = 3 * source; old < 3 * source + 3; old++) {
                if (Math.abs(agreement) > LEAST_AGREEMENT
                        && mesh.position(mesh.vertexAt(old)).equals(other.position(other.vertexAt(corner)))) {
                    normal = normal(old).multiply(Math.signum(agreement));
                }
            }
            store(normal, newNormals, 3 * corner);
        }
        return new ShellMesh(other, newFaces, newNormals);
    }

    /**
     * About how far the mesh's volume or area falls short of the true shell's, as a share of it. Each side's bulge
     * follows from the normals at its ends.
     */
    public double shortfall() {
        double volume = 0;
        double area = 0;
        for (int triangle = 0; triangle < faces.length; triangle++) {
            double bulge = 0;
            double turn = 0;
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int next = TriangleMesh.nextCorner(corner);
                for (int axis = 0; axis < 3; axis++) {
                    double bend = normals[3 * next + axis] - normals[3 * corner + axis];
                    bulge += bend
                            * (mesh.coordinate(mesh.vertexAt(next), axis)
                                    - mesh.coordinate(mesh.vertexAt(corner), axis));
                    turn += bend * bend;
                }
            }
            if (turn > 0) {
                volume += mesh.area(triangle) * bulge / 24;
                area += mesh.area(triangle) * Math.min(1, turn) / 48;
            }
        }
        return Math.max(Math.abs(volume / mesh.volume()), area / mesh.area());
    }

    private static void copyNormals(FaceMesh face, int firstCorner, float[] normals, int offset) {
        for (int corner = 0; corner < 3; corner++) {
            Vector3D normal = face.normals.get(face.corners.get(firstCorner + corner));
            if (!(VectorMath.dot(normal, normal) > 0)) {
                Vector3D first = face.points.get(face.corners.get(firstCorner));
                normal = VectorMath.unit(VectorMath.cross(
                        face.points.get(face.corners.get(firstCorner + 1)).subtract(first),
                        face.points.get(face.corners.get(firstCorner + 2)).subtract(first)));
            }
            store(normal, normals, offset + 3 * corner);
        }
    }

    private static void store(Vector3D normal, float[] normals, int offset) {
        normals[offset] = (float) normal.getX();
        normals[offset + 1] = (float) normal.getY();
        normals[offset + 2] = (float) normal.getZ();
    }
}
