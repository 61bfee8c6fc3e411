package dev.castwright.analysis.parting;

import dev.castwright.analysis.result.EdgeGraph;
import dev.castwright.geometry.mesh.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Chains the sides that a parting loop may follow into the tracks of an {@link EdgeGraph}. */
final class EdgeChains {
    private final Map<Vector3D, List<Segment>> leaving = new LinkedHashMap<>();
    private final Set<Segment> used = new HashSet<>();

    private EdgeChains(List<Segment> sides) {
        sides.stream()
                .flatMap(side -> Stream.of(side, side.reversed()))
                .forEach(side -> leaving.computeIfAbsent(side.from(), point -> new ArrayList<>())
                        .add(side));
    }

    /** Each side is given once, running either way. */
    static EdgeGraph of(List<Segment> sides) {
        EdgeChains tracks = new EdgeChains(sides);
        List<EdgeGraph.Track> found = new ArrayList<>();
        // Tracks start at junctions and loose ends. Only a closed ring is left to start at a plain vertex.
        tracks.leaving.values().stream()
                .sorted(Comparator.comparing(ways -> ways.size() == 2))
                .flatMap(List::stream)
                .forEachOrdered(first -> {
                    if (!tracks.used.contains(first)) {
                        found.add(tracks.follow(first));
                    }
                });
        return new EdgeGraph(List.copyOf(found));
    }

    private EdgeGraph.Track follow(Segment first) {
        List<Segment> steps = new ArrayList<>();
        Segment step = first;
        while (used.add(step)) {
            used.add(step.reversed());
            steps.add(step);
            List<Segment> ways = Objects.requireNonNull(leaving.get(step.to()));
            if (ways.size() == 2) {
                step = ways.get(used.contains(ways.get(0)) ? 1 : 0);
            }
        }
        return new EdgeGraph.Track(List.copyOf(steps));
    }
}
