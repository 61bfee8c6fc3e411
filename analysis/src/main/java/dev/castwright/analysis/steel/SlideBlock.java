package dev.castwright.analysis.steel;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.cure.CuredUndercut;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The shapes that one slide could have.
 *
 * <pre>
 *    parting ----+-----------+------     The nose fits each undercut. The body is a plain block that covers the wall round
 *      ##########|           |           it and reaches the parting. Bodies that stand apart are joined by a back, clear
 *         |      nose  body  | ===&gt;      of the casting.
 *      ##########|           |
 *      ##########+-----------+
 * </pre>
 *
 * <p>In its own axes z is the way out, x is level, and y leans towards the core.
 */
final class SlideBlock {
    /** How much of the casting round its undercuts a slide forms. The most comes first. */
    enum Build {
        /** Its bodies reach the parting. */
        WHOLE,
        /** Its bodies end where the undercuts that stand out do, along the pull. Only the back reaches the parting. */
        FLUSH,
        /** Each undercut has a body of its own. */
        SHOULDERED,
        /** Its noses stand straight on the back. */
        PINS
    }

    /** The steel round a feature, as a share of the casting's size, and at the least in millimetres. */
    private static final double MARGIN_SHARE = 0.04;

    private static final double LEAST_MARGIN = 3;
    /** In millimetres, between two noses. */
    private static final double NARROWEST_GAP = 3 * KnifeEdge.THICKNESS;

    /** The sides that the cavity half leaves have 3° of draft. */
    private static final double TAPER = Math.tan(Math.toRadians(3));
    /** The sine of 5°. A slide that leans less from the parting plane is level. */
    private static final double LEVEL = 0.087;

    private static final int SAMPLES = 200;
    private static final int GRID = 16;
    /** An undercut stands out from the casting, as a boss does, if this share of it can be seen from the side. */
    private static final double STANDING_SHARE = 0.1;
    /** Faces look back into an undercut if their normals do by this much, on the whole. */
    private static final double LOOKING_BACK = 0.3;

    /**
     * The room that the body round an undercut needs, in the slide's axes.
     *
     * @param across its extent in x
     * @param up its extent in y
     * @param flush how far up and down it must reach
     * @param mouth how far in its front must be
     */
    private record Body(Range across, Range up, Range flush, double mouth) {
        Body with(Body other) {
            return new Body(
                    across.hull(other.across),
                    up.hull(other.up),
                    flush.hull(other.flush),
                    Math.min(mouth, other.mouth));
        }
    }

    final List<CuredUndercut> undercuts;
    final Vector3D direction;
    /** For each undercut, points spread just off it. */
    final List<List<SurfaceSample>> samples;
    /** One for each undercut. */
    final List<Pad> noses;

    final Frame frame;
    /** How far out the insert ends. */
    final double outside;

    private final Insert insert;
    private final double margin;
    private final List<TriangleMesh> skins;

    /** The noses, and the webs between them. */
    private final List<Pad> tips;

    private final List<Body> own;
    /** The same, with those that are near each other made one. */
    private final List<Body> merged = new ArrayList<>();

    SlideBlock(List<CuredUndercut> undercuts, Insert insert) {
        this.undercuts = undercuts;
        this.insert = insert;
        direction = insert.localDirection(undercuts.get(0).direction());
        frame = Frame.of(Vector3D.ZERO, direction, Insert.UP.cross(direction));
        margin = Math.max(
                Math.min(LEAST_MARGIN, 4 * MARGIN_SHARE * insert.surface.size()), MARGIN_SHARE * insert.surface.size());
        outside = frame.bounds(insert.solid()).getMax().getZ() + margin;
        skins = undercuts.stream()
                .map(undercut -> withinLane(insert.local(undercut.skin().mesh())))
                .toList();
        samples = skins.stream().map(skin -> insert.justOff(skin, SAMPLES)).toList();
        noses = IntStream.range(0, skins.size()).mapToObj(this::nose).toList();
        tips = Stream.concat(noses.stream(), webs()).toList();
        own = IntStream.range(0, skins.size()).mapToObj(this::body).toList();
        for (Body body : own.stream()
                .sorted(Comparator.comparingDouble(body -> body.across.low()))
                .toList()) {
            boolean near = !merged.isEmpty()
                    && body.across.low() < merged.get(merged.size() - 1).across.high() + 2 * margin;
            merged.add(near ? merged.remove(merged.size() - 1).with(body) : body);
        }
    }

    /** The height along the pull of the middle of its largest undercut. */
    double height() {
        return Collections.max(skins, Comparator.comparingDouble(skin -> Rounding.toDigits(skin.area(), 4)))
                .bounds()
                .getCentroid()
                .getZ();
    }

