package dev.castwright.analysis.slide;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.SurfaceSample;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The type of an undercut feature, from its loops, its mouths and its walls. */
final class UndercutClassification {

    /** The sine of 0.2°. A pocket is tapered if most of its walls have more draft. */
    private static final double TAPER = 0.0035;

    /** In radians. Walls enclose a pocket if their normals leave no gap of nearly half a turn. */
    private static final double WIDEST_GAP = Math.toRadians(170);

    /** A rim that is shorter than this share of the longest is a flaw, not a mouth. */
    private static final double LEAST_MOUTH = 0.03;

    /** A pocket ends at edges. A feature with this share of its border out on open faces is only a shadow. */
    private static final double SHADOW_SHARE = 0.2;

    private static final int WALL_SAMPLES = 400;

    private final FaceAdjacency feature;
    private final CastingSurface casting;
    private final Access access;
    private final int[] facets;

    /** The feature is some facets of the access, in rising order. */
    UndercutClassification(Access access, int[] facets) {
        this.access = access;
        this.facets = facets;
        casting = access.casting();
        feature = new FaceAdjacency(casting, access.skin().select(facets));
    }

    UndercutType type(List<SimpleFeature> simple) {
        List<FaceAdjacency.Nest> nests = feature.nests().stream()
                .filter(nest -> !nest.rises() || !leadsOutside(nest))
                .toList();
        List<FaceAdjacency.Nest> sunk =
                nests.stream().filter(nest -> !nest.rises()).toList();
        if (sunk.stream().anyMatch(this::leadsOutside)) {
            return UndercutType.THROUGH_INTO_UNDERCUT;
        }
        if (!nests.isEmpty()) {
            return sunk.isEmpty() ? UndercutType.NESTED_PROTRUSION : UndercutType.NESTED_BLIND;
        }
        if (simple.size() > 1) {
            boolean meets = feature.innerEdges().anyMatch(edge -> edge.convexity() == Convexity.CONVEX);
            return meets ? UndercutType.UNBOUNDED : UndercutType.OTHER;
        }
        Vector3D direction = simple.get(0).direction();
        return direction == null ? blockedType() : pocketType(direction);
    }

    /** The mouths that open on a face of a pocket which the halves form. */
    List<List<Vector3D>> mouldableMouths() {
        return mouths().stream().filter(this::opensOnConcaveFace).toList();
    }

    /** A pocket keeps its type though the part stands in its core's way. */
    private UndercutType blockedType() {
        return ReleaseCandidates.fromFaces(feature, casting.frame(access.pull())).stream()
                .filter(direction -> feature.skin.facets().stream()
                        .allMatch(facet -> casting.lean(facet, direction) > -CastingSurface.UPRIGHT))
                .findFirst()
                .map(this::pocketType)
                .orElse(UndercutType.OTHER);
    }

    private UndercutType pocketType(Vector3D direction) {
        List<Facet> walls = SurfaceSample.places(feature.skin.mesh(), WALL_SAMPLES).stream()
                .map(place -> feature.skin.facet(place.triangle()))
                .filter(facet -> Math.abs(casting.lean(facet, direction)) < CastingSurface.WALL_LEAN)
                .toList();
        long mouths = mouths().stream()
                .filter(mouth -> SeparatingPatches.faces(mouth, direction))
                .count();
        if (!enclose(walls, direction) || isShadow() || (mouths < 2 && !feature.skin.shows(direction))) {
            return UndercutType.OTHER;
        }
        long drafted = walls.stream()
                .filter(facet -> casting.lean(facet, direction) > TAPER)
                .count();
        boolean tapered = 2 * drafted > walls.size();
        if (mouths == 1) {
            return tapered ? UndercutType.TAPERED_BLIND : UndercutType.BLIND;
        }
        return !mouldableMouths().isEmpty()
                ? UndercutType.THROUGH_INTO_MOULDABLE
                : tapered ? UndercutType.TAPERED_THROUGH : UndercutType.THROUGH;
    }

    /**
     * Whether much of the feature's border runs across open faces, and not along edges. A border on a blend does not count, since
     * that is where it falls at a pocket's rounded mouth.
     */
    private boolean isShadow() {
        FacetMesh skin = access.skin();
        Map<Integer, Double> within = new HashMap<>();
        double whole = 0;
        for (int side :
                skin.sidesRound(facets).filter(side -> skin.across(side) >= 0).toArray()) {
            int face = casting.face(skin.facet(side / 3)).number();
            double length = skin.mesh().side(side).length();
            whole += length;
            if (face == casting.face(skin.facet(skin.across(side))).number()) {
                within.merge(face, length, Double::sum);
            }
        }
        return within.keySet().stream()
                        .map(casting.graph()::face)
                        .filter(face -> face.shape() != null
                                && casting.graph().blend(face).isEmpty())
                        .mapToDouble(face -> within.getOrDefault(face.number(), 0.0))
                        .sum()
                > SHADOW_SHARE * whole;
    }

    private static boolean enclose(List<Facet> walls, Vector3D direction) {
        Frame frame = Frame.of(Vector3D.ZERO, direction);
        return Range.TURN.widestGap(walls.stream()
                        .map(facet -> frame.local(facet.normal()))
                        .map(normal -> Math.atan2(normal.getY(), normal.getX()))
                        .toList())
                < WIDEST_GAP;
    }

    private List<List<Vector3D>> mouths() {
        List<List<Vector3D>> rims = feature.skin.rims();
        ToDoubleFunction<List<Vector3D>> length =
                rim -> Segment.around(rim).stream().mapToDouble(Segment::length).sum();
        double longest = rims.stream().mapToDouble(length).max().orElse(0);
        return rims.stream()
                .filter(rim -> length.applyAsDouble(rim) > LEAST_MOUTH * longest)
                .toList();
    }

    /** Whether what is in a nest reaches the feature's border, so that it is more than a dent or a boss. */
    private boolean leadsOutside(FaceAdjacency.Nest nest) {
        List<int[]> groups = feature.partedAt(List.of(nest));
        return groups.stream()
                .filter(group ->
                        Arrays.stream(group).anyMatch(facet -> nest.children().contains(feature.faceOf(facet))))
                .anyMatch(group -> feature.skin.sidesRound(group).anyMatch(side -> feature.skin.across(side) < 0));
    }

    private boolean opensOnConcaveFace(List<Vector3D> mouth) {
        Set<Vector3D> points = mouth.stream().map(FaceAdjacency::key).collect(Collectors.toSet());
        return feature.hosts().stream()
                .filter(host -> host.edges().stream()
                        .flatMap(edge -> edge.points().stream())
                        .anyMatch(point -> points.contains(FaceAdjacency.key(point))))
                .anyMatch(
                        host -> host.concave() || host.edges().stream().anyMatch(edge -> feature.isValley(edge, host)));
    }
}
