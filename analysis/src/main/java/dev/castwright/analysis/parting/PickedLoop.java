package dev.castwright.analysis.parting;

import dev.castwright.analysis.result.EdgeGraph;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The closed loop through the tracks that a user picked. Gaps between them are bridged by the shortest way, on which the
 * generated parting line counts for almost nothing: so a correction need only name the edges that change.
 */
final class PickedLoop {
    /** A step along the generated parting line costs this share of its length. */
    private static final double PARTING_WEIGHT = 0.01;

    /** Where a search has got to, how, and at what cost. */
    private record PathStep(
            Vector3D vertex,
            double cost,
            EdgeGraph.@Nullable Track by,
            @Nullable PathStep before) {}

    private final Map<Vector3D, List<EdgeGraph.Track>> branches = new HashMap<>();
    private final Set<Segment> generated;
    private final List<EdgeGraph.Track> picked;

    private PickedLoop(EdgeGraph network, Set<Segment> generated, List<EdgeGraph.Track> picked) {
        this.generated = generated;
        this.picked = picked;
        for (EdgeGraph.Track track : network.tracks()) {
            Stream.of(track.start(), track.end())
                    .forEach(end -> branches.computeIfAbsent(end, vertex -> new ArrayList<>())
                            .add(track));
        }
    }

    /** Of the two ways round, the loop that encloses more as seen along the pull; or nothing if neither closes. */
    static Optional<List<Segment>> through(
            List<EdgeGraph.Track> picked, EdgeGraph network, Set<Segment> generated, Vector3D pull) {
        PickedLoop route = new PickedLoop(network, generated, picked);
        return Stream.of(picked.get(0).start(), picked.get(0).end())
                .flatMap(start -> route.from(start).stream())
                .max(Comparator.comparingDouble(loop -> Math.abs(PolygonTriangles.areaVector(
                                loop.stream().map(Segment::from).toList())
                        .dot(pull))));
    }

    private Optional<List<Segment>> from(Vector3D start) {
        List<Segment> loop = new ArrayList<>();
        Vector3D here = start;
        for (int next = 0; next <= picked.size(); next++) {
            List<Vector3D> goals = next == picked.size()
                    ? List.of(start)
                    : List.of(picked.get(next).start(), picked.get(next).end());
            PathStep arrival =
                    search(here, goals, loop.stream().map(Segment::from).collect(Collectors.toSet()));
            if (arrival == null) {
                return Optional.empty();
            }
            retrace(arrival, loop);
            if (next < picked.size()) {
                loop.addAll(steps(picked.get(next), arrival.vertex));
                here = picked.get(next).beyond(arrival.vertex);
            }
        }
        return Optional.of(loop);
    }

    /** Dijkstra's search, which keeps off the picked tracks and the vertices that the loop has passed. */
    private @Nullable PathStep search(Vector3D start, List<Vector3D> goals, Set<Vector3D> passed) {
        Queue<PathStep> waiting = new PriorityQueue<>(Comparator.comparingDouble(PathStep::cost));
        waiting.add(new PathStep(start, 0, null, null));
        Set<Vector3D> settled = new HashSet<>(passed);
        for (PathStep at = waiting.poll(); at != null; at = waiting.poll()) {
            if (goals.contains(at.vertex)) {
                return at;
            }
            if (settled.add(at.vertex)) {
                for (EdgeGraph.Track track : branches.getOrDefault(at.vertex, List.of())) {
                    if (!picked.contains(track)) {
                        double weight =
                                generated.contains(steps(track, at.vertex).get(0)) ? PARTING_WEIGHT : 1;
                        waiting.add(
                                new PathStep(track.beyond(at.vertex), at.cost + weight * track.length(), track, at));
                    }
                }
            }
        }
        return null;
    }

    private static void retrace(PathStep last, List<Segment> loop) {
        int end = loop.size();
        for (PathStep at = last; at.by != null && at.before != null; at = at.before) {
            loop.addAll(end, steps(at.by, at.before.vertex));
        }
    }

    private static List<Segment> steps(EdgeGraph.Track track, Vector3D from) {
        if (from.equals(track.start())) {
            return track.steps();
        }
        List<Segment> back =
                new ArrayList<>(track.steps().stream().map(Segment::reversed).toList());
        Collections.reverse(back);
        return back;
    }
}
