package dev.castwright.geometry;

import dev.castwright.geometry.column.MeshBoolean;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.cut.LinearSweep;
import dev.castwright.geometry.cut.MinimumAreaPatch;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;

/** Solids whose answers follow from their dimensions. */
public final class Shapes {
    public static final Path ROOT = Path.of(System.getProperty("castwright.root", ".."));
    public static final Path HOUSING = ROOT.resolve("examples/parts/housing.stl");

    public static final Path HOUSING_STEP = HOUSING.resolveSibling("housing.step");

    private Shapes() {}

    /** One of the STEP files that were modelled for the tests, by its name. */
    public static Path modelled(String name) {
        return ROOT.resolve("geometry/src/test/parts/" + name + ".step");
    }

    public static TriangleMesh box(double x0, double y0, double z0, double x1, double y1, double z1) {
        return prism(z0, z1, x0, y0, x1, y0, x1, y1, x0, y1);
    }

    public static TriangleMesh box(double x, double y, double z) {
        return box(0, 0, 0, x, y, z);
    }

    /** An anticlockwise outline in x and y, extruded along z. */
    public static TriangleMesh prism(double bottom, double top, double... outline) {
        List<Vector3D> low = IntStream.range(0, outline.length / 2)
                .mapToObj(at -> Vector3D.of(outline[2 * at], outline[2 * at + 1], bottom))
                .toList();
        List<Vector3D> high = low.stream().map(point -> Axis.Z.with(point, top)).toList();
        MeshBuilder mesh = new MeshBuilder();
        int[] cap = PolygonTriangles.of(low);
        for (int at = 0; at < cap.length; at += 3) {
            mesh.triangle(low.get(cap[at]), low.get(cap[at + 2]), low.get(cap[at + 1]));
            mesh.triangle(high.get(cap[at]), high.get(cap[at + 1]), high.get(cap[at + 2]));
        }
        for (int at = 0; at < low.size(); at++) {
            int next = (at + 1) % low.size();
            mesh.triangle(low.get(at), low.get(next), high.get(next));
            mesh.triangle(low.get(at), high.get(next), high.get(at));
        }
        return mesh.build();
    }

    public static TriangleMesh cylinder(double x, double y, double radius, double bottom, double top, int facets) {
        return prism(
                bottom,
                top,
                IntStream.range(0, facets)
                        .mapToDouble(facet -> 2 * Math.PI * facet / facets)
                        .flatMap(angle -> DoubleStream.of(x + radius * Math.cos(angle), y + radius * Math.sin(angle)))
                        .toArray());
    }

    /** Within 0.3% of round. */
    public static TriangleMesh ball(Vector3D centre, double radius) {
        int rings = 32;
        MeshBuilder mesh = new MeshBuilder();
        BiFunction<Integer, Integer, Vector3D> at = (ring, step) -> {
            double level = ring % rings == 0 ? 0 : Math.sin(Math.PI * ring / rings);
            double angle = Math.PI * (step % (2 * rings)) / rings;
            return centre.add(
                    radius,
                    Vector3D.of(level * Math.cos(angle), level * Math.sin(angle), -Math.cos(Math.PI * ring / rings)));
        };
        for (int ring = 0; ring < rings; ring++) {
            for (int step = 0; step < 2 * rings; step++) {
                if (ring > 0) {
                    mesh.triangle(at.apply(ring, step), at.apply(ring, step + 1), at.apply(ring + 1, step + 1));
                }
                if (ring < rings - 1) {
                    mesh.triangle(at.apply(ring, step), at.apply(ring + 1, step + 1), at.apply(ring + 1, step));
                }
            }
        }
        return mesh.build();
    }

    /** The shells in one mesh, as they are. */
    public static TriangleMesh together(TriangleMesh... shells) {
        MeshBuilder all = new MeshBuilder();
        Arrays.stream(shells).forEach(all::add);
        return all.build();
    }

    /** The first solid without the others, which must reach past its faces. */
    public static TriangleMesh cut(TriangleMesh solid, TriangleMesh... tools) {
        return Arrays.stream(tools)
                .reduce(
                        solid,
                        (rest, tool) -> MeshBoolean.difference(rest, tool, Progress.silent())
                                .orElseThrow());
    }

    /** The union of solids that overlap. */
    public static TriangleMesh joined(TriangleMesh solid, TriangleMesh... others) {
        return MeshBoolean.union(
                Stream.concat(Stream.of(solid), Arrays.stream(others)).toList(), Progress.silent());
    }

    /** Rings about a line, given as a distance along it and a radius each. Each is turned by the twist, in facets. */
    public static TriangleMesh turned(Vector3D origin, Vector3D axis, double twist, double... profile) {
        int facets = 48;
        Frame frame = Frame.of(origin, axis);
        List<List<Vector3D>> rings = IntStream.range(0, profile.length / 2)
                .mapToObj(ring -> IntStream.range(0, facets)
                        .mapToObj(step -> frame.around(
                                2 * Math.PI * (step + twist * ring) / facets, profile[2 * ring + 1], profile[2 * ring]))
                        .toList())
                .toList();
        List<Triangle> triangles = new ArrayList<>(MinimumAreaPatch.of(rings.get(rings.size() - 1)));
        MinimumAreaPatch.of(rings.get(0)).forEach(triangle -> triangles.add(triangle.flipped()));
        for (int ring = 1; ring < rings.size(); ring++) {
            List<Vector3D> low = rings.get(ring - 1);
            List<Vector3D> high = rings.get(ring);
            triangles.addAll(LinearSweep.walls(Segment.around(low), point -> high.get(low.indexOf(point))));
        }
        return TriangleMesh.of(triangles);
    }

    public static TriangleMesh insideOut(TriangleMesh mesh) {
        return mesh.flip(triangle -> true);
    }

    public static TriangleMesh without(TriangleMesh mesh, IntPredicate dropped) {
        return mesh.select(IntStream.range(0, mesh.triangleCount())
                .filter(dropped.negate())
                .toArray());
    }

    /** The same shape in other, smaller triangles. */
    public static TriangleMesh remeshed(TriangleMesh mesh, double cell) {
        return DicedMesh.of(mesh, cell, Progress.silent()).mesh();
    }

    /** Some turn about a skew axis, and some shift. */
    public static AffineTransformMatrix3D placement(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return AffineTransformMatrix3D.identity()
                .rotate(QuaternionRotation.fromAxisAngle(point(random, 1), random.nextDouble(0.3, 3)))
                .translate(point(random, 500));
    }

    public static Vector3D point(SplittableRandom random, double reach) {
        return Vector3D.of(random.doubles(3, -reach, reach).toArray());
    }

    /**
     * A 4 mm plate with a 15 mm ball at [15, 20, 2], a 1.5 mm web from x = 70 to 85, and two fins with a 2 mm slot
     * at x = 45. The ball is a shell of its own that overlaps the plate.
     */
    public static TriangleMesh faultyPlate() {
        TriangleMesh profile = prism(
                -40, 0, 0, 0, 100, 0, 100, 4, 85, 4, 85, 1.5, 70, 1.5, 70, 4, 50, 4, 50, 20, 46, 20, 46, 4, 44, 4, 44,
                20, 40, 20, 40, 4, 0, 4);
        AffineTransformMatrix3D upright = AffineTransformMatrix3D.of(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0);
        return together(profile.transform(upright), ball(Vector3D.of(15, 20, 2), 7.5));
    }

    /** A block with a pocket in one end, which needs a slide if it is pulled along z. */
    public static TriangleMesh pocketedBlock() {
        return cut(box(70, 50, 30), box(50, 15, 9, 71, 35, 21));
    }
}
