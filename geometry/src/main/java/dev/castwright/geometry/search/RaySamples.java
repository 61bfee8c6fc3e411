package dev.castwright.geometry.search;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.SurfaceSample;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * Samples of a surface, taken where evenly spread rays along the three axes pass through it. They depend on its shape and on the axes,
 * but not on its triangles. So they suit a piece of a die, which is cut in the die's own axes, and whose triangles follow from rounding.
 */
public final class RaySamples {
    private static final List<Axis> AXES = List.of(Axis.values());

    private RaySamples() {}

    /** From so many to √3 times as many, since a slanting face meets the rays of more than one axis. Their areas add up to the surface's. */
    public static List<SurfaceSample> of(TriangleTree surface, int count, Progress progress) {
        Bounds3D box = surface.mesh().bounds();
        double area = surface.mesh().area();
        List<SurfaceSample> samples = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Axis along = AXES.get(axis);
            Axis across = AXES.get((axis + 1) % 3);
            Axis up = AXES.get((axis + 2) % 3);
            double width = across.of(box.getDiagonal());
            double height = up.of(box.getDiagonal());
            Parallel.map((int) Math.rint(count * width * height / area), progress, ray -> {
                        Vector2D place = SurfaceSample.inSquare(ray);
                        Vector3D start = box.getMin()
                                .add(width * place.getX(), across.direction())
                                .add(height * place.getY(), up.direction());
                        return crossings(surface, start.subtract(along.direction()), along.direction());
                    })
                    .forEach(samples::addAll);
        }
        double scale = area / samples.stream().mapToDouble(SurfaceSample::area).sum();
        return samples.stream()
                .map(sample -> new SurfaceSample(sample.point(), sample.normal(), scale * sample.area()))
                .toList();
    }

    /** Each has the area for which it stands, in squares of one ray. */
    private static List<SurfaceSample> crossings(TriangleTree surface, Vector3D start, Vector3D way) {
        return surface.crossings(start, way).stream()
                .map(hit -> {
                    Vector3D normal = surface.mesh().normal(hit.triangle());
                    double rays = Math.abs(normal.getX()) + Math.abs(normal.getY()) + Math.abs(normal.getZ());
                    return new SurfaceSample(hit.point(), normal, 1 / Math.max(1, rays));
                })
                .toList();
    }
}
