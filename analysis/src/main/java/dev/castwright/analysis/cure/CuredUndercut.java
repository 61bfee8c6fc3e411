package dev.castwright.analysis.cure;

import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.analysis.design.Cure;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * An undercut, and what is done about it.
 *
 * @param direction the way in which its slide or lifter leaves it, or zero if it is cast solid
 * @param reason why it has this cure, as a sentence
 * @param chosen whether the designer asked for this cure
 */
public record CuredUndercut(FacetMesh skin, Cure cure, Vector3D direction, String reason, boolean chosen) {
    static CuredUndercut solid(FacetMesh skin, String reason) {
        return new CuredUndercut(skin, Cure.SOLID, Vector3D.ZERO, reason, false);
    }
}
