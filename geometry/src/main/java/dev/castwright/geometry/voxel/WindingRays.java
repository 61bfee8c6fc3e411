package dev.castwright.geometry.voxel;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Counts, along every row of voxels in one direction, how often the row enters and leaves a mesh.
 *
 * <p>Vertices are snapped to whole numbers on a much finer lattice, so the test of a ray against a triangle is exact.
 * A ray on an edge belongs to just one side of it, by the same rule from both, so it is never counted twice or missed.
 */
final class WindingRays {
    /** Lattice coordinates stay below 2^30, so that the products in an edge test fit in a long. */
    private static final int LATTICE_BITS = 29;

    private static final int SLABS = 16;

    private final TriangleMesh mesh;
    private final VoxelGrid grid;
    private final Axis along;
    private final Axis across;
    private final Axis up;

    /** The lattice's steps in one voxel. */
    private final long unit;

    /** Each vertex's place: in voxels along the rays, and in steps of the lattice across them and up. */
    private final double[] depths;

    private final long[] us;
    private final long[] vs;
    private final byte[] cells;

    private WindingRays(TriangleMesh mesh, VoxelGrid grid, Axis along) {
        this.mesh = mesh;
        this.grid = grid;
        this.along = along;
        across = along == Axis.X ? Axis.Y : along == Axis.Y ? Axis.Z : Axis.X;
        up = along == Axis.X ? Axis.Z : along == Axis.Y ? Axis.X : Axis.Y;
        double farthest = VoxelGrid.MAX_SIDE
                + grid.toGrid(mesh.bounds().getMin()).norm()
                + grid.toGrid(mesh.bounds().getMax()).norm();
        unit = 1L << Math.max(0, LATTICE_BITS - 1 - Math.getExponent(farthest));
        depths = new double[mesh.vertexCount()];
        us = new long[mesh.vertexCount()];
        vs = new long[mesh.vertexCount()];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vector3D place = grid.toGrid(mesh.position(vertex));
            depths[vertex] = Math.rint(along.of(place) * unit) / unit;
            us[vertex] = Math.round(across.of(place) * unit);
            vs[vertex] = Math.round(up.of(place) * unit);
        }
        cells = new byte[grid.size()];
    }

    /** For each voxel: 1 inside, -1 outside, and 0 if its ray entered and left a different number of times. */
    static byte[] vote(TriangleMesh mesh, VoxelGrid grid, Axis along, Progress progress) {
        WindingRays rays = new WindingRays(mesh, grid, along);
        int layers = grid.count(rays.up);
        Parallel.forEach(SLABS, progress, slab -> rays.fillSlab(slab * layers / SLABS, (slab + 1) * layers / SLABS));
        return rays.cells;
    }

    private void fillSlab(int from, int to) {
        int[] totals = new int[grid.count(across) * (to - from)];
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner += 3) {
            markCrossings(
                    mesh.vertexAt(corner), mesh.vertexAt(corner + 1), mesh.vertexAt(corner + 2), from, to, totals);
        }
        int stride = grid.stride(along);
        int length = grid.count(along);
        for (int ray = 0; ray < totals.length; ray++) {
            int index = rowStart(ray % grid.count(across), from + ray / grid.count(across));
            int weight = totals[ray] == 0 ? 1 : 0;
            int winding = 0;
            for (int step = 0; step < length; step++, index += stride) {
                winding += cells[index];
                cells[index] = (byte) (winding > 0 ? weight : -weight);
            }
        }
    }

    /** Adds the change in winding number to the first voxel behind the triangle on each ray through it. */
    private void markCrossings(int a, int b, int c, int from, int to, int[] totals) {
        int firstV = Math.max(from, ceiling(Math.min(vs[a], Math.min(vs[b], vs[c]))));
        int lastV = Math.min(to - 1, floor(Math.max(vs[a], Math.max(vs[b], vs[c]))));
        long area = firstV > lastV ? 0 : side(a, b, us[c], vs[c]);
        if (area == 0) {
            return;
        }
        int second = area > 0 ? b : c;
        int third = area > 0 ? c : b;
        byte change = (byte) (area > 0 ? -1 : 1);
        int firstU = Math.max(0, ceiling(Math.min(us[a], Math.min(us[b], us[c]))));
        int lastU = Math.min(grid.count(across) - 1, floor(Math.max(us[a], Math.max(us[b], us[c]))));
        for (int v = firstV; v <= lastV; v++) {
            for (int u = firstU; u <= lastU; u++) {
                long weightA = side(second, third, u * unit, v * unit);
                long weightSecond = side(third, a, u * unit, v * unit);
                long weightThird = side(a, second, u * unit, v * unit);
                if (owns(weightA, second, third) && owns(weightSecond, third, a) && owns(weightThird, a, second)) {
                    double depth = depths[a]
                            + ((double) weightSecond * (depths[second] - depths[a])
                                            + (double) weightThird * (depths[third] - depths[a]))
                                    / (double) Math.abs(area);
                    int behind = (int) Math.max(0, Math.ceil(depth));
                    totals[u + (v - from) * grid.count(across)] += change;
                    if (behind < grid.count(along)) {
                        cells[rowStart(u, v) + behind * grid.stride(along)] += change;
                    }
                }
            }
        }
    }

    /** Twice the signed area of an edge and a point, which is positive when the point is on its left. */
    private long side(int from, int to, long u, long v) {
        return (us[to] - us[from]) * (v - vs[from]) - (vs[to] - vs[from]) * (u - us[from]);
    }

    /** Whether a ray is on the inner side of an edge. One exactly on it counts for just one of the two directions of the edge. */
    private boolean owns(long side, int from, int to) {
        return side > 0 || (side == 0 && (vs[to] < vs[from] || (vs[to] == vs[from] && us[to] > us[from])));
    }

    private int rowStart(int u, int v) {
        return u * grid.stride(across) + v * grid.stride(up);
    }

    private int floor(long lattice) {
        return (int) Math.floorDiv(lattice, unit);
    }

    private int ceiling(long lattice) {
        return -floor(-lattice);
    }
}
