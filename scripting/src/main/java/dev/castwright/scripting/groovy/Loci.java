package dev.castwright.scripting.groovy;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.study.Measurand;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The points that the things in a script take up, as triangles. A segment or a point is one whose corners coincide. */
final class Loci {
    private Loci() {}

    /** Throws {@link InputException} for something that is no place, or for an empty list. */
    static List<Triangle> of(@Nullable Object thing) {
        List<Triangle> pieces = pieces(thing).toList();
        if (pieces.isEmpty()) {
            throw new InputException("An empty list cannot be measured");
        }
        return pieces;
    }

    private static Stream<Triangle> pieces(@Nullable Object thing) {
        if (thing instanceof ScriptPart part) {
            return part.studiedPart.picked().mesh().triangles().stream();
        }
        if (Point.isPoint(thing)) {
            return Measurand.point(Point.vector(thing)).locus().stream();
        }
        if (thing instanceof Iterable<?> several && !(thing instanceof FaceNumbers)) {
            return StreamSupport.stream(several.spliterator(), false).flatMap(Loci::pieces);
        }
        if (thing instanceof Fields fields && fields.has("pointsMm")) {
            return Measurand.line(fields.listed("pointsMm").map(Point::vector).toList()).stream();
        }
        if (thing instanceof Fields fields && fields.has("centreMm")) {
            if (!fields.liesOnFaces()) {
                return pieces(fields.getProperty("centreMm"));
            }
            PartQueries queries = fields.queries();
            return queries.surface().mesh(queries.surfaceOf(fields)).triangles().stream();
        }
        if (thing instanceof Fields gate && gate.has("at")) {
            return pieces(gate.getProperty("at"));
        }
        throw new InputException(
                "Only a point, an edge, a face, a feature, the part or a list of those can be measured, and not '"
                        + thing + "'. For faces by their numbers, write part.faces(12, 14)");
    }
}
