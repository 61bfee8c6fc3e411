package dev.castwright.analysis.freeze;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.cavity.ConnectedCells;
import dev.castwright.analysis.cavity.LocalMaximum;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.text.Wording;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The places that are liquid after all round them, and when each is cut off from the gates. */
final class IsolatedLiquid {
    /** A pool stays liquid for at least this many times as long as the way to the next, or it is only a ripple. */
    private static final double LEAST_PROMINENCE = 1.15;

    /** A place that is cut off only for this last share of its time is fed. */
    private static final double FED_SHARE = 0.1;

    private static final int LEAST_CELLS = 8;
    private static final int MOST_POOLS = 12;

    /** Many more places are followed than are listed, since the gates feed some. */
    private static final int MOST_MAXIMA = 100;

    private IsolatedLiquid() {}

    /** Each with its cells, the last to freeze first. With no gate, each is cut off when it parts from the other liquid. */
    static List<Map.Entry<Finding, int[]>> of(
            Cavity cavity, float[] seconds, int[] firstToLast, BitSet gateCells, Progress progress) {
        List<LocalMaximum> maxima = LocalMaximum.of(cavity, firstToLast, LEAST_CELLS, progress).stream()
                .filter(maximum ->
                        maximum.cell() == firstToLast[firstToLast.length - 1] || isProminent(maximum, seconds))
                .limit(MOST_MAXIMA)
                .toList();
        double[] cutOffs = gateCells.isEmpty()
                ? maxima.stream()
                        .mapToDouble(maximum -> separationTime(maximum, seconds))
                        .toArray()
                : cutOffs(cavity, seconds, firstToLast, gateCells, maxima, progress);
        return IntStream.range(0, maxima.size())
                .filter(at -> gateCells.isEmpty()
                        || cutOffs[at]
                                < (1 - FED_SHARE) * seconds[maxima.get(at).cell()])
                .limit(MOST_POOLS)
                .mapToObj(at -> pool(cavity, seconds, maxima.get(at), cutOffs[at], !gateCells.isEmpty()))
                .toList();
    }

    private static boolean isProminent(LocalMaximum maximum, float[] seconds) {
        return maximum.saddle() < 0 || seconds[maximum.cell()] > LEAST_PROMINENCE * seconds[maximum.saddle()];
    }

    /** When it parts from the other liquid. Zero if it never does, or only from a ripple of its own. */
    private static double separationTime(LocalMaximum maximum, float[] seconds) {
        return maximum.saddle() < 0 || !isProminent(maximum, seconds) ? 0 : seconds[maximum.saddle()];
    }

    /** Runs time backwards, until each maximum's liquid joins a gate. */
    private static double[] cutOffs(
            Cavity cavity,
            float[] seconds,
            int[] firstToLast,
            BitSet gateCells,
            List<LocalMaximum> maxima,
            Progress progress) {
        double[] cutOffs = new double[maxima.size()];
        DisjointSets liquid = new DisjointSets(cavity.size() + 1);
        BitSet melted = new BitSet();
        int[] faces = cavity.faceSteps();
        int open = maxima.size();
        for (int turn = firstToLast.length - 1; turn >= 0 && open > 0; turn--) {
            progress.stopIfCancelled();
            int cell = firstToLast[turn];
            melted.set(cell);
            for (int step : faces) {
                int other = cavity.beside(cell, step);
                if (other >= 0 && melted.get(other)) {
                    liquid.join(cell + 1, other + 1);
                }
            }
            if (gateCells.get(cell)) {
                liquid.join(0, cell + 1);
            }
            for (int at = 0; at < cutOffs.length && liquid.leader(cell + 1) == 0; at++) {
                if (cutOffs[at] == 0 && liquid.leader(maxima.get(at).cell() + 1) == 0) {
                    cutOffs[at] = seconds[cell];
                    open--;
                }
            }
        }
        return cutOffs;
    }

    private static Map.Entry<Finding, int[]> pool(
            Cavity cavity, float[] seconds, LocalMaximum maximum, double cutOff, boolean gated) {
        double time = seconds[maximum.cell()];
        double alone = Math.max(time / 2, Math.max(cutOff, separationTime(maximum, seconds)));
        int[] cells = ConnectedCells.around(cavity, maximum.cell(), cell -> seconds[cell] > alone);
        Finding finding = new Finding(
                Freezing.POOL,
                cavity.centre(maximum.cell()),
                cavity.boundsOf(cells),
                time,
                Double.NaN,
                Freezing.POOL.title(),
                gated && cutOff == 0
                        ? "No gate reaches it."
                        : cutOff == 0
                                ? "It is the last to freeze."
                                : "Cut off from the " + (gated ? "gates" : "other liquid") + " at "
                                        + Wording.number(cutOff) + " s.",
                List.of(Figure.detail("cutOffTimeS", cutOff), Figure.detail("volumeMm3", cavity.volumeOf(cells))));
        return Map.entry(finding, cells);
    }
}
