package dev.castwright.analysis.tooling;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.cavity.CavityGrid;
import dev.castwright.analysis.die.CooledDie;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.WholeShot;
import dev.castwright.analysis.feed.Ingate;
import dev.castwright.analysis.freeze.FreezeSettings;
import dev.castwright.analysis.freeze.Freezing;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.text.Wording;
import java.util.Comparator;
import java.util.List;

/** The pores that a designed die's casting is left with, where its liquid is cut off from the gates, and whether machining opens them. */
final class ShrinkagePores {
    static final FindingKind PORE =
            new FindingKind("pore", "Shrinkage pores", "pores", "volumeMm3", "mm\u00B3", true, Freezing.POOL.colour());

    private static final int RESOLUTION = 100;
    private static final int MOST = 4;

    /** A pool counts if it freezes so many times later than half of the casting, as for the rule on feeding. */
    private static final double LATE = 2;

    /** The share of a pool that is liquid when it is cut off, on the whole: from none at its edge to all at its middle. */
    private static final double LIQUID_SHARE = 0.5;

    private ShrinkagePores() {}

    /** The largest first. */
    static List<Finding> of(Die die, CooledDie cooled, Progress progress) {
        WholeShot shot = cooled.shot();
        Frame frame = shot.plan().frame;
        Alloy alloy = die.design().alloy();
        Part casting = Part.of(die.casting().name(), shot.plan().steel.casting());
        List<Gate> gates = shot.feed().gates().stream()
                .map(Ingate::seat)
                .map(seat -> Gate.round(
                        frame.placement().apply(seat.inMetal(seat.middle()).add(seat.bite(), seat.outward())),
                        2 * seat.thickness()))
                .toList();
        Freezing freezing = Freezing.of(
                casting,
                die.walls(progress.muted()),
                new FreezeSettings(
                        alloy,
                        gates,
                        List.of(),
                        new CavityGrid(
                                Math.min(casting.ownBox().longestSide() / RESOLUTION, shot.sizes().wall / 1.5), null)),
                null,
                cooled::temperatureAt,
                progress);
        double half = (Double) freezing.figures().stream()
                .filter(figure -> figure.key().equals("halfSolidTimeS"))
                .findFirst()
                .orElseThrow()
                .value();
        double shrinkage = 1 - alloy.get(AlloyValue.LIQUID_DENSITY) / alloy.get(AlloyValue.DENSITY);
        List<TriangleTree> machined = die.machinedFaces(progress.muted()).stream()
                .map(face -> TriangleTree.of(face, progress.muted()))
                .toList();
        return freezing.findings().stream()
                .filter(pool -> pool.value() > LATE * half)
                .map(pool -> {
                    double volume = (Double) pool.get("volumeMm3").orElseThrow();
                    double reach = Math.cbrt(3 * LIQUID_SHARE * volume / (4 * Math.PI));
                    boolean opened = machined.stream().anyMatch(face -> face.nearest(pool.centre(), reach) != null)
                            || shot.steel().castSolid().stream()
                                    .anyMatch(place ->
                                            Boxes.grown(place.extent(), reach).contains(pool.centre()));
                    return new Finding(
                            PORE,
                            pool.centre(),
                            pool.extent(),
                            shrinkage * LIQUID_SHARE * volume,
                            Double.NaN,
                            PORE.title(),
                            pool.remark() + " It is solid at " + Wording.number(pool.value()) + " s. "
                                    + (opened
                                            ? "Machining is likely to open them."
                                            : "Nothing that is machined reaches them."),
                            List.of(Figure.detail("opened", opened), Figure.detail("freezingTimeS", pool.value())));
                })
                .sorted(Comparator.comparingDouble(pore -> -pore.value()))
                .limit(MOST)
                .toList();
    }
}
