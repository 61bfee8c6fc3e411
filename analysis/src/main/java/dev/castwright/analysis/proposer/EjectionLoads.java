package dev.castwright.analysis.proposer;

import dev.castwright.analysis.ejection.Grip;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.geometry.Progress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What the ejector pins must push against, gathered into one load for each small square of the plan. */
final class EjectionLoads {
    /** The grip has this share, if there is one. The rest is spread over the casting, which may stick anywhere. */
    private static final double GRIP_SHARE = 0.75;

    /** Along the casting's longer side. The number is not whole, so that no side of a square lies in an end wall. */
    private static final double SQUARES = 18.3;

    private EjectionLoads() {}

    /** Their forces are shares of one whole. */
    static List<Grip.Hold> of(Grip grip, DiePlan plan) {
        double perNewton = GRIP_SHARE / grip.force();
        double perArea = (grip.holds().isEmpty() ? 1 : 1 - GRIP_SHARE)
                / plan.casting.mesh().area();
        return List.copyOf(Stream.concat(
                        grip.holds().stream().map(hold -> new Grip.Hold(hold.place(), perNewton * hold.force())),
                        plan.samples(Progress.silent()).stream()
                                .map(sample -> new Grip.Hold(sample.point(), perArea * sample.area())))
                .collect(Collectors.toMap(
                        load -> square(load.place(), plan), load -> load, EjectionLoads::resultant, LinkedHashMap::new))
                .values());
    }

    private static List<Long> square(Vector3D place, DiePlan plan) {
        Vector3D offset = plan.middle().vectorTo(place).multiply(SQUARES / plan.size);
        return List.of(Math.round(offset.getX()), Math.round(offset.getY()));
    }

    private static Grip.Hold resultant(Grip.Hold one, Grip.Hold other) {
        double force = one.force() + other.force();
        return new Grip.Hold(one.place().lerp(other.place(), other.force() / force), force);
    }
}
