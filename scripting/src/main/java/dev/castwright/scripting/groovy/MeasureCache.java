package dev.castwright.scripting.groovy;

import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.draft.ToolSurface;
import dev.castwright.analysis.feature.FeatureList;
import dev.castwright.analysis.feature.PartFeatures;
import dev.castwright.analysis.measure.FaceTooling;
import dev.castwright.analysis.measure.PartSurface;
import dev.castwright.analysis.result.Finding;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.part.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a session has prepared for measuring the part that it last asked about. */
final class MeasureCache {
    private @Nullable PartSurface surface;
    private Map<String, List<Face>> named = Map.of();
    private @Nullable List<ToolSurface> tools;
    private Map<Integer, FaceTooling> tooling = Map.of();
    private @Nullable PartFeatures features;
    private Map<Object, List<Finding>> featuresByFace = Map.of();

    synchronized PartSurface surface(Part part, Progress progress) {
        if (surface == null || !surface.part().equals(part)) {
            named = part.faces(progress).faces().stream()
                    .flatMap(face -> part.namesInFile(face).stream().map(name -> Map.entry(name, face)))
                    .collect(Collectors.groupingBy(
                            Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
            surface = new PartSurface(part, progress);
        }
        return surface;
    }

    /** The faces with an id. A solid that is placed several times has it in each place. */
    synchronized List<Face> named(Part part, String id, Progress progress) {
        surface(part, progress);
        return named.getOrDefault(id, List.of());
    }

    @SuppressWarnings("ReferenceEquality") // A die gives the very same list for as long as its tools are unchanged.
    synchronized Map<Integer, FaceTooling> tooling(Die die, Progress progress) {
        List<ToolSurface> now = die.draft(progress);
        if (tools != now) {
            tooling = FaceTooling.of(die, progress);
            tools = now;
        }
        return tooling;
    }

    /** The features that have the face with a number in the file. */
    @SuppressWarnings("ReferenceEquality") // A die gives the very same features for as long as its shape is unchanged.
    synchronized List<Finding> featuresWith(Object face, Die die, Progress progress) {
        PartFeatures now = die.features(progress);
        if (features != now) {
            featuresByFace = byFace(new FeatureList(now).items());
            features = now;
        }
        return featuresByFace.getOrDefault(face, List.of());
    }

    private static Map<Object, List<Finding>> byFace(List<Finding> listed) {
        Map<Object, List<Finding>> byFace = new HashMap<>();
        for (Finding feature : listed) {
            if (feature.get("faces").orElseThrow() instanceof List<?> faces) {
                for (Object face : Set.copyOf(faces)) {
                    byFace.computeIfAbsent(face, any -> new ArrayList<>()).add(feature);
                }
            }
        }
        return byFace;
    }
}
