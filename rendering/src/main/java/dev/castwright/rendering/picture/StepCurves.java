package dev.castwright.rendering.picture;

import dev.castwright.geometry.io.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Closed lines as the wireframe of a STEP AP214 file in millimetres. Each is one B-spline of the first degree. */
public final class StepCurves {
    private static final String OPENING = """
ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('Parting lines'),'2;1');
FILE_NAME('parting','',(''),(''),'Castwright','Castwright','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
ENDSEC;
DATA;
#1=APPLICATION_CONTEXT('core data for automotive mechanical design processes');
#2=APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,#1);
#3=PRODUCT('parting','parting','',(#4));
#4=PRODUCT_CONTEXT('',#1,'mechanical');
#5=PRODUCT_DEFINITION_FORMATION('','',#3);
#6=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
#7=PRODUCT_DEFINITION('design','',#5,#6);
#8=PRODUCT_DEFINITION_SHAPE('','',#7);
#9=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));
#10=(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.));
#11=(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT());
#12=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-06),#9,'distance_accuracy_value','');
#13=(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#12)) GLOBAL_UNIT_ASSIGNED_CONTEXT((#9,#10,#11)) REPRESENTATION_CONTEXT('',''));
#14=SHAPE_DEFINITION_REPRESENTATION(#8,#15);
#15=GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION('parting',(#16),#13);
""";
    /** The opening takes the entity numbers up to 15, and the set of curves takes 16. */
    private static final int FIRST_FREE = 17;

    private StepCurves() {}

    public static void write(List<List<Vector3D>> loops, Path file, String ending) {
        StringBuilder text = new StringBuilder(OPENING);
        List<String> curves = new ArrayList<>();
        int next = FIRST_FREE;
        for (List<Vector3D> loop : loops) {
            int first = next;
            int count = loop.size();
            for (Vector3D point : loop) {
                text.append(String.format(
                        Locale.ROOT,
                        "#%d=CARTESIAN_POINT('',(%.6f,%.6f,%.6f));\n",
                        next++,
                        point.getX(),
                        point.getY(),
                        point.getZ()));
            }
            text.append("#" + next + "=B_SPLINE_CURVE_WITH_KNOTS('"
                    + (curves.isEmpty() ? "parting line" : "shut-off " + curves.size()) + "',1,"
                    + list(count, at -> "#" + (first + at % count)) + ",.POLYLINE_FORM.,.T.,.F.,"
                    + list(count, at -> at % count == 0 ? "2" : "1") + "," + list(count, at -> at + ".")
                    + ",.UNSPECIFIED.);\n");
            curves.add("#" + next++);
        }
        OutputFile.write(
                file,
                ending,
                text + "#16=GEOMETRIC_CURVE_SET('',(" + String.join(",\n", curves)
                        + "));\nENDSEC;\nEND-ISO-10303-21;\n");
    }

    /** An item for each point of a loop, and one more for its return to the first. */
    private static String list(int count, IntFunction<String> item) {
        return IntStream.rangeClosed(0, count)
                .mapToObj(at -> (at % 10 == 9 ? "\n" : "") + item.apply(at))
                .collect(Collectors.joining(",", "(", ")"));
    }
}
