package dev.castwright.analysis.slide;

import dev.castwright.analysis.access.Reach;
import dev.castwright.analysis.access.Visibility;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.cut.Cut;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Divides an undercut feature into simple ones. It tries, in this order: one pull for the whole; parting at the loops
 * where depressions meet; a patch through a convex edge; two or four opposed slides; peeling off what the best
 * direction frees; and freeing its large concave regions. Every result is verified by {@link ReleaseSearch}.
 */
final class FeatureDivision {
    private static final int MOST_PLANES = 6;
    private static final int MOST_PEELS = 4;

    /** Cores that free less than this share of a piece are of no use, and the whole piece is unreleasable. */
    private static final double USEFUL_SHARE = 0.7;

    /** A core is not made for less than this share of the piece that is being peeled. */
    private static final double LEAST_PEEL = 0.02;

    /** Nor for a concave region with less than this share of its piece. */
    private static final double LEAST_LOBE = 0.2;

    /** A plane: the points whose dot product with a unit normal is the level. */
    private record Divider(Vector3D normal, double level) {}

    private final ReleaseSearch release;
    private final CastingSurface casting;
    private final Progress progress;

    FeatureDivision(ReleaseSearch release, Progress progress) {
        this.release = release;
        this.progress = progress;
        casting = release.casting;
    }

    List<SimpleFeature> of(FacetMesh piece) {
        if (piece.border().isEmpty()) {
            return List.of(unreleasable(piece));
        }
        FaceAdjacency topology = new FaceAdjacency(casting, piece);
        return release.find(piece)
                .map(direction -> List.of(SimpleFeature.released(piece, direction)))
                .or(() -> atNests(topology))
                .or(() -> Stream.concat(throughConvexEdges(topology), opposedSlides(piece))
                        .flatMap(dividers -> allReleased(piece, dividers).stream())
                        .findFirst())
                .or(() -> peeled(piece))
                .or(() -> byLobes(topology))
                .orElseGet(() -> List.of(unreleasable(piece)));
    }

    private Optional<List<SimpleFeature>> atNests(FaceAdjacency piece) {
        List<int[]> groups = piece.partedAt(
                piece.nests().stream().filter(nest -> !nest.rises()).toList());
        return groups.size() == 1
                ? Optional.empty()
                : Optional.of(groups.stream()
                        .flatMap(group -> of(piece.skin.select(group)).stream())
                        .toList());
    }

    /** The planes through a straight convex edge and the extension of a concave edge at its end, the shortest first. */
    private Stream<List<Divider>> throughConvexEdges(FaceAdjacency piece) {
        return piece.innerEdges()
                .filter(edge -> edge.convexity() == Convexity.CONVEX
                        && edge.length() - chord(edge).length() < casting.grain())
                .sorted(Comparator.comparingDouble(edge -> -edge.length()))
                .flatMap(convex -> Stream.of(convex.left(), convex.right())
                        .flatMap(face -> casting.graph().face(face).edges().stream())
                        .filter(edge -> edge.convexity() == Convexity.CONCAVE && meet(chord(edge), chord(convex)))
                        .sorted(Comparator.comparingDouble(Edge::length))
                        .map(concave -> VectorMath.unit(VectorMath.cross(
                                chord(convex).vector(), chord(concave).vector())))
                        .filter(normal -> VectorMath.length(normal) > 0)
                        .map(normal -> List.of(
                                new Divider(normal, normal.dot(chord(convex).from())))))
                .limit(MOST_PLANES);
    }

    /** Planes along the pull through the piece's middle: one for two slides, and both diagonals for four. */
    private Stream<List<Divider>> opposedSlides(FacetMesh piece) {
        Frame frame = release.frame;
        Bounds3D box = frame.bounds(piece.mesh());
        Vector3D middle = frame.placement().apply(box.getCentroid());
        Vector3D size = box.getDiagonal();
        Function<Vector3D, Divider> through = normal ->
                new Divider(VectorMath.unit(normal), VectorMath.unit(normal).dot(middle));
        List<Vector3D> shortFirst = Rounding.toDigits(size.getX(), 4) <= Rounding.toDigits(size.getY(), 4)
                ? List.of(frame.x(), frame.y())
                : List.of(frame.y(), frame.x());
        return Stream.concat(
                shortFirst.stream().map(normal -> List.of(through.apply(normal))),
                Stream.of(List.of(
                        through.apply(frame.direction(size.getY(), size.getX(), 0)),
                        through.apply(frame.direction(size.getY(), -size.getX(), 0)))));
    }

