package dev.castwright.analysis.steel;

import dev.castwright.geometry.column.ColumnComplex;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Air that no steel can leave, and that has become metal. It is in the part's axes.
 *
 * @param centre a point in it
 * @param inDie the box round it in the die's axes
 * @param volume in mm³
 */
record Filling(Vector3D centre, Bounds3D extent, Bounds3D inDie, double volume) {
    /** Of some touching cells, or nothing if they are only a film on the casting. */
    static Optional<Filling> of(int[] cells, ColumnComplex complex, Insert insert) {
        int[] deep = Arrays.stream(cells)
                .filter(cell -> insert.casting.nearest(complex.point(cell, 0.5), insert.film()) == null)
                .toArray();
        if (Arrays.stream(deep).mapToDouble(complex::volume).sum() <= Math.pow(insert.film(), 3)) {
            return Optional.empty();
        }
        List<Vector3D> corners = Arrays.stream(deep)
                .boxed()
                .flatMap(cell -> Stream.concat(complex.floor(cell).stream(), Stream.of(complex.point(cell, 1))))
                .toList();
        Bounds3D inDie = Bounds3D.from(corners);
        Vector3D centre = Arrays.stream(deep)
                .mapToObj(cell -> complex.point(cell, 0.5))
                .min(Comparator.comparingDouble(inDie.getCentroid()::distance))
                .orElseThrow();
        return Optional.of(new Filling(
                insert.placed(centre),
                Bounds3D.from(corners.stream().map(insert::placed).toList()),
                inDie,
                Arrays.stream(cells).mapToDouble(complex::volume).sum()));
    }
}
