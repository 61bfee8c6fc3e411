package dev.castwright.analysis.cooling;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.conduction.HeatLinks;
import dev.castwright.analysis.conduction.SteadyConduction;
import dev.castwright.analysis.design.CoolingChoices;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A die on its way to the state in which each cycle is like the last.
 *
 * <p>A die takes dozens of cycles to warm through. So after each one that is followed, the heat that the cells kept in it is taken for a steady
 * source, and the temperatures are moved on by the steady answer to that. A change of the lines, or of their coolant, is answered in the same way.
 */
public final class CyclingDie {
    private static final int MOST_CYCLES = 14;

    /** It has settled when no face changes by so many kelvins in a cycle, and it keeps less than this share of the shot's heat. */
    private static final double SETTLED = 1;

    private static final double KEPT_SHARE = 0.004;

    /** After so many cycles the time to ejection and the kind of coolant are held, since their steps would keep the die from settling. */
    private static final int TIMED_CYCLES = 3;

    /** Of each steady answer. The next cycle shows what is left of its error. */
    private static final double TOLERANCE = 0.03;

    /** The share of the kept heat that counts. All of it would overshoot where the steel settles within a cycle or two of itself. */
    private static final double RELAXATION = 0.72;

    /** That each supply gets in the search for their temperatures. */
    private static final int TURNS = 200;

    private final DieBlock block;
    private final Predicate<CoolingLine> inCore;

    /** Of the core, and of the cavity. */
    private final List<CoolantSupply> supplies;

    private final BitSet partNodes = new BitSet();
    private final List<DieBlock.DieFace> partFaces;
    private final double[] start;
    private List<CoolingLine> lines = List.of();

    /** For each line. */
    private List<CoolantSupply> fedBy = List.of();

    /** How much each cell warms for a kelvin more in a supply. It is kept while the lines stay. */
    private final Map<CoolantSupply, double[]> responses = new LinkedHashMap<>();

    private HeatLinks lineLinks = new HeatLinks();
    private DieCycle cycle;

    /** The watts that each cell lacks to be in balance, and its temperature over a cycle. */
    private double[] imbalance;

    private double[] mean;
    private int cycles = 1;

    /** It is doubled whenever a correction has overshot, so that the next is smaller. */
    private double caution = 1;

    /** It follows one cycle from an evenly warm die with no lines. The tests tell whether a point is in or on the casting and not its feed, and whether a line is in the core. */
    public CyclingDie(
            DieBlock block,
            Predicate<Vector3D> isPart,
            Predicate<CoolingLine> inCore,
            CoolingChoices choices,
            Progress progress) {
        this.block = block;
        this.inCore = inCore;
        supplies = List.of(new CoolantSupply(choices), new CoolantSupply(choices));
        IntStream.range(0, block.metalPlaces.size())
                .filter(at -> isPart.test(block.metalPlaces.get(at)))
                .forEach(partNodes::set);
        partFaces =
                block.faces.stream().filter(face -> isPart.test(face.place())).toList();

        start = new double[block.grid.size()];
        Arrays.fill(start, block.alloy.get(AlloyValue.DIE_TEMPERATURE));
        cycle = new DieCycle(block, start, lineLinks, this::coolantTemperature, partNodes::get, Double.NaN, progress);
        mean = cycle.mean.clone();
        imbalance = takeUp();
    }

    /** Moves on to the steady answer for other lines. */
    public void cool(List<CoolingLine> others, Progress progress) {
        relink(others);
        correctAndChoose(progress);
    }

    /** Follows cycles until it has settled, and returns whether it has. */
    public boolean settle(Progress progress) {
        double lastDrift = Double.POSITIVE_INFINITY;
        while (cycles < MOST_CYCLES) {
            progress.report(Math.min(1, cycles / 7.0));
            cycle = new DieCycle(
                    block,
                    start,
                    lineLinks,
                    this::coolantTemperature,
                    partNodes::get,
                    cycles++ < TIMED_CYCLES ? Double.NaN : cycle.closedTime,
                    progress.muted());
            double drift = block.faces.stream()
                    .mapToDouble(face -> Math.abs(cycle.end[face.steel()] - start[face.steel()]))
                    .max()
                    .orElse(0);
            mean = cycle.mean.clone();
            imbalance = takeUp();
            if (cycles > TIMED_CYCLES && drift < SETTLED && Math.abs(cycle.heatOut() / cycle.heatIn - 1) < KEPT_SHARE) {
                return true;
            }
            if (drift > 0.6 * lastDrift) {
                caution *= 2;
            }
            lastDrift = drift;
            correctAndChoose(progress.muted());
        }
        return false;
    }

