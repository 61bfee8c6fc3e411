package dev.castwright.analysis.feature;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.result.Figure;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.surface.Cone;
import dev.castwright.geometry.surface.Cylinder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Recognises modelled threads, helical or drawn as rings. A line along the axis of a round face, just inside or outside it,
 * crosses a thread's leaning flanks at an even pitch. Cooling fins have flat flanks, and so are no thread.
 */
final class Threads {
    /** The radii of the lines, as shares of the round face's. */
    private static final double[] PROBES = {0.98, 1.02, 0.94, 1.06};

    private static final int LEAST_TURNS = 3;
    private static final int MOST_CROSSINGS = 400;

    /** The share by which the pitch of one turn may differ from that of the first. */
    private static final double EVEN_PITCH = 0.05;
    /** In radii. */
    private static final double COARSEST_PITCH = 0.7;
    /** The cosines of 10° and 63°, between which a flank's normal lies from the axis. */
    private static final double FLATTEST_FLANK = 0.985;

    private static final double STEEPEST_FLANK = 0.45;

    private record Crossing(double height, boolean flank) {}

    private final SolidFaces solid;
    private final Set<Integer> taken = new HashSet<>();

    private Threads(SolidFaces solid) {
        this.solid = solid;
    }

    static List<PartFeature> of(SolidFaces solid) {
        Threads threads = new Threads(solid);
        List<PartFeature> found = new ArrayList<>();
        for (Face face : solid.faces) {
            if ((face.shape() instanceof Cylinder || face.shape() instanceof Cone)
                    && !threads.taken.contains(face.number())
                    && !face.edges().isEmpty()) {
                threads.beside(face).ifPresent(thread -> {
                    found.add(thread);
                    threads.taken.addAll(thread.faces());
                });
            }
        }
        return found;
    }

    private Optional<PartFeature> beside(Face face) {
        Frame own = SolidFaces.frame(face);
        Vector3D onFace = solid.mesh(List.of(face.number())).centroid(0);
        Vector3D local = own.local(onFace);
        Vector3D middle = own.point(0, 0, local.getZ());
        double radius = VectorMath.radius(local);
        if (radius < solid.tolerance) {
            return Optional.empty();
        }
        Frame frame = Frame.of(middle, own.z(), onFace.subtract(middle));
        return Arrays.stream(PROBES)
                .mapToObj(share -> evenRun(crossings(frame, share * radius), radius))
                .filter(run -> run.size() >= 2 * LEAST_TURNS)
                .flatMap(run -> thread(frame, radius, run, face.concave()).stream())
                .findFirst();
    }

    private List<Crossing> crossings(Frame frame, double radius) {
        List<Crossing> crossings = new ArrayList<>();
        Hit hit = solid.tree().cast(frame.point(radius, 0, -solid.span), frame.z(), Double.POSITIVE_INFINITY);
        while (hit != null && crossings.size() < MOST_CROSSINGS) {
            Vector3D normal = frame.components(solid.solid.mesh().normal(hit.triangle()));
            double facing = Math.abs(normal.getZ());
            crossings.add(new Crossing(
                    frame.local(hit.point()).getZ(),
                    facing > STEEPEST_FLANK
                            && facing < FLATTEST_FLANK
                            && Math.abs(normal.getX()) > Math.abs(normal.getY())));
            hit = solid.tree().cast(hit.point().add(solid.tolerance, frame.z()), frame.z(), Double.POSITIVE_INFINITY);
        }
        return crossings;
    }

    /** The longest run in which every second crossing is one pitch further, and each tooth has a leaning flank. */
    private static List<Crossing> evenRun(List<Crossing> all, double radius) {
        List<Crossing> longest = List.of();
        for (int from = 0; from + 2 < all.size(); from++) {
            double pitch = all.get(from + 2).height - all.get(from).height;
            int to = from + 2;
            while (to < all.size()
                    && pitch < COARSEST_PITCH * radius
                    && Math.abs((all.get(to).height - all.get(to - 2).height) / pitch - 1) < EVEN_PITCH
                    && (all.get(to).flank || all.get(to - 1).flank)) {
                to++;
            }
            longest = to - from > longest.size() ? all.subList(from, to) : longest;
        }
        return longest;
    }

    /** Its faces are those that keep within a pitch of the round face and of the run. */
    private Optional<PartFeature> thread(Frame frame, double radius, List<Crossing> run, boolean internal) {
        int turns = (run.size() - 1) / 2;
        double from = run.get(0).height;
        double pitch = (run.get(2 * turns).height - from) / turns;
        double to = run.get(run.size() - 1).height;
        Set<Integer> faces = solid.faces.stream()
                .filter(face -> !taken.contains(face.number())
                        && !face.edges().isEmpty()
                        && points(face, frame)
                                .allMatch(point -> Math.abs(VectorMath.radius(point) - radius) < pitch
                                        && point.getZ() > from - 2 * pitch
                                        && point.getZ() < to + 2 * pitch))
                .map(Face::number)
                .collect(Collectors.toSet());
        if (faces.isEmpty()
                || faces.stream()
                                .mapToDouble(face -> solid.graph.face(face).area())
                                .sum()
                        < Math.PI * radius * (to - from)) {
            return Optional.empty();
        }
        double diameter = 2
                * faces.stream()
                        .flatMap(face -> points(solid.graph.face(face), frame))
                        .mapToDouble(VectorMath::radius)
                        .max()
                        .orElseThrow();
        return Optional.of(PartFeature.of(
                FeatureKind.THREAD,
                solid,
                faces,
                "\u00D8" + PartFeature.dimensions(diameter, pitch),
                Figure.detail("diameterMm", diameter),
                Figure.detail("pitchMm", pitch),
                Figure.detail(
                        "lengthMm",
                        frame.bounds(solid.mesh(faces)).getDiagonal().getZ()),
                Figure.detail("internal", internal),
                Figure.detail("axis", VectorMath.tidy(frame.z()))));
    }

    private static Stream<Vector3D> points(Face face, Frame frame) {
        return face.edges().stream().flatMap(edge -> edge.points().stream()).map(frame::local);
    }
}
