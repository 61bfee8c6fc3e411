package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Parameters that divide a range into steps of equal error, and the smooth count of steps up to any parameter. */
final class EqualErrorSteps {
    private static final int MOST_PROBES = 4000;

    /** A need for no more than this share of a further step is not met. */
    private static final double STEP_SLACK = 0.05;

    private final double[] parameters;

    private EqualErrorSteps(double[] parameters) {
        this.parameters = parameters;
    }

    /** Steps that keep to the tolerance on every one of some curves, judged by how they turn at close probes. */
    static EqualErrorSteps along(
            List<DoubleFunction<Vector3D>> curves, Range range, int pieces, Tolerance tolerance, int least, int most) {
        int probes = Math.min(MOST_PROBES, 3 * pieces + 5);
        double[] needs = new double[probes];
        for (DoubleFunction<Vector3D> curve : curves) {
            raiseNeeds(needs, curve, range, tolerance, least);
        }
        double total = Arrays.stream(needs).sum();
        int steps = (int) Math.max(least, Math.min(most, Math.ceil(total - STEP_SLACK)));
        double[] parameters = new double[steps + 1];
        int probe = 0;
        double before = 0;
        for (int station = 0; station < steps; station++) {
            double wanted = total * station / steps;
            while (probe < probes - 1 && before + needs[probe] < wanted) {
                before += needs[probe++];
            }
            parameters[station] = range.at((probe + (wanted - before) / needs[probe]) / probes);
        }
        parameters[steps] = range.high();
        return new EqualErrorSteps(parameters);
    }

    /** Each probe's need is the number of steps that its stretch calls for. */
    private static void raiseNeeds(
            double[] needs, DoubleFunction<Vector3D> curve, Range range, Tolerance tolerance, int least) {
        int probes = needs.length;
        double[] lengths = new double[probes];
        double[] turns = new double[probes + 1];
        Vector3D from = curve.apply(range.low());
        Vector3D heading = Vector3D.ZERO;
        double total = 1e-12;
        for (int probe = 0; probe < probes; probe++) {
            Vector3D to = curve.apply(range.at((probe + 1.0) / probes));
            lengths[probe] = VectorMath.distance(from, to);
            total += lengths[probe];
            Vector3D next = VectorMath.unit(to.subtract(from));
            double bend = VectorMath.distance(heading, next);
            // The angle between two unit vectors from their distance, by the first terms of its series.
            turns[probe] = bend * (1 + bend * bend / 24);
            heading = next;
            from = to;
        }
        turns[0] = turns[1];
        turns[probes] = turns[probes - 1];
        for (int probe = 0; probe < probes; probe++) {
            double turn = (turns[probe] + turns[probe + 1]) / 2;
            // A wiggle far smaller than the chord is noise, however sharply it turns.
            double byAngle = Math.min(turn / tolerance.stepAngle(), 4 * lengths[probe] / tolerance.stepChord());
            double byChord = Math.sqrt(turn * lengths[probe] / (8 * tolerance.stepChord()));
            double byLength = 0.5 * least * (lengths[probe] / total + 0.01 / probes);
            needs[probe] = Math.max(needs[probe], Math.max(byLength, Math.max(byAngle, byChord)));
        }
    }

    int steps() {
        return parameters.length - 1;
    }

    /** The parameter after so many steps, which may be a fraction or lie beyond the ends. */
    double parameter(double steps) {
        int station = (int) Math.max(0, Math.min(steps() - 1, steps));
        return parameters[station] + (steps - station) * (parameters[station + 1] - parameters[station]);
    }

    /** The inverse of {@link #parameter}. */
    double stepsTo(double parameter) {
        int found = Arrays.binarySearch(parameters, parameter);
        int station = Math.max(0, Math.min(steps() - 1, found >= 0 ? found : -found - 2));
        return station + (parameter - parameters[station]) / (parameters[station + 1] - parameters[station]);
    }
}
