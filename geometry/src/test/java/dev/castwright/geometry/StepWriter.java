package dev.castwright.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Writes small STEP files, an entity at a time. Each method returns the reference to what it added. */
public final class StepWriter {
    public static final String MILLIMETRE = "(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))";

    /** An edge between two vertices. */
    public record Run(String edge, boolean forwards) {
        public Run reversed() {
            return new Run(edge, !forwards);
        }
    }

    /** A product's definition and the representation of its shape. */
    public record Made(String definition, String shape) {}

    /** One side of a prism: where it starts, its curve at a height, and its surface. */
    public record Flank(double x, double y, DoubleFunction<String> curve, String surface) {}

    private final List<String> entities = new ArrayList<>();
    private final Map<Vector3D, String> vertices = new HashMap<>();

    /** A red pin of 8 x 20 mm, placed twice on a base of 60 x 40 x 5, in a sub-assembly named "pins". */
    public static String stack() {
        StepWriter step = new StepWriter();
        String pinSolid = step.solid(step.cylinder(4, 20));
        step.add(
                "STYLED_ITEM('',(%s),%s)",
                step.add(
                        "PRESENTATION_STYLE_ASSIGNMENT((%s))",
                        step.add(
                                "SURFACE_STYLE_USAGE(.BOTH.,%s)",
                                step.add(
                                        "SURFACE_SIDE_STYLE('',(%s))",
                                        step.add(
                                                "SURFACE_STYLE_FILL_AREA(%s)",
                                                step.add(
                                                        "FILL_AREA_STYLE('',(%s))",
                                                        step.add(
                                                                "FILL_AREA_STYLE_COLOUR('',%s)",
                                                                step.add("COLOUR_RGB('',1.,0.,0.)"))))))),
                pinSolid);
        Made top = step.product("stack", MILLIMETRE);
        Made pins = step.product("pins", MILLIMETRE);
        Made pin = step.product("pin", MILLIMETRE, pinSolid);
        step.place(top, step.product("base", MILLIMETRE, step.solid(step.box(60, 40, 5))), step.at(0, 0, 0), false);
        step.place(top, pins, step.at(10, 10, 5), false);
        step.place(pins, pin, step.at(0, 0, 0), false);
        step.place(pins, pin, step.at(40, 20, 0), false);
        return step.text();
    }

    public String add(String pattern, Object... values) {
        entities.add(String.format(Locale.ROOT, pattern, values));
        return "#" + entities.size();
    }

    public String point(double x, double y, double z) {
        return add("CARTESIAN_POINT('',(%s,%s,%s))", x, y, z);
    }

    public String direction(double x, double y, double z) {
        return add("DIRECTION('',(%s,%s,%s))", x, y, z);
    }

    /** A placement with its axes left out. */
    public String at(double x, double y, double z) {
        return add("AXIS2_PLACEMENT_3D('',%s,$,$)", point(x, y, z));
    }

    public String frame(String origin, String axis, String reference) {
        return add("AXIS2_PLACEMENT_3D('',%s,%s,%s)", origin, axis, reference);
    }

    public String line(Vector3D from, Vector3D to) {
        Vector3D way = to.subtract(from);
        return add(
                "LINE('',%s,%s)",
                point(from.getX(), from.getY(), from.getZ()),
                add("VECTOR('',%s,1.)", direction(way.getX(), way.getY(), way.getZ())));
    }

    public String vertex(Vector3D place) {
        return vertices.computeIfAbsent(
                place, at -> add("VERTEX_POINT('',%s)", point(at.getX(), at.getY(), at.getZ())));
    }

    public Run edge(Vector3D from, Vector3D to, String curve) {
        return new Run(add("EDGE_CURVE('',%s,%s,%s,.T.)", vertex(from), vertex(to), curve), true);
    }

    public Run circle(double radius, double height) {
        Vector3D start = Vector3D.of(radius, 0, height);
        return edge(start, start, add("CIRCLE('',%s,%s)", at(0, 0, height), radius));
    }

    public String loop(Run... runs) {
        String edges = Arrays.stream(runs)
                .map(run -> add("ORIENTED_EDGE('',*,*,%s,%s)", run.edge, flag(run.forwards)))
                .collect(Collectors.joining(","));
        return add("FACE_BOUND('',%s,.T.)", add("EDGE_LOOP('',(%s))", edges));
    }

    public String vertexLoop(double x, double y, double z) {
        return add("FACE_BOUND('',%s,.T.)", add("VERTEX_LOOP('',%s)", vertex(Vector3D.of(x, y, z))));
    }

    public String face(String surface, boolean sameSense, String... bounds) {
        return add("ADVANCED_FACE('',(%s),%s,%s)", String.join(",", bounds), surface, flag(sameSense));
    }

    public String level(double height) {
        return add("PLANE('',%s)", at(0, 0, height));
    }

    public String extruded(String curve) {
        return add("SURFACE_OF_LINEAR_EXTRUSION('',%s,%s)", curve, add("VECTOR('',%s,1.)", direction(0, 0, 1)));
    }

    public Flank straight(double x, double y, double toX, double toY) {
        return new Flank(
                x,
                y,
                z -> line(Vector3D.of(x, y, z), Vector3D.of(toX, toY, z)),
                add("PLANE('',%s)", frame(point(x, y, 0), direction(toY - y, x - toX, 0), "$")));
    }

