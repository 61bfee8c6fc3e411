package dev.castwright.analysis.slide;

import dev.castwright.analysis.casting.FacetMesh;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A piece of an undercut feature that one straight pull frees, or that none does.
 *
 * @param direction the way in which its core withdraws, or null if it is unreleasable
 * @param reason why it is unreleasable, or empty
 * @param isExamined whether a direction was sought for it
 */
public record SimpleFeature(FacetMesh skin, @Nullable Vector3D direction, String reason, boolean isExamined) {
    public SimpleFeature(FacetMesh skin, @Nullable Vector3D direction, String reason) {
        this(skin, direction, reason, true);
    }

    static SimpleFeature unexamined(FacetMesh skin) {
        return new SimpleFeature(skin, null, "It was not examined, since the part has too many undercuts.", false);
    }

    static SimpleFeature released(FacetMesh skin, Vector3D direction) {
        return new SimpleFeature(skin, direction, "");
    }

    public boolean isReleased() {
        return direction != null;
    }
}
