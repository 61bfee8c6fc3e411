package dev.castwright.analysis.casting;

import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Plane;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A part's triangles with the best normals that there are: the file's, a fitted surface's, or else their own. */
final class TrueNormals {
    /** A normal that is over 45° from its triangle's belongs to a pole or to a bad fit. */
    private static final double LEAST_AGREEMENT = 0.7;

    /** A file's normal should be of unit length. One that is shorter than this is no direction. */
    private static final double LEAST_LENGTH = 0.5;

    private TrueNormals() {}

    static List<Facet> facets(Part part, FaceGraph graph) {
        List<Facet> facets = new ArrayList<>();
        for (Solid solid : part.solids()) {
            IntFunction<Vector3D> exact =
                    solid.faces() == null ? null : solid.faces().normals();
            for (int index = 0; index < solid.mesh().triangleCount(); index++) {
                Triangle triangle = solid.mesh().triangle(index);
                Triangle normals = exact == null
                        ? fitted(triangle, graph.faceOf(facets.size()))
                        : new Triangle(exact.apply(3 * index), exact.apply(3 * index + 1), exact.apply(3 * index + 2));
                facets.add(new Facet(
                        triangle, normals.map(normal -> checked(normal, triangle, exact != null)), facets.size()));
            }
        }
        return facets;
    }

    private static Triangle fitted(Triangle triangle, Face face) {
        Analytic shape = face.shape();
        if (shape == null || shape instanceof Plane) {
            Vector3D normal = face.direction().orElse(triangle.normal());
            return new Triangle(normal, normal, normal);
        }
        return triangle.map(corner -> shape.normalNear(corner).multiply(face.concave() ? -1 : 1));
    }

    /** A file's own normal stands even against its triangle, which may be a sliver with no direction to speak of. */
    private static Vector3D checked(Vector3D normal, Triangle triangle, boolean exact) {
        boolean sound = exact
                ? VectorMath.length(normal) > LEAST_LENGTH
                : VectorMath.dot(normal, triangle.normal()) > LEAST_AGREEMENT;
        return sound || triangle.area() == 0 ? normal : triangle.normal();
    }
}
