package dev.castwright.analysis.hole;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.Loop;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Cone;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Hollow cylinders and gentle cones of one solid that are on one axis and make one wall. */
final class Bore {
    /** The wall's ends are looked for in so many steps round the axis. */
    private static final int STEPS = 72;

    /** A round hole's wall goes round more than this share of a turn. Half a turn is the end of a slot. */
    private static final double LEAST_SWEEP = 0.54;

    /** An end is closed if this share of it meets its neighbours in an inside corner. */
    private static final double CLOSED_SHARE = 0.2;

    private static final int PROBES = 8;

    /** The steps round the axis are shifted by this share of a step, so that none falls on a corner of a regular mesh. */
    private static final double STEP_PHASE = 0.37;

    /** An edge runs along the axis if it goes round by less than this share of its rise. */
    private static final double AXIAL_SLOPE = 0.2;

    /** In radii: how far off the wall a probe for metal within it starts. */
    private static final double PROBE_LIFT = 0.02;

    /** In radii: how far it goes towards the axis. */
    private static final double PROBE_REACH = 0.95;

    /** The wall surrounds metal if more than this share of the probes meet some. */
    private static final double SURROUNDING_SHARE = 0.8;

    private final SolidFaces plate;
    private final Frame frame;
    final Set<Integer> faces;
    final double low;
    final double high;
    final double radius;

    /** At each step round the axis, the edge that the wall ends at, downwards and upwards. */
    private final List<Map<Integer, Stop>> stops = List.of(new TreeMap<>(), new TreeMap<>());

    /** The length of the edges along the axis at which metal comes into the circle, as at a flat or a slot's side. */
    private double intrusion;

    private record Stop(double height, Edge edge, boolean valley) {}

    Bore(SolidFaces plate, Frame frame, Set<Integer> faces) {
        this.plate = plate;
        this.frame = frame;
        this.faces = faces;
        List<Vector3D> points = new ArrayList<>();
        for (int number : faces) {
            for (Loop loop : plate.graph.face(number).loops()) {
                loop.edges().forEach(edge -> edge.points().forEach(point -> points.add(frame.local(point))));
                loop.edges().stream()
                        .filter(edge -> loop.outer() && !faces.contains(edge.across(number)))
                        .forEach(edge -> trace(edge, number));
            }
        }
        low = points.stream().mapToDouble(Vector3D::getZ).min().orElse(0);
        high = points.stream().mapToDouble(Vector3D::getZ).max().orElse(0);
        radius = faces.stream()
                .map(plate.graph::face)
                .mapToDouble(face -> face.radius()
                        .orElseGet(() -> face.edges().stream()
                                .flatMap(edge -> edge.points().stream())
                                .mapToDouble(point -> VectorMath.radius(frame.local(point)))
                                .max()
                                .orElse(0)))
                .max()
                .orElseThrow();
    }

    /** Whether it is a groove in a longer bore: short, and closed at both ends. */
    boolean isGroove() {
        return closedShare(0) > CLOSED_SHARE && closedShare(1) > CLOSED_SHARE && high - low < 2 * radius;
    }

    /** The hole, unless it is only a fillet, the end of a slot, a groove, or the outside of a ring-shaped pocket. */
    Optional<Hole> hole() {
        if (stops.get(0).size() < LEAST_SWEEP * STEPS
                || stops.get(1).isEmpty()
                || intrusion > (high - low) / 2
                || isGroove()
                || surroundsMetal()) {
            return Optional.empty();
        }
        HoleEnds ends = new HoleEnds(plate, frame, faces, radius);
        List<Hole.HoleEnd> both = IntStream.range(0, 2)
                .mapToObj(end -> ends.beyond(
                        rim(end),
                        closedShare(end) <= CLOSED_SHARE || closedShare(end) < closedShare(1 - end),
                        2 * end - 1))
                .toList();
        int top = both.get(1).open() ? 1 : 0;
        double draft = faces.stream()
                .map(plate.graph::face)
                .max(Comparator.comparingDouble(Face::area))
                .map(face -> face.shape() instanceof Cone cone ? cone.halfAngle() : 0.0)
                .orElseThrow();
        return Optional.of(new Hole(
                plate.solid.number(),
                true,
                both.get(top),
                both.get(1 - top),
                2 * radius,
                2 * radius,
                2 * Math.PI * radius,
                draft,
                faces,
                ends.blends));
    }

    private List<Edge> rim(int end) {
        boolean closed = closedShare(end) > CLOSED_SHARE && closedShare(end) >= closedShare(1 - end);
        Set<Edge> rim = Collections.newSetFromMap(new IdentityHashMap<>());
        return stops.get(end).values().stream()
                .filter(stop -> stop.valley == closed)
                .map(Stop::edge)
                .filter(rim::add)
                .toList();
    }

    private double closedShare(int end) {
        return stops.get(end).values().stream().filter(Stop::valley).count()
                / (double) Math.max(1, stops.get(end).size());
    }

    /** Seen from the air the wall is on an edge's left, so an edge that runs anticlockwise is at the top. */
    private void trace(Edge edge, int face) {
        boolean valley = edge.across(face) > 0 && plate.isValley(edge, face);
        for (int at = 1; at < edge.points().size(); at++) {
            Vector3D from = frame.local(edge.points().get(edge.left() == face ? at - 1 : at));
            Vector3D to = frame.local(edge.points().get(edge.left() == face ? at : at - 1));
            double start = Math.atan2(from.getY(), from.getX());
            double turn = Range.TURN.step(start, Math.atan2(to.getY(), to.getX()));
            if (valley && Math.abs(turn) * VectorMath.radius(from) < AXIAL_SLOPE * Math.abs(to.getZ() - from.getZ())) {
                intrusion += Math.abs(to.getZ() - from.getZ());
            }
            int end = turn > 0 ? 1 : 0;
            double first = Math.min(start, start + turn) * STEPS / (2 * Math.PI);
            for (int step = (int) Math.ceil(first - STEP_PHASE);
                    step + STEP_PHASE < first + Math.abs(turn) * STEPS / (2 * Math.PI);
                    step++) {
                stops.get(end)
                        .merge(
                                Math.floorMod(step, STEPS),
                                new Stop((2 * end - 1) * from.getZ(), edge, valley),
                                (one, other) -> one.height >= other.height ? one : other);
            }
        }
    }

    /** Whether the solid stands within most of the wall, as it does in a groove for a sealing ring. */
    private boolean surroundsMetal() {
        List<SurfaceSample> samples = SurfaceSample.spread(plate.mesh(faces), PROBES);
        long blocked = samples.stream()
                .filter(sample -> {
                    Vector3D local = frame.local(sample.point());
                    Vector3D inward = VectorMath.unit(frame.direction(-local.getX(), -local.getY(), 0));
                    return plate.tree()
                                    .cast(
                                            sample.point().add(PROBE_LIFT * radius, inward),
                                            inward,
                                            PROBE_REACH * VectorMath.radius(local))
                            != null;
                })
                .count();
        return blocked > SURROUNDING_SHARE * samples.size();
    }
}
