package dev.castwright.analysis.proposer;

import dev.castwright.analysis.cure.CuredUndercut;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.feed.Biscuit;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.FeedSizes;
import dev.castwright.analysis.steel.Slide;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.numeric.Rounding;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes room for a gate where slides stand on every side of a casting. A runner through a slide would lock it, so a slide is given up
 * and its undercuts are cast solid: the one that frees most of the gate's area, and of such the one that forms least.
 */
public final class GateRoom {
    private static final String REASON = "Its slide would leave no way in for the metal.";

    private GateRoom() {}

    /** The same plan if it has room, if no slide is to blame, or if the designer has chosen all of them. */
    public static DiePlan in(DiePlan plan, FeedSizes sizes, Progress progress) {
        List<Slide> spare = plan.steel.slides().stream()
                .filter(slide -> slide.undercuts().stream().noneMatch(CuredUndercut::chosen))
                .sorted(Comparator.comparingDouble(slide -> Rounding.toDigits(formedArea(slide), 3)))
                .toList();
        if (spare.isEmpty() || !plan.isCrowded() || share(plan, sizes) > 0) {
            return plan;
        }
        return leastNeeded(plan, spare, sizes, progress)
                .map(slide -> in(plan.forSteel(plan.steel.without(slide, REASON, progress), progress), sizes, progress))
                .orElse(plan);
    }

    private static Optional<Slide> leastNeeded(DiePlan plan, List<Slide> spare, FeedSizes sizes, Progress progress) {
        return spare.stream()
                .map(slide -> Map.entry(slide, share(plan.ignoring(List.of(slide), progress), sizes)))
                .max(Map.Entry.comparingByValue())
                .filter(best -> best.getValue() > 0 || share(plan.ignoring(spare, progress), sizes) > 0)
                .map(Map.Entry::getKey);
    }

    private static double share(DiePlan plan, FeedSizes sizes) {
        Biscuit biscuit = new MachineProposal(plan, sizes, ShotChoices.NONE.candidates()).likelyBiscuit();
        return Rounding.toDigits(new IngateProposal(plan, sizes).clearShare(biscuit), 1);
    }

    /** In mm². */
    private static double formedArea(Slide slide) {
        return slide.undercuts().stream()
                .mapToDouble(undercut -> undercut.skin().area())
                .sum();
    }
}
