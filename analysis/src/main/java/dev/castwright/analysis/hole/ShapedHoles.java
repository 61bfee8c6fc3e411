package dev.castwright.analysis.hole;

import dev.castwright.analysis.casting.EnclosingRectangle;
import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.cut.Border;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.Loop;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Ball;
import dev.castwright.geometry.surface.Plane;
import dev.castwright.geometry.surface.Torus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The holes of a solid that have no round wall: slots, pockets and windows. Each is a hollow region of faces with a mouth
 * of convex edges, along which its walls go right round. The mouth may span several faces.
 */
final class ShapedHoles {
    /** The sine of 20°. A face that leans less from the axis is a side. */
    private static final double STEEP = 0.342;

    /** So much of a mouth, as seen along the axis, must be the top of a wall. */
    private static final double WALLED_SHARE = 0.9;

    /** In radians. Walls go right round if their normals leave no gap of nearly half a turn. */
    private static final double WIDEST_GAP = Math.toRadians(170);

    /** A mouth with so many corners, all within a share of one radius, and nearly that circle's length, is round after all. */
    private static final int LEAST_ROUND_POINTS = 8;

    private static final double ROUNDNESS = 0.04;
    private static final double ROUND_PERIMETER = 0.965;

    /** A hollow is a groove, and no hole, if metal stands in more than this share of its mouth. */
    private static final double ISLAND_SHARE = 0.3;

    private static final int MOST_AXES = 12;

    /** The points of a region by whose normals its axis is chosen. */
    private static final int AXIS_SAMPLES = 200;

    /** Of the angle between two directions that give an axis, and of that between an axis and its mouth's plane. */
    private static final double LEAST_SINE = 0.3;

    /** A step of a region's border, with the region on its left and the normal of the region there. */
    private record Ledge(Edge edge, Vector3D normal) {}

    private final SolidFaces plate;
    private final Set<Integer> region;
    private final Map<Segment, Ledge> steps = new LinkedHashMap<>();

    private ShapedHoles(SolidFaces plate, Set<Integer> region) {
        this.plate = plate;
        this.region = region;
        for (int number : region) {
            for (Edge edge : plate.graph.face(number).edges()) {
                for (int at = 1; at < edge.points().size() && !region.contains(edge.across(number)); at++) {
                    Segment step =
                            new Segment(edge.points().get(at - 1), edge.points().get(at));
                    steps.put(
                            edge.left() == number ? step : step.reversed(),
                            new Ledge(edge, edge.normals(number).get(at)));
                }
            }
        }
    }

    /** Those among the faces that round holes have left. */
    static List<Hole> of(SolidFaces plate, Set<Integer> taken) {
        int first = plate.faces.get(0).number();
        DisjointSets regions = new DisjointSets(plate.faces.size());
        Set<Integer> underMouths = plate.faces.stream()
                .flatMap(face -> face.loops().stream()
                        .filter(ShapedHoles::isSharpMouth)
                        .flatMap(loop -> loop.edges().stream())
                        .map(edge -> edge.across(face.number())))
                .collect(Collectors.toSet());
        Set<Integer> hollow = plate.faces.stream()
                .filter(face -> !taken.contains(face.number())
                        && (underMouths.contains(face.number()) || !isRoundedEdge(face, plate)))
                .map(Face::number)
                .collect(Collectors.toSet());
        for (Face face : plate.faces) {
            for (Loop loop : face.loops()) {
                boolean mouth = isSharpMouth(loop);
                int before = mouth ? loop.edges().get(0).across(face.number()) : face.number();
                for (Edge edge : loop.edges()) {
                    int other = edge.across(face.number());
                    if ((mouth || edge.convexity() != Convexity.CONVEX)
                            && hollow.contains(before)
                            && hollow.contains(other)) {
                        regions.join(before - first, other - first);
                    }
                }
            }
        }
        return regions.groups().stream()
                .filter(group -> hollow.contains(group[0] + first)
                        && (group.length > 1 || plate.faces.get(group[0]).shape() == null))
                .map(group ->
                        Arrays.stream(group).mapToObj(at -> at + first).collect(Collectors.toCollection(TreeSet::new)))
                .flatMap(region -> new ShapedHoles(plate, region).hole().stream())
                .toList();
    }

