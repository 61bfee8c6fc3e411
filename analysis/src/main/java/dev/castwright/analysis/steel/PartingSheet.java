package dev.castwright.analysis.steel;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.column.HeightField;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.Polylines;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.surface.Plane;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The sheet on which the halves meet, from the casting's outline out to the insert's sides, and across each opening. It has one height
 * over each place.
 */
final class PartingSheet {
    /** The stations of one loop, and the height at each. */
    private record Loop(List<Station> stations, List<Double> heights, boolean outer) {
        Vector3D point(int at) {
            return stations.get(at).at(heights.get(at));
        }
    }

    private final Insert insert;
    private final List<Loop> loops = new ArrayList<>();

    /** @param outline the stations of each loop of the casting's shadow, the outer first */
    PartingSheet(Insert insert, List<List<Station>> outline, List<SlideRoom> slides) {
        this.insert = insert;
        List<Double> preferred = preferredHeights(slides);
        for (List<Station> round : outline) {
            List<Station> stations = new ArrayList<>(round);
            slides.forEach(slide -> stations.replaceAll(slide::covering));
            loops.add(new Loop(
                    stations,
                    PartingHeights.of(stations, preferred, loops.isEmpty(), insert.surface.grain()),
                    loops.isEmpty()));
        }
    }

    /** Every station of the outer loop, at its height. */
    List<Vector3D> outerPoints() {
        return points(loops.get(0));
    }

    List<PartingLine> lines() {
        return loops.stream()
                .map(loop -> {
                    DoubleSummaryStatistics heights = IntStream.range(0, loop.heights.size())
                            .filter(at -> !loop.stations.get(at).covered())
                            .mapToDouble(at -> loop.heights.get(at))
                            .summaryStatistics();
                    return new PartingLine(
                            corners(loop).mapToObj(loop::point).toList(),
                            loop.outer,
                            Math.max(0, heights.getMax() - heights.getMin()));
                })
                .toList();
    }

    /** It reaches a little past the insert's sides. */
    TriangleMesh mesh(Progress progress) {
        List<Segment> lines = new ArrayList<>();
        for (Loop loop : loops) {
            List<Vector3D> ring = corners(loop)
                    .mapToObj(at -> loop.point(at)
                            .add(
                                    2 * insert.surface.grain(),
                                    loop.stations.get(at).inward()))
                    .toList();
            lines.addAll(Segment.around(ring));
            if (loop.outer) {
                lines.addAll(
                        RunOffLines.from(ring, Boxes.grown(insert.box, 10 * insert.overlap), insert.surface.grain()));
            }
        }
        return HeightField.through(lines, progress);
    }

    private static List<Vector3D> points(Loop loop) {
        return IntStream.range(0, loop.heights.size()).mapToObj(loop::point).toList();
    }

    /** The stations at which a loop turns, or a level ends. */
    private IntStream corners(Loop loop) {
        BitSet needed = Polylines.needed(points(loop), insert.surface.grain());
        List<Double> heights = loop.heights;
        int count = heights.size();
        return IntStream.range(0, count)
                .filter(at -> needed.get(at)
                        || heights.get(at).equals(heights.get((at + 1) % count))
                                != heights.get(at).equals(heights.get((at + count - 1) % count)));
    }

    /** The heights of the slides' middles, and then of the round faces that lie across the pull, the largest first. */
    private List<Double> preferredHeights(List<SlideRoom> slides) {
        Stream<Double> round = insert.surface.graph().faces().stream()
                .filter(face -> face.shape() != null && !(face.shape() instanceof Plane))
                .sorted(Comparator.comparingDouble(face -> -Rounding.toDigits(face.area(), 4)))
                .map(SolidFaces::frame)
                .filter(axis -> Math.abs(axis.z().dot(insert.frame.z())) < CastingSurface.UPRIGHT)
                .map(axis -> insert.frame.local(axis.origin()).getZ());
        return Stream.concat(slides.stream().map(slide -> slide.block.height()), round)
                .toList();
    }
}
