package dev.castwright.analysis.undercut;

import dev.castwright.analysis.undercut.access.Access;
import dev.castwright.analysis.undercut.access.Casting;
import dev.castwright.analysis.undercut.die.Die;
import dev.castwright.analysis.undercut.die.Lock;
import dev.castwright.analysis.undercut.parting.Parting;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Wording;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/** A die, and the places at which its halves cannot open. */
record CheckedDie(Die die, List<Lock> locks, List<String> warnings) {
    /** The pieces of a sound die miss the block's volume by no more than this share of it. */
    private static final double VOLUME_SHARE = 1e-4;

    static CheckedDie built(Trial trial, Parting parting, Progress progress) {
        Casting casting = trial.access().casting();
        Die die = Die.of(trial.access(), parting, trial.features().cores(), progress.between(0, 0.8));
        double pieces = casting.skin().mesh().volume()
                + Stream.concat(Stream.of(die.core(), die.cavity()), die.sideCores().values().stream())
                        .mapToDouble(TriangleMesh::volume)
                        .sum();
        double miss = Math.abs(pieces - die.block().volume());
        List<String> warnings = miss > VOLUME_SHARE * die.block().volume()
                ? List.of("The die is approximate: its pieces and the part miss the block's volume by "
                        + Wording.number(miss) + " mm3, where side cores fold over themselves.")
                : List.of();
        return new CheckedDie(
                die,
                Lock.find(
                        die,
                        casting.tree(),
                        trial.access().pull(),
                        2 * (casting.greatestSlack() + casting.grain()),
                        progress.between(0.8, 1)),
                warnings);
    }

    /** Throws {@link InputException} if the halves are not round the part, or not on their sides of it. */
    static CheckedDie given(UndercutSettings.GivenHalves halves, Access access, Progress progress) {
        Casting casting = access.casting();
        Die die = Die.of(halves.core().mesh(), halves.cavity().mesh());
        String names = halves.core().name() + " and " + halves.cavity().name();
        Bounds3D part = casting.part().bounds();
        Bounds3D block = Boxes.grown(die.block().bounds(), casting.greatestSlack());
        if (!block.contains(part.getMin()) || !block.contains(part.getMax())) {
            throw new InputException(names + " do not enclose the part. They must be in its frame and its unit");
        }
        Frame frame = casting.frame(access.pull());
        if (frame.bounds(die.core()).getCentroid().getZ()
                <= frame.bounds(die.cavity()).getCentroid().getZ()) {
            throw new InputException("The core must lie beyond the cavity along the pull "
                    + Wording.point(access.pull()) + ". Swap " + names + ", or change the pull");
        }
        double slack = casting.greatestSlack()
                + Math.max(
                        Casting.of(halves.core(), progress.muted()).greatestSlack(),
                        Casting.of(halves.cavity(), progress.muted()).greatestSlack());
        return new CheckedDie(
                die,
                Lock.find(die, casting.tree(), access.pull(), slack, progress),
                Stream.of(halves.core(), halves.cavity())
                        .flatMap(half -> half.warnings().stream().map(warning -> half.name() + ": " + warning))
                        .toList());
    }
}
