package dev.castwright.analysis.tooling;

import dev.castwright.analysis.design.CoolingChoices;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.DieView;
import dev.castwright.analysis.hole.HoleSettings;
import dev.castwright.analysis.hole.Holes;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.CoolingOptions;
import dev.castwright.analysis.option.CureOptions;
import dev.castwright.analysis.option.DesignOptions;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The whole first die by name, with its decisions as options. */
public final class DesignAnalysis implements Analysis, DieView {
    public static final String NAME = "design";

    public static final Option QUICK =
            Option.of("quick", Option.Type.FLAG, "Quick", "Leave out the flow through the whole shot, and the pores.");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Design the whole die: runners, gates, overflows, vents, ejectors, cooling and the machine.";
    }

    @Override
    public List<Option> options() {
        return Stream.of(
                        List.of(QUICK),
                        ShotOptions.ALL,
                        List.of(
                                CoolingOptions.MOULD_SET,
                                GateOptions.GATES,
                                DesignOptions.AVOID,
                                Option.AVOID_AT,
                                Option.ALLOY),
                        PullOptions.OF_THE_DIE,
                        CureOptions.ALL)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Set<Output> outputs() {
        return Set.of(Output.SCENES, Output.PARTING, Output.WORKING, Output.CHART, Output.SHEET, Output.VOXELS);
    }

    @Override
    public Result run(Part part, Options options, Progress progress) {
        return present(DieView.dieOf(part, options(), options), options, progress);
    }

    @Override
    public Result present(Die die, Options options, Progress progress) {
        ShotChoices choices = die.design().shot();
        Die cooled = options.has(CoolingOptions.MOULD_SET)
                        && choices.cooling().lines().isEmpty()
                ? die.with(die.design()
                        .withShot(choices.withCooling(drilledIn(
                                options.part(CoolingOptions.MOULD_SET), choices.cooling(), progress.muted()))))
                : die;
        boolean thorough = !options.isOn(QUICK);
        return cooled.presented(List.of(NAME, thorough), () -> new DesignedDie(cooled, thorough, progress));
    }

    /** Each channel of a mould set becomes the lines of its drillings that are as wide as it is. Plug seats are left out. */
    private static CoolingChoices drilledIn(Part set, CoolingChoices made, Progress progress) {
        Holes holes = Holes.of(set, HoleSettings.DEFAULT, progress);
        double diameter = holes.findings(Holes.CHANNEL).stream()
                .mapToDouble(channel -> (Double) channel.get("diameterMm").orElseThrow())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(set.name() + " has no cooling channel. See what 'holes' finds in it"));
        return new CoolingChoices(
                holes.findings(Holes.HOLE).stream()
                        .filter(hole -> !hole.get("channel").orElseThrow().equals(0)
                                && Math.abs(hole.value() / diameter - 1) < 0.1)
                        .map(hole -> List.of(
                                hole.centre(),
                                hole.centre().add((Double) hole.get("depthMm").orElseThrow(), (Vector3D)
                                        hole.get("axis").orElseThrow())))
                        .toList(),
                Objects.requireNonNullElse(made.diameter(), diameter),
                made.coolant(),
                made.temperature());
    }
}
