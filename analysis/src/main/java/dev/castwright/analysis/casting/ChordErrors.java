package dev.castwright.analysis.casting;

import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.function.Predicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** How far, in millimetres, a casting's triangles sag from the curved faces that they stand for. */
final class ChordErrors {
    /** The estimates are of a side's middle; this covers a triangle's. */
    private static final double MARGIN = 1.4;

    private ChordErrors() {}

    /** By the triangles' numbers. A face with normals has its worst sag all over; bare facets have the worst around them. */
    static double[] of(FacetMesh skin, FaceGraph graph, int triangleCount, Predicate<Facet> isFaceted) {
        double[] ofFace = new double[graph.faces().size() + 1];
        DihedralSags folds = new DihedralSags(skin, isFaceted, (facet, neighbour) -> true);
        skin.sides().filter(side -> !isFaceted.test(skin.facet(side / 3))).forEach(side -> {
            Facet facet = skin.facet(side / 3);
            Face face = graph.faceOf(facet.origin());
            ofFace[face.number()] = Math.max(ofFace[face.number()], onFace(facet, side % 3, face));
        });
        double[] sags = new double[triangleCount];
        skin.indices().forEach(index -> {
            Facet facet = skin.facet(index);
            sags[facet.origin()] = MARGIN
                    * (isFaceted.test(facet)
                            ? folds.sagAround(index)
                            : ofFace[graph.faceOf(facet.origin()).number()]);
        });
        return sags;
    }

    /** From the turn of the normals along a side, or from the surface itself where a flat was cut into small triangles. */
    private static double onFace(Facet facet, int corner, Face face) {
        int next = (corner + 1) % 3;
        Vector3D turn = facet.normals().corner(next).subtract(facet.normals().corner(corner));
        Segment side =
                new Segment(facet.triangle().corner(corner), facet.triangle().corner(next));
        double sag = Math.abs(VectorMath.dot(turn, side.vector())) / 8;
        return face.shape() == null || !face.sources().isEmpty()
                ? sag
                : Math.max(sag, Math.abs(face.shape().distance(side.middle())));
    }
}
