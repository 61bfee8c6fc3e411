package dev.castwright.analysis.ascast;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.hole.Hole;
import dev.castwright.analysis.hole.HoleRecognition;
import dev.castwright.geometry.cut.Border;
import dev.castwright.geometry.cut.Lids;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Finds the hole or groove that a face lines, and the triangles that would close it. */
final class Hollows {
    /** A depression is a groove if twice its volume over its lining, which is about its width, is under so many mean walls. */
    private static final double GROOVE_WALLS = 1.5;

    /** One with more of the solid's surface than this is its inside. */
    private static final double MOST_SHARE = 0.2;

    /** One that is narrower than so many of the solid's tolerances is flat, and holds no metal. */
    private static final double LEAST_WIDTH_TOLERANCES = 10;

    /** The faces that go when it is filled. */
    record Hollow(Set<Integer> faces, boolean groove) {}

    private final SolidFaces solid;
    private final List<Hole> holes;

    Hollows(SolidFaces solid) {
        this.solid = solid;
        holes = HoleRecognition.of(solid, List.of());
    }

    /** The groove or else the hole that a face lines. A groove in a bore is taken alone, though its faces also belong to a hole. */
    Optional<Hollow> linedBy(Face face) {
        Optional<Hole> hole = holes.stream()
                .filter(each -> each.ownFaces().contains(face.number()))
                .findFirst();
        Optional<Hollow> groove = hole.filter(Hole::through).isPresent() ? Optional.empty() : groove(face);
        return groove.filter(found -> hole.isEmpty() || rims(found.faces).size() == 2)
                .or(() -> hole.map(found -> new Hollow(withHolesBelow(found), false)));
    }

    /** The loops at which some faces meet the rest, with the rest on their left. */
    private List<List<Vector3D>> rims(Set<Integer> faces) {
        return rims(solid.mesh(faces));
    }

    private static List<List<Vector3D>> rims(TriangleMesh lining) {
        return Border.of(lining.triangles().stream().map(Triangle::flipped).toList())
                .loops();
    }

    /** The triangles that close a lining, which is one hole or groove, or several that run into each other. */
    static List<Triangle> lids(TriangleMesh lining, boolean groove) {
        List<List<Vector3D>> rims = rims(lining);
        return groove && rims.size() == 2
                ? Lids.between(rims.get(0), rims.get(1))
                : rims.stream().flatMap(rim -> Lids.over(rim).stream()).toList();
    }

    /** The closed body between a lining and its lids. */
    static TriangleMesh plug(TriangleMesh lining, boolean groove) {
        return TriangleMesh.of(
                Stream.concat(lining.triangles().stream().map(Triangle::flipped), lids(lining, groove).stream())
                        .toList());
    }

    /** Holes that open in its bottom would be left as closed voids, so they go with it. */
    private Set<Integer> withHolesBelow(Hole hole) {
        Set<Integer> faces = new TreeSet<>(hole.ownFaces());
        if (!hole.through()) {
            holes.stream()
                    .filter(other -> !other.sides().equals(hole.sides())
                            && !other.top().faces().isEmpty()
                            && hole.far().faces().containsAll(other.top().faces())
                            && other.diameter() < hole.diameter())
                    .forEach(other -> faces.addAll(withHolesBelow(other)));
        }
        return faces;
    }

    /** Whether all the faces round some others are of one type, as those round a groove are and those round a counterbore are not. */
    private boolean isRing(Set<Integer> faces) {
        List<Face> around = faces.stream()
                .flatMap(face -> solid.graph.face(face).neighbours().stream())
                .filter(face -> !faces.contains(face))
                .distinct()
                .map(solid.graph::face)
                .toList();
        return around.stream().allMatch(face -> face.type() == around.get(0).type());
    }

    /** All that is reached without crossing an outside corner, if filling it adds no more than a narrow strip of metal. */
    private Optional<Hollow> groove(Face start) {
        Set<Integer> faces = new TreeSet<>(Set.of(start.number()));
        Deque<Face> waiting = new ArrayDeque<>(List.of(start));
        double lining = 0;
        while (!waiting.isEmpty() && lining < MOST_SHARE * solid.area) {
            Face face = waiting.pop();
            lining += face.area();
            for (Edge edge : face.edges()) {
                int next = edge.across(face.number());
                if (next > 0 && staysInHollow(face, edge) && faces.add(next)) {
                    waiting.add(solid.graph.face(next));
                }
            }
        }
        if (!waiting.isEmpty()) {
            return Optional.empty();
        }
        int rimCount = rims(faces).size();
        if (rimCount == 0 || rimCount > 2) {
            return Optional.empty();
        }
        double added = plug(solid.mesh(faces), true).volume();
        double width = 2 * added / lining;
        return width > LEAST_WIDTH_TOLERANCES * solid.tolerance
                        && width < GROOVE_WALLS * solid.meanWall()
                        && isRing(faces)
                ? Optional.of(new Hollow(faces, true))
                : Optional.empty();
    }

    /** Whether an edge leads on from a face without passing an outside corner, sharp or rounded. */
    private boolean staysInHollow(Face from, Edge edge) {
        return edge.convexity() == Convexity.CONCAVE
                || (edge.convexity() == Convexity.SMOOTH
                        && !(solid.bulges(from) && solid.blend(from).isPresent()));
    }
}