    /** One that is level sits on the parting. One that leans runs in a tunnel through the half that it leans towards. */
    boolean isLevel() {
        return Math.abs(direction.getZ()) < LEVEL;
    }

    /** Whether the cavity half carries it, and not the core. */
    boolean isInCavity() {
        return direction.getZ() <= -LEVEL;
    }

    /** What of a build lies against the casting, wherever the parting is. */
    List<Pad> face(Build build) {
        List<Body> bodies = switch (build) {
            case WHOLE -> merged;
            case FLUSH ->
                merged.stream()
                        .map(body -> new Body(body.across, body.flush, body.flush, body.mouth))
                        .toList();
            case SHOULDERED -> own;
            case PINS -> List.of();
        };
        return Stream.concat(
                        tips.stream(),
                        bodies.stream().map(body -> block(body.across, body.up, body.up.low(), up -> front(body, up))))
                .toList();
    }

    /** All of a build, for a parting that is given by points all along its line. */
    List<Pad> pads(Build build, List<Vector3D> parting) {
        List<Vector3D> line = parting.stream().map(frame::local).toList();
        List<Pad> pads = new ArrayList<>(build == Build.WHOLE ? tips : face(build));
        if (build == Build.WHOLE) {
            merged.forEach(body -> pads.add(onParting(body, line, up -> front(body, up))));
        }
        if (build != Build.WHOLE || merged.size() > 1) {
            Body all = merged.stream().reduce(Body::with).orElseThrow();
            double mouth = skins.stream()
                    .mapToDouble(skin -> frame.bounds(skin).getMax().getZ())
                    .max()
                    .orElseThrow();
            pads.add(onParting(all, line, up -> depths(all.across, up).reduce(mouth, Math::max) + margin));
        }
        return pads;
    }

    /** A skin without the faces that go with its undercut but reach further to either side, as a flange over a boss does. */
    private TriangleMesh withinLane(TriangleMesh skin) {
        Range lane = IntStream.range(0, skin.triangleCount())
                .filter(triangle -> {
                    Vector3D point = skin.centroid(triangle).add(insert.slack, skin.normal(triangle));
                    return insert.metal(point, Insert.UP) != null && insert.metal(point, Insert.DOWN) != null;
                })
                .mapToObj(triangle -> across(skin.triangle(triangle)))
                .reduce(Range::hull)
                .map(range -> Range.of(range.low() - margin, range.high() + margin))
                .orElse(Range.ALL);
        return skin.select(IntStream.range(0, skin.triangleCount())
                .filter(triangle -> lane.hull(across(skin.triangle(triangle))).equals(lane))
                .toArray());
    }

    private Range across(Triangle triangle) {
        return Stream.of(triangle.a(), triangle.b(), triangle.c())
                .map(frame.x()::dot)
                .map(place -> Range.of(place, place))
                .reduce(Range::hull)
                .orElseThrow();
    }

    /** The nose of a hole is a little wider than the hole, whose own edge then trims it. */
    private Pad nose(int undercut) {
        TriangleMesh skin = skins.get(undercut);
        Coordinate[] corners = Arrays.stream(skin.corners())
                .mapToObj(vertex -> insert.shadowLattice.round(frame.local(skin.position(vertex))))
                .map(point -> new Coordinate(point.getX(), point.getY()))
                .toArray(Coordinate[]::new);
        Geometry hull = new ConvexHull(corners, new GeometryFactory()).getConvexHull();
        boolean exact = standsOut(undercut) && hull.getArea() > insert.slack * hull.getLength();
        Geometry ring = DouglasPeuckerSimplifier.simplify(
                exact ? hull : hull.buffer(4 * insert.slack, 2), exact ? insert.overlap : 2 * insert.slack);
        return Pad.enclosing(frame, ring, frame.bounds(skin).getMin().getZ() - insert.slack);
    }

    /** Two noses that are close are joined, as a blade of a half between them would not last. */
    private Stream<Pad> webs() {
        double gap = Math.min(margin, NARROWEST_GAP);
        return IntStream.range(0, noses.size())
                .boxed()
                .flatMap(one ->
                        noses.subList(0, one).stream().flatMap(other -> noses.get(one).webTo(other, gap).stream()));
    }

    private boolean standsOut(int undercut) {
        return samples.get(undercut).stream()
                        .map(SurfaceSample::point)
                        .filter(point -> insert.metal(point, frame.x()) == null
                                || insert.metal(point, frame.x().negate()) == null)
                        .count()
                > STANDING_SHARE * samples.get(undercut).size();
    }

