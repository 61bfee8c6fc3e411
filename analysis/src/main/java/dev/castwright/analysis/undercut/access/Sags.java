package dev.castwright.analysis.undercut.access;

import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.Quick;
import dev.castwright.geometry.mesh.Segment;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** How far, in millimetres, a casting's triangles sag from the curved faces that they stand for. */
final class Sags {
    /** The estimates are of a side's middle; this covers a triangle's. */
    private static final double MARGIN = 1.4;

    /** Bare facets that meet at more than 32° meet at a true edge. */
    private static final double SMOOTH_COSINE = 0.85;

    private Sags() {}

    /** By the triangles' numbers. A face with normals has its worst sag all over; bare facets have the worst around them. */
    static double[] of(Skin skin, FaceGraph graph, int count, Predicate<Facet> isFaceted) {
        double[] ofFace = new double[graph.faces().size() + 1];
        int[] flatOf = new int[skin.size()];
        List<int[]> flats = skin.groups((facet, neighbour) -> isFaceted.test(skin.facet(facet))
                && Quick.distance(
                                skin.facet(facet).normal(),
                                skin.facet(neighbour).normal())
                        < Casting.UPRIGHT);
        IntStream.range(0, flats.size())
                .forEach(flat -> Arrays.stream(flats.get(flat)).forEach(facet -> flatOf[facet] = flat));
        double[] widths = flats.stream()
                .mapToDouble(flat -> isFaceted.test(skin.facet(flat[0])) ? width(skin, flat) : 0)
                .toArray();
        double[] ofFlat = new double[flats.size()];
        skin.sides().forEach(side -> {
            Facet facet = skin.facet(side / 3);
            if (isFaceted.test(facet)) {
                int flat = flatOf[side / 3];
                if (skin.across(side) >= 0) {
                    double width = Math.min(widths[flat], widths[flatOf[skin.across(side)]]);
                    ofFlat[flat] = Math.max(ofFlat[flat], atFold(facet, skin.facet(skin.across(side)), width));
                }
            } else {
                Face face = graph.faceOf(facet.origin());
                ofFace[face.number()] = Math.max(ofFace[face.number()], onFace(facet, side % 3, face));
            }
        });
        double[] around = ofFlat.clone();
        skin.sides()
                .filter(side -> skin.across(side) >= 0)
                .forEach(side -> around[flatOf[side / 3]] =
                        Math.max(around[flatOf[side / 3]], ofFlat[flatOf[skin.across(side)]]));
        double[] sags = new double[count];
        skin.indices().forEach(index -> {
            Facet facet = skin.facet(index);
            sags[facet.origin()] = MARGIN
                    * (isFaceted.test(facet)
                            ? around[flatOf[index]]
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
        double sag = Math.abs(Quick.dot(turn, side.vector())) / 8;
        return face.shape() == null || !face.sources().isEmpty()
                ? sag
                : Math.max(sag, Math.abs(face.shape().distance(side.middle())));
    }

    /** An arc through a gentle fold rises over the narrower facet by about a quarter of its width times the angle. */
    private static double atFold(Facet one, Facet other, double width) {
        return Quick.dot(one.normal(), other.normal()) < SMOOTH_COSINE
                ? 0
                : Quick.distance(one.normal(), other.normal()) * width / 4;
    }

    /** The altitude of a triangle with the area and the length of a flat, which may have been cut into several. */
    private static double width(Skin skin, int[] flat) {
        List<Vector3D> corners = Arrays.stream(flat)
                .mapToObj(facet -> skin.facet(facet).triangle())
                .flatMap(triangle -> Stream.of(triangle.a(), triangle.b(), triangle.c()))
                .toList();
        Vector3D end =
                Collections.max(corners, Comparator.comparingDouble(corner -> Quick.distance(corner, corners.get(0))));
        return 2
                * skin.area(flat)
                / corners.stream()
                        .mapToDouble(corner -> Quick.distance(corner, end))
                        .max()
                        .orElseThrow();
    }
}
