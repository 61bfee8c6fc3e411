package dev.castwright.analysis.conduction;

import dev.castwright.geometry.Progress;

/** The steady temperatures of a network's grid, by conjugate gradients with an incomplete Cholesky factor. */
public final class SteadyConduction {
    private static final int MOST_ROUNDS = 500;

    private final HeatNetwork network;
    private final int nodes;
    private final double[] diagonal;

    /** The inverse of the factor's diagonal, and zero for a node that takes no part. */
    private final double[] pivots;

    /** @param drains in W/K, from each node of the grid to a temperature of zero. Each body must have some */
    public SteadyConduction(HeatNetwork network, double[] drains) {
        this.network = network;
        nodes = drains.length;
        diagonal = new double[nodes];
        pivots = new double[nodes];
        float[][] along = network.conductances;
        for (int node = network.layer; node < nodes - network.layer; node++) {
            diagonal[node] = network.conductance(node) + drains[node];
            double left = diagonal[node]
                    - square(along[0][node - 1]) * pivots[node - 1]
                    - square(along[1][node - network.row]) * pivots[node - network.row]
                    - square(along[2][node - network.layer]) * pivots[node - network.layer];
            pivots[node] = network.softness[node] > 0 && left > 1e-9 ? 1 / left : 0;
        }
    }

    /** For some watts into each node, until no more than a share of them is out of balance. */
    public double[] solve(double[] watts, double tolerance, Progress progress) {
        double[] temperatures = new double[nodes];
        double[] residual = watts.clone();
        double[] smoothed = new double[nodes];
        double[] direction = new double[nodes];
        double[] pushed = new double[nodes];
        double size = precondition(residual, smoothed);
        double wanted = tolerance * tolerance * size;
        double turn = 0;
        for (int round = 0; round < MOST_ROUNDS && size > wanted; round++) {
            progress.stopIfCancelled();
            for (int node = 0; node < nodes; node++) {
                direction[node] = smoothed[node] + turn * direction[node];
            }
            double step = size / conduct(direction, pushed);
            for (int node = 0; node < nodes; node++) {
                temperatures[node] += step * direction[node];
                residual[node] -= step * pushed[node];
            }
            double next = precondition(residual, smoothed);
            turn = next / size;
            size = next;
        }
        return temperatures;
    }

    /** Writes the watts that leave each node, and returns their product with the temperatures. */
    private double conduct(double[] warm, double[] watts) {
        float[] alongX = network.conductances[0];
        float[] alongY = network.conductances[1];
        float[] alongZ = network.conductances[2];
        int row = network.row;
        int layer = network.layer;
        double product = 0;
        for (int at = layer; at < nodes - layer; at++) {
            watts[at] = diagonal[at] * warm[at]
                    - alongX[at] * warm[at + 1]
                    - alongX[at - 1] * warm[at - 1]
                    - alongY[at] * warm[at + row]
                    - alongY[at - row] * warm[at - row]
                    - alongZ[at] * warm[at + layer]
                    - alongZ[at - layer] * warm[at - layer];
            product += watts[at] * warm[at];
        }
        return product;
    }

    /** Solves with the factor, and returns the product of the two. */
    private double precondition(double[] watts, double[] warm) {
        float[] alongX = network.conductances[0];
        float[] alongY = network.conductances[1];
        float[] alongZ = network.conductances[2];
        int row = network.row;
        int layer = network.layer;
        for (int at = layer; at < nodes - layer; at++) {
            warm[at] = pivots[at]
                    * (watts[at]
                            + alongY[at - row] * warm[at - row]
                            + alongZ[at - layer] * warm[at - layer]
                            + alongX[at - 1] * warm[at - 1]);
        }
        double product = 0;
        for (int at = nodes - layer - 1; at >= layer; at--) {
            warm[at] += pivots[at]
                    * (alongY[at] * warm[at + row] + alongZ[at] * warm[at + layer] + alongX[at] * warm[at + 1]);
            product += warm[at] * watts[at];
        }
        return product;
    }

    private static double square(double value) {
        return value * value;
    }
}
