package dev.castwright.analysis.machining;

import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.InscribedSphere;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where a cut goes through the dense skin of a heavy section, into the porous metal at its heart. */
final class OpenedSection {
    /** So many places of a feature are screened for depth, and spheres are grown from so many of the deepest. */
    private static final int SCREENED = 300;

    private static final int GROWN = 6;
    private static final double PRECISION = 2e-3;

    private final TriangleTree casting;
    private final double skinDepth;

    OpenedSection(TriangleTree casting, double skinDepth) {
        this.casting = casting;
        this.skinDepth = skinDepth;
    }

    /** The largest sphere in the casting that holds a place of a feature which is under the skin, if it has one. */
    Optional<Sphere> by(List<Stock.Reading> readings) {
        int stride = 1 + readings.size() / SCREENED;
        return IntStream.iterate(0, at -> at < readings.size(), at -> at + stride)
                .mapToObj(at -> readings.get(at).triangle().centroid())
                .map(point -> new Sphere(point, casting.nearest(point).distance()))
                .filter(sphere -> sphere.radius() > skinDepth)
                .sorted(Comparator.comparingDouble(sphere -> -sphere.radius()))
                .limit(GROWN)
                .map(start -> InscribedSphere.grow(
                        casting,
                        start.centre(),
                        InscribedSphere.LEVEL_SLOPE,
                        PRECISION,
                        centre -> VectorMath.distance(centre, start.centre())
                                < casting.nearest(centre).distance()))
                .max(Comparator.comparingDouble(Sphere::radius));
    }
}
