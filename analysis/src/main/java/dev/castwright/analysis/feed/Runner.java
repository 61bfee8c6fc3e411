package dev.castwright.analysis.feed;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.freesurface.Inflow;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * The channel from the biscuit to one gate. Where runners go together, each has the section of all.
 *
 * @param path in the plan, in short steps with round bends
 * @param sections one at each of its points
 * @param up the unit direction into the half that it is cut in
 */
public record Runner(List<Vector3D> path, List<RunnerSection> sections, Vector3D up) {
    /** In millimetres: the steps in which it follows the parting. */
    private static final double STEP = 6;

    private static final int BEND_STEPS = 6;

    /** On a ramp it is no more than so many times as tall. */
    private static final double MOST_STRETCH = 3;

    /** For each gate, along the corners of its route from the biscuit. */
    public static List<Runner> along(List<List<Vector3D>> routes, List<Ingate> gates, Alloy rules) {
        double taper = 1 - rules.get(AlloyValue.RUNNER_TAPER) / 100;
        return IntStream.range(0, gates.size())
                .mapToObj(own -> {
                    List<Vector3D> corners = routes.get(own);
                    List<Vector3D> path = new ArrayList<>();
                    List<Double> areas = new ArrayList<>();
                    for (int leg = 1; leg < corners.size(); leg++) {
                        List<Vector3D> soFar = corners.subList(0, leg + 1);
                        double area = IntStream.range(0, gates.size())
                                .filter(other -> Collections.indexOfSubList(routes.get(other), soFar) == 0)
                                .mapToDouble(other -> gates.get(other).inlet().area())
                                .sum();
                        leg(corners, leg, 1.5 * gates.get(own).inlet().base()).forEach(point -> {
                            path.add(point);
                            areas.add(area);
                        });
                    }
                    double length = Footprints.line(path).getLength();
                    List<RunnerSection> sections = new ArrayList<>();
                    double done = 0;
                    for (int at = 0; at < path.size(); at++) {
                        done += path.get(Math.max(0, at - 1)).distance(path.get(at));
                        sections.add(RunnerSection.of(
                                areas.get(at) * Range.of(1 / taper, 1).at(done / length), rules));
                    }
                    return new Runner(
                            List.copyOf(path),
                            List.copyOf(sections),
                            gates.get(own).seat().up());
                })
                .toList();
    }

    public double length() {
        return Footprints.line(path).getLength();
    }

    public Geometry footprint() {
        return Footprints.line(path).buffer(sections.get(0).base() / 2, 2, BufferParameters.CAP_FLAT);
    }

    public TriangleMesh solid(UnaryOperator<Vector3D> onParting) {
        List<Vector3D> line = path.stream().map(onParting).toList();
        return Loft.through(IntStream.range(0, line.size())
                .mapToObj(at -> {
                    Vector3D way = line.get(Math.max(0, at - 1)).vectorTo(line.get(Math.min(line.size() - 1, at + 1)));
                    return sections.get(at)
                            .ring(
                                    line.get(at),
                                    way.cross(Seat.UP).normalize(),
                                    up.multiply(Math.min(
                                            MOST_STRETCH,
                                            way.norm() / Footprints.flat(way).norm())));
                })
                .toList());
    }

    /** The metal that enters it over the biscuit, for a flow in mm³ a millisecond. */
    List<Inflow> inflows(double flow, UnaryOperator<Vector3D> onParting) {
        RunnerSection section = sections.get(0);
        Vector3D way = path.get(0).directionTo(path.get(1));
        Vector3D start = onParting.apply(path.get(0)).add(section.depth() / 10, way);
        int count = 8;
        return IntStream.range(0, count * count)
                .mapToObj(at -> new Inflow(
                        start.add(((at % count + 0.5) / count - 0.5) * section.top(), way.cross(Seat.UP))
                                .add((Math.floorDiv(at, count) + 0.5) / count * section.depth(), up),
                        way.multiply(flow / section.area()),
                        flow / (count * count)))
                .toList();
    }

    /** The straight of the leg that ends at a corner, and the bend there, which starts a length before it. */
    private static List<Vector3D> leg(List<Vector3D> corners, int end, double bend) {
        Vector3D from = beside(corners, end - 1, 1, bend);
        Vector3D to = beside(corners, end, -1, bend);
        int steps = Rounding.up(from.distance(to) / STEP);
        List<Vector3D> points = new ArrayList<>(IntStream.rangeClosed(0, steps)
                .mapToObj(step -> from.lerp(to, (double) step / steps))
                .toList());
        for (int step = 1; step < BEND_STEPS && end + 1 < corners.size(); step++) {
            double share = (double) step / BEND_STEPS;
            points.add(to.lerp(corners.get(end), share)
                    .lerp(corners.get(end).lerp(beside(corners, end, 1, bend), share), share));
        }
        return points;
    }

    private static Vector3D beside(List<Vector3D> corners, int at, int way, double bend) {
        Vector3D corner = corners.get(at);
        return at == 0 || at == corners.size() - 1
                ? corner
                : corner.lerp(corners.get(at + way), Math.min(0.45, bend / corner.distance(corners.get(at + way))));
    }
}
