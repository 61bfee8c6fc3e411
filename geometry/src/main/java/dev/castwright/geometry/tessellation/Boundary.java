package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * What bounds a face: distinct points, and segments between them that have the face on their left.
 *
 * <p>A seam, which the face runs along in both directions, bounds nothing and is left out.
 */
final class Boundary {
    final List<Vector3D> points = new ArrayList<>();

    /** The two points of each segment. */
    final IntList ends = new IntList();

    /** Each loop's last point joins its first. */
    Boundary(List<List<Vector3D>> loops) {
        MeshBuilder numbering = new MeshBuilder();
        Map<Long, Integer> uses = new LinkedHashMap<>();
        for (List<Vector3D> loop : loops) {
            int from = loop.isEmpty() ? 0 : numbering.vertex(loop.get(loop.size() - 1));
            for (Vector3D point : loop) {
                int to = numbering.vertex(point);
                if (to != from) {
                    uses.merge(key(Math.min(from, to), Math.max(from, to)), from < to ? 1 : -1, Integer::sum);
                }
                from = to;
            }
        }
        int[] renumbered = new int[loops.stream().mapToInt(List::size).sum()];
        uses.forEach((key, count) -> {
            // A seam whose two uses run the same way is a slip of the flags, and still a seam.
            for (int end = 0; end < 2 && count % 2 != 0; end++) {
                int vertex = (int) ((end == 0) == (count > 0) ? key / Integer.MAX_VALUE : key % Integer.MAX_VALUE);
                if (renumbered[vertex] == 0) {
                    points.add(numbering.position(vertex));
                    renumbered[vertex] = points.size();
                }
                ends.add(renumbered[vertex] - 1);
            }
        });
    }

    int segmentCount() {
        return ends.size() / 2;
    }

    int from(int segment) {
        return ends.get(2 * segment);
    }

    int to(int segment) {
        return ends.get(2 * segment + 1);
    }

    private static long key(int from, int to) {
        return (long) from * Integer.MAX_VALUE + to;
    }
}