    /** The faces of a prism whose flanks run anticlockwise. The last face is its top. */
    public List<String> prism(double height, String top, Flank... flanks) {
        int count = flanks.length;
        BiFunction<Integer, Double, Vector3D> corner =
                (at, z) -> Vector3D.of(flanks[at % count].x, flanks[at % count].y, z);
        Function<Double, List<Run>> ring = z -> IntStream.range(0, count)
                .mapToObj(at -> edge(corner.apply(at, z), corner.apply(at + 1, z), flanks[at].curve.apply(z)))
                .toList();
        List<Run> low = ring.apply(0.0);
        List<Run> high = ring.apply(height);
        List<Run> up = IntStream.range(0, count)
                .mapToObj(at -> edge(
                        corner.apply(at, 0.0),
                        corner.apply(at, height),
                        line(corner.apply(at, 0.0), corner.apply(at, height))))
                .toList();
        List<String> faces = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            faces.add(face(
                    flanks[at].surface,
                    true,
                    loop(
                            low.get(at),
                            up.get((at + 1) % count),
                            high.get(at).reversed(),
                            up.get(at).reversed())));
        }
        faces.add(face(
                level(0),
                false,
                loop(IntStream.range(0, count)
                        .mapToObj(at -> low.get(count - 1 - at).reversed())
                        .toArray(Run[]::new))));
        faces.add(face(top, true, loop(high.toArray(Run[]::new))));
        return faces;
    }

    public List<String> box(double x, double y, double z) {
        return box(x, y, z, level(z));
    }

    public List<String> box(double x, double y, double z, String top) {
        return prism(z, top, straight(0, 0, x, 0), straight(x, 0, x, y), straight(x, y, 0, y), straight(0, y, 0, 0));
    }

    public List<String> cylinder(double radius, double height) {
        return can(radius, height, add("CYLINDRICAL_SURFACE('',%s,%s)", at(0, 0, 0), radius));
    }

    /** Two discs, and between them a band of this surface with no seam. */
    public List<String> can(double radius, double height, String side) {
        Run low = circle(radius, 0);
        Run high = circle(radius, height);
        return List.of(
                face(side, true, loop(low), loop(high.reversed())),
                face(level(0), false, loop(low.reversed())),
                face(level(height), true, loop(high)));
    }

    public String shell(List<String> faces) {
        return add("CLOSED_SHELL('',(%s))", String.join(",", faces));
    }

    public String solid(List<String> faces) {
        return add("MANIFOLD_SOLID_BREP('',%s)", shell(faces));
    }

    /** A representation in this unit of length, and in degrees. */
    public String representation(String unit, String... items) {
        String radian = add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
        String degree = add(
                "(CONVERSION_BASED_UNIT('degree',%s) NAMED_UNIT(*) PLANE_ANGLE_UNIT())",
                add("PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925199433),%s)", radian));
        String context = add(
                "(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((%s,%s)) REPRESENTATION_CONTEXT('',''))",
                add("%s", unit), degree);
        return add("SHAPE_REPRESENTATION('',(%s),%s)", String.join(",", items), context);
    }

    public Made product(String name, String unit, String... items) {
        String definition = add(
                "PRODUCT_DEFINITION('','',%s,$)",
                add("PRODUCT_DEFINITION_FORMATION('','',%s)", add("PRODUCT('id','%s','',())", name)));
        String shape = representation(unit, items);
        add("SHAPE_DEFINITION_REPRESENTATION(%s,%s)", add("PRODUCT_DEFINITION_SHAPE('','',%s)", definition), shape);
        return new Made(definition, shape);
    }

    /** Places a component. Some writers name the assembly first, and give the transform that way round. */
    public void place(Made assembly, Made component, String frame, boolean assemblyFirst) {
        List<String> from = assemblyFirst ? List.of(assembly.shape, frame) : List.of(component.shape, at(0, 0, 0));
        List<String> to = assemblyFirst ? List.of(component.shape, at(0, 0, 0)) : List.of(assembly.shape, frame);
        String relationship = add(
                "(REPRESENTATION_RELATIONSHIP('','',%s,%s) REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(%s) SHAPE_REPRESENTATION_RELATIONSHIP())",
                from.get(0), to.get(0), add("ITEM_DEFINED_TRANSFORMATION('','',%s,%s)", from.get(1), to.get(1)));
        add(
                "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%s,%s)",
                relationship,
                add(
                        "PRODUCT_DEFINITION_SHAPE('','',%s)",
                        add(
                                "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',%s,%s,$)",
                                assembly.definition, component.definition)));
    }

    /** The file of one part in millimetres with these items. */
    public String part(String... items) {
        product("part", MILLIMETRE, items);
        return text();
    }

    /** Entity n is on line n + 4. */
    public String text() {
        return "ISO-10303-21;\nHEADER; FILE_NAME('a; b','',(''),(''),'','','');\nENDSEC;\nDATA;\n"
                + IntStream.range(0, entities.size())
                        .mapToObj(at -> "#" + (at + 1) + " = " + entities.get(at) + ";\n")
                        .collect(Collectors.joining())
                + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    private static String flag(boolean value) {
        return value ? ".T." : ".F.";
    }
}
