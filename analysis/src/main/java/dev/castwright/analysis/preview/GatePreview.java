package dev.castwright.analysis.preview;

import dev.castwright.analysis.cavity.CavitySurface;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.GateScreening;
import dev.castwright.analysis.fill.QuickFill;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.proposer.GateProposal;
import dev.castwright.analysis.result.ResultSoFar;
import dev.castwright.analysis.result.Scale;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The fill and the score of gates that are being moved, as the gate search would find them. One thread uses it. */
public final class GatePreview {
    private static final Scale ORDER = new Scale("Fill order", "%", 0, 100);

    /**
     * How some gates would do.
     *
     * @param best the score of the best single gate that the search found
     */
    public record Rating(double score, double best, String reasons, ResultSoFar picture) {}

    private final Part casting;
    private final GateProposal search;
    private final CavitySurface surface;

    /** The fills of the gates that were last rated. They are kept, since a drag moves only one gate. */
    private Map<Gate, QuickFill> fills = Map.of();

    /** Of the die of an as-cast shape. Throws {@link InputException} if its parting line has no room for a gate. */
    public GatePreview(Die die, Progress progress) {
        casting = die.casting();
        search = GateScreening.of(die, progress);
        surface = new CavitySurface(search.cavity(), cell -> 0, progress);
    }

    /** A gate of the usual size by a point of the parting line, unless none may stand there. */
    public Optional<Gate> gateAt(Vector3D point) {
        return search.gateAt(point);
    }

    /** Where the best single gate stands. */
    public Vector3D bestPlace() {
        return search.layouts().get(0).gates().get(0).centre();
    }

    /** Throws {@link InputException} if a gate cannot be laid on the casting. */
    public Rating rate(List<Gate> gates, Progress progress) {
        Map<Gate, QuickFill> now = new LinkedHashMap<>();
        gates.forEach(gate ->
                now.put(gate, Objects.requireNonNullElseGet(fills.get(gate), () -> search.fill(gate, progress))));
        fills = now;
        float[] order = new float[search.cavity().size()];
        for (int cell = 0; cell < order.length; cell++) {
            order[cell] = Float.NaN;
            for (QuickFill fill : now.values()) {
                order[cell] = Float.isNaN(order[cell]) || fill.percents[cell] < order[cell]
                        ? fill.percents[cell]
                        : order[cell];
            }
        }
        GateProposal.ScoredGates scored = search.scored(now);
        return new Rating(
                scored.score(),
                search.layouts().get(0).score(),
                scored.measures().reasons(),
                new ResultSoFar(casting, "Fill", surface.field(ORDER, order)));
    }
}
