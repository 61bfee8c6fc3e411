package dev.castwright.analysis.steel;

import dev.castwright.analysis.cure.CurePlan;
import dev.castwright.analysis.cure.CuredUndercut;
import dev.castwright.analysis.design.Cure;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The shapes along which the insert is cut for one plan of cures: the parting sheet, and the room of each slide and lifter. */
final class SteelLayout {
    /** In millimetres: the ejectors of a shallow casting are given no longer a stroke than this for the sake of a lifter. */
    private static final double LONGEST_STROKE = 100;

    private static final int MOST_LIFTERS = 8;

    /** What is left of the wanted plan when the slides and lifters that have no room are given up. */
    final CurePlan plan;

    /** In millimetres, of the ejectors. */
    final double stroke;

    final PartingSheet parting;
    final TriangleMesh sheet;

    /** The sheet as it would be if the casting had no openings, to whose shut-offs the true one climbs. */
    final Lazy<TriangleMesh> outerSheet;

    final List<SlideRoom> slides;
    final List<LifterBlock> lifters;

    /** Those of the slides, and then those of the lifters. */
    final List<TriangleMesh> rooms = new ArrayList<>();

    private final Insert insert;

    /** @param outline the stations of each loop of the casting's shadow, the outer first */
    SteelLayout(Insert insert, List<List<Station>> outline, CurePlan wanted, Progress progress) {
        this.insert = insert;
        List<List<Station>> outerLoop = outline.subList(0, 1);
        List<SlideBlock> all = blocks(wanted);
        List<CuredUndercut> crossing = SlideRoom.inTheWay(all, insert);
        plan = withRoomForLifters(wanted).givingUp(crossing, "Its pin would cross the path of a larger slide.");
        stroke = stroke(plan.with(Cure.LIFTER));
        List<SlideBlock> blocks = crossing.isEmpty() ? all : blocks(plan);
        List<Vector3D> plain =
                blocks.isEmpty() ? List.of() : new PartingSheet(insert, outerLoop, List.of()).outerPoints();
        slides = Parallel.map(blocks.size(), progress, at -> new SlideRoom(blocks.get(at), blocks, plain, insert));
        parting = new PartingSheet(insert, outline, slides);
        sheet = parting.mesh(progress);
        outerSheet = new Lazy<>(own -> new PartingSheet(insert, outerLoop, slides).mesh(own));
        List<TriangleMesh> obstacles = new ArrayList<>();
        for (SlideRoom slide : slides) {
            obstacles.add(insert.shrunk(rooms.isEmpty() ? insert.casting.mesh() : rooms.get(rooms.size() - 1)));
            rooms.add(slide.solid(parting.outerPoints(), obstacles, progress));
        }
        lifters = plan.with(Cure.LIFTER).stream()
                .map(undercut -> new LifterBlock(undercut, stroke, insert))
                .toList();
        lifters.forEach(lifter -> rooms.add(lifter.room()));
    }

    /** What each room is for. */
    List<List<CuredUndercut>> undercuts() {
        return Stream.concat(
                        plan.slides().stream(), plan.with(Cure.LIFTER).stream().map(List::of))
                .toList();
    }

    private List<SlideBlock> blocks(CurePlan cures) {
        return cures.slides().stream()
                .map(undercuts -> new SlideBlock(undercuts, insert))
                .toList();
    }

    /** A lifter must have room for its own stroke, and then for the longest of those that are left. */
    private CurePlan withRoomForLifters(CurePlan wanted) {
        double longest = Math.max(LONGEST_STROKE, stroke(List.of()));
        CurePlan left = wanted.givingUp(
                wanted.with(Cure.LIFTER).stream()
                        .filter(undercut -> LifterBlock.strokeFor(undercut) > longest)
                        .toList(),
                "No slide can reach it, and it is too deep for a lifter.");
        left = left.givingUp(
                left.with(Cure.LIFTER).stream()
                        .filter(undercut -> new LifterBlock(undercut, longest, insert).isBlade())
                        .toList(),
                "No slide can reach it, and a lifter that fits it would be a knife edge.");
        for (boolean together : new boolean[] {false, true}) {
            List<CuredUndercut> all = left.with(Cure.LIFTER);
            left = left.givingUp(
                    all.stream()
                            .filter(undercut -> !new LifterBlock(
                                            undercut, stroke(together ? all : List.of(undercut)), insert)
                                    .hasRoom())
                            .toList(),
                    "No slide can reach it, and a lifter has no room to move.");
        }
        return left.givingUp(
                left.with(Cure.LIFTER).stream().skip(MOST_LIFTERS).toList(),
                "The die already has " + MOST_LIFTERS + " lifters.");
    }

    /** Enough to free the casting, and for each of some lifters to free its undercut. */
    private double stroke(List<CuredUndercut> lifted) {
        return lifted.stream()
                .mapToDouble(LifterBlock::strokeFor)
                .reduce(insert.casting.mesh().bounds().getDiagonal().getZ() + LifterBlock.CLEARANCE, Math::max);
    }
}
