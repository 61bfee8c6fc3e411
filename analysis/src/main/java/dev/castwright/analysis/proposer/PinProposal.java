package dev.castwright.analysis.proposer;

import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.ejection.Ejection;
import dev.castwright.analysis.ejection.EjectorPin;
import dev.castwright.analysis.ejection.Grip;
import dev.castwright.analysis.ejection.PinGround;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.FeedSizes;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.machine.BrokenRule;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Chooses ejector pins. Each next one goes where it most shortens the way from the grip to a pin, with a gain for stiff metal under it and a loss for
 * imbalance. Where the casting is symmetric, its mirror images come with it.
 */
public final class PinProposal {
    private static final int LEAST_PINS = 4;
    private static final int MOST_PINS = 48;

    /** The pins are sized so that about so many bear the grip. */
    private static final int USUAL_PINS = 10;

    /** As shares of the casting's size: the least diameter that is chosen where there is room, the spacing of the places that are tried, and the furthest that metal may be from a pin, on the whole. */
    private static final double LEAST_DIAMETER = 0.04;

    private static final double TRIED_SPACING = 0.02;
    private static final double MOST_SPAN = 0.16;

    /** As a share of the casting's size: the imbalance that halves a place's worth. */
    private static final double TILT = 0.05;

    /** In millimetres: the steel between two pins. */
    static final double WEB = 2;

    private final DiePlan plan;
    private final PinGround ground;
    private final Grip grip;
    private final List<Grip.Hold> loads;
    /** Where the grip acts. */
    private final Vector3D centre;

    private final double wall;
    private final double neededArea;
    private final Function<Vector3D, String> names;

    /** @param names what a point of the surface is on, in a word */
    public PinProposal(DiePlan plan, PinGround ground, Grip grip, FeedSizes sizes, Function<Vector3D, String> names) {
        this.plan = plan;
        this.ground = ground;
        this.grip = grip;
        this.names = names;
        loads = EjectionLoads.of(grip, plan);
        centre = Ejection.centre(grip, plan);
        wall = sizes.wall;
        neededArea = grip.force() / sizes.rules.get(AlloyValue.PIN_PRESSURE);
    }

    /** The placed points are where the designer wants all the pins on the part, if there are any. */
    public Ejection of(List<Vector3D> placed, FeedSystem feed, UnaryOperator<Vector3D> onParting) {
        List<BrokenRule> misplaced = new ArrayList<>();
        List<EjectorPin> onPart = placed.isEmpty()
                ? proposed()
                : placed.stream()
                        .flatMap(point -> placed(point, diameterFor(placed.size()), misplaced).stream())
                        .toList();
        return new Ejection(grip, onPart, FeedPins.of(feed, plan, onParting), List.copyOf(misplaced));
    }

    private Optional<EjectorPin> placed(Vector3D point, double diameter, List<BrokenRule> misplaced) {
        Optional<PinGround.Site> site = ground.siteAt(point);
        String name = "The pin at " + Wording.point(plan.frame.placement().apply(point));
        if (site.isEmpty()) {
            misplaced.add(new BrokenRule("Pin off the casting", name + " meets no metal, and is left out.", point));
        } else if (site.get().room() < EjectorPin.SIZES.get(0)) {
            misplaced.add(new BrokenRule(
                    "Pin has no room",
                    name
                            + " is at an edge, on a steep, marked or protected face, or in the way of a slide or a lifter.",
                    site.get().tip()));
        }
        return site.map(found ->
                pin(found, found.room() < EjectorPin.SIZES.get(0) ? diameter : Math.min(diameter, found.room())));
    }

    private EjectorPin pin(PinGround.Site site, double diameter) {
        return new EjectorPin(site.tip(), EjectorPin.sizeWithin(diameter), names.apply(site.tip()));
    }

    private double diameterFor(int count) {
        double least = Math.max(
                EjectorPin.sizeWithin(Math.min(LEAST_DIAMETER * plan.size, 8)),
                Math.max(3, Math.sqrt(4 / Math.PI * neededArea / count)));
        return EjectorPin.SIZES.stream()
                .filter(size -> size >= least)
                .findFirst()
                .orElse(Collections.max(EjectorPin.SIZES));
    }

