package dev.castwright.analysis.measure;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.draft.ToolSurface;
import dev.castwright.geometry.Progress;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Which tool forms a face, and with how much draft.
 *
 * @param leastDraft in degrees against the way in which its tool leaves, and negative where no tool can
 */
public record FaceTooling(Half half, double leastDraft, double mostDraft) {
    /** A face belongs to one half if that forms all but this share of it. */
    private static final double STRAY_SHARE = 0.02;

    /** The part of the die that forms a face, or the most of it. */
    public enum Half {
        CORE,
        CAVITY,
        /** The parting line runs across it. */
        BOTH,
        SLIDE,
        /** It is an undercut that nothing releases. */
        NONE
    }

    /** For each face of a die's casting, by its number in the file. */
    public static Map<Integer, FaceTooling> of(Die die, Progress progress) {
        CastingSurface casting = die.surface(progress);
        Vector3D pull = die.pull(progress);

        Map<Integer, Map<Half, Double>> areas = new HashMap<>();
        Map<Integer, DoubleSummaryStatistics> drafts = new HashMap<>();
        for (ToolSurface tool : die.draft(progress)) {
            Half half = half(tool.role());
            for (Facet facet : tool.skin().facets()) {
                int number = casting.faceNumber(facet);
                areas.computeIfAbsent(number, any -> new EnumMap<>(Half.class)).merge(half, facet.area(), Double::sum);
                boolean stuck = half == Half.NONE;
                // Subtracting from zero gives no -0.0, as negating would.
                Arrays.stream(facet.leans(stuck ? pull : tool.direction()))
                        .map(lean -> Math.toDegrees(Math.asin(Math.min(1, stuck ? Math.abs(lean) : Math.max(0, lean)))))
                        .map(degrees -> stuck ? 0 - degrees : degrees)
                        .forEach(drafts.computeIfAbsent(number, any -> new DoubleSummaryStatistics()));
            }
        }
        Map<Integer, FaceTooling> faces = new HashMap<>();
        drafts.forEach((number, draft) -> faces.put(
                number,
                new FaceTooling(mainHalf(Objects.requireNonNull(areas.get(number))), draft.getMin(), draft.getMax())));
        return faces;
    }

    private static Half half(ToolSurface.Tool tool) {
        return switch (tool) {
            case CORE -> Half.CORE;
            case CAVITY -> Half.CAVITY;
            case SIDE_CORE -> Half.SLIDE;
            case UNRELEASABLE, TRAPPED, TRACE -> Half.NONE;
        };
    }

    private static Half mainHalf(Map<Half, Double> areas) {
        double stray =
                STRAY_SHARE * areas.values().stream().mapToDouble(area -> area).sum();
        return areas.getOrDefault(Half.CORE, 0.0) > stray && areas.getOrDefault(Half.CAVITY, 0.0) > stray
                ? Half.BOTH
                : Collections.max(areas.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }
}