    public DieCycle cycle() {
        return cycle;
    }

    /** How many have been followed. */
    public int cycles() {
        return cycles;
    }

    public List<CoolingLine> lines() {
        return lines;
    }

    /** That of a line, by its place among them. */
    public CoolantSupply supply(int line) {
        return fedBy.get(line);
    }

    public CoolantSupply coreSupply() {
        return supplies.get(0);
    }

    public CoolantSupply cavitySupply() {
        return supplies.get(1);
    }

    public List<DieBlock.DieFace> faces() {
        return block.faces;
    }

    /** Those of the casting itself. */
    public List<DieBlock.DieFace> partFaces() {
        return partFaces;
    }

    /** The side of its finest cells. */
    public double side() {
        return block.side;
    }

    /** That of a face just before the fill. */
    public double before(DieBlock.DieFace face) {
        return start[face.steel()];
    }

    /** The highest of a face, by its place among all. */
    public double peak(int face) {
        return cycle.peaks[face];
    }

    /** That of the steel at or near a point just before the fill, or NaN if there is none. */
    public double temperatureAt(Vector3D point) {
        int cell = block.steelNear(point);
        return cell < 0 ? Double.NaN : start[cell];
    }

    /** Spreads a value for each face, by its place among them, over the whole surface. */
    public SurfaceValues overSurface(IntToDoubleFunction value) {
        return new SurfaceValues(block, faces(), value);
    }

    /** Over the casting's faces, by their area. */
    public double meanBefore() {
        return overPart(this::before);
    }

    /** The standard deviation of that. */
    public double spread() {
        double middle = meanBefore();
        return Math.sqrt(overPart(face -> Math.pow(before(face) - middle, 2)));
    }

    private double overPart(ToDoubleFunction<DieBlock.DieFace> value) {
        return partFaces.stream()
                        .mapToDouble(face -> face.area() * value.applyAsDouble(face))
                        .sum()
                / partFaces.stream().mapToDouble(DieBlock.DieFace::area).sum();
    }

    /** Starts from where the latest cycle ended, and returns the watts that each cell kept in it, as far as they count. */
    private double[] takeUp() {
        float[] inverseCapacities = block.network.inverseCapacities;
        double[] kept = IntStream.range(0, start.length)
                .mapToDouble(cell -> inverseCapacities[cell] > 0
                        ? RELAXATION * (cycle.end[cell] - start[cell]) / inverseCapacities[cell] / cycle.period
                        : 0)
                .toArray();
        System.arraycopy(cycle.end, 0, start, 0, start.length);
        return kept;
    }

    private double coolantTemperature(int line) {
        return line < fedBy.size() ? fedBy.get(line).temperature() : 0;
    }

    private CoolantSupply supplyAt(int reservoir) {
        return fedBy.get(reservoir - block.reservoir(DieBlock.FIRST_LINE));
    }

    private void relink(List<CoolingLine> others) {
        lineLinks.forEach((cell, line, conductance) ->
                imbalance[cell] -= conductance * (supplyAt(line).temperature() - mean[cell]));
        lines = others;
        fedBy = lines.stream()
                .map(line -> inCore.test(line) ? coreSupply() : cavitySupply())
                .toList();
        responses.clear();
        lineLinks = new HeatLinks();
        for (int at = 0; at < lines.size(); at++) {
            lines.get(at)
                    .link(
                            block,
                            block.reservoir(DieBlock.FIRST_LINE + at),
                            supply(at).coolant().film(lines.get(at).diameter()),
                            lineLinks);
        }
        lineLinks.forEach((cell, line, conductance) ->
                imbalance[cell] += conductance * (supplyAt(line).temperature() - mean[cell]));
    }

    private void correctAndChoose(Progress progress) {
        correct(progress);
        List<CoolantSupply> unfit = supplies.stream()
                .filter(supply -> cycles <= TIMED_CYCLES && fedBy.contains(supply) && supply.isAtItsEnd())
                .toList();
        if (!unfit.isEmpty()) {
            unfit.forEach(CoolantSupply::changeCoolant);
            relink(lines);
            correct(progress);
        }
    }

