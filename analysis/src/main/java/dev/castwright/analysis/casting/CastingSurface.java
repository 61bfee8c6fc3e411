package dev.castwright.analysis.casting;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.column.MeshBoolean;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.cut.MeshOffset;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.surface.Plane;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The boundary of a casting as one triangle mesh, with the true surface's normal at each corner and a tolerance for
 * each triangle.
 *
 * <p>The tolerance is called the <i>slack</i>. It is the chord error of the tessellation, which is the distance from
 * a triangle to the curved face that it stands for, plus the <i>grain</i>, which covers the rounding in files. Every
 * test of visibility or draft allows for it, so that no answer depends on how a face was tessellated.
 *
 * <pre>
 *         . - ' ' - .      true surface
 *      .'      | sag '.
 *     o--------+-------o   triangle           slack = sag + grain
 * </pre>
 *
 * <p>Any part is accepted. Solids that touch or overlap are first joined by a Boolean union. The normals are exact
 * for STEP; for a mesh they are those of a fitted plane or quadric, or else the triangles' own.
 */
public final class CastingSurface {
    /** The sine of 0.05°. A face that leans less is parallel to a direction; typed directions are no more exact. */
    public static final double UPRIGHT = 8.7e-4;

    /** As shares of the part's size: the least slack, above the rounding in files, and the most. */
    private static final double LEAST_SLACK = 1e-4;

    private static final double MOST_SLACK = 2.5e-3;

    /** The sines of how far a mesh's fitted normals, and its bare facets, can lean on a wall that is truly upright. */
    private static final double FITTED_DOUBT = 4e-3;

    private static final double FACETED_DOUBT = 0.17;

    /** The sine of 31°, within which a face is a wall. At 30° rounding would decide for many chamfers. */
    public static final double WALL_LEAN = 0.515;

    /** So many points square up the axes of a casting that has no face to do it. */
    private static final int FRAMING_SAMPLES = 2000;

    /** Tolerances are rounded, so that they are the same for a turned copy: the size to so many digits, and sags to this share of the grain. */
    private static final int TOLERANCE_DIGITS = 4;

    private static final double SAG_STEP = 0.01;

    private final Part source;
    private final Part part;
    private final FaceGraph graph;
    private final TriangleTree tree;
    private final double size;
    private final List<Facet> roots;
    private final FacetMesh skin;
    private final double[] sags;

    /** The faces that have a normal or an axis: the flat ones first, and then the largest. */
    private final List<Face> directed;

    private final double greatestSlack;

    private CastingSurface(Part source, Progress progress) {
        this.source = source;

        part = united(source, progress.muted());
        graph = part.faces(progress);
        TriangleMesh mesh = part.mesh();
        TriangleTree outer = part.skin(progress.muted());
        tree = outer.mesh().equals(mesh) ? outer : part.tree(progress.muted());
        size = Rounding.toDigits(mesh.sheetSide(), TOLERANCE_DIGITS);
        directed = graph.faces().stream()
                .filter(face -> face.direction().isPresent())
                .sorted(Comparator.<Face, Boolean>comparing(face -> !(face.shape() instanceof Plane))
                        .thenComparingDouble(face -> -Rounding.toDigits(face.area(), 4)))
                .toList();
        roots = TrueNormals.facets(part, graph);
        skin = new FacetMesh(roots.stream()
                .filter(facet -> facet.triangle().hasThreeCorners())
                .toList());
        sags = ChordErrors.of(skin, graph, roots.size(), this::isFaceted);
        double step = SAG_STEP * grain();
        Arrays.setAll(sags, at -> step * Math.rint(sags[at] / step));
        greatestSlack = slack(Arrays.stream(sags).max().orElseThrow());
    }

    public static CastingSurface of(Part part, Progress progress) {
        return new CastingSurface(part, progress);
    }

    public Part part() {
        return part;
    }

    public FaceGraph graph() {
        return graph;
    }

    public FacetMesh skin() {
        return skin;
    }

    public TriangleTree tree() {
        return tree;
    }

    /** A length in mm that stands for its size, however it is turned. */
    public double size() {
        return size;
    }

    /** In millimetres: the least distance that means anything. */
    public double grain() {
        return LEAST_SLACK * size;
    }

    /** In millimetres: cuts of the surface that end this near each other end together. */
    public double cutTolerance() {
        return grain() / 10;
    }

    /** In millimetres: how far a facet, or another of its face, may be from the true surface. */
    public double slack(Facet facet) {
        return slack(sag(facet));
    }

    /** In millimetres: a facet's chord error alone, without the grain and the upper limit that its slack has. */
    public double sag(Facet facet) {
        return sags[facet.origin()];
    }

    /** One of the part's triangles, whole. */
    public Facet root(int triangle) {
        return roots.get(triangle);
    }

