package dev.castwright.analysis.thickness;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.search.InscribedSphere;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.voxel.DistanceField;
import dev.castwright.geometry.voxel.Metric;
import dev.castwright.geometry.voxel.Side;
import dev.castwright.geometry.voxel.WatershedBasins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The thickest places of a part, thickest first.
 *
 * <p>The distance field finds them: each cluster of deep voxels, cut at its necks, is one. The mesh measures them: spheres are grown from
 * the cluster's best voxels to their maxima. The list holds every section over the limit, and the thickest place of
 * the part even if that is under it.
 */
final class HeavySections {
    /** A voxel's depth can be short of the nearby maximum's by about this many voxels. */
    private static final double DEPTH_ERROR_VOXELS = 1.25;

    /** Two sections are apart if the metal between them narrows to this share of the lesser. */
    private static final double NECK_SHARE = 0.8;

    private static final int MOST_SCREENED = 4000;
    private static final int MOST_CLIMBS = 16;

    private static final double PRECISION = 2e-4;

    private final DistanceField field;
    private final TriangleTree skin;
    private final Metric metric;
    private final Predicate<Vector3D> inMetal;

    /** The test says where a sphere's centre may go. */
    HeavySections(DistanceField field, Metric metric, TriangleTree skin, Predicate<Vector3D> inMetal) {
        this.field = field;
        this.metric = metric;
        this.skin = skin;
        this.inMetal = inMetal;
    }

    /** The surveyed sections, thinnest first, give a start even where the grid is too coarse to hold any metal. */
    List<Region> find(double limit, List<Sphere> surveyed, Progress progress) {
        double voxel = field.grid().voxel();
        double level = Math.max(
                0, Math.min(Math.max(limit - 1.5 * voxel, 0.8 * limit) / 2, rivalDepth(field.greatestDepth())));
        int[] deep =
                field.grid().innerVoxels(index -> field.depth(index, Side.INSIDE) > level, progress.between(0, 0.2));
        List<int[]> clusters = WatershedBasins.of(
                field, deep, maximum -> Math.min(NECK_SHARE * maximum, rivalDepth(maximum)), progress);
        List<Region> regions = new ArrayList<>();
        Parallel.map(clusters.size(), progress.between(0.3, 1), index -> measure(clusters.get(index), limit, progress))
                .forEach(region -> region.ifPresent(regions::add));
        if (!surveyed.isEmpty()) {
            Sphere largest = climb(surveyed.get(surveyed.size() - 1).centre());
            if (regions.stream().allMatch(region -> largest.diameter() > region.thickness() * (1 + 5 * PRECISION))) {
                regions.add(new Region(largest, largest.bounds()));
            }
        }
        return distinct(regions, limit);
    }

    /** The least reading of a place that may truly be as deep as one with this reading. */
    private double rivalDepth(double depth) {
        return depth / metric.spread() - DEPTH_ERROR_VOXELS * field.grid().voxel();
    }

    private Optional<Region> measure(int[] cluster, double limit, Progress progress) {
        Sphere best = null;
        for (Vector3D start : starts(cluster)) {
            progress.stopIfCancelled();
            Sphere sphere = climb(start);
            if (best == null || sphere.radius() > best.radius() * (1 + PRECISION)) {
                best = sphere;
            }
        }
        // A sphere that outgrows what the cluster's depth allows has rolled into another cluster.
        if (best == null
                || rivalDepth(best.radius())
                        > field.depth(cluster[0], Side.INSIDE) + field.grid().voxel() / 2) {
            return Optional.empty();
        }
        return Optional.of(new Region(best, extent(cluster, best, limit)));
    }

    /** The box round the best sphere, and round those of the voxels that are over the limit. */
    private Bounds3D extent(int[] cluster, Sphere best, double limit) {
        Bounds3D.Builder extent = Bounds3D.builder().add(best.bounds());
        for (int index : cluster) {
            double depth = field.depth(index, Side.INSIDE);
            if (2 * depth > limit) {
                Vector3D centre = field.grid().centre(index);
                double radius = Math.min(depth, best.radius());
                Vector3D reach = Vector3D.of(radius, radius, radius);
                extent.add(centre.subtract(reach)).add(centre.add(reach));
            }
        }
        return extent.build();
    }

    /** Well separated voxels with the most room by the mesh. Among equals, the nearest to the middle comes first. */
    private List<Vector3D> starts(int[] cluster) {
        double rival = rivalDepth(field.depth(cluster[0], Side.INSIDE));
        int[] neighbours = field.grid().neighbourSteps();
        int[] peaks = Arrays.stream(cluster)
                .filter(index ->
                        field.depth(index, Side.INSIDE) >= rival && field.isPeak(index, Side.INSIDE, neighbours, 0))
                .toArray();
        int[] candidates = peaks.length > 0 ? peaks : cluster;
        int stride = 1 + candidates.length / MOST_SCREENED;
        List<Sphere> screened = IntStream.iterate(0, at -> at < candidates.length, at -> at + stride)
                .mapToObj(at -> field.grid().centre(candidates[at]))
                .filter(inMetal)
                .map(centre -> new Sphere(centre, skin.nearest(centre).distance()))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Vector3D> starts = new ArrayList<>();
        if (screened.isEmpty()) {
            return starts;
        }
        Vector3D middle =
                Vector3D.centroid(screened.stream().map(Sphere::centre).toList());
        double grain = field.grid().voxel() / 100;
        screened.sort(Comparator.comparingLong((Sphere sphere) -> -Math.round(sphere.radius() / grain))
                .thenComparingDouble(sphere -> sphere.centre().distance(middle)));
        for (Sphere sphere : screened) {
            if (starts.size() < MOST_CLIMBS
                    && starts.stream().allMatch(start -> start.distance(sphere.centre()) > sphere.radius())) {
                starts.add(sphere.centre());
            }
        }
        return starts;
    }

    private Sphere climb(Vector3D start) {
        return InscribedSphere.grow(skin, start, InscribedSphere.LEVEL_SLOPE, PRECISION, inMetal);
    }

    /** Clusters that climb into the same sphere are one section. */
    private static List<Region> distinct(List<Region> regions, double limit) {
        regions.sort(Comparator.comparingDouble(region -> -region.thickness()));
        List<Region> kept = new ArrayList<>();
        for (Region region : regions) {
            int same = IntStream.range(0, kept.size())
                    .filter(at -> kept.get(at)
                                    .sphere()
                                    .centre()
                                    .distance(region.sphere().centre())
                            < kept.get(at).sphere().radius())
                    .findFirst()
                    .orElse(-1);
            if (same >= 0) {
                kept.set(
                        same,
                        new Region(
                                kept.get(same).sphere(),
                                Bounds3D.builder()
                                        .add(kept.get(same).extent())
                                        .add(region.extent())
                                        .build()));
            } else if (kept.isEmpty() || region.thickness() > limit) {
                kept.add(region);
            }
        }
        return kept;
    }
}
