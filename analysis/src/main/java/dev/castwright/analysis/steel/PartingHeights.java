package dev.castwright.analysis.steel;

import dev.castwright.geometry.curve.Range;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The height of the parting at each station of one loop: one level if one will do, and otherwise the longest levels that will,
 * joined by straight ramps which bend only where the casting's edge makes them.
 */
final class PartingHeights {
    /** The rise over the run of the steepest ramp, which has 5° of draft. */
    private static final double STEEPEST = 1 / Math.tan(Math.toRadians(5));
    /** A level is worth having if it is this share of the loop. */
    private static final double SHORTEST_LEVEL = 0.03;

    /** Heights are rounded to this share of the tolerance, so that those of one level are equal. */
    private static final double HEIGHT_STEP = 1e-4;

    /** A search for a height ends within the tolerance over this. */
    private static final int FINE_STEPS = 1000;

    /** Some stations in a row, and the heights that all of them allow. */
    private record Run(int first, int count, Range heights, double length) {}

    private final List<Station> stations;
    private final List<Double> preferred;
    private final boolean outer;
    private final double tolerance;
    private final int count;
    /** From each station to the next. */
    private final double[] gaps;

    private final double[] low;
    private final double[] high;
    private final double[] heights;
    private final BitSet settled = new BitSet();

    private PartingHeights(List<Station> stations, List<Double> preferred, boolean outer, double tolerance) {
        this.stations = stations;
        this.preferred = preferred;
        this.outer = outer;
        this.tolerance = tolerance;
        count = stations.size();
        gaps = IntStream.range(0, count)
                .mapToDouble(at -> stations.get(at)
                        .place()
                        .distance(stations.get((at + 1) % count).place()))
                .toArray();
        low = stations.stream().mapToDouble(station -> station.allowed().low()).toArray();
        high = stations.stream()
                .mapToDouble(station -> station.allowed().high())
                .toArray();
        heights = new double[count];
    }

    /**
     * @param preferred heights for a level, the best first
     * @param outer whether the loop goes round the casting. Otherwise it goes round an opening, which the core forms if it can
     * @param tolerance in millimetres, within which heights are the same
     */
    static List<Double> of(List<Station> stations, List<Double> preferred, boolean outer, double tolerance) {
        PartingHeights loop = new PartingHeights(stations, preferred, outer, tolerance);
        Run whole = loop.runFrom(0);
        if (whole.count == loop.count) {
            loop.level(whole);
        } else {
            loop.leaveRoomForRamps();
            if (outer) {
                loop.layLevels();
            }
            loop.joinByRamps();
        }
        return Arrays.stream(loop.heights)
                .map(height -> tolerance * HEIGHT_STEP * Math.rint(height / (tolerance * HEIGHT_STEP)) + 0.0)
                .boxed()
                .toList();
    }

    /** The longest run of unsettled stations from one on that can all have the same height. */
    private Run runFrom(int first) {
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        double length = 0;
        int taken = 0;
        for (int at = first;
                taken < count && !settled.get(at) && low[at] <= to && high[at] >= from;
                at = (at + 1) % count) {
            from = Math.max(from, low[at]);
            to = Math.min(to, high[at]);
            length += stations.get(at).covered() || taken == 0 ? 0 : gaps[(at + count - 1) % count];
            taken++;
        }
        return new Run(first, taken, Range.of(from, to), length);
    }

    private void layLevels() {
        double shortest = SHORTEST_LEVEL * Arrays.stream(gaps).sum();
        while (true) {
            Run longest = IntStream.range(0, count)
                    .mapToObj(this::runFrom)
                    .max(Comparator.comparingDouble(run -> Math.rint(run.length / tolerance)))
                    .orElseThrow();
            if (longest.length < shortest) {
                return;
            }
            level(longest);
            leaveRoomForRamps();
        }
    }

    private void level(Run run) {
        int[] members = IntStream.range(run.first, run.first + run.count)
                .map(at -> at % count)
                .toArray();
        double height = bestLevel(
                Arrays.stream(members).filter(at -> !stations.get(at).covered()).toArray(), run.heights);
        Arrays.stream(members).forEach(at -> settle(at, height));
    }

