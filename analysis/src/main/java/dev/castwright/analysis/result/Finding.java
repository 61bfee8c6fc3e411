package dev.castwright.analysis.result;

import dev.castwright.geometry.Wording;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A place that needs the designer's attention.
 *
 * @param centre where the value was measured
 * @param extent the box round all of the region that is past the limit
 * @param limit NaN for a finding that is advice, and breaks none
 *
 */
public record Finding(FindingKind kind, Vector3D centre, Bounds3D extent, double value, double limit) {
    /** What and how much: "Heavy section 14.2 mm". */
    public String caption() {
        return kind.title() + " " + Wording.number(value) + " " + kind.unit();
    }
}
