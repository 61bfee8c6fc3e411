package dev.castwright.analysis.feed;

import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.search.Hit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** One loop of the parting line at even steps, and the {@link Seat}s that it offers. */
public final class PartingEdge {
    /** The steps, as a share of the casting's size; and those of a seat, in millimetres. */
    private static final double STEP_SHARE = 0.008;

    private static final double SEAT_STEP = 3;

    /** The tangents of the most that a seat may slant in the plan, and climb. */
    private static final double MOST_SLANT = 0.9;

    private static final double MOST_CLIMB = 0.6;

    /** The cosine of 10°, within which a seat is squared up with the insert. */
    private static final double SQUARE = 0.985;

    /** In millimetres: how far a channel reaches into the metal. */
    private static final double GRIP = 0.2;

    /** For a channel at one level: how far within each step it meets the metal all over, or NaN; and where that is on a protected face. */
    private record Wall(List<Double> depths, BitSet guarded) {}

    public final boolean outer;

    private final DiePlan plan;
    private final double step;
    private final List<Vector3D> points = new ArrayList<>();
    private final BitSet bySlide;
    private final BitSet byBarrier;
    private final Map<List<Double>, Wall> walls = new ConcurrentHashMap<>();

    /** The casting lies to the left of the loop. */
    PartingEdge(List<Vector3D> loop, boolean outer, DiePlan plan) {
        this.outer = outer;
        this.plan = plan;
        List<Segment> sides = Segment.around(loop);
        double length = sides.stream()
                .mapToDouble(side -> Footprints.flat(side.vector()).norm())
                .sum();
        step = length / Math.max(8, Math.rint(length / (STEP_SHARE * plan.size)));
        double done = 0;
        for (Segment side : sides) {
            double own = Footprints.flat(side.vector()).norm();
            while ((points.size() + 0.5) * step < done + own) {
                points.add(side.from().lerp(side.to(), ((points.size() + 0.5) * step - done) / own));
            }
            done += own;
        }
        bySlide = near(plan.lanes);
        byBarrier = near(plan.barriers);
    }

    /** The share of it on which a small gate could be. */
    double openShare() {
        return IntStream.range(0, count())
                        .filter(at -> seat(at, SEAT_STEP, 1, true).isPresent())
                        .count()
                / (double) count();
    }

    public int count() {
        return points.size();
    }

    public Vector3D point(int at) {
        return points.get(Math.floorMod(at, count()));
    }

    /**
     * The seat round a step that comes nearest to a width and a thickness in millimetres. It lies in the half of the feed system if it can, as it must over a slide that does not leave its way.
     *
     * @param clear whether it must keep off slides and protected faces
     */
    public Optional<Seat> seat(int at, double width, double thickness, boolean clear) {
        Vector3D rough = outward(at, (int) Math.min(count() / 16.0, width / 8 / step) + 1);
        Vector3D outward = Stream.of(Axis.X, Axis.Y)
                .map(axis -> axis.direction().multiply(Math.signum(axis.of(rough))))
                .filter(way -> way.dot(rough) > SQUARE)
                .findFirst()
                .orElse(rough);
        return Stream.of(1.0, 0.75, 0.5)
                .flatMap(share -> Stream.of(0.0, -0.5, -1.0)
                        .flatMap(level ->
                                seat(at, outward, width / share, level * share * thickness, share * thickness, clear)
                                        .stream()))
                .max(Comparator.comparingDouble(seat -> Math.rint(10 * seat.area() / (width * thickness))));
    }

