package dev.castwright.analysis.proposer;

import dev.castwright.analysis.ejection.EjectorPin;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.feed.Footprints;
import dev.castwright.analysis.feed.Overflow;
import dev.castwright.analysis.feed.Runner;
import dev.castwright.analysis.feed.RunnerSection;
import dev.castwright.geometry.numeric.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The pins that eject a feed system: one on each overflow, one on each runner over the biscuit, and more along the runners. */
final class FeedPins {
    /** In millimetres: between pins on a runner, and the widest pin on an overflow. */
    private static final double RUNNER_SPACING = 60;

    private static final double WIDEST_ON_OVERFLOW = 8;
    /** A pin is no wider than these shares of a runner's floor, of the way to the runner's nearer end, and of an overflow's width. */
    private static final double OF_FLOOR = 0.7;

    private static final double OF_WAY_TO_END = 1.8;
    private static final double OF_OVERFLOW = 0.55;

    private FeedPins() {}

    /** None passes through a slide, or comes too near an earlier one. */
    static List<EjectorPin> of(FeedSystem feed, DiePlan plan, UnaryOperator<Vector3D> onParting) {
        List<EjectorPin> pins = new ArrayList<>();
        Stream.concat(
                        feed.runners().stream().flatMap(runner -> along(runner, plan, onParting)),
                        feed.overflows().stream().map(overflow -> on(overflow, plan)))
                .filter(pin -> pin.diameter() > 0
                        && (isInCore(plan)
                                || !plan.lanes.isWithinDistance(Footprints.point(pin.tip()), pin.diameter())))
                .forEachOrdered(pin -> {
                    if (pins.stream()
                            .allMatch(other -> PinProposal.gap(other.tip(), pin.tip())
                                    > (other.diameter() + pin.diameter()) / 2 + PinProposal.WEB)) {
                        pins.add(pin);
                    }
                });
        return List.copyOf(pins);
    }

    private static Stream<EjectorPin> along(Runner runner, DiePlan plan, UnaryOperator<Vector3D> onParting) {
        List<Vector3D> path = runner.path();
        int last = path.size() - 1;
        int count = Rounding.up(runner.length() / RUNNER_SPACING);
        return IntStream.rangeClosed(0, count)
                .map(number -> 1 + (last - 2) * number / count)
                .mapToObj(at -> {
                    RunnerSection section = runner.sections().get(at);
                    double toEnd = Math.min(
                            path.get(0).distance(path.get(at)), path.get(last).distance(path.get(at)));
                    return new EjectorPin(
                            tip(onParting.apply(path.get(at)), section.depth(), plan),
                            EjectorPin.sizeWithin(Math.min(OF_FLOOR * section.top(), OF_WAY_TO_END * toEnd)),
                            "runner");
                });
    }

    private static EjectorPin on(Overflow overflow, DiePlan plan) {
        return new EjectorPin(
                tip(overflow.centre(), overflow.depth(), plan),
                EjectorPin.sizeWithin(Math.min(WIDEST_ON_OVERFLOW, OF_OVERFLOW * overflow.width())),
                "overflow");
    }

    /** On the floor of a channel that is cut in the core, and otherwise on the parting. */
    private static Vector3D tip(Vector3D onParting, double depth, DiePlan plan) {
        return isInCore(plan) ? onParting.add(depth, plan.up) : onParting;
    }

    private static boolean isInCore(DiePlan plan) {
        return plan.up.getZ() > 0;
    }
}
