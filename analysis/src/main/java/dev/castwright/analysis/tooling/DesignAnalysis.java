package dev.castwright.analysis.tooling;

import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.DieView;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.CureOptions;
import dev.castwright.analysis.option.DesignOptions;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The whole first die by name, with its decisions as options. */
public final class DesignAnalysis implements Analysis, DieView {
    public static final String NAME = "design";

    private static final Option QUICK =
            Option.of("quick", Option.Type.FLAG, "Quick", "Leave out the flow through the whole shot.");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Design the whole die: runners, gates, overflows, vents, ejectors and the machine.";
    }

    @Override
    public List<Option> options() {
        return Stream.of(
                        List.of(QUICK),
                        ShotOptions.ALL,
                        List.of(GateOptions.GATES, DesignOptions.AVOID, Option.AVOID_AT, Option.ALLOY),
                        PullOptions.OF_THE_DIE,
                        CureOptions.ALL)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Set<Output> outputs() {
        return Set.of(Output.SCENES, Output.PARTING, Output.WORKING, Output.CHART, Output.SHEET);
    }

    @Override
    public Result run(Part part, Options options, Progress progress) {
        return present(DieView.dieOf(part, options(), options), options, progress);
    }

    @Override
    public Result present(Die die, Options options, Progress progress) {
        return new DesignedDie(die, !options.isOn(QUICK), progress);
    }
}
