package dev.castwright.analysis.proposer;

import dev.castwright.analysis.design.DieCastingMachine;
import dev.castwright.analysis.feed.Biscuit;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.FeedSizes;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.machine.MachineFit;
import dev.castwright.analysis.machine.ShotLoad;
import dev.castwright.analysis.steel.Slide;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/** Chooses the machine together with the feed system, since the biscuit is as wide as the plunger, and adds to the load. */
public final class MachineProposal {
    /** Before there is a feed system, the shot is taken to have so many times the casting's shadow and volume. It is low, since too large a plunger would make its own machine needed. */
    private static final double FIRST_GUESS = 1.15;

    private static final int MOST_ROUNDS = 4;

    /** The tangent of a lock of 23°, for an angle pin of 20°. */
    private static final double LOCK = 0.424;

    /** A feed system, and the machine whose plunger it was laid out for. */
    public record Matched(FeedSystem feed, MachineFit fit) {}

    private final DiePlan plan;
    private final FeedSizes sizes;
    private final List<DieCastingMachine> machines;

    public MachineProposal(DiePlan plan, FeedSizes sizes, List<DieCastingMachine> machines) {
        this.plan = plan;
        this.sizes = sizes;
        this.machines = machines;
    }

    /** That of the machine that the casting is likely to need. */
    public Biscuit likelyBiscuit() {
        return Biscuit.of(likely(), sizes.runnerArea, sizes.rules);
    }

    /** The function lays out a feed system round a biscuit. */
    public Matched match(Function<Biscuit, FeedSystem> layOut) {
        MachineFit fit = likely();
        for (int round = 1; true; round++) {
            Biscuit biscuit = Biscuit.of(fit, sizes.runnerArea, sizes.rules);
            FeedSystem feed = layOut.apply(biscuit);
            double channels =
                    feed
                            .channels(place -> Axis.Z.with(
                                    place, feed.gates().get(0).seat().middle().getZ()))
                            .stream()
                            .mapToDouble(TriangleMesh::volume)
                            .sum();
            MachineFit next = MachineFit.best(machines, load(feed, sizes.volume + channels), sizes.rules);
            if (Biscuit.of(next, sizes.runnerArea, sizes.rules).equals(biscuit)) {
                return new Matched(feed, next);
            }
            if (round == MOST_ROUNDS) {
                return new Matched(feed, fit);
            }
            fit = next;
        }
    }

    /** That of a feed system, for a shot with a volume in mm³ besides its biscuit. */
    public ShotLoad load(FeedSystem feed, double volume) {
        return load(
                plan.shadow.union(feed.footprint()).getArea(),
                volume,
                feed.insert(plan),
                sizes.filled(feed),
                feed.gateArea());
    }

    private MachineFit likely() {
        return MachineFit.best(
                machines,
                load(
                        FIRST_GUESS * plan.shadow.getArea(),
                        FIRST_GUESS * sizes.volume,
                        plan.steel.shaping().box(),
                        sizes.volume + sizes.overflowVolume,
                        sizes.gateArea),
                sizes.rules);
    }

    private ShotLoad load(double shadow, double volume, Bounds3D insert, double filled, double gateArea) {
        return new ShotLoad(
                shadow,
                LOCK
                        * plan.steel.slides().stream()
                                .mapToDouble(Slide::projectedArea)
                                .sum(),
                volume,
                Math.min(insert.getDiagonal().getX(), insert.getDiagonal().getY()),
                filled / 1000 / sizes.fillTime,
                gateArea);
    }
}
