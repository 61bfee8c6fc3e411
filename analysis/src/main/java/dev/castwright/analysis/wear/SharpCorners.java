package dev.castwright.analysis.wear;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.draft.ToolSurface;
import dev.castwright.analysis.parting.Parting;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The sharp outside corners of a casting that one tool forms on both sides. Each is a sharp inside corner in the steel, from which
 * heat checks start. Where two tools meet, as along the parting line, a corner is sharp of itself and does no harm. The
 * inner edge of a rim that lies in the parting is left out too, since a core is let into the die there.
 */
public final class SharpCorners {
    /** In degrees. Faces that turn by less, as at a chamfer or on a hexagon, make a blunt corner. */
    private static final double LEAST_TURN = 61;

    /** An edge is looked at in so many places along it. */
    private static final int STATIONS = 5;

    /** The two sides are looked at this share of the part's size from the edge. */
    private static final double SIDE_STEP = 0.001;

    private final CastingSurface casting;
    private final List<Facet> facets;
    private final List<ToolSurface> toolOf;
    private final TriangleTree skin;

    private SharpCorners(CastingSurface casting, List<ToolSurface> tools, Progress progress) {
        this.casting = casting;
        facets = tools.stream().flatMap(tool -> tool.skin().facets().stream()).toList();
        toolOf = tools.stream()
                .flatMap(tool -> Collections.nCopies(tool.skin().size(), tool).stream())
                .toList();
        skin = TriangleTree.of(
                TriangleMesh.of(facets.stream().map(Facet::triangle).toList()), progress);
    }

    /** The edges, whose faces go by their numbers in the file. */
    public static List<Edge> of(
            CastingSurface casting, Vector3D pull, Parting parting, List<ToolSurface> tools, Progress progress) {
        List<Vector3D> line = parting.outerLine().stream()
                .flatMap(List::stream)
                .map(Segment::middle)
                .toList();
        SharpCorners corners = new SharpCorners(casting, tools, progress);
        return casting.graph().edges().stream()
                .filter(edge -> edge.convexity() == Convexity.CONVEX && edge.angle() > LEAST_TURN && edge.right() > 0)
                .filter(edge -> IntStream.range(0, STATIONS).allMatch(station -> corners.isInOneTool(edge, station)))
                .filter(edge -> !edge.points().stream().allMatch(point -> corners.isLevelWith(line, point, pull)))
                .map(corners::numberedAsInFile)
                .toList();
    }

    /** Whether a point is as high as the nearest of the middles of the parting line's sides. */
    private boolean isLevelWith(List<Vector3D> line, Vector3D point, Vector3D pull) {
        return line.stream()
                .min(Comparator.comparingDouble(middle -> VectorMath.distance(middle, point)))
                .filter(middle -> Math.abs(middle.subtract(point).dot(pull)) < SIDE_STEP * casting.size())
                .isPresent();
    }

    private boolean isInOneTool(Edge edge, int station) {
        ToolSurface left = toolOf.get(beside(edge, station, true));
        return !left.direction().equals(Vector3D.ZERO)
                && left.title().equals(toolOf.get(beside(edge, station, false)).title());
    }

    private Edge numberedAsInFile(Edge edge) {
        return new Edge(
                casting.faceNumber(facets.get(beside(edge, STATIONS / 2, true))),
                casting.faceNumber(facets.get(beside(edge, STATIONS / 2, false))),
                edge.points(),
                edge.leftNormals(),
                edge.rightNormals(),
                edge.convexity(),
                edge.angle());
    }

    /** The facet on one side of an edge. */
    private int beside(Edge edge, int station, boolean left) {
        double along = (station + 0.5) / STATIONS * (edge.points().size() - 1);
        int at = (int) along;
        Segment piece = new Segment(edge.points().get(at), edge.points().get(at + 1));
        Vector3D heading = VectorMath.unit(piece.vector());
        Vector3D aside = left
                ? edge.leftNormals().get(at).cross(heading)
                : heading.cross(edge.rightNormals().get(at));
        return skin.nearest(piece.from().lerp(piece.to(), along - at).add(SIDE_STEP * casting.size(), aside))
                .triangle();
    }
}
