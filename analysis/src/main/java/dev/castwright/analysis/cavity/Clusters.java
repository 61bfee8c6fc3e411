package dev.castwright.analysis.cavity;

import dev.castwright.geometry.IntList;
import dev.castwright.geometry.mesh.Quick;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Sorts some of a cavity's cells into groups that touch. */
public final class Clusters {
    private Clusters() {}

    /** The largest first. */
    public static List<int[]> of(Cavity cavity, IntPredicate isMember) {
        BitSet waiting = members(cavity, isMember);
        List<int[]> clusters = new ArrayList<>();
        for (int seed = waiting.nextSetBit(0); seed >= 0; seed = waiting.nextSetBit(seed)) {
            clusters.add(grow(cavity, seed, waiting));
        }
        clusters.sort(Comparator.comparingInt(cluster -> -cluster.length));
        return clusters;
    }

    /** The member nearest to the middle of them all. */
    public static int middle(Cavity cavity, int[] cells) {
        Vector3D middle =
                Vector3D.centroid(Arrays.stream(cells).mapToObj(cavity::centre).toList());
        return Arrays.stream(cells)
                .boxed()
                .min(Comparator.comparingDouble(cell -> Quick.distance(cavity.centre(cell), middle)))
                .orElseThrow();
    }

    /** The group that one cell is in. */
    public static int[] around(Cavity cavity, int cell, IntPredicate isMember) {
        return grow(cavity, cell, members(cavity, isMember));
    }

    private static BitSet members(Cavity cavity, IntPredicate isMember) {
        BitSet members = new BitSet();
        IntStream.range(0, cavity.size()).filter(isMember).forEach(members::set);
        return members;
    }

    private static int[] grow(Cavity cavity, int seed, BitSet waiting) {
        IntList cluster = new IntList();
        cluster.add(seed);
        waiting.clear(seed);
        for (int done = 0; done < cluster.size(); done++) {
            for (int step : cavity.steps) {
                int other = cavity.beside(cluster.get(done), step);
                if (other >= 0 && waiting.get(other)) {
                    waiting.clear(other);
                    cluster.add(other);
                }
            }
        }
        return cluster.toArray();
    }
}
