package dev.castwright.geometry.cut;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.surface.Uv;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A mesh's triangles, divided along cuts so that neighbours share their new corners and the mesh stays closed. */
public final class MeshCut {
    /** A piece of one of the mesh's triangles, and where it is in space. */
    public record Shard(int parent, TriangleCut.Piece piece, Triangle triangle) {}

    private final TriangleMesh mesh;
    private final double tolerance;

    /** For each edge, its stations: the places at which cuts end on it, in steps from its lower-numbered vertex. */
    private final Map<List<Integer>, NavigableSet<Integer>> stations = new HashMap<>();

    private MeshCut(TriangleMesh mesh, double tolerance) {
        this.mesh = mesh;
        this.tolerance = tolerance;
    }

    /**
     * The shards, in the order of their triangles.
     *
     * @param cuts those of each triangle
     * @param tolerance in millimetres: cuts that end this close together on an edge end at one point
     */
    public static List<Shard> of(TriangleMesh mesh, List<List<Cut>> cuts, double tolerance, Progress progress) {
        MeshCut whole = new MeshCut(mesh, tolerance);
        List<List<TriangleCut.GridPoint>> snapped = IntStream.range(0, cuts.size())
                .mapToObj(triangle -> whole.addStations(triangle, TriangleCut.ends(cuts.get(triangle)), true))
                .toList();
        List<List<TriangleCut.GridPoint>> noded =
                Parallel.map(cuts.size(), progress.muted(), triangle -> TriangleCut.noded(snapped.get(triangle)));
        IntStream.range(0, cuts.size()).forEach(triangle -> whole.addStations(triangle, noded.get(triangle), false));
        return Parallel.map(cuts.size(), progress, triangle -> whole.shards(triangle, noded.get(triangle))).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Makes a station of each spot that is on an edge, and returns all the spots. With snapping, one close to a station moves to it. */
    private List<TriangleCut.GridPoint> addStations(int triangle, List<TriangleCut.GridPoint> spots, boolean snap) {
        List<TriangleCut.GridPoint> settled = new ArrayList<>();
        for (TriangleCut.GridPoint spot : spots) {
            if (spot.side() < 0) {
                settled.add(spot);
                continue;
            }
            int side = 3 * triangle + spot.side();
            NavigableSet<Integer> known =
                    stations.computeIfAbsent(edge(side), edge -> new TreeSet<>(List.of(0, TriangleCut.STEPS)));
            int step = stepOnEdge(side, spot.step());
            int below = Objects.requireNonNull(known.floor(step));
            int above = Objects.requireNonNull(known.ceiling(step));
            int nearest = step - below <= above - step ? below : above;
            boolean close = Math.abs(nearest - step) * mesh.side(side).length() < tolerance * TriangleCut.STEPS;
            int station = snap && close ? nearest : step;
            known.add(station);
            settled.add(TriangleCut.GridPoint.on(spot.side(), stepOnEdge(side, station)));
        }
        return settled;
    }

    private List<Shard> shards(int triangle, List<TriangleCut.GridPoint> ends) {
        List<TriangleCut.GridPoint> onSides = new ArrayList<>();
        for (int which = 0; which < 3; which++) {
            NavigableSet<Integer> known = stations.get(edge(3 * triangle + which));
            for (int step : known == null ? Set.<Integer>of() : known.subSet(1, TriangleCut.STEPS)) {
                onSides.add(TriangleCut.GridPoint.on(which, stepOnEdge(3 * triangle + which, step)));
            }
        }
        return TriangleCut.pieces(ends, onSides).stream()
                .map(piece -> new Shard(
                        triangle,
                        piece,
                        new Triangle(
                                point(triangle, piece.a()), point(triangle, piece.b()), point(triangle, piece.c()))))
                .filter(shard -> shard.triangle.hasThreeCorners())
                .toList();
    }

    /** A point on an edge is worked out from the edge alone, so both its triangles get the very same one. */
    private Vector3D point(int triangle, Uv place) {
        TriangleCut.GridPoint spot = TriangleCut.GridPoint.near(place);
        if (spot.side() < 0) {
            return mesh.triangle(triangle).point(place.u(), place.v());
        }
        int side = 3 * triangle + spot.side();
        if (spot.step() == 0) {
            return mesh.position(mesh.vertexAt(side));
        }
        Segment edge = rises(side) ? mesh.side(side) : mesh.side(side).reversed();
        return edge.from().add(stepOnEdge(side, spot.step()) / (double) TriangleCut.STEPS, edge.vector());
    }

    /** A step along a side as one along its edge, or the other way about. */
    private int stepOnEdge(int side, int step) {
        return rises(side) ? step : TriangleCut.STEPS - step;
    }

    private boolean rises(int side) {
        return mesh.vertexAt(side) < mesh.vertexAt(TriangleMesh.nextCorner(side));
    }

    private List<Integer> edge(int side) {
        int start = mesh.vertexAt(side);
        int end = mesh.vertexAt(TriangleMesh.nextCorner(side));
        return List.of(Math.min(start, end), Math.max(start, end));
    }
}
