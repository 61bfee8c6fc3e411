package dev.castwright.geometry.step;

import static java.lang.Math.PI;

import dev.castwright.geometry.StepWriter;
import dev.castwright.geometry.StepWriter.Flank;
import dev.castwright.geometry.StepWriter.Run;
import dev.castwright.geometry.surface.SurfaceType;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A solid that shows one kind of STEP geometry, with its volume and the types of its curved faces. */
record KnownSolid(String name, double volume, List<SurfaceType> curved, Function<StepWriter, String> body) {
    @Override
    public String toString() {
        return name;
    }

    static Stream<KnownSolid> solids() {
        List<SurfaceType> flat = List.of();
        List<SurfaceType> free = List.of(SurfaceType.FREE_FORM);
        List<SurfaceType> round = List.of(SurfaceType.CYLINDER);
        // A quadratic arch on a base of 20 whose middle control point is 10 high has an area of 200 / 3.
        double arch = 5 * 200 / 3.0;
        return Stream.of(
                new KnownSolid("band with no seam", PI * 16 * 20, round, step -> step.solid(step.cylinder(4, 20))),
                new KnownSolid(
                        "sphere with only a vertex",
                        4 * PI * 1000 / 3,
                        List.of(SurfaceType.SPHERE),
                        step -> closed(step, step.add("SPHERICAL_SURFACE('',%s,10.)", step.at(0, 0, 0)), 10)),
                new KnownSolid(
                        "torus with only a vertex",
                        2 * PI * PI * 20 * 25,
                        List.of(SurfaceType.TORUS),
                        step -> closed(step, step.add("TOROIDAL_SURFACE('',%s,20.,5.)", step.at(0, 0, 0)), 25)),
                new KnownSolid(
                        "lemon",
                        PI * (4 * 4 * 4 * 4 / 3.0 - 2 * 3 * (25 * Math.asin(0.8) - 12)),
                        List.of(SurfaceType.TORUS),
                        step -> closed(
                                step, step.add("DEGENERATE_TOROIDAL_SURFACE('',%s,3.,5.,.F.)", step.at(0, 0, 0)), 2)),
                new KnownSolid(
                        "cone in degrees, on its far nappe",
                        PI * 1000 / 3,
                        List.of(SurfaceType.CONE),
                        step -> cone(step, step.add("CONICAL_SURFACE('',%s,0.,45.)", step.at(0, 0, 10)))),
                new KnownSolid(
                        "cone as a line revolved across its axis",
                        PI * 1000 / 3,
                        List.of(SurfaceType.CONE),
                        step -> cone(step, revolved(step, step.line(Vector3D.of(10, 0, 0), Vector3D.of(0, 0, 10))))),
                new KnownSolid(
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
                new KnownSolid(
                        "offset cylinder",
                        PI * 36 * 20,
                        round,
                        step -> step.solid(step.can(
                                6,
                                20,
                                step.add(
                                        "OFFSET_SURFACE('',%s,2.,.F.)",
                                        step.add("CYLINDRICAL_SURFACE('',%s,4.)", step.at(0, 0, 0)))))),
                new KnownSolid(
                        "offset extrusion",
                        PI * 9 * 20,
                        round,
                        step -> step.solid(step.can(
                                3,
                                20,
                                step.add(
                                        "OFFSET_SURFACE('',%s,-1.,.F.)",
                                        step.extruded(step.add("CIRCLE('',%s,4.)", step.at(0, 0, 0))))))),
                new KnownSolid(
                        "rational spline tube", PI * 16 * 20, round, step -> step.solid(step.can(4, 20, tube(step)))),
                new KnownSolid(
                        "offset spline",
                        1000,
                        flat,
                        step -> step.solid(step.box(
                                20,
                                10,
                                5,
                                step.add("OFFSET_SURFACE('',%s,2.,.F.)", lid(step, "BEZIER_SURFACE", 3, 0))))),
                new KnownSolid(
                        "uniform surface",
                        1000,
                        flat,
                        step -> step.solid(step.box(20, 10, 5, lid(step, "UNIFORM_SURFACE", 5, 0)))),
                new KnownSolid(
                        "quasi-uniform surface",
                        1000 + 200 * 9 / 9.0,
                        free,
                        step -> step.solid(step.box(20, 10, 5, lid(step, "QUASI_UNIFORM_SURFACE", 5, 9)))),
                new KnownSolid(
                        "Bezier surface",
                        1000 + 200 * 9 / 9.0,
                        free,
                        step -> step.solid(step.box(20, 10, 5, lid(step, "BEZIER_SURFACE", 5, 9)))),
                new KnownSolid(
                        "Bezier curve",
                        arch,
                        free,
                        step -> arch(step, z -> spline(step, "BEZIER_CURVE", z, 10, 0, 0, 10, -10, 0))),
                new KnownSolid(
                        "Bezier curve of two pieces",
                        arch,
                        free,
                        step -> arch(step, z -> spline(step, "BEZIER_CURVE", z, 10, 0, 5, 5, 0, 5, -5, 5, -10, 0))),
                new KnownSolid(
                        "quasi-uniform curve",
                        arch,
                        free,
                        step -> arch(step, z -> spline(step, "QUASI_UNIFORM_CURVE", z, 10, 0, 5, 5, -5, 5, -10, 0))),
                new KnownSolid(
                        "uniform curve",
                        arch,
                        free,
                        step -> arch(step, z -> spline(step, "UNIFORM_CURVE", z, 20, -10, 0, 10, -20, -10))),
                new KnownSolid(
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
                new KnownSolid(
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
                new KnownSolid("trimmed circle", 5 * 50 * PI, round, step -> arch(step, z -> halfCircle(step, z))),
                new KnownSolid(
                        "composite curve",
                        5 * 50 * PI,
                        free,
                        step -> arch(
                                step,
                                z -> step.add(
                                        "COMPOSITE_CURVE('',(%s),.F.)",
                                        step.add(
                                                "COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%s)", halfCircle(step, z))))),
                new KnownSolid(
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
                new KnownSolid("faceted", 1000 / 6.0, flat, KnownSolid::faceted),
                new KnownSolid(
                        "tessellated",
                        1000 / 6.0,
                        flat,
                        step -> step.add(
                                "TESSELLATED_SOLID('',(%s),$)",
                                step.add(
                                        "TRIANGULATED_FACE('',%s,4,(),$,(),((1,3,2),(1,2,4),(2,3,4),(3,1,4)))",
                                        corners(step)))),
                new KnownSolid(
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

    static String closed(StepWriter step, String surface, double reach) {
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
