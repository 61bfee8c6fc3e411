package dev.castwright.geometry.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sorts steps between numbered points into closed loops. */
public final class Cycles {
    private Cycles() {}

    /**
     * Each loop as the numbers of its steps. None passes a point twice, and what does not close is left out.
     *
     * @param ends the start and the end of each step, one step after another
     */
    public static List<List<Integer>> of(int[] ends) {
        Map<Integer, Deque<Integer>> leaving = new HashMap<>();
        for (int step = 0; 2 * step < ends.length; step++) {
            leaving.computeIfAbsent(ends[2 * step], point -> new ArrayDeque<>()).add(step);
        }
        List<List<Integer>> loops = new ArrayList<>();
        for (int step = 0; 2 * step < ends.length; step++) {
            walk(ends[2 * step], ends, leaving, loops);
        }
        return loops;
    }

    private static void walk(int start, int[] ends, Map<Integer, Deque<Integer>> leaving, List<List<Integer>> loops) {
        List<Integer> path = new ArrayList<>();
        Map<Integer, Integer> placeOnPath = new HashMap<>();
        Deque<Integer> ways = leaving.get(start);
        while (ways != null && !ways.isEmpty()) {
            int step = ways.remove();
            placeOnPath.put(ends[2 * step], path.size());
            path.add(step);
            Integer earlier = placeOnPath.get(ends[2 * step + 1]);
            if (earlier != null) {
                List<Integer> loop = path.subList(earlier, path.size());
                loops.add(List.copyOf(loop));
                loop.forEach(each -> placeOnPath.remove(ends[2 * each]));
                loop.clear();
            }
            ways = leaving.get(ends[2 * step + 1]);
        }
    }
}
