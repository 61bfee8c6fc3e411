package dev.castwright.analysis.gate;

import dev.castwright.analysis.freesurface.Inflow;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.text.Wording;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Some gates on a part, and the share of the flow that each has. */
public record GateSystem(List<SeatedGate> gates, List<Double> shares) {
    /** Gates with no share of their own divide by area what the others leave of the whole. Throws {@link InputException} if they leave nothing. */
    public static GateSystem of(List<SeatedGate> gates) {
        double given = gates.stream()
                .mapToDouble(gate -> Objects.requireNonNullElse(gate.gate().share(), 0.0))
                .sum();
        double freeArea = gates.stream()
                .filter(gate -> gate.gate().share() == null)
                .mapToDouble(SeatedGate::area)
                .sum();
        if (freeArea > 0 && given >= 1) {
            throw new InputException("The gates' shares add up to " + Wording.number(given)
                    + ", which leaves nothing of 1 for those without. Give every gate a share");
        }
        return new GateSystem(
                gates,
                gates.stream()
                        .map(gate -> gate.gate().share() == null
                                ? (1 - given) * gate.area() / freeArea
                                : gate.gate().share() / (freeArea > 0 ? 1 : given))
                        .toList());
    }

    /** In mm², square to the metal's way. */
    public double area() {
        return gates.stream().mapToDouble(SeatedGate::throat).sum();
    }

    /** The metal that enters at a mean speed in metres a second. A gate with more than its area's share of the flow is faster. */
    public List<Inflow> inflows(double speed) {
        double flow = speed * area();
        return IntStream.range(0, gates.size())
                .boxed()
                .flatMap(at -> {
                    SeatedGate gate = gates.get(at);
                    double own = shares.get(at) * flow;
                    return gate.inlets().stream()
                            .map(inlet -> new Inflow(
                                    inlet.point(),
                                    inlet.direction().multiply(own / gate.throat()),
                                    own / gate.inlets().size()));
                })
                .toList();
    }
}
