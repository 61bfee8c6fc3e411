package dev.castwright.study;

import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Boxes;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The {@link TakeOver} of a gate, a runner, the biscuit, an overflow or a pin, which move across the pull. */
final class FeedTakeOver implements TakeOver {
    /** In millimetres: places are rounded to this. */
    static final double GRAIN = 0.1;

    private final StudiedPart shown;
    private final Decisions decisions;

    private final Result result;
    private final Finding finding;
    private final ShotChoices.Element element;
    private final List<Finding> alike;

    FeedTakeOver(StudiedPart shown, Decisions decisions, Result result, Finding finding, ShotChoices.Element element) {

        this.shown = shown;
        this.decisions = decisions;

        this.result = result;
        this.finding = finding;
        this.element = element;
        alike = result.findings(finding.kind()).stream()
                .filter(other -> other.get(ShotOptions.AT_KEY).isPresent())
                .toList();
    }

    @Override
    public Vector3D across() {
        return (Vector3D) result.figures().stream()
                .filter(figure -> figure.key().equals(PullOptions.PULL.name()))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @Override
    public List<Command> moved(Vector3D from, Vector3D to) {
        if (element == ShotChoices.Element.RUNNER) {
            return rerouted(from, ViewCommand.round(to, GRAIN));
        }
        Vector3D place = ViewCommand.round(placeOf(finding).add(from.vectorTo(to)), GRAIN);
        if (isSizedGate()) {
            return List.of(movingGate(place), showing(Options.NONE));
        }
        return placing(
                alike.stream().map(other -> other.equals(finding) ? place : ViewCommand.round(placeOf(other), GRAIN)));
    }

    @Override
    public boolean canBeRemoved() {
        return alike.size() > 1 && element != ShotChoices.Element.RUNNER;
    }

    @Override
    public List<Command> removed() {
        return isSizedGate()
                ? List.of(EditGates.remove(alike.indexOf(finding) + 1), showing(Options.NONE))
                : placing(alike.stream()
                        .filter(other -> !other.equals(finding))
                        .map(other -> ViewCommand.round(placeOf(other), GRAIN)));
    }

    @Override
    public boolean isSet() {
        return !isSizedGate() && !decisions.design().shot().of(element).isEmpty();
    }

    @Override
    public List<Command> released() {
        return placing(Stream.of());
    }

    /** Leads the runner through where it is dropped, and no longer through any point near where it was grabbed. */
    private List<Command> rerouted(Vector3D grabbed, Vector3D dropped) {
        double near = Boxes.longestSide(finding.extent()) / 3;
        return placing(Stream.concat(
                decisions.design().shot().of(element).stream().filter(old -> old.distance(grabbed) > near),
                Stream.of(dropped)));
    }

    private Command movingGate(Vector3D place) {
        int at = alike.indexOf(finding);
        Gate gate = decisions.gates().get(at);
        Vector3D onPart = shown.casting(Progress.silent())
                .skin(Progress.silent())
                .nearest(place)
                .point();
        return EditGates.replace(
                at + 1,
                new Gate(
                        gate.movedTo(onPart).outline(),
                        gate.width(),
                        gate.thickness(),
                        null,
                        null,
                        gate.fan(),
                        gate.share()));
    }

    /** Whether it is one of the study's own gates, which have their sizes, and not one that the design has laid out. */
    private boolean isSizedGate() {
        return element == ShotChoices.Element.GATE && decisions.gates().size() == alike.size();
    }

    private List<Command> placing(Stream<Vector3D> places) {
        return List.of(showing(Options.NONE.with(ShotOptions.of(element), places.toList())));
    }

    private Command showing(Options changes) {
        return GoToStep.design(decisions, changes, false);
    }

    private static Vector3D placeOf(Finding piece) {
        return (Vector3D) piece.get(ShotOptions.AT_KEY).orElseThrow();
    }
}
