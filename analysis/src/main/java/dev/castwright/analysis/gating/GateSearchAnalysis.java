package dev.castwright.analysis.gating;

import dev.castwright.analysis.design.Proposal;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.DieView;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.DesignOptions;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Internal;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.part.Part;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The gate search by name, with its settings as options. */
@PublicApi
public final class GateSearchAnalysis implements Analysis, DieView {
    private static final Option COUNT =
            Option.of("count", Option.Type.COUNT, "Gates", "How many gates, from 1 (the default) to 4.");
    private static final Option CANDIDATES =
            Option.of("candidates", Option.Type.COUNT, "Candidates", "How many places to try (default 100).");
    private static final Option CONFIRM = Option.of(
            "confirm",
            Option.Type.COUNT,
            "Confirm",
            "How many of the best layouts to score again by a finer flow, with all their gates at once.");
    private static final Option OBJECTIVE = Option.of(
            "objective", Option.Type.OBJECTIVE, "Objective", "A closure that scores a layout, higher being better.");

    @Override
    public String name() {
        return "gates";
    }

    @Override
    public String description() {
        return "Search the parting line for the best places to gate.";
    }

    @Override
    public List<Option> options() {
        return Stream.concat(
                        Stream.of(
                                COUNT,
                                CANDIDATES,
                                CONFIRM,
                                DesignOptions.AVOID,
                                Option.AVOID_AT,
                                OBJECTIVE,
                                Option.VOXEL,
                                Option.ALLOY),
                        PullOptions.OF_THE_DIE.stream())
                .toList();
    }

    @Override
    public Set<Output> outputs() {
        return Set.of(Output.SCENES);
    }

    @Override
    public Result run(Part part, Options options, Progress progress) {
        return present(DieView.dieOf(part, options(), options), options, progress);
    }

    @Override
    @Internal
    public Result present(Die die, Options options, Progress progress) {
        if (die.design().switchedOff().contains(Proposal.GATES)) {
            throw new InputException("This assignment leaves the gates to you, so the search is switched off");
        }
        GateSearchSettings usual = GateSearchSettings.DEFAULT;
        Part casting = die.casting();
        GateSearchSettings settings = new GateSearchSettings(
                options.number(COUNT).map(Double::intValue).orElse(usual.count()),
                options.number(CANDIDATES).map(Double::intValue).orElse(usual.candidates()),
                die.design().keptClear().stream()
                        .map(point -> casting.numberInFile(casting.faceAt(point, progress.muted())))
                        .collect(Collectors.toSet()),
                die.design().alloy(),
                options.objective(OBJECTIVE).orElse(null),
                options.number(Option.VOXEL).orElse(null));
        return new GateSearch(
                die, settings, options.number(CONFIRM).map(Double::intValue).orElse(0), progress);
    }
}