    private Optional<Seat> seat(int at, Vector3D outward, double width, double floor, double thickness, boolean clear) {
        Wall wall = walls.computeIfAbsent(List.of(floor + 0.0, thickness), any -> wall(floor, thickness));
        BitSet blocked = floor == 0 || plan.isWayOfSlide(outward) ? byBarrier : bySlide;
        IntPredicate fits =
                each -> !wall.depths.get(Math.floorMod(each, count())).isNaN()
                        && !(clear
                                && (wall.guarded.get(Math.floorMod(each, count()))
                                        || blocked.get(Math.floorMod(each, count()))));
        if (!fits.test(at)) {
            return Optional.empty();
        }
        Vector3D along = Seat.UP.cross(outward);
        IntToDoubleFunction place = each -> point(at).vectorTo(point(each)).dot(along);
        int first = end(at, -1, outward, width, fits);
        int last = end(at, 1, outward, width, fits);
        double offCentre = point(at).vectorTo(plan.middle()).dot(along);
        double low = Math.max(
                place.applyAsDouble(first),
                Math.min((Math.abs(offCentre) < step ? offCentre : 0) - width / 2, place.applyAsDouble(last) - width));
        double high = Math.min(place.applyAsDouble(last), low + width);
        if (high - low < Math.min(2 * thickness, 0.99 * width)) {
            return Optional.empty();
        }
        int pieces = 2 * Math.max(2, Rounding.up((high - low) / SEAT_STEP / 2));
        List<Vector3D> edge = new ArrayList<>();
        double depth = 0;
        boolean guarded = false;
        for (int before = first; edge.size() <= pieces; ) {
            double wanted = low + (high - low) * edge.size() / pieces;
            while (before + 1 < last && place.applyAsDouble(before + 1) < wanted) {
                before++;
            }
            edge.add(point(before)
                    .lerp(
                            point(before + 1),
                            (wanted - place.applyAsDouble(before))
                                    / (place.applyAsDouble(before + 1) - place.applyAsDouble(before))));
            depth = Math.max(depth, wall.depths.get(Math.floorMod(before, count())));
            guarded |= wall.guarded.get(Math.floorMod(before, count()));
        }
        return Optional.of(
                new Seat(List.copyOf(edge), outward, plan.up, floor, thickness, depth + GRIP, outer, guarded));
    }

    /** The furthest step, one way from another, to which the edge runs on evenly. */
    private int end(int from, int way, Vector3D outward, double width, IntPredicate fits) {
        Vector3D along = Seat.UP.cross(outward).multiply(way);
        int at = from;
        while (point(from).vectorTo(point(at)).dot(along) < width && fits.test(at + way)) {
            Vector3D next = point(at).vectorTo(point(at + way));
            if (Math.abs(next.dot(outward)) >= MOST_SLANT * next.dot(along)
                    || Math.abs(next.getZ()) > MOST_CLIMB * next.dot(along)) {
                break;
            }
            at += way;
        }
        return at;
    }

    private BitSet near(Geometry shape) {
        PreparedGeometry round = PreparedGeometryFactory.prepare(shape.buffer(DiePlan.CLEARANCE));
        BitSet near = new BitSet();
        IntStream.range(0, count())
                .filter(at -> round.intersects(Footprints.point(points.get(at))))
                .forEach(near::set);
        return near;
    }

    private Vector3D outward(int at, int reach) {
        return VectorMath.unit(point(at - reach).vectorTo(point(at + reach)).cross(Seat.UP));
    }

    private Wall wall(double floor, double thickness) {
        double start = thickness / 4;
        BitSet guarded = new BitSet();
        List<Double> depths = new ArrayList<>();
        for (int at = 0; at < count(); at++) {
            Vector3D outward = outward(at, 1);
            double depth = 0;
            for (double share : new double[] {0.1, 0.5, 0.9}) {
                Hit hit = plan.casting.cast(
                        point(at).add(start, outward).add(floor + share * thickness, plan.up),
                        outward.negate(),
                        start + Math.max(1, thickness));
                depth = Math.max(depth, hit == null ? Double.NaN : hit.distance() - start);
                guarded.set(at, guarded.get(at) || (hit != null && plan.isProtected(hit.point())));
            }
            depths.add(depth);
        }
        return new Wall(depths, guarded);
    }
}
