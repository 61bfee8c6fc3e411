package dev.castwright.geometry.cut;

import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Triangles that close the openings which are left when faces are taken from a solid. Loops run with what stays on their left. */
public final class Lids {
    /** A loop is flat if its points keep to one plane within this share of the square root of its area. */
    private static final double FLATNESS = 1e-4;

    private Lids() {}

    /** The lid of one opening. A flat one lies in its face. */
    public static List<Triangle> over(List<Vector3D> loop) {
        Vector3D area = PolygonTriangles.areaVector(loop);
        return flipped(
                isFlat(loop, area)
                        ? BorderTriangulation.of(Border.along(Segment.around(loop)), area)
                        : MinimumAreaPatch.of(loop));
    }

    /** The band between the two rims of a groove that runs all the way round. */
    public static List<Triangle> between(List<Vector3D> one, List<Vector3D> other) {
        Vector3D area = PolygonTriangles.areaVector(one);
        if (isFlat(Stream.concat(one.stream(), other.stream()).toList(), area)) {
            return flipped(BorderTriangulation.of(
                    Border.along(Stream.concat(Segment.around(one).stream(), Segment.around(other).stream())
                            .toList()),
                    area));
        }
        return band(one, other);
    }

    /** Walks round both rims from the first's start and the point nearest to that, and at each step takes the shorter of the two new rungs. */
    private static List<Triangle> band(List<Vector3D> one, List<Vector3D> other) {
        int start = IntStream.range(0, other.size())
                .boxed()
                .min(Comparator.comparingDouble(at -> other.get(at).distance(one.get(0))))
                .orElseThrow();
        IntFunction<Vector3D> near = at -> one.get(at % one.size());
        IntFunction<Vector3D> far = at -> other.get(Math.floorMod(start - at, other.size()));
        List<Triangle> band = new ArrayList<>();
        int nearAt = 0;
        int farAt = 0;
        while (nearAt < one.size() || farAt < other.size()) {
            boolean nearStepIsShorter = near.apply(nearAt + 1).distance(far.apply(farAt))
                    < near.apply(nearAt).distance(far.apply(farAt + 1));
            if (farAt == other.size() || (nearAt < one.size() && nearStepIsShorter)) {
                band.add(new Triangle(near.apply(nearAt + 1), near.apply(nearAt), far.apply(farAt)));
                nearAt++;
            } else {
                band.add(new Triangle(far.apply(farAt), far.apply(farAt + 1), near.apply(nearAt)));
                farAt++;
            }
        }
        return band;
    }

    private static boolean isFlat(List<Vector3D> points, Vector3D area) {
        return area.norm() > 0
                && points.stream()
                        .allMatch(
                                point -> Math.abs(point.subtract(points.get(0)).dot(area))
                                        < FLATNESS * Math.pow(area.norm(), 1.5));
    }

    private static List<Triangle> flipped(List<Triangle> triangles) {
        return triangles.stream().map(Triangle::flipped).toList();
    }
}
