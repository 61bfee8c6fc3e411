package dev.castwright.analysis.proposer;

import dev.castwright.analysis.fill.QuickFill;
import dev.castwright.analysis.gate.Gate;
import java.util.stream.IntStream;

/** A gate that may be used, with how it would fill each region on its own. */
final class GateCandidate {
    /** The number of its site, or -1 if it stands at none. */
    final int site;

    final Gate gate;

    /** In millimetres: the mean and the greatest flow distance. Infinite where it does not reach. */
    final float[] distances;

    final float[] farthest;

    /** In per cent of the cavity that is full by then. */
    final float[] order;

    GateCandidate(int site, Gate gate, QuickFill fill, CavityRegions regions) {
        this.site = site;
        this.gate = gate;
        distances = regions.means(fill.distances);
        farthest = regions.greatest(fill.distances);
        order = regions.means(fill.percents);
    }

    double longestFlow() {
        return IntStream.range(0, farthest.length)
                .mapToDouble(region -> farthest[region])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
