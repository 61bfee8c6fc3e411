package dev.castwright.study;

import dev.castwright.analysis.option.CoolingOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Finding;
import dev.castwright.geometry.curve.Frame;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The {@link TakeOver} of one cooling line among all of a design. It moves across its first drilling. */
record LineTakeOver(Decisions decisions, List<Finding> lines, Finding line) implements TakeOver {
    /** In millimetres: corners are rounded to this. */
    private static final double GRAIN = 0.1;

    /** In millimetres: how far a copy is from its line. */
    private static final double PITCH = 30;

    @Override
    public Vector3D across() {
        return path(line).get(0).directionTo(path(line).get(1));
    }

    @Override
    public List<Command> moved(Vector3D from, Vector3D to) {
        return laying(lines.stream()
                .map(other -> other.equals(line) ? shifted(from.vectorTo(to).reject(across())) : path(other)));
    }

    @Override
    public List<Command> copied() {
        return laying(Stream.concat(
                lines.stream().map(LineTakeOver::path),
                Stream.of(shifted(Frame.of(Vector3D.ZERO, across()).x().multiply(PITCH)))));
    }

    @Override
    public boolean canBeRemoved() {
        return lines.size() > 1;
    }

    @Override
    public List<Command> removed() {
        return laying(lines.stream().filter(other -> !other.equals(line)).map(LineTakeOver::path));
    }

    @Override
    public boolean isSet() {
        return !decisions.design().shot().cooling().lines().isEmpty();
    }

    @Override
    public List<Command> released() {
        return laying(Stream.of());
    }

    private List<Vector3D> shifted(Vector3D shift) {
        return path(line).stream().map(shift::add).toList();
    }

    private List<Command> laying(Stream<List<Vector3D>> paths) {
        return List.of(GoToStep.design(
                decisions,
                Options.NONE.with(
                        CoolingOptions.LINE,
                        paths.map(path -> path.stream()
                                        .map(corner -> ViewCommand.round(corner, GRAIN))
                                        .toList())
                                .toList()),
                false));
    }

    private static List<Vector3D> path(Finding finding) {
        return CoolingOptions.path(finding.get(CoolingOptions.POINTS_KEY).orElseThrow());
    }
}
