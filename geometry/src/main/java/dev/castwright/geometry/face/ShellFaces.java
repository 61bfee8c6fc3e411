package dev.castwright.geometry.face;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Ball;
import dev.castwright.geometry.surface.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The faces of one shell, with the loops and edges traced round its patches. */
final class ShellFaces {
    /** In degrees. It is under the 2° at which walls with the least draft meet at a parting line. */
    private static final double SMOOTH_ANGLE = 1.2;

    /** Without a surface, a normal is only its triangle's. */
    private static final double FACETED_SMOOTH_ANGLE = 15;

    private final TriangleMesh mesh;
    private final int[] opposite;
    private final List<Patch> patches;
    private final int[] patchOf;
    private final boolean[] reversed;
    private final @Nullable IntFunction<Vector3D> exactNormals;
    private final int solid;
    private final int firstNumber;
    private final Map<Integer, Edge> edgeOfSide = new HashMap<>();
    private final BitSet traced = new BitSet();

    ShellFaces(FaceGraph.Shell shell, int firstNumber, Progress progress) {
        this.firstNumber = firstNumber;
        solid = shell.solid();
        mesh = shell.mesh();
        opposite = EdgeTable.of(mesh).oppositeSides();
        ExactFaces exact = shell.exact();
        exactNormals = exact == null ? null : exact.normals();
        if (exact == null) {
            PlanarFacets facets = new PlanarFacets(mesh, opposite, progress);
            patches = SplitFaces.join(RecoveredPatches.of(facets, progress), mesh, opposite, facets.slack);
        } else {
            patches = SplitFaces.join(ExactPatches.of(mesh, exact, progress), mesh, opposite, ExactPatches.TOLERANCE);
        }
        patchOf = SplitFaces.numbering(patches, mesh);
        reversed = new boolean[patches.size()];
        IntStream.range(0, reversed.length)
                .forEach(patch -> reversed[patch] = patches.get(patch).isReversed(mesh));
    }

    /** Each triangle's face number. */
    IntStream numbers() {
        return Arrays.stream(patchOf).map(patch -> firstNumber + patch);
    }

    List<Face> faces() {
        return IntStream.range(0, patches.size()).mapToObj(this::face).toList();
    }

