package dev.castwright.analysis.result;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * What a result has to say on one step of the work.
 *
 * @param summary a few words, with lengths in millimetres
 * @param troubled whether the designer must act on it
 * @param scenes the names of those that bear on it, the best first, or none for all
 * @param charted whether the result's chart bears on it
 * @param seenFrom the unit direction of the side from which its pieces show, or null if any side will do
 */
public record Topic(
        DesignStep step,
        String summary,
        boolean troubled,
        List<Figure> figures,
        List<Finding> findings,
        List<Working> working,
        List<String> scenes,
        boolean charted,
        @Nullable Vector3D seenFrom) {
    /** All of a result. */
    public static Topic whole(Result result, DesignStep step, String summary, boolean troubled) {
        return new Topic(
                step, summary, troubled, result.figures(), result.findings(), result.working(), List.of(), true, null);
    }

    public Topic seenFrom(Vector3D side) {
        return new Topic(step, summary, troubled, figures, findings, working, scenes, charted, side);
    }
}
