package dev.castwright.analysis.feed;

import dev.castwright.analysis.access.Directions;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.analysis.steel.EnlargedDie;
import dev.castwright.analysis.steel.KnifeEdge;
import dev.castwright.analysis.steel.Slide;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.column.ShadowOutline;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.RaySamples;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A die as it is seen along the pull: what a feed system must join, and what it must keep clear of. */
public final class DiePlan {
    /** In millimetres: the steel that is left between the feed system and a slide, or between two of its pieces. */
    public static final double CLEARANCE = 4;

    /** With less than this share of the edge free, the feed system may run over slides. */
    private static final double LEAST_OPEN = 0.35;

    /** In millimetres: a point that is this near a protected face is on it. */
    private static final double ON_FACE = 0.1;

    private static final int SAMPLES = 4000;

    public final DieSteel steel;
    public final Frame frame;
    public final TriangleTree casting;

    /** In millimetres: the casting's longer side in the plan, and a length that reaches out of any insert round it. */
    public final double size;

    public final double far;
    public final Geometry shadow;

    /** The slides, and the ways by which they leave. */
    public final Geometry lanes;

    /** Those of them that the feed system cannot pass over. */
    public final Geometry barriers;

    /** The unit direction into the half in which the feed system is cut: the core, unless it runs over the core's slides. */
    public final Vector3D up;

    /** The outer one first. */
    public final List<PartingEdge> edges;

    private final Lazy<List<SurfaceSample>> samples = new Lazy<>(this::sample);
    private final @Nullable TriangleTree protectedFaces;
    private final List<TriangleMesh> keptClear;
    private final List<Slide> slides;
    private final List<Geometry> eachLane;
    private final List<Integer> passable;

    /** Null if the parting is a plane. */
    private final @Nullable EnlargedDie stepped;

    /**
     * @param passing whether the feed system may run over the slides that lie wholly in the other half
     * @param slides those of the steel's that it takes note of
     */
    private DiePlan(
            DieSteel steel,
            List<Slide> slides,
            List<TriangleMesh> protectedFaces,
            Vector3D up,
            boolean passing,
            Progress progress) {
        this.steel = steel;
        this.up = up;
        this.slides = slides;
        keptClear = protectedFaces;
        frame = steel.shaping().frame();

        casting = TriangleTree.of(local(steel.casting()), progress);
        this.protectedFaces =
                protectedFaces.isEmpty() ? null : TriangleTree.of(local(TriangleMesh.join(protectedFaces)), progress);
        size = Boxes.longestSide(Bounds3D.from(
                Vector3D.ZERO, Footprints.flat(casting.mesh().bounds().getDiagonal())));
        far = 3 * size + 500;
        List<List<Vector3D>> loops = steel.parting().stream()
                .map(line -> line.points().stream().map(this::local).toList())
                .toList();
        shadow = Footprints.polygon(loops.get(0))
                .difference(Footprints.union(loops.stream().skip(1).map(Footprints::polygon)));
        stepped = Bounds3D.from(loops.stream().flatMap(List::stream).toList())
                                .getDiagonal()
                                .getZ()
                        < ON_FACE
                ? null
                : new EnlargedDie(steel, steel.shaping().box(), progress);
        eachLane = slides.stream().map(slide -> lane(slide, progress)).toList();
        passable = IntStream.range(0, eachLane.size())
                .filter(at -> passing && liesUnder(slides.get(at), loops.get(0)))
                .boxed()
                .toList();
        lanes = Footprints.union(eachLane.stream());
        barriers = Footprints.union(IntStream.range(0, eachLane.size())
                .filter(at -> !passable.contains(at))
                .mapToObj(eachLane::get));
        edges = IntStream.range(0, loops.size())
                .mapToObj(at -> new PartingEdge(loops.get(at), at == 0, this))
                .toList();
    }

    /**
     * That with the feed system in the core and clear of all slides, unless they leave it too little of the edge.
     *
     * @param protectedFaces in the part's axes, if there are any
     */
    public static DiePlan of(DieSteel steel, List<TriangleMesh> protectedFaces, Progress progress) {
        return of(steel, steel.slides(), protectedFaces, progress);
    }

    /** The plan of another die for the same part. */
    public DiePlan forSteel(DieSteel other, Progress progress) {
        return of(other, keptClear, progress);
    }

    /** A trial of the room that there would be without some slides. No steel can be cut to it. */
    public DiePlan ignoring(List<Slide> ignored, Progress progress) {
        return of(
                steel, slides.stream().filter(slide -> !ignored.contains(slide)).toList(), keptClear, progress);
    }

