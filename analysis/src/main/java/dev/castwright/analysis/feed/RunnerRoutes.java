package dev.castwright.analysis.feed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** The shortest ways for a runner round what stands in the plan, by Dijkstra's search of the corners that see each other. */
public final class RunnerRoutes {
    private final PreparedGeometry blocked;
    private final List<Vector3D> corners;

    /** The runner keeps a distance in millimetres from the obstacles. */
    public RunnerRoutes(Geometry obstacles, double distance) {
        blocked = PreparedGeometryFactory.prepare(obstacles.buffer(distance, 2));
        corners =
                Footprints.rings(TopologyPreservingSimplifier.simplify(
                                obstacles.buffer(1.7 * distance, 2), 0.4 * distance))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
    }

    /** The corners of the way between two places, with both. Nothing if there is none. */
    public Optional<List<Vector3D>> between(Vector3D from, Vector3D to) {
        List<Vector3D> nodes = Stream.concat(Stream.of(Footprints.flat(to), Footprints.flat(from)), corners.stream())
                .toList();
        double[] lengths = new double[nodes.size()];
        int[] onward = new int[nodes.size()];
        Arrays.fill(lengths, 1, lengths.length, Double.POSITIVE_INFINITY);
        BitSet done = new BitSet();
        while (!done.get(1)) {
            int nearest = IntStream.range(0, nodes.size())
                    .filter(at -> !done.get(at))
                    .boxed()
                    .min(Comparator.comparingDouble(
                            at -> lengths[at] + nodes.get(at).distance(nodes.get(1))))
                    .orElseThrow();
            if (Double.isInfinite(lengths[nearest])) {
                return Optional.empty();
            }
            done.set(nearest);
            for (int other = 0; other < nodes.size(); other++) {
                double length = lengths[nearest] + nodes.get(nearest).distance(nodes.get(other));
                if (length < lengths[other]
                        && !blocked.intersects(Footprints.line(List.of(nodes.get(nearest), nodes.get(other))))) {
                    lengths[other] = length;
                    onward[other] = nearest;
                }
            }
        }
        return Optional.of(IntStream.concat(IntStream.iterate(1, at -> at != 0, at -> onward[at]), IntStream.of(0))
                .mapToObj(nodes::get)
                .toList());
    }
}
