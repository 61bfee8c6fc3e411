package dev.castwright.geometry.repair;

import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A gap in a mesh: its rim's vertices, in the order that a patch must follow, and a triangle that borders it. */
record Hole(List<Integer> rim, int neighbour) {
    private record Step(int to, int triangle) {}

    /** Every gap. A rim that touches itself is split there into simple loops. */
    static List<Hole> allIn(TriangleMesh mesh) {
        Map<Integer, Deque<Step>> steps = missingSides(mesh);
        List<Hole> holes = new ArrayList<>();
        for (int start : steps.keySet()) {
            walk(start, steps, holes);
        }
        return holes;
    }

    /** Triangles on the rim's vertices that close the gap. */
    TriangleMesh patch(TriangleMesh mesh) {
        int[] corners = PolygonTriangles.of(rim.stream().map(mesh::position).toList());
        return mesh.withCorners(Arrays.stream(corners).map(rim::get).toArray());
    }

    private static Map<Integer, Deque<Step>> missingSides(TriangleMesh mesh) {
        EdgeTable edges = EdgeTable.of(mesh);
        Map<Integer, Deque<Step>> steps = new LinkedHashMap<>();
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            int imbalance = edges.imbalance(edge);
            for (int missing = 0; missing < Math.abs(imbalance); missing++) {
                int from = imbalance > 0 ? edges.higherVertex(edge) : edges.lowerVertex(edge);
                int to = imbalance > 0 ? edges.lowerVertex(edge) : edges.higherVertex(edge);
                steps.computeIfAbsent(from, vertex -> new ArrayDeque<>()).add(new Step(to, edges.side(edge, 0) / 3));
            }
        }
        return steps;
    }

    /** As many missing sides leave each vertex as reach it, so a walk can only end where it began. */
    private static void walk(int start, Map<Integer, Deque<Step>> steps, List<Hole> holes) {
        List<Integer> path = new ArrayList<>();
        Map<Integer, Integer> placeOnPath = new HashMap<>();
        int at = start;
        for (Step step = take(steps, at); step != null; step = take(steps, at)) {
            placeOnPath.put(at, path.size());
            path.add(at);
            at = step.to;
            Integer earlier = placeOnPath.get(at);
            if (earlier != null) {
                List<Integer> loop = path.subList(earlier, path.size());
                holes.add(new Hole(List.copyOf(loop), step.triangle));
                loop.forEach(placeOnPath::remove);
                loop.clear();
            }
        }
    }

    private static @Nullable Step take(Map<Integer, Deque<Step>> steps, int vertex) {
        return Objects.requireNonNull(steps.get(vertex)).poll();
    }
}
