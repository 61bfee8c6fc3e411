package dev.castwright.analysis.steel;

import dev.castwright.analysis.cure.CurePlan;
import dev.castwright.analysis.cure.CuredUndercut;
import dev.castwright.analysis.cure.PluggedCasting;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/**
 * A complete die, as closed solids that fill the insert, with the sequence in which they come apart.
 *
 * @param shaping what it was shaped by
 * @param plan the cures that it has in the end
 * @param pieces the casting, the core and the cavity, and then the slides, the lifters and any ejectors
 * @param parting the outer line first
 * @param faults none, unless even casting its undercuts solid has not made it open
 */
public record DieSteel(
        SteelShaping shaping,
        CurePlan plan,
        List<DiePiece> pieces,
        List<Slide> slides,
        List<Lifter> lifters,
        List<CastSolid> castSolid,
        List<PartingLine> parting,
        List<ShutOff> shutOffs,
        Opening opening,
        List<KnifeEdge> knifeEdges,
        List<OpeningProof.Fault> faults,
        List<String> warnings) {
    /**
     * Shapes the steel and sweeps it open. While that fails, or leaves a knife edge that cannot be broken off, the last of the
     * slides and lifters at fault is given up, and its undercuts are cast solid.
     *
     * @param frame with z along the pull
     * @param drawn the designer's own parting line, if there is one
     */
    public static DieSteel of(
            PluggedCasting casting, Frame frame, CurePlan plan, List<Segment> drawn, Progress progress) {
        return sound(new SteelShaping(casting, frame, drawn, progress.muted()), plan, progress);
    }

    private static DieSteel sound(SteelShaping shaping, CurePlan plan, Progress progress) {
        DieSteel die = shaping.shape(plan, progress);
        for (Optional<CurePlan> next = die.fallback(); next.isPresent(); next = die.fallback()) {
            die = shaping.shape(next.get(), progress.muted());
        }
        return die;
    }

    /** The die that casts the undercuts of one of these slides solid, for a reason. */
    public DieSteel without(Slide slide, String reason, Progress progress) {
        return sound(shaping, plan.givingUp(slide.undercuts(), reason), progress);
    }

    /** All of the metal. Once the feed system has been cut, that is the whole shot. */
    public TriangleMesh casting() {
        return pieces.get(SteelCells.CASTING).mesh();
    }

    public TriangleMesh core() {
        return pieces.get(SteelCells.CORE).mesh();
    }

    /** The same die with its pieces, parting and opening made larger by a transform that scales evenly. All else keeps its size. */
    public DieSteel grown(AffineTransformMatrix3D growth) {
        double factor = Math.cbrt(growth.determinant());
        return new DieSteel(
                shaping,
                plan,
                pieces.stream()
                        .map(piece -> new DiePiece(
                                piece.name(), piece.kind(), piece.mesh().transform(growth)))
                        .toList(),
                slides,
                lifters,
                castSolid,
                parting.stream()
                        .map(line -> new PartingLine(
                                line.points().stream().map(growth).toList(), line.outer(), factor * line.step()))
                        .toList(),
                shutOffs,
                opening.times(factor),
                knifeEdges,
                faults,
                warnings);
    }

    /** The plan to try next, unless this die is sound or has nothing left to give up. */
    private Optional<CurePlan> fallback() {
        List<CuredUndercut> stuck = atFault();
        if (!stuck.isEmpty()) {
            return Optional.of(
                    plan.givingUp(stuck, "Its " + Choices.name(stuck.get(0).cure()) + " could not be drawn clear."));
        }
        List<CuredUndercut> sharp = atKnifeEdge();
        return sharp.isEmpty()
                ? Optional.empty()
                : Optional.of(plan.givingUp(sharp, "Its slide would leave a knife edge."));
    }

    /** The undercuts of the last slide or lifter in each fault. */
    private List<CuredUndercut> atFault() {
        Map<String, List<CuredUndercut>> moving = new LinkedHashMap<>();
        slides.forEach(slide -> moving.put(slide.piece().name(), slide.undercuts()));
        lifters.forEach(lifter -> moving.put(lifter.piece().name(), List.of(lifter.undercut())));
        return faults.stream()
                .flatMap(fault -> moving.entrySet().stream()
                        .filter(piece -> fault.pieces().contains(piece.getKey()))
                        .reduce((earlier, later) -> later)
                        .stream())
                .flatMap(piece -> piece.getValue().stream())
                .distinct()
                .toList();
    }

    /** The undercuts of the last slide that reaches to a knife edge. */
    private List<CuredUndercut> atKnifeEdge() {
        Frame frame = shaping.frame();
        List<Bounds3D> edges = knifeEdges.stream()
                .map(edge -> Boxes.grown(
                        Bounds3D.from(edge.points().stream().map(frame::local).toList()), KnifeEdge.THICKNESS))
                .toList();
        return slides.stream()
                .filter(slide ->
                        edges.stream().anyMatch(frame.bounds(slide.piece().mesh())::intersects))
                .reduce((earlier, later) -> later)
                .map(Slide::undercuts)
                .orElse(List.of());
    }
}