    private static boolean isSharpMouth(Loop loop) {
        return !loop.outer() && loop.edges().stream().allMatch(edge -> edge.convexity() == Convexity.CONVEX);
    }

    /** A region ends at such a face as at a sharp edge. The inner wall of a curved slot bulges too, but is no blend. */
    private static boolean isRoundedEdge(Face face, SolidFaces plate) {
        return plate.bulges(face)
                && (face.shape() instanceof Torus
                        || face.shape() instanceof Ball
                        || plate.graph.blend(face).isPresent());
    }

    private Optional<Hole> hole() {
        List<List<Vector3D>> loops = Border.along(List.copyOf(steps.keySet())).loops().stream()
                .sorted(Comparator.comparingDouble(
                        loop -> -PolygonTriangles.areaVector(loop).norm()))
                .toList();
        if (loops.isEmpty()) {
            return Optional.empty();
        }
        Vector3D outward = VectorMath.unit(PolygonTriangles.areaVector(loops.get(0)));
        return axis(outward)
                .filter(axis -> isMouth(loops.get(0), axis) && !surroundsIsland(loops, axis))
                .flatMap(axis -> measured(
                        loops.get(0),
                        loops.stream()
                                .skip(1)
                                .filter(loop -> isMouth(loop, axis.negate()))
                                .findFirst(),
                        axis));
    }

    /** Of the directions that the faces give, and that lead out of the mouth, the one that the walls lean least from. */
    private Optional<Vector3D> axis(Vector3D outward) {
        List<Vector3D> given = region.stream()
                .map(plate.graph::face)
                .sorted(Comparator.comparingDouble(face -> -face.area()))
                .limit(MOST_AXES)
                .flatMap(face -> face.direction().stream())
                .toList();
        List<SurfaceSample> samples = SurfaceSample.spread(plate.mesh(region), AXIS_SAMPLES);
        return Stream.of(
                        Stream.of(outward),
                        given.stream(),
                        given.stream().flatMap(one -> given.stream().map(other -> VectorMath.cross(one, other))))
                .flatMap(Function.identity())
                .filter(axis -> VectorMath.length(axis) > LEAST_SINE
                        && Math.abs(VectorMath.unit(axis).dot(outward)) > LEAST_SINE)
                .map(axis -> VectorMath.unit(axis).multiply(Math.signum(axis.dot(outward))))
                .min(Comparator.comparingDouble(axis -> samples.stream()
                        .mapToDouble(sample ->
                                Math.min(STEEP * STEEP, Math.pow(VectorMath.dot(sample.normal(), axis), 2)))
                        .sum()));
    }

    /** Whether walls go down from a loop, nearly all along it and on every side. */
    private boolean isMouth(List<Vector3D> loop, Vector3D outward) {
        Frame frame = Frame.of(Vector3D.ZERO, outward);
        List<Double> angles = new ArrayList<>();
        double walled = 0;
        double whole = 0;
        for (Segment side : Segment.around(loop)) {
            Vector3D normal = steps.containsKey(side) ? steps.get(side).normal : outward;
            double length = VectorMath.radius(frame.local(side.vector()));
            whole += length;
            if (length > plate.tolerance
                    && Math.abs(normal.dot(outward)) < STEEP
                    && normal.cross(side.vector()).dot(outward) < 0) {
                walled += length;
                angles.add(Math.atan2(normal.dot(frame.y()), normal.dot(frame.x())));
            }
        }
        return walled > WALLED_SHARE * whole
                && PolygonTriangles.areaVector(loop).dot(outward) > 0
                && Range.TURN.widestGap(angles) < WIDEST_GAP;
    }

