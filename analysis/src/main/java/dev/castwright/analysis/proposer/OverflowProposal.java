package dev.castwright.analysis.proposer;

import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.feed.AirVent;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.FeedSizes;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.feed.Overflow;
import dev.castwright.analysis.feed.PartingEdge;
import dev.castwright.analysis.feed.Seat;
import dev.castwright.analysis.flow.TrialShot;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Puts overflows and vents where a flow leaves its air and its cold metal, and where the edge fills last. Each goes to the place of most need that
 * has room, and takes the need round it away. Plain vents make up the area that those of the overflows leave wanting.
 */
public final class OverflowProposal {
    /** One overflow is laid for each so many millimetres of the parting line, within these numbers. */
    private static final double SPACING = 90;

    private static final Range COUNT = Range.of(3, 8);

    /** In millimetres: there are no more overflows than have outgates so wide. */
    private static final double NARROWEST_OUTGATE = 6;

    /** The share of its need that a place keeps if its overflow would stand askew in the insert. A smaller overflow counts by the root of its size. */
    private static final double ASKEW = 0.85;

    /** An overflow draws on the metal within about this share of the casting's size. */
    private static final double REACH = 0.12;

    /** Of a vent with no overflow: how many there may be, and their width in millimetres. */
    private static final int MOST_PLAIN_VENTS = 6;

    private static final double PLAIN_WIDTH = 30;

    /** In millimetres: how far such a vent lies over the casting's edge. */
    private static final double LAP = 0.5;

    /** A step of the parting line, and how much it needs an outlet. */
    private record Need(PartingEdge edge, int at, double need) {}

    private final DiePlan plan;
    private final FeedSizes sizes;
    private final List<Need> needs;
    private final List<Overflow> overflows = new ArrayList<>();
    private final List<AirVent> vents = new ArrayList<>();
    private final List<Vector3D> served = new ArrayList<>();
    private final PreparedGeometry casting;
    private final List<PreparedGeometry> taken = new ArrayList<>();

    private OverflowProposal(DiePlan plan, FeedSizes sizes, FeedSystem feed, TrialShot flow, Progress progress) {
        this.plan = plan;
        this.sizes = sizes;
        needs = needs(flow, progress);
        casting = PreparedGeometryFactory.prepare(plan.shadow);
        take(plan.barriers);
        take(feed.footprint());
        feed.gates().stream()
                .map(gate -> gate.seat().edge())
                .forEach(edge -> served.addAll(List.of(edge.get(0), edge.get(edge.size() - 1))));
    }

    /**
     * A feed system with its overflows and vents.
     *
     * @param flow of the casting alone, from the same gates
     * @param placed points near which the designer wants all the overflows, if there are any
     */
    public static FeedSystem complete(
            FeedSystem feed, DiePlan plan, FeedSizes sizes, TrialShot flow, List<Vector3D> placed, Progress progress) {
        OverflowProposal proposal = new OverflowProposal(plan, sizes, feed, flow, progress);
        if (placed.isEmpty()) {
            proposal.propose((int) COUNT.clamp(Math.rint(Math.min(
                    plan.steel.parting().get(0).length() / SPACING,
                    sizes.outgateArea / sizes.outgateThickness / NARROWEST_OUTGATE))));
        } else {
            placed.forEach(point -> proposal.add(
                    proposal.overflow(
                            plan.seatNear(
                                    point,
                                    proposal.outgateWidth(placed.size(), sizes.overflowVolume / placed.size()),
                                    sizes.outgateThickness),
                            sizes.overflowVolume / placed.size()),
                    placed.size()));
        }
        proposal.addPlainVents();
        return new FeedSystem(
                feed.biscuit(),
                feed.runners(),
                feed.gates(),
                List.copyOf(proposal.overflows),
                List.copyOf(proposal.vents));
    }

    /** What is in the casting counts for less with its distance. Air and the very last to fill count in full, and cold metal a third. */
    private List<Need> needs(TrialShot flow, Progress progress) {
        List<Need> places = plan.edges.stream()
                .flatMap(edge -> IntStream.range(0, edge.count()).mapToObj(at -> new Need(edge, at, 0)))
                .toList();
        double reach = REACH * plan.size;
        List<Vector3D> found = Parallel.map(places.size(), progress, at -> {
            Vector3D point = places.get(at).edge.point(places.get(at).at);
            double air = 0;
            double late = 0;
            double cold = 0;
            double near = 0;
            for (TrialShot.Parcel parcel : flow.parcels) {
                double distance = parcel.centre().distanceSq(point) / (reach * reach);
                double weight = parcel.volume() / Math.pow(1 + 9 * distance, 3);
                air += parcel.air() / Math.pow(1 + 2 * distance, 2);
                late += weight * parcel.lateness();
                cold += weight * parcel.chill();
                near += weight;
            }
            return Vector3D.of(air, late / near, cold / near);
        });
        Vector3D most = Bounds3D.from(found).getMax().add(Vector3D.of(1e-9, 1e-9, 0.05));
        return IntStream.range(0, places.size())
                .mapToObj(at -> new Need(
                        places.get(at).edge,
                        places.get(at).at,
                        found.get(at).getX() / most.getX()
                                + Math.pow(found.get(at).getY() / most.getY(), 4)
                                + found.get(at).getZ() / most.getZ() / 3))
                .toList();
    }

