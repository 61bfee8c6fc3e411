package dev.castwright.analysis.undercut.feature;

import dev.castwright.analysis.undercut.access.Access;
import dev.castwright.analysis.undercut.access.Skin;
import dev.castwright.geometry.mesh.Quick;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The accessible patches of partly shadowed faces that belong to a side core all the same: one that the shadow surrounds,
 * and one that has only convex edges. A patch with a concave edge is left to the halves.
 */
final class Claims {
    /** An accessible patch, and a facet of the shadow beside it. */
    @SuppressWarnings("ArrayRecordComponent") // Flat arrays suit lists of facets, and these are never compared.
    record Claim(int[] facets, int shadow) {}

    /** The sine of the angle from which an edge is a true outside corner, and not a tangent. */
    private static final double CONVEX = 0.02;

    private Claims() {}

    static List<Claim> of(Access access) {
        Skin skin = access.skin();
        int[] faces = skin.facets().stream()
                .mapToInt(facet -> access.casting().face(facet).number())
                .toArray();
        List<Claim> claims = new ArrayList<>();
        for (int[] patch : skin.groups((facet, neighbour) ->
                faces[facet] == faces[neighbour] && access.isUndercut(facet) == access.isUndercut(neighbour))) {
            int[] sides = skin.sidesRound(patch)
                    .filter(side -> skin.across(side) >= 0)
                    .toArray();
            IntPredicate inFace = side -> faces[skin.across(side)] == faces[patch[0]];
            if (!access.isUndercut(patch[0])
                    && Arrays.stream(sides)
                            .allMatch(side -> inFace.test(side)
                                    || access.isUndercut(skin.across(side))
                                    || isConvex(skin, side))) {
                Arrays.stream(sides)
                        .filter(inFace)
                        .boxed()
                        .max(Comparator.comparingDouble(
                                side -> skin.mesh().side(side).length()))
                        .ifPresent(side -> claims.add(new Claim(patch, skin.across(side))));
            }
        }
        return claims;
    }

    private static boolean isConvex(Skin skin, int side) {
        Vector3D own = skin.facet(side / 3).normals().corner(side % 3);
        Vector3D other = skin.facet(skin.across(side)).normals().corner((skin.twin(side) + 1) % 3);
        return Quick.dot(
                        Quick.cross(own, other),
                        Quick.unit(skin.mesh().side(side).vector()))
                > CONVEX;
    }
}
