package dev.castwright.geometry.cut;

import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.mesh.Cycles;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Directed segments that cancel where they run both ways: what is left of a surface's sides is its border. */
public final class Border {
    private final MeshBuilder points = new MeshBuilder();

    /** How many more times each edge is run from its lower point to its higher than back. */
    private final Map<List<Integer>, Integer> runs = new LinkedHashMap<>();

    public static Border of(List<Triangle> triangles) {
        Border border = new Border();
        triangles.forEach(triangle -> border.add(triangle, 1));
        return border;
    }

    public static Border along(List<Segment> segments) {
        Border border = new Border();
        segments.forEach(segment -> border.add(segment.from(), segment.to(), 1));
        return border;
    }

    /** Adds a segment so many times, or its reverse for a negative count. */
    public void add(Vector3D from, Vector3D to, int times) {
        int start = points.vertex(from);
        int end = points.vertex(to);
        if (start != end && times != 0) {
            runs.merge(
                    List.of(Math.min(start, end), Math.max(start, end)),
                    start < end ? times : -times,
                    (old, more) -> old + more == 0 ? null : old + more);
        }
    }

    void add(Triangle triangle, int times) {
        for (int corner = 0; corner < 3; corner++) {
            add(triangle.corner(corner), triangle.corner((corner + 1) % 3), times);
        }
    }

    public List<Segment> segments() {
        int[] ends = ends();
        return IntStream.range(0, ends.length / 2)
                .mapToObj(at -> new Segment(points.position(ends[2 * at]), points.position(ends[2 * at + 1])))
                .toList();
    }

    /** The closed loops, none of which passes a point twice. What does not close is left out. */
    public List<List<Vector3D>> loops() {
        int[] ends = ends();
        return Cycles.of(ends).stream()
                .map(loop -> loop.stream()
                        .map(step -> points.position(ends[2 * step]))
                        .toList())
                .toList();
    }

    /** The start and the end of each segment, as numbers of points. */
    private int[] ends() {
        IntList ends = new IntList();
        runs.forEach((edge, times) -> {
            for (int run = 0; run < Math.abs(times); run++) {
                ends.add(edge.get(times > 0 ? 0 : 1));
                ends.add(edge.get(times > 0 ? 1 : 0));
            }
        });
        return ends.toArray();
    }
}
