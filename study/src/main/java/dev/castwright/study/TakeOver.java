package dev.castwright.study;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Boxes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The commands by which the designer takes over a proposed gate, runner, biscuit, overflow or pin. All of its kind are then set where they are. */
public final class TakeOver {
    /** In millimetres: places are rounded to this. */
    private static final double GRAIN = 0.1;

    private final StudiedPart shown;
    private final Decisions decisions;
    private final Analysis analysis;
    private final Result result;
    private final Finding finding;
    private final ShotChoices.Element element;
    private final List<Finding> alike;

    private TakeOver(
            StudiedPart shown,
            Decisions decisions,
            Analysis analysis,
            Result result,
            Finding finding,
            ShotChoices.Element element) {
        this.shown = shown;
        this.decisions = decisions;
        this.analysis = analysis;
        this.result = result;
        this.finding = finding;
        this.element = element;
        alike = result.findings(finding.kind()).stream()
                .filter(other -> other.get(ShotOptions.AT_KEY).isPresent())
                .toList();
    }

    /** Of the finding of the shown result that has a title, if that is one which can be placed. */
    public static Optional<TakeOver> of(StudiedPart shown, Decisions decisions, String title) {
        return shown.resultCommand()
                .flatMap(command -> Analyses.named(command.name()))
                .flatMap(analysis -> shown.result()
                        .flatMap(result -> result.findings().stream()
                                .filter(finding -> finding.title().equals(title))
                                .findFirst()
                                .flatMap(finding -> finding.get(ShotOptions.ELEMENT_KEY)
                                        .map(name -> new TakeOver(
                                                shown,
                                                decisions,
                                                analysis,
                                                result,
                                                finding,
                                                Choices.parse(
                                                        ShotChoices.Element.class,
                                                        ShotOptions.ELEMENT_KEY,
                                                        name.toString()))))));
    }

    /** The direction across which it moves. */
    public Vector3D pull() {
        return (Vector3D) result.figures().stream()
                .filter(figure -> figure.key().equals(PullOptions.PULL.name()))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** Grabs it at one point, and drops it at another. A runner is led through that. */
    public List<Command> moved(Vector3D from, Vector3D to) {
        Vector3D place = ViewCommand.round(
                element == ShotChoices.Element.RUNNER ? to : placeOf(finding).add(from.vectorTo(to)), GRAIN);
        if (isSizedGate()) {
            int at = alike.indexOf(finding);
            Gate gate = decisions.gates().get(at);
            Vector3D onPart = shown.casting(Progress.silent())
                    .skin(Progress.silent())
                    .nearest(place)
                    .point();
            return List.of(
                    EditGates.replace(
                            at + 1,
                            new Gate(
                                    gate.movedTo(onPart).outline(),
                                    gate.width(),
                                    gate.thickness(),
                                    null,
                                    null,
                                    gate.fan(),
                                    gate.share())),
                    showing(Options.NONE));
        }
        return placing(
                element == ShotChoices.Element.RUNNER
                        ? Stream.concat(
                                decisions.design().shot().of(element).stream()
                                        .filter(old -> old.distance(from) > Boxes.longestSide(finding.extent()) / 3),
                                Stream.of(place))
                        : alike.stream()
                                .map(other ->
                                        other.equals(finding) ? place : ViewCommand.round(placeOf(other), GRAIN)));
    }

    /** Whether the die can do without it. */
    public boolean canBeRemoved() {
        return alike.size() > 1 && element != ShotChoices.Element.RUNNER;
    }

    public List<Command> removed() {
        return isSizedGate()
                ? List.of(EditGates.remove(alike.indexOf(finding) + 1), showing(Options.NONE))
                : placing(alike.stream()
                        .filter(other -> !other.equals(finding))
                        .map(other -> ViewCommand.round(placeOf(other), GRAIN)));
    }

    /** Whether its kind has been placed by the designer. */
    public boolean isSet() {
        return !isSizedGate() && !decisions.design().shot().of(element).isEmpty();
    }

    /** Leaves its kind to the program again. */
    public List<Command> released() {
        return placing(Stream.of());
    }

    private boolean isSizedGate() {
        return element == ShotChoices.Element.GATE && decisions.gates().size() == alike.size();
    }

    private List<Command> placing(Stream<Vector3D> places) {
        return List.of(showing(Options.NONE.with(ShotOptions.of(element), places.toList())));
    }

    private Command showing(Options changes) {
        return new Analyse(analysis, decisions.restating(analysis).and(changes));
    }

    private static Vector3D placeOf(Finding piece) {
        return (Vector3D) piece.get(ShotOptions.AT_KEY).orElseThrow();
    }
}