    private Face face(int index) {
        Patch patch = patches.get(index);
        double area = 0;
        Vector3D moment = Vector3D.ZERO;
        List<List<Integer>> rims = new ArrayList<>();
        for (int triangle : patch.triangles) {
            area += mesh.area(triangle);
            moment = moment.add(mesh.area(triangle), mesh.centroid(triangle));
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (beyond(side) != index && !traced.get(side)) {
                    rims.add(trace(side));
                }
            }
        }
        List<Boolean> outer = new ArrayList<>(
                rims.stream().map(rim -> !isHole(rim, patch.shape)).toList());
        if (!rims.isEmpty() && !outer.contains(true)) {
            outer.set(
                    rims.indexOf(Collections.max(
                            rims,
                            Comparator.comparingDouble(rim ->
                                    PolygonTriangles.areaVector(points(rim)).norm()))),
                    true);
        }
        List<Loop> loops = IntStream.range(0, rims.size())
                .mapToObj(rim -> new Loop(edges(rims.get(rim)), outer.get(rim)))
                .toList();
        Vector3D centre = area > 0 ? moment.multiply(1 / area) : mesh.centroid(patch.triangles[0]);
        return new Face(
                firstNumber + index,
                solid,
                patch.sources,
                patch.shape,
                reversed[index] && !(patch.shape instanceof Plane),
                area,
                centre,
                loops);
    }

    /** The patch across a side, or -1. */
    private int beyond(int side) {
        return opposite[side] < 0 ? -1 : patchOf[opposite[side] / 3];
    }

    /** The sides round one loop, starting where the neighbour changes if it does. */
    private List<Integer> trace(int first) {
        List<Integer> rim = new ArrayList<>();
        int own = patchOf[first / 3];
        for (int side = first; !traced.get(side); ) {
            traced.set(side);
            rim.add(side);
            side = TriangleMesh.nextCorner(side);
            for (int turn = 0; beyond(side) == own && turn < opposite.length; turn++) {
                side = TriangleMesh.nextCorner(opposite[side]);
            }
        }
        int start = IntStream.range(0, rim.size())
                .filter(at -> beyond(rim.get(at)) != beyond(rim.get((at + rim.size() - 1) % rim.size())))
                .findFirst()
                .orElse(0);
        Collections.rotate(rim, -start);
        return rim;
    }

    /** A hole's rim runs clockwise about the face's normals, and not round the surface's axis. */
    private boolean isHole(List<Integer> rim, @Nullable Analytic shape) {
        List<Vector3D> points = points(rim);
        if (shape != null && !(shape instanceof Plane) && !(shape instanceof Ball)) {
            double[] angles = points.stream()
                    .mapToDouble(point -> shape.locate(point, null).u())
                    .toArray();
            if (Math.abs(IntStream.range(0, angles.length)
                            .mapToDouble(at -> Range.TURN.step(angles[at], angles[(at + 1) % angles.length]))
                            .sum())
                    > Math.PI) {
                return false;
            }
        }
        Vector3D meanNormal = Vector3D.centroid(rim.stream().map(this::normal).toList());
        return VectorMath.dot(VectorMath.unit(PolygonTriangles.areaVector(points)), meanNormal) < -0.2;
    }

    private List<Vector3D> points(List<Integer> sides) {
        return sides.stream().map(side -> mesh.position(mesh.vertexAt(side))).toList();
    }

    private List<Edge> edges(List<Integer> rim) {
        List<Edge> edges = new ArrayList<>();
        int to;
        for (int from = 0; from < rim.size(); from = to) {
            to = from + 1;
            while (to < rim.size() && beyond(rim.get(to)) == beyond(rim.get(from))) {
                to++;
            }
            Edge known = edgeOfSide.get(rim.get(from));
            edges.add(known != null ? known : edge(rim.subList(from, to)));
        }
        return edges;
    }

    private Edge edge(List<Integer> sides) {
        int last = sides.get(sides.size() - 1);
        int left = patchOf[last / 3];
        int right = beyond(last);
        List<Integer> corners = Stream.concat(sides.stream(), Stream.of(TriangleMesh.nextCorner(last)))
                .toList();
        List<Integer> farCorners = right < 0
                ? corners
                : Stream.concat(
                                sides.stream().map(side -> TriangleMesh.nextCorner(opposite[side])),
                                Stream.of(opposite[last]))
                        .toList();
        List<Vector3D> points = points(corners);
        List<Vector3D> leftNormals = corners.stream().map(this::normal).toList();
        List<Vector3D> rightNormals = farCorners.stream().map(this::normal).toList();
        double length = 1e-300;
        double angle = 0;
        double outwards = 0;
        for (int at = 1; at < points.size(); at++) {
            Vector3D step = points.get(at).subtract(points.get(at - 1));
            Vector3D one = leftNormals.get(at - 1).add(leftNormals.get(at));
            Vector3D other = rightNormals.get(at - 1).add(rightNormals.get(at));
            length += VectorMath.length(step);
            angle += VectorMath.length(step)
                    * Math.toDegrees(
                            Math.atan2(VectorMath.length(VectorMath.cross(one, other)), VectorMath.dot(one, other)));
            outwards += VectorMath.dot(VectorMath.cross(one, other), step);
        }
        boolean faceted = exactNormals == null
                && (patches.get(left).shape == null || (right >= 0 && patches.get(right).shape == null));
        boolean smooth = right >= 0 && angle / length < (faceted ? FACETED_SMOOTH_ANGLE : SMOOTH_ANGLE);
        if (right >= 0 && angle / length > 180 - SMOOTH_ANGLE) {
            outwards = sides.stream().mapToDouble(this::outwardTurn).sum();
        }
        Convexity convexity = smooth ? Convexity.SMOOTH : outwards >= 0 ? Convexity.CONVEX : Convexity.CONCAVE;
        Edge edge = new Edge(
                firstNumber + left,
                right < 0 ? 0 : firstNumber + right,
                points,
                leftNormals,
                rightNormals,
                convexity,
                angle / length);
        sides.stream().filter(side -> opposite[side] >= 0).forEach(side -> edgeOfSide.put(opposite[side], edge));
        return edge;
    }

    /** At a cusp the faces' normals are opposite and tell nothing, but the triangles already lean the way in which the faces part. */
    private double outwardTurn(int side) {
        return VectorMath.dot(
                VectorMath.cross(mesh.normal(side / 3), mesh.normal(opposite[side] / 3)),
                mesh.side(side).vector());
    }

    /** The outward normal of a corner's own face there. */
    private Vector3D normal(int corner) {
        int patch = patchOf[corner / 3];
        Analytic shape = patches.get(patch).shape;
        if (exactNormals != null) {
            return exactNormals.apply(corner);
        }
        return shape == null
                ? mesh.normal(corner / 3)
                : shape.normalNear(mesh.position(mesh.vertexAt(corner))).multiply(reversed[patch] ? -1 : 1);
    }
}