    /** Unless they are given, the supplies' temperatures become those which leave the casting's faces nearest to the alloy's. */
    private void correct(Progress progress) {
        List<CoolantSupply> unknown = supplies.stream()
                .filter(supply -> supply.isControlled() && fedBy.contains(supply) && !responses.containsKey(supply))
                .toList();
        List<double[]> answers = Parallel.map(
                1 + unknown.size(),
                progress,
                // With caution, a supply would seem weaker than it is, and so be changed the more.
                at -> new SteadyConduction(block.network, drains(at == 0 ? caution : 1))
                        .solve(at == 0 ? imbalance : toLines(unknown.get(at - 1)::equals), TOLERANCE, progress));
        IntStream.range(0, unknown.size()).forEach(at -> responses.put(unknown.get(at), answers.get(at + 1)));
        moveBy(1, answers.get(0));
        List<CoolantSupply> controlled = List.copyOf(responses.keySet());
        double[] changes = bestChanges(controlled, List.copyOf(responses.values()));
        for (int at = 0; at < changes.length; at++) {
            controlled.get(at).warmBy(changes[at] / caution);
            moveBy(changes[at] / caution, Objects.requireNonNull(responses.get(controlled.get(at))));
        }
        Arrays.fill(imbalance, 0);
    }

    /** In kelvins for each supply: least squares over the casting's faces, by turns, within what each coolant allows. */
    private double[] bestChanges(List<CoolantSupply> controlled, List<double[]> warmings) {
        double wanted = block.alloy.get(AlloyValue.DIE_TEMPERATURE);
        double[] needs = warmings.stream()
                .mapToDouble(own -> overPart(face -> own[face.steel()] * (wanted - before(face))))
                .toArray();
        double[][] overlaps = warmings.stream()
                .map(own -> warmings.stream()
                        .mapToDouble(other -> overPart(face -> own[face.steel()] * other[face.steel()]))
                        .toArray())
                .toArray(double[][]::new);
        double[] changes = new double[needs.length];
        for (int turn = 0; turn < TURNS * changes.length; turn++) {
            int at = turn % changes.length;
            double lacking = needs[at]
                    - IntStream.range(0, changes.length)
                            .mapToDouble(other -> overlaps[at][other] * changes[other])
                            .sum();
            changes[at] = controlled.get(at).allowed(changes[at] + lacking / Math.max(1e-6, overlaps[at][at]));
        }
        return changes;
    }

    private void moveBy(double times, double[] shift) {
        for (int cell = 0; cell < start.length; cell++) {
            start[cell] += times * shift[cell];
            mean[cell] += times * shift[cell];
        }
    }

    /** In W/K for each cell. */
    private double[] toLines(Predicate<CoolantSupply> counts) {
        double[] conductances = new double[start.length];
        lineLinks.forEach(
                (cell, line, conductance) -> conductances[cell] += counts.test(supplyAt(line)) ? conductance : 0);
        return conductances;
    }

    /**
     * In W/K, over a cycle: about how much more each cell loses, and less it gains, for being warmer. This bears on the speed of settling alone.
     * The spray and the shot draw on a skin of steel, and the shot has only its own heat to give. Those two count so many times.
     */
    private double[] drains(double times) {
        double[] drains = toLines(supply -> true);
        Alloy alloy = block.alloy;

        block.holderLinks.forEach((cell, holder, conductance) -> drains[cell] += conductance);
        double sprayed = 1 / resistance(alloy.get(AlloyValue.SPRAY_TRANSFER), alloy.get(AlloyValue.SPRAY_TIME));
        double closed = resistance(block.castingTransfer(), cycle.closedTime);
        double capacity = 1e-9 * alloy.get(AlloyValue.DENSITY) * alloy.get(AlloyValue.SPECIFIC_HEAT);
        block.faces.forEach(face -> drains[face.steel()] +=
                times * face.area() * (sprayed + 1 / (closed + 2 / (capacity * face.thickness()))) / cycle.period);
        return drains;
    }

    /** In K mm²/J: that of a film in W/m² K, and of the steel under it, over so many seconds. */
    private double resistance(double film, double seconds) {
        Alloy alloy = block.alloy;
        return 1e6 / (film * seconds)
                + 0.75e6
                        / Math.sqrt(alloy.get(AlloyValue.DIE_CONDUCTIVITY)
                                * alloy.get(AlloyValue.DIE_DENSITY)
                                * alloy.get(AlloyValue.DIE_SPECIFIC_HEAT)
                                * seconds);
    }
}