    private Stream<Need> worstFirst() {
        return needs.stream()
                .map(need -> new Need(
                        need.edge,
                        need.at,
                        served.stream()
                                .mapToDouble(place -> 1
                                        - Math.exp(-place.distanceSq(need.edge.point(need.at))
                                                / Math.pow(REACH * plan.size, 2)))
                                .reduce(need.need, (one, other) -> one * other)))
                .sorted(Comparator.comparingDouble(need -> -Math.rint(200 * need.need)));
    }

    private void propose(int count) {
        for (int number = 0; number < count; number++) {
            worstFirst()
                    .flatMap(need -> Stream.of(1.0, 0.5, 0.2).flatMap(share -> {
                        double volume = share * sizes.overflowVolume / count;
                        double width = outgateWidth(count, volume);
                        return need
                                .edge
                                .seat(need.at, width, sizes.outgateThickness, true)
                                .filter(seat -> seat.width() > width / 2)
                                .stream()
                                .map(seat -> Map.entry(
                                        overflow(seat, volume),
                                        need.need * Math.sqrt(share) * (seat.isSquare() ? 1 : ASKEW)));
                    }))
                    .sorted(Comparator.comparingDouble(rated -> -Math.rint(200 * rated.getValue())))
                    .map(Map.Entry::getKey)
                    .filter(overflow -> plan.isLevel(overflow.seat(), overflow.footprint(), overflow.depth() / 2)
                            && isFree(overflow.footprint())
                            && !casting.intersects(overflow.footprint().buffer(overflow.land() / 2, 1))
                            && (!overflow.seat().outer()
                                    || ventOf(overflow, count).isPresent()))
                    .findFirst()
                    .ifPresent(overflow -> add(overflow, count));
        }
    }

    private double outgateWidth(int count, double volume) {
        return Math.min(sizes.outgateArea / count / sizes.outgateThickness, Overflow.widestOutgate(volume));
    }

    private Overflow overflow(Seat seat, double volume) {
        return Overflow.on(seat, volume, sizes.rules);
    }

    private void add(Overflow overflow, int count) {
        ventOf(overflow, count).ifPresent(this::add);
        overflows.add(overflow);
        served.add(overflow.seat().middle());
        take(overflow.footprint());
    }

    private void add(AirVent vent) {
        vents.add(vent);
        take(vent.footprint(0, plan.far));
    }

    /** Straight out, or else aslant. */
    private Optional<AirVent> ventOf(Overflow overflow, int count) {
        Seat seat = overflow.seat();
        double depth = sizes.rules.get(AlloyValue.VENT_DEPTH);
        return Stream.of(0.0, 0.6, -0.6)
                .map(turn -> new AirVent(
                        overflow.centre().add(overflow.depth() / 2, seat.up()),
                        seat.outward().add(turn, seat.along()).normalize(),
                        Math.min(
                                sizes.ventArea / count / depth,
                                turn == 0 ? overflow.length() - overflow.width() / 2 : overflow.width()),
                        depth))
                .filter(vent -> isFree(vent.footprint(0, plan.far)) && !casting.intersects(vent.footprint(0, plan.far)))
                .findFirst();
    }

    /** Each is as wide as the edge allows, and is halved in width until it fits. */
    private void addPlainVents() {
        double depth = sizes.rules.get(AlloyValue.VENT_DEPTH);
        for (int number = 0; number < MOST_PLAIN_VENTS; number++) {
            double wanted = Math.min(
                    Math.min(PLAIN_WIDTH, REACH * 2 * plan.size), (sizes.ventArea - AirVent.totalArea(vents)) / depth);
            Optional<AirVent> vent = Stream.iterate(wanted, width -> width >= DiePlan.CLEARANCE, width -> width / 2)
                    .flatMap(width -> plainVent(width, depth).stream())
                    .findFirst();
            if (vent.isEmpty()) {
                return;
            }
            add(vent.get());
            served.add(vent.get().start());
        }
    }

    private Optional<AirVent> plainVent(double width, double depth) {
        return worstFirst()
                .flatMap(need -> need.edge.seat(need.at, width, sizes.outgateThickness, true).stream())
                .filter(seat -> seat.width() > width / 2
                        && seat.bulge() < LAP
                        && seat.edge().stream()
                                .allMatch(point -> seat.middle().vectorTo(point).dot(seat.outward()) > -LAP))
                .map(seat -> new AirVent(
                        seat.inMetal(seat.middle()).subtract(LAP, seat.outward()), seat.outward(), seat.width(), depth))
                .filter(vent -> isFree(vent.footprint(0, plan.far))
                        && !casting.intersects(vent.footprint(DiePlan.CLEARANCE, plan.far)))
                .findFirst();
    }

    private boolean isFree(Geometry footprint) {
        return taken.stream().noneMatch(other -> other.intersects(footprint));
    }

    private void take(Geometry footprint) {
        taken.add(PreparedGeometryFactory.prepare(footprint.buffer(DiePlan.CLEARANCE, 2)));
    }
}
