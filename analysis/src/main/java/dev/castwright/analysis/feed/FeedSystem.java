package dev.castwright.analysis.feed;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.freesurface.Inflow;
import dev.castwright.analysis.machine.BrokenRule;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** All that is cut along the parting, for the metal to come in and the air to go out. There is a runner for each gate. */
public record FeedSystem(
        Biscuit biscuit, List<Runner> runners, List<Ingate> gates, List<Overflow> overflows, List<AirVent> vents) {
    /** In millimetres: the steel round it. */
    private static final double MARGIN = 25;

    /** In mm². */
    public double gateArea() {
        return gates.stream().mapToDouble(gate -> gate.seat().area()).sum();
    }

    /** In mm³. */
    public double overflowVolume() {
        return overflows.stream().mapToDouble(Overflow::volume).sum();
    }

    /** Of all its metal, without the lands. */
    public Geometry footprint() {
        return Footprints.union(Stream.of(
                        Stream.of(biscuit.footprint()),
                        runners.stream().map(Runner::footprint),
                        gates.stream().map(Ingate::footprint),
                        overflows.stream().map(Overflow::footprint))
                .flatMap(Function.identity()));
    }

    /** In millimetres: how far it reaches into its half. */
    public double depth() {
        return DoubleStream.concat(
                        runners.stream()
                                .mapToDouble(runner -> runner.sections().get(0).depth()),
                        overflows.stream().mapToDouble(Overflow::depth))
                .max()
                .orElseThrow();
    }

    /** An insert that holds it and the casting, with sides of whole centimetres. */
    public Bounds3D insert(DiePlan plan) {
        Envelope own = footprint().getEnvelopeInternal();
        Bounds3D parting = Bounds3D.from(plan.steel.parting().stream()
                .flatMap(line -> line.points().stream())
                .map(plan::local)
                .toList());
        Bounds3D least = Bounds3D.builder()
                .add(plan.steel.shaping().box())
                .add(Boxes.grown(
                        Bounds3D.from(
                                Vector3D.of(
                                        own.getMinX(),
                                        own.getMinY(),
                                        parting.getMin().getZ() - biscuit.thickness()),
                                Vector3D.of(
                                        own.getMaxX(),
                                        own.getMaxY(),
                                        parting.getMax().getZ() + depth())),
                        MARGIN))
                .build();
        Vector3D half = Vector3D.of(Arrays.stream(least.getDiagonal().toArray())
                .map(side -> 5 * Rounding.up(side / 10))
                .toArray());
        return Bounds3D.from(
                least.getCentroid().subtract(half), least.getCentroid().add(half));
    }

    /** The solids of its gates, runners and overflows, which overlap. */
    public List<TriangleMesh> channels(UnaryOperator<Vector3D> onParting) {
        return Stream.of(
                        gates.stream().flatMap(gate -> gate.solids(onParting).stream()),
                        runners.stream().map(runner -> runner.solid(onParting)),
                        overflows.stream().flatMap(overflow -> overflow.solids().stream()))
                .flatMap(Function.identity())
                .toList();
    }

    /** The metal that leaves the biscuit, for a speed in metres a second at the gates. */
    public List<Inflow> inflows(double speed, UnaryOperator<Vector3D> onParting) {
        return IntStream.range(0, gates.size())
                .boxed()
                .flatMap(at ->
                        runners.get(at).inflows(speed * gates.get(at).seat().area(), onParting).stream())
                .toList();
    }

    /** The rules that its layout breaks. */
    public List<BrokenRule> broken(DiePlan plan, Alloy rules) {
        List<BrokenRule> broken = new ArrayList<>(
                clashes(biscuit.sprue() ? "The sprue" : "The biscuit", biscuit.footprint(), plan.lanes, plan));
        for (int at = 0; at < gates.size(); at++) {
            Seat seat = gates.get(at).seat();
            broken.addAll(clashes("Gate " + (at + 1), gates.get(at).footprint(), plan.barriers, plan));
            broken.addAll(clashes("Runner " + (at + 1), runners.get(at).footprint(), plan.barriers, plan));
            broken.addAll(onProtected("Gate " + (at + 1), seat));
            if (seat.thickness() > rules.get(AlloyValue.MAX_GATE)
                    || seat.thickness() < rules.get(AlloyValue.MIN_GATE)) {
                broken.add(new BrokenRule(
                        "Gate thickness",
                        "Gate " + (at + 1) + " is " + Wording.number(seat.thickness()) + " mm thick. It should be from "
                                + Wording.number(rules.get(AlloyValue.MIN_GATE)) + " mm, or it freezes off, to "
                                + Wording.number(rules.get(AlloyValue.MAX_GATE)) + " mm, or it is hard to trim.",
                        seat.middle()));
            }
        }
        Geometry feed = new FeedSystem(biscuit, runners, gates, List.of(), List.of()).footprint();
        for (int at = 0; at < overflows.size(); at++) {
            Overflow overflow = overflows.get(at);
            broken.addAll(clashes("Overflow " + (at + 1), overflow.footprint(), plan.barriers, plan));
            broken.addAll(onProtected("Overflow " + (at + 1), overflow.seat()));
            if (overflow.footprint().intersects(feed)) {
                broken.add(new BrokenRule(
                        "Overflow on the feed",
                        "Overflow " + (at + 1) + " runs into a gate or a runner, and would fill first.",
                        overflow.centre()));
            }
        }
        return broken;
    }

    private static List<BrokenRule> onProtected(String name, Seat seat) {
        return seat.onProtected()
                ? List.of(new BrokenRule(
                        "On a protected face", name + " leaves its mark on a protected face.", seat.middle()))
                : List.of();
    }

    private static List<BrokenRule> clashes(String name, Geometry footprint, Geometry slides, DiePlan plan) {
        return Stream.of(Map.entry("a slide", slides), Map.entry("the casting", plan.shadow))
                .filter(other -> footprint.intersects(other.getValue()))
                .map(other -> new BrokenRule(
                        "Crosses " + other.getKey(),
                        name + " crosses " + other.getKey() + ".",
                        Axis.Z.with(
                                Footprints.place(footprint
                                        .intersection(other.getValue())
                                        .getInteriorPoint()
                                        .getCoordinate()),
                                plan.edges.get(0).point(0).getZ())))
                .toList();
    }
}