    /** Whether metal that stands up from the floor fills much of the mouth, as it does within a groove for a seal. */
    private boolean surroundsIsland(List<List<Vector3D>> loops, Vector3D outward) {
        double islands = loops.stream()
                .skip(1)
                .filter(loop -> !isMouth(loop, outward.negate()))
                .filter(loop -> Segment.around(loop).stream()
                        .flatMap(side -> Stream.ofNullable(steps.get(side)))
                        .allMatch(step -> step.edge.convexity() == Convexity.CONCAVE
                                || Math.abs(step.normal.dot(outward)) < STEEP))
                .mapToDouble(loop -> PolygonTriangles.areaVector(loop).norm())
                .sum();
        return islands
                > ISLAND_SHARE * PolygonTriangles.areaVector(loops.get(0)).norm();
    }

    private Optional<Hole> measured(List<Vector3D> mouth, Optional<List<Vector3D>> exit, Vector3D outward) {
        Frame seen = Frame.of(Vector3D.ZERO, outward);
        Geometry outline = new GeometryFactory().createLineString(seen.ring(mouth));
        Geometry box = EnclosingRectangle.of(outline);
        Coordinate[] corners = box.getCoordinates();
        Set<Integer> sides =
                region.stream().filter(face -> isSide(face, outward)).collect(Collectors.toCollection(TreeSet::new));
        List<Edge> floor = sides.stream()
                .flatMap(side -> plate.graph.face(side).edges().stream()
                        .filter(edge -> region.contains(edge.across(side)) && !sides.contains(edge.across(side))))
                .toList();
        if (corners.length < 4 || sides.isEmpty() || (exit.isEmpty() && floor.isEmpty())) {
            return Optional.empty();
        }
        Frame frame =
                Frame.of(seen.point(box.getCentroid().getX(), box.getCentroid().getY(), 0), outward);
        OptionalDouble round = plate.solid.faces() != null
                        && sides.stream()
                                .allMatch(side -> plate.graph.face(side).shape() instanceof Plane)
                ? OptionalDouble.empty()
                : diameter(outline);
        HoleEnds ends = new HoleEnds(plate, frame, sides, corners[0].distance(corners[2]) / 2);
        Hole.HoleEnd top = ends.beyond(rim(mouth), true, 1);
        Hole.HoleEnd far = ends.beyond(exit.map(this::rim).orElse(floor), exit.isPresent(), -1);
        double one = round.orElse(corners[0].distance(corners[1]));
        double other = round.orElse(corners[1].distance(corners[2]));
        return Optional.of(new Hole(
                plate.solid.number(),
                round.isPresent(),
                top,
                far,
                Math.min(one, other),
                Math.max(one, other),
                outline.getLength(),
                0,
                sides,
                ends.blends));
    }

    /** That of the circle on which an outline's corners lie, if there are enough of them and they do. */
    private OptionalDouble diameter(Geometry outline) {
        MinimumBoundingCircle circle = new MinimumBoundingCircle(outline);
        Coordinate[] corners =
                DouglasPeuckerSimplifier.simplify(outline, plate.tolerance).getCoordinates();
        boolean round = corners.length > LEAST_ROUND_POINTS
                && outline.getLength() > ROUND_PERIMETER * 2 * Math.PI * circle.getRadius()
                && Arrays.stream(corners)
                        .skip(1)
                        .limit(corners.length - 2L)
                        .allMatch(corner -> corner.distance(circle.getCentre()) > (1 - ROUNDNESS) * circle.getRadius());
        return round ? OptionalDouble.of(2 * circle.getRadius()) : OptionalDouble.empty();
    }

    private boolean isSide(int face, Vector3D axis) {
        TriangleMesh mesh = plate.mesh(List.of(face));
        return mesh.triangles().stream()
                        .mapToDouble(triangle -> Math.abs(triangle.areaVector().dot(axis)))
                        .sum()
                < STEEP * mesh.area();
    }

    private List<Edge> rim(List<Vector3D> loop) {
        Set<Edge> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return Segment.around(loop).stream()
                .flatMap(side -> Stream.ofNullable(steps.get(side)))
                .map(Ledge::edge)
                .filter(seen::add)
                .toList();
    }
}
