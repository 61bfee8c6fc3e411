package dev.castwright.geometry.cut;

import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The triangles of least area that span a loop in space, as a soap film would. They run round as the loop does.
 *
 * <p>The least is found by dynamic programming (Barequet and Sharir 1995). A long loop first loses its flattest corners,
 * so for that the result is only nearly the least.
 */
public final class MinimumAreaPatch {
    /** The search takes cubic time, so a loop is shortened to so many points. */
    private static final int MOST_POINTS = 160;

    /** The cost of a chord's squared length. It picks short chords among patches of equal area, as all those of a flat loop are. */
    private static final double CHORD_WEIGHT = 1e-6;

    /** Areas are equal within this share of the sides' squares, so that the rounding of a turned loop decides nothing. */
    private static final double TIE = 1e-9;

    private MinimumAreaPatch() {}

    public static List<Triangle> of(List<Vector3D> loop) {
        List<Triangle> triangles = new ArrayList<>();
        double tie = TIE
                * Segment.around(loop).stream()
                        .mapToDouble(side -> side.vector().normSq())
                        .sum();
        List<Vector3D> rest = shortened(loop, tie, triangles);
        collect(rest, apexes(rest, tie), 0, rest.size() - 1, triangles);
        return triangles;
    }

    /** The loop less its smallest ears, which are added to the triangles. Each round takes up to about a quarter, and no two neighbours. */
    private static List<Vector3D> shortened(List<Vector3D> loop, double tie, List<Triangle> triangles) {
        List<Vector3D> rest = new ArrayList<>(loop);
        while (rest.size() > MOST_POINTS) {
            List<Triangle> ears = IntStream.range(0, rest.size() - 2)
                    .mapToObj(at -> new Triangle(rest.get(at), rest.get(at + 1), rest.get(at + 2)))
                    .toList();
            double[] areas = ears.stream().mapToDouble(Triangle::area).toArray();
            double flat = tie + Arrays.stream(areas).sorted().toArray()[areas.length / 4];
            for (int at = areas.length - 1; at >= 0; at -= areas[at] > flat ? 1 : 2) {
                if (!(areas[at] > flat)) {
                    triangles.add(ears.get(at));
                    rest.remove(at + 1);
                }
            }
        }
        return rest;
    }

    /** For each stretch of the loop, the third corner of the triangle that stands on its chord. */
    private static int[][] apexes(List<Vector3D> loop, double tie) {
        int count = loop.size();
        double[][] costs = new double[count][count];
        int[][] apexes = new int[count][count];
        for (int stretch = 2; stretch < count; stretch++) {
            for (int from = 0, to = stretch; to < count; from++, to++) {
                double least = Double.POSITIVE_INFINITY;
                for (int apex = from + 1; apex < to; apex++) {
                    double cost = costs[from][apex] + costs[apex][to];
                    cost += cost < least ? new Triangle(loop.get(from), loop.get(apex), loop.get(to)).area() : 0;
                    if (cost < least - tie) {
                        least = cost;
                        apexes[from][to] = apex;
                    }
                }
                costs[from][to] = least + CHORD_WEIGHT * loop.get(from).distanceSq(loop.get(to));
            }
        }
        return apexes;
    }

    private static void collect(List<Vector3D> loop, int[][] apexes, int from, int to, List<Triangle> triangles) {
        if (to - from >= 2) {
            int apex = apexes[from][to];
            triangles.add(new Triangle(loop.get(from), loop.get(apex), loop.get(to)));
            collect(loop, apexes, from, apex, triangles);
            collect(loop, apexes, apex, to, triangles);
        }
    }
}
