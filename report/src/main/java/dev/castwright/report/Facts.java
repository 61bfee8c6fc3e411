package dev.castwright.report;

import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Working;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.study.ExportBodies;
import dev.castwright.study.StudiedPart;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The named values of parts and results. JSON and scripts use the same names, since both come from here. */
public final class Facts {
    private Facts() {}

    public static Map<String, Object> ofPart(StudiedPart studiedPart) {
        Part part = studiedPart.picked();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", studiedPart.source().file().toString());
        facts.put("solids", part.solids().size());
        facts.put("solidNames", part.solids().stream().map(Solid::name).toList());
        if (part.hasExactFaces()) {
            facts.put("faces", part.fileFaceCount());
        }
        facts.put("sheets", part.sheets().size());
        facts.put("triangles", part.triangleCount());
        facts.put("volumeMm3", part.volume());
        facts.put("areaMm2", part.area());
        facts.put("minMm", plain(part.bounds().getMin()));
        facts.put("sizeMm", plain(part.bounds().getDiagonal()));
        facts.put("watertight", part.isWatertight());
        facts.put("warnings", part.warnings());
        return facts;
    }

    public static Map<String, Object> ofResult(StudiedPart studiedPart) {
        Result result = studiedPart.result().orElseThrow();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", studiedPart.source().file().toString());
        facts.put(
                "analysedSolids",
                studiedPart.analysed(Progress.silent()).solids().stream()
                        .map(Solid::number)
                        .toList());
        result.figures().forEach(figure -> facts.put(figure.key(), plain(figure.value())));
        result.kinds()
                .forEach(kind -> facts.put(
                        kind.listKey(),
                        result.findings().stream()
                                .filter(finding -> finding.kind().listKey().equals(kind.listKey()))
                                .map(Facts::ofFinding)
                                .toList()));
        if (!result.working().isEmpty()) {
            facts.put("working", result.working().stream().map(Facts::ofWorking).toList());
        }
        facts.put("warnings", studiedPart.warnings());
        return facts;
    }

    /**
     * What the goals of lessons and assignments can read: those of the part and of any result, and the options, the alloy and the gates
     * that were chosen.
     */
    public static Map<String, Object> forGoals(StudiedPart studiedPart) {
        Map<String, Object> facts = ofPart(studiedPart);
        studiedPart.resultCommand().ifPresent(command -> {
            facts.put("analysis", command.name());
            facts.put("options", command.options().asMap());
            facts.put("alloy", studiedPart.request().decisions().alloy().name());
            facts.put(
                    "placedGates",
                    studiedPart.request().decisions().gates().stream()
                            .map(gate -> Map.of("centreMm", plain(gate.centre())))
                            .toList());
            facts.putAll(ofResult(studiedPart));
        });
        return facts;
    }

    public static Map<String, Object> ofFinding(Finding finding) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("kind", finding.kind().name());
        facts.put("title", finding.title());
        facts.put("centreMm", plain(finding.centre()));
        facts.put(finding.kind().valueKey(), finding.value());
        if (!Double.isNaN(finding.limit())) {
            facts.put("limit", finding.limit());
        }
        finding.details().forEach(detail -> facts.put(detail.key(), plain(detail.value())));
        facts.put("minMm", plain(finding.extent().getMin()));
        facts.put("sizeMm", plain(finding.extent().getDiagonal()));
        return facts;
    }

    private static Map<String, Object> ofWorking(Working step) {
        return new TreeMap<>(Map.of(
                "title", step.label(),
                "formula", step.formula(),
                "inputs", step.inputs(),
                "value", step.value(),
                "unit", step.unit()));
    }

    /** A figure's value as maps, lists, numbers and text. */
    static Object plain(Object value) {
        if (value instanceof Figure.Rows table) {
            return table.rows().stream()
                    .map(row -> row.stream()
                            .collect(Collectors.toMap(
                                    Figure::key,
                                    cell -> plain(cell.value()),
                                    (first, second) -> first,
                                    LinkedHashMap::new)))
                    .toList();
        }
        if (value instanceof Figure.Files some) {
            return some.files().stream().map(Path::toString).toList();
        }
        if (value instanceof Figure.Items list) {
            return list.items().stream().map(Facts::plain).toList();
        }
        return value instanceof Vector3D point ? List.of(point.getX(), point.getY(), point.getZ()) : value;
    }

    /** Those of a result whose solids were exported. Each of its pieces names its file. */
    public static Map<String, Object> ofExport(StudiedPart studiedPart, ExportBodies export) {
        Map<String, Object> facts = ofResult(studiedPart);
        facts.computeIfPresent(
                "pieces",
                (key, pieces) -> ((List<?>) pieces)
                        .stream()
                                .map(piece -> withFile((Map<?, ?>) piece, export))
                                .toList());
        return facts;
    }

    private static Map<Object, Object> withFile(Map<?, ?> piece, ExportBodies export) {
        Path file = export.fileOf(String.valueOf(piece.get("name")));
        Map<Object, Object> named = new LinkedHashMap<>(piece);
        named.put("file", String.valueOf(file.getFileName()));
        return named;
    }
}
