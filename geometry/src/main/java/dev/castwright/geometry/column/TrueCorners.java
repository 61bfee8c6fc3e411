package dev.castwright.geometry.column;

import dev.castwright.geometry.mesh.VectorMath;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The exact places, in a lattice's units, of the meshes' vertices and of the points at which they cross. */
final class TrueCorners {
    /** In units: how far rounding can have moved a vertex. Seen from above, that is no further than to a neighbouring pixel. */
    private static final double REACH = 1.5;

    private record Link(Vector3D corner, @Nullable Link next) {}

    /** For each point of the overlay, the first of the linked corners that are over it or a neighbouring pixel. */
    private final @Nullable Link[] near;

    TrueCorners(List<PlanOverlay.Trace> traces, PlanOverlay plan) {
        near = new Link[plan.pointCount()];
        traces.stream()
                .flatMap(trace -> Stream.of(trace.from(), trace.to()))
                .distinct()
                .forEach(corner ->
                        plan.forEachPointBeside(corner, point -> near[point] = new Link(corner, near[point])));
    }

    /** Moves each vertex of a boundary on to the nearest true corner within reach. Returns the vertices that have one. */
    BitSet restore(CellBoundary boundary) {
        double[] places = boundary.places;
        BitSet restored = new BitSet();
        for (int vertex = 0; vertex < boundary.points.size(); vertex++) {
            Vector3D rounded = Vector3D.of(places[3 * vertex], places[3 * vertex + 1], places[3 * vertex + 2]);
            double least = REACH;
            for (Link link = near[boundary.points.get(vertex)]; link != null; link = link.next) {
                double distance = VectorMath.distance(link.corner, rounded);
                if (distance < least) {
                    least = distance;
                    System.arraycopy(link.corner.toArray(), 0, places, 3 * vertex, 3);
                    restored.set(vertex);
                }
            }
        }
        return restored;
    }
}
