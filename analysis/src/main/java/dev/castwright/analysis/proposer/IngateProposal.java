package dev.castwright.analysis.proposer;

import dev.castwright.analysis.feed.Biscuit;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.FeedSizes;
import dev.castwright.analysis.feed.Footprints;
import dev.castwright.analysis.feed.Ingate;
import dev.castwright.analysis.feed.PartingEdge;
import dev.castwright.analysis.feed.RunnerSection;
import dev.castwright.analysis.feed.Seat;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.PolygonTriangles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * Lays gates of the area that is needed on the parting line. Each stretch is rated by how well a gate there fills the casting, and by how
 * straight, level and central it is. Where one stretch cannot take all the area, others that the same biscuit reaches are added.
 */
public final class IngateProposal {
    private static final int MOST_GATES = 4;

    /** Gates with this share of the area are enough: their metal is still within its range of speeds. */
    private static final double ENOUGH = 0.85;

    /** The points that are taken from the fill's score of up to 100, for the whole of each fault. */
    private static final double SHORT = 80;

    private static final double CROOKED = 30;
    private static final double ASKEW = 10;
    private static final double OFF_CENTRE = 20;

    /** An opening is central if its middle is within this share of the casting's size of the casting's. */
    private static final double CENTRAL = 0.15;

    private final DiePlan plan;
    private final FeedSizes sizes;
    private final PreparedGeometry casting;
    private final PreparedGeometry nearSlide;

    public IngateProposal(DiePlan plan, FeedSizes sizes) {
        this.plan = plan;
        this.sizes = sizes;
        casting = PreparedGeometryFactory.prepare(plan.shadow);
        nearSlide = PreparedGeometryFactory.prepare(plan.barriers.buffer(DiePlan.CLEARANCE / 2));
    }

    /** Gates that the designer has sized, on the edge that is nearest to each. */
    public List<Ingate> sized(List<Gate> gates) {
        return gates.stream()
                .map(gate -> {
                    double area = gate.isOutlined()
                            ? PolygonTriangles.areaVector(gate.outline()).norm()
                            : gate.width() * Objects.requireNonNullElse(gate.thickness(), Math.PI * gate.width() / 4);
                    double thickness =
                            gate.thickness() == null ? sizes.gateThickness : Math.min(gate.width(), gate.thickness());
                    return near(plan.local(gate.centre()), area, thickness);
                })
                .toList();
    }

    /** Gates that share the area, near some points in the die's axes. */
    public List<Ingate> placed(List<Vector3D> points) {
        return points.stream()
                .map(point -> near(point, sizes.gateArea / points.size(), sizes.gateThickness))
                .toList();
    }

    /**
     * The gates that it proposes. If no stretch is clear of slides and protected faces, the best is taken all the same.
     *
     * @param score of the fill from a point of the edge, which is asked for only if there is no central opening to gate in
     */
    public List<Ingate> proposed(Biscuit biscuit, Supplier<ToDoubleFunction<Vector3D>> score) {
        return central(biscuit).orElseGet(() -> {
            ToDoubleFunction<Vector3D> scores = score.get();
            return outside(scores).orElseGet(() -> anywhere(scores));
        });
    }

    /** The share of enough gate that fits clear of slides and protected faces. */
    double clearShare(Biscuit biscuit) {
        return Math.min(
                1, area(central(biscuit).or(() -> outside(point -> 0)).orElse(List.of())) / (ENOUGH * sizes.gateArea));
    }

    private Ingate near(Vector3D point, double area, double thickness) {
        return Ingate.on(plan.seatNear(point, area / thickness, thickness), sizes.rules);
    }

    private Optional<List<Ingate>> central(Biscuit biscuit) {
        return plan.edges.stream()
                .filter(edge -> !edge.outer)
                .map(edge -> central(edge, biscuit))
                .filter(gates -> area(gates) >= ENOUGH * sizes.gateArea)
                .findFirst();
    }

    /** Four gates round a biscuit in an opening, if those fit. */
    private List<Ingate> central(PartingEdge edge, Biscuit biscuit) {
        Vector3D centre = FeedLayout.middleOf(edge);
        Geometry hub = biscuit.at(centre).footprint().buffer(DiePlan.CLEARANCE);
        if (Footprints.flat(plan.middle()).distance(centre) > CENTRAL * plan.size || casting.intersects(hub)) {
            return List.of();
        }
        List<Ingate> gates = new ArrayList<>();
        for (int quarter = 0; quarter < MOST_GATES; quarter++) {
            Vector3D way = Vector3D.of(Math.cos(quarter * Math.PI / 2), Math.sin(quarter * Math.PI / 2), 0);
            int at = IntStream.range(0, edge.count())
                    .boxed()
                    .max(Comparator.comparingDouble(each -> centre.directionTo(Footprints.flat(edge.point(each)))
                            .dot(way)))
                    .orElseThrow();
            edge.seat(at, sizes.gateArea / MOST_GATES / sizes.gateThickness, sizes.gateThickness, true)
                    .map(seat -> Ingate.on(seat, sizes.rules))
                    .filter(gate -> isClear(gate, gates) && !gate.footprint().intersects(hub))
                    .ifPresent(gates::add);
        }
        return gates;
    }

