package dev.castwright.study;

import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.option.CoolingOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.tooling.DesignAnalysis;
import dev.castwright.geometry.io.Choices;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The commands by which the designer takes over one piece of a proposed die. All of its kind are then set where they are. */
public interface TakeOver {
    /** The take-over of the finding with a title, if a design is shown and that finding is a piece which can be placed. */
    static Optional<TakeOver> of(StudiedPart shown, Decisions decisions, String title) {
        return shown.result()
                .filter(any -> shown.resultCommand().orElseThrow().name().equals(DesignAnalysis.NAME))
                .flatMap(design -> design.findings().stream()
                        .filter(finding -> finding.title().equals(title))
                        .findFirst()
                        .flatMap(piece -> ofPiece(shown, decisions, design, piece)));
    }

    private static Optional<TakeOver> ofPiece(StudiedPart shown, Decisions decisions, Result design, Finding piece) {
        if (piece.kind().listKey().equals(CoolingOptions.LINES_KEY)) {
            return Optional.of(new LineTakeOver(decisions, design.findings(piece.kind()), piece));
        }
        return piece.get(ShotOptions.ELEMENT_KEY)
                .map(name -> Choices.parse(ShotChoices.Element.class, ShotOptions.ELEMENT_KEY, name.toString()))
                .map(element -> new FeedTakeOver(shown, decisions, design, piece, element));
    }

    /** The command that adds a piece to those of its kind in a design that is shown. */
    static Command adding(Result design, Decisions decisions, ShotChoices.Element element, Vector3D point) {
        Stream<Vector3D> present = design.findings().stream()
                .filter(finding -> finding.get(ShotOptions.ELEMENT_KEY).equals(Optional.of(Choices.name(element))))
                .flatMap(finding -> finding.get(ShotOptions.AT_KEY).stream())
                .map(Vector3D.class::cast);
        return GoToStep.design(
                decisions,
                Options.NONE.with(
                        ShotOptions.of(element),
                        Stream.concat(present, Stream.of(point))
                                .map(place -> ViewCommand.round(place, FeedTakeOver.GRAIN))
                                .toList()),
                false);
    }

    /** The unit direction across which it moves. */
    Vector3D across();

    /** Grabs it at one point, and drops it at another. */
    List<Command> moved(Vector3D from, Vector3D to);

    /** Adds another beside it. There are no commands for a piece that cannot be copied. */
    default List<Command> copied() {
        return List.of();
    }

    /** Whether the die can do without it. */
    boolean canBeRemoved();

    List<Command> removed();

    /** Whether its kind has been placed by the designer. */
    boolean isSet();

    /** Leaves its kind to the program again. */
    List<Command> released();
}
