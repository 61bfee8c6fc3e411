package dev.castwright.analysis.slide;

import dev.castwright.analysis.access.Directions;
import dev.castwright.analysis.access.Reach;
import dev.castwright.analysis.access.Visibility;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Finds and verifies the directions along which pieces of undercut come free. It may be shared between threads. */
final class ReleaseSearch {
    private static final int GLANCE_SAMPLES = 16;
    private static final int SAMPLES = 160;

    /** A direction is swept exactly only if it frees these shares of a few samples, and then of many. */
    private static final double GLANCE_SHARE = 0.85;

    private static final double SAMPLED_SHARE = 0.97;

    /** Besides what the tessellation blurs, this share of a piece may stay hidden. */
    private static final double HIDDEN_SHARE = 5e-4;

    final CastingSurface casting;
    final Frame frame;
    private final List<Vector3D> given;
    private final Progress progress;
    private final Map<Vector3D, Visibility> visibilities = new ConcurrentHashMap<>();
    private final Map<Vector3D, SlideTravel> travels = new ConcurrentHashMap<>();

    ReleaseSearch(CastingSurface casting, Vector3D pull, List<Vector3D> given, Progress progress) {
        this.casting = casting;
        this.given = given;
        this.progress = progress;
        frame = casting.frame(pull);
    }

    Visibility visibility(Vector3D direction) {
        return visibilities.computeIfAbsent(direction, key -> new Visibility(casting, key, Reach.FRONT));
    }

    /** The user's directions, those that the piece's faces give, and those in the parting plane. */
    private List<Vector3D> likely(FacetMesh piece) {
        return Directions.distinct(Stream.of(
                        given,
                        ReleaseCandidates.fromFaces(new FaceAdjacency(casting, piece), frame),
                        ReleaseCandidates.alongWallsAndParting(
                                piece, SurfaceSample.places(piece.mesh(), SAMPLES), frame))
                .flatMap(List::stream));
    }

    /**
     * The directions that a designer would give a slide which forms only some of a feature: the user's, the axes of large
     * holes, and those square to a large wall or to the block. Oblique ones would carve any groove into useless scraps.
     */
    List<Vector3D> plain(FacetMesh piece) {
        return Directions.distinct(
                Stream.concat(given.stream(), ReleaseCandidates.plain(new FaceAdjacency(casting, piece), frame)));
    }

    /** The first direction that frees all of a piece: a likely one, or else one found by a search of the sphere. */
    Optional<Vector3D> find(FacetMesh piece) {
        return first(piece, likely(piece))
                .or(() -> first(piece, ReleaseCandidates.searched(piece, frame)))
                .map(found -> shorterWay(piece, found));
    }

    /** In millimetres: how far a core must go along a direction to be clear of the casting. */
    double travel(FacetMesh piece, Vector3D direction) {
        return travels.computeIfAbsent(direction, key -> new SlideTravel(casting, frame.z(), key))
                .travel(piece);
    }

    /** A hole's axis points either way, and a pin can often leave by either. The user's own direction stands. */
    private Vector3D shorterWay(FacetMesh piece, Vector3D direction) {
        Vector3D opposite = VectorMath.tidy(direction.negate());
        boolean turns = !given.contains(direction)
                && travel(piece, opposite) < travel(piece, direction) - casting.greatestSlack()
                && frees(piece, opposite);
        return turns ? opposite : direction;
    }

    /** Whether a piece, and the mouths that its core must close, can be swept out without touching the part. */
    boolean frees(FacetMesh piece, Vector3D direction) {
        return first(piece, List.of(direction)).isPresent();
    }

    /** Of some directions, the one that frees the largest share of a piece. */
    Vector3D best(FacetMesh piece, List<Vector3D> directions) {
        List<SurfaceSample.Place> places = SurfaceSample.places(piece.mesh(), SAMPLES);
        Vector3D best = frame.x();
        double most = 0;
        for (Vector3D direction : directions) {
            progress.stopIfCancelled();
            double share = visibility(direction).share(piece, places);
            // A direction that comes later, and so is less natural, must be clearly better.
            if (share > most + 1 - SAMPLED_SHARE) {
                best = direction;
                most = share;
            }
        }
        return best;
    }

    /** Why nothing frees a piece. */
    String reason(FacetMesh piece) {
        if (piece.border().isEmpty()) {
            return "It is a closed void, which no core can enter.";
        }
        List<SurfaceSample.Place> places = SurfaceSample.places(piece.mesh(), SAMPLES);
        List<Facet> samples =
                places.stream().map(place -> piece.facet(place.triangle())).toList();
        for (Vector3D direction : likely(piece)) {
            if (samples.stream().allMatch(facet -> casting.lean(facet, direction) > -CastingSurface.UPRIGHT)) {
                Optional<Hit> hit = samples.stream()
                        .flatMap(facet ->
                                visibility(direction)
                                        .obstacle(facet.centre().add(casting.slack(facet), facet.normal()))
                                        .stream())
                        .min(Comparator.comparingDouble(Hit::distance));
                if (hit.isPresent()) {
                    return "A core along " + Wording.direction(direction) + " would hit the part at "
                            + Wording.point(hit.get().point()) + ".";
                }
            }
        }
        return "Its faces look opposite ways, so every straight pull drags on some of them.";
    }

    /** The first of some directions that frees all of a piece. */
    Optional<Vector3D> first(FacetMesh piece, List<Vector3D> directions) {
        List<SurfaceSample.Place> few = SurfaceSample.places(piece.mesh(), GLANCE_SAMPLES);
        List<SurfaceSample.Place> many = SurfaceSample.places(piece.mesh(), SAMPLES);
        double blur = HIDDEN_SHARE * piece.area()
                + casting.blur(piece, piece.indices().toArray());
        double allowance = Math.min(blur, piece.area() / 4);
        double leeway = allowance / piece.area();
        for (Vector3D direction : directions) {
            progress.stopIfCancelled();
            Visibility visibility = visibility(direction);
            if (visibility.share(piece, few) >= GLANCE_SHARE - leeway
                    && visibility.share(piece, many) >= SAMPLED_SHARE - leeway
                    && hidesLessThan(allowance, piece, visibility)
                    && SeparatingPatches.of(casting, piece, direction).areClear(visibility)) {
                return Optional.of(direction);
            }
        }
        return Optional.empty();
    }

    private static boolean hidesLessThan(double allowance, FacetMesh piece, Visibility visibility) {
        double hidden = 0;
        for (int facet = 0; facet < piece.size() && hidden <= allowance; facet++) {
            hidden += visibility.hiddenArea(piece.facet(facet));
        }
        return hidden <= allowance;
    }
}