    private Optional<List<Ingate>> outside(ToDoubleFunction<Vector3D> score) {
        Geometry free = Footprints.disc(plan.middle(), plan.far)
                .difference(plan.shadow
                        .union(plan.barriers)
                        .buffer(
                                RunnerSection.of(sizes.runnerArea, sizes.rules).base() * 0.7 + 1.5 * DiePlan.CLEARANCE,
                                2));
        return IntStream.range(0, free.getNumGeometries())
                .mapToObj(free::getGeometryN)
                .filter(sector -> sector.getArea() > plan.size * plan.size)
                .map(sector -> within(PreparedGeometryFactory.prepare(sector), score))
                .filter(gates -> !gates.isEmpty())
                .max(Comparator.comparingDouble(gates -> rounded(merit(gates, sizes.gateArea, score))));
    }

    private List<Ingate> anywhere(ToDoubleFunction<Vector3D> score) {
        PartingEdge edge = plan.edges.get(0);
        return placed(List.of(IntStream.range(0, edge.count())
                .mapToObj(edge::point)
                .max(Comparator.comparingDouble(score))
                .orElseThrow()));
    }

    /** The best gates that one stretch of free parting reaches. */
    private List<Ingate> within(PreparedGeometry sector, ToDoubleFunction<Vector3D> score) {
        PartingEdge edge = plan.edges.get(0);
        List<Ingate> gates = new ArrayList<>();
        while (gates.size() < MOST_GATES && area(gates) < ENOUGH * sizes.gateArea) {
            double left = sizes.gateArea - area(gates);
            Optional<Ingate> best = IntStream.range(0, edge.count())
                    .boxed()
                    .flatMap(at -> thicknesses()
                            .flatMap(thickness -> Stream.of(1.0, 0.5)
                                    .flatMap(share ->
                                            edge.seat(at, share * left / thickness, thickness, true).stream())))
                    .map(seat -> Ingate.on(seat, sizes.rules))
                    .map(gate -> Map.entry(
                            gate,
                            rounded(merit(List.of(gate), left, score)
                                    - OFF_CENTRE
                                            * gates.stream()
                                                    .mapToDouble(other ->
                                                            other.mouth().distance(gate.mouth()))
                                                    .sum()
                                            / plan.size)))
                    .sorted(Comparator.comparingDouble(rated -> -rated.getValue()))
                    .map(Map.Entry::getKey)
                    .filter(gate -> sector.intersects(Footprints.line(List.of(
                                    gate.approach(),
                                    gate.approach()
                                            .add(DiePlan.CLEARANCE, gate.seat().outward()))))
                            && isClear(gate, gates))
                    .findFirst();
            if (best.isEmpty()) {
                break;
            }
            gates.add(best.get());
        }
        return gates;
    }

    /** A gate may be made thicker where the edge is short, as far as its wall allows. */
    private Stream<Double> thicknesses() {
        return Stream.of(1.0, 1.5, 2.5)
                .map(times -> Math.max(
                        sizes.gateThickness,
                        Math.rint(10 * Math.min(times * sizes.gateThickness, sizes.thickestGate)) / 10))
                .distinct();
    }

    private double merit(List<Ingate> gates, double wanted, ToDoubleFunction<Vector3D> score) {
        double rating = gates.stream()
                        .map(Ingate::seat)
                        .mapToDouble(seat -> seat.area() * rating(seat, score))
                        .sum()
                / area(gates);
        return rating - SHORT * Math.max(0, 1 - area(gates) / wanted) - ASKEW * (gates.size() - 1);
    }

    /** The fill's score from a seat, less the points for its faults. */
    private double rating(Seat seat, ToDoubleFunction<Vector3D> score) {
        Vector3D outward = seat.outward();
        Vector3D spread = Bounds3D.from(seat.edge().stream()
                        .map(Frame.of(Vector3D.ZERO, Axis.Z.direction(), outward)::local)
                        .toList())
                .getDiagonal();
        double crooked = (spread.getX() + spread.getZ()) / seat.width();
        double askew = Math.abs(2 * outward.getX() * outward.getY());
        double misfit = Math.abs(Math.log(seat.thickness() / sizes.gateThickness));
        double offCentre = Math.abs(plan.middle().vectorTo(seat.middle()).dot(seat.along())) / plan.size;
        return score.applyAsDouble(seat.middle())
                - CROOKED * (crooked + (facesTheCasting(seat) ? 1 : 0))
                - ASKEW * (askew + misfit)
                - OFF_CENTRE * offCentre;
    }

    /** Whether more of the casting lies in the straight way out from a seat. */
    private boolean facesTheCasting(Seat seat) {
        return casting.intersects(Footprints.line(List.of(
                seat.middle().add(seat.bulge() + DiePlan.CLEARANCE, seat.outward()),
                seat.middle().add(plan.far, seat.outward()))));
    }

    private boolean isClear(Ingate gate, List<Ingate> others) {
        Geometry room = gate.footprint()
                .union(Footprints.line(List.of(gate.mouth(), gate.approach()))
                        .buffer(gate.inlet().base() / 2, 1, BufferParameters.CAP_FLAT));
        return plan.isLevel(gate.seat(), room, gate.inlet().depth())
                && !nearSlide.intersects(room)
                && !casting.intersects(room.buffer(gate.land() / 3, 1))
                && others.stream()
                        .noneMatch(other -> other.footprint().isWithinDistance(gate.footprint(), DiePlan.CLEARANCE));
    }

    /** So that rounding does not choose between like places. */
    private static double rounded(double merit) {
        return Math.rint(20 * merit);
    }

    private static double area(List<Ingate> gates) {
        return gates.stream().mapToDouble(gate -> gate.seat().area()).sum();
    }
}
