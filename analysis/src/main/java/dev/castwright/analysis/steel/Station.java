package dev.castwright.analysis.steel;

import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Polylines;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.search.Hit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * One place on the outline of a casting's shadow, and the heights at which the halves may meet there.
 *
 * <pre>
 *       \         |         A drafted edge allows one height, and an upright wall any along it. Just within the
 *        o        | exact   outline the metal is taller, and that is the range which will do: the steel is then off
 *       /         |         the true edge by no more than the tessellation is.
 * </pre>
 *
 * @param place at a height of zero
 * @param inward the unit direction into the shadow
 * @param covered whether a slide forms the edge here
 */
record Station(Vector3D place, Vector3D inward, Range exact, Range allowed, boolean covered) {

    private static final int STATIONS_PER_SIZE = 250;
    /** As a share of the overlap: well past the rounding of the outline. */
    private static final double JUST_INSIDE = 0.2;

    /** The heights that are allowed are those of the metal so many slacks within the outline. */
    private static final double ALLOWED_SLACKS = 1.5;

    /** The stations of a loop: near both ends of each side, and evenly between. */
    static List<Station> along(List<Vector3D> loop, Insert insert) {
        double near = JUST_INSIDE * insert.overlap;
        double spacing = insert.surface.size() / STATIONS_PER_SIZE;
        List<Station> stations = new ArrayList<>();

        for (Segment side : Segment.around(Polylines.simplified(loop, near / 2))) {
            double length = side.length();
            Vector3D way = VectorMath.unit(side.vector());
            int steps = length < 12 * near ? 0 : Rounding.up(length / spacing);
            for (int step = 0; step <= steps && length > 0; step++) {
                double from = steps == 0 ? length / 2 : 4 * near + (length - 8 * near) * step / steps;
                at(side.from().add(from, way), Insert.UP.cross(way), insert).ifPresent(stations::add);
            }
        }
        return stations;
    }

    /** The same, held to the height of a drawn line, if one passes it. */
    Station following(List<Segment> drawn, Insert insert) {
        return drawn.stream()
                .min(Comparator.comparingDouble(this::gap))
                .filter(side -> gap(side) < insert.film())
                .map(side -> VectorMath.nearestOnSegment(
                                side.from(), side.to(), at(side.middle().getZ()))
                        .getZ())
                .filter(allowed::holds)
                .map(height -> new Station(place, inward, Range.of(height, height), Range.of(height, height), false))
                .orElse(this);
    }

    Station coveredWithin(Range heights) {
        return new Station(place, inward, exact, allowed.hull(heights), true);
    }

    Vector3D at(double height) {
        return Axis.Z.with(place, height);
    }

    private static Optional<Station> at(Vector3D place, Vector3D inward, Insert insert) {
        List<Hit> ends = ends(place.add(JUST_INSIDE * insert.overlap, inward), insert);
        if (ends.size() < 2) {
            return Optional.empty();
        }
        double[] edges = ends.stream()
                .mapToDouble(hit -> edgeHeight(insert.casting.mesh(), hit.triangle(), place))
                .sorted()
                .toArray();
        double slack = ends.stream()
                .mapToDouble(hit -> insert.surface.slack(insert.surface.root(hit.triangle())))
                .max()
                .orElseThrow();
        DoubleSummaryStatistics all = DoubleStream.concat(
                        Arrays.stream(edges),
                        Stream.of(inward, inward.add(Insert.UP.cross(inward)), inward.add(inward.cross(Insert.UP)))
                                .flatMap(way -> ends(place.add(ALLOWED_SLACKS * slack, way), insert).stream())
                                .mapToDouble(hit -> hit.point().getZ()))
                .summaryStatistics();
        return Optional.of(new Station(
                place,
                inward,
                Range.of(edges[0], edges[1]),
                Range.of(all.getMin() - slack, all.getMax() + slack),
                false));
    }

    private double gap(Segment side) {
        return VectorMath.distance(
                place, VectorMath.nearestOnSegment(Axis.Z.with(side.from(), 0), Axis.Z.with(side.to(), 0), place));
    }

    /** The lowest metal and the highest over a place. */
    private static List<Hit> ends(Vector3D place, Insert insert) {
        return Stream.concat(
                        Stream.ofNullable(insert.metal(
                                Axis.Z.with(place, insert.box.getMin().getZ()), Insert.UP)),
                        Stream.ofNullable(insert.metal(
                                Axis.Z.with(place, insert.box.getMax().getZ()), Insert.DOWN)))
                .toList();
    }

    /** Where a triangle's sides come nearest to a place, as seen along the pull. */
    private static double edgeHeight(TriangleMesh mesh, int triangle, Vector3D place) {
        double least = Double.POSITIVE_INFINITY;
        double height = 0;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            Segment side = mesh.side(corner);
            Vector3D from = Axis.Z.with(side.from(), 0);
            Vector3D flat = Axis.Z.with(side.vector(), 0);
            double share = flat.normSq() == 0
                    ? 0
                    : Math.max(0, Math.min(1, from.vectorTo(place).dot(flat) / flat.normSq()));
            double gap = from.add(share, flat).distance(place);
            if (gap < least) {
                least = gap;
                height = side.from().lerp(side.to(), share).getZ();
            }
        }
        return height;
    }
}
