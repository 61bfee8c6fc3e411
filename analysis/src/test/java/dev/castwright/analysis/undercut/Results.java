package dev.castwright.analysis.undercut;

import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Runs the undercut analysis, and reads its results by their keys. */
final class Results {
    private Results() {}

    static Undercuts of(TriangleMesh mesh, Vector3D pull) {
        return Undercuts.of(Part.of("part", mesh), UndercutSettings.along(pull), Progress.silent());
    }

    static Undercuts of(TriangleMesh mesh, Map<String, Object> options) {
        UndercutAnalysis analysis = new UndercutAnalysis();
        return (Undercuts)
                analysis.run(Part.of("part", mesh), Options.parse(analysis.options(), options), Progress.silent());
    }

    static Object value(List<Figure> figures, String key) {
        return figures.stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    static List<Object> details(Undercuts result, FindingKind kind, String key) {
        return result.findings(kind).stream()
                .map(finding -> value(finding.details(), key))
                .toList();
    }

    static List<?> items(Undercuts result, String key) {
        return ((Figure.Items) value(result.figures(), key)).items();
    }

    /** The die's bodies, without the casting. */
    static List<Scene.Body> steel(Undercuts result) {
        return result.layers(Progress.silent()).stream()
                .flatMap(layer -> layer instanceof Scene scene ? scene.bodies().stream() : Stream.of())
                .filter(body -> !body.file().isEmpty())
                .toList();
    }
}
