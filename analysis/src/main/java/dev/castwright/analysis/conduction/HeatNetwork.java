package dev.castwright.analysis.conduction;

import dev.castwright.geometry.collection.IntList;
import java.util.Arrays;

/** Nodes that hold heat. Each may conduct to the next along the three axes of a grid, so one that takes part must not be on the grid's border. */
public final class HeatNetwork {
    /** The steps of the index to the next node along y and along z. */
    public final int row;

    public final int layer;

    /** The nodes from this one on keep their temperature, and count the joules that they take. */
    public final int firstReservoir;

    /** Whether a node has latent heat. */
    public final boolean[] metal;

    /** In W/K, from each node to the next along x, y and z. */
    public final float[][] conductances = new float[3][];

    /** In K/J, and zero for a node that takes no part. */
    public final float[] inverseCapacities;

    public HeatNetwork(int row, int layer, int nodes, int reservoirs) {
        this.row = row;
        this.layer = layer;
        firstReservoir = nodes;
        int size = nodes + reservoirs + (reservoirs > 0 ? layer + 1 : 0);
        metal = new boolean[size];
        inverseCapacities = new float[size];
        Arrays.setAll(conductances, axis -> new float[size]);
        Arrays.fill(inverseCapacities, nodes, nodes + reservoirs, 1);
    }

    public int size() {
        return inverseCapacities.length;
    }

    /** In W/K: all that a node conducts along the grid. */
    double conductance(int node) {
        return conductances[0][node]
                + conductances[0][node - 1]
                + conductances[1][node]
                + conductances[1][node - row]
                + conductances[2][node]
                + conductances[2][node - layer];
    }

    /** The start and the end of each row of nodes that take part. */
    int[] runs() {
        IntList runs = new IntList();
        for (int node = 1; node < size(); node++) {
            if (inverseCapacities[node] > 0 != inverseCapacities[node - 1] > 0) {
                runs.add(node);
            }
        }
        return runs.toArray();
    }
}