    /** Whether slides stand where the feed system cannot pass them, and little of the edge is free. */
    public boolean isCrowded() {
        return !barriers.isEmpty() && edges.get(0).openShare() < LEAST_OPEN;
    }

    private static DiePlan of(
            DieSteel steel, List<Slide> slides, List<TriangleMesh> protectedFaces, Progress progress) {
        DiePlan clear = new DiePlan(steel, slides, protectedFaces, Seat.UP, false, progress);
        return !clear.isCrowded()
                ? clear
                : Stream.concat(
                                Stream.of(clear),
                                Stream.of(Seat.UP, Seat.UP.negate())
                                        .map(up -> new DiePlan(steel, slides, protectedFaces, up, true, progress)))
                        .max(Comparator.comparingDouble(
                                plan -> Math.rint(20 * plan.edges.get(0).openShare())))
                        .orElseThrow();
    }

    /** The numbers of the slides that a shape runs over, and that must therefore end at the parting. */
    public List<Integer> passedBy(Geometry footprint) {
        return passable.stream()
                .filter(at -> eachLane.get(at).intersects(footprint))
                .toList();
    }

    /** A mesh that is given in the part's axes. */
    public TriangleMesh local(TriangleMesh mesh) {
        return steel.shaping().local(mesh);
    }

    /** A point that is given in the part's axes. */
    public Vector3D local(Vector3D point) {
        return steel.shaping().local(point);
    }

    /** Points spread evenly over the casting. */
    public List<SurfaceSample> samples(Progress progress) {
        return samples.get(progress);
    }

    private List<SurfaceSample> sample(Progress progress) {
        return RaySamples.of(casting, SAMPLES, progress);
    }

    /** The middle of the casting's box. */
    public Vector3D middle() {
        return casting.mesh().bounds().getCentroid();
    }

    /** Whether the parting under a shape is within a play in millimetres of how it would run straight out from a seat. */
    public boolean isLevel(Seat seat, Geometry footprint, double play) {
        EnlargedDie die = stepped;
        return die == null
                || Arrays.stream(footprint.getCoordinates())
                        .map(Footprints::place)
                        .allMatch(place -> Math.abs(die.onParting(place).getZ()
                                        - seat.runOff(place).getZ())
                                < play);
    }

    /** Whether a slide that can be passed over leaves along a unit direction, and so draws out of a groove that runs that way. */
    boolean isWayOfSlide(Vector3D way) {
        return passable.stream()
                .anyMatch(at -> Directions.same(frame.components(slides.get(at).direction()), way));
    }

    public boolean isProtected(Vector3D point) {
        return protectedFaces != null && protectedFaces.nearest(point, ON_FACE) != null;
    }

    /** The seat that is nearest to a point, whatever is in its way. Throws {@link InputException} if the casting's edge has none. */
    public Seat seatNear(Vector3D point, double width, double thickness) {
        return edges.stream()
                .flatMap(edge -> IntStream.range(0, edge.count()).mapToObj(at -> Map.entry(edge, at)))
                .sorted(Comparator.comparingDouble(
                        place -> place.getKey().point(place.getValue()).distance(point)))
                .map(place -> place.getKey().seat(place.getValue(), width, thickness, false))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The casting's edge is nowhere level and thick enough for a gate. Choose another pull"));
    }

    /** Whether a slide runs along a plane parting, and forms nothing on the feed system's side of it. */
    private boolean liesUnder(Slide slide, List<Vector3D> parting) {
        Frame across = Frame.of(parting.get(0), up);
        return Bounds3D.from(parting).getDiagonal().getZ() < ON_FACE
                && Math.abs(frame.components(slide.direction()).getZ()) < CastingSurface.UPRIGHT
                && slide.undercuts().stream()
                        .allMatch(
                                undercut -> across.bounds(local(undercut.skin().mesh()))
                                                .getMax()
                                                .getZ()
                                        < -KnifeEdge.THICKNESS);
    }

    private Geometry lane(Slide slide, Progress progress) {
        Vector3D way = Footprints.flat(frame.components(slide.direction())).normalize();
        List<Vector3D> outline =
                ShadowOutline.of(local(slide.piece().mesh()), progress).get(0);
        double beyond =
                Frame.of(Vector3D.ZERO, way).bounds(casting.mesh()).getMax().getZ();
        return Footprints.union(Stream.of(
                        Footprints.polygon(outline),
                        Footprints.swept(
                                outline.stream()
                                        .filter(corner -> corner.dot(way) > beyond)
                                        .toList(),
                                way.multiply(far)))
                .filter(shape -> shape.getArea() > 0));
    }
}
