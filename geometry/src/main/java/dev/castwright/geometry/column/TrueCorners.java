package dev.castwright.geometry.column;

import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The exact places, in a lattice's units, of the meshes' vertices and of the points at which they cross. */
final class TrueCorners {
    /** In units: how far rounding can have moved a vertex. */
    private static final double REACH = 1.5;

    /** A cell of a grid whose side is twice the reach, so that eight cells hold all that is within reach of a point. */
    private record Cube(long x, long y, long z) {}

    private final Map<Cube, List<Vector3D>> cubes = new HashMap<>();

    TrueCorners(List<PlanOverlay.Trace> traces) {
        traces.stream()
                .flatMap(trace -> Stream.of(trace.from(), trace.to()))
                .distinct()
                .forEach(point -> cubes.computeIfAbsent(cube(point, 0), any -> new ArrayList<>(1))
                        .add(point));
    }

    /** Moves each vertex, given as x, y and z, on to the nearest true corner within reach. Returns the vertices that have one. */
    BitSet restore(double[] places) {
        BitSet restored = new BitSet();
        for (int at = 0; at < places.length; at += 3) {
            Vector3D corner = nearest(Vector3D.of(places[at], places[at + 1], places[at + 2]));
            if (corner != null) {
                System.arraycopy(corner.toArray(), 0, places, at, 3);
                restored.set(at / 3);
            }
        }
        return restored;
    }

    private @Nullable Vector3D nearest(Vector3D point) {
        Cube low = cube(point, -REACH);
        Vector3D best = null;
        double least = REACH;
        for (int corner = 0; corner < 8; corner++) {
            for (Vector3D known : cubes.getOrDefault(
                    new Cube(low.x + (corner & 1), low.y + (corner >> 1 & 1), low.z + (corner >> 2)), List.of())) {
                if (VectorMath.distance(known, point) < least) {
                    least = VectorMath.distance(known, point);
                    best = known;
                }
            }
        }
        return best;
    }

    private static Cube cube(Vector3D point, double shift) {
        return new Cube(
                (long) Math.floor((point.getX() + shift) / (2 * REACH)),
                (long) Math.floor((point.getY() + shift) / (2 * REACH)),
                (long) Math.floor((point.getZ() + shift) / (2 * REACH)));
    }
}
