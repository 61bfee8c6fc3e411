package dev.castwright.analysis.fill;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.gate.GateSystem;
import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import java.util.BitSet;
import java.util.List;

/**
 * The order in which a cavity's cells fill, by geometric rules.
 *
 * <p>Each gate has a front, fed by its {@link Jets}. Cells are dealt out one at a time to the gate that is furthest
 * behind its share, and each fills the cell that its front reaches next. So every voxel of metal that enters fills one
 * voxel, and a gate whose front is shut in passes its flow to the others.
 */
final class FillPattern {
    final FillOrder order;

    private final List<FlowFront> fronts;
    private final int[] gateOf;

    FillPattern(Cavity cavity, GateSystem system, double typicalWall, Progress progress) {
        List<SeatedGate> gates = system.gates();
        BitSet taken = new BitSet();
        fronts = gates.stream().map(gate -> new FlowFront(cavity, taken)).toList();
        new Jets(cavity, gates, progress).feed(fronts, typicalWall);
        gateOf = new int[cavity.size()];
        double[] servedOverShare = new double[gates.size()];
        IntList filled = new IntList();
        for (int gate = 0; servedOverShare[gate] < Double.POSITIVE_INFINITY; gate = furthestBehind(servedOverShare)) {
            int cell = fronts.get(gate).advance();
            servedOverShare[gate] +=
                    cell < 0 ? Double.POSITIVE_INFINITY : 1 / system.shares().get(gate);
            if (cell >= 0) {
                gateOf[cell] = gate;
                filled.add(cell);
            }
            if (filled.size() % 4096 == 0) {
                progress.report(filled.size() / (double) cavity.size());
            }
        }
        order = new FillOrder(cavity.size(), filled.toArray());
    }

    int gate(int cell) {
        return gateOf[cell];
    }

    FlowFront front(int cell) {
        return fronts.get(gateOf[cell]);
    }

    private static int furthestBehind(double[] servedOverShare) {
        int furthestBehind = 0;
        for (int gate = 1; gate < servedOverShare.length; gate++) {
            furthestBehind = servedOverShare[gate] < servedOverShare[furthestBehind] ? gate : furthestBehind;
        }
        return furthestBehind;
    }
}
