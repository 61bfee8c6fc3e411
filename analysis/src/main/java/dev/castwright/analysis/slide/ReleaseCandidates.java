package dev.castwright.analysis.slide;

import dev.castwright.analysis.access.Directions;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Cone;
import dev.castwright.geometry.surface.Cylinder;
import dev.castwright.geometry.surface.Plane;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The directions worth trying for a piece of undercut, the likeliest first. */
final class ReleaseCandidates {
    /** So many of a piece's largest faces give their normals, and as many their axes. */
    private static final int MOST_FACES = 10;

    /** So many normals are crossed with each other, for the lines along which the walls run. */
    private static final int MOST_CROSSED = 6;

    /** So many directions are tried round the parting plane, and so many over the sphere. */
    private static final int LEVEL_STEPS = 24;

    private static final int SPHERE_STEPS = 120;

    /** Of the search for the direction with the most draft. */
    private static final int CENTRING_ROUNDS = 200;

    /** A face is large if it holds this share of a piece. */
    private static final double LARGE_SHARE = 0.04;

    /** The cosine of 10°. */
    private static final double NEARLY_SQUARE = 0.985;

    /** The sine of 11.5°. Normals that are closer give no clear line when they are crossed. */
    private static final double LEAST_CROSSING = 0.2;

    /** The sine of 31°, which few faces have. A direction that is nearer to the pull has no level counterpart. */
    private static final double LEAST_LEVEL = 0.515;

    private ReleaseCandidates() {}

    /** The normals of its flat bottoms, the axes of its holes, and the normals of the faces on which it is formed. */
    static List<Vector3D> fromFaces(FaceAdjacency piece, Frame frame) {
        List<Face> faces = piece.faces(0);
        List<Vector3D> axes = axes(faces).toList();
        Function<List<Face>, Stream<Vector3D>> normals = some -> some.stream()
                .filter(face -> face.shape() instanceof Plane)
                .limit(MOST_FACES)
                .flatMap(face -> face.direction().stream())
                .flatMap(normal -> axes.stream().anyMatch(axis -> Directions.same(axis, normal))
                        ? Stream.of(normal)
                        : Stream.of(squared(normal, frame), levelled(normal, frame.z()), normal));
        return Directions.distinct(Stream.of(normals.apply(faces), axes.stream(), normals.apply(piece.hosts()))
                .flatMap(Function.identity()));
    }

    /** The axes and the level normals of its large faces, and the block's sides. */
    static Stream<Vector3D> plain(FaceAdjacency piece, Frame frame) {
        List<Face> large = piece.faces(LARGE_SHARE);
        Stream<Vector3D> normals = large.stream()
                .filter(face -> face.shape() instanceof Plane)
                .flatMap(face -> face.direction().stream())
                .map(normal -> levelled(normal, frame.z()))
                .flatMap(normal -> Stream.of(squared(VectorMath.unit(normal), frame), normal));
        return Stream.of(normals, axes(large), sides(frame)).flatMap(Function.identity());
    }

    /** The lines along which its largest walls run, and steps round the parting plane. */
    static List<Vector3D> alongWallsAndParting(FacetMesh skin, List<SurfaceSample.Place> places, Frame frame) {
        List<Vector3D> normals = Directions.distinct(
                places.stream().map(place -> skin.facet(place.triangle()).normal()));
        List<Vector3D> spread = IntStream.range(0, MOST_CROSSED)
                .mapToObj(at -> normals.stream()
                        .skip((long) at * normals.size() / MOST_CROSSED)
                        .findFirst())
                .flatMap(Optional::stream)
                .toList();
        Stream<Vector3D> runs = spread.stream()
                .flatMap(one -> spread.stream().map(other -> VectorMath.cross(one, other)))
                .filter(run -> VectorMath.length(run) > LEAST_CROSSING);
        return Directions.distinct(Stream.of(
                        sides(frame),
                        Stream.of(levelled(centre(normals), frame.z())),
                        runs,
                        IntStream.range(0, LEVEL_STEPS)
                                .mapToObj(step -> frame.around(2 * Math.PI * step / LEVEL_STEPS, 1, 0)))
                .flatMap(Function.identity()));
    }

    /** The direction with the most draft, and then the whole sphere, from the parting plane outwards. */
    static List<Vector3D> searched(FacetMesh skin, Frame frame) {
        return Directions.distinct(Stream.concat(
                Stream.of(centre(skin.facets().stream().map(Facet::normal).toList())),
                Directions.sphere(frame, SPHERE_STEPS).stream()
                        .sorted(Comparator.comparingDouble(way -> Math.abs(way.dot(frame.z()))))));
    }

    private static Stream<Vector3D> axes(List<Face> faces) {
        return faces.stream()
                .filter(face -> face.shape() instanceof Cylinder || face.shape() instanceof Cone)
                .limit(MOST_FACES)
                .flatMap(face -> face.direction().stream())
                .flatMap(axis -> Stream.of(axis, axis.negate()));
    }

    private static Stream<Vector3D> sides(Frame frame) {
        return Stream.of(frame.x(), frame.y(), frame.x().negate(), frame.y().negate());
    }

    /** The side of the block that a direction nearly faces, since a slide is simplest square to that; or else zero. */
    private static Vector3D squared(Vector3D direction, Frame frame) {
        return sides(frame)
                .filter(axis -> axis.dot(direction) > NEARLY_SQUARE)
                .findFirst()
                .orElse(Vector3D.ZERO);
    }

    /** A direction laid flat in the parting plane; or zero if it is too near the pull. */
    private static Vector3D levelled(Vector3D direction, Vector3D pull) {
        Vector3D level = direction.subtract(direction.dot(pull), pull);
        return VectorMath.length(level) > LEAST_LEVEL * VectorMath.length(direction) ? level : Vector3D.ZERO;
    }

    /** The point of the normals' hull nearest to the origin (Gilbert 1966), along which the least draft is greatest. */
    private static Vector3D centre(List<Vector3D> normals) {
        Vector3D centre = normals.isEmpty() ? Vector3D.ZERO : normals.get(0);
        for (int round = 0; round < CENTRING_ROUNDS; round++) {
            Vector3D worst = centre;
            for (Vector3D normal : normals) {
                worst = VectorMath.dot(normal, centre) < VectorMath.dot(worst, centre) ? normal : worst;
            }
            centre = VectorMath.nearestOnSegment(centre, worst, Vector3D.ZERO);
        }
        return centre;
    }
}
