package dev.castwright.analysis.design;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.geometry.InputException;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * All that has been decided about a die, and nothing that follows from it. Places are points and directions in the part's
 * frame, never the numbers of faces, so a design fits a later revision of its part.
 *
 * @param loops parting loops in place of the generated ones, each as a point on each of its edges in order
 * @param releases directions that are tried first for side cores
 * @param keptClear a point on each face that no gate may be on
 * @param machined the faces that are cut after casting
 * @param accepted the findings that the designer lives with
 * @param cures the designer's own, for single undercuts and holes
 * @param switchedOff the proposals that an assignment leaves to the student
 */
public record DieDesign(
        Alloy alloy,
        Pull pull,
        List<List<Vector3D>> loops,
        List<Vector3D> releases,
        List<Vector3D> keptClear,
        List<Gate> gates,
        MachineRating machine,
        List<MachinedPlace> machined,
        List<Acceptance> accepted,
        List<ChosenCure> cures,
        ShotChoices shot,
        Set<Proposal> switchedOff) {
    /** The default alloy, and all else left to the program. */
    public static final DieDesign UNDECIDED = new DieDesign(
            Alloy.DEFAULT,
            new Pull.Proposed(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            MachineRating.UNKNOWN,
            List.of(),
            List.of(),
            List.of(),
            ShotChoices.NONE,
            Set.of());

    /** Throws {@link InputException} for a direction with no length, and for loops with no pull. */
    public DieDesign {
        releases.forEach(DieDesign::requireLength);
        if (pull instanceof Pull.Proposed && !loops.isEmpty()) {
            throw new InputException("Parting loops need the pull direction that they are for");
        }
        loops = loops.stream().map(List::copyOf).toList();
        releases = List.copyOf(releases);
        keptClear = List.copyOf(keptClear);
        gates = List.copyOf(gates);
        machined = List.copyOf(machined);
        accepted = List.copyOf(accepted);
        cures = List.copyOf(cures);
        switchedOff = Set.copyOf(switchedOff);
    }

    public DieDesign withAlloy(Alloy newAlloy) {
        return new DieDesign(
                newAlloy,
                pull,
                loops,
                releases,
                keptClear,
                gates,
                machine,
                machined,
                accepted,
                cures,
                shot,
                switchedOff);
    }

    /** Loops belong to one pull, so the two change together. */
    public DieDesign withParting(Pull newPull, List<List<Vector3D>> newLoops) {
        return new DieDesign(
                alloy,
                newPull,
                newLoops,
                releases,
                keptClear,
                gates,
                machine,
                machined,
                accepted,
                cures,
                shot,
                switchedOff);
    }

    public DieDesign withReleases(List<Vector3D> directions) {
        return new DieDesign(
                alloy,
                pull,
                loops,
                directions,
                keptClear,
                gates,
                machine,
                machined,
                accepted,
                cures,
                shot,
                switchedOff);
    }

    public DieDesign withKeptClear(List<Vector3D> points) {
        return new DieDesign(
                alloy, pull, loops, releases, points, gates, machine, machined, accepted, cures, shot, switchedOff);
    }

    public DieDesign withGates(List<Gate> newGates) {
        return new DieDesign(
                alloy,
                pull,
                loops,
                releases,
                keptClear,
                newGates,
                machine,
                machined,
                accepted,
                cures,
                shot,
                switchedOff);
    }

    public DieDesign withMachine(MachineRating newMachine) {
        return new DieDesign(
                alloy,
                pull,
                loops,
                releases,
                keptClear,
                gates,
                newMachine,
                machined,
                accepted,
                cures,
                shot,
                switchedOff);
    }

    public DieDesign withMachined(List<MachinedPlace> places) {
        return new DieDesign(
                alloy, pull, loops, releases, keptClear, gates, machine, places, accepted, cures, shot, switchedOff);
    }

    public DieDesign withAccepted(List<Acceptance> findings) {
        return new DieDesign(
                alloy, pull, loops, releases, keptClear, gates, machine, machined, findings, cures, shot, switchedOff);
    }

    public DieDesign withCures(List<ChosenCure> chosen) {
        return new DieDesign(
                alloy, pull, loops, releases, keptClear, gates, machine, machined, accepted, chosen, shot, switchedOff);
    }

    public DieDesign withShot(ShotChoices choices) {
        return new DieDesign(
                alloy,
                pull,
                loops,
                releases,
                keptClear,
                gates,
                machine,
                machined,
                accepted,
                cures,
                choices,
                switchedOff);
    }

    public DieDesign withSwitchedOff(Set<Proposal> proposals) {
        return new DieDesign(
                alloy, pull, loops, releases, keptClear, gates, machine, machined, accepted, cures, shot, proposals);
    }

    /** Whether a decision is open, and may not be proposed either. */
    public boolean awaits(Proposal proposal) {
        return switchedOff.contains(proposal) && proposal.isOpenIn(this);
    }

    static void requireLength(Vector3D direction) {
        if (!(direction.norm() > 0)) {
            throw new InputException("A direction cannot be 0, 0, 0");
        }
    }
}