    /** The usual size is tried first. Where its pins cannot bear the grip, or are too few, so are the sizes near it. */
    private List<EjectorPin> proposed() {
        List<PinGround.Site> sites = ground.sites();
        int usual = EjectorPin.SIZES.indexOf(Math.min(
                diameterFor(USUAL_PINS),
                EjectorPin.sizeWithin(
                        sites.stream().mapToDouble(PinGround.Site::room).max().orElse(0))));
        List<EjectorPin> best = List.of();
        for (int size : new int[] {usual, usual + 1, usual - 1, usual + 2, usual - 2, usual + 3}) {
            if (size >= 0 && size < EjectorPin.SIZES.size() && sufficiency(best) < 1) {
                List<EjectorPin> pins = ofSize(sites, EjectorPin.SIZES.get(size));
                best = sufficiency(pins) > sufficiency(best) ? pins : best;
            }
        }
        return best;
    }

    private double sufficiency(List<EjectorPin> pins) {
        return Math.min(1, (double) pins.size() / LEAST_PINS)
                * Math.min(1, pins.stream().mapToDouble(EjectorPin::area).sum() / Math.max(1, neededArea));
    }

    /** Groups are added until there are enough. The first stood alone when they were chosen, so any that the later ones make needless then go. */
    private List<EjectorPin> ofSize(List<PinGround.Site> sites, double diameter) {
        List<List<PinGround.Site>> free = candidates(sites, diameter).stream()
                .map(site -> withMirrors(site, diameter))
                .collect(Collectors.toCollection(ArrayList::new));
        List<List<EjectorPin>> chosen = new ArrayList<>();
        for (List<EjectorPin> pins = List.of(); pins.size() < MOST_PINS && !areEnough(pins); pins = together(chosen)) {
            Optional<List<PinGround.Site>> best = best(free, diameter, pins);
            if (best.isEmpty()) {
                break;
            }
            chosen.add(best.get().stream()
                    .map(site -> pin(site, sizeAt(site, diameter)))
                    .toList());
            best.get()
                    .forEach(site -> free.removeIf(group -> group.stream()
                            .anyMatch(other -> gap(other.tip(), site.tip())
                                    < (sizeAt(site, diameter) + sizeAt(other, diameter)) / 2 + WEB)));
        }
        for (List<EjectorPin> group : List.copyOf(chosen)) {
            if (areEnough(together(
                    chosen.stream().filter(other -> !other.equals(group)).toList()))) {
                chosen.remove(group);
            }
        }
        return together(chosen);
    }

    private static List<EjectorPin> together(List<List<EjectorPin>> groups) {
        return groups.stream().flatMap(List::stream).toList();
    }

    /** Whether they bear the grip, are near enough to the loads, and are balanced. */
    private boolean areEnough(List<EjectorPin> pins) {
        double[] spans = spans(pins);
        double meanSpan = IntStream.range(0, spans.length)
                .mapToDouble(at -> spans[at] * loads.get(at).force())
                .sum();
        return pins.size() >= LEAST_PINS
                && pins.stream().mapToDouble(EjectorPin::area).sum() >= neededArea
                && meanSpan <= MOST_SPAN * plan.size
                && Ejection.offCentre(pins, centre) <= TILT * plan.size;
    }

    /** In millimetres, from each load to its nearest pin. */
    private double[] spans(List<EjectorPin> pins) {
        return loads.stream()
                .mapToDouble(load -> pins.stream()
                        .mapToDouble(pin -> gap(load.place(), pin.tip()))
                        .reduce(plan.size, Math::min))
                .toArray();
    }

