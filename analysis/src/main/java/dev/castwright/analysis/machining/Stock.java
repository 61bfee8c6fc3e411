package dev.castwright.analysis.machining;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.Hit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The metal that is cut from each place of the machined area: along the normal, out to the casting's surface. Where the
 * way leads to another machined face, as across a drilled hole, each face has half of it. On the flank of a cut, such as
 * the wall of a pocket, it is the depth under the casting's surface.
 */
final class Stock {
    /**
     * A small triangle of the machined area.
     *
     * @param facet the finished part's facet that it lies in
     * @param runsOut whether it is on a flank or a rim, where the stock falls to nothing however well the cut cleans up
     */
    record Reading(Triangle triangle, int facet, double stock, boolean runsOut) {}

    /** The stock of some area in millimetres, without the extremes of its last hundredth. */
    record Statistics(Reading least, double typical, Reading most) {}

    /** A face that leans more than 45° to a direction is steep. */
    static final double STEEP_COSINE = 0.7;

    private static final int READINGS = 12_000;

    private static final double EXTREME_SHARE = 0.01;

    private final ParentSurfaces casting;
    private final SurfaceClassification finished;
    private final IntPredicate isFlank;
    private final List<Reading> readings;
    private final Map<Integer, List<Reading>> ofFacet;

    Stock(SurfaceClassification.BothSides areas, IntPredicate isFlank, Progress progress) {
        this.isFlank = isFlank;
        casting = areas.casting().surfaces;
        finished = areas.finished();
        int[] machined = finished.facets(Containment.INSIDE);
        readings = machined.length == 0 ? List.of() : measure(machined, progress);
        ofFacet = readings.stream().collect(Collectors.groupingBy(Reading::facet));
    }

    List<Reading> readings() {
        return readings;
    }

    List<Reading> readings(int[] facets) {
        return Arrays.stream(facets)
                .boxed()
                .flatMap(facet -> ofFacet.getOrDefault(facet, List.of()).stream())
                .toList();
    }

    /** Places that run out count only if there are no others. */
    Statistics over(int[] facets) {
        List<Reading> all = readings(facets);
        boolean anySquare = all.stream().anyMatch(reading -> !reading.runsOut);
        List<Reading> rising = all.stream()
                .filter(reading -> !anySquare || !reading.runsOut)
                .sorted(Comparator.comparingDouble(Reading::stock))
                .toList();
        double[] covered =
                rising.stream().mapToDouble(reading -> reading.triangle.area()).toArray();
        for (int reading = 1; reading < covered.length; reading++) {
            covered[reading] += covered[reading - 1];
        }
        DoubleFunction<Reading> at = share -> rising.get((int) Arrays.stream(covered)
                .filter(area -> area < share * covered[covered.length - 1])
                .count());
        return new Statistics(at.apply(EXTREME_SHARE), at.apply(0.5).stock, at.apply(1 - EXTREME_SHARE));
    }

    private List<Reading> measure(int[] machined, Progress progress) {
        TriangleMesh whole = finished.mesh(machined);
        DicedMesh diced = DicedMesh.of(whole, Math.sqrt(whole.area() / READINGS), progress);
        return Parallel.map(
                diced.mesh().triangleCount(),
                progress,
                at -> reading(diced.mesh().triangle(at), machined[diced.source(at)]));
    }

    private Reading reading(Triangle triangle, int facet) {
        int origin = finished.skin.facet(facet).origin();
        Vector3D normal = finished.surfaces.normal(origin, triangle.centroid());
        Vector3D point = finished.surfaces.onSurface(origin, triangle.centroid());
        if (isFlank.test(facet)) {
            return new Reading(
                    triangle, facet, casting.tessellation.tree().nearest(point).distance(), true);
        }
        // The casting's triangles may sag to behind the point.
        Vector3D start = point.subtract(casting.greatestSag(), normal);
        Hit exit = cast(casting, start, normal, 1, Double.POSITIVE_INFINITY);
        if (exit == null) {
            return new Reading(triangle, facet, 0, true);
        }
        Hit facing = cast(finished.surfaces, point, normal, -1, exit.distance() - casting.greatestSag());
        ParentSurfaces met = facing == null ? casting : finished.surfaces;
        Hit end = facing == null ? exit : facing;
        double way = VectorMath.dot(met.onSurface(end.triangle(), end.point()).subtract(point), normal);
        return new Reading(
                triangle,
                facet,
                Math.max(0, facing == null ? way : way / 2),
                Math.abs(VectorMath.dot(met.normal(end.triangle(), end.point()), normal)) < STEEP_COSINE);
    }

    /** Where a ray first leaves a part, for a sign of 1, or enters it, for -1. */
    private static @Nullable Hit cast(ParentSurfaces part, Vector3D start, Vector3D direction, int sign, double reach) {
        return part.tessellation
                .tree()
                .cast(
                        start,
                        direction,
                        reach,
                        triangle -> sign
                                        * VectorMath.dot(
                                                part.tessellation
                                                        .root(triangle)
                                                        .triangle()
                                                        .areaVector(),
                                                direction)
                                > 0);
    }
}
