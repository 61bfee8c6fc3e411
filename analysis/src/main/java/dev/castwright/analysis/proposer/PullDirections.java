package dev.castwright.analysis.proposer;

import dev.castwright.analysis.access.Directions;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.surface.Plane;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The directions that a casting's own faces suggest for its pull. */
final class PullDirections {
    private static final int MOST_FACES = 2000;
    private static final int MOST_NAMED = 24;
    private static final int MOST_PAIRED = 8;
    /** Faces with less than this share of the surface between them name no direction. On a mesh, such specks fit a surface by chance. */
    private static final double LEAST_SHARE = 5e-4;
    /** The sum of the normals of two facing walls with draft is from twice the sine of 0.2° to twice that of 7° long. */
    private static final double LEAST_TAPER = 0.007;

    private static final double MOST_TAPER = 0.244;

    private PullDirections() {}

    /** The normals and axes with most area first, then the axes of tapers. The part's own axes stand in if no face gives one. */
    static List<Vector3D> of(CastingSurface casting) {
        List<Face> faces = casting.graph().faces().stream()
                .sorted(Comparator.comparingDouble(face -> -Rounding.toDigits(face.area(), 4)))
                .limit(MOST_FACES)
                .toList();
        List<Vector3D> largest = byArea(faces, LEAST_SHARE * casting.skin().area());
        Stream<Vector3D> square =
                largest.stream().limit(1).map(casting::frame).flatMap(frame -> Stream.of(frame.x(), frame.y()));
        return Directions.distinct(
                largest.isEmpty()
                        ? Arrays.stream(Axis.values())
                                .map(casting.part().ownBox().frame()::along)
                        : Stream.of(largest.stream(), square, tapers(faces)).flatMap(Function.identity()));
    }

    private static List<Vector3D> byArea(List<Face> faces, double leastArea) {
        Map<Vector3D, Double> areas = new LinkedHashMap<>();
        faces.forEach(face -> face.direction()
                .map(VectorMath::tidy)
                .ifPresent(direction -> areas.merge(
                        areas.keySet().stream()
                                .filter(known ->
                                        Directions.same(known, direction) || Directions.same(known, direction.negate()))
                                .findFirst()
                                .orElse(direction),
                        face.area(),
                        Double::sum)));
        return areas.entrySet().stream()
                .filter(area -> area.getValue() >= leastArea)
                .sorted(Comparator.comparingDouble(area -> -Rounding.toDigits(area.getValue(), 4)))
                .limit(MOST_NAMED)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Two opposite walls with equal draft lean towards the pull, which tells it even if no face is square to it. */
    private static Stream<Vector3D> tapers(List<Face> faces) {
        List<Vector3D> normals = faces.stream()
                .filter(face -> face.shape() instanceof Plane)
                .limit(MOST_PAIRED)
                .flatMap(face -> face.direction().stream())
                .toList();
        return IntStream.range(0, normals.size())
                .boxed()
                .flatMap(one -> normals.stream().limit(one).map(normals.get(one)::add))
                .filter(sum -> sum.norm() > LEAST_TAPER && sum.norm() < MOST_TAPER);
    }
}
