package dev.castwright.analysis.undercut;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.result.Figure;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The faces of a casting by how they look along the pull, how they can be reached, and how they meet. */
final class FaceStatistics {

    private final CastingSurface casting;

    /** What some of each face is, by the number of the face in its file. */
    private final Map<Integer, Set<Trait>> traits = new TreeMap<>();

    private enum Trait {
        UP,
        DOWN,
        REACHED,
        HIDDEN,
        CONCAVE
    }

    private FaceStatistics(Access access) {

        casting = access.casting();
        Map<Integer, Set<Trait>> own = new HashMap<>();
        access.skin().indices().forEach(index -> {
            Facet facet = access.skin().facet(index);
            Face face = casting.face(facet);
            Set<Trait> found = own.computeIfAbsent(face.number(), number -> {
                Set<Trait> known =
                        traits.computeIfAbsent(casting.faceNumber(facet), key -> EnumSet.noneOf(Trait.class));
                if (face.edges().stream().anyMatch(FaceStatistics::isConcave)) {
                    known.add(Trait.CONCAVE);
                }
                return known;
            });
            double lean = casting.lean(facet, access.pull());
            found.add(access.isUndercut(index) ? Trait.HIDDEN : Trait.REACHED);
            if (Math.abs(lean) > CastingSurface.UPRIGHT) {
                found.add(lean > 0 ? Trait.UP : Trait.DOWN);
            }
        });
    }

    static List<Figure> figures(Access access) {
        FaceStatistics statistics = new FaceStatistics(access);
        List<Edge> concave = access.casting().graph().edges().stream()
                .filter(FaceStatistics::isConcave)
                .toList();
        return List.of(
                statistics.faces("upFaces", "Up faces", Set.of(Trait.UP), Set.of(Trait.DOWN)),
                statistics.faces("downFaces", "Down faces", Set.of(Trait.DOWN), Set.of(Trait.UP)),
                statistics.faces("neutralFaces", "Neutral faces", Set.of(), Set.of(Trait.UP, Trait.DOWN)),
                statistics.faces("straddlingFaces", "Straddling faces", Set.of(Trait.UP, Trait.DOWN), Set.of()),
                statistics.faces("accessibleFaces", "Accessible faces", Set.of(), Set.of(Trait.HIDDEN)),
                statistics.faces(
                        "partlyAccessibleFaces", "Partly accessible", Set.of(Trait.REACHED, Trait.HIDDEN), Set.of()),
                statistics.faces("inaccessibleFaces", "Inaccessible faces", Set.of(), Set.of(Trait.REACHED)),
                statistics.faces("concaveFaces", "Concave faces", Set.of(Trait.CONCAVE), Set.of()),
                new Figure("concaveEdges", "Concave edges", concave.size(), ""),
                new Figure("concaveRegions", "Concave regions", statistics.regions(concave), ""));
    }

    private Figure faces(String key, String label, Set<Trait> with, Set<Trait> without) {
        List<Integer> numbers = traits.entrySet().stream()
                .filter(face -> face.getValue().containsAll(with) && Collections.disjoint(face.getValue(), without))
                .map(Map.Entry::getKey)
                .toList();
        return new Figure(key, label, new Figure.Items(numbers), "");
    }

    /** How many groups of faces are joined by concave edges. */
    private int regions(List<Edge> concave) {
        DisjointSets regions = new DisjointSets(casting.graph().faces().size() + 1);
        concave.forEach(edge -> regions.join(edge.left(), edge.right()));
        return (int) regions.groups().stream().filter(group -> group.length > 1).count();
    }

    private static boolean isConcave(Edge edge) {
        return edge.convexity() == Convexity.CONCAVE && edge.right() > 0;
    }
}
