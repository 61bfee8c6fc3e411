package dev.castwright.analysis.access;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Unit directions, as candidates for a pull. */
public final class Directions {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** A shorter vector is zero but for rounding, and points nowhere. */
    private static final double LEAST_LENGTH = 1e-9;

    private Directions() {}

    /** Whether two unit directions cannot be told apart. */
    public static boolean same(Vector3D one, Vector3D other) {
        return VectorMath.distance(one, other) < CastingSurface.UPRIGHT / 2;
    }

    /** The vectors that have a length, as tidy directions, each once. */
    public static List<Vector3D> distinct(Stream<Vector3D> vectors) {
        List<Vector3D> distinct = new ArrayList<>();
        vectors.filter(vector -> VectorMath.length(vector) > LEAST_LENGTH)
                .map(VectorMath::tidy)
                .forEachOrdered(direction -> {
                    if (distinct.stream().noneMatch(known -> same(known, direction))) {
                        distinct.add(direction);
                    }
                });
        return distinct;
    }

    /** So many directions spread evenly over the sphere, from the frame's z down. */
    public static List<Vector3D> sphere(Frame frame, int count) {
        return IntStream.range(0, count)
                .mapToObj(step -> {
                    double height = 1 - (2 * step + 1.0) / count;
                    return frame.around(GOLDEN_ANGLE * step, Math.sqrt(1 - height * height), height)
                            .subtract(frame.origin());
                })
                .toList();
    }
}