    /** A preferred height, if the true edges leave a choice or are in doubt. Otherwise their median. */
    private double bestLevel(int[] members, Range allowed) {
        double from = Arrays.stream(members)
                .mapToDouble(at -> stations.get(at).exact().low())
                .max()
                .orElse(allowed.low());
        double to = Arrays.stream(members)
                .mapToDouble(at -> stations.get(at).exact().high())
                .min()
                .orElse(allowed.high());
        boolean agree = from <= to + tolerance;
        Range choice = agree ? Range.of(from - tolerance, to + tolerance) : allowed;
        double plain = agree ? (outer ? to : from) : median(members, allowed);
        return allowed.clamp(preferred.stream()
                .filter(height -> height >= choice.low() && height <= choice.high() && (outer || members.length == 0))
                .findFirst()
                .orElse(plain));
    }

    /** The height that is nearest to the true edges, over their length. */
    private double median(int[] members, Range allowed) {
        double from = allowed.low();
        double to = allowed.high();
        while (to - from > tolerance / FINE_STEPS) {
            double middle = (from + to) / 2;
            double above = Arrays.stream(members)
                    .mapToDouble(at -> (gaps[at] + gaps[(at + count - 1) % count])
                            * Math.signum(stations.get(at).exact().clamp(middle) - middle))
                    .sum();
            from = above > 0 ? middle : from;
            to = above > 0 ? to : middle;
        }
        return to;
    }

    private void settle(int at, double height) {
        heights[at] = height;
        low[at] = height;
        high[at] = height;
        settled.set(at);
    }

    /** Narrows what each station allows to what a ramp can reach from its neighbours. Where the edge itself jumps, the ramp straddles the jump. */
    private void leaveRoomForRamps() {
        for (int step = 0; step < 2 * count; step++) {
            reach(step % count, (step + 1) % count, gaps[step % count]);
        }
        for (int step = 2 * count - 1; step >= 0; step--) {
            reach((step + 1) % count, step % count, gaps[step % count]);
        }
        for (int at = 0; at < count; at++) {
            if (low[at] > high[at]) {
                low[at] = (low[at] + high[at]) / 2;
                high[at] = low[at];
            }
        }
    }

    private void reach(int from, int to, double gap) {
        low[to] = Math.max(low[to], low[from] - STEEPEST * gap);
        high[to] = Math.min(high[to], high[from] + STEEPEST * gap);
    }

    /** Between settled stations the line runs straight. Where that strays furthest it is pinned to the edge, until it strays nowhere. */
    private void joinByRamps() {
        if (settled.isEmpty()) {
            pin(
                    IntStream.range(0, count)
                            .boxed()
                            .min(Comparator.comparingDouble(at -> Math.rint((high[at] - low[at]) / tolerance)))
                            .orElseThrow(),
                    0);
        }
        int start = settled.nextSetBit(0);
        for (int from = start; from < start + count; ) {
            int to = from + 1;
            while (!settled.get(to % count)) {
                to++;
            }
            from = runsStraight(from, to) ? to : from;
        }
    }

    /** Lays a straight ramp between two settled stations. If it strays, the worst station is pinned, and the answer is false. */
    private boolean runsStraight(int from, int to) {
        double length =
                IntStream.range(from, to).mapToDouble(at -> gaps[at % count]).sum();
        double along = 0;
        double most = tolerance / FINE_STEPS;
        int furthest = -1;
        for (int step = from + 1; step < to; step++) {
            int at = step % count;
            along += gaps[(step - 1) % count];
            heights[at] = heights[from % count] + (heights[to % count] - heights[from % count]) * along / length;
            double stray = Math.max(low[at] - heights[at], heights[at] - high[at]);
            if (stray > most) {
                most = stray;
                furthest = at;
            }
        }
        if (furthest >= 0) {
            pin(furthest, heights[furthest]);
        }
        return furthest < 0;
    }

    private void pin(int at, double near) {
        settle(at, Range.of(low[at], high[at]).clamp(stations.get(at).exact().clamp(near)));
    }
}
