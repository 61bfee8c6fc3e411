package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Ball;
import dev.castwright.geometry.surface.Plane;
import dev.castwright.geometry.surface.Surface;
import dev.castwright.geometry.surface.Uv;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The triangles of a face, from its surface and the points round it.
 *
 * <p>The boundary is located on the surface, drawn on a {@link FaceChart}, and triangulated there with points added inside.
 * Every segment of the boundary becomes a triangle's side, unsplit, so faces that share edges close up. The triangles
 * face the way that the boundary runs; the face's sense only chooses between the two sides of a loop on a closed surface.
 */
public final class FaceTriangles {
    /** With more doubt than this the boundary is tangled, and the triangles are not of the face. */
    private static final double MOST_DOUBT = 0.25;

    /** A boundary that crosses itself on a short ring may not on one with so many rows. */
    private static final int ROOMY_ROWS = 24;

    private FaceTriangles() {}

    /**
     * Meshes a face whose loops each have it on their left.
     *
     * @param sameSense whether the face's outward normal is the surface's
     * @throws IllegalStateException with the reason, if the face cannot be meshed
     */
    public static FaceMesh of(
            Surface surface, boolean sameSense, List<List<Vector3D>> loops, Tolerance tolerance, Progress progress) {
        Boundary boundary = new Boundary(loops);
        FaceMesh face;
        if (surface instanceof Plane plane) {
            face = flat(plane, sameSense, boundary);
        } else {
            Surface turned = surface instanceof Ball ball ? withPoleOffFace(ball, sameSense, boundary) : surface;
            ParameterDomain domain = ParameterDomain.of(turned, sameSense, boundary, tolerance);
            boolean sense = sameSense != (domain.surface instanceof TransposedSurface);
            face = curved(new FaceChart(domain, tolerance, 1), sense, boundary, tolerance, progress);
            if (face.doubt > 0 && domain.u.periodic()) {
                FaceMesh roomy =
                        curved(new FaceChart(domain, tolerance, ROOMY_ROWS), sense, boundary, tolerance, progress);
                face = roomy.doubt < face.doubt ? roomy : face;
            }
        }
        if (face.doubt > MOST_DOUBT) {
            throw new IllegalStateException("its edges cross each other");
        }
        return face;
    }

    private static FaceMesh flat(Plane plane, boolean sameSense, Boundary boundary) {
        if (boundary.points.isEmpty()) {
            return new FaceMesh();
        }
        List<Vector3D> local =
                boundary.points.stream().map(plane.frame()::local).toList();
        Bounds3D box = Bounds3D.from(local);
        ChartTriangulation triangulation = new ChartTriangulation(
                new FaceChart.ChartPoint(
                        box.getCentroid().getX(), box.getCentroid().getY()),
                Boxes.longestSide(box) / 2);
        boundary.points.forEach(
                point -> triangulation.face.add(point, plane.frame().z()));
        triangulation.face.noteGap(Math.max(-box.getMin().getZ(), box.getMax().getZ()));
        triangulation.draw(
                boundary,
                local.stream()
                        .map(point -> new FaceChart.ChartPoint(point.getX(), point.getY()))
                        .toArray(FaceChart.ChartPoint[]::new));
        triangulation.fill();
        boolean anticlockwise = triangulation.runsAnticlockwise(sameSense);
        return triangulation.finish(anticlockwise, !anticlockwise);
    }

    private static FaceMesh curved(
            FaceChart chart, boolean sameSense, Boundary boundary, Tolerance tolerance, Progress progress) {
        ParameterDomain domain = chart.domain;
        ChartTriangulation triangulation = new ChartTriangulation(new FaceChart.ChartPoint(0, 0), chart.reach());
        for (int point = 0; point < domain.places.length; point++) {
            Uv place = domain.places[point];
            boolean hasNormal = !domain.atPole[point] || domain.surface instanceof Ball;
            triangulation.face.noteGap(
                    VectorMath.distance(boundary.points.get(point), domain.surface.point(place.u(), place.v())));
            triangulation.face.add(
                    boundary.points.get(point),
                    hasNormal ? domain.surface.normal(place.u(), place.v()) : Vector3D.ZERO);
        }
        triangulation.draw(
                boundary, Arrays.stream(domain.places).map(chart::spotOf).toArray(FaceChart.ChartPoint[]::new));
        drawRims(triangulation, chart);
        triangulation.fill();
        InteriorRefinement interior = new InteriorRefinement(triangulation, chart, tolerance);
        if (domain.low == ParameterDomain.End.HELD_POLE || domain.high == ParameterDomain.End.HELD_POLE) {
            interior.addPole(domain.low == ParameterDomain.End.HELD_POLE ? domain.v.low() : domain.v.high());
        }
        interior.addGrid(progress);
        interior.refine(progress);
        boolean anticlockwise = triangulation.runsAnticlockwise(sameSense == chart.keepsSense());
        return triangulation.finish(anticlockwise, anticlockwise != chart.keepsSense());
    }

    /** A closed surface has no edge to end its chart: the far pole, or both sides of a cut round a torus, must do. */
    private static void drawRims(ChartTriangulation triangulation, FaceChart chart) {
        ParameterDomain domain = chart.domain;
        Surface surface = domain.surface;
        int count = chart.columnCount();
        IntFunction<List<FaceChart.ChartPoint>> ring = row -> IntStream.range(0, count)
                .mapToObj(column -> chart.spotAt(column, row))
                .toList();
        if (domain.v.periodic()) {
            int[] cut = ring.apply(0).stream()
                    .map(chart::placeOf)
                    .mapToInt(place -> triangulation.face.add(
                            surface.point(place.u(), place.v()), surface.normal(place.u(), place.v())))
                    .toArray();
            triangulation.drawRim(ring.apply(0), cut);
            triangulation.drawRim(ring.apply(chart.rowCount()), cut);
        } else if (domain.low == ParameterDomain.End.HELD_POLE && domain.high == ParameterDomain.End.HELD_POLE) {
            int pole = triangulation.face.add(surface.point(0, domain.v.high()), Vector3D.ZERO);
            triangulation.drawRim(
                    ring.apply(chart.rowCount()),
                    IntStream.range(0, count).map(column -> pole).toArray());
        }
    }

    /** The sphere turned so that its high pole is beyond the face's largest loop, as that loop's area vector tells. */
    private static Ball withPoleOffFace(Ball ball, boolean sameSense, Boundary boundary) {
        DisjointSets loops = new DisjointSets(boundary.points.size());
        IntStream.range(0, boundary.segmentCount())
                .forEach(segment -> loops.join(boundary.from(segment), boundary.to(segment)));
        Map<Integer, Vector3D> areas = new TreeMap<>();
        Vector3D centre = ball.frame().origin();
        for (int segment = 0; segment < boundary.segmentCount(); segment++) {
            Vector3D swept = centre.vectorTo(boundary.points.get(boundary.from(segment)))
                    .cross(centre.vectorTo(boundary.points.get(boundary.to(segment))));
            areas.merge(loops.leader(boundary.from(segment)), swept, Vector3D::add);
        }
        return areas.values().stream()
                .filter(area -> area.norm() > 0)
                .max(Comparator.comparingDouble(Vector3D::norm))
                .map(area -> new Ball(
                        Frame.of(centre, sameSense ? area.negate() : area, centre.vectorTo(boundary.points.get(0))),
                        ball.radius()))
                .orElse(ball);
    }
}
