package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Forces a face's boundary into a triangulation, by flipping the sides that cross each segment (Sloan 1993).
 *
 * <p>Boundaries in real files touch and cross themselves slightly, where edges meet at a tangent or lie off their
 * surface. A segment that would pass through a vertex or a wall makes a detour, or has that wall make one.
 * The sliver between the segment and its detour is kept as a triangle of its own, so the face stays closed.
 */
final class EdgeRecovery {
    private static final int MOST_DETOURS_DEEP = 200;
    private static final int MOST_CROSSINGS_PER_VERTEX = 20;

    /** The ends of a wall, or one vertex twice. */
    private record Obstacle(int one, int other) {}

    private final Triangulation mesh;

    /** The two vertices of each wall that was made. One that was taken down again has the same vertex twice. */
    final IntList made = new IntList();

    /** Three vertices for each sliver, running round as its segment does. */
    final IntList slivers = new IntList();

    /** How many detours were round a wall, and not just through a vertex. */
    int crossings;

    private final boolean doublesCancel;

    private EdgeRecovery(Triangulation mesh, boolean doublesCancel) {
        this.mesh = mesh;
        this.doublesCancel = doublesCancel;
    }

    /** The walls of a boundary, where one that is made twice is none. */
    static EdgeRecovery bounding(Triangulation mesh) {
        return new EdgeRecovery(mesh, true);
    }

    /** Walls that stand however often they are made. */
    static EdgeRecovery lasting(Triangulation mesh) {
        return new EdgeRecovery(mesh, false);
    }

    /** Throws {@link IllegalStateException} if the boundary is too tangled for detours. */
    void add(int from, int to) {
        add(from, to, 0);
    }

    /** The side from one vertex to another, or -1. */
    int between(int from, int to) {
        int first = mesh.sideFrom(from);
        int side = first;
        do {
            if (mesh.end(side) == to) {
                return side;
            }
            side = mesh.turn(side);
        } while (side != first);
        return -1;
    }

    private void add(int from, int to, int depth) {
        if (depth > MOST_DETOURS_DEEP || crossings > MOST_CROSSINGS_PER_VERTEX * mesh.vertexCount()) {
            throw new IllegalStateException("its edges cross each other");
        }
        if (between(from, to) < 0) {
            Deque<int[]> crossing = new ArrayDeque<>();
            Obstacle obstacle = trace(from, to, crossing);
            if (obstacle != null) {
                avoid(from, to, obstacle, depth + 1);
                return;
            }
            flipAway(from, to, crossing);
        }
        if (doublesCancel || !mesh.isWall(between(from, to))) {
            mesh.toggleWall(between(from, to));
        }
        mesh.settle();
        made.add(from);
        made.add(to);
    }

    /** Of the segment and the wall in its way, whichever needs to bend less goes round an end of the other. */
    private void avoid(int from, int to, Obstacle obstacle, int depth) {
        int wallEnd = offset(from, to, obstacle.one) < offset(from, to, obstacle.other) ? obstacle.one : obstacle.other;
        int ownEnd = offset(obstacle.one, obstacle.other, from) < offset(obstacle.one, obstacle.other, to) ? from : to;
        int wall = obstacle.one != obstacle.other
                        && offset(obstacle.one, obstacle.other, ownEnd) < offset(from, to, wallEnd)
                ? madeAt(obstacle)
                : -1;
        crossings += obstacle.one == obstacle.other ? 0 : 1;
        if (wall < 0) {
            detour(from, to, wallEnd, depth);
            return;
        }
        int wallFrom = made.get(wall);
        int wallTo = made.get(wall + 1);
        made.set(wall + 1, wallFrom);
        mesh.toggleWall(between(wallFrom, wallTo));
        detour(wallFrom, wallTo, ownEnd, depth);
        add(from, to, depth);
    }

    private void detour(int from, int to, int through, int depth) {
        IntStream.of(from, to, through).forEach(slivers::add);
        add(from, through, depth);
        add(through, to, depth);
    }

    /** Where a wall stands in the list of those made, or -1. */
    private int madeAt(Obstacle wall) {
        for (int at = made.size() - 2; at >= 0; at -= 2) {
            if (Math.min(made.get(at), made.get(at + 1)) == Math.min(wall.one, wall.other)
                    && Math.max(made.get(at), made.get(at + 1)) == Math.max(wall.one, wall.other)) {
                return at;
            }
        }
        return -1;
    }

    /** Lists the sides that the segment crosses, or returns what is in its way. */
    private @Nullable Obstacle trace(int from, int to, Deque<int[]> crossing) {
        int side = mesh.sideFrom(from);
        while (mesh.orientation(from, mesh.end(side), to) < 0
                || mesh.orientation(from, mesh.start(Triangulation.previous(side)), to) >= 0) {
            side = mesh.turn(side);
        }
        if (mesh.orientation(from, to, mesh.end(side)) == 0) {
            return new Obstacle(mesh.end(side), mesh.end(side));
        }
        side = Triangulation.next(side);
        while (!mesh.isWall(side)) {
            crossing.add(new int[] {mesh.start(side), mesh.end(side)});
            int beyond = mesh.twin(side);
            int apex = mesh.start(Triangulation.previous(beyond));
            long turn = mesh.orientation(from, to, apex);
            if (turn == 0) {
                return apex == to ? null : new Obstacle(apex, apex);
            }
            side = turn > 0 ? Triangulation.next(beyond) : Triangulation.previous(beyond);
        }
        return new Obstacle(mesh.start(side), mesh.end(side));
    }

    /** How far a vertex is from a segment. */
    private double offset(int from, int to, int vertex) {
        return VectorMath.distance(place(vertex), VectorMath.nearestOnSegment(place(from), place(to), place(vertex)));
    }

    private Vector3D place(int vertex) {
        return Vector3D.of(mesh.x(vertex), mesh.y(vertex), 0);
    }

    /** Flips the sides that cross a segment until none does. One that cannot be flipped yet waits for its neighbours. */
    private void flipAway(int from, int to, Deque<int[]> crossing) {
        while (!crossing.isEmpty()) {
            int[] ends = crossing.poll();
            int side = between(Math.max(ends[0], ends[1]), Math.min(ends[0], ends[1]));
            int near = mesh.start(Triangulation.previous(side));
            int far = mesh.start(Triangulation.previous(mesh.twin(side)));
            if (!separates(near, far, ends[0], ends[1])) {
                crossing.add(ends);
            } else {
                mesh.flip(side);
                mesh.suspectAround(side);
                if (separates(from, to, near, far)) {
                    crossing.add(new int[] {near, far});
                }
            }
        }
    }

    /** Whether a line has two vertices strictly on its opposite sides. */
    private boolean separates(int from, int to, int one, int other) {
        return Long.signum(mesh.orientation(from, to, one)) * Long.signum(mesh.orientation(from, to, other)) < 0;
    }
}