    private Body body(int undercut) {
        Bounds3D box = frame.bounds(skins.get(undercut));
        List<SurfaceSample> points = samples.get(undercut);
        boolean standsOut = standsOut(undercut);

        double least = standsOut ? 0 : margin;
        DoubleUnaryOperator beyond = sign -> standsOut && isBacked(points, box, sign) ? 0 : margin;
        Range across = Range.of(box.getMin().getX() - margin, box.getMax().getX() + margin);
        Range up = Range.of(
                box.getMin().getY() - beyond.applyAsDouble(-1), box.getMax().getY() + beyond.applyAsDouble(1));
        double[] around = depths(across, up).sorted().toArray();
        double mouth = standsOut
                ? box.getMin().getZ()
                : Math.max(
                        box.getMax().getZ(), around.length == 0 ? Double.NEGATIVE_INFINITY : around[around.length / 2]);
        return new Body(
                across, up, Range.of(box.getMin().getY() - least, box.getMax().getY() + least), mouth);
    }

    /** Whether an undercut ends upwards, or downwards for a negative sign, at a face that looks back into it, as a groove does at its flange. */
    private boolean isBacked(List<SurfaceSample> points, Bounds3D box, double sign) {
        double end = (sign > 0 ? box.getMax() : box.getMin()).getY();
        return points.stream()
                        .filter(sample -> Math.abs(frame.local(sample.point()).getY() - end) < margin)
                        .mapToDouble(sample -> sign * sample.normal().dot(frame.y()))
                        .average()
                        .orElse(0)
                < -LOOKING_BACK;
    }

    /** A body's block, made tall enough to reach the parting in front of it if it is level. */
    private Pad onParting(Body body, List<Vector3D> line, ToDoubleFunction<Range> front) {
        if (!isLevel()) {
            return block(body.across, body.up, body.up.low(), front);
        }
        List<Vector3D> lane =
                line.stream().filter(point -> body.across.holds(point.getX())).toList();
        double from = Math.min(
                        body.mouth,
                        lane.stream().mapToDouble(Vector3D::getZ).max().orElse(body.mouth))
                - insert.slack;
        DoubleSummaryStatistics parting = (lane.isEmpty()
                        ? line.stream()
                        : lane.stream().filter(point -> point.getZ() >= from))
                .mapToDouble(Vector3D::getY)
                .summaryStatistics();
        return block(body.across, body.up.hull(Range.of(parting.getMin(), parting.getMax())), parting.getMin(), front);
    }

    /** A block of a body. That of a level slide widens from its foot up to a height, and so has draft. */
    private Pad block(Range across, Range up, double taperedTo, ToDoubleFunction<Range> front) {
        double lean = Math.abs(direction.getZ()) < CastingSurface.UPRIGHT ? TAPER * (taperedTo - up.low()) : 0;
        List<Vector3D> section = new ArrayList<>(List.of(
                Vector3D.of(across.low(), up.low(), 0),
                Vector3D.of(across.high(), up.low(), 0),
                Vector3D.of(across.high() + lean, up.high(), 0),
                Vector3D.of(across.low() - lean, up.high(), 0)));
        if (lean > insert.overlap && up.high() > taperedTo + insert.overlap) {
            section.add(2, Vector3D.of(across.high() + lean, taperedTo, 0));
            section.add(Vector3D.of(across.low() - lean, taperedTo, 0));
        }
        return new Pad(frame, section, front.applyAsDouble(up));
    }

    /** How far in a body's front is: deep enough to cover the wall all round the mouth, so that no wedge of a half is left between them. */
    private double front(Body body, Range up) {
        double stride = Math.max(body.across.length(), up.length()) / GRID;
        double front = body.mouth;
        for (double depth : depths(body.across, up)
                .map(each -> -each)
                .sorted()
                .map(each -> -each)
                .toArray()) {
            front = depth < front && depth > front - stride && depth > body.mouth - 2 * margin ? depth : front;
        }
        return front - insert.slack;
    }

    /** How far out the first metal is, over a grid on a rectangle, other than in the noses. */
    private DoubleStream depths(Range across, Range up) {
        return IntStream.range(0, (GRID + 1) * (GRID + 1))
                .mapToObj(at -> frame.point(
                        across.at(at % (GRID + 1) / (double) GRID),
                        up.at(Math.floorDiv(at, GRID + 1) / (double) GRID),
                        outside))
                .filter(start -> noses.stream().noneMatch(nose -> nose.holds(start)))
                .flatMap(start -> Stream.ofNullable(insert.metal(start, direction.negate())))
                .mapToDouble(hit -> outside - hit.distance());
    }
}
