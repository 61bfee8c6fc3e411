package dev.castwright.analysis.conduction;

import dev.castwright.geometry.Progress;

/** The steady temperatures of a network's grid, by conjugate gradients with an incomplete Cholesky factor. */
public final class SteadyConduction {
    private static final int MOST_ROUNDS = 500;

    /** In W/K. A node with a smaller pivot conducts to nothing, but for rounding, and is left out. */
    private static final double LEAST_PIVOT = 1e-9;

    private final HeatNetwork network;
    private final int nodes;
    private final double[] diagonal;

    /** The inverse of the factor's diagonal, and zero for a node that takes no part. */
    private final double[] inversePivots;

    /** @param drains in W/K, from each node of the grid to a temperature of zero. Each body must have some */
    public SteadyConduction(HeatNetwork network, double[] drains) {
        this.network = network;
        nodes = drains.length;
        diagonal = new double[nodes];
        inversePivots = new double[nodes];
        float[][] along = network.conductances;
        for (int node = network.layer; node < nodes - network.layer; node++) {
            diagonal[node] = network.conductance(node) + drains[node];
            double pivot = diagonal[node]
                    - square(along[0][node - 1]) * inversePivots[node - 1]
                    - square(along[1][node - network.row]) * inversePivots[node - network.row]
                    - square(along[2][node - network.layer]) * inversePivots[node - network.layer];
            inversePivots[node] = network.inverseCapacities[node] > 0 && pivot > LEAST_PIVOT ? 1 / pivot : 0;
        }
    }

    /** For some watts into each node, until no more than a share of them is out of balance, or for {@link #MOST_ROUNDS} at most. */
    public double[] solve(double[] watts, double tolerance, Progress progress) {
        double[] temperatures = new double[nodes];
        double[] residual = watts.clone();
        double[] preconditioned = new double[nodes];
        double[] direction = new double[nodes];
        double[] outflow = new double[nodes];
        double residualNorm = precondition(residual, preconditioned);
        double wantedNorm = tolerance * tolerance * residualNorm;
        double conjugation = 0;
        for (int round = 0; round < MOST_ROUNDS && residualNorm > wantedNorm; round++) {
            progress.stopIfCancelled();
            for (int node = 0; node < nodes; node++) {
                direction[node] = preconditioned[node] + conjugation * direction[node];
            }
            double step = residualNorm / conduct(direction, outflow);
            for (int node = 0; node < nodes; node++) {
                temperatures[node] += step * direction[node];
                residual[node] -= step * outflow[node];
            }
            double nextNorm = precondition(residual, preconditioned);
            conjugation = nextNorm / residualNorm;
            residualNorm = nextNorm;
        }
        return temperatures;
    }

    /** Writes the watts that leave each node, and returns their product with the temperatures. */
    private double conduct(double[] temperatures, double[] watts) {
        float[] alongX = network.conductances[0];
        float[] alongY = network.conductances[1];
        float[] alongZ = network.conductances[2];
        int row = network.row;
        int layer = network.layer;
        double product = 0;
        for (int at = layer; at < nodes - layer; at++) {
            watts[at] = diagonal[at] * temperatures[at]
                    - alongX[at] * temperatures[at + 1]
                    - alongX[at - 1] * temperatures[at - 1]
                    - alongY[at] * temperatures[at + row]
                    - alongY[at - row] * temperatures[at - row]
                    - alongZ[at] * temperatures[at + layer]
                    - alongZ[at - layer] * temperatures[at - layer];
            product += watts[at] * temperatures[at];
        }
        return product;
    }

    /** Writes the temperatures that the incomplete factor gives for some watts, and returns their dot product with those. */
    private double precondition(double[] watts, double[] temperatures) {
        float[] alongX = network.conductances[0];
        float[] alongY = network.conductances[1];
        float[] alongZ = network.conductances[2];
        int row = network.row;
        int layer = network.layer;
        for (int at = layer; at < nodes - layer; at++) {
            temperatures[at] = inversePivots[at]
                    * (watts[at]
                            + alongY[at - row] * temperatures[at - row]
                            + alongZ[at - layer] * temperatures[at - layer]
                            + alongX[at - 1] * temperatures[at - 1]);
        }
        double product = 0;
        for (int at = nodes - layer - 1; at >= layer; at--) {
            temperatures[at] += inversePivots[at]
                    * (alongY[at] * temperatures[at + row]
                            + alongZ[at] * temperatures[at + layer]
                            + alongX[at] * temperatures[at + 1]);
            product += temperatures[at] * watts[at];
        }
        return product;
    }

    private static double square(double value) {
        return value * value;
    }
}
