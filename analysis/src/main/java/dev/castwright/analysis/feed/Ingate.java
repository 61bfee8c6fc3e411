package dev.castwright.analysis.feed;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.freesurface.Inflow;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;

/**
 * A gate with the end of its runner. Lengths are millimetres.
 *
 * <pre>
 *     ##############      ##########################      A fan spreads the runner to the gate's width while its area
 *       \        /         o==--___        ___--==o       falls evenly. A wider gate has a tapered runner to each side,
 *         \    /                   --|  |--               with a shock absorber at its end.
 *          |  |                      |  |
 * </pre>
 *
 * @param inlet the runner's section where it arrives
 * @param fanLength from the land to the inlet, or zero for a tangential gate
 */
public record Ingate(Seat seat, double land, RunnerSection inlet, double fanLength) {
    /** A longer fan wastes more metal than a tangential runner does. */
    private static final double LONGEST_FAN = 50;

    /** The share of its area that a tangential runner has left at its end. */
    private static final double TAIL = 0.15;

    private static final int FAN_STEPS = 5;

    public static Ingate on(Seat seat, Alloy rules) {
        RunnerSection inlet = RunnerSection.of(
                seat.area() * rules.get(AlloyValue.RUNNER_RATIO) * (1 - rules.get(AlloyValue.RUNNER_TAPER) / 100),
                rules);
        double length = fanLength(seat.width(), inlet.width(), rules);
        return new Ingate(
                seat,
                rules.get(AlloyValue.GATE_LAND),
                inlet,
                length > LONGEST_FAN ? 0 : Math.max(length, inlet.width()));
    }

    /** That of a fan from one width to another. */
    static double fanLength(double gate, double runner, Alloy rules) {
        return (gate - runner) / 2 / Math.tan(Math.toRadians(rules.get(AlloyValue.FAN_ANGLE)) / 2);
    }

    /** In radians: how far the jet of a tangential gate leans from square, for the areas of the gate and of its inlet. */
    static double lean(double gate, double inlet) {
        return Math.atan(gate / inlet);
    }

    public boolean isFan() {
        return fanLength > 0;
    }

    /** In degrees: the most by which its metal leans from square. */
    public double spread() {
        return Math.toDegrees(
                isFan()
                        ? Math.atan(Math.max(0, seat.width() - inlet.width()) / 2 / fanLength)
                        : lean(seat.area(), inlet.area()));
    }

    /** Where its runner ends. */
    public Vector3D mouth() {
        return seat.middle()
                .add(
                        land
                                + (isFan()
                                        ? seat.bulge() + fanLength - Seat.LAP / 2
                                        : arm(seat.middle()).base() / 2),
                        seat.outward());
    }

    /** From where its runner comes straight at it. */
    public Vector3D approach() {
        return mouth().add(1.5 * inlet.base() + DiePlan.CLEARANCE, seat.outward());
    }

    /** Without its land. */
    public Geometry footprint() {
        List<Vector3D> ring = new ArrayList<>(seat.edge().stream()
                .map(point -> point.add(land, seat.outward()))
                .toList());
        if (isFan()) {
            Stream.of(0.5, -0.5)
                    .forEach(side ->
                            ring.add(mouth().add(Seat.LAP / 2, seat.outward()).add(side * inlet.base(), seat.along())));
            return Footprints.polygon(ring);
        }
        for (int at = seat.edge().size() - 1; at >= 0; at--) {
            ring.add(ring.get(at).add(arm(seat.edge().get(at)).base(), seat.outward()));
        }
        return Footprints.union(Stream.concat(
                Stream.of(Footprints.polygon(ring)),
                absorbers().map(centre -> Footprints.disc(centre, absorberDiameter()))));
    }

    /** The metal that enters the casting at a speed in metres a second, square to the gate. */
    public List<Inflow> inflows(double speed) {
        List<Vector3D> edge = seat.edge();
        int count = 4 * (edge.size() - 1);
        return IntStream.range(0, count)
                .mapToObj(at -> {
                    double side = (2.0 * at + 1) / count - 1;
                    double lean = Math.tan(Math.toRadians(spread())) * (isFan() ? side : Math.signum(side));
                    return new Inflow(
                            seat.inMetal(edge.get(at / 4).lerp(edge.get(at / 4 + 1), (at % 4 + 0.5) / 4)),
                            seat.along().multiply(lean).subtract(seat.outward()).multiply(speed),
                            speed * seat.area() / count);
                })
                .toList();
    }

    public List<TriangleMesh> solids(UnaryOperator<Vector3D> onParting) {
        if (isFan()) {
            return List.of(fan(onParting.apply(mouth().add(Seat.LAP / 2, seat.outward()))));
        }
        RunnerSection tail = arm(seat.edge().get(0));
        return Stream.concat(
                        Stream.of(
                                seat.land(point -> land),
                                Loft.through(seat.edge().stream()
                                        .map(point -> arm(point)
                                                .ring(
                                                        point.add(
                                                                land
                                                                        + arm(point)
                                                                                        .base()
                                                                                / 2,
                                                                seat.outward()),
                                                        seat.outward(),
                                                        seat.up()))
                                        .toList())),
                        absorbers()
                                .map(centre -> Loft.cone(
                                        centre,
                                        absorberDiameter(),
                                        centre.add(tail.depth(), seat.up()).getZ(),
                                        absorberDiameter() - 2 * tail.depth() * tail.lean())))
                .toList();
    }

    /** With its land. Each ring is a stream line's section, from the casting out to the inlet and back over the top. */
    private TriangleMesh fan(Vector3D end) {
        return Loft.through(seat.edge().stream()
                .map(point -> {
                    double side = side(point) / 2;
                    Vector3D inner = point.subtract(seat.bite(), seat.outward()).add(seat.floor(), seat.up());
                    Vector3D start = inner.add(seat.bite() + land, seat.outward());
                    List<Vector3D> ring = new ArrayList<>(List.of(
                            inner.add(seat.thickness(), seat.up()),
                            inner,
                            start,
                            end.add(side * inlet.base(), seat.along())));
                    for (int step = FAN_STEPS; step >= 0; step--) {
                        double share = (double) step / FAN_STEPS;
                        double depth = Range.of(seat.area(), inlet.area()).at(share)
                                / Range.of(seat.width(), inlet.width()).at(share);
                        ring.add(start.lerp(end.add(side * inlet.top(), seat.along()), share)
                                .add(depth, seat.up()));
                    }
                    return ring;
                })
                .toList());
    }

    /** From -1 at the seat's first point to 1 at its last. */
    private double side(Vector3D point) {
        return 2 * seat.middle().vectorTo(point).dot(seat.along()) / seat.width();
    }

    private RunnerSection arm(Vector3D point) {
        return inlet.times((1 - (1 - TAIL) * Math.abs(side(point))) / 2);
    }

    private double absorberDiameter() {
        return 1.6 * arm(seat.edge().get(0)).base();
    }

    private Stream<Vector3D> absorbers() {
        return Stream.of(seat.edge().get(0), seat.edge().get(seat.edge().size() - 1))
                .map(end -> end.add(land + 0.6 * absorberDiameter(), seat.outward())
                        .add(0.2 * side(end) * absorberDiameter(), seat.along()));
    }
}
