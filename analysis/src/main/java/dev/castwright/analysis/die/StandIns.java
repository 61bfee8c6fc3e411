package dev.castwright.analysis.die;

import dev.castwright.analysis.design.CoolingChoices;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.Proposal;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.part.Part;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Fills in what awaits a student's decision with something that owes nothing to the part's shape, so that there is a die to look at
 * and to change.
 */
final class StandIns {
    /** In millimetres: how far the cooling line lies under the casting's box, and reaches past it. */
    private static final double LINE_DEPTH = 20;

    private static final double LINE_REACH = 40;

    private StandIns() {}

    static DieDesign in(DieDesign design, Part casting) {
        DieDesign filled = design;
        for (Proposal proposal : design.switchedOff()) {
            filled = design.awaits(proposal) ? with(proposal, filled, casting) : filled;
        }
        return filled;
    }

    private static DieDesign with(Proposal proposal, DieDesign design, Part casting) {
        Bounds3D box = casting.bounds();
        ShotChoices shot = design.shot();
        return switch (proposal) {
            case PULL -> design.withParting(new Pull.Along(Axis.Z.direction()), List.of());
            case GATES -> design.withShot(shot.withPlace(ShotChoices.Element.GATE, box.getMin()));
            case OVERFLOWS ->
                design.withShot(shot.withPlace(
                        ShotChoices.Element.OVERFLOW,
                        Axis.X.with(box.getMin(), box.getMax().getX())));
            case EJECTORS ->
                design.withShot(shot.withPlace(
                        ShotChoices.Element.EJECTOR,
                        casting.skin(Progress.silent()).nearest(box.getMax()).point()));
            case COOLING ->
                design.withShot(shot.withCooling(new CoolingChoices(
                        List.of(lineUnder(box)),
                        shot.cooling().diameter(),
                        shot.cooling().coolant(),
                        shot.cooling().temperature())));
            case MACHINE ->
                design.withShot(new ShotChoices(
                        shot.designed(),
                        shot.places(),
                        shot.machines(),
                        shot.candidates().get(shot.candidates().size() - 1).name(),
                        shot.cooling()));
        };
    }

    private static List<Vector3D> lineUnder(Bounds3D box) {
        Vector3D start = box.getMin().subtract(Vector3D.of(LINE_REACH, 0, LINE_DEPTH));
        return List.of(start, Axis.X.with(start, box.getMax().getX() + LINE_REACH));
    }
}
