package dev.castwright.analysis.cooling;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.conduction.Conduction;
import dev.castwright.analysis.conduction.EnthalpyCurve;
import dev.castwright.analysis.conduction.HeatLinks;
import dev.castwright.analysis.conduction.HeatNetwork;
import dev.castwright.analysis.design.CoolingChoices;
import dev.castwright.geometry.Progress;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One cycle of a die, followed in time: the shot cools until it can be ejected, and the open die is then sprayed and stands in the air. */
public final class DieCycle {
    /** The temperatures of the holder, the spray, the air and the cooled plunger. The first and the last are our own estimates. */
    private static final double[] SURROUNDINGS = {100, 30, 30, 100};

    /** In W/m² K: still air, with radiation. */
    private static final double IN_AIR = 20;

    /** The share of the open time that passes before the spray. */
    private static final double BEFORE_SPRAY = 0.4;

    /** A step is this share of the time since its phase began, and at least so many seconds. */
    private static final double STEP_SHARE = 0.12;

    private static final double LEAST_STEP = 0.04;

    /** In seconds: a shot that takes longer is ejected all the same. */
    static final double LONGEST_CLOSED = 280;

    /** In seconds. */
    public final double closedTime;

    public final double period;

    /** In joules: what the shot gave up, and what each reservoir took. */
    public final double heatIn;

    final double[] taken;

    /** For each face, its highest temperature. */
    final double[] peaks;

    /** For each cell: its temperature at the end, and its mean over the cycle. */
    final double[] end;

    final double[] mean;

    private final DieBlock block;
    private final Conduction conduction;

    /**
     * @param start each cell's temperature
     * @param lines the links to the cooling lines
     * @param coolant the temperature in each line, by its place among them
     * @param inPart whether a node of metal, counted from the first, is of the casting and not of its feed
     * @param closed in seconds, or NaN for as long as it takes
     */
    DieCycle(
            DieBlock block,
            double[] start,
            HeatLinks lines,
            IntToDoubleFunction coolant,
            IntPredicate inPart,
            double closed,
            Progress progress) {
        this.block = block;
        Alloy alloy = block.alloy;
        HeatNetwork network = block.network;
        EnthalpyCurve curve = new EnthalpyCurve(
                alloy.get(AlloyValue.SOLIDUS),
                alloy.get(AlloyValue.LIQUIDUS),
                1000 * alloy.get(AlloyValue.LATENT_HEAT) / alloy.get(AlloyValue.SPECIFIC_HEAT));
        double poured = curve.heatAt(alloy.get(AlloyValue.METAL_TEMPERATURE));
        conduction = new Conduction(
                network,
                curve,
                node -> node < start.length
                        ? start[node]
                        : node < network.firstReservoir
                                ? poured
                                : node - network.firstReservoir < SURROUNDINGS.length
                                        ? SURROUNDINGS[node - network.firstReservoir]
                                        : coolant.applyAsDouble(node - block.reservoir(DieBlock.FIRST_LINE)));
        mean = new double[start.length];
        peaks = new double[block.faces.size()];
        HeatLinks always = HeatLinks.together(block.holderLinks, lines);
        conduction.connect(HeatLinks.together(
                always, block.metalLinks, block.faceLinks(block.castingTransfer(), DieBlock.DieFace::metal)));
        while (Double.isNaN(closed)
                ? conduction.time() < LONGEST_CLOSED && !canEject(inPart)
                : conduction.time() < closed - 1e-4) {
            step(
                    0,
                    Double.isNaN(closed) ? LONGEST_CLOSED : closed,
                    Double.isNaN(closed) ? STEP_SHARE / 2 : STEP_SHARE,
                    progress);
            Arrays.setAll(
                    peaks,
                    at -> Math.max(
                            peaks[at],
                            block.surface(
                                    block.faces.get(at),
                                    conduction,
                                    block.castingTransfer(),
                                    block.faces.get(at).metal())));
        }
        closedTime = conduction.time();
        heatIn = IntStream.range(start.length, network.firstReservoir)
                .mapToDouble(node -> (poured - conduction.heat(node)) / network.inverseCapacities[node])
                .sum();
        double spray = Math.min(alloy.get(AlloyValue.SPRAY_TIME), alloy.get(AlloyValue.OPEN_TIME) / 2);
        double standing = alloy.get(AlloyValue.OPEN_TIME) - spray;
        HeatLinks inAir = HeatLinks.together(always, block.faceLinks(IN_AIR, face -> block.reservoir(DieBlock.AIR)));
        phase(inAir, BEFORE_SPRAY * standing, 3 * STEP_SHARE, progress);
        phase(
                HeatLinks.together(
                        always,
                        block.faceLinks(alloy.get(AlloyValue.SPRAY_TRANSFER), face -> block.reservoir(DieBlock.SPRAY))),
                spray,
                STEP_SHARE,
                progress);
        phase(inAir, (1 - BEFORE_SPRAY) * standing, 3 * STEP_SHARE, progress);
        period = conduction.time();
        end = IntStream.range(0, start.length)
                .mapToDouble(conduction::temperature)
                .toArray();
        Arrays.setAll(mean, cell -> mean[cell] / period);
        taken = IntStream.range(0, DieBlock.FIRST_LINE + CoolingChoices.MOST_LINES)
                .mapToDouble(number -> conduction.heat(block.reservoir(number)))
                .toArray();
    }

    /** In joules: what left the die in the cycle. */
    public double heatOut() {
        return Arrays.stream(taken).sum();
    }

    /** In joules. */
    public double heatToSpray() {
        return taken[DieBlock.SPRAY];
    }

    /** In watts, on the whole: what a line took, by its place among them. */
    public double power(int line) {
        return taken[DieBlock.FIRST_LINE + line] / period;
    }

    private void phase(HeatLinks links, double seconds, double share, Progress progress) {
        conduction.connect(links);
        double began = conduction.time();
        while (conduction.time() < began + seconds - 1e-4) {
            step(began, began + seconds, share, progress);
        }
    }

    private void step(double began, double until, double share, Progress progress) {
        double seconds = Math.min(until - conduction.time(), Math.max(LEAST_STEP, share * (conduction.time() - began)));
        conduction.advance(seconds, progress);
        for (int cell = 0; cell < mean.length; cell++) {
            mean[cell] += seconds * conduction.temperature(cell);
        }
    }

    /** The casting must be solid all through and cool enough on the whole. Its feed, with the biscuit, must be solid on the whole. */
    private boolean canEject(IntPredicate inPart) {
        double[] heats = new double[2];
        double[] capacities = {1e-12, 1e-12};
        for (int at = 0; at < block.metalPlaces.size(); at++) {
            int node = mean.length + at;
            int which = inPart.test(at) ? 0 : 1;
            if (which == 0 && conduction.isLiquid(node)) {
                return false;
            }
            heats[which] += conduction.heat(node) / block.network.inverseCapacities[node];
            capacities[which] += 1 / block.network.inverseCapacities[node];
        }
        return heats[0] / capacities[0] <= block.alloy.get(AlloyValue.EJECTION_TEMPERATURE)
                && heats[1] / capacities[1] <= block.alloy.get(AlloyValue.SOLIDUS);
    }
}
