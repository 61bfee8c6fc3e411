package dev.castwright.analysis.proposer;

import dev.castwright.analysis.cooling.CoolingLine;
import dev.castwright.analysis.cooling.CyclingDie;
import dev.castwright.analysis.cooling.DrillingRoom;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.search.TriangleTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Lays cooling lines one by one, each where it is nearest to the faces that are still too hot, and works out the die's temperature anew after each.
 * It keeps as many as leave the casting's faces nearest to the alloy's temperature. Straight lines at one level are then joined by a cross drilling.
 */
public final class CoolingProposal {
    private static final int MOST_LINES = 12;

    /** Each half has at least so many. */
    private static final int LEAST_IN_HALF = 2;

    /** A further line must bring the faces this much nearer, as a share. */
    private static final double WORTH = 0.04;

    /** In diameters: the spacing of the places that are tried, the least pitch, and the furthest from the metal. */
    private static final double SPACING = 0.5;

    private static final double PITCH = 3;
    private static final double FURTHEST = 4;

    /** Lines that are drawn within this share of the most are as good as it, as far as the rough cells can tell. */
    private static final double EQUAL_DRAW = 0.01;

    private record Candidate(DrillingRoom half, CoolingLine line) {}

    private final List<DrillingRoom> halves;
    private final TriangleTree shot;
    private final Bounds3D insert;
    private final double diameter;

    /** @param halves the core, and then the cavity */
    public CoolingProposal(List<DrillingRoom> halves, TriangleTree shot, Bounds3D insert, double diameter) {
        this.halves = halves;
        this.shot = shot;
        this.insert = insert;
        this.diameter = diameter;
    }

    /** In millimetres, for a casting of a size: the usual 8 to 14. */
    public static double diameterFor(double size) {
        return size < 120 ? 8 : size < 300 ? 10 : size < 500 ? 12 : 14;
    }

    /** The die, which has no lines yet and may be coarse, is left with some. Its faces should have the temperature. */
    public List<CoolingLine> lines(CyclingDie die, double wanted, Progress progress) {
        List<Candidate> candidates = new ArrayList<>(candidates(progress.between(0, 0.3)));
        Map<DrillingRoom, List<FacePatch>> patches =
                halves.stream().collect(Collectors.toMap(half -> half, half -> FacePatch.formedBy(half, die)));
        List<Candidate> laid = new ArrayList<>();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        die.cool(List.of(), progress.muted());
        while (laid.size() < MOST_LINES && !candidates.isEmpty()) {
            progress.report(0.3 + 0.7 * laid.size() / MOST_LINES);
            Optional<DrillingRoom> wanting = halves.stream()
                    .filter(half ->
                            laid.stream().filter(line -> line.half.equals(half)).count() < LEAST_IN_HALF
                                    && candidates.stream().anyMatch(line -> line.half.equals(half)))
                    .findFirst();
            Candidate next = nearestToHeat(
                    candidates.stream()
                            .filter(line -> wanting.map(line.half::equals).orElse(true))
                            .toList(),
                    patches,
                    die);
            laid.add(next);
            candidates.removeIf(other -> isNear(next.line, other.line));
            die.cool(laid.stream().map(Candidate::line).toList(), progress.muted());
            double off = Math.hypot(die.spread(), die.meanBefore() - wanted) * (1 + WORTH * laid.size());
            if (off < least || wanting.isPresent()) {
                least = off;
                best = laid.size();
            }
        }
        return joined(laid.subList(0, best));
    }

    /** Each patch draws a line by its excess of temperature, and by the inverse square of its distance. Of equals it is the first. */
    private Candidate nearestToHeat(
            List<Candidate> candidates, Map<DrillingRoom, List<FacePatch>> patches, CyclingDie die) {
        double level = die.meanBefore() - die.spread() / 2;
        Map<DrillingRoom, double[]> excesses = new HashMap<>();
        patches.forEach((half, own) -> excesses.put(
                half,
                own.stream().mapToDouble(patch -> patch.excess(die, level)).toArray()));
        double[] draws = candidates.stream()
                .mapToDouble(candidate -> {
                    List<FacePatch> own = Objects.requireNonNull(patches.get(candidate.half));
                    double[] excess = Objects.requireNonNull(excesses.get(candidate.half));
                    return IntStream.range(0, excess.length)
                            .mapToDouble(at -> excess[at]
                                    / Math.pow(
                                            candidate.line.distance(own.get(at).centre()) + diameter, 2))
                            .sum();
                })
                .toArray();
        double most = Arrays.stream(draws).max().orElseThrow();
        return candidates.get(IntStream.range(0, draws.length)
                .filter(at -> draws[at] >= most - EQUAL_DRAW * Math.abs(most))
                .findFirst()
                .orElseThrow());
    }

    /** Parallel lines keep a pitch, and those that cross a wall. */
    private boolean isNear(CoolingLine one, CoolingLine other) {
        boolean parallel = Math.abs(one.path()
                        .get(0)
                        .directionTo(one.path().get(1))
                        .dot(other.path().get(0).directionTo(other.path().get(1))))
                > 0.9;
        return gap(one, other) < (parallel ? PITCH * diameter : diameter + DrillingRoom.WALL);
    }

