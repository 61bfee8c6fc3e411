package dev.castwright.analysis.tooling;

import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.DieView;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.CureOptions;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The complete die by name, with its decisions as options. */
public final class DieAnalysis implements Analysis, DieView {
    @Override
    public String name() {
        return "die";
    }

    @Override
    public String description() {
        return "Build a die that opens: its halves, slides and lifters, and what is cast solid.";
    }

    @Override
    public List<Option> options() {
        return Stream.of(PullOptions.OF_THE_DIE, CureOptions.ALL, List.of(Option.ALLOY))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Set<Output> outputs() {
        return Set.of(Output.SCENES, Output.PARTING);
    }

    @Override
    public Result run(Part part, Options options, Progress progress) {
        return present(DieView.dieOf(part, options(), options), options, progress);
    }

    @Override
    public Result present(Die die, Options options, Progress progress) {
        return new Tooling(die, die.steel(progress), progress);
    }
}