    /** The parts into which some planes cut a piece, if each of them comes free. */
    private Optional<List<SimpleFeature>> allReleased(FacetMesh piece, List<Divider> dividers) {
        FacetMesh cut = piece.cut(
                        facet -> dividers.stream()
                                .flatMap(plane -> Cut.atZero(
                                        casting.grain(), piece.facet(facet).heights(plane.normal, plane.level))
                                        .stream())
                                .toList(),
                        casting.grain(),
                        progress)
                .skin();
        List<List<Boolean>> cells = cut.facets().stream()
                .map(facet -> dividers.stream()
                        .map(plane ->
                                plane.normal.dot(facet.centre().add(casting.grain(), facet.normal())) > plane.level)
                        .toList())
                .toList();
        List<SimpleFeature> simple = new ArrayList<>();
        for (int[] group : cut.groups((facet, neighbour) -> cells.get(facet).equals(cells.get(neighbour)))) {
            FacetMesh part = cut.select(group);
            if (!isSliver(part)) {
                Optional<Vector3D> direction = release.first(part, release.plain(part));
                if (direction.isEmpty()) {
                    return Optional.empty();
                }
                simple.add(SimpleFeature.released(part, direction.get()));
            }
        }
        return simple.isEmpty() ? Optional.empty() : Optional.of(simple);
    }

    /** Takes off what the best direction frees, again and again. Nothing comes of it unless most of the piece is freed. */
    private Optional<List<SimpleFeature>> peeled(FacetMesh piece) {
        List<SimpleFeature> simple = new ArrayList<>();
        List<Vector3D> directions = release.plain(piece);
        FacetMesh rest = piece;
        for (int peel = 0; peel < MOST_PEELS; peel++) {
            Vector3D direction = release.best(rest, directions);
            Visibility visibility = release.visibility(direction);
            FacetMesh cut = visibility.divide(rest, progress).skin();
            boolean[] left = new boolean[cut.size()];
            cut.indices().forEach(facet -> left[facet] = visibility.of(cut.facet(facet)) == Reach.NONE);
            int known = simple.size();
            for (int[] patch : cut.patches(facet -> !left[facet])) {
                FacetMesh freed = cut.select(patch);
                if (freed.area() > LEAST_PEEL * piece.area() && freed.shows(direction)) {
                    simple.add(SimpleFeature.released(freed, direction));
                } else {
                    Arrays.stream(patch).forEach(facet -> left[facet] = true);
                }
            }
            int[] remaining = cut.patches(facet -> left[facet]).stream()
                    .filter(patch -> !isSliver(cut.select(patch)))
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            if (remaining.length == 0) {
                return Optional.of(simple).filter(found -> !found.isEmpty());
            }
            rest = cut.select(remaining);
            if (simple.size() == known) {
                break;
            }
        }
        if (rest.area() > (1 - USEFUL_SHARE) * piece.area()) {
            return Optional.empty();
        }
        simple.add(unreleasable(rest));
        return Optional.of(simple);
    }

    /** The large concave regions that come free on their own, such as a bore with ports in its wall. */
    private Optional<List<SimpleFeature>> byLobes(FaceAdjacency piece) {
        List<SimpleFeature> simple = new ArrayList<>();
        IntList rest = new IntList();
        for (int[] group : piece.lobes()) {
            FacetMesh lobe = piece.skin.select(group);
            Optional.of(lobe)
                    .filter(large -> large.area() > LEAST_LOBE * piece.skin.area() && large.size() < piece.skin.size())
                    .flatMap(large -> release.first(large, release.plain(large)))
                    .ifPresentOrElse(
                            direction -> simple.add(SimpleFeature.released(lobe, direction)),
                            () -> Arrays.stream(group).forEach(rest::add));
        }
        if (simple.isEmpty()) {
            return Optional.empty();
        }
        if (rest.size() > 0) {
            simple.add(unreleasable(piece.skin.select(rest.toArray())));
        }
        return Optional.of(simple);
    }

    private boolean isSliver(FacetMesh skin) {
        return skin.area() < casting.blur(skin, skin.indices().toArray());
    }

    private SimpleFeature unreleasable(FacetMesh piece) {
        return new SimpleFeature(piece, null, release.reason(piece));
    }

    private boolean meet(Segment one, Segment other) {
        return Stream.of(one.from(), one.to())
                .anyMatch(end -> Math.min(end.distance(other.from()), end.distance(other.to())) < casting.grain());
    }

    private static Segment chord(Edge edge) {
        return new Segment(edge.points().get(0), edge.points().get(edge.points().size() - 1));
    }
}