    /** In mm²: the area along a patch's border that the tessellation leaves in doubt. A smaller patch is only noise. */
    public double blur(FacetMesh cut, int[] patch) {
        return cut.sidesRound(patch)
                .mapToDouble(side -> cut.mesh().side(side).length()
                        * Math.max(
                                slack(cut.facet(side / 3)),
                                cut.across(side) < 0 ? 0 : slack(cut.facet(cut.across(side)))))
                .sum();
    }

    public double greatestSlack() {
        return greatestSlack;
    }

    public Face face(Facet facet) {
        return graph.faceOf(facet.origin());
    }

    /** The bond between those of a skin's facets that lie in one face. */
    public FacetMesh.Bond withinFaces(FacetMesh cut) {
        return (facet, other) ->
                face(cut.facet(facet)).number() == face(cut.facet(other)).number();
    }

    /** The number of a facet's face among all those of the part's file, by which users know it. */
    public int faceNumber(Facet facet) {
        return source.numberInFile(sourceFace(facet));
    }

    /** The names of that face. */
    public List<String> faceNames(Facet facet) {
        return source.namesInFile(sourceFace(facet));
    }

    /** Whether one of its triangles is parallel to a unit direction, as far as can be told. */
    public boolean isUpright(int triangle, Vector3D direction) {
        Facet root = roots.get(triangle);
        double[] leans = root.leans(direction);
        double lean = Math.max(Math.abs(leans[0]), Math.max(Math.abs(leans[1]), Math.abs(leans[2])));
        if (lean <= UPRIGHT || part.hasExactFaces() || lean > (isFaceted(root) ? FACETED_DOUBT : FITTED_DOUBT)) {
            return lean <= UPRIGHT;
        }
        DoubleSummaryStatistics heights =
                Arrays.stream(root.heights(direction, 0)).summaryStatistics();
        return Math.abs(VectorMath.dot(root.triangle().normal(), direction)) * (heights.getMax() - heights.getMin())
                <= slack(root) - grain();
    }

    /** The sine of a facet's draft along a unit direction: positive where it looks that way, and zero if it is upright. */
    public double lean(Facet facet, Vector3D direction) {
        return isUpright(facet.origin(), direction) ? 0 : VectorMath.dot(facet.normal(), direction);
    }

    /** Whether a wall faces more of the part, across a unit direction, as the walls of a pocket do. */
    public boolean looksInward(Facet wall, Vector3D direction) {
        Vector3D across = VectorMath.unit(wall.normal().subtract(wall.normal().dot(direction), direction));
        return tree.cast(wall.centre().add(slack(wall), wall.normal()), across, Double.POSITIVE_INFINITY) != null;
    }

    /** Axes about a pull direction that turn with the part. They are squared up with its largest flat wall, or else a cross hole or boss. */
    public Frame frame(Vector3D pull) {
        Vector3D across = directed.stream()
                .flatMap(face -> face.direction().stream())
                .filter(direction -> Math.abs(direction.dot(pull)) < WALL_LEAN)
                .findFirst()
                .orElseGet(() -> spreadAcross(pull));
        return Frame.of(Vector3D.ZERO, pull, across);
    }

    /** The way in which the surface spreads furthest, as seen along a direction. */
    private Vector3D spreadAcross(Vector3D pull) {
        List<Vector3D> points = SurfaceSample.spread(skin.mesh(), FRAMING_SAMPLES).stream()
                .map(SurfaceSample::point)
                .toList();
        return Frame.of(Vector3D.ZERO, pull, points.get(0).vectorTo(Vector3D.centroid(points)))
                .longestWay(points);
    }

    private double slack(double sag) {
        return Math.min(MOST_SLACK * size, grain() + sag);
    }

    private boolean isFaceted(Facet facet) {
        return !part.hasExactFaces() && face(facet).shape() == null;
    }

    /** A facet's face on the part as it was given, before its solids were joined. */
    public Face sourceFace(Facet facet) {
        return part.equals(source)
                ? face(facet)
                : source.faces(Progress.silent())
                        .faceOf(source.tree(Progress.silent())
                                .nearest(facet.centre())
                                .triangle());
    }

    /** Solids that overlap or touch become one, so that no buried face counts as an undercut. */
    private static Part united(Part part, Progress progress) {
        if (part.solids().size() == 1 || part.skin(progress).mesh().equals(part.mesh())) {
            return part;
        }
        // All but the first solid grow by a tenth of the grain, so that those which only touch are joined too.
        double overlap = LEAST_SLACK * part.mesh().sheetSide() / 10;
        return Part.of(
                part.name(),
                MeshBoolean.union(
                        IntStream.range(0, part.solids().size())
                                .mapToObj(at -> at == 0
                                        ? part.solids().get(0).mesh()
                                        : MeshOffset.of(part.solids().get(at).mesh(), overlap))
                                .toList(),
                        progress));
    }
}