    private double gap(CoolingLine one, CoolingLine other) {
        return one.points(diameter / 3).stream()
                .mapToDouble(other::distance)
                .min()
                .orElseThrow();
    }

    private List<Candidate> candidates(Progress progress) {
        Bounds3D near = Boxes.grown(shot.mesh().bounds(), FURTHEST * diameter);
        List<CoolingLine> lines = new ArrayList<>();
        for (Axis along : Axis.values()) {
            List<Axis> across =
                    Arrays.stream(Axis.values()).filter(axis -> axis != along).toList();
            for (double one : steps(near, across.get(0))) {
                for (double other : steps(near, across.get(1))) {
                    Vector3D low = across.get(1).with(across.get(0).with(insert.getMin(), one), other);
                    Vector3D high = along.with(low, along.of(insert.getMax()));
                    lines.addAll(
                            along == Axis.Z
                                    ? Stream.of(fountain(low, high), fountain(high, low))
                                            .flatMap(Optional::stream)
                                            .toList()
                                    : List.of(new CoolingLine(List.of(low, high), diameter)));
                }
            }
        }
        return Parallel.map(
                        lines.size(),
                        progress,
                        at -> halves.stream()
                                .filter(half -> half.takes(lines.get(at))
                                        && lines.get(at).points(diameter).stream()
                                                .anyMatch(point -> shot.nearest(point, FURTHEST * diameter) != null))
                                .map(half -> new Candidate(half, lines.get(at)))
                                .findFirst())
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private double[] steps(Bounds3D box, Axis axis) {
        int count = (int) (axis.of(box.getDiagonal()) / (SPACING * diameter));
        return IntStream.rangeClosed(0, count)
                .mapToDouble(at -> axis.of(box.getCentroid()) + (at - count / 2.0) * SPACING * diameter)
                .toArray();
    }

    /** From the back of a half to under the metal, if that is within a core: one with metal on at least three sides of its tip. */
    private Optional<CoolingLine> fountain(Vector3D back, Vector3D front) {
        Vector3D way = back.directionTo(front);
        return Optional.ofNullable(shot.cast(back, way, Double.POSITIVE_INFINITY))
                .filter(hit -> hit.distance() > 4 * diameter)
                .map(hit -> hit.point().subtract(1.1 * DrillingRoom.LEAST_DEPTH * diameter, way))
                .filter(tip -> Stream.of(Axis.X, Axis.Y)
                                .flatMap(axis -> Stream.of(
                                        axis.direction(), axis.direction().negate()))
                                .filter(side -> shot.cast(tip, side, Double.POSITIVE_INFINITY) != null)
                                .count()
                        >= 3)
                .map(tip -> new CoolingLine(List.of(back, tip), diameter));
    }

    /** Each straight line with the nearest like it, where a cross drilling past the metal has room. Both then start from one side. */
    private List<CoolingLine> joined(List<Candidate> laid) {
        List<Candidate> left = new ArrayList<>(laid);
        List<CoolingLine> lines = new ArrayList<>();
        while (!left.isEmpty()) {
            Candidate one = left.remove(0);
            Optional<Map.Entry<Candidate, CoolingLine>> pair = left.stream()
                    .sorted(Comparator.comparingDouble(other -> gap(one.line, other.line)))
                    .flatMap(other -> circuit(one, other)
                            .filter(circuit -> Stream.concat(
                                            lines.stream(),
                                            left.stream()
                                                    .filter(third -> !third.equals(other))
                                                    .map(Candidate::line))
                                    .allMatch(third -> gap(circuit, third) >= diameter + DrillingRoom.WALL))
                            .map(circuit -> Map.entry(other, circuit))
                            .stream())
                    .findFirst();
            pair.ifPresent(found -> left.remove(found.getKey()));
            lines.add(pair.map(Map.Entry::getValue).orElse(one.line));
        }
        return List.copyOf(lines);
    }

    private Optional<CoolingLine> circuit(Candidate one, Candidate other) {
        Segment out = one.line.drillings().get(0);
        Segment back = other.line.drillings().get(0);
        if (!one.half.equals(other.half)
                || out.vector().getZ() != 0
                || out.vector().distance(back.vector()) > 1e-6
                || out.from().getZ() != back.from().getZ()) {
            return Optional.empty();
        }
        double turn = 1 - 2 * diameter / out.length();
        Segment cross = new Segment(out.from().lerp(out.to(), turn), back.from().lerp(back.to(), turn));
        CoolingLine drilled = new CoolingLine(
                List.of(
                        cross.from(),
                        cross.from()
                                .add(insert.getDiagonal().norm(), cross.vector().normalize())),
                diameter);
        return Optional.of(new CoolingLine(List.of(out.from(), cross.from(), cross.to(), back.from()), diameter))
                .filter(any -> one.half.clash(drilled).isEmpty());
    }
}
