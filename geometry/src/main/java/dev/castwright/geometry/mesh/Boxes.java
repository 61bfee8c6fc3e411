package dev.castwright.geometry.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What Commons Geometry's boxes do not do themselves. */
public final class Boxes {
    private Boxes() {}

    /** The box with a margin on every side. */
    public static Bounds3D grown(Bounds3D box, double margin) {
        Vector3D reach = Vector3D.of(margin, margin, margin);
        return Bounds3D.from(box.getMin().subtract(reach), box.getMax().add(reach));
    }

    public static double longestSide(Bounds3D box) {
        return Arrays.stream(box.getDiagonal().toArray()).max().orElseThrow();
    }

    public static boolean isFlat(Bounds3D box) {
        return Arrays.stream(box.getDiagonal().toArray()).anyMatch(side -> side <= 0);
    }

    /** The eight corners. Bits 0, 1 and 2 of a corner's index say whether it is at the top in x, y and z. */
    public static List<Vector3D> corners(Bounds3D box) {
        return IntStream.range(0, 8)
                .mapToObj(bits -> Vector3D.of(
                        ((bits & 1) == 0 ? box.getMin() : box.getMax()).getX(),
                        ((bits & 2) == 0 ? box.getMin() : box.getMax()).getY(),
                        ((bits & 4) == 0 ? box.getMin() : box.getMax()).getZ()))
                .toList();
    }
}
