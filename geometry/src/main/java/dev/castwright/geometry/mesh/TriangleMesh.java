package dev.castwright.geometry.mesh;

import dev.castwright.geometry.PublicApi;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * An immutable set of triangles on shared vertices. Seen from outside the solid, a triangle's corners run
 * anticlockwise. Triangle {@code t} owns corners {@code 3t} to {@code 3t + 2}.
 */
@PublicApi
public final class TriangleMesh {
    private final double[] coordinates;
    private final int[] corners;
    private final Bounds3D bounds;
    private volatile double span = Double.NaN;

    /** Takes over the arrays, which must hold at least one triangle. */
    TriangleMesh(double[] coordinates, int[] corners) {
        this.coordinates = coordinates;
        this.corners = corners;
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int vertex : corners) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], coordinates[3 * vertex + axis]);
                high[axis] = Math.max(high[axis], coordinates[3 * vertex + axis]);
            }
        }
        bounds = Bounds3D.from(Vector3D.of(low), Vector3D.of(high));
    }

    /** The triangles in their order, of which there must be one, joined where their corners are equal. */
    public static TriangleMesh of(List<Triangle> triangles) {
        MeshBuilder mesh = new MeshBuilder();
        triangles.forEach(triangle -> mesh.triangle(triangle.a(), triangle.b(), triangle.c()));
        return mesh.build();
    }

    /** The meshes one after another, each on its own copy of just the vertices that it uses. */
    public static TriangleMesh join(List<TriangleMesh> meshes) {
        int[] corners =
                new int[meshes.stream().mapToInt(mesh -> mesh.corners.length).sum()];
        double[] coordinates = new double
                [3
                        * meshes.stream()
                                .mapToInt(mesh -> Math.min(mesh.vertexCount(), mesh.corners.length))
                                .sum()];
        int cornerCount = 0;
        int vertexCount = 0;
        for (TriangleMesh mesh : meshes) {
            int lowest = Arrays.stream(mesh.corners).min().orElseThrow();
            int[] renumbered = new int[Arrays.stream(mesh.corners).max().orElseThrow() + 1 - lowest];
            for (int vertex : mesh.corners) {
                if (renumbered[vertex - lowest] == 0) {
                    System.arraycopy(mesh.coordinates, 3 * vertex, coordinates, 3 * vertexCount, 3);
                    renumbered[vertex - lowest] = ++vertexCount;
                }
                corners[cornerCount++] = renumbered[vertex - lowest] - 1;
            }
        }
        return new TriangleMesh(Arrays.copyOf(coordinates, 3 * vertexCount), corners);
    }

    public int vertexCount() {
        return coordinates.length / 3;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public double coordinate(int vertex, int axis) {
        return coordinates[3 * vertex + axis];
    }

    public Vector3D position(int vertex) {
        return Vector3D.of(coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
    }

    public int vertexAt(int corner) {
        return corners[corner];
    }

    /** The position of a triangle's first, second or third corner. */
    public Vector3D corner(int triangle, int which) {
        return position(corners[3 * triangle + which]);
    }

    public Triangle triangle(int triangle) {
        return new Triangle(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
    }

    public List<Triangle> triangles() {
        return IntStream.range(0, triangleCount()).mapToObj(this::triangle).toList();
    }

    /** The side that starts at a corner. */
    public Segment side(int corner) {
        return new Segment(position(corners[corner]), position(corners[nextCorner(corner)]));
    }

    /** The corner that follows this one round its triangle. */
    public static int nextCorner(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    /** A copy of the vertex number at each corner. */
    public int[] corners() {
        return corners.clone();
    }

    public Bounds3D bounds() {
        return bounds;
    }

    /** Twice the way from the middle of its surface to its farthest corner. Tolerances are scaled to it, since it turns with the mesh. */
    public double span() {
        if (Double.isNaN(span)) {
            Vector3D moment = Vector3D.ZERO;
            for (int triangle = 0; triangle < triangleCount(); triangle++) {
                moment = moment.add(area(triangle), centroid(triangle));
            }
            Vector3D middle = area() > 0 ? moment.multiply(1 / area()) : bounds.getCentroid();
            span = 2
                    * Arrays.stream(corners)
                            .mapToDouble(vertex -> VectorMath.distance(position(vertex), middle))
                            .max()
                            .orElse(0);
        }
        return span;
    }

    /** The outward unit normal, or zero for a triangle with no area. */
    public Vector3D normal(int triangle) {
        return triangle(triangle).normal();
    }

    public Vector3D centroid(int triangle) {
        return corner(triangle, 0)
                .add(corner(triangle, 1))
                .add(corner(triangle, 2))
                .multiply(1 / 3.0);
    }

    public double area(int triangle) {
        return triangle(triangle).area();
    }

    public double area() {
        return IntStream.range(0, triangleCount()).mapToDouble(this::area).sum();
    }

    /** The centroid of its area. */
    public Vector3D centroid() {
        double whole = Math.max(area(), Double.MIN_NORMAL);
        return IntStream.range(0, triangleCount())
                .mapToObj(triangle -> centroid(triangle).multiply(area(triangle) / whole))
                .reduce(Vector3D.ZERO, Vector3D::add);
    }

    /** The point on it that is nearest to its centroid: one by which to name its place. */
    public Vector3D landmark() {
        Vector3D middle = centroid();
        return IntStream.range(0, triangleCount())
                .mapToObj(triangle -> triangle(triangle).nearest(middle))
                .min(Comparator.comparingDouble(point -> VectorMath.distance(point, middle)))
                .orElseThrow();
    }

    /** The side of a square sheet with as much surface: a size that, unlike the box's, does not change with turning. */
    public double sheetSide() {
        return Math.sqrt(area() / 2);
    }

    /** The enclosed volume, which is negative for a shell that is inside out. */
    public double volume() {
        Vector3D apex = bounds.getCentroid();
        return IntStream.range(0, triangleCount())
                        .mapToDouble(triangle -> VectorMath.dot(
                                corner(triangle, 0).subtract(apex),
                                triangle(triangle).areaVector()))
                        .sum()
                / 3;
    }

    /** Other triangles on the same vertices. */
    public TriangleMesh withCorners(int[] newCorners) {
        return new TriangleMesh(coordinates, newCorners.clone());
    }

    /** The chosen triangles, in the order given, on the same vertices. */
    public TriangleMesh select(int[] triangles) {
        int[] chosen = new int[3 * triangles.length];
        for (int index = 0; index < triangles.length; index++) {
            System.arraycopy(corners, 3 * triangles[index], chosen, 3 * index, 3);
        }
        return new TriangleMesh(coordinates, chosen);
    }

    /** The mesh with the chosen triangles facing the other way. */
    public TriangleMesh flip(IntPredicate chosen) {
        int[] flipped = corners.clone();
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            if (chosen.test(triangle)) {
                flipped[3 * triangle + 1] = corners[3 * triangle + 2];
                flipped[3 * triangle + 2] = corners[3 * triangle + 1];
            }
        }
        return new TriangleMesh(coordinates, flipped);
    }

    /** The mesh with each vertex shifted by its own vector. */
    public TriangleMesh moved(IntFunction<Vector3D> shift) {
        double[] moved = new double[coordinates.length];
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            System.arraycopy(position(vertex).add(shift.apply(vertex)).toArray(), 0, moved, 3 * vertex, 3);
        }
        return new TriangleMesh(moved, corners);
    }

    /** The mesh moved, turned, scaled or mirrored. Its triangles still face outwards. */
    public TriangleMesh transform(AffineTransformMatrix3D transform) {
        double[] moved = new double[coordinates.length];
        double[] matrix = transform.toArray();
        for (int at = 0; at < moved.length; at++) {
            int row = 4 * (at % 3);
            int vertex = at - at % 3;
            moved[at] = matrix[row] * coordinates[vertex]
                    + matrix[row + 1] * coordinates[vertex + 1]
                    + matrix[row + 2] * coordinates[vertex + 2]
                    + matrix[row + 3];
        }
        TriangleMesh mesh = new TriangleMesh(moved, corners);
        return transform.preservesOrientation() ? mesh : mesh.flip(triangle -> true);
    }
}
