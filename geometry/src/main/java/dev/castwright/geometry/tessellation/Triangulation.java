package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Arrays;

/**
 * A Delaunay triangulation of points on a lattice, in which some sides are walls that never flip.
 *
 * <p>Whole coordinates make the test of which side a point is on exact, and a side flips only when that is certainly
 * right, so every operation ends. Side {@code s} belongs to triangle {@code s / 3}, and runs anticlockwise from its
 * vertex to that of the next side. The first three vertices are the corners of a triangle far round all the rest.
 */
final class Triangulation {
    /** Points lie within this of the origin along each axis. */
    static final int REACH = 1 << 26;

    static final int FIRST_VERTEX = 3;

    /** A point is in a circle only by more than this share of the test's terms, which is well above their rounding. */
    private static final double CIRCLE_ROUNDING = 1e-14;

    private final IntList xs = new IntList();
    private final IntList ys = new IntList();
    private final IntList sideOfVertex = new IntList();
    private final IntList unchecked = new IntList();
    private int[] vertices = new int[96];
    private int[] twins = new int[96];
    private boolean[] walls = new boolean[96];
    private boolean[] inside = new boolean[32];
    private int sideCount;

    Triangulation() {
        addVertex(-8 * REACH, -4 * REACH);
        addVertex(8 * REACH, -4 * REACH);
        addVertex(0, 8 * REACH);
        setTriangle(newTriangle(false), 0, 1, 2);
        Arrays.fill(twins, 0, 3, -1);
    }

    static int next(int side) {
        return TriangleMesh.nextCorner(side);
    }

    static int previous(int side) {
        return side % 3 == 0 ? side + 2 : side - 1;
    }

    int vertexCount() {
        return xs.size();
    }

    int sideCount() {
        return sideCount;
    }

    int x(int vertex) {
        return xs.get(vertex);
    }

    int y(int vertex) {
        return ys.get(vertex);
    }

    int start(int side) {
        return vertices[side];
    }

    int end(int side) {
        return vertices[next(side)];
    }

    /** The side that runs the other way in the next triangle, or -1. */
    int twin(int side) {
        return twins[side];
    }

    int sideFrom(int vertex) {
        return sideOfVertex.get(vertex);
    }

    /** The next side anticlockwise round this one's start, which must not be a far corner. */
    int turn(int side) {
        return twins[previous(side)];
    }

    boolean isWall(int side) {
        return walls[side];
    }

    /** A side that is made a wall twice is none: the boundary runs out and back along it. */
    void toggleWall(int side) {
        walls[side] = !walls[side];
        walls[twins[side]] = walls[side];
    }

    boolean isInside(int side) {
        return inside[side / 3];
    }

    /** Twice the area of a line and a point, which is positive when the point is on the line's left. */
    long orientation(int from, int to, int x, int y) {
        return ((long) x(to) - x(from)) * ((long) y - y(from)) - ((long) y(to) - y(from)) * ((long) x - x(from));
    }

    long orientation(int from, int to, int vertex) {
        return orientation(from, to, x(vertex), y(vertex));
    }

    /** The first side of the triangle that holds a point, by a walk from some side. */
    int locate(int x, int y, int from) {
        int side = from;
        for (int step = 0; step < 2 * sideCount; step++) {
            int first = side - side % 3;
            int exit = -1;
            // Varying the order of the tests keeps a walk among walls from going round in a circle.
            int shift = (step * 0x9E3779B1) >>> 28;
            for (int which = 0; which < 3 && exit < 0; which++) {
                int candidate = first + (which + shift) % 3;
                exit = orientation(start(candidate), end(candidate), x, y) < 0 ? candidate : -1;
            }
            if (exit < 0) {
                return first;
            }
            side = twins[exit];
        }
        throw new IllegalStateException("the chart is tangled");
    }

    /** Adds a point in the triangle that holds it, and returns its vertex, which is an old one if it is there already. */
    int insert(int x, int y, int triangle) {
        int on = -1;
        for (int side = triangle; side < triangle + 3; side++) {
            if (x(start(side)) == x && y(start(side)) == y) {
                return start(side);
            }
            on = orientation(start(side), end(side), x, y) == 0 ? side : on;
        }
        int vertex = addVertex(x, y);
        split(on < 0 ? triangle : on, vertex);
        if (on >= 0) {
            // A point on a side leaves a triangle with no area there.
            flip(on);
            suspectAround(on);
        }
        settle();
        return vertex;
    }

