package dev.castwright.analysis.fill;

import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.OrientedBox;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The places on a casting's surface at which a die that opens along one pull can let air or metal out. */
public final class Outlets {
    private static final int SAMPLES = 3000;
    private static final int GUESSING_SAMPLES = 300;
    /** A pin meets a face that looks along the pull by at least this much, which is a little more than a chamfer of 30° does. */
    private static final double SQUARE = 0.515;
    /** As shares of the part's span: how far rays start off the surface, and the spacing along the parting line. */
    private static final double LIFT = 5e-4;

    private static final double SPACING = 0.01;
    /** Along the parting, air leaves more freely than past a pin, so a pin must be nearer by so many typical walls. */
    private static final double PIN_HANDICAP = 2;
    /** An outlet further than so many typical walls from a place does not serve it, and two nearer than that to each other are one. */
    private static final double REACH = 6;

    /** A normal's part along the pull is rounded to one in so many, so that an upright wall faces neither half. */
    private static final double FACING_STEPS = 1e4;

    /** In guessing the pull, the box's longest side counts as if this share of the surface were undercut, and a shorter one for less. */
    private static final double LENGTH_HANDICAP = 0.02;

    private final TriangleTree skin;
    private final Vector3D pull;
    private final double wall;
    private final double lift;
    private final List<Vector3D> parting;
    private final List<Vector3D> pins;

    /** Without a pull, it takes the axis of the part's own box along which least is undercut. The wall is the typical one, in millimetres. */
    public Outlets(Part part, @Nullable Vector3D pull, double wall, Progress progress) {
        skin = part.skin(progress);
        this.wall = wall;
        lift = LIFT * skin.mesh().span();
        this.pull = pull == null ? guessedPull(part.ownBox()) : pull;
        parting = silhouette();
        pins = SurfaceSample.spread(skin.mesh(), SAMPLES).stream()
                .filter(sample -> Math.abs(sample.normal().dot(this.pull)) > SQUARE
                        && isClear(
                                sample.point().add(lift, sample.normal()),
                                this.pull.multiply(Math.signum(sample.normal().dot(this.pull)))))
                .map(SurfaceSample::point)
                .toList();
    }

    /**
     * The outlets that serve some places, of which the earlier have precedence. An overflow can only be on the parting. Each has the
     * value that its place is given, and reaches further for a place of a greater length.
     */
    public List<Finding> serving(
            FindingKind kind,
            List<Finding> places,
            boolean byPins,
            ToDoubleFunction<Finding> value,
            ToDoubleFunction<Finding> length) {
        List<Finding> outlets = new ArrayList<>();
        for (Finding place : places) {
            ToDoubleFunction<Vector3D> gap =
                    point -> lift * Math.rint(VectorMath.distance(point, place.centre()) / lift);
            double reach = REACH * wall + length.applyAsDouble(place) / 2;
            Optional<Vector3D> onParting = parting.stream()
                    .min(Comparator.comparingDouble(gap))
                    .filter(point -> gap.applyAsDouble(point) < reach);
            Optional<Vector3D> atPin = pins.stream()
                    .min(Comparator.comparingDouble(gap))
                    .filter(point -> byPins
                            && gap.applyAsDouble(point)
                                    < Math.min(
                                            reach,
                                            onParting
                                                    .map(other -> gap.applyAsDouble(other) - PIN_HANDICAP * wall)
                                                    .orElse(Double.POSITIVE_INFINITY)));
            atPin.or(() -> onParting)
                    .filter(point ->
                            outlets.stream().allMatch(other -> other.centre().distance(point) > REACH * wall))
                    .ifPresent(point -> outlets.add(new Finding(
                            kind,
                            point,
                            new Sphere(point, wall).bounds(),
                            value.applyAsDouble(place),
                            Double.NaN,
                            kind.title(),
                            (atPin.isPresent() ? "At a pin" : "On the parting") + ", for a pull along "
                                    + Wording.direction(pull) + ".",
                            List.of(Figure.detail("by", atPin.isPresent() ? "pin" : "parting")))));
        }
        return outlets;
    }

    /** The vents and overflows among some findings, as labelled points. Where both are suggested, the overflow stands for its vent. */
    public static List<Sketch> sketches(List<Finding> findings) {
        List<Vector3D> overflows = findings.stream()
                .filter(finding -> finding.kind().equals(Fill.OVERFLOW))
                .map(Finding::centre)
                .toList();
        return Stream.concat(
                        overflows.stream().map(place -> Sketch.point("Overflow here?", place, Fill.OVERFLOW.colour())),
                        findings.stream()
                                .filter(finding ->
                                        finding.kind().equals(Fill.VENT) && !overflows.contains(finding.centre()))
                                .map(vent -> Sketch.point("Vent here?", vent.centre(), Fill.VENT.colour())))
                .toList();
    }

    private boolean isClear(Vector3D start, Vector3D way) {
        return skin.cast(start, way, Double.POSITIVE_INFINITY) == null;
    }

    /** The axis of the box along which least is undercut; of near equals, the shortest. */
    private Vector3D guessedPull(OrientedBox box) {
        List<SurfaceSample> samples = SurfaceSample.spread(skin.mesh(), GUESSING_SAMPLES);
        return VectorMath.tidy(box.frame()
                .along(Arrays.stream(Axis.values())
                        .min(Comparator.comparingDouble(axis -> {
                            Vector3D way = box.frame().along(axis);
                            return samples.stream()
                                            .map(sample -> sample.point().add(lift, sample.normal()))
                                            .filter(point -> !isClear(point, way) && !isClear(point, way.negate()))
                                            .count()
                                    + GUESSING_SAMPLES * LENGTH_HANDICAP * axis.of(box.sides()) / box.longestSide();
                        }))
                        .orElseThrow()));
    }

    /** Points on the edges at which the surface turns from one half to the other, with nothing over, under or outside them. */
    private List<Vector3D> silhouette() {
        TriangleMesh mesh = skin.mesh();
        int[] opposite = EdgeTable.of(mesh).oppositeSides();
        int[] facing = IntStream.range(0, mesh.triangleCount())
                .map(triangle ->
                        (int) Math.signum(Math.rint(FACING_STEPS * VectorMath.dot(mesh.normal(triangle), pull))))
                .toArray();
        List<Vector3D> points = new ArrayList<>();
        for (int side = 0; side < opposite.length; side++) {
            if (opposite[side] > side && facing[side / 3] != facing[opposite[side] / 3]) {
                Segment edge = mesh.side(side);
                Vector3D outward = VectorMath.unit(mesh.normal(side / 3)
                        .add(mesh.normal(opposite[side] / 3))
                        .reject(pull));
                int steps = Rounding.up(edge.length() / (SPACING / LIFT * lift));
                IntStream.range(0, steps)
                        .mapToObj(step -> edge.from().lerp(edge.to(), (step + 0.5) / steps))
                        .filter(point -> Stream.of(pull, pull.negate(), outward)
                                .allMatch(way -> isClear(point.add(lift, outward), way)))
                        .forEach(points::add);
            }
        }
        return points;
    }
}
