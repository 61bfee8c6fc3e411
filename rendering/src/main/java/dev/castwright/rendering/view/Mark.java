package dev.castwright.rendering.view;

import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.text.Wording;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What the user has pinned on the part. */
public sealed interface Mark {
    /** It reads whichever map is shown. */
    record Probe(Vector3D point) implements Mark {}

    /**
     * The least distance between two things.
     *
     * @param remark what else was found of them, with lengths in millimetres, or empty
     */
    record Dimension(Segment link, String remark) implements Mark {
        public String text(Lengths lengths) {
            return Wording.number(lengths.value(link.length(), "mm"), 4) + " " + lengths.unit("mm")
                    + (remark.isEmpty() ? "" : ", " + lengths.prose(remark));
        }
    }
}
