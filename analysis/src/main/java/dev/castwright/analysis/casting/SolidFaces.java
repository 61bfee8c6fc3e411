package dev.castwright.analysis.casting;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.face.Blend;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.surface.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** One solid of a part, with its faces, their triangles, and what recognisers of features ask about them. */
public final class SolidFaces {
    /** Places are the same within this share of the solid's size, plus {@link #LEAST_TOLERANCE} mm. */
    private static final double TOLERANCE_SHARE = 2e-5;

    private static final double LEAST_TOLERANCE = 0.004;

    /** The sine of a quarter of a degree. */
    private static final double PARALLEL_SINE = 0.0044;

    public final Solid solid;
    public final FaceGraph graph;
    public final List<Face> faces;
    public final double tolerance;
    /** In mm². */
    public final double area;
    /** In millimetres: see {@link TriangleMesh#span}. */
    public final double span;

    private final int firstTriangle;
    private final Map<Integer, IntList> triangles = new TreeMap<>();
    private final Map<Integer, Boolean> bulging = new ConcurrentHashMap<>();
    private final Map<Integer, Optional<Blend>> blends = new ConcurrentHashMap<>();
    private final Lazy<TriangleTree> tree;

    private SolidFaces(Solid solid, FaceGraph graph, int firstTriangle) {
        this.solid = solid;
        this.graph = graph;
        this.firstTriangle = firstTriangle;
        for (int triangle = 0; triangle < solid.mesh().triangleCount(); triangle++) {
            triangles
                    .computeIfAbsent(faceOf(triangle).number(), face -> new IntList())
                    .add(triangle);
        }
        faces = triangles.keySet().stream().map(graph::face).toList();
        tolerance = LEAST_TOLERANCE + TOLERANCE_SHARE * solid.mesh().sheetSide();
        area = solid.mesh().area();
        span = solid.mesh().span();
        tree = new Lazy<>(progress -> TriangleTree.of(solid.mesh(), progress));
    }

    /** A part's solids, in their own order. */
    public static List<SolidFaces> of(Part part, Progress progress) {
        FaceGraph graph = part.faces(progress);
        int[] firsts = new int[part.solids().size() + 1];
        Arrays.setAll(
                firsts,
                at -> at == 0
                        ? 0
                        : firsts[at - 1] + part.solids().get(at - 1).mesh().triangleCount());
        return Parallel.map(
                firsts.length - 1,
                progress.muted(),
                at -> new SolidFaces(part.solids().get(at), graph, firsts[at]));
    }

    /** In millimetres: how far along a unit direction its middle is. */
    public double height(Vector3D direction) {
        return Frame.of(Vector3D.ZERO, direction)
                .bounds(solid.mesh())
                .getCentroid()
                .getZ();
    }

    public Face faceOf(int triangle) {
        return graph.faceOf(firstTriangle + triangle);
    }

    public TriangleTree tree() {
        return tree.get(Progress.silent());
    }

    /** The solid's triangles on some of its faces, of which there must be one. */
    public TriangleMesh mesh(Collection<Integer> numbers) {
        return solid.mesh().select(triangles(numbers).toArray());
    }

    public IntStream triangles(Collection<Integer> numbers) {
        return numbers.stream()
                .flatMapToInt(number -> Arrays.stream(
                        Objects.requireNonNull(triangles.get(number)).toArray()));
    }

    /** What a face blends, if it is a fillet or a chamfer. */
    public Optional<Blend> blend(Face face) {
        return blends.computeIfAbsent(face.number(), number -> graph.blend(face));
    }

    /** In millimetres: twice the volume over the area, which is the thickness of a plate. */
    public double meanWall() {
        return 2 * Math.abs(solid.mesh().volume()) / area;
    }

    /** In millimetres: twice a face's area over its perimeter, which is the width of a strip. */
    public static double breadth(Face face) {
        return 2 * face.area() / face.edges().stream().mapToDouble(Edge::length).sum();
    }

    /** Some faces that have an axis, in groups that share theirs. */
    public List<List<Face>> byAxis(Stream<Face> round) {
        List<List<Face>> axes = new ArrayList<>();
        round.forEachOrdered(face -> axes.stream()
                .filter(known -> areCoaxial(known.get(0), face))
                .findFirst()
                .ifPresentOrElse(known -> known.add(face), () -> axes.add(new ArrayList<>(List.of(face)))));
        return axes;
    }

    /** The frame of a face that has a simple surface. */
    public static Frame frame(Face face) {
        return Objects.requireNonNull(face.shape()).frame();
    }

    /** Whether two axes are parallel, within a quarter of a degree. */
    public static boolean areParallel(Vector3D one, Vector3D other) {
        return VectorMath.length(VectorMath.cross(one, other)) < PARALLEL_SINE;
    }

    /** The axes are compared where the second face is, since a frame's origin may be far from its face. */
    private boolean areCoaxial(Face one, Face other) {
        Frame frame = frame(other);
        return areParallel(frame(one).z(), frame.z())
                && VectorMath.radius(frame(one)
                                .local(frame.point(
                                        0, 0, frame.local(other.centre()).getZ())))
                        < 2 * tolerance;
    }

    /** Whether an edge is an inside corner, sharp or filleted, as seen from one of its faces. */
    public boolean isValley(Edge edge, int from) {
        return edge.convexity() == Convexity.CONCAVE
                || (edge.convexity() == Convexity.SMOOTH && !bulges(graph.face(edge.across(from))));
    }

    /** Whether a face curves away from the air, as a boss or the fillet of an outside corner does. */
    public boolean bulges(Face face) {
        if (face.shape() != null) {
            return !face.concave() && !(face.shape() instanceof Plane);
        }
        return bulging.computeIfAbsent(
                face.number(),
                number -> blend(face).isPresent()
                        && triangles(List.of(number))
                                        .mapToObj(solid.mesh()::triangle)
                                        .mapToDouble(triangle -> rise(face, triangle))
                                        .sum()
                                > 0);
    }

    /** How far a triangle stands above the nearest point of its face's edges, along its own normal, times its area. */
    private static double rise(Face face, Triangle triangle) {
        Vector3D centre = triangle.centroid();
        return face.edges().stream()
                .flatMap(edge -> edge.points().stream())
                .min(Comparator.comparingDouble(point -> VectorMath.distance(point, centre)))
                .map(point -> VectorMath.dot(centre.subtract(point), triangle.areaVector()))
                .orElse(0.0);
    }
}
