package dev.castwright.analysis.parting;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.access.Reach;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.analysis.result.EdgeGraph;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A casting's surface shared out between the core and the cavity, and the loops along which they meet. */
public final class Parting {
    /** A point picks a track only within this share of the part's size. */
    private static final double PICKING_REACH = 0.02;

    private static final int GAP_SAMPLES = 32;

    private final Access access;
    private final HalfAssignment assignment;
    private final FacetMesh skin;
    private final Lazy<EdgeGraph> network;
    private final IntPredicate onCore;
    private final List<PartingLoop> loops;

    private Parting(Access access, List<List<Vector3D>> given, Progress progress) {
        this.access = access;
        assignment = HalfAssignment.of(access, progress);
        skin = assignment.skin;
        network = new Lazy<>(quiet -> EdgeChains.of(
                skin.sides().filter(this::isTrack).mapToObj(skin.mesh()::side).toList()));
        onCore = given.isEmpty() ? assignment::isOnCore : corrected(given);
        loops = loopsOf(onCore);
    }

    /**
     * The generated parting, with the user's loops in place of those that they are nearest to.
     *
     * @param given for each loop, a point on each of its edges in order
     * @throws InputException if a loop cannot be followed or does not part the surface
     */
    public static Parting of(Access access, List<List<Vector3D>> given, Progress progress) {
        return new Parting(access, given, progress);
    }

    public FacetMesh skin() {
        return skin;
    }

    /** The facet of the {@link Access} that a facet lies in. */
    public int parent(int facet) {
        return assignment.parent(facet);
    }

    public boolean isOnCore(int facet) {
        return onCore.test(facet);
    }

    /** Whether a facet is an undercut only because it was given to the half that cannot reach it. */
    public boolean isTrapped(int facet) {
        return onCore.test(facet) != assignment.isOnCore(facet)
                && access.reach(parent(facet)) == (onCore.test(facet) ? Reach.BACK : Reach.FRONT);
    }

    public List<PartingLoop> loops() {
        return loops;
    }

    /** The loops from which the parting surface leaves. They run anticlockwise about the pull. */
    public List<List<Segment>> outerLine() {
        return loops().stream()
                .filter(PartingLoop::outer)
                .map(PartingLoop::segments)
                .toList();
    }

    /** All the lines at which the halves meet, and through which air can leave. */
    public List<Segment> allLines() {
        return loops().stream().flatMap(loop -> loop.segments().stream()).toList();
    }

    /** The edges along which a user may lead a loop. */
    public EdgeGraph network() {
        return network.get(Progress.silent());
    }

    private boolean isTrack(int side) {
        int facet = side / 3;
        int other = skin.across(side);
        return skin.twin(side) > side
                && (assignment.isOnCore(facet) != assignment.isOnCore(other)
                        || !access.casting().withinFaces(skin).holds(facet, other));
    }

    private List<PartingLoop> loopsOf(IntPredicate core) {
        int[] sides = skin.sides()
                .filter(side -> core.test(side / 3) && skin.across(side) >= 0 && !core.test(skin.across(side)))
                .toArray();
        Set<Segment> byUndercuts = Arrays.stream(sides)
                .filter(side -> access.isUndercut(parent(side / 3)) || access.isUndercut(parent(skin.across(side))))
                .mapToObj(skin.mesh()::side)
                .collect(Collectors.toSet());
        return PartingLoop.of(Arrays.stream(sides).mapToObj(skin.mesh()::side).toList(), byUndercuts, access.pull());
    }

    /** The outer loops are replaced together, and each shut-off on its own. */
    private IntPredicate corrected(List<List<Vector3D>> given) {
        List<PartingLoop> generated = loopsOf(assignment::isOnCore);
        List<List<Segment>> current = new ArrayList<>();
        current.add(generated.stream()
                .filter(PartingLoop::outer)
                .flatMap(loop -> loop.segments().stream())
                .toList());
        generated.stream().filter(loop -> !loop.outer()).forEach(loop -> current.add(loop.segments()));
        IntPredicate core = assignment::isOnCore;
        for (int number = 1; number <= given.size(); number++) {
            core = replaceNearest(current, route(given.get(number - 1), current, number), number);
        }
        return core;
    }

    private List<Segment> route(List<Vector3D> points, List<List<Segment>> current, int number) {
        List<EdgeGraph.Track> picked = new ArrayList<>();
        for (Vector3D point : points) {
            EdgeGraph.Track track = network().nearest(point);
            if (track.distance(point) > PICKING_REACH * access.casting().size()) {
                throw new InputException("Point " + Wording.point(point) + " of parting loop " + number + " is "
                        + Wording.number(track.distance(point)) + " mm from the nearest edge");
            }
            picked.add(track);
        }
        return PickedLoop.through(
                        picked.stream().distinct().toList(),
                        network(),
                        current.stream().flatMap(List::stream).collect(Collectors.toSet()),
                        access.pull())
                .orElseThrow(() -> new InputException("The edges of parting loop " + number
                        + " cannot be joined into one closed loop, in that order"));
    }

    private IntPredicate replaceNearest(List<List<Segment>> current, List<Segment> loop, int number) {
        List<Integer> nearestFirst = IntStream.range(0, current.size())
                .boxed()
                .sorted(Comparator.comparingDouble(at -> gap(loop, current.get(at))))
                .toList();
        for (int at : nearestFirst) {
            List<Segment> old = current.set(at, loop);
            Optional<IntPredicate> core =
                    HalfFloodFill.upTo(current.stream().flatMap(List::stream).toList(), skin, access.pull());
            if (core.isPresent()) {
                return core.get();
            }
            current.set(at, old);
        }
        throw new InputException("Parting loop " + number
                + " does not part the surface in two. It must go right round the part, or round one opening");
    }

    /** The mean distance, as seen along the pull, from some of a loop's points to another loop. */
    private double gap(List<Segment> loop, List<Segment> other) {
        UnaryOperator<Vector3D> flat = point -> point.subtract(VectorMath.dot(point, access.pull()), access.pull());
        EdgeGraph.Track seen = new EdgeGraph.Track(other.stream()
                .map(side -> new Segment(flat.apply(side.from()), flat.apply(side.to())))
                .toList());
        return other.isEmpty()
                ? Double.MAX_VALUE
                : IntStream.range(0, GAP_SAMPLES)
                        .mapToDouble(at -> seen.distance(flat.apply(
                                loop.get(at * loop.size() / GAP_SAMPLES).middle())))
                        .average()
                        .orElseThrow();
    }
}
