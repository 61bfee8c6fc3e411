package dev.castwright.analysis.undercut.access;

import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.Quick;
import dev.castwright.geometry.mesh.Triangle;
import java.util.function.Predicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** How far, in millimetres, a casting's triangles sag from the curved faces that they stand for. */
final class Sags {
    /** The estimates are of a side's middle; this covers a triangle's. */
    private static final double MARGIN = 1.4;

    /** Bare facets that meet at more than 32° meet at a true edge. */
    private static final double SMOOTH_COSINE = 0.85;

    private Sags() {}

    /** By the triangles' numbers. A face with normals has its worst sag all over; bare facets have that around them. */
    static double[] of(Skin skin, FaceGraph graph, int count, Predicate<Facet> isFaceted) {
        double[] ofFace = new double[graph.faces().size() + 1];
        double[] ofVertex = new double[skin.mesh().vertexCount()];
        skin.sides().forEach(side -> {
            Facet facet = skin.facet(side / 3);
            if (isFaceted.test(facet)) {
                int vertex = skin.mesh().vertexAt(side);
                ofVertex[vertex] = Math.max(ofVertex[vertex], atFold(skin, side));
            } else {
                int face = graph.faceOf(facet.origin()).number();
                Vector3D turn = facet.normals()
                        .corner((side + 1) % 3)
                        .subtract(facet.normals().corner(side % 3));
                ofFace[face] = Math.max(
                        ofFace[face],
                        Math.abs(Quick.dot(turn, skin.mesh().side(side).vector())) / 8);
            }
        });
        double[] sags = new double[count];
        skin.sides().forEach(side -> {
            Facet facet = skin.facet(side / 3);
            double sag = isFaceted.test(facet)
                    ? ofVertex[skin.mesh().vertexAt(side)]
                    : ofFace[graph.faceOf(facet.origin()).number()];
            sags[facet.origin()] = Math.max(sags[facet.origin()], MARGIN * sag);
        });
        return sags;
    }

    /** An arc through a gentle fold rises over the narrower facet by about a quarter of its width times the angle. */
    private static double atFold(Skin skin, int side) {
        int twin = skin.twin(side);
        if (twin < 0) {
            return 0;
        }
        Triangle own = skin.facet(side / 3).triangle();
        Triangle other = skin.facet(twin / 3).triangle();
        return Quick.dot(own.normal(), other.normal()) < SMOOTH_COSINE
                ? 0
                : Quick.distance(own.normal(), other.normal())
                        * Math.min(own.altitude((side + 2) % 3), other.altitude((twin + 2) % 3))
                        / 4;
    }
}
