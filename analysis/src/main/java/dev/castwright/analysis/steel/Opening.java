package dev.castwright.analysis.steel;

import dev.castwright.geometry.curve.Frame;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The sequence in which a die gives up its casting, as seen from the core half.
 *
 * @param stroke in millimetres, of the halves
 * @param ejection in millimetres
 */
public record Opening(List<Step> steps, double stroke, double ejection) {
    /** The straight moves that some pieces make together, by their names. */
    public record Step(String title, Map<String, Vector3D> moves) {}

    /** The same for a die that is so many times as large. */
    Opening times(double factor) {
        return new Opening(
                steps.stream()
                        .map(step -> {
                            Map<String, Vector3D> moves = new LinkedHashMap<>(step.moves);
                            moves.replaceAll((name, move) -> move.multiply(factor));
                            return new Step(step.title, moves);
                        })
                        .toList(),
                factor * stroke,
                factor * ejection);
    }

    /**
     * Afterwards the casting is clear of all steel along the pull, so it can drop out.
     *
     * @param lifted in millimetres: the stroke for which the lifters and the ejectors were shaped
     */
    static Opening of(List<DiePiece> pieces, List<Slide> slides, List<Lifter> lifters, double lifted, Vector3D pull) {
        Frame frame = Frame.of(Vector3D.ZERO, pull);
        Bounds3D casting = frame.bounds(pieces.get(SteelCells.CASTING).mesh());
        Map<Boolean, List<DiePiece>> byHalf = pieces.subList(SteelCells.CORE, pieces.size()).stream()
                .collect(Collectors.partitioningBy(piece -> piece.kind() == DiePiece.Kind.CAVITY
                        || slideOf(piece, slides).filter(Slide::inCavity).isPresent()));
        List<DiePiece> leaving = byHalf.getOrDefault(true, List.of());
        double highest = leaving.stream()
                .mapToDouble(piece -> frame.bounds(piece.mesh()).getMax().getZ())
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
        double lowest = byHalf.getOrDefault(false, List.of()).stream()
                .mapToDouble(piece -> frame.bounds(piece.mesh()).getMin().getZ() + sinking(piece, slides, pull))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        double clear = Math.max(0, casting.getMax().getZ() - lowest) + LifterBlock.CLEARANCE;
        List<String> ejectors = pieces.stream()
                .filter(piece -> piece.kind() == DiePiece.Kind.EJECTORS)
                .map(DiePiece::name)
                .toList();
        boolean carried = !lifters.isEmpty() || !ejectors.isEmpty();
        double ejection = carried ? lifted : clear;
        double takeOff = carried ? clear : 0;
        double stroke = highest - casting.getMin().getZ() + ejection + takeOff + LifterBlock.CLEARANCE;
        String part = pieces.get(SteelCells.CASTING).name();
        Map<String, Vector3D> withdrawn = new LinkedHashMap<>();
        slides.forEach(
                slide -> withdrawn.put(slide.piece().name(), slide.direction().multiply(slide.travel())));
        Map<String, Vector3D> parted = new LinkedHashMap<>();
        leaving.forEach(piece -> parted.put(piece.name(), pull.multiply(-stroke)));
        Map<String, Vector3D> ejected = new LinkedHashMap<>(Map.of(part, pull.multiply(-ejection)));
        ejectors.forEach(name -> ejected.put(name, pull.multiply(-ejection)));
        lifters.forEach(lifter -> ejected.put(
                lifter.piece().name(),
                pull.multiply(-ejection)
                        .add(ejection * lifter.slope(), lifter.undercut().direction())));
        return new Opening(
                Stream.of(
                                new Step("The slides withdraw", withdrawn),
                                new Step("The halves part", parted),
                                new Step(
                                        lifters.isEmpty()
                                                ? "The casting is ejected"
                                                : "The casting is ejected, and the lifters move in",
                                        ejected),
                                new Step(
                                        "The casting is taken off the " + (ejectors.isEmpty() ? "lifters" : "pins"),
                                        carried ? Map.of(part, pull.multiply(-takeOff)) : Map.of()))
                        .filter(step -> !step.moves.isEmpty())
                        .toList(),
                stroke,
                ejection);
    }

    private static Optional<Slide> slideOf(DiePiece piece, List<Slide> slides) {
        return slides.stream().filter(slide -> slide.piece().equals(piece)).findFirst();
    }

    /** In millimetres along the pull, and never above zero: how far a slide that leans towards the cavity sinks as it withdraws. */
    private static double sinking(DiePiece piece, List<Slide> slides, Vector3D pull) {
        return slideOf(piece, slides)
                .map(slide -> Math.min(0, slide.travel() * slide.direction().dot(pull)))
                .orElse(0.0);
    }
}
