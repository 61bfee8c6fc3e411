package dev.castwright.analysis.die;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.feed.FeedSizes;
import dev.castwright.analysis.proposer.GateProposal;
import dev.castwright.geometry.Progress;
import java.util.Set;

/** The rough search for one gate, from which the design proposes its own, and against which a dragged gate is scored. */
public final class GateScreening {
    /** So many places along the parting line are tried with a quick fill. */
    private static final int PLACES = 40;

    private GateScreening() {}

    /** Of the die of an as-cast shape. Throws {@link InputException} if there is no room for a gate. */
    public static GateProposal of(Die die, Progress progress) {
        Alloy alloy = die.design().alloy();
        FeedSizes sizes = new FeedSizes(
                die.casting().volume(), die.walls(progress.muted()).typicalWall(), alloy);
        return die.gateProposal(
                new GateProposal.Brief(
                        1, PLACES, sizes.gateArea, alloy.get(AlloyValue.HEAVY_WALLS), Set.of(), null, null),
                progress);
    }
}
