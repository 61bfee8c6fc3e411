package dev.castwright.analysis.freeze;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.flow.Flow;
import dev.castwright.analysis.flow.FlowSettings;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.part.Part;
import java.util.List;
import java.util.Set;

/** The freezing analysis by name, with its settings as options. */
@PublicApi
public final class FreezeAnalysis implements Analysis {
    private static final Option AFTER_FLOW = Option.of(
            "afterFlow",
            Option.Type.FLAG,
            "After the flow",
            "Start from the temperatures that the simulated fill leaves.");

    @Override
    public String name() {
        return "freeze";
    }

    @Override
    public String description() {
        return "Find the order of freezing, and the liquid that is cut off from the gates.";
    }

    @Override
    public List<Option> options() {
        return List.of(GateOptions.GATES, Option.PROBE, Option.ALLOY, Option.VOXEL, Option.RESOLUTION, AFTER_FLOW);
    }

    @Override
    public Set<Output> outputs() {
        return Set.of(Output.VOXELS, Output.CHART);
    }

    @Override
    public Result run(Part part, Options options, Progress progress) {
        FreezeSettings settings = new FreezeSettings(
                options.alloy(), options.gates(GateOptions.GATES), options.points(Option.PROBE), options.grid());
        WallSurvey walls = WallSurvey.of(part, progress.stage("Measuring the walls", 0, 0.03));
        Flow flow = isAfterFlow(options)
                ? new Flow(
                        part,
                        walls,
                        DieDesign.UNDECIDED.withAlloy(settings.alloy()).withGates(settings.gates()),
                        FlowSettings.DEFAULT,
                        null,
                        point -> Double.NaN,
                        progress.between(0.03, 0.7))
                : null;
        return Freezing.of(
                part, walls, settings, flow, point -> Double.NaN, progress.between(flow == null ? 0.03 : 0.7, 1));
    }

    public static boolean isAfterFlow(Options options) {
        return options.isOn(AFTER_FLOW);
    }
}
