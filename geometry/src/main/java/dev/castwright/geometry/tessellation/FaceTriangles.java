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
            Surface turned = surface instanceof Ball ball ? facing(ball, sameSense, boundary) : surface;
            ParameterDomain footprint = ParameterDomain.of(turned, sameSense, boundary, tolerance);
            boolean sense = sameSense != (footprint.surface instanceof TransposedSurface);
            face = curved(new FaceChart(footprint, tolerance, 1), sense, boundary, tolerance, progress);
            if (face.doubt > 0 && footprint.u.periodic()) {
                FaceMesh roomy =
                        curved(new FaceChart(footprint, tolerance, ROOMY_ROWS), sense, boundary, tolerance, progress);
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
        ChartTriangulation outline = new ChartTriangulation(
                new FaceChart.ChartPoint(
                        box.getCentroid().getX(), box.getCentroid().getY()),
                Boxes.longestSide(box) / 2);
        boundary.points.forEach(point -> outline.face.add(point, plane.frame().z()));
        outline.face.noteGap(Math.max(-box.getMin().getZ(), box.getMax().getZ()));
        outline.draw(
                boundary,
                local.stream()
                        .map(point -> new FaceChart.ChartPoint(point.getX(), point.getY()))
                        .toArray(FaceChart.ChartPoint[]::new));
        outline.fill();
        boolean anticlockwise = outline.runsAnticlockwise(sameSense);
        return outline.finish(anticlockwise, !anticlockwise);
    }

    private static FaceMesh curved(
            FaceChart chart, boolean sameSense, Boundary boundary, Tolerance tolerance, Progress progress) {
        ParameterDomain footprint = chart.footprint;
        ChartTriangulation outline = new ChartTriangulation(new FaceChart.ChartPoint(0, 0), chart.reach());
        for (int point = 0; point < footprint.places.length; point++) {
            Uv place = footprint.places[point];
            boolean hasNormal = !footprint.atPole[point] || footprint.surface instanceof Ball;
            outline.face.noteGap(
                    VectorMath.distance(boundary.points.get(point), footprint.surface.point(place.u(), place.v())));
            outline.face.add(
                    boundary.points.get(point),
                    hasNormal ? footprint.surface.normal(place.u(), place.v()) : Vector3D.ZERO);
        }
        outline.draw(
                boundary, Arrays.stream(footprint.places).map(chart::spotOf).toArray(FaceChart.ChartPoint[]::new));
        drawRims(outline, chart);
        outline.fill();
        InteriorRefinement interior = new InteriorRefinement(outline, chart, tolerance);
        if (footprint.low == ParameterDomain.End.HELD_POLE || footprint.high == ParameterDomain.End.HELD_POLE) {
            interior.addPole(footprint.low == ParameterDomain.End.HELD_POLE ? footprint.v.low() : footprint.v.high());
        }
        interior.addGrid(progress);
        interior.refine(progress);
        boolean anticlockwise = outline.runsAnticlockwise(sameSense == chart.keepsSense());
        return outline.finish(anticlockwise, anticlockwise != chart.keepsSense());
    }

    /** A closed surface has no edge to end its map: the far pole, or both sides of a cut round a torus, must do. */
    private static void drawRims(ChartTriangulation outline, FaceChart chart) {
        ParameterDomain footprint = chart.footprint;
        Surface surface = footprint.surface;
        int count = chart.columnCount();
        IntFunction<List<FaceChart.ChartPoint>> ring = row -> IntStream.range(0, count)
                .mapToObj(column -> chart.spotAt(column, row))
                .toList();
        if (footprint.v.periodic()) {
            int[] cut = ring.apply(0).stream()
                    .map(chart::placeOf)
                    .mapToInt(place ->
                            outline.face.add(surface.point(place.u(), place.v()), surface.normal(place.u(), place.v())))
                    .toArray();
            outline.drawRim(ring.apply(0), cut);
            outline.drawRim(ring.apply(chart.rowCount()), cut);
        } else if (footprint.low == ParameterDomain.End.HELD_POLE && footprint.high == ParameterDomain.End.HELD_POLE) {
            int pole = outline.face.add(surface.point(0, footprint.v.high()), Vector3D.ZERO);
            outline.drawRim(
                    ring.apply(chart.rowCount()),
                    IntStream.range(0, count).map(column -> pole).toArray());
        }
    }

    /** The sphere turned so that its high pole is beyond the face's largest loop, as that loop's area vector tells. */
    private static Ball facing(Ball ball, boolean sameSense, Boundary boundary) {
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
