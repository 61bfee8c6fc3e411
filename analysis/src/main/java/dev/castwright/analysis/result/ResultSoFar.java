package dev.castwright.analysis.result;

import dev.castwright.geometry.Glimpse;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import java.util.List;

/** What there is to see of an analysis that is still running on a casting. */
public record ResultSoFar(Part casting, String title, Layer layer) implements Glimpse, Result {
    @Override
    public String explanation() {
        return "It is still being worked out.";
    }

    @Override
    public List<Figure> figures() {
        return List.of();
    }

    @Override
    public List<FindingKind> kinds() {
        return List.of();
    }

    @Override
    public List<Finding> findings() {
        return List.of();
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public List<Layer> layers(Progress progress) {
        return List.of(layer);
    }
}
