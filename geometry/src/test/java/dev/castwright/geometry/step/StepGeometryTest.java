package dev.castwright.geometry.step;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.StepWriter;
import dev.castwright.geometry.StepWriter.Flank;
import dev.castwright.geometry.StepWriter.Run;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.geometry.surface.SurfaceType;
import dev.castwright.geometry.surface.Torus;
import dev.castwright.geometry.tessellation.Tolerance;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StepGeometryTest {
    private record Case(String name, double volume, List<SurfaceType> curved, Function<StepWriter, String> body) {
        @Override
        public String toString() {
            return name;
        }
    }

    @TempDir
    Path folder;

    static Stream<Case> solids() {
        List<SurfaceType> flat = List.of();
        List<SurfaceType> free = List.of(SurfaceType.FREE_FORM);
        List<SurfaceType> round = List.of(SurfaceType.CYLINDER);
        // A quadratic arch on a base of 20 whose middle control point is 10 high has an area of 200 / 3.
        double arch = 5 * 200 / 3.0;
        return Stream.of(
                new Case("band with no seam", PI * 16 * 20, round, step -> step.solid(step.cylinder(4, 20))),
                new Case(
                        "sphere with only a vertex",
                        4 * PI * 1000 / 3,
                        List.of(SurfaceType.SPHERE),
                        step -> closed(step, step.add("SPHERICAL_SURFACE('',%s,10.)", step.at(0, 0, 0)), 10)),
                new Case(
                        "torus with only a vertex",
                        2 * PI * PI * 20 * 25,
                        List.of(SurfaceType.TORUS),
                        step -> closed(step, step.add("TOROIDAL_SURFACE('',%s,20.,5.)", step.at(0, 0, 0)), 25)),
                new Case(
                        "lemon",
                        PI * (4 * 4 * 4 * 4 / 3.0 - 2 * 3 * (25 * Math.asin(0.8) - 12)),
                        List.of(SurfaceType.TORUS),
                        step -> closed(
                                step, step.add("DEGENERATE_TOROIDAL_SURFACE('',%s,3.,5.,.F.)", step.at(0, 0, 0)), 2)),
                new Case(
                        "cone in degrees, on its far nappe",
                        PI * 1000 / 3,
                        List.of(SurfaceType.CONE),
                        step -> cone(step, step.add("CONICAL_SURFACE('',%s,0.,45.)", step.at(0, 0, 10)))),
                new Case(
                        "cone as a line revolved across its axis",
                        PI * 1000 / 3,
                        List.of(SurfaceType.CONE),
                        step -> cone(step, revolved(step, step.line(Vector3D.of(10, 0, 0), Vector3D.of(0, 0, 10))))),
                new Case(
                        "whole ellipse revolved",
                        4 * PI * 36 * 15 / 3,
                        free,
                        step -> closed(
                                step,
                                revolved(
                                        step,
                                        step.add(
                                                "ELLIPSE('',%s,15.,6.)",
                                                step.frame(
                                                        step.point(0, 0, 0),
                                                        step.direction(0, 1, 0),
                                                        step.direction(0, 0, 1)))),
                                6)),
                new Case(
                        "offset cylinder",
                        PI * 36 * 20,
                        round,
                        step -> step.solid(step.can(
                                6,
                                20,
                                step.add(
                                        "OFFSET_SURFACE('',%s,2.,.F.)",
                                        step.add("CYLINDRICAL_SURFACE('',%s,4.)", step.at(0, 0, 0)))))),
                new Case(
                        "offset extrusion",
                        PI * 9 * 20,
                        round,
                        step -> step.solid(step.can(
                                3,
                                20,
                                step.add(
                                        "OFFSET_SURFACE('',%s,-1.,.F.)",
                                        step.extruded(step.add("CIRCLE('',%s,4.)", step.at(0, 0, 0))))))),
                new Case("rational spline tube", PI * 16 * 20, round, step -> step.solid(step.can(4, 20, tube(step)))),
                new Case(
                        "offset spline",
                        1000,
                        flat,
                        step -> step.solid(step.box(
                                20,
                                10,
                                5,
                                step.add("OFFSET_SURFACE('',%s,2.,.F.)", lid(step, "BEZIER_SURFACE", 3, 0))))),
                new Case(
                        "uniform surface",
                        1000,
                        flat,
                        step -> step.solid(step.box(20, 10, 5, lid(step, "UNIFORM_SURFACE", 5, 0)))),
                new Case(
                        "quasi-uniform surface",
                        1000 + 200 * 9 / 9.0,
                        free,
                        step -> step.solid(step.box(20, 10, 5, lid(step, "QUASI_UNIFORM_SURFACE", 5, 9)))),
                new Case(
                        "Bezier surface",
                        1000 + 200 * 9 / 9.0,
                        free,
                        step -> step.solid(step.box(20, 10, 5, lid(step, "BEZIER_SURFACE", 5, 9)))),
                new Case(
                        "Bezier curve",
                        arch,
                        free,
                        step -> arch(step, z -> spline(step, "BEZIER_CURVE", z, 10, 0, 0, 10, -10, 0))),
                new Case(
                        "Bezier curve of two pieces",
                        arch,
                        free,
                        step -> arch(step, z -> spline(step, "BEZIER_CURVE", z, 10, 0, 5, 5, 0, 5, -5, 5, -10, 0))),
                new Case(
                        "quasi-uniform curve",
                        arch,
                        free,
                        step -> arch(step, z -> spline(step, "QUASI_UNIFORM_CURVE", z, 10, 0, 5, 5, -5, 5, -10, 0))),
                new Case(
                        "uniform curve",
                        arch,
                        free,
                        step -> arch(step, z -> spline(step, "UNIFORM_CURVE", z, 20, -10, 0, 10, -20, -10))),
                new Case(
                        "parabola",
                        arch,
                        free,
                        step -> arch(
                                step,
                                z -> step.add(
                                        "PARABOLA('',%s,5.)",
                                        step.frame(
                                                step.point(0, 5, z),
                                                step.direction(0, 0, -1),
                                                step.direction(0, -1, 0))))),
                new Case(
                        "hyperbola",
                        5 * (4 * 7.5) * (20 / 9.0 - Math.log(3)),
                        free,
                        step -> arch(
                                step,
                                z -> step.add(
                                        "HYPERBOLA('',%s,4.,7.5)",
                                        step.frame(
                                                step.point(0, 20 / 3.0, z),
                                                step.direction(0, 0, -1),
                                                step.direction(0, -1, 0))))),
                new Case("trimmed circle", 5 * 50 * PI, round, step -> arch(step, z -> halfCircle(step, z))),
                new Case(
                        "composite curve",
                        5 * 50 * PI,
                        free,
                        step -> arch(
                                step,
                                z -> step.add(
                                        "COMPOSITE_CURVE('',(%s),.F.)",
                                        step.add(
                                                "COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%s)", halfCircle(step, z))))),
                new Case(
                        "void",
                        8000 - 4 * PI * 27 / 3,
                        List.of(SurfaceType.SPHERE),
                        step -> step.add(
                                "BREP_WITH_VOIDS('',%s,(%s))",
                                step.shell(step.box(20, 20, 20)),
                                step.add(
                                        "ORIENTED_CLOSED_SHELL('',*,%s,.F.)",
                                        step.shell(List.of(step.face(
                                                step.add("SPHERICAL_SURFACE('',%s,3.)", step.at(9, 9, 9)),
                                                true,
                                                step.vertexLoop(9, 9, 12))))))),
                new Case("faceted", 1000 / 6.0, flat, StepGeometryTest::faceted),
                new Case(
                        "tessellated",
                        1000 / 6.0,
                        flat,
                        step -> step.add(
                                "TESSELLATED_SOLID('',(%s),$)",
                                step.add(
                                        "TRIANGULATED_FACE('',%s,4,(),$,(),((1,3,2),(1,2,4),(2,3,4),(3,1,4)))",
                                        corners(step)))),
                new Case(
                        "strips and fans",
                        1000 / 6.0,
                        flat,
                        step -> step.add(
                                "TESSELLATED_SHELL('',(%s),$)",
                                step.add(
                                        "COMPLEX_TRIANGULATED_FACE('',%s,4,(),$,(4,3,2,1),((4,2,3,1)),((4,3,1,2)))",
                                        corners(step)))));
    }

    /** Each of the solids as the text of a file. */
    static Stream<String> files() {
        return solids().map(solid -> {
            StepWriter step = new StepWriter();
            return step.part(solid.body.apply(step));
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("solids")
    void everyKindOfGeometryClosesOnItsVolumeAndIsRecognised(Case solid) {
        Part part = read(solid.body, null);
        assertThat(part.warnings()).isEmpty();
        assertThat(part.isWatertight()).isTrue();
        assertThat(part.volume()).isCloseTo(solid.volume, withinPercentage(0.5));
        assertThat(read(solid.body, new Tolerance(0.002, 6)).volume()).isCloseTo(solid.volume, withinPercentage(0.2));
        if (!solid.name.equals("composite curve")) {
            assertThat(part.faces(Progress.silent()).faces())
                    .extracting(Face::type)
                    .filteredOn(type -> type != SurfaceType.PLANE)
                    .isEqualTo(solid.curved);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.2, 60", "0.02, 60", "1, 10"})
    void trianglesKeepToBothTolerancesAndCarryExactNormals(double chord, double angle) {
        Torus torus = new Torus(Frame.of(Vector3D.ZERO, Axis.Z.direction()), 20, 5);
        Solid solid = read(
                        step -> closed(step, step.add("TOROIDAL_SURFACE('',%s,20.,5.)", step.at(0, 0, 0)), 25),
                        new Tolerance(chord, angle))
                .solids()
                .get(0);
        IntFunction<Vector3D> normals = solid.faces().normals();
        for (int corner = 0; corner < 3 * solid.mesh().triangleCount(); corner++) {
            Vector3D from = solid.mesh().position(solid.mesh().vertexAt(corner));
            Vector3D to = solid.mesh().position(solid.mesh().vertexAt(TriangleMesh.nextCorner(corner)));
            assertThat(Math.abs(torus.distance(from.lerp(to, 0.5)))).isLessThan(1.05 * chord);
            assertThat(Math.toDegrees(torus.normalNear(from).angle(torus.normalNear(to))))
                    .isLessThan(angle);
            assertThat(normals.apply(corner).distance(torus.normalNear(from))).isLessThan(1e-6);
        }
    }

    @Test
    void aFaceThatCannotBeMeshedIsPatchedAndNamed() {
        StepWriter step = new StepWriter();
        List<String> faces = step.box(20, 10, 5, step.add("STRANGE_SURFACE('')"));
        Part part = PartFile.read(Saved.write(folder, "a.step", step.part(step.solid(faces))));
        assertThat(part.volume()).isCloseTo(1000, within(1e-9));
        assertThat(part.warnings())
                .singleElement()
                .asString()
                .contains("Face " + faces.get(5) + " ", "STRANGE_SURFACE");
    }

    @Test
    void aFaceWhoseEdgesMissItsSurfaceIsNamed() {
        assertThat(read(step -> step.solid(step.box(20, 10, 5, step.level(7))), null)
                        .warnings())
                .singleElement()
                .asString()
                .contains("Face #", "2 mm off its surface");
    }

    @Test
    void aMissingFaceIsClosedOverAndReported() {
        Part part = read(step -> step.solid(step.box(4, 100, 5).subList(1, 6)), null);
        assertThat(part.volume()).isCloseTo(2000, within(1e-9));
        assertThat(String.join(" ", part.warnings())).contains("along faces #", "Closed 1 hole");
    }

    @Test
    void aLooseSheetIsKeptApartButAClosedOneAloneIsASolid() {
        StepWriter step = new StepWriter();
        String sheet = step.add(
                "SHELL_BASED_SURFACE_MODEL('',(%s))",
                step.add("OPEN_SHELL('',(%s))", step.cylinder(50, 7).get(0)));
        Part part = PartFile.read(Saved.write(folder, "a.step", step.part(step.solid(step.box(20, 10, 5)), sheet)));
        assertThat(part.area()).isCloseTo(700, within(1e-9));
        assertThat(part.sheets())
                .singleElement()
                .satisfies(loose -> assertThat(loose.mesh().area()).isCloseTo(700 * PI, withinPercentage(0.5)));
        assertThat(read(
                                other -> other.add(
                                        "SHELL_BASED_SURFACE_MODEL('',(%s))", other.shell(other.box(20, 10, 5))),
                                null)
                        .volume())
                .isCloseTo(1000, within(1e-9));
        assertThatThrownBy(() -> read(
                        other -> other.add(
                                "SHELL_BASED_SURFACE_MODEL('',(%s))",
                                other.shell(other.cylinder(5, 7).subList(0, 1))),
                        null))
                .hasMessageContaining("only open surfaces");
    }

    private Part read(Function<StepWriter, String> body, Tolerance tolerance) {
        StepWriter step = new StepWriter();
        return PartFile.read(
                Saved.write(folder, "a.step", step.part(body.apply(step))), null, tolerance, Progress.silent());
    }

    private static String closed(StepWriter step, String surface, double reach) {
        return step.solid(List.of(step.face(surface, true, step.vertexLoop(reach, 0, 0))));
    }

    private static String cone(StepWriter step, String surface) {
        Run rim = step.circle(10, 0);
        return step.solid(List.of(
                step.face(surface, true, step.loop(rim), step.vertexLoop(0, 0, 10)),
                step.face(step.level(0), false, step.loop(rim.reversed()))));
    }

    private static String revolved(StepWriter step, String curve) {
        return step.add(
                "SURFACE_OF_REVOLUTION('',%s,%s)", curve, step.add("AXIS1_PLACEMENT('',%s,$)", step.point(0, 0, 0)));
    }

    /** A curve from [10, 0] over to [-10, 0], closed by a line, 5 high. */
    private static String arch(StepWriter step, DoubleFunction<String> curve) {
        return step.solid(step.prism(
                5,
                step.level(5),
                new Flank(10, 0, curve, step.extruded(curve.apply(0))),
                step.straight(-10, 0, 10, 0)));
    }

    private static String halfCircle(StepWriter step, double z) {
        return step.add(
                "TRIMMED_CURVE('',%s,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(180.)),.T.,.PARAMETER.)",
                step.add("CIRCLE('',%s,10.)", step.at(0, 0, z)));
    }

    private static String spline(StepWriter step, String form, double z, double... xy) {
        return step.add(
                "%s('',2,(%s),.UNSPECIFIED.,.F.,.F.)",
                form,
                IntStream.range(0, xy.length / 2)
                        .mapToObj(at -> step.point(xy[2 * at], xy[2 * at + 1], z))
                        .collect(Collectors.joining(",")));
    }

    /** A quadratic patch over 20 x 10, with its middle control point raised. */
    private static String lid(StepWriter step, String form, double z, double raise) {
        double spread = form.equals("UNIFORM_SURFACE") ? 2 : 1;
        String net = IntStream.rangeClosed(-1, 1)
                .mapToObj(row -> IntStream.rangeClosed(-1, 1)
                        .mapToObj(column -> step.point(
                                10 + 10 * spread * row,
                                5 + 5 * spread * column,
                                row == 0 && column == 0 ? z + raise : z))
                        .collect(Collectors.joining(",", "(", ")")))
                .collect(Collectors.joining(","));
        return step.add("%s('',2,2,(%s),.UNSPECIFIED.,.F.,.F.,.F.)", form, net);
    }

    /** A cylinder of radius 4 in three rational arcs, which does not say that it is closed. */
    private static String tube(StepWriter step) {
        String net = IntStream.rangeClosed(0, 6)
                .mapToObj(at -> {
                    double reach = at % 2 == 0 ? 4 : 8;
                    return "(" + step.point(reach * Math.cos(at * PI / 3), reach * Math.sin(at * PI / 3), 0) + ","
                            + step.point(reach * Math.cos(at * PI / 3), reach * Math.sin(at * PI / 3), 20) + ")";
                })
                .collect(Collectors.joining(","));
        return step.add(
                "(BOUNDED_SURFACE() B_SPLINE_SURFACE(2,1,(%s),.UNSPECIFIED.,.F.,.F.,.F.) B_SPLINE_SURFACE_WITH_KNOTS((3,2,2,3),(2,2),(0.,1.,2.,3.),(0.,1.),.UNSPECIFIED.)"
                        + " RATIONAL_B_SPLINE_SURFACE((%s(1.,1.))) REPRESENTATION_ITEM('') SURFACE())",
                net, "(1.,1.),(0.5,0.5),".repeat(3));
    }

    private static String corners(StepWriter step) {
        return step.add("COORDINATES_LIST('',4,((0.,0.,0.),(10.,0.,0.),(0.,10.,0.),(0.,0.,10.)))");
    }

    private static String faceted(StepWriter step) {
        List<String> points =
                List.of(step.point(0, 0, 0), step.point(10, 0, 0), step.point(0, 10, 0), step.point(0, 0, 10));
        return step.add(
                "FACETED_BREP('',%s)",
                step.shell(Stream.of("021", "013", "123", "203")
                        .map(corners -> corners.chars()
                                .mapToObj(corner -> points.get(corner - '0'))
                                .collect(Collectors.joining(",")))
                        .map(loop -> step.add(
                                "FACE('',(%s))",
                                step.add("FACE_OUTER_BOUND('',%s,.T.)", step.add("POLY_LOOP('',(%s))", loop))))
                        .toList()));
    }
}
