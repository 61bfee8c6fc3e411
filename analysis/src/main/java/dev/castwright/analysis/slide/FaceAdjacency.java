package dev.castwright.analysis.slide;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.Loop;
import dev.castwright.geometry.numeric.Rounding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** How the faces of a piece of undercut meet each other. */
final class FaceAdjacency {
    /** A loop within a face, from which a depression sinks or a protrusion rises. */
    record Nest(int parent, Set<Integer> children, boolean rises) {}

    /** What lies within a loop is only a flaw if its area is under so many grains times the length of the loop. */
    private static final double FLAW_GRAINS = 10;

    private final CastingSurface casting;
    final FacetMesh skin;

    /** Its area on each face, by the face's number. */
    private final Map<Integer, Double> areas = new TreeMap<>();

    private final Set<Vector3D> vertices = new HashSet<>();

    FaceAdjacency(CastingSurface casting, FacetMesh skin) {
        this.casting = casting;
        this.skin = skin;
        skin.facets().forEach(facet -> areas.merge(casting.face(facet).number(), facet.area(), Double::sum));
        IntStream.range(0, skin.mesh().vertexCount())
                .forEach(vertex -> vertices.add(key(skin.mesh().position(vertex))));
    }

    /** The faces that hold at least a share of it, the one with most first. */
    List<Face> faces(double share) {
        return areas.entrySet().stream()
                .filter(area -> area.getValue() >= share * skin.area())
                .sorted(Comparator.comparingDouble(area -> -Rounding.toDigits(area.getValue(), 5)))
                .map(area -> casting.graph().face(area.getKey()))
                .toList();
    }

    /** The faces on which it is formed: those across its faces' edges that it has no part of. */
    List<Face> hosts() {
        return faces(0).stream()
                .flatMap(face -> face.edges().stream().filter(this::touches).map(edge -> edge.across(face.number())))
                .filter(number -> number > 0 && !areas.containsKey(number))
                .distinct()
                .map(casting.graph()::face)
                .toList();
    }

    /** The edges that have it on both sides. */
    Stream<Edge> innerEdges() {
        return edges().filter(this::isInner);
    }

    List<Nest> nests() {
        List<Nest> nests = new ArrayList<>();
        for (Face face : faces(0)) {
            for (Loop loop : face.loops()) {
                if (!loop.outer() && loop.edges().stream().allMatch(this::isInner) && !isFlaw(loop, face)) {
                    nests.add(new Nest(
                            face.number(),
                            loop.edges().stream()
                                    .map(edge -> edge.across(face.number()))
                                    .collect(Collectors.toSet()),
                            loop.edges().stream().allMatch(edge -> isValley(edge, face))));
                }
            }
        }
        return nests;
    }

    /** Its facets, in the groups that are left when it is parted at some nests. */
    List<int[]> partedAt(List<Nest> nests) {
        return parted(nests.stream().flatMap(nest -> nest.children.stream().map(child -> List.of(nest.parent, child))));
    }

    /** Its concave regions: the groups that are left when it is parted at every convex edge. */
    List<int[]> lobes() {
        return parted(edges().filter(edge -> edge.convexity() == Convexity.CONVEX)
                .map(edge -> List.of(edge.left(), edge.right())));
    }

    int faceOf(int facet) {
        return casting.face(skin.facet(facet)).number();
    }

    /** An inside corner, whether it is sharp or filleted. */
    boolean isValley(Edge edge, Face from) {
        int other = edge.across(from.number());
        return edge.convexity() == Convexity.CONCAVE
                || (edge.convexity() == Convexity.SMOOTH
                        && casting.graph().face(other).concave());
    }

    private Stream<Edge> edges() {
        return faces(0).stream().flatMap(face -> face.edges().stream().filter(edge -> edge.left() == face.number()));
    }

    private List<int[]> parted(Stream<List<Integer>> pairsOfFaces) {
        Set<List<Integer>> parted = pairsOfFaces
                .flatMap(pair -> Stream.of(pair, List.of(pair.get(1), pair.get(0))))
                .collect(Collectors.toSet());
        return skin.groups((facet, neighbour) -> !parted.contains(List.of(faceOf(facet), faceOf(neighbour))));
    }

    /** Recovering faces from a mesh can leave a sliver within a face, which nests nothing. */
    private boolean isFlaw(Loop loop, Face parent) {
        double within = loop.edges().stream()
                .map(edge -> edge.across(parent.number()))
                .distinct()
                .mapToDouble(child -> areas.getOrDefault(child, 0.0))
                .sum();
        return within
                < FLAW_GRAINS
                        * casting.grain()
                        * loop.edges().stream().mapToDouble(Edge::length).sum();
    }

    private boolean isInner(Edge edge) {
        return areas.containsKey(edge.left())
                && areas.containsKey(edge.right())
                && edge.points().stream().allMatch(point -> vertices.contains(key(point)));
    }

    private boolean touches(Edge edge) {
        return edge.points().stream().anyMatch(point -> vertices.contains(key(point)));
    }

    /** Adding zero turns -0.0 into 0.0, which is the same place. */
    static Vector3D key(Vector3D point) {
        return point.add(Vector3D.ZERO);
    }
}
