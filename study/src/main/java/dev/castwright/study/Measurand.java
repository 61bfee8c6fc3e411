package dev.castwright.study;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.NearestPoints;
import dev.castwright.geometry.surface.SurfaceType;
import dev.castwright.geometry.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Something to measure from or to.
 *
 * @param literal what stands for it in a script's line
 * @param locus the points that it takes up. A segment or a point is a triangle whose corners coincide
 */
public record Measurand(
        Object literal, List<Triangle> locus, @Nullable Bearing bearing) {
    /** An edge is straight if it is longer than its chord by less than this share. */
    private static final double STRAIGHT = 1e-6;

    /**
     * The way in which something lies.
     *
     * @param signed whether it has a sense, as a normal does and an axis does not
     * @param origin a point on it, if it is the axis of something round
     */
    public record Bearing(
            Vector3D direction, boolean signed, @Nullable Vector3D origin) {
        /** That of a line, if it is straight. */
        public static Optional<Bearing> along(List<Vector3D> points, double length) {
            return Optional.of(points.get(points.size() - 1).subtract(points.get(0)))
                    .filter(chord -> VectorMath.length(chord) > (1 - STRAIGHT) * length)
                    .map(chord -> new Bearing(chord, false, null));
        }

        /** In degrees: up to 180 between two that have a sense, and otherwise up to 90. */
        public double angleTo(Bearing other) {
            double degrees = Math.toDegrees(Math.atan2(
                    VectorMath.length(VectorMath.cross(direction, other.direction)),
                    VectorMath.dot(direction, other.direction)));
            return signed && other.signed ? degrees : Math.min(degrees, 180 - degrees);
        }
    }

    public static Measurand point(Vector3D point) {
        return new Measurand(point, List.of(new Triangle(point, point, point)), null);
    }

    /** The edge of the face at a point that is nearest to it. Throws {@link InputException} if no face is near, or that has no edge. */
    public static Edge edgeAt(Part part, Vector3D point, Progress progress) {
        return part.faceAt(point, progress).edges().stream()
                .min(Comparator.comparingDouble(edge -> NearestPoints.between(line(edge.points()), point(point).locus)
                        .length()))
                .orElseThrow(() -> new InputException("The face at " + Wording.point(point) + " has no edge"));
    }

    public static Measurand edge(Part part, Vector3D point, Progress progress) {
        Edge edge = edgeAt(part, point, progress);
        return new Measurand(
                ScriptLine.of("part.edgeAt", point),
                line(edge.points()),
                Bearing.along(edge.points(), edge.length()).orElse(null));
    }

    public static Measurand face(Part part, Vector3D point, Progress progress) {
        Face face = part.faceAt(point, progress);
        FaceGraph graph = part.faces(progress);
        boolean flat = face.type() == SurfaceType.PLANE;
        return new Measurand(
                ScriptLine.of("part.faceAt", point),
                IntStream.range(0, part.triangleCount())
                        .filter(triangle -> graph.faceOf(triangle).number() == face.number())
                        .mapToObj(part.mesh()::triangle)
                        .toList(),
                face.direction()
                        .map(direction -> new Bearing(
                                direction,
                                flat,
                                flat
                                        ? null
                                        : Objects.requireNonNull(face.shape())
                                                .frame()
                                                .origin()))
                        .orElse(null));
    }

    /** The locus of a line through some points. */
    public static List<Triangle> line(List<Vector3D> points) {
        return IntStream.range(1, points.size())
                .mapToObj(at -> new Triangle(points.get(at - 1), points.get(at), points.get(at)))
                .toList();
    }
}
