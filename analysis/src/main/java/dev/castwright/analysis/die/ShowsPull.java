package dev.castwright.analysis.die;

import dev.castwright.analysis.proposer.PullCandidate;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.text.Wording;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A result that shows a die along one pull. */
public interface ShowsPull {
    /** The label of the arrow by which its scenes show the pull. */
    String ARROW = "Pull";

    /** "Along -Z", or the three numbers of a direction that is no axis. */
    static String words(Vector3D pull) {
        return "Along "
                + Arrays.stream(Axis.values())
                        .filter(axis -> Math.abs(axis.of(pull)) == 1)
                        .findFirst()
                        .map(axis -> (axis.of(pull) < 0 ? "-" : "") + axis.name())
                        .orElse(Wording.direction(pull));
    }

    /** The unit direction in which the core half opens. */
    Vector3D pull();

    /** The pulls that were tried, the best first. There are none if the pull was decided. */
    List<PullCandidate> pullCandidates();
}
