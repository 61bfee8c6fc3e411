package dev.castwright.analysis.conduction;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Crew;
import dev.castwright.geometry.concurrent.Parallel;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Heat flowing through a network, by the enthalpy method.
 *
 * <p>What leaves a node enters its neighbour, so energy is kept. A step is one of Runge, Kutta and Legendre (Meyer,
 * Balsara and Aslam 2014), whose s sweeps go as far as s(s + 1)/2 explicit steps would.
 */
public final class Conduction {
    /** The runs of nodes are shared among the threads in so many tasks. */
    private static final int SLABS = 32;

    /** In seconds: when the heat of each node last fell to the solidus. */
    public final float[] frozenAt;

    private final HeatNetwork network;
    private final EnthalpyCurve curve;
    private final int[] runs;
    private HeatLinks links = new HeatLinks();
    private double stableStep;
    private double time;
    private float[] heat;

    /** Each node's heat one sweep before {@link #heat}. A sweep writes the next heat over it, and then the two change places. */
    private float[] earlier;

    private float[] temperatures;
    private float[] nextTemperatures;

    /** The function gives each node's heat at the start, which for all but metal is its temperature. */
    public Conduction(HeatNetwork network, EnthalpyCurve curve, IntToDoubleFunction start) {
        this.network = network;
        this.curve = curve;
        runs = network.runs();
        frozenAt = new float[network.size()];
        heat = new float[network.size()];
        temperatures = new float[network.size()];
        for (int node = 0; node < heat.length; node++) {
            double own = network.inverseCapacities[node] > 0 ? start.applyAsDouble(node) : 0;
            heat[node] = node < network.firstReservoir ? (float) own : 0;
            temperatures[node] = (float) (network.metal[node] ? curve.temperature(own) : own);
        }
        earlier = heat.clone();
        nextTemperatures = temperatures.clone();
        connect(links);
    }

    /** From now on heat also flows through these links, and no others. */
    public void connect(HeatLinks others) {
        links = others;
        float[] linked = new float[others.count == 0 ? 0 : network.size()];
        others.forEach((from, to, conductance) -> {
            linked[from] += (float) conductance;
            linked[to] += (float) conductance;
        });
        stableStep = 1
                / IntStream.range(0, network.firstReservoir)
                        .filter(node -> network.inverseCapacities[node] > 0)
                        .mapToDouble(node -> network.inverseCapacities[node]
                                * (network.conductance(node) + (node < linked.length ? linked[node] : 0)))
                        .max()
                        .orElse(1);
    }

    /** In seconds: the longest explicit step that is stable. */
    public double stableStep() {
        return stableStep;
    }

    /** In seconds from the start. */
    public double time() {
        return time;
    }

    /** In degrees; but for a reservoir, the joules that it has taken. */
    public double heat(int node) {
        return heat[node];
    }

    public double temperature(int node) {
        return temperatures[node];
    }

    public boolean isLiquid(int node) {
        return heat[node] > (float) curve.solidus();
    }

    /** Goes on by so many seconds. */
    public void advance(double seconds, Progress progress) {
        int sweeps = (int) Math.ceil((Math.sqrt(1 + 8 * seconds / stableStep) - 1) / 2);
        for (int sweep = 1; sweep <= sweeps; sweep++) {
            float momentum = (sweep - 1f) / sweep;
            float step = (float) ((2.0 * sweep - 1) / sweep * 2 * seconds / (sweeps * (sweeps + 1.0)));
            float start = (float) time;
            float span = (float) (2 * sweep * seconds / (sweeps * (sweeps + 1.0)));
            time += span;
            if (links.count == 0) {
                forEachRun(progress, (from, to) -> {
                    conduct(from, to, momentum, step);
                    settle(from, to, start, span);
                });
            } else {
                forEachRun(progress, (from, to) -> conduct(from, to, momentum, step));
                conductLinks(step);
                forEachRun(progress, (from, to) -> settle(from, Math.min(to, network.firstReservoir), start, span));
            }
            float[] swapped = heat;
            heat = earlier;
            earlier = swapped;
            swapped = temperatures;
            temperatures = nextTemperatures;
            nextTemperatures = swapped;
        }
    }

    private void forEachRun(Progress progress, Crew.Batch body) {
        int count = runs.length / 2;
        Parallel.forEach(SLABS, progress, slab -> {
            for (int run = (int) ((long) slab * count / SLABS); run < (slab + 1L) * count / SLABS; run++) {
                body.run(runs[2 * run], runs[2 * run + 1]);
            }
        });
    }

    /** A reservoir's many small gains are added up first, or rounding would lose them. */
    private void conductLinks(float step) {
        double[] taken = new double[network.size() - network.firstReservoir];
        for (int link = 0; link < links.count; link++) {
            int from = links.ends[2 * link];
            int to = links.ends[2 * link + 1];
            float joules = step * links.conductances[link] * (temperatures[from] - temperatures[to]);
            earlier[from] -= network.inverseCapacities[from] * joules;
            if (to < network.firstReservoir) {
                earlier[to] += network.inverseCapacities[to] * joules;
            } else {
                taken[to - network.firstReservoir] += joules;
            }
        }
        for (int reservoir = 0; reservoir < taken.length; reservoir++) {
            earlier[network.firstReservoir + reservoir] += (float) taken[reservoir];
        }
    }

    /** Writes the next heat of a run of nodes over their earlier one. */
    private void conduct(int from, int to, float momentum, float step) {
        float[] now = heat;
        float[] next = earlier;
        float[] temperature = temperatures;
        float[] alongX = network.conductances[0];
        float[] alongY = network.conductances[1];
        float[] alongZ = network.conductances[2];
        float[] inverseCapacities = network.inverseCapacities;
        int row = network.row;
        int layer = network.layer;
        float own = temperature[from];
        float behind = 0; // Nothing lies before a run.
        for (int at = from; at < to; at++) {
            float beside = temperature[at + 1];
            float ahead = alongX[at] * (beside - own);
            float inflow = (ahead - behind)
                    + (alongY[at] * (temperature[at + row] - own) + alongY[at - row] * (temperature[at - row] - own))
                    + (alongZ[at] * (temperature[at + layer] - own)
                            + alongZ[at - layer] * (temperature[at - layer] - own));
            next[at] = now[at] + (momentum * (now[at] - next[at]) + step * inverseCapacities[at] * inflow);
            own = beside;
            behind = ahead;
        }
    }

    /** Works out the temperatures of that heat, and notes what froze in a span of time from a start. */
    private void settle(int from, int to, float start, float span) {
        float[] now = heat;
        float[] next = earlier;
        float[] nextTemperature = nextTemperatures;
        boolean[] metal = network.metal;
        float solidus = (float) curve.solidus();
        float latent = (float) curve.latent();
        float molten = (float) (curve.solidus() + curve.mushySpan());
        float slope = (float) (1 - curve.latent() / curve.mushySpan());
        for (int at = from; at < to; at++) {
            float value = next[at];
            if (!metal[at]) {
                nextTemperature[at] = value;
            } else if (value > solidus) {
                nextTemperature[at] = value >= molten ? value - latent : solidus + slope * (value - solidus);
            } else {
                nextTemperature[at] = value;
                if (now[at] > solidus) {
                    frozenAt[at] = start + span * (now[at] - solidus) / (now[at] - value);
                }
            }
        }
    }
}
