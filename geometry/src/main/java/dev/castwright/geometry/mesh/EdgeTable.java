package dev.castwright.geometry.mesh;

import dev.castwright.geometry.DisjointSets;
import dev.castwright.geometry.IntList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The edges of a mesh, and the triangles along each.
 *
 * <p>A triangle's side is known by the corner at which it starts. In a closed, consistently oriented mesh every edge
 * has as many sides running one way as the other.
 */
public final class EdgeTable {
    private final TriangleMesh mesh;
    private final int[] sides;
    private final int[] starts;

    private EdgeTable(TriangleMesh mesh, int[] sides, int[] starts) {
        this.mesh = mesh;
        this.sides = sides;
        this.starts = starts;
    }

    public static EdgeTable of(TriangleMesh mesh) {
        int[] sides = IntStream.range(0, 3 * mesh.triangleCount()).toArray();
        sides = sortByVertex(sides, mesh.vertexCount(), side -> higherVertex(mesh, side));
        sides = sortByVertex(sides, mesh.vertexCount(), side -> lowerVertex(mesh, side));
        IntList starts = new IntList();
        for (int index = 0; index < sides.length; index++) {
            if (index == 0
                    || lowerVertex(mesh, sides[index]) != lowerVertex(mesh, sides[index - 1])
                    || higherVertex(mesh, sides[index]) != higherVertex(mesh, sides[index - 1])) {
                starts.add(index);
            }
        }
        starts.add(sides.length);
        return new EdgeTable(mesh, sides, starts.toArray());
    }

    public int edgeCount() {
        return starts.length - 1;
    }

    public int sideCount(int edge) {
        return starts[edge + 1] - starts[edge];
    }

    /** The corner at which one of the edge's sides starts. */
    public int side(int edge, int which) {
        return sides[starts[edge] + which];
    }

    public int lowerVertex(int edge) {
        return lowerVertex(mesh, side(edge, 0));
    }

    public int higherVertex(int edge) {
        return higherVertex(mesh, side(edge, 0));
    }

    /** How many more sides run from the lower vertex to the higher than back. */
    public int imbalance(int edge) {
        int lower = lowerVertex(edge);
        int sum = 0;
        for (int which = 0; which < sideCount(edge); which++) {
            sum += mesh.vertexAt(side(edge, which)) == lower ? 1 : -1;
        }
        return sum;
    }

    /** The number of edges through which the mesh leaks. */
    public int openEdgeCount() {
        return (int) IntStream.range(0, edgeCount())
                .filter(edge -> imbalance(edge) != 0)
                .count();
    }

    /** For each side, the only other side along its edge, or -1 where there are none or several. */
    public int[] oppositeSides() {
        int[] opposite = new int[sides.length];
        Arrays.fill(opposite, -1);
        for (int edge = 0; edge < edgeCount(); edge++) {
            if (sideCount(edge) == 2) {
                opposite[side(edge, 0)] = side(edge, 1);
                opposite[side(edge, 1)] = side(edge, 0);
            }
        }
        return opposite;
    }

    /** The triangles, grouped so that two are together wherever they alone share an edge. */
    public DisjointSets patches() {
        DisjointSets patches = new DisjointSets(mesh.triangleCount());
        for (int edge = 0; edge < edgeCount(); edge++) {
            if (sideCount(edge) == 2) {
                patches.join(side(edge, 0) / 3, side(edge, 1) / 3);
            }
        }
        return patches;
    }

    private static int lowerVertex(TriangleMesh mesh, int side) {
        return Math.min(mesh.vertexAt(side), mesh.vertexAt(TriangleMesh.nextCorner(side)));
    }

    private static int higherVertex(TriangleMesh mesh, int side) {
        return Math.max(mesh.vertexAt(side), mesh.vertexAt(TriangleMesh.nextCorner(side)));
    }

    /** A stable counting sort. */
    private static int[] sortByVertex(int[] sides, int vertexCount, IntUnaryOperator vertexOf) {
        int[] next = new int[vertexCount + 1];
        for (int side : sides) {
            next[vertexOf.applyAsInt(side) + 1]++;
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            next[vertex + 1] += next[vertex];
        }
        int[] sorted = new int[sides.length];
        for (int side : sides) {
            sorted[next[vertexOf.applyAsInt(side)]++] = side;
        }
        return sorted;
    }
}
