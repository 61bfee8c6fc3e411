package dev.castwright.analysis.steel;

import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where the halves meet within an opening that is not level, and so slide past each other to form it.
 *
 * @param draft in degrees: the least on nine tenths of its area
 */
public record ShutOff(Vector3D centre, Bounds3D extent, double draft) {
    /** In degrees. With less, the halves rub and wear. */
    public static final double LEAST_DRAFT = 3;

    /** This share of its area may have less draft than it is said to have. */
    private static final double STEEPEST_SHARE = 0.1;

    /** Of the line round an opening, in the die's axes. Nothing if it is level, or all under a slide. */
    static Optional<ShutOff> within(PartingLine line, TriangleMesh sheet, Insert insert) {
        Coordinate[] ring = Insert.AXES.ring(line.points());
        Bounds3D box = Bounds3D.from(line.points());
        int[] inside = line.outer() || line.step() <= insert.film()
                ? new int[0]
                : IntStream.range(0, sheet.triangleCount())
                        .filter(triangle -> {
                            Vector3D centre = sheet.centroid(triangle);
                            return box.contains(Axis.Z.with(
                                            centre, box.getCentroid().getZ()))
                                    && PointLocation.isInRing(new Coordinate(centre.getX(), centre.getY()), ring);
                        })
                        .toArray();
        if (inside.length == 0) {
            return Optional.empty();
        }
        TriangleMesh patch = sheet.select(inside);
        double lean = SurfaceSample.exceededBy(
                1 - STEEPEST_SHARE, patch, triangle -> patch.normal(triangle).getZ());
        TriangleMesh placed = insert.placed(patch);
        return Optional.of(
                new ShutOff(placed.landmark(), placed.bounds(), Math.toDegrees(Math.asin(Math.min(1, lean)))));
    }
}
