package dev.castwright.geometry.cut;

import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Closed solids through cross-sections. */
public final class Loft {
    private static final int ROUND_STEPS = 32;

    private Loft() {}

    /** Through two or more rings with equally many points, each of which runs the same way round. */
    public static TriangleMesh through(List<List<Vector3D>> rings) {
        List<Triangle> triangles = new ArrayList<>();
        for (int at = 1; at < rings.size(); at++) {
            List<Segment> from = Segment.around(rings.get(at - 1));
            List<Segment> to = Segment.around(rings.get(at));
            for (int side = 0; side < from.size(); side++) {
                triangles.add(new Triangle(
                        from.get(side).from(), from.get(side).to(), to.get(side).to()));
                triangles.add(new Triangle(
                        from.get(side).from(), to.get(side).to(), to.get(side).from()));
            }
        }
        cap(rings.get(0)).map(Triangle::flipped).forEach(triangles::add);
        cap(rings.get(rings.size() - 1)).forEach(triangles::add);
        TriangleMesh solid = TriangleMesh.of(triangles);
        return solid.volume() < 0 ? solid.flip(triangle -> true) : solid;
    }

    /** A cone along z, with one diameter at a centre and another at a given z. */
    public static TriangleMesh cone(Vector3D centre, double diameter, double height, double otherDiameter) {
        return through(List.of(circle(centre, diameter), circle(Axis.Z.with(centre, height), otherDiameter)));
    }

    /** A polygon that is swept along z, between two heights. */
    public static TriangleMesh prism(List<Vector3D> polygon, double from, double to) {
        return through(Stream.of(from, to)
                .map(height -> polygon.stream()
                        .map(corner -> Axis.Z.with(corner, height))
                        .toList())
                .toList());
    }

    private static List<Vector3D> circle(Vector3D centre, double diameter) {
        Frame frame = Frame.of(centre, Axis.Z.direction());
        return IntStream.range(0, ROUND_STEPS)
                .mapToObj(step -> frame.around(2 * Math.PI * step / ROUND_STEPS, diameter / 2, 0))
                .toList();
    }

    private static Stream<Triangle> cap(List<Vector3D> ring) {
        int[] corners = PolygonTriangles.of(ring);
        return IntStream.range(0, corners.length / 3)
                .mapToObj(at -> new Triangle(
                        ring.get(corners[3 * at]), ring.get(corners[3 * at + 1]), ring.get(corners[3 * at + 2])));
    }
}
