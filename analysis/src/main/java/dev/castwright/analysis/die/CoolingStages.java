package dev.castwright.analysis.die;

import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.cooling.CoolingLine;
import dev.castwright.analysis.cooling.CyclingDie;
import dev.castwright.analysis.cooling.DieBlock;
import dev.castwright.analysis.cooling.DrillingRoom;
import dev.castwright.analysis.design.CoolingChoices;
import dev.castwright.analysis.feed.Biscuit;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.proposer.CoolingProposal;
import dev.castwright.analysis.steel.DiePiece;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The stages from a whole shot to its die's temperature. The network is kept, so a moved line only follows the cycles again. */
final class CoolingStages {
    /** About so many cells lie in the casting's box, unless they would then be finer than this share of its wall, or than so many millimetres. */
    private static final double FINE_CELLS = 60_000;

    private static final double FINEST_WALLS = 0.5;
    private static final double FINE_ENOUGH = 2;

    /** The lines are proposed on cells that are so many times as large. */
    private static final double ROUGHER = 1.7;

    /** The fine cells reach so many of their sides beyond the casting. */
    private static final double FINE_MARGIN = 1.3;

    /** The cosine of 8°, within which the biscuit's surface faces the plunger. */
    private static final double FACING_PLUNGER = 0.99;

    /** A line that strays so many times the plan's far distance from the die was given in the wrong unit or frame. */
    private static final double MOST_STRAY = 5;

    /** A shot's steel as cooling sees it. */
    private record Blocks(TriangleTree metal, List<DrillingRoom> halves, DieBlock fine, Lazy<DieBlock> rough) {}

    private final StageCache<Blocks> blocks;
    private final StageCache<CooledDie> cooled;

    CoolingStages(Map<Stage, StageCache<?>> all) {
        blocks = new StageCache<>(Stage.DIE_BLOCK, all);
        cooled = new StageCache<>(Stage.COOLING, all);
    }

    CooledDie cool(WholeShot shot, CoolingChoices choices, Progress progress) {
        return cooled.get(List.of(shot, choices), () -> {
            Progress quiet = progress.muted();
            DiePlan plan = shot.plan();
            Blocks steel = blocks.get(List.of(shot), () -> blocks(shot, quiet));
            Predicate<Vector3D> isPart = point ->
                    plan.casting.nearest(point, steel.fine.side / 2) != null || plan.casting.winding(point) > 0;
            Predicate<CoolingLine> inCore =
                    line -> DrillingRoom.holding(steel.halves, line).equals(Optional.of(steel.halves.get(0)));
            double diameter = Objects.requireNonNullElse(choices.diameter(), CoolingProposal.diameterFor(plan.size));
            AffineTransformMatrix3D toDie = shot.placement().inverse();
            List<CoolingLine> lines = choices.lines().isEmpty()
                    ? new CoolingProposal(
                                    steel.halves, steel.metal, shot.insert().box(), diameter)
                            .lines(
                                    new CyclingDie(steel.rough.get(quiet), isPart, inCore, choices, quiet),
                                    shot.sizes().rules.get(AlloyValue.DIE_TEMPERATURE),
                                    progress.stage("Laying the cooling lines", 0, 0.5))
                    : choices.lines().stream()
                            .map(path ->
                                    new CoolingLine(path.stream().map(toDie).toList(), diameter))
                            .toList();
            requireNearDie(lines, plan);
            Progress cycling = progress.stage("Finding the die's temperature", 0.5, 1);
            CyclingDie heat = new CyclingDie(steel.fine, isPart, inCore, choices, quiet);
            heat.cool(lines, quiet);
            return new CooledDie(shot, steel.halves, heat, heat.settle(cycling));
        });
    }

    private static void requireNearDie(List<CoolingLine> lines, DiePlan plan) {
        if (lines.stream()
                .flatMap(line -> line.path().stream())
                .anyMatch(point -> point.distance(plan.middle()) > MOST_STRAY * plan.far)) {
            throw new InputException(
                    "A cooling line reaches metres away from the die. Give its points in millimetres, in the part's frame");
        }
    }

    private static Blocks blocks(WholeShot shot, Progress progress) {
        List<DiePiece> pieces = shot.steel().pieces();
        // The first three pieces are the metal, the core and the cavity.
        List<TriangleTree> trees = Parallel.map(
                3,
                progress,
                at -> TriangleTree.of(shot.plan().local(pieces.get(at).mesh()), progress));
        Bounds3D insert = shot.insert().box();
        Bounds3D casting = shot.plan().casting.mesh().bounds();
        Bounds3D near = Boxes.grown(casting, 2 * shot.sizes().wall);
        double side = Math.max(
                Math.min(FINEST_WALLS * shot.sizes().wall, FINE_ENOUGH),
                Math.cbrt(Arrays.stream(near.getDiagonal().toArray()).reduce(1, (one, other) -> one * other)
                        / FINE_CELLS));
        Biscuit biscuit = shot.feed().biscuit();
        Vector3D end = shot.insert().onParting(biscuit.centre()).subtract(biscuit.thickness(), Axis.Z.direction());
        Predicate<SurfaceSample> onPlunger = sample -> !biscuit.sprue()
                && sample.normal().getZ() < -FACING_PLUNGER
                && sample.point().distance(end) < biscuit.diameter() / 2;
        BiFunction<Double, Progress, DieBlock> blockOf = (cell, own) -> new DieBlock(
                insert,
                Boxes.grown(casting, FINE_MARGIN * cell),
                cell,
                trees.get(0),
                onPlunger,
                shot.sizes().rules,
                own);
        return new Blocks(
                trees.get(0),
                IntStream.of(1, 2)
                        .mapToObj(at -> new DrillingRoom(pieces.get(at).name(), trees.get(at), trees.get(0), insert))
                        .toList(),
                blockOf.apply(side, progress),
                new Lazy<>(own -> blockOf.apply(ROUGHER * side, own)));
    }
}
