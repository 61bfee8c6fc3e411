package dev.castwright.analysis.cure;

import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.ascast.AsCastShape;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.design.ChosenCure;
import dev.castwright.analysis.design.Cure;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.MachinedPlace;
import dev.castwright.analysis.hole.HoleRecognition;
import dev.castwright.analysis.marking.Markings;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A casting with the holes filled that are not cored: those that the designer has marked, and those too small for a pin.
 *
 * @param surface the same object as the unplugged one, if only the marked holes are filled
 */
public record PluggedCasting(CastingSurface surface, List<Plug> plugs, List<String> warnings) {
    /** A hole that is drawn at the least size may measure this share of it. */
    private static final double LEAST_SHARE = 0.99;

    /** From the shape that the designer's marks leave, and its surface. */
    public static PluggedCasting of(AsCastShape marked, CastingSurface surface, DieDesign design, Progress progress) {
        Part part = marked.part();
        double least = design.alloy().get(AlloyValue.MIN_CORED_HOLE);
        List<Vector3D> chosenSolid = design.cures().stream()
                .filter(chosen -> chosen.cure() == Cure.SOLID)
                .map(ChosenCure::point)
                .toList();
        Stream<Vector3D> small = smallHoles(part, design.cures(), least, progress);
        AsCastShape filled = AsCastShape.of(
                part,
                Stream.concat(
                                small,
                                chosenSolid.stream()
                                        .filter(point -> AsCastShape.faceAt(part, point, progress)
                                                .isPresent()))
                        .map(point -> new MachinedPlace(point, true))
                        .toList(),
                progress);
        double reach = CurePlan.PICKING_REACH * surface.size();
        Stream<Plug> own = filled.plugs().stream()
                .map(body -> Plug.holdsAny(body, chosenSolid, reach)
                        ? new Plug(body, CurePlan.CHOSEN, "")
                        : new Plug(
                                body,
                                "A hole under " + Wording.number(least) + " mm is too small to core, so it is drilled.",
                                "Widen it to " + Wording.number(least) + " mm to core it."));
        return new PluggedCasting(
                filled.filled().isEmpty() ? surface : CastingSurface.of(filled.part(), progress),
                Stream.concat(marked.plugs().stream().map(body -> new Plug(body, "It is marked as machined.", "")), own)
                        .toList(),
                Stream.concat(marked.warnings().stream(), filled.warnings().stream())
                        .distinct()
                        .toList());
    }

    /** A point in each round hole under the least diameter in millimetres, unless it is a mere dimple or was chosen to be cored. */
    private static Stream<Vector3D> smallHoles(Part part, List<ChosenCure> cures, double least, Progress progress) {
        Set<Integer> cored = cures.stream()
                .filter(chosen -> chosen.cure() != Cure.SOLID)
                .flatMap(chosen -> AsCastShape.faceAt(part, chosen.point(), progress).stream())
                .map(Face::number)
                .collect(Collectors.toSet());
        return SolidFaces.of(part, progress).stream()
                .flatMap(faces -> HoleRecognition.of(faces, Markings.of(faces)).stream())
                .filter(hole -> hole.circular()
                        && hole.diameter() < LEAST_SHARE * least
                        && hole.depth() > hole.diameter() / 2
                        && Collections.disjoint(hole.ownFaces(), cored))
                .map(hole -> part.pointOn(part.faces(progress).face(Collections.min(hole.sides()))));
    }

    /** Whether some of the unplugged surface is still there. */
    boolean keeps(FacetMesh skin) {
        return plugs.isEmpty() || surface.tree().nearest(skin.landmark(), surface.greatestSlack()) != null;
    }
}
