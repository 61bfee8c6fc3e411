package dev.castwright.analysis.cavity;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A place where some value over a cavity is greatest all round: the far end of a branch, or the last of a pocket of air. */
public final class LocalMaximum {
    /** The rank of its peak among all the cells, from 0 for the highest. The chains in {@link #next} are of such ranks. */
    private final int rank;

    private final int size;
    private final int saddle;
    private final int[] rising;
    private final int[] next;

    private LocalMaximum(int rank, int size, int saddle, int[] rising, int[] next) {
        this.rank = rank;
        this.size = size;
        this.saddle = saddle;
        this.rising = rising;
        this.next = next;
    }

    /**
     * The maxima that hold at least so many cells, highest first, given the cells by rising value. Cells are taken from
     * the highest down, and where two groups meet the lower one is finished.
     */
    public static List<LocalMaximum> of(Cavity cavity, int[] rising, int leastCells, Progress progress) {
        int count = rising.length;
        int[] rankPlusOne = new int[cavity.size()];
        DisjointSets groups = new DisjointSets(count);
        // Each group's members are a chain, to which the lower group's is hooked when they meet.
        int[] next = new int[count];
        int[] last = IntStream.range(0, count).toArray();
        int[] sizes = new int[count];
        List<LocalMaximum> maxima = new ArrayList<>();
        LocalMaximum highest = null;
        for (int rank = 0; rank < count; rank++) {
            progress.stopIfCancelled();
            int cell = rising[count - 1 - rank];
            int own = rank;
            sizes[rank] = 1;
            for (int step : cavity.steps) {
                int other = cavity.beside(cell, step);
                int group = other < 0 || rankPlusOne[other] == 0 ? own : groups.leader(rankPlusOne[other] - 1);
                if (group != own) {
                    int lower = Math.max(own, group);
                    own = Math.min(own, group);
                    if (sizes[lower] >= leastCells) {
                        maxima.add(new LocalMaximum(lower, sizes[lower], cell, rising, next));
                        highest = own == 0 && sizes[0] <= 2 * sizes[lower]
                                ? new LocalMaximum(0, sizes[0], cell, rising, next)
                                : highest;
                    }
                    next[last[own]] = lower;
                    last[own] = last[lower];
                    sizes[own] += sizes[lower];
                    groups.join(own, lower);
                }
            }
            rankPlusOne[cell] = rank + 1;
        }
        IntStream.range(0, count)
                .filter(rank -> rank > 0 && groups.leader(rank) == rank && sizes[rank] >= leastCells)
                .forEach(rank -> maxima.add(new LocalMaximum(rank, sizes[rank], -1, rising, next)));
        maxima.add(highest == null ? new LocalMaximum(0, sizes[0], -1, rising, next) : highest);
        maxima.sort(Comparator.comparingInt(maximum -> maximum.rank));
        return maxima;
    }

    /** Where the value peaks. */
    public int cell() {
        return rising[rising.length - 1 - rank];
    }

    /** How many cells it holds above its saddle. */
    public int size() {
        return size;
    }

    /** The cell at which it joins a higher maximum, or for the highest a rival of its own size; -1 if there is none. */
    public int saddle() {
        return saddle;
    }

    /** Up to so many of its cells, from the peak outwards. */
    public int[] cells(int most) {
        return IntStream.iterate(rank, at -> next[at])
                .limit(Math.min(most, size))
                .map(at -> rising[rising.length - 1 - at])
                .toArray();
    }
}
