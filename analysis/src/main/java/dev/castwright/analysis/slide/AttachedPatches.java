package dev.castwright.analysis.slide;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The accessible patches of partly shadowed faces that belong to a side core all the same: one that the shadow surrounds,
 * and one that has only convex edges, sharp or rounded. A patch with a concave edge is left to the halves.
 */
final class AttachedPatches {
    /** An accessible patch followed by those of the fillets round it, and a facet of the shadow beside it. */
    record Claim(List<int[]> patches, int shadow) {}

    /** The sine of the angle from which an edge is a true corner, and not a tangent. */
    private static final double CORNER = 0.02;

    private final Access access;
    private final FacetMesh skin;
    private final List<int[]> patches;
    private final int[] patchOf;

    private AttachedPatches(Access access) {
        this.access = access;
        skin = access.skin();
        patches = skin.groups(
                (facet, neighbour) -> isOneFace(facet, neighbour) && access.reach(facet) == access.reach(neighbour));
        patchOf = new int[skin.size()];
        IntStream.range(0, patches.size())
                .forEach(patch -> Arrays.stream(patches.get(patch)).forEach(facet -> patchOf[facet] = patch));
    }

    static List<Claim> of(Access access) {
        AttachedPatches claims = new AttachedPatches(access);
        return claims.patches.stream()
                .filter(patch -> !access.isUndercut(patch[0]))
                .flatMap(patch -> claims.claim(patch).stream())
                .toList();
    }

    /**
     * Gives a claim to the simple feature beside it, if that one's pull frees the claim too, with what it frees of the fillets.
     *
     * @param formed the simple features, of which the one that grows is replaced
     * @param claimed the patches that have been given so far, to which these are added
     */
    static void takeIn(
            Claim claim, List<SimpleFeature> formed, List<int[]> claimed, Access access, ReleaseSearch release) {
        int origin = access.skin().facet(claim.shadow()).origin();
        for (int at = 0; at < formed.size(); at++) {
            FacetMesh skin = formed.get(at).skin();
            Vector3D direction = formed.get(at).direction();
            if (direction != null && skin.facets().stream().anyMatch(facet -> facet.origin() == origin)) {
                List<int[]> freed = claim.patches().stream()
                        .filter(patch -> release.frees(access.skin().select(patch), direction))
                        .toList();
                int[] own = claim.patches().get(0);
                if (freed.contains(own)
                        && (claim.patches().size() == 1
                                || isInLane(access.skin().select(own), skin, direction, access))) {
                    for (int[] patch : freed.stream()
                            .filter(each -> !claimed.contains(each))
                            .toList()) {
                        skin = skin.with(access.skin().select(patch));
                        claimed.add(patch);
                    }
                    formed.set(at, SimpleFeature.released(skin, direction));
                    return;
                }
            }
        }
    }

    /** A face that blends into others has no edge at which a core could end, so it must not make the core wider. */
    private static boolean isInLane(FacetMesh patch, FacetMesh feature, Vector3D direction, Access access) {
        Frame lane = Frame.of(Vector3D.ZERO, access.pull(), direction);
        Bounds3D own = lane.bounds(patch.mesh());
        Bounds3D room =
                Boxes.grown(lane.bounds(feature.mesh()), access.casting().greatestSlack());
        return own.getMin().getY() >= room.getMin().getY()
                && own.getMax().getY() <= room.getMax().getY();
    }

    private Optional<Claim> claim(int[] patch) {
        int[] sides =
                skin.sidesRound(patch).filter(side -> skin.across(side) >= 0).toArray();
        int[] edges = Arrays.stream(sides)
                .filter(side -> !isOneFace(side / 3, skin.across(side)) && !access.isUndercut(skin.across(side)))
                .toArray();
        return Arrays.stream(sides)
                .filter(side -> isOneFace(side / 3, skin.across(side)) && access.isUndercut(skin.across(side)))
                .boxed()
                .max(Comparator.comparingDouble(side -> skin.mesh().side(side).length()))
                .filter(any -> Arrays.stream(edges).allMatch(side -> turn(side) > -CORNER))
                .flatMap(shadow -> fillets(edges)
                        .map(fillets -> new Claim(
                                Stream.concat(Stream.of(patch), fillets.stream())
                                        .toList(),
                                skin.across(shadow))));
    }

    /** The patches beyond the tangent edges, if they all are convex fillets. */
    private Optional<List<int[]>> fillets(int[] edges) {
        List<int[]> beyond = Arrays.stream(edges)
                .filter(side -> turn(side) <= CORNER)
                .map(side -> patchOf[skin.across(side)])
                .distinct()
                .mapToObj(patches::get)
                .toList();
        return Optional.of(beyond)
                .filter(all -> all.stream()
                        .map(patch -> access.casting().face(skin.facet(patch[0])))
                        .allMatch(face -> !face.concave()
                                && access.casting().graph().blend(face).isPresent()));
    }

    private boolean isOneFace(int facet, int other) {
        return access.casting().withinFaces(skin).holds(facet, other);
    }

    /** The sine of the angle at a side, which is positive at an outside corner. */
    private double turn(int side) {
        Vector3D own = skin.facet(side / 3).normals().corner(side % 3);
        Vector3D other = skin.facet(skin.across(side)).normals().corner((skin.twin(side) + 1) % 3);
        return VectorMath.dot(
                VectorMath.cross(own, other),
                VectorMath.unit(skin.mesh().side(side).vector()));
    }
}
