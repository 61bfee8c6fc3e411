package dev.castwright.analysis;

import dev.castwright.analysis.die.DieView;
import dev.castwright.analysis.feature.FeatureAnalysis;
import dev.castwright.analysis.feature.FeatureList;
import dev.castwright.analysis.fill.FillAnalysis;
import dev.castwright.analysis.flow.FlowAnalysis;
import dev.castwright.analysis.freeze.FreezeAnalysis;
import dev.castwright.analysis.gating.GateSearchAnalysis;
import dev.castwright.analysis.hole.HoleAnalysis;
import dev.castwright.analysis.machining.MachiningAnalysis;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.shot.ShotAnalysis;
import dev.castwright.analysis.thickness.ThicknessAnalysis;
import dev.castwright.analysis.tooling.DesignAnalysis;
import dev.castwright.analysis.tooling.DieAnalysis;
import dev.castwright.analysis.undercut.UndercutAnalysis;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every analysis. One that is added here reaches the window, Groovy and the command line. */
public final class Analyses {
    public static final List<Analysis> ALL = List.of(
            new ThicknessAnalysis(),
            new FillAnalysis(),
            new FlowAnalysis(),
            new UndercutAnalysis(),
            new DieAnalysis(),
            new DesignAnalysis(),
            new HoleAnalysis(),
            new FeatureAnalysis(),
            new MachiningAnalysis(),
            new FreezeAnalysis(),
            new GateSearchAnalysis(),
            new ShotAnalysis());

    /** These stages are results in themselves. Their packages come before the die's, and so cannot ask it. */
    private static final Map<String, DieView> STAGES = Map.of(
            "thickness",
            (die, options, progress) -> die.thickness(ThicknessAnalysis.settings(options), progress),
            "fill",
            (die, options, progress) -> die.fill(
                    options.points(Option.PROBE),
                    options.grid(),
                    FillAnalysis.metric(options),
                    FillAnalysis.method(options),
                    progress),
            "flow",
            (die, options, progress) -> die.flow(FlowAnalysis.settings(options), progress),
            "features",
            (die, options, progress) -> new FeatureList(die.features(progress)),
            "freeze",
            (die, options, progress) -> die.freezing(
                    options.points(Option.PROBE), options.grid(), FreezeAnalysis.isAfterFlow(options), progress));

    private Analyses() {}

    /** How an analysis is got from a die. One that reads no stage and no decision is simply run on the casting. */
    public static DieView viewOf(Analysis analysis) {
        return analysis instanceof DieView view
                ? view
                : STAGES.getOrDefault(
                        analysis.name(), (die, options, progress) -> analysis.run(die.casting(), options, progress));
    }

    /** The analysis that runs when a part is opened in the window. */
    public static Analysis first() {
        return ALL.get(0);
    }

    /** The one that runs when several files are opened together. */
    public static Analysis forSets() {
        return ALL.stream().filter(Analysis::coversAllSolids).findFirst().orElseThrow();
    }

    /** The one in which the pull and the parting loops are chosen. */
    public static Analysis forParting() {
        return ALL.stream().filter(Analysis::partsTheDie).findFirst().orElseThrow();
    }

    /** The one that shows what the gates do. */
    public static Analysis forGates() {
        return ALL.stream().filter(Analysis::needsGates).findFirst().orElseThrow();
    }

    public static Optional<Analysis> named(String name) {
        return ALL.stream().filter(analysis -> analysis.name().equals(name)).findFirst();
    }
}
