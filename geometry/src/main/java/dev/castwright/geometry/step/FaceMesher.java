package dev.castwright.geometry.step;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.surface.Plane;
import dev.castwright.geometry.surface.Surface;
import dev.castwright.geometry.tessellation.EdgePoints;
import dev.castwright.geometry.tessellation.FaceMesh;
import dev.castwright.geometry.tessellation.FaceTriangles;
import dev.castwright.geometry.tessellation.Tolerance;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Meshes the faces of one body at one tolerance. Each edge is sampled once, for both of its faces. Thread-safe. */
final class FaceMesher {
    /**
     * One face, meshed.
     *
     * @param edgePoints along all its edges, seams included
     * @param trouble why it is only patched or approximate, or null if it is sound
     */
    record Meshed(
            Entity face,
            @Nullable Surface surface,
            FaceMesh mesh,
            List<Vector3D> edgePoints,
            @Nullable String trouble) {}

    /** In millimetres. Edges often miss their surfaces by hundredths, but by this much the face is in doubt. */
    private static final double WIDEST_GAP = 0.25;

    /** The edge that continues a loop is looked for among so many, which keeps a broken loop from taking quadratic time. */
    private static final int MOST_CANDIDATE_EDGES = 1000;

    private record EdgeLine(List<Vector3D> points, @Nullable String trouble) {}

    private final Units units;
    private final Tolerance tolerance;
    private final Map<Long, EdgeLine> edges = new ConcurrentHashMap<>();

    FaceMesher(Units units, Tolerance tolerance) {
        this.units = units;
        this.tolerance = tolerance;
    }

    /** A loop divides a closed surface in two. The face is the side that its sense gives, unless the other is asked for. */
    Meshed mesh(Entity listed, boolean otherSide, Progress progress) {
        Entity face = listed;
        boolean turned = false;
        while (face.is("ORIENTED_FACE")) {
            turned ^= !face.flag(3);
            face = face.entity(2);
        }
        if (!face.is("ADVANCED_FACE") && !face.is("FACE_SURFACE") && !face.is("FACE")) {
            throw face.fault("expected a face");
        }
        List<String> troubles = new ArrayList<>();
        List<List<Vector3D>> loops = new ArrayList<>();
        for (Entity bound : face.entities(1)) {
            List<Vector3D> loop = loop(bound.entity(1), troubles);
            if (bound.flag(2) == turned) {
                Collections.reverse(loop);
            }
            loops.add(loop);
        }
        List<Vector3D> points = loops.stream().flatMap(List::stream).toList();
        Surface surface = null;
        try {
            surface = face.has(2) ? Surfaces.read(face.entity(2), units, points) : planeThrough(loops);
            boolean sameSense =
                    !face.has(2) || (face.flag(3) ^ turned ^ otherSide ^ Surfaces.isReversed(face.entity(2), surface));
            FaceMesh mesh = FaceTriangles.of(surface, sameSense, loops, tolerance, progress);
            if (mesh.gap() > Math.max(WIDEST_GAP, tolerance.chord())) {
                troubles.add("its edges lie " + Wording.number(mesh.gap(), 1) + " mm off its surface");
            }
            return new Meshed(face, surface, mesh, points, troubles.isEmpty() ? null : troubles.get(0));
        } catch (CancellationException cancelled) {
            // This is a kind of IllegalStateException, and must not pass for a bad face.
            throw cancelled;
        } catch (UnsupportedGeometry | IllegalStateException unusable) {
            return new Meshed(face, surface, FaceMesh.spanning(loops), points, unusable.getMessage());
        }
    }

    private static Plane planeThrough(List<List<Vector3D>> loops) {
        Vector3D normal = loops.stream().map(PolygonTriangles::areaVector).reduce(Vector3D.ZERO, Vector3D::add);
        if (normal.norm() == 0) {
            throw new IllegalStateException("it has no area");
        }
        return new Plane(
                Frame.of(loops.stream().flatMap(List::stream).findFirst().orElseThrow(), normal));
    }

    private List<Vector3D> loop(Entity loop, List<String> troubles) {
        List<Vector3D> points = new ArrayList<>();
        switch (loop.type()) {
            case "VERTEX_LOOP" -> points.add(units.point(loop.entity(1).entity(1)));
            case "POLY_LOOP" -> loop.entities(1).forEach(point -> points.add(units.point(point)));
            case "EDGE_LOOP" -> {
                List<List<Vector3D>> runs = new ArrayList<>();
                loop.entities(1).forEach(edge -> runs.add(run(edge, troubles)));
                chain(runs).forEach(points::addAll);
            }
            default -> throw loop.fault("expected a loop");
        }
        return points;
    }

    /** The runs so that each starts where the last ended, as far as can be. Some writers list them in any order. */
    private static List<List<Vector3D>> chain(List<List<Vector3D>> runs) {
        for (int done = 1; done < runs.size(); done++) {
            List<Vector3D> last = runs.get(done - 1);
            Vector3D end = last.get(last.size() - 1);
            for (int candidate = done; candidate < Math.min(runs.size(), done + MOST_CANDIDATE_EDGES); candidate++) {
                if (runs.get(candidate).get(0).equals(end)) {
                    Collections.swap(runs, done, candidate);
                    break;
                }
            }
        }
        return runs;
    }

    /** An edge's points, in the direction in which its loop runs along it. */
    private List<Vector3D> run(Entity oriented, List<String> troubles) {
        if (!oriented.is("ORIENTED_EDGE")) {
            throw oriented.fault("expected an ORIENTED_EDGE");
        }
        EdgeLine edge = edges.get(oriented.idAt(3));
        if (edge == null) {
            edge = sample(oriented.entity(3));
            edges.put(oriented.idAt(3), edge);
        }
        if (edge.trouble != null) {
            troubles.add(edge.trouble);
        }
        List<Vector3D> points = new ArrayList<>(edge.points);
        if (!oriented.flag(4)) {
            Collections.reverse(points);
        }
        return points;
    }

    private EdgeLine sample(Entity edge) {
        if (!edge.is("EDGE_CURVE")) {
            throw edge.fault("expected an EDGE_CURVE");
        }
        Vector3D start = units.point(edge.entity(1).entity(1));
        Vector3D end = units.point(edge.entity(2).entity(1));
        try {
            List<Vector3D> points = edge.has(3)
                    ? EdgePoints.of(Curves.read(edge.entity(3), units), start, end, edge.flag(4), tolerance)
                    : List.of(start, end);
            if (!points.stream().allMatch(Vector3D::isFinite)) {
                throw edge.fault("its curve runs off to infinity");
            }
            return new EdgeLine(points, null);
        } catch (UnsupportedGeometry unknown) {
            return new EdgeLine(
                    List.of(start, end),
                    "its edge " + edge.label() + " was drawn straight, since " + unknown.getMessage());
        }
    }

    /** The start of a sentence about some faces, whose verb is singular. */
    static String subject(List<Meshed> faces) {
        return (faces.size() == 1 ? "Face " : "Each of the faces ")
                + faces.stream().map(face -> face.face().label()).collect(Collectors.joining(", "));
    }
}
