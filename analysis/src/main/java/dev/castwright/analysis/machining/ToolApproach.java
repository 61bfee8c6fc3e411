package dev.castwright.analysis.machining;

import dev.castwright.analysis.casting.Facet;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The ways from which a tool can make a feature. Each is the direction of the tool's axis, pointing out of the part.
 *
 * @param ways those that are equally good, the likeliest first
 * @param clear whether most of the feature is in sight from them
 */
record ToolApproach(List<Vector3D> ways, boolean clear) {
    private static final int SAMPLES = 60;

    /** A wall that leans over by no more than this sine still lets the tool by. */
    private static final double OVERHANG = 0.03;

    /** Ways that see within this share of the feature as much as the best are as good. */
    private static final double AS_GOOD = 0.05;

    /** So many of a pocket's largest areas suggest ways. */
    private static final int MOST_SUGGESTING = 6;

    static ToolApproach of(MachinedFeature feature, SurfaceClassification finished) {
        int[] facets = feature.facets();
        TriangleMesh mesh = finished.mesh(facets);
        List<SurfaceSample.Place> places = SurfaceSample.places(mesh, SAMPLES);
        List<Vector3D> candidates = candidates(feature, mesh);
        double[] seen = candidates.stream()
                .mapToDouble(way -> places.stream()
                                .filter(place -> isSeen(finished, facets[place.triangle()], place, way))
                                .count()
                        / (double) Math.max(1, places.size()))
                .toArray();
        double best = Arrays.stream(seen).max().orElseThrow();
        return new ToolApproach(
                IntStream.range(0, seen.length)
                        .filter(at -> seen[at] >= best - AS_GOOD)
                        .mapToObj(candidates::get)
                        .toList(),
                best > 0.5);
    }

    boolean allows(Vector3D direction) {
        return ways.stream().anyMatch(way -> VectorMath.distance(way, direction) < MachinedArea.PARALLEL);
    }

    private static List<Vector3D> candidates(MachinedFeature feature, TriangleMesh mesh) {
        List<MachinedArea> suggesting = feature.type() == FeatureType.POCKET || feature.type() == FeatureType.OTHER
                ? feature.areas().stream().limit(MOST_SUGGESTING).toList()
                : feature.main().subList(0, 1);
        List<Vector3D> ways = new ArrayList<>();
        for (MachinedArea area : suggesting) {
            area.face().direction().ifPresent(direction -> {
                ways.add(direction);
                if (!area.isFlat()) {
                    ways.add(direction.negate());
                }
            });
        }
        if (suggesting.size() > 1 || ways.isEmpty()) {
            Vector3D first = mesh.normal(0);
            Vector3D along = ways.stream()
                    .map(way -> VectorMath.cross(ways.get(0), way))
                    .max(Comparator.comparingDouble(VectorMath::length))
                    .orElse(Vector3D.ZERO);
            Vector3D mean = mesh.triangles().stream().map(Triangle::areaVector).reduce(Vector3D.ZERO, Vector3D::add);
            Stream.of(along, along.negate(), mean.multiply(1 / mesh.area()))
                    .filter(way -> VectorMath.length(way) > MachinedArea.PARALLEL)
                    .forEach(ways::add);
            if (ways.isEmpty()) {
                ways.add(first);
            }
        }
        return ways.stream().map(VectorMath::tidy).distinct().toList();
    }

    private static boolean isSeen(SurfaceClassification finished, int index, SurfaceSample.Place place, Vector3D way) {
        Facet facet = finished.skin.facet(index);
        Vector3D point = facet.triangle().point(place.u(), place.v());
        Vector3D normal = finished.surfaces.normal(facet.origin(), point);
        return VectorMath.dot(normal, way) > -OVERHANG
                && finished.surfaces
                                .tessellation
                                .tree()
                                .cast(point.add(finished.reach(index), normal), way, Double.POSITIVE_INFINITY)
                        == null;
    }
}
