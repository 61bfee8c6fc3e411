package dev.castwright.analysis.conduction;

import java.util.Arrays;

/** Conductances between any two nodes of a network, besides those along its grid. */
public final class HeatLinks {
    /** Takes a link's nodes, and its conductance in W/K. */
    @FunctionalInterface
    public interface Visitor {
        void link(int from, int to, double conductance);
    }

    int[] ends = new int[32];
    float[] conductances = new float[16];
    int count;

    /** A reservoir can only be the second. */
    public void add(int from, int to, double conductance) {
        if (count == conductances.length) {
            ends = Arrays.copyOf(ends, 4 * count);
            conductances = Arrays.copyOf(conductances, 2 * count);
        }
        ends[2 * count] = from;
        ends[2 * count + 1] = to;
        conductances[count++] = (float) conductance;
    }

    public static HeatLinks together(HeatLinks... sets) {
        HeatLinks all = new HeatLinks();
        Arrays.stream(sets).forEach(links -> links.forEach(all::add));
        return all;
    }

    public void forEach(Visitor visitor) {
        for (int link = 0; link < count; link++) {
            visitor.link(ends[2 * link], ends[2 * link + 1], conductances[link]);
        }
    }
}
