package dev.castwright.analysis.machining;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.surface.LeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Space that is in one part and not in the other. The first part's outside areas and the second's inside areas bound it.
 *
 * @param outer its facets on the part that has it
 * @param inner its facets on the part that has not
 * @param size in mm³
 */
@SuppressWarnings("ArrayRecordComponent") // Facets are too many to box, and nothing changes them.
record DifferenceVolume(int[] outer, int[] inner, double size, Vector3D centre, Bounds3D extent) {
    /** Borders that are within so many reaches of each other are the same line. */
    private static final double SEAM_REACHES = 3;

    private static final int SAMPLES = 200;

    /** The separate volumes that one part has and the other has not, the largest first. Areas that bound none are dismissed. */
    static List<DifferenceVolume> between(SurfaceClassification having, SurfaceClassification lacking) {
        List<int[]> outer = having.skin.patches(facet -> having.containment(facet) == Containment.OUTSIDE);
        List<int[]> inner = lacking.skin.patches(facet -> lacking.containment(facet) == Containment.INSIDE);
        DisjointSets sets = new DisjointSets(outer.size() + inner.size());
        link(having, outer, lacking, inner, (one, other) -> sets.join(one, outer.size() + other));
        link(lacking, inner, having, outer, (one, other) -> sets.join(other, outer.size() + one));
        List<DifferenceVolume> volumes = new ArrayList<>();
        for (int[] group : sets.groups()) {
            int[] own = Arrays.stream(group)
                    .filter(at -> at < outer.size())
                    .flatMap(at -> Arrays.stream(outer.get(at)))
                    .toArray();
            int[] other = Arrays.stream(group)
                    .filter(at -> at >= outer.size())
                    .flatMap(at -> Arrays.stream(inner.get(at - outer.size())))
                    .toArray();
            if ((own.length > 0 && other.length > 0) || (isShell(having, own) && isShell(lacking, other))) {
                volumes.add(of(having, own, lacking, other));
            } else {
                having.dismiss(own);
                lacking.dismiss(other);
            }
        }
        volumes.sort(Comparator.comparingDouble(volume -> -Rounding.toDigits(volume.size, 5)));
        return volumes;
    }

    private static boolean isShell(SurfaceClassification areas, int[] facets) {
        return areas.skin.sidesRound(facets).allMatch(side -> areas.skin.across(side) < 0);
    }

    /** Joins each patch to those along its border, or to the nearest if it has no border. */
    private static void link(
            SurfaceClassification from,
            List<int[]> patches,
            SurfaceClassification to,
            List<int[]> others,
            BiConsumer<Integer, Integer> join) {
        if (others.isEmpty()) {
            return;
        }
        int[] patchOf = IntStream.range(0, others.size())
                .flatMap(at -> Arrays.stream(others.get(at)).map(any -> at))
                .toArray();
        TriangleTree tree = TriangleTree.of(
                to.mesh(others.stream().flatMapToInt(Arrays::stream).toArray()), Progress.silent());
        for (int at = 0; at < patches.size(); at++) {
            int[] border = from.skin.sidesRound(patches.get(at)).toArray();
            if (border.length == 0) {
                join.accept(
                        at,
                        patchOf[
                                tree.nearest(from.skin.facet(patches.get(at)[0]).centre())
                                        .triangle()]);
            }
            for (int side : border) {
                Hit hit = tree.nearest(from.skin.mesh().side(side).middle(), SEAM_REACHES * from.reach(side / 3));
                if (hit != null) {
                    join.accept(at, patchOf[hit.triangle()]);
                }
            }
        }
    }

    private static DifferenceVolume of(
            SurfaceClassification having, int[] outer, SurfaceClassification lacking, int[] inner) {
        TriangleMesh walls = TriangleMesh.join(Stream.concat(
                        Stream.of(outer).filter(facets -> facets.length > 0).map(having::mesh),
                        Stream.of(inner).filter(facets -> facets.length > 0).map(lacking::mesh))
                .toList());
        Vector3D apex = walls.landmark();
        UnaryOperator<Vector3D> field = field(walls);
        return new DifferenceVolume(
                outer, inner, flux(having, outer, field) - flux(lacking, inner, field), apex, walls.bounds());
    }

    /**
     * A field with a divergence of one, whose flux through the walls is therefore the volume. It runs mostly across the
     * volume's thinnest way, so that the slits which two tessellations leave along its rim let next to nothing out.
     */
    private static UnaryOperator<Vector3D> field(TriangleMesh walls) {
        List<Vector3D> points = SurfaceSample.spread(walls, SAMPLES).stream()
                .map(SurfaceSample::point)
                .toList();
        Frame axes = LeastSquares.principalFrame(points, 2);
        double[] weights = Arrays.stream(Axis.values())
                .mapToDouble(axis -> 1
                        / (1e-12
                                + points.stream()
                                        .mapToDouble(point -> Math.pow(axis.of(axes.local(point)), 2))
                                        .sum()))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return point -> {
            Vector3D local = axes.local(point);
            return axes.direction(
                    local.getX() * weights[0] / sum, local.getY() * weights[1] / sum, local.getZ() * weights[2] / sum);
        };
    }

    /** Through some facets, with the volume by which the true surface bulges over them. */
    private static double flux(SurfaceClassification areas, int[] facets, UnaryOperator<Vector3D> field) {
        return Arrays.stream(facets)
                .mapToObj(areas.skin::facet)
                .mapToDouble(facet -> {
                    Triangle triangle = facet.triangle();
                    Vector3D bulge = Segment.around(List.of(triangle.a(), triangle.b(), triangle.c())).stream()
                            .map(side -> areas.surfaces
                                    .onSurface(facet.origin(), side.middle())
                                    .subtract(side.middle()))
                            .reduce(Vector3D.ZERO, Vector3D::add);
                    return VectorMath.dot(field.apply(triangle.centroid()).add(1 / 3.0, bulge), triangle.areaVector());
                })
                .sum();
    }
}
