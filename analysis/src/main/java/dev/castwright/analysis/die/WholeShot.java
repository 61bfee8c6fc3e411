package dev.castwright.analysis.die;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.ejection.Ejection;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.FeedSizes;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.flow.TrialShot;
import dev.castwright.analysis.machine.BrokenRule;
import dev.castwright.analysis.machine.MachineFit;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.analysis.steel.EnlargedDie;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.text.Wording;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A complete first die. All of it is as large as the cold shot, and in the die's axes, but for its steel, which is in the part's.
 *
 * @param insert with the parting that the feed system lies on
 * @param bareFlow that of the casting alone, with no overflow or vent
 */
public record WholeShot(
        DiePlan plan,
        FeedSizes sizes,
        FeedSystem feed,
        MachineFit machine,
        Ejection ejection,
        EnlargedDie insert,
        DieSteel steel,
        TrialShot bareFlow) {
    /** In mm³. A smaller piece of metal that stands apart is only a crumb that the cut has left. */
    private static final double LEAST_UNFED = 1;

    /** What takes the part's axes to the steel, which is larger by the shrinkage, about the casting's middle. */
    public AffineTransformMatrix3D growth() {
        Vector3D middle = plan.frame.placement().apply(plan.middle());
        return AffineTransformMatrix3D.createTranslation(middle.negate())
                .scale(growth(sizes.rules))
                .translate(middle);
    }

    /** What takes the die's axes to the steel. */
    public AffineTransformMatrix3D placement() {
        return growth().multiply(plan.frame.placement());
    }

    /** In mm³, with the biscuit. */
    public double volume() {
        return steel.casting().volume();
    }

    public List<BrokenRule> broken() {
        return brokenByStep().values().stream().flatMap(List::stream).toList();
    }

    /** In the order of the work. */
    public Map<DesignStep, List<BrokenRule>> brokenByStep() {
        return new EnumMap<>(Map.of(
                DesignStep.GATES,
                        Stream.of(feed.broken(plan, sizes.rules), sizes.broken(feed), unfed())
                                .flatMap(List::stream)
                                .toList(),
                DesignStep.EJECTION, ejection.broken(plan, sizes.rules),
                DesignStep.MACHINE, machine.broken()));
    }

    /** What the cut has left apart from the rest of the shot. */
    private List<BrokenRule> unfed() {
        TriangleMesh metal = steel.casting();
        return EdgeTable.of(metal).patches().groups().stream()
                .map(metal::select)
                .filter(shell -> shell.volume() > LEAST_UNFED)
                .sorted(Comparator.comparingDouble(shell -> -shell.volume()))
                .skip(1)
                .map(shell -> new BrokenRule(
                        "Not fed",
                        "No channel joins " + Wording.number(shell.volume()) + " mm\u00B3 of the shot to the rest.",
                        plan.local(shell.landmark())))
                .toList();
    }

    /** How many times as large as the cold casting the steel is. */
    static double growth(Alloy rules) {
        return 1 + rules.get(AlloyValue.SHRINKAGE) / 100;
    }
}
