package dev.castwright.analysis.casting;

import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Geometry;

/**
 * The rectangle by which a drawing would size an outline: that of least area, or the narrowest if that is as small.
 *
 * <p>Least area alone does not settle it. An acute triangle has a rectangle of that area on each of its sides.
 */
public final class EnclosingRectangle {
    /** Areas within this share are equal. */
    private static final double TIE = 1e-3;

    private EnclosingRectangle() {}

    /** It is a line or a point if the outline has no area. */
    public static Geometry of(Geometry outline) {
        Geometry least = MinimumAreaRectangle.getMinimumRectangle(outline);
        Geometry narrowest = new MinimumDiameter(outline).getMinimumRectangle();
        return narrowest.getArea() < (1 + TIE) * least.getArea() ? narrowest : least;
    }
}
