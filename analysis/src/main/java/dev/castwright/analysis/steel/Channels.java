package dev.castwright.analysis.steel;

import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;

/**
 * What is cut into the halves besides the casting, in the die's axes. Solids of one list may overlap.
 *
 * @param metal the feed system and the overflows
 * @param vents prisms along the pull, within which a half is relieved from the parting
 * @param ventDepth in millimetres, towards the core. Its sign tells the half in which all channels are cut
 * @param passedSlides the numbers of those that channels run over. They end at the parting, and the other half carries them
 * @param ejectors the plate and its pins, which reach through the casting and are trimmed to it
 * @param stroke in millimetres, of the ejectors
 */
public record Channels(
        List<TriangleMesh> metal,
        List<TriangleMesh> vents,
        double ventDepth,
        List<Integer> passedSlides,
        List<TriangleMesh> ejectors,
        double stroke) {
    static final Channels NONE = new Channels(List.of(), List.of(), 0, List.of(), List.of(), 0);

    boolean areInCore() {
        return ventDepth > 0;
    }
}