    /** Turns a side to join the far corners of its two triangles. It keeps its number, and so does its twin. */
    void flip(int side) {
        int twin = twins[side];
        int a = start(side);
        int b = start(twin);
        int c = start(previous(side));
        int d = start(previous(twin));
        int[] outer = {twins[next(side)], twins[previous(side)], twins[next(twin)], twins[previous(twin)]};
        setTriangle(side, d, c, a);
        setTriangle(twin, c, d, b);
        link(previous(twin), outer[0]);
        link(next(side), outer[1]);
        link(previous(side), outer[2]);
        link(next(twin), outer[3]);
    }

    /** Notes that the sides round this one's two triangles may no longer be Delaunay. */
    void suspectAround(int side) {
        for (int each : new int[] {side, twins[side]}) {
            unchecked.add(next(each));
            unchecked.add(previous(each));
        }
    }

    /** Flips the suspect sides, and those that become so, until all are Delaunay. */
    void settle() {
        while (unchecked.size() > 0) {
            int side = unchecked.removeLast();
            if (twins[side] >= 0
                    && !walls[side]
                    && isInCircle(start(side), end(side), start(previous(side)), start(previous(twins[side])))) {
                flip(side);
                suspectAround(side);
            }
        }
    }

    /** Marks the triangles that an odd number of walls part from the far corners. */
    void fill() {
        boolean[] seen = new boolean[sideCount / 3];
        IntList waiting = new IntList();
        waiting.add(sideFrom(0) / 3);
        seen[sideFrom(0) / 3] = true;
        while (waiting.size() > 0) {
            int triangle = waiting.removeLast();
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (twins[side] >= 0 && !seen[twins[side] / 3]) {
                    seen[twins[side] / 3] = true;
                    inside[twins[side] / 3] = inside[triangle] != walls[side];
                    waiting.add(twins[side] / 3);
                }
            }
        }
    }

    /** Makes three triangles of one. The given side stays where it is. */
    private void split(int side, int vertex) {
        int a = start(side);
        int b = end(side);
        int c = start(previous(side));
        int beyondSecond = twins[next(side)];
        int beyondThird = twins[previous(side)];
        int second = newTriangle(isInside(side));
        int third = newTriangle(isInside(side));
        setTriangle(side, a, b, vertex);
        setTriangle(second, b, c, vertex);
        setTriangle(third, c, a, vertex);
        link(second, beyondSecond);
        link(third, beyondThird);
        link(next(side), second + 2);
        link(previous(side), third + 1);
        link(second + 1, third + 2);
        unchecked.add(side);
        unchecked.add(second);
        unchecked.add(third);
    }

    private boolean isInCircle(int a, int b, int c, int point) {
        double ax = (double) x(a) - x(point);
        double ay = (double) y(a) - y(point);
        double bx = (double) x(b) - x(point);
        double by = (double) y(b) - y(point);
        double cx = (double) x(c) - x(point);
        double cy = (double) y(c) - y(point);
        double first = (ax * ax + ay * ay) * (double) orientation(point, b, c);
        double second = (bx * bx + by * by) * (double) orientation(point, c, a);
        double third = (cx * cx + cy * cy) * (double) orientation(point, a, b);
        return first + second + third > CIRCLE_ROUNDING * (Math.abs(first) + Math.abs(second) + Math.abs(third));
    }

    private int addVertex(int x, int y) {
        xs.add(x);
        ys.add(y);
        sideOfVertex.add(-1);
        return xs.size() - 1;
    }

    private int newTriangle(boolean isInside) {
        if (sideCount == vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * sideCount);
            twins = Arrays.copyOf(twins, 2 * sideCount);
            walls = Arrays.copyOf(walls, 2 * sideCount);
            inside = Arrays.copyOf(inside, 2 * sideCount / 3);
        }
        inside[sideCount / 3] = isInside;
        sideCount += 3;
        return sideCount - 3;
    }

    private void setTriangle(int side, int a, int b, int c) {
        vertices[side] = a;
        vertices[next(side)] = b;
        vertices[previous(side)] = c;
        sideOfVertex.set(a, side);
        sideOfVertex.set(b, next(side));
        sideOfVertex.set(c, previous(side));
    }

    /** Makes a side the twin of another, whose being a wall it takes on. */
    private void link(int side, int other) {
        twins[side] = other;
        walls[side] = other >= 0 && walls[other];
        if (other >= 0) {
            twins[other] = side;
        }
    }
}
