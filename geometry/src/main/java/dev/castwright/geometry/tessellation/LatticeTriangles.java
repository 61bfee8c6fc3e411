package dev.castwright.geometry.tessellation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The constrained Delaunay triangulation of points with whole coordinates. */
public final class LatticeTriangles {
    /** Points lie within this of the origin along each axis. */
    public static final int REACH = Triangulation.REACH;

    private LatticeTriangles() {}

    /**
     * Three points for each triangle, anticlockwise. Of points at one place only the first is used. The triangles fill
     * whatever the walls enclose. A wall that another crosses is bent round it, or left out if they are too tangled.
     *
     * @param points x and y of each point
     * @param walls the two points of each segment that is to be a side
     */
    public static int[] of(int[] points, int[] walls) {
        Triangulation mesh = new Triangulation();
        int[] vertexOf = new int[points.length / 2];
        int[] pointOf = new int[vertexOf.length + Triangulation.FIRST_VERTEX];
        int near = 0;
        for (int point = 0; point < vertexOf.length; point++) {
            int known = mesh.vertexCount();
            int x = points[2 * point];
            int y = points[2 * point + 1];
            vertexOf[point] = mesh.insert(x, y, mesh.locate(x, y, near));
            near = mesh.sideFrom(vertexOf[point]);
            if (vertexOf[point] == known) {
                pointOf[known] = point;
            }
        }
        addWalls(mesh, Arrays.stream(walls).map(point -> vertexOf[point]).toArray());
        return IntStream.range(0, mesh.sideCount() / 3)
                .filter(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3)
                        .allMatch(side -> mesh.start(side) >= Triangulation.FIRST_VERTEX))
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .map(side -> pointOf[mesh.start(side)])
                .toArray();
    }

    private static void addWalls(Triangulation mesh, int[] ends) {
        EdgeRecovery walls = EdgeRecovery.lasting(mesh);
        for (int at = 0; at < ends.length; at += 2) {
            try {
                if (ends[at] != ends[at + 1]) {
                    walls.add(ends[at], ends[at + 1]);
                }
            } catch (IllegalStateException tangled) {
                mesh.settle();
            }
        }
    }
}
