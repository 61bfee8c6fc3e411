package dev.castwright.app.cli;

import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.study.Command;
import dev.castwright.study.MarkMachined;
import dev.castwright.study.check.Accept;
import dev.castwright.study.check.CheckResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What a check is told about the part: where it is machined, and which findings are accepted. */
final class DecisionFlags {
    private static final Option MACHINED = Option.of("machined", Option.Type.POINTS, "Machined", "");

    @CommandLine.Option(
            names = "--machined",
            paramLabel = "x,y,z",
            description = "A point in a hole or a groove, or on a face, that is machined afterwards. May be repeated.")
    private List<String> machined = new ArrayList<>();

    @CommandLine.Option(
            names = "--machined-from",
            paramLabel = "FILE",
            description = "A finished part. The faces that it has lost are machined.")
    private @Nullable Path finished;

    @CommandLine.Option(
            names = "--accept",
            paramLabel = "RULE=REASON",
            description = "Accept all that a rule finds now. With --save, that lasts. May be repeated.")
    private Map<String, String> accepted = new LinkedHashMap<>();

    List<Command> beforeCheck() {
        List<Vector3D> points = Options.NONE
                .with(MACHINED, machined.isEmpty() ? null : machined)
                .points(MACHINED);
        return Stream.<Command>concat(
                        Stream.ofNullable(finished).map(MarkMachined::from),
                        points.isEmpty() ? Stream.of() : Stream.of(MarkMachined.at(points, true)))
                .toList();
    }

    /** A rule that has found nothing in this part has nothing to accept. An unknown name is passed on, for the command to refuse. */
    List<Command> after(CheckResult checked) {
        return accepted.entrySet().stream()
                .filter(rule -> checked.outcomes().stream()
                                .noneMatch(outcome -> outcome.rule().equalsIgnoreCase(rule.getKey()))
                        || checked.flagGroups().stream()
                                .anyMatch(group -> group.outcome().rule().equalsIgnoreCase(rule.getKey())))
                .<Command>map(rule -> Accept.rule(rule.getKey(), rule.getValue()))
                .toList();
    }
}
