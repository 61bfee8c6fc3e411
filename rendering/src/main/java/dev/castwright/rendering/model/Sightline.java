package dev.castwright.rendering.model;

import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.View;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Turns a camera so that a place on the part is not hidden behind the rest of it. */
public final class Sightline {
    private static final int AZIMUTHS = 12;
    private static final double[] ELEVATIONS = {35, -35, 10, -10, 62, -62, 85, -85};

    /** As a share of the view's span: what lies this close in front of the place is part of it. */
    private static final double OWN_DEPTH = 0.03;

    /** A surface that leans further than this cosine from the eye is seen too flatly. */
    private static final double LEAST_FACING = 0.35;

    /** As a share of the view's span: how far beside the line of sight four further rays are cast. */
    private static final double RAY_SPREAD = 0.004;

    private Sightline() {}

    /**
     * The view with the nearest turn of its camera that shows the surface nearest to the target. A place that is hidden from
     * every side is cut open, unless it is in the metal.
     */
    public static View clear(DisplayModel displayModel, View view, boolean inMetal) {
        Camera camera = view.camera();
        Stream<Camera> turned = IntStream.range(0, AZIMUTHS)
                .boxed()
                .flatMap(step -> Arrays.stream(ELEVATIONS)
                        .mapToObj(elevation -> camera.turnedTo(5 + 360.0 * step / AZIMUTHS, elevation)))
                .sorted(Comparator.comparingDouble(
                        other -> VectorMath.distance(other.towardsEye(), camera.towardsEye())));
        List<Camera> candidates = Stream.concat(Stream.of(camera), turned).toList();
        double far = 2 * displayModel.part().mesh().span();
        double[] depths = candidates.stream()
                .mapToDouble(each -> depth(displayModel, view, each, far))
                .toArray();
        double least = Arrays.stream(depths).min().orElseThrow();
        Camera best = candidates.get(IntStream.range(0, depths.length)
                .filter(at -> depths[at] <= least + OWN_DEPTH * camera.span() / 3)
                .findFirst()
                .orElseThrow());
        Axis facing = Collections.max(
                List.of(Axis.values()), Comparator.comparingDouble(axis -> Math.abs(axis.of(camera.towardsEye()))));
        return inMetal || least < OWN_DEPTH * camera.span()
                ? view.withCamera(best).withSection(null)
                : view.withSection(facing);
    }

    /** How far in front of the target the eye meets the part, and somewhat more if it only grazes it there. */
    private static double depth(DisplayModel displayModel, View view, Camera camera, double far) {
        Vector3D eye = camera.towardsEye();
        double aside = RAY_SPREAD * camera.span();
        double[] depths = Stream.of(
                        Vector3D.ZERO,
                        camera.right(),
                        camera.up(),
                        camera.right().negate(),
                        camera.up().negate())
                .map(way -> camera.target().add(far, eye).add(aside, way))
                .mapToDouble(start -> displayModel
                        .cast(start, eye.negate(), view)
                        .map(hit -> far - hit.distance())
                        .orElse(-far))
                .toArray();
        boolean grazes = Arrays.stream(depths).anyMatch(depth -> Math.abs(depth - depths[0]) > aside / LEAST_FACING);
        return Math.max(0, Arrays.stream(depths).max().orElseThrow()) + (grazes ? OWN_DEPTH * camera.span() / 2 : 0);
    }
}
