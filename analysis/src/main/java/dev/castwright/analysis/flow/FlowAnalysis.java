package dev.castwright.analysis.flow;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.freesurface.Vent;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.DesignOptions;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import java.util.List;
import java.util.Set;

/** The flow by name, with its settings as options. */
public final class FlowAnalysis implements Analysis {
    /** In mm²: a usual land of 20 by 0.15 mm. */
    private static final double VENT_AREA_MM2 = 3;

    private static final Option SPEED =
            Option.of("speed", Option.Type.NUMBER, "Gate speed, m/s", "By default, the middle of the alloy's range.");
    private static final Option IDEAL =
            Option.of("ideal", Option.Type.FLAG, "Ideal", "Leave out the air and the heat.");
    private static final Option VENT = Option.of(
            "vent", Option.Type.POINTS, "Vents", "A point on the surface at which air can leave. May be repeated.");
    private static final Option VENT_AREA =
            Option.of("ventArea", Option.Type.NUMBER, "Vent area, mm\u00B2", "Of each vent (default 3).");

    @Override
    public String name() {
        return "flow";
    }

    @Override
    public String description() {
        return "Simulate the fill: when the metal arrives, how fast and how hot, and where the air ends up.";
    }

    @Override
    public List<Option> options() {
        return List.of(
                GateOptions.GATES,
                SPEED,
                IDEAL,
                VENT,
                VENT_AREA,
                Option.PROBE,
                Option.ALLOY,
                Option.VOXEL,
                Option.RESOLUTION);
    }

    @Override
    public Set<Output> outputs() {
        return Set.of(Output.VOXELS, Output.FRAMES);
    }

    @Override
    public boolean needsGates() {
        return true;
    }

    @Override
    public Result run(Part part, Options options, Progress progress) {
        return new Flow(
                part,
                WallSurvey.of(part, progress.between(0, 0.02)),
                DesignOptions.given(DieDesign.UNDECIDED, options(), options, () -> part),
                settings(options),
                null,
                point -> Double.NaN,
                progress.between(0.02, 1));
    }

    public static FlowSettings settings(Options options) {
        double area = options.number(VENT_AREA).orElse(VENT_AREA_MM2);
        return new FlowSettings(
                options.number(SPEED).orElse(null),
                options.isOn(IDEAL),
                options.grid(),
                options.points(VENT).stream()
                        .map(point -> new Vent(point, area))
                        .toList(),
                options.points(Option.PROBE));
    }
}
