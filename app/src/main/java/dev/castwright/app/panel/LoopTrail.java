package dev.castwright.app.panel;

import dev.castwright.analysis.result.EdgeGraph;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.study.ViewCommand;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A parting loop while the user leads it, edge by edge, through a network. */
final class LoopTrail {
    private static final int BRANCH_COLOUR = 0x1A7F37;

    private final EdgeGraph network;
    private final List<EdgeGraph.Track> picked = new ArrayList<>();

    /** The vertex at which the trail starts, and then the one that each track leads to. */
    private final List<Vector3D> vertices = new ArrayList<>();

    LoopTrail(EdgeGraph network) {
        this.network = network;
    }

    boolean isEmpty() {
        return picked.isEmpty();
    }

    boolean isClosed() {
        return !isEmpty() && end().equals(vertices.get(0));
    }

    /** The edges by which the trail can go on. */
    List<EdgeGraph.Track> branches() {
        return isEmpty()
                ? List.of()
                : network.branchesAt(end()).tracks().stream()
                        .filter(track -> !picked.contains(track))
                        .toList();
    }

    /** Takes the branch nearest to a point. The first edge may be any, and leads to its end that is nearer the point. */
    void click(Vector3D point) {
        if (isEmpty()) {
            EdgeGraph.Track first = network.nearest(point);
            vertices.add(first.start().distance(point) > first.end().distance(point) ? first.start() : first.end());
            follow(first);
        } else if (!branches().isEmpty()) {
            follow(new EdgeGraph(branches()).nearest(point));
        }
    }

    void follow(EdgeGraph.Track branch) {
        picked.add(branch);
        vertices.add(branch.beyond(end()));
    }

    void back() {
        picked.remove(picked.size() - 1);
        vertices.subList(isEmpty() ? 0 : picked.size() + 1, vertices.size()).clear();
    }

    /** The loop as an option takes it: a point on each edge, rounded to well within the edge's length. */
    List<Vector3D> points() {
        return picked.stream()
                .map(track -> ViewCommand.round(track.middle(), Math.min(0.01, track.length() / 100)))
                .toList();
    }

    /** The trail so far, and the branches with their numbers. */
    List<Stroke> strokes() {
        List<Stroke> strokes = new ArrayList<>();
        picked.forEach(track -> strokes.add(Stroke.of(track.steps(), Sketch.GATE_COLOUR)));
        List<EdgeGraph.Track> branches = branches();
        for (int at = 0; at < branches.size(); at++) {
            List<Segment> steps = new ArrayList<>(branches.get(at).steps());
            steps.add(steps.remove(steps.size() / 2));
            strokes.add(new Stroke(steps, BRANCH_COLOUR, Integer.toString(at + 1), false));
        }
        return strokes;
    }

    private Vector3D end() {
        return vertices.get(vertices.size() - 1);
    }
}