    /** The group that is worth most beside some pins, of those that do not tip them further out of balance. */
    private Optional<List<PinGround.Site>> best(
            List<List<PinGround.Site>> groups, double diameter, List<EjectorPin> pins) {
        double[] spans = spans(pins);
        double tilt = pins.size() < LEAST_PINS
                ? plan.size
                : Math.max(Ejection.offCentre(pins, centre), 1.5 * TILT * plan.size);
        return groups.stream()
                .filter(group -> Ejection.offCentre(with(pins, group, diameter), centre) < tilt)
                .map(group -> Map.entry(group, worth(group, diameter, pins, spans)))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private double worth(List<PinGround.Site> group, double diameter, List<EjectorPin> pins, double[] spans) {
        double gain = 1e-3 * plan.size;
        for (int at = 0; at < spans.length; at++) {
            double span = spans[at];
            for (PinGround.Site site : group) {
                span = Math.min(span, gap(loads.get(at).place(), site.tip()));
            }
            gain += loads.get(at).force() * (spans[at] - span);
        }
        double imbalance = Ejection.offCentre(with(pins, group, diameter), centre) / (TILT * plan.size);
        return Rounding.toDigits(gain / Math.sqrt(group.size()) * quality(group.get(0), diameter) / (1 + imbalance), 4);
    }

    private static List<EjectorPin> with(List<EjectorPin> pins, List<PinGround.Site> group, double diameter) {
        return Stream.concat(
                        pins.stream(),
                        group.stream().map(site -> new EjectorPin(site.tip(), sizeAt(site, diameter), "")))
                .toList();
    }

    /** A pin on a rib, a boss or the edge of a wall is worth up to two on a panel, and a thin one is worth less. */
    private double quality(PinGround.Site site, double diameter) {
        return Range.of(1, 2).clamp(site.backing() / wall / 1.5) * sizeAt(site, diameter) / diameter;
    }

    /** The best site of each small square. Of equals, that with most room, which is the middle of a boss or a rib. */
    private List<PinGround.Site> candidates(List<PinGround.Site> sites, double diameter) {
        double spacing = TRIED_SPACING * plan.size;
        Comparator<PinGround.Site> better = Comparator.<PinGround.Site>comparingDouble(
                        site -> Rounding.toDigits(quality(site, diameter), 2))
                .thenComparingDouble(PinGround.Site::room);
        List<PinGround.Site> best = List.copyOf(sites.stream()
                .filter(site -> sizeAt(site, diameter) > 0)
                .collect(Collectors.toMap(
                        site -> List.of(
                                Math.rint(plan.middle().vectorTo(site.tip()).getX() / spacing),
                                Math.rint(plan.middle().vectorTo(site.tip()).getY() / spacing)),
                        site -> site,
                        BinaryOperator.maxBy(better),
                        LinkedHashMap::new))
                .values());
        return best.stream()
                .filter(site -> site.room() > 1.5 * diameter
                        || best.stream()
                                .noneMatch(other -> gap(other.tip(), site.tip()) < site.room() / 2
                                        && other.room() > 1.1 * site.room()
                                        && other.room() < 1.5 * diameter))
                .toList();
    }

    private List<PinGround.Site> withMirrors(PinGround.Site site, double diameter) {
        Vector3D offset = plan.middle().vectorTo(site.tip());
        List<PinGround.Site> group = new ArrayList<>(List.of(site));
        Stream.of(
                        Vector3D.of(-offset.getX(), offset.getY(), 0),
                        Vector3D.of(offset.getX(), -offset.getY(), 0),
                        offset.negate())
                .flatMap(mirrored -> ground.siteAt(plan.middle().add(mirrored)).stream())
                .filter(image -> Math.abs(image.tip().getZ() - site.tip().getZ()) < wall / 4
                        && image.room() >= sizeAt(site, diameter))
                .forEachOrdered(image -> {
                    if (group.stream().allMatch(other -> gap(other.tip(), image.tip()) > 2 * diameter + WEB)) {
                        group.add(image);
                    }
                });
        return group;
    }

    /** A die has pins of one size, and of half that where there is less room. Zero if neither fits. */
    private static double sizeAt(PinGround.Site site, double diameter) {
        double small = Math.max(EjectorPin.SIZES.get(0), EjectorPin.sizeWithin(diameter / 2));
        return site.room() >= diameter ? diameter : site.room() >= small ? small : 0;
    }

    /** As seen along the pull. */
    static double gap(Vector3D one, Vector3D other) {
        double across = one.getX() - other.getX();
        double along = one.getY() - other.getY();
        return Math.sqrt(across * across + along * along);
    }
}
