package dev.castwright.analysis.proposer;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.feed.Biscuit;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.feed.Footprints;
import dev.castwright.analysis.feed.Ingate;
import dev.castwright.analysis.feed.PartingEdge;
import dev.castwright.analysis.feed.Runner;
import dev.castwright.analysis.feed.RunnerRoutes;
import dev.castwright.geometry.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Places the biscuit for some gates, where its runners are shortest and most alike, and leads them round the casting and the slides. */
public final class FeedLayout {
    /** The biscuit is tried at so many distances along each way, so many millimetres apart. */
    private static final int TRIES = 50;

    private static final double STEP = 5;

    /** In millimetres: the steel between the biscuit and the casting, which holds the sleeve. */
    private static final double SLEEVE_WALL = 35;

    private final DiePlan plan;
    private final List<Ingate> gates;
    private final Alloy rules;
    private final Geometry obstacles;
    private final RunnerRoutes routes;

    public FeedLayout(DiePlan plan, List<Ingate> gates, Alloy rules) {
        this.plan = plan;
        this.gates = gates;
        this.rules = rules;
        obstacles = Footprints.union(Stream.concat(
                Stream.of(plan.shadow, plan.barriers), gates.stream().map(Ingate::footprint)));
        routes = new RunnerRoutes(
                obstacles,
                gates.stream().mapToDouble(gate -> gate.inlet().base()).min().orElseThrow() / 2 + DiePlan.CLEARANCE);
    }

    /** A place in the middle of an opening. */
    static Vector3D middleOf(PartingEdge opening) {
        Geometry inside = Footprints.polygon(
                IntStream.range(0, opening.count()).mapToObj(opening::point).toList());
        Geometry centroid = inside.getCentroid();
        return Footprints.place((inside.contains(centroid) ? centroid : inside.getInteriorPoint()).getCoordinate());
    }

    /**
     * A feed system with no overflows yet. A runner that finds no way goes straight.
     *
     * @param place of the biscuit, if the designer gave one
     * @param passed points that the designer gave, each for the runner of the nearest gate
     */
    public FeedSystem of(Biscuit biscuit, List<Vector3D> place, List<Vector3D> passed) {
        Vector3D centre = place.isEmpty() ? bestPlace(biscuit) : Footprints.flat(place.get(0));
        return new FeedSystem(
                biscuit.at(centre),
                Runner.along(
                        gates.stream()
                                .map(gate -> route(
                                        centre,
                                        gate,
                                        passed.stream()
                                                .filter(point -> Collections.min(
                                                                gates,
                                                                Comparator.comparingDouble(each -> each.approach()
                                                                        .distance(point)))
                                                        .equals(gate))
                                                .toList()))
                                .toList(),
                        gates,
                        rules),
                gates,
                List.of(),
                List.of());
    }

    private Vector3D bestPlace(Biscuit biscuit) {
        Vector3D first = gates.get(0).seat().middle();
        if (!gates.get(0).seat().outer()) {
            return middleOf(Collections.min(
                    plan.edges,
                    Comparator.comparingDouble(edge -> IntStream.range(0, edge.count())
                            .mapToDouble(at -> edge.point(at).distance(first))
                            .min()
                            .orElseThrow())));
        }
        PreparedGeometry near = PreparedGeometryFactory.prepare(obstacles
                .union(plan.lanes)
                .buffer(2 * DiePlan.CLEARANCE, 4)
                .union(plan.shadow.buffer(SLEEVE_WALL, 4))
                .buffer(biscuit.widest() / 2, 4));
        Vector3D between =
                Vector3D.centroid(gates.stream().map(Ingate::approach).toList());
        return gates.stream()
                .flatMap(gate -> Stream.of(gate.approach(), between)
                        .distinct()
                        .flatMap(start -> Stream.of(0.0, 0.5, -0.5, 1.0, -1.0, 3.0, -3.0)
                                .map(turn -> gate.seat()
                                        .outward()
                                        .add(turn, gate.seat().along())
                                        .normalize())
                                .flatMap(way -> IntStream.range(0, TRIES)
                                        .mapToObj(step ->
                                                Footprints.flat(start.add(biscuit.widest() / 4 + STEP * step, way)))
                                        .filter(place -> !near.intersects(Footprints.point(place)))
                                        .limit(1))))
                .min(Comparator.comparingDouble(place -> {
                    DoubleSummaryStatistics lengths = gates.stream()
                            .mapToDouble(gate -> routes.between(place, gate.approach())
                                    .map(way -> Footprints.line(way).getLength())
                                    .orElse(plan.far))
                            .summaryStatistics();
                    return Math.rint(lengths.getSum() + lengths.getMax() - lengths.getMin());
                }))
                .orElse(gates.get(0)
                        .approach()
                        .add(biscuit.widest(), gates.get(0).seat().outward()));
    }

    private List<Vector3D> route(Vector3D centre, Ingate gate, List<Vector3D> passed) {
        Vector3D mouth = Footprints.flat(gate.mouth());
        Vector3D approach = Footprints.flat(gate.approach());
        boolean inOpening = !gate.seat().outer() && passed.isEmpty();
        List<Vector3D> corners = new ArrayList<>(List.of(centre));
        for (Vector3D next : inOpening
                ? List.<Vector3D>of()
                : Stream.concat(
                                passed.stream()
                                        .map(Footprints::flat)
                                        .sorted(Comparator.comparingDouble(point -> -point.distance(approach))),
                                Stream.of(approach))
                        .toList()) {
            Vector3D last = corners.get(corners.size() - 1);
            routes.between(last, next).orElse(List.of(next)).forEach(corner -> {
                if (corner.distance(corners.get(corners.size() - 1))
                                > gate.inlet().depth() / 2
                        && corner.distance(mouth) > gate.inlet().depth() / 2) {
                    corners.add(corner);
                }
            });
        }
        if (centre.distance(mouth) < gate.inlet().depth()) {
            throw new InputException("The biscuit cannot stand on a gate. Move it further out");
        }
        corners.add(mouth);
        return corners;
    }
}
