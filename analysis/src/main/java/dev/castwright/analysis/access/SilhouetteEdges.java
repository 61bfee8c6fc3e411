package dev.castwright.analysis.access;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.cut.Cut;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The silhouette edges of a casting for one direction of view, and the outlines of the shadows that they throw on its
 * triangles.
 *
 * <p>A silhouette edge is an open edge, or one that is not concave and whose two triangles face the direction
 * differently: towards it, away from it, or parallel. Visibility can change only at such an edge or under one.
 *
 * <pre>
 *       |  |  |  |  |    direction
 *    ########e  |  |     e: a silhouette edge
 *    ####    :  v  v     s: where its shadow ends
 *    ########s########
 * </pre>
 *
 * <p>The edges are held in an STR tree by their projections. A query intersects the plane through each nearby edge
 * with the triangle, and clips that line to the edge's length.
 */
final class SilhouetteEdges {
    /** The sine of the angle from which a fold is surely an inside corner, and so hides nothing. */
    private static final double VALLEY = 0.02;

    private final Frame frame;
    private final List<Segment> edges;
    private final STRtree index = new STRtree();

    SilhouetteEdges(CastingSurface casting, Vector3D direction) {
        frame = Frame.of(Vector3D.ZERO, direction);
        FacetMesh skin = casting.skin();
        int[] facing = skin.facets().stream()
                .mapToInt(facet -> casting.isUpright(facet.origin(), direction)
                        ? 0
                        : (int) Math.signum(VectorMath.dot(facet.triangle().areaVector(), direction)))
                .toArray();
        edges = skin.sides()
                .filter(side -> skin.twin(side) < 0
                        || (skin.twin(side) > side
                                && facing[side / 3] != facing[skin.across(side)]
                                && !isValley(skin, side)))
                .mapToObj(skin.mesh()::side)
                .map(edge -> new Segment(frame.local(edge.from()), frame.local(edge.to())))
                .toList();
        for (int at = 0; at < edges.size(); at++) {
            index.insert(envelope(edges.get(at).from(), edges.get(at).to()), at);
        }
        index.build();
    }

    /**
     * The lines that silhouette edges throw on a triangle.
     *
     * @param from the ends of the direction from which they are thrown
     * @param tolerance in millimetres: a line that keeps this close to a side is that side
     */
    List<Cut> on(Triangle triangle, Reach from, double tolerance) {
        Triangle local = triangle.map(frame::local);
        // The index gives its edges in an order that depends on how the part is turned.
        IntList near = new IntList();
        index.query(envelope(local.a(), local.b(), local.c()), edge -> near.add((Integer) edge));
        int[] inOrder = near.toArray();
        Arrays.sort(inOrder);
        List<Cut> cuts = new ArrayList<>();
        for (int edge : inOrder) {
            shadow(edges.get(edge), local, from)
                    .filter(cut -> !cut.hugsSide(local, tolerance))
                    .ifPresent(cuts::add);
        }
        return cuts;
    }

    /** Where the upright plane through an edge meets a triangle, which may itself be upright. */
    private static Optional<Cut> shadow(Segment edge, Triangle triangle, Reach from) {
        Vector3D run = Axis.Z.with(edge.vector(), 0);
        Triangle near = triangle.map(corner -> corner.subtract(edge.from()));
        return Cut.atZero(0, aside(run, near.a()), aside(run, near.b()), aside(run, near.c()))
                .flatMap(line -> {
                    Vector3D start = near.point(line.from().u(), line.from().v());
                    Vector3D end = near.point(line.to().u(), line.to().v());
                    double first = VectorMath.dot(start, run) / VectorMath.dot(run, run);
                    double last = VectorMath.dot(end, run) / VectorMath.dot(run, run);
                    if (Math.max(first, last) < 0 || Math.min(first, last) > 1) {
                        return Optional.empty();
                    }
                    double enter = first < 0 || first > 1 ? ((first < 0 ? 0 : 1) - first) / (last - first) : 0;
                    double leave = last < 0 || last > 1 ? ((last < 0 ? 0 : 1) - first) / (last - first) : 1;
                    DoubleUnaryOperator rise = share ->
                            (first + share * (last - first)) * edge.vector().getZ()
                                    - (start.getZ() + share * (end.getZ() - start.getZ()));
                    double one = rise.applyAsDouble(enter);
                    double other = rise.applyAsDouble(leave);
                    boolean thrown =
                            (from.front() && Math.max(one, other) > 0) || (from.back() && Math.min(one, other) < 0);
                    return thrown ? Optional.of(new Cut(line.at(enter), line.at(leave))) : Optional.empty();
                });
    }

    /** How far a point lies to the left of a run as seen along z, times the length of the run. */
    private static double aside(Vector3D run, Vector3D point) {
        return run.getX() * point.getY() - run.getY() * point.getX();
    }

    private static boolean isValley(FacetMesh skin, int side) {
        Vector3D turn = VectorMath.cross(
                skin.facet(side / 3).triangle().normal(),
                skin.facet(skin.across(side)).triangle().normal());
        return VectorMath.dot(turn, VectorMath.unit(skin.mesh().side(side).vector())) < -VALLEY;
    }

    private static Envelope envelope(Vector3D... points) {
        Envelope box = new Envelope();
        for (Vector3D point : points) {
            box.expandToInclude(point.getX(), point.getY());
        }
        return box;
    }
}
