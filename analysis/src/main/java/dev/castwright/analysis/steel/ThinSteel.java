package dev.castwright.analysis.steel;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The steel of one {@link KnifeEdge}, in the part's axes.
 *
 * @param piece the number of the piece that has it
 * @param axes the die's, along which its samples are grouped
 * @param samples on both of its faces
 * @param spacing in millimetres, of the samples
 * @param thickness in millimetres, that it falls short of
 */
record ThinSteel(int piece, Frame axes, List<SurfaceSample> samples, double spacing, double thickness) {
    /** The cosine of 20°: a blunter wedge is an ordinary edge. */
    private static final double SHARP = 0.94;

    /** As shares of the casting's size: the spacing of the samples, and the side of the least square that counts. */
    private static final double SPACING = 0.01;

    private static final double LEAST_SIDE = 0.04;

    /** Where in its cube the first sample lies: an uneven share, so that no row of samples falls on a cube's side. */
    private static final double OFF_CENTRE = 0.4371;

    /** All the thin steel of one piece. The size is the casting's, in millimetres. */
    static List<ThinSteel> of(
            int piece, TriangleTree steel, TriangleTree casting, Frame axes, double size, Progress progress) {
        TriangleMesh mesh = steel.mesh();
        double spacing = SPACING * size;
        double thickness = leastThickness(size);
        Predicate<Vector3D> isJoint = point -> casting.nearest(point, spacing / 20) == null;
        List<SurfaceSample> thin = Parallel.map(
                        mesh.triangleCount(),
                        progress,
                        triangle -> SurfaceSample.cover(mesh, triangle, spacing).stream()
                                .filter(sample -> {
                                    Vector3D inward = sample.normal().negate();
                                    Hit far = steel.cast(sample.point().add(spacing / 200, inward), inward, thickness);
                                    return far != null
                                            && mesh.normal(far.triangle()).dot(inward) > SHARP
                                            && (isJoint.test(sample.point()) || isJoint.test(far.point()));
                                })
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        return clusters(thin, axes, 4 * spacing).stream()
                .map(cluster -> new ThinSteel(piece, axes, cluster, spacing, thickness))
                .filter(found -> found.area() > Math.pow(LEAST_SIDE * size, 2))
                .toList();
    }

    /** In millimetres, of steel that lasts, in the die of a casting of some size. */
    static double leastThickness(double size) {
        return Math.min(KnifeEdge.THICKNESS, SPACING * size);
    }

    KnifeEdge knifeEdge(List<DiePiece> pieces) {
        return new KnifeEdge(
                pieces.get(piece).name(),
                samples.stream().map(SurfaceSample::point).toList(),
                area());
    }

    /** Flat prisms that hold all of it and little else, one for each stretch that is about flat. */
    List<TriangleMesh> slabs() {
        List<TriangleMesh> slabs = new ArrayList<>();
        List<SurfaceSample> left = samples;
        while (!left.isEmpty()) {
            SurfaceSample seed =
                    Collections.max(left, Comparator.comparingDouble(sample -> Rounding.toDigits(sample.area(), 4)));
            Map<Boolean, List<SurfaceSample>> flat = left.stream()
                    .collect(Collectors.partitioningBy(sample -> Math.abs(
                                            sample.normal().dot(seed.normal()))
                                    > SHARP
                            && Math.abs(seed.point().vectorTo(sample.point()).dot(seed.normal())) < 3 * thickness));
            clusters(Objects.requireNonNull(flat.get(true)), axes, 2 * spacing)
                    .forEach(stretch -> slabs.add(slab(stretch, frameAt(seed))));
            left = Objects.requireNonNull(flat.get(false));
        }
        return slabs;
    }

    /** It lies on a sample's face, and is squared up with the die. */
    private Frame frameAt(SurfaceSample sample) {
        return Frame.of(
                sample.point(), sample.normal(), Math.abs(sample.normal().dot(axes.x())) < SHARP ? axes.x() : axes.y());
    }

    private double area() {
        return samples.stream().mapToDouble(SurfaceSample::area).sum() / 2;
    }

    private TriangleMesh slab(List<SurfaceSample> stretch, Frame frame) {
        List<Vector3D> points = stretch.stream().map(SurfaceSample::point).toList();
        Geometry ring = DouglasPeuckerSimplifier.simplify(
                        new ConvexHull(frame.ring(points), new GeometryFactory())
                                .getConvexHull()
                                .buffer(spacing, 1),
                        spacing / 4)
                .convexHull()
                .reverse();
        DoubleSummaryStatistics depths =
                points.stream().mapToDouble(point -> frame.local(point).getZ()).summaryStatistics();
        return Insert.prism(
                Arrays.stream(ring.getCoordinates())
                        .skip(1)
                        .map(corner -> frame.point(corner.x, corner.y, depths.getMin() - 2 * thickness))
                        .toList(),
                frame.z(),
                frame.z().dot(frame.origin()) + depths.getMax() + 2 * thickness);
    }

    /** The samples in groups, by the cubes of a side that they are in and that touch. */
    private static List<List<SurfaceSample>> clusters(List<SurfaceSample> samples, Frame axes, double side) {
        List<Map.Entry<Vector3D, List<SurfaceSample>>> cubes = List.copyOf(samples.stream()
                .collect(Collectors.groupingBy(
                        sample -> Vector3D.of(Arrays.stream(
                                        axes.components(samples.get(0).point().vectorTo(sample.point()))
                                                .toArray())
                                .map(value -> Math.floor(value / side + OFF_CENTRE))
                                .toArray()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet());
        DisjointSets touching = new DisjointSets(cubes.size());
        Map<Vector3D, Integer> numbers = new HashMap<>();
        for (int at = 0; at < cubes.size(); at++) {
            Vector3D cube = cubes.get(at).getKey();
            for (int step = 0; step < 27; step++) {
                Integer earlier = numbers.get(cube.add(
                        Vector3D.of(step % 3 - 1, Math.floorDiv(step, 3) % 3 - 1, Math.floorDiv(step, 9) - 1)));
                if (earlier != null) {
                    touching.join(at, earlier);
                }
            }
            numbers.put(cube, at);
        }
        return touching.groups().stream()
                .map(group -> Arrays.stream(group)
                        .boxed()
                        .flatMap(at -> cubes.get(at).getValue().stream())
                        .toList())
                .toList();
    }
}
